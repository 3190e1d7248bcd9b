package flow

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query"
)

// A Cut chooses a part of a graph. The zero Cut chooses all of it.
type Cut struct {
	From, To []string // nodes, by any of their names
	Depth    int      // in edges; 0 is no limit
	Hide     []string // kinds
}

// builtInKinds may be hidden even where a graph has none, so that one command suits every application.
var builtInKinds = []string{
	"bucket", "bus", "external", "function", "http", "machine", "queue", "schedule", "service", "stream", "table", "topic",
}

// IsWhole reports whether the cut keeps everything.
func (c Cut) IsWhole() bool { return len(c.From)+len(c.To)+c.Depth+len(c.Hide) == 0 }

// Apply returns the chosen part, and the ids of the From nodes in it. Diagnostics are all kept.
func (c Cut) Apply(g *query.Graph) (part *query.Graph, from []string, err error) {
	if c.IsWhole() {
		return g, nil, nil
	}
	if from, err = findAll(g, "--from", c.From); err != nil {
		return nil, nil, err
	}
	to, err := findAll(g, "--to", c.To)
	if err != nil {
		return nil, nil, err
	}
	if err := checkKinds(g, c.Hide); err != nil {
		return nil, nil, err
	}
	x := NewIndex(g)
	nodes := map[string]bool{}
	for _, node := range g.Nodes {
		nodes[node.ID] = len(from)+len(to) == 0 && len(x.In[node.ID]) == 0
	}
	for _, id := range slices.Concat(from, to) {
		nodes[id] = true
	}
	edges := c.edges(x, from, to)
	for _, edge := range edges {
		nodes[edge.From], nodes[edge.To] = true, true
	}
	dropped := func(id string) bool { return !nodes[id] || slices.Contains(c.Hide, x.Node[id].Kind) }
	part = &query.Graph{
		Nodes:        slices.DeleteFunc(slices.Clone(g.Nodes), func(node query.Node) bool { return dropped(node.ID) }),
		Edges:        slices.DeleteFunc(edges, func(edge query.Edge) bool { return dropped(edge.From) || dropped(edge.To) }),
		Diagnostics:  g.Diagnostics,
		Completeness: g.Completeness,
	}
	for i := range part.Edges {
		part.Edges[i].Fires = slices.DeleteFunc(slices.Clone(part.Edges[i].Fires), dropped)
	}
	return part, slices.DeleteFunc(from, dropped), nil
}

// edges keeps each edge that lies on a path of at most Depth edges between the chosen ends.
func (c Cut) edges(x *Index, from, to []string) []query.Edge {
	if len(from)+len(to) == 0 {
		from = x.Starts()
	}
	after, before := x.distancesFrom(from), x.distancesTo(to)
	kept := []query.Edge{}
	for i, edge := range x.Edges {
		if len(from) > 0 && after[i] == 0 || len(to) > 0 && before[i] == 0 {
			continue
		}
		if c.Depth == 0 || max(after[i], 1)+max(before[i], 1)-1 <= c.Depth {
			kept = append(kept, edge)
		}
	}
	return kept
}

// distancesFrom numbers each edge by its place on the shortest path from one of the nodes, or 0.
func (x *Index) distancesFrom(nodes []string) []int {
	return x.distances(nodes, x.Out, x.Next)
}

func (x *Index) distancesTo(nodes []string) []int {
	sharing := make([][]int, len(x.Sequels))
	for edge, sequel := range x.Sequel {
		sharing[sequel] = append(sharing[sequel], edge)
	}
	holding := make([][]int, len(x.Edges))
	for sequel, edges := range x.Sequels {
		for _, edge := range edges {
			holding[edge] = append(holding[edge], sequel)
		}
	}
	return x.distances(nodes, x.In, func(edge int) (previous []int) {
		for _, sequel := range holding[edge] {
			previous, sharing[sequel] = append(previous, sharing[sequel]...), nil
		}
		return previous
	})
}

func (x *Index) distances(nodes []string, first map[string][]int, step func(edge int) []int) []int {
	distance := make([]int, len(x.Edges))
	var queue []int
	reach := func(edges []int, at int) {
		for _, edge := range edges {
			if distance[edge] == 0 {
				distance[edge], queue = at, append(queue, edge)
			}
		}
	}
	for _, id := range nodes {
		reach(first[id], 1)
	}
	for i := 0; i < len(queue); i++ {
		reach(step(queue[i]), distance[queue[i]]+1)
	}
	return distance
}

func findAll(g *query.Graph, flag string, names []string) ([]string, error) {
	var ids []string
	for _, name := range names {
		node, err := g.Find(name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", flag, err)
		}
		if !slices.Contains(ids, node.ID) {
			ids = append(ids, node.ID)
		}
	}
	return ids, nil
}

func checkKinds(g *query.Graph, kinds []string) error {
	present := map[string]bool{}
	for _, node := range g.Nodes {
		present[node.Kind] = true
	}
	for _, kind := range kinds {
		if !present[kind] && !slices.Contains(builtInKinds, kind) {
			return fmt.Errorf("--hide: there is no kind %q; this graph has %s", kind, strings.Join(slices.Sorted(maps.Keys(present)), ", "))
		}
	}
	return nil
}
