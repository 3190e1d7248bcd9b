package lower

// isBulkData reports whether a literal is too large to be configuration and holds only constants.
// Following its thousands of values would use up a function's budget.
func (l *lowerer) isBulkData(literal *node) bool {
	if len(literal.Text) <= maxDataBytes {
		return false
	}
	constant, visited := true, 0
	literal.Walk(func(n *node) bool {
		visited++
		switch n.Kind {
		case "object", "array", "pair", "unary_expression":
			return constant
		case "string", "number", "true", "false", "null", "property_identifier":
		default:
			constant = false
		}
		return false
	})
	l.spend(visited / nodesPerStep)
	if constant {
		l.noteLimit(literal, "this literal has more than %d KiB of constants, so its values are not followed and a name taken from it is unknown", maxDataBytes>>10)
	}
	return constant
}
