package doc

import (
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Either is a value of which only deployment decides what it is. It is a list of the
// alternatives whose Text is unknown, so a reader gets all of them from Each, and from Text no
// guess. Absent and repeated alternatives are left out; a single one is returned as it is.
func Either(alternatives ...*Node) *Node {
	var items []*Node
	texts := map[string]bool{}
	for _, alternative := range alternatives {
		for _, item := range alternative.Alternatives() {
			if !item.IsScalar() || !texts[item.Scalar] {
				items = append(items, item)
			}
			if item.IsScalar() {
				texts[item.Scalar] = true
			}
		}
	}
	switch len(items) {
	case 0:
		return nil
	case 1:
		return items[0]
	}
	return &Node{Kind: List, Scalar: symbol.Unknown, Items: items, Pos: items[0].Pos}
}

// IsEither reports whether the node was made by Either.
func (n *Node) IsEither() bool { return n.Is(List) && n.Scalar != "" }

// IsScalar reports whether the node is a string, number or boolean.
func (n *Node) IsScalar() bool { return n.Is(String) || n.Is(Number) || n.Is(Bool) }

// Alternatives lists what the node may be: itself, unless it was made by Either.
func (n *Node) Alternatives() []*Node {
	switch {
	case n == nil:
		return nil
	case n.IsEither():
		return n.Items
	}
	return []*Node{n}
}
