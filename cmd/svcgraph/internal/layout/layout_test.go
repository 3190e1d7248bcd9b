package layout

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"testing"
)

func randomGraph(seed uint64, nodes, edges, groups int) (Graph, []*Group) {
	random := rand.New(rand.NewPCG(seed, 0))
	var g Graph
	all := []*Group{nil}
	for range groups {
		all = append(all, &Group{Parent: all[random.IntN(len(all))*random.IntN(2)], TitleWidth: random.IntN(200)})
	}
	for i := range nodes {
		group := all[random.IntN(len(all))]
		if i < len(all) {
			group = all[i]
		}
		g.Nodes = append(g.Nodes, &Node{Box: Box{W: 60 + random.IntN(90), H: 40 + random.IntN(20)}, Group: group})
	}
	for range edges {
		edge := &Edge{From: g.Nodes[random.IntN(nodes)], To: g.Nodes[random.IntN(nodes)], Weak: random.IntN(3) == 0}
		if random.IntN(2) == 0 {
			edge.Label = Box{W: 20 + random.IntN(60), H: 14}
		}
		g.Edges = append(g.Edges, edge)
	}
	return g, all[1:]
}

func overlap(a, b Box) bool {
	return a.X < b.X+b.W && b.X < a.X+a.W && a.Y < b.Y+b.H && b.Y < a.Y+a.H
}

func contains(outer, inner Box) bool {
	return outer.X <= inner.X && outer.Y <= inner.Y && inner.X+inner.W <= outer.X+outer.W && inner.Y+inner.H <= outer.Y+outer.H
}

func within(inner, outer *Group) bool {
	return inner != nil && (inner == outer || within(inner.Parent, outer))
}

func TestNothingOverlaps(t *testing.T) {
	for seed := range uint64(120) {
		g, groups := randomGraph(seed, 6+int(seed%17), int(seed%29), int(seed%6))
		size, err := Arrange(g)
		if err != nil {
			t.Fatal(err)
		}
		var boxes []Box
		for _, node := range g.Nodes {
			boxes = append(boxes, node.Box)
		}
		for _, edge := range g.Edges {
			if edge.Label.W > 0 {
				boxes = append(boxes, edge.Label)
			}
			checkRoute(t, seed, g, edge)
		}
		for _, group := range groups {
			boxes = append(boxes, Box{group.X + Padding, group.Y, group.TitleWidth, TitleHeight})
			checkGroup(t, seed, g, group, groups)
		}
		for i, box := range boxes {
			if !contains(Box{W: size.X, H: size.Y}, box) {
				t.Errorf("seed %d: %v is outside %v", seed, box, size)
			}
			for _, other := range boxes[:i] {
				if overlap(box, other) {
					t.Errorf("seed %d: %v overlaps %v", seed, box, other)
				}
			}
		}
	}
}

func checkGroup(t *testing.T, seed uint64, g Graph, group *Group, groups []*Group) {
	t.Helper()
	for _, node := range g.Nodes {
		if member := within(node.Group, group); member != overlap(group.Box, node.Box) || member != contains(group.Box, node.Box) {
			t.Errorf("seed %d: node %v, group %v, member: %v", seed, node.Box, group.Box, member)
		}
	}
	for _, other := range groups {
		if within(other, group) != contains(group.Box, other.Box) ||
			!within(other, group) && !within(group, other) && overlap(group.Box, other.Box) {
			t.Errorf("seed %d: groups %v and %v", seed, group.Box, other.Box)
		}
	}
}

func checkRoute(t *testing.T, seed uint64, g Graph, edge *Edge) {
	t.Helper()
	touches := func(p Point, node *Node) bool {
		return (p.X == node.X || p.X == node.X+node.W) && p.Y > node.Y && p.Y < node.Y+node.H
	}
	if !touches(edge.Route[0], edge.From) || !touches(edge.Route[len(edge.Route)-1], edge.To) {
		t.Errorf("seed %d: route %v does not join %v to %v", seed, edge.Route, edge.From.Box, edge.To.Box)
	}
	for i, b := range edge.Route[1:] {
		a := edge.Route[i]
		swept := Box{min(a.X, b.X), min(a.Y, b.Y), max(a.X-b.X, b.X-a.X), max(a.Y-b.Y, b.Y-a.Y)}
		for _, node := range g.Nodes {
			if overlap(swept, node.Box) {
				t.Errorf("seed %d: %v to %v passes through node %v", seed, a, b, node.Box)
			}
		}
		for _, other := range g.Edges {
			if other != edge && other.Label.W > 0 && overlap(swept, other.Label) {
				t.Errorf("seed %d: %v to %v passes through label %v", seed, a, b, other.Label)
			}
		}
	}
}

func nodes(n int) []*Node {
	list := make([]*Node, n)
	for i := range list {
		list[i] = &Node{Box: Box{W: 80, H: 40}}
	}
	return list
}

func TestWeakEdgeGivesWayToTheFlow(t *testing.T) {
	n := nodes(3)
	g := Graph{Nodes: n, Edges: []*Edge{{From: n[0], To: n[1], Weak: true}, {From: n[1], To: n[0]}, {From: n[0], To: n[2]}}}
	if _, err := Arrange(g); err != nil {
		t.Fatal(err)
	}
	if n[1].X >= n[0].X || n[0].X >= n[2].X || n[1].Y != n[0].Y || n[0].Y != n[2].Y {
		t.Errorf("want 1, 0, 2 in a level row; got %v %v %v", n[1].Box, n[0].Box, n[2].Box)
	}
}

func TestTreeHasNoCrossings(t *testing.T) {
	g := Graph{Nodes: nodes(31)}
	for i := 1; i < len(g.Nodes); i++ {
		g.Edges = append(g.Edges, &Edge{From: g.Nodes[(i-1)/2], To: g.Nodes[i]})
	}
	rand.New(rand.NewPCG(3, 0)).Shuffle(len(g.Nodes), reflect.Swapper(g.Nodes))
	if _, err := Arrange(g); err != nil {
		t.Fatal(err)
	}
	for _, a := range g.Edges {
		for _, b := range g.Edges {
			if a.From.X == b.From.X && a.From.Y < b.From.Y && a.To.Y > b.To.Y {
				t.Fatalf("%v crosses %v", a.Route, b.Route)
			}
		}
	}
}

func TestRepeatable(t *testing.T) {
	first, _ := randomGraph(7, 30, 45, 4)
	second, _ := randomGraph(7, 30, 45, 4)
	for _, g := range []Graph{first, second} {
		if _, err := Arrange(g); err != nil {
			t.Fatal(err)
		}
	}
	if !reflect.DeepEqual(first, second) {
		t.Error("the same graph was laid out in two ways")
	}
}

func TestTooLarge(t *testing.T) {
	long := Graph{Nodes: nodes(MaxNodes)}
	for i, node := range long.Nodes[1:] {
		long.Edges = append(long.Edges, &Edge{From: long.Nodes[i], To: node}, &Edge{From: long.Nodes[0], To: node})
	}
	for name, g := range map[string]Graph{"nodes": {Nodes: nodes(MaxNodes + 1)}, "long edges": long} {
		if _, err := Arrange(g); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func BenchmarkArrange(b *testing.B) {
	for b.Loop() {
		g, _ := randomGraph(1, 400, 600, 12)
		if _, err := Arrange(g); err != nil {
			b.Fatal(err)
		}
	}
}
