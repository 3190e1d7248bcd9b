package lower

import (
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
)

// value lowers an expression and gives the variable that holds its result. Promises are
// transparent: a promise is the value that it settles to.
func (l *lowerer) value(n *node) point { return l.valueNamed(n, "") }

// valueNamed is value for an expression that gives its name to a function.
func (l *lowerer) valueNamed(n *node, name string) point {
	if n = unwrap(n); n == nil {
		return l.undefined()
	}
	l.spend(1)
	switch n.Kind {
	case "identifier", "shorthand_property_identifier", "type_identifier", "this":
		return l.read(n.Text, n)
	case "string", "number", "regex":
		return l.literal(literalText(n), n)
	case "template_string":
		return l.template(n)
	case "true":
		return l.constant(ir.True)
	case "false":
		return l.constant(ir.False)
	case "null", "undefined":
		return l.undefined()
	case "object":
		return l.object(n)
	case "array":
		return l.array(n)
	case "function_expression", "function", "generator_function", "arrow_function":
		return l.function(n, name)
	case "class":
		return l.class(n, name, nil)
	case "member_expression", "subscript_expression", "nested_identifier":
		return l.readPlace(l.place(n))
	case "call_expression", "new_expression":
		return l.call(n)
	case "await_expression":
		return l.used(n.Child(), "/awaited")
	case "yield_expression":
		return l.yield(n)
	case "assignment_expression":
		return l.assignment(n)
	case "augmented_assignment_expression":
		return l.augmentedAssignment(n)
	case "update_expression":
		target := unwrap(n.Field("argument"))
		updated := l.computed(0, target)
		if target.Is("identifier") {
			l.write(target.Text, updated, n)
		}
		return updated
	case "binary_expression":
		return l.binary(n)
	case "unary_expression":
		return l.unary(n)
	case "ternary_expression":
		return l.chosen(n, l.value)
	case "sequence_expression":
		last := n.LastChild()
		for child := range n.Children {
			if child != last {
				l.evaluate(child)
			}
		}
		return l.value(last)
	}
	l.evaluateChildren(n)
	return l.unknown()
}

// used is value for an expression whose result, if it is a call, is put to this use at once.
func (l *lowerer) used(n *node, use string) point {
	if n = unwrap(n); n.Is("ternary_expression") {
		return l.chosen(n, func(side *node) point { return l.used(side, use) })
	}
	result := l.value(n)
	if n.Is("call_expression") || n.Is("new_expression") {
		l.ResultUse(result, use)
	}
	return result
}

// evaluate lowers an expression for its effects alone, which keeps most of it out of the facts.
func (l *lowerer) evaluate(n *node) {
	if n = unwrap(n); n == nil || isFunction(n) {
		return
	}
	switch operator := n.Field("operator").Source(); {
	case n.Is("call_expression") || n.Is("new_expression"):
		l.used(n, "/discarded")
	case n.Is("await_expression") || n.Is("yield_expression") || n.Is("assignment_expression") ||
		n.Is("augmented_assignment_expression") || n.Is("update_expression") || n.Is("class") ||
		operator == "===" || operator == "==":
		l.value(n)
	case n.Is("ternary_expression"):
		l.ternary(n, l.evaluate)
	case operator == "&&" || operator == "||" || operator == "??":
		when := l.condition(n.Field("left"))
		switch operator {
		case "||":
			when = when.opposite()
		case "??":
			when = test{}
		}
		l.onlyIf(n, when, func() { l.evaluate(n.Field("right")) })
	default:
		l.evaluateChildren(n)
	}
}

func (l *lowerer) evaluateChildren(n *node) {
	for child := range n.Children {
		l.evaluate(child)
	}
}

func (l *lowerer) onlyIf(condition *node, when test, lower func()) {
	l.join(l.branch(condition, when, func() bool { lower(); return true }), outcome{completes: true, tested: l.proc.tested})
}

func (l *lowerer) ternary(n *node, lower func(side *node)) {
	l.choose(n, l.condition(n.Field("condition")),
		func() bool { lower(n.Field("consequence")); return true },
		func() bool { lower(n.Field("alternative")); return true })
}

// chosen gives the value of the side of a ternary that is taken.
func (l *lowerer) chosen(n *node, value func(side *node) point) point {
	result := l.New()
	l.ternary(n, func(side *node) { l.AssignIn(result, value(side), l.proc.tested) })
	return result
}

func (l *lowerer) unary(n *node) point {
	switch operator, operand := n.Field("operator").Source(), unwrap(n.Field("argument")); {
	case operator == "-" && operand.Is("number"):
		return l.literal(n.Text, n)
	case n.Text == "!0": // as minifiers write true and false
		return l.constant(ir.True)
	case n.Text == "!1":
		return l.constant(ir.False)
	case operator == "void":
		l.evaluate(operand)
		return l.undefined()
	case isArithmetic(n):
		return l.computed(0, operand)
	}
	l.evaluateChildren(n)
	return l.unknown()
}

func (l *lowerer) binary(n *node) point {
	switch operator := n.Field("operator").Source(); operator {
	case "+":
		return l.addition(n, 0, chained(n, operator))
	case "&&":
		result := l.either(l.undefined())
		l.onlyIf(n, l.condition(n.Field("left")), func() { l.AssignIn(result, l.value(n.Field("right")), l.proc.tested) })
		return result
	case "||", "??":
		return l.firstPresent(chained(n, operator))
	case "===", "==":
		if left, right := unwrap(n.Field("left")), unwrap(n.Field("right")); left.Is("member_expression") || right.Is("member_expression") {
			l.Compare(l.value(left), l.value(right))
			return l.unknown()
		}
	}
	if isArithmetic(n) {
		return l.computed(0, n)
	}
	l.evaluateChildren(n)
	return l.unknown()
}

// orElse gives first, or the value of second where first is absent.
func (l *lowerer) orElse(first point, second *node) (result point) {
	if second == nil {
		return first
	}
	l.onlyIf(second, test{}, func() { result = l.Fallback(first, l.value(second)) })
	return result
}

// firstPresent reads a || b || c as a || (b || c), so that a known b hides c even if a is not known.
func (l *lowerer) firstPresent(operands []*node) point {
	const maxNested = 8 // of a longer chain, the first operands are taken from the left
	first := l.value(operands[0])
	for ; len(operands) > maxNested; operands = operands[1:] {
		first = l.orElse(first, operands[1])
	}
	if len(operands) > 1 {
		l.onlyIf(operands[1], test{}, func() { first = l.Fallback(first, l.firstPresent(operands[1:])) })
	}
	return first
}

// chained lists the operands of a + b + c, or of such a chain of another operator.
func chained(n *node, operator string) []*node {
	var operands []*node
	for ; n.Is("binary_expression") && n.Field("operator").Is(operator); n = unwrap(n.Field("left")) {
		operands = append(operands, unwrap(n.Field("right")))
	}
	operands = append(operands, n)
	slices.Reverse(operands)
	return operands
}

// addition takes + to build a string, unless the source shows a number and no string. The first
// operand, if not zero, is already lowered.
func (l *lowerer) addition(at *node, first point, operands []*node) point {
	isText := func(n *node) bool { return n.Is("string") || n.Is("template_string") }
	if !slices.ContainsFunc(operands, isText) && slices.ContainsFunc(operands, func(n *node) bool { return n.Is("number") }) {
		return l.computed(first, operands...)
	}
	var parts []point
	if first != 0 {
		parts = append(parts, first)
	}
	for _, operand := range operands {
		parts = append(parts, l.value(operand))
	}
	return l.At(l.Concat(l.proc.id, parts...), l.line(at))
}

func (l *lowerer) template(n *node) point {
	var parts []point
	templateParts(n, func(text string, expression *node) {
		if expression != nil {
			parts = append(parts, l.value(expression))
		} else {
			parts = append(parts, l.literal(text, n))
		}
	})
	if len(parts) == 1 {
		return parts[0]
	}
	return l.At(l.Concat(l.proc.id, parts...), l.line(n))
}

// yield adds to a generator's results. It gives its operand back, as coroutine runners do.
func (l *lowerer) yield(n *node) point {
	value := l.used(n.Child(), "/awaited")
	if l.proc.yields != 0 {
		item := value
		if n.Find("*") != nil {
			item = l.load(value, ir.Any, n)
		}
		l.Store(l.proc.yields, ir.Any, item)
	}
	return value
}
