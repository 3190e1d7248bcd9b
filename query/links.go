package query

import (
	"strings"

	"github.com/svcgraph/svcgraph/rules"
)

// The kinds and operations that mean something to a walk. Users' rules may add others.
const (
	kindFunction = "function"
	kindMachine  = "machine"

	opTrigger = "trigger"
	opInvoke  = "invoke"
)

// links indexes a graph for walking.
type links struct {
	graph    *Graph
	nodes    map[string]Node
	edges    map[edgeKey]Edge
	outgoing map[string][]Edge
}

type edgeKey struct{ from, op, to string }

func newLinks(graph *Graph) *links {
	l := &links{graph: graph, nodes: map[string]Node{}, edges: map[edgeKey]Edge{}, outgoing: map[string][]Edge{}}
	for _, node := range graph.Nodes {
		l.nodes[node.ID] = node
	}
	for _, edge := range graph.Edges {
		l.edges[edgeKey{edge.From, edge.Op, edge.To}] = edge
		l.outgoing[edge.From] = append(l.outgoing[edge.From], edge)
	}
	return l
}

func (l *links) isActor(id string) bool {
	kind := l.nodes[id].Kind
	return kind == kindFunction || kind == kindMachine
}

// functions is the graph's functions alone, for finding one by name.
func (l *links) functions() *Graph {
	functions := &Graph{}
	for _, node := range l.graph.Nodes {
		if node.Kind == kindFunction {
			functions.Nodes = append(functions.Nodes, node)
		}
	}
	return functions
}

func (l *links) position(id string) Position { return firstPosition(l.nodes[id].At) }

func firstPosition(positions []Position) Position {
	if len(positions) == 0 {
		return Position{}
	}
	return positions[0]
}

// relationName takes the name from a signature such as "edge(From, Op, To)". A test in package rules
// holds each signature in this package to its declaration, so that a change there cannot go unseen.
func relationName(signature string) string {
	name, _, _ := strings.Cut(signature, "(")
	return name
}

// readRelations derives relations, given by name or by signature, in one pass over the code.
func readRelations(result *rules.Result, signatures ...string) (map[string][]graphRow, error) {
	relations := make([]string, len(signatures))
	for i, signature := range signatures {
		relations[i] = relationName(signature)
	}
	if err := result.Compute(append([]string{"edge", "diagnostic"}, relations...)...); err != nil {
		return nil, err
	}
	tables := map[string][]graphRow{}
	for _, relation := range relations {
		rows, err := result.Rows(relation)
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			tables[relation] = append(tables[relation], row)
		}
	}
	return tables, nil
}
