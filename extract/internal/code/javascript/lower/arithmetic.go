package lower

// isArithmetic reports whether an expression applies an arithmetic or bitwise operator.
func isArithmetic(n *node) bool {
	if !n.Is("binary_expression") && !n.Is("unary_expression") {
		return false
	}
	switch n.Field("operator").Source() {
	case "+", "-", "*", "/", "%", "**", "&", "|", "^", "~", "<<", ">>", ">>>":
		return true
	}
	return false
}

// computed gives the result of arithmetic, of which only the operands are known. Nested operators
// share the one result. The first operand, if not zero, is already lowered.
func (l *lowerer) computed(first point, operands ...*node) point {
	var from []point
	if first != 0 {
		from = append(from, first)
	}
	for _, operand := range operands {
		operand.Walk(func(n *node) bool {
			if isArithmetic(n) || n.Is("parenthesized_expression") {
				return true
			}
			if n.Named && !n.Is("number") && !n.Is("string") {
				from = append(from, l.value(n))
			}
			return false
		})
	}
	if len(from) == 0 {
		return l.unknown()
	}
	return l.Computed(l.proc.id, from...)
}
