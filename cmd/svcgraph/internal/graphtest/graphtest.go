// Package graphtest writes small graphs for tests.
package graphtest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query"
)

// Parse reads lines of the form "FROM OP TO FIRED..." or "NODE". A node is "kind:name" or
// "kind:stack/name"; http nodes are entry points, and a name that starts with ? is unresolved.
func Parse(text string) *query.Graph {
	g := &query.Graph{}
	add := func(id string) {
		if slices.ContainsFunc(g.Nodes, func(node query.Node) bool { return node.ID == id }) {
			return
		}
		node := query.Node{ID: id}
		node.Kind, node.Name, _ = strings.Cut(id, ":")
		if stack, name, ok := strings.Cut(node.Name, "/"); ok {
			node.Stack, node.Name = stack, name
		}
		if strings.HasPrefix(node.Name, "?") {
			node.Name = "?"
		}
		node.Entry = node.Kind == "http"
		g.Nodes = append(g.Nodes, node)
	}
	for line := range strings.Lines(strings.TrimSpace(text)) {
		fields := strings.Fields(line)
		if add(fields[0]); len(fields) > 1 {
			add(fields[2])
			g.Edges = append(g.Edges, query.Edge{From: fields[0], Op: fields[1], To: fields[2], Fires: slices.Sorted(slices.Values(fields[3:]))})
		}
	}
	slices.SortFunc(g.Nodes, func(a, b query.Node) int { return cmp.Compare(a.ID, b.ID) })
	slices.SortFunc(g.Edges, func(a, b query.Edge) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.Op, b.Op), cmp.Compare(a.To, b.To))
	})
	return g
}
