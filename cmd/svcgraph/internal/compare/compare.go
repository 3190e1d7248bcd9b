// Package compare tells what differs between two analyses of an application. Positions play no part.
package compare

import (
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
	"github.com/svcgraph/svcgraph/query"
)

// A Side is an analysis, or the part of one that the other lacks.
type Side struct {
	Nodes    []query.Node    `json:"nodes"`
	Edges    []query.Edge    `json:"edges"`
	Findings []query.Finding `json:"findings"`
}

func (s Side) size() int { return len(s.Nodes) + len(s.Edges) + len(s.Findings) }

// A Difference has what was added, under its new ids, and what was removed, under its old ones.
type Difference struct {
	Added   Side `json:"added"`
	Removed Side `json:"removed"`

	after   Side
	renamed map[string]string // the new id of each old node that is still there
}

// IsEmpty reports whether nothing differs.
func (d *Difference) IsEmpty() bool { return d.Added.size()+d.Removed.size() == 0 }

// Sides compares two analyses.
func Sides(before, after Side) *Difference {
	d := &Difference{after: after, renamed: map[string]string{}}
	d.matchNodes(before, after)
	same := func(id string) string { return id }
	d.Removed.Edges, d.Added.Edges = match(before.Edges, after.Edges, edgeKey(d.current), edgeKey(same), nil)
	d.Removed.Findings, d.Added.Findings = match(before.Findings, after.Findings, findingKey(before, d.current), findingKey(after, same), nil)
	return d
}

// removedPrefix keeps the id of a removed node apart from a new node that has the same.
const removedPrefix = "removed "

// current is the id by which the newer graph would know an old node or a file.
func (d *Difference) current(id string) string {
	if renamed, known := d.renamed[id]; known {
		return renamed
	}
	return id
}

// matchNodes pairs nodes by ever looser keys. An id will not do alone: it changes when another
// stack takes the same name, and that of a "?" node says only where it is. Such a node is known
// by its edges instead.
func (d *Difference) matchNodes(before, after Side) {
	oldEdges, newEdges := surroundings(before), surroundings(after)
	d.Removed.Nodes, d.Added.Nodes = before.Nodes, after.Nodes
	for _, key := range []func(node query.Node, edges string) []string{
		func(n query.Node, edges string) []string { return []string{n.ID, n.Stack, edges} },
		func(n query.Node, edges string) []string { return []string{n.Kind, n.Name, n.Stack, edges} },
		func(n query.Node, edges string) []string { return ifNamed(n, edges, n.ID, n.Stack) },
		func(n query.Node, edges string) []string { return ifNamed(n, edges, n.Kind, n.Name, n.Stack) },
		func(n query.Node, edges string) []string { return ifNamed(n, edges, n.ID) },
	} {
		keyWith := func(edges map[string]string) func(query.Node) string {
			return func(node query.Node) string { return strings.Join(key(node, edges[node.ID]), "\x00") }
		}
		d.Removed.Nodes, d.Added.Nodes = match(d.Removed.Nodes, d.Added.Nodes, keyWith(oldEdges), keyWith(newEdges),
			func(was, is query.Node) { d.renamed[was.ID] = is.ID })
	}
	for _, node := range d.Removed.Nodes {
		d.renamed[node.ID] = removedPrefix + node.ID
	}
}

func ifNamed(node query.Node, edges string, key ...string) []string {
	if node.Name == "?" {
		return []string{node.Kind, edges}
	}
	return key
}

// surroundings describes each node's edges without using an id.
func surroundings(s Side) map[string]string {
	x := flow.NewIndex(&query.Graph{Nodes: s.Nodes, Edges: s.Edges})
	described := map[string]string{}
	for _, node := range s.Nodes {
		var edges []string
		for _, i := range slices.Concat(x.In[node.ID], x.Out[node.ID]) {
			from, to := x.Node[s.Edges[i].From], x.Node[s.Edges[i].To]
			edges = append(edges, fmt.Sprintf("%q", []string{from.Kind, from.Stack, from.Name, s.Edges[i].Op, to.Kind, to.Name}))
		}
		slices.Sort(edges)
		described[node.ID] = strings.Join(edges, "")
	}
	return described
}

func edgeKey(current func(string) string) func(query.Edge) string {
	return func(e query.Edge) string { return current(e.From) + "\x00" + e.Op + "\x00" + current(e.To) }
}

// findingKey also renames the ids that a message quotes.
func findingKey(s Side, current func(string) string) func(query.Finding) string {
	var pairs []string
	for _, node := range slices.Backward(s.Nodes) { // An id comes after its prefixes, and must be tried first.
		pairs = append(pairs, node.ID, current(node.ID))
	}
	ids := strings.NewReplacer(pairs...)
	return func(f query.Finding) string {
		return strings.Join([]string{f.Check, string(f.Severity), current(f.Node), ids.Replace(f.Message)}, "\x00")
	}
}

// match pairs items that have equal keys, one to one, and returns those left over on each side.
func match[T any](before, after []T, oldKey, newKey func(T) string, paired func(was, is T)) (removed, added []T) {
	waiting := map[string][]int{}
	for i, item := range after {
		waiting[newKey(item)] = append(waiting[newKey(item)], i)
	}
	taken := make([]bool, len(after))
	removed, added = []T{}, []T{}
	for _, item := range before {
		key := oldKey(item)
		if len(waiting[key]) == 0 {
			removed = append(removed, item)
			continue
		}
		partner := waiting[key][0]
		taken[partner], waiting[key] = true, waiting[key][1:]
		if paired != nil {
			paired(item, after[partner])
		}
	}
	for i, item := range after {
		if !taken[i] {
			added = append(added, item)
		}
	}
	return removed, added
}
