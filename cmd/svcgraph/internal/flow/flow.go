// Package flow follows control through a graph, edge by edge, and cuts a graph down by it.
//
// Reachability between nodes would not do: a function that reads a bucket does not start what
// the bucket triggers, and a write starts only the triggers whose filters it matches.
package flow

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/query"
)

// Trigger is the operation of an edge that configuration wires.
const Trigger = "trigger"

// IsUnresolved reports whether it is unknown which resource a node stands for.
func IsUnresolved(node query.Node) bool { return node.Name == "?" || len(node.Unresolved) > 0 }

// An Index has a graph's edges by node, as indexes into Edges.
type Index struct {
	*query.Graph
	Node    map[string]query.Node
	Out, In map[string][]int
	// Sequels are the distinct lists of edges that may follow an edge, and Sequel has each
	// edge's list. Many edges share one, so a walk that visits each list once is linear.
	Sequels [][]int
	Sequel  []int
}

// NewIndex indexes a graph.
func NewIndex(g *query.Graph) *Index {
	x := &Index{Graph: g, Node: map[string]query.Node{}, Out: map[string][]int{}, In: map[string][]int{}}
	for _, node := range g.Nodes {
		x.Node[node.ID] = node
	}
	for i, edge := range g.Edges {
		x.Out[edge.From] = append(x.Out[edge.From], i)
		x.In[edge.To] = append(x.In[edge.To], i)
	}
	known := map[string]int{}
	for _, edge := range g.Edges {
		next := x.following(edge)
		key := fmt.Sprint(next)
		if _, ok := known[key]; !ok {
			known[key] = len(x.Sequels)
			x.Sequels = append(x.Sequels, next)
		}
		x.Sequel = append(x.Sequel, known[key])
	}
	return x
}

func (x *Index) following(edge query.Edge) []int {
	next := []int{}
	if IsRead(edge.Op) {
		return next
	}
	runs := IsActor(x.Node[edge.To].Kind)
	for _, i := range x.Out[edge.To] {
		out := x.Edges[i]
		if _, fired := slices.BinarySearch(edge.Fires, out.To); runs || fired || out.Op != Trigger {
			next = append(next, i)
		}
	}
	return next
}

// Next returns the edges that an edge may set off.
func (x *Index) Next(edge int) []int { return x.Sequels[x.Sequel[edge]] }

// Starts returns nodes from which every edge can be reached: the entry points, routes first, then
// nodes with an edge that nothing sets off, then one node of each cycle that is left.
func (x *Index) Starts() []string {
	var starts []string
	reached := make([]bool, len(x.Edges))
	visited := make([]bool, len(x.Sequels))
	var visit func(edges []int)
	visit = func(edges []int) {
		for _, edge := range edges {
			if reached[edge] = true; !visited[x.Sequel[edge]] {
				visited[x.Sequel[edge]] = true
				visit(x.Next(edge))
			}
		}
	}
	setOff := make([]bool, len(x.Edges))
	for _, sequel := range x.Sequels {
		for _, edge := range sequel {
			setOff[edge] = true
		}
	}
	has := func(node query.Node, marks []bool) bool {
		return slices.ContainsFunc(x.Out[node.ID], func(edge int) bool { return !marks[edge] && !reached[edge] })
	}
	byStack := slices.SortedStableFunc(slices.Values(x.Nodes), func(a, b query.Node) int { return cmp.Compare(a.Stack, b.Stack) })
	for _, wanted := range []func(query.Node) bool{
		func(node query.Node) bool { return node.Entry && node.Kind == "http" && len(x.Out[node.ID]) > 0 },
		func(node query.Node) bool { return node.Entry && node.Kind != "http" && len(x.Out[node.ID]) > 0 },
		func(node query.Node) bool { return IsActor(node.Kind) && has(node, setOff) },
		func(node query.Node) bool { return has(node, setOff) },
		func(node query.Node) bool { return !IsActor(node.Kind) && has(node, reached) },
		func(node query.Node) bool { return has(node, reached) },
	} {
		for _, node := range byStack {
			if wanted(node) {
				starts = append(starts, node.ID)
				visit(x.Out[node.ID])
			}
		}
	}
	return starts
}
