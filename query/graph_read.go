package query

import (
	"cmp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

// ReadGraph derives the service call graph.
func ReadGraph(result *rules.Result) (*Graph, error) {
	b := &graphBuilder{nodes: map[string]*Node{}, edges: map[[3]string]*Edge{}}
	completeness := newCompleteness()
	readers := []struct {
		relation string
		read     func(row graphRow)
	}{
		{"node", func(r graphRow) { b.addNode(r.text(0), r.text(1), r.text(2)) }},
		{"edge", b.addEdge},
		{"node_alias", b.onNode(func(n *Node, r graphRow) { n.Aliases = append(n.Aliases, r.text(1)) })},
		{"node_stack", b.onNode(func(n *Node, r graphRow) { n.Stack = cmp.Or(n.Stack, r.text(1)) })},
		{"node_at", b.onNode(func(n *Node, r graphRow) { n.At = append(n.At, r.position(1)) })},
		{"entry", b.onNode(func(n *Node, _ graphRow) { n.Entry = true })},
		{"unresolved", b.onNode(func(n *Node, r graphRow) { n.Unresolved = append(n.Unresolved, Unresolved{r.text(1), r.text(2)}) })},
		{"edge_at", b.onEdge(func(e *Edge, r graphRow) { e.At = append(e.At, r.position(3)) })},
		{"fires", b.onEdge(func(e *Edge, r graphRow) { e.Fires = append(e.Fires, r.text(3)) })},
		{"function_read", completeness.addFunction},
		{"unread_configuration", completeness.addConfiguration},
		{"unreached_call", completeness.addCall},
	}
	relations := []string{"diagnostic"}
	for _, reader := range readers {
		relations = append(relations, reader.relation)
	}
	if err := result.Compute(relations...); err != nil {
		return nil, err
	}
	for _, reader := range readers {
		rows, err := result.Rows(reader.relation)
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			reader.read(row)
		}
	}
	g := b.graph()
	completeness.finish(g.Nodes)
	g.Completeness = *completeness
	var err error
	g.Diagnostics, err = Diagnostics(result)
	return g, err
}

// Diagnostics lists, by position, what could not be read or resolved.
func Diagnostics(result *rules.Result) ([]Diagnostic, error) {
	rows, err := result.Rows("diagnostic")
	diagnostics := make([]Diagnostic, len(rows))
	for i, row := range rows {
		r := graphRow(row)
		diagnostics[i] = Diagnostic{r.text(0), r.text(1), r.position(2)}
	}
	slices.SortStableFunc(diagnostics, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	return diagnostics, err
}

// A graphRow may come from a user's rule, so its values may have any type.
type graphRow []any

func (r graphRow) text(i int) string {
	switch value := r[i].(type) {
	case string:
		return value
	case facts.Name:
		return strings.TrimPrefix(string(value), "/")
	default:
		return rules.Format(value)
	}
}

func (r graphRow) position(i int) Position {
	line, _ := r[i+1].(int)
	return Position{r.text(i), line}
}

type graphBuilder struct {
	nodes map[string]*Node
	edges map[[3]string]*Edge
}

func (b *graphBuilder) addNode(id, kind, name string) {
	if b.nodes[id] == nil {
		b.nodes[id] = &Node{ID: id, Kind: kind, Name: name, Aliases: []string{}}
	}
}

// addEdge also makes a node of an end that a user's rule names but does not declare.
func (b *graphBuilder) addEdge(r graphRow) {
	edge := &Edge{From: r.text(0), Op: r.text(1), To: r.text(2), At: []Position{}}
	b.edges[[3]string{edge.From, edge.Op, edge.To}] = edge
	for _, id := range []string{edge.From, edge.To} {
		if kind, name, ok := strings.Cut(id, ":"); ok {
			b.addNode(id, kind, name)
		} else {
			b.addNode(id, "external", id)
		}
	}
}

func (b *graphBuilder) onNode(read func(*Node, graphRow)) func(graphRow) {
	return func(r graphRow) {
		if node := b.nodes[r.text(0)]; node != nil {
			read(node, r)
		}
	}
}

func (b *graphBuilder) onEdge(read func(*Edge, graphRow)) func(graphRow) {
	return func(r graphRow) {
		if edge := b.edges[[3]string{r.text(0), r.text(1), r.text(2)}]; edge != nil {
			read(edge, r)
		}
	}
}

func (b *graphBuilder) graph() *Graph {
	g := &Graph{Nodes: []Node{}, Edges: []Edge{}}
	for _, node := range b.nodes {
		node.Aliases = slices.DeleteFunc(node.Aliases, func(alias string) bool { return alias == node.Name })
		g.Nodes = append(g.Nodes, *node)
	}
	for _, edge := range b.edges {
		slices.Sort(edge.Fires)
		g.Edges = append(g.Edges, *edge)
	}
	slices.SortFunc(g.Nodes, func(a, b Node) int { return cmp.Compare(a.ID, b.ID) })
	slices.SortFunc(g.Edges, func(a, b Edge) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.Op, b.Op), cmp.Compare(a.To, b.To))
	})
	return g
}
