package grammar

import "github.com/svcgraph/svcgraph/extract/internal/code/syntax"

// Unwrap looks through parentheses and through what only concerns types.
func Unwrap(n *syntax.Node) *syntax.Node {
	for n != nil {
		switch n.Kind {
		case "parenthesized_expression", "as_expression", "satisfies_expression", "non_null_expression", "instantiation_expression":
			n = n.Child()
		case "type_assertion":
			n = n.LastChild()
		default:
			return n
		}
	}
	return nil
}
