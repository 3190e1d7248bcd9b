package lower

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
)

// maxChecks bounds how much of a long condition is kept. What is left out counts as passing.
const maxChecks = 8

// check is a question about a parameter or an environment variable, which rules can decide for each
// caller. Its parts are those of region_test and region_case.
type check struct {
	subject point
	kind    string
	cases   []point
}

// anyOf is met if one of its checks passes.
type anyOf []check

// test lists what must all be met where a condition holds, and where it fails. Either list may say
// less than the condition does, and the zero test says nothing.
type test struct{ holds, fails []anyOf }

func (t test) opposite() test { return test{t.fails, t.holds} }

// or is the test of t || other.
func (t test) or(other test) test {
	fails := slices.Concat(t.fails, other.fails)
	either := test{fails: fails[:min(len(fails), maxChecks)]}
	for _, first := range t.holds {
		for _, second := range other.holds {
			if both := slices.Concat(first, second); fitsOneRegion(both) && len(either.holds) < maxChecks {
				either.holds = append(either.holds, both)
			}
		}
	}
	return either
}

// fitsOneRegion reports whether checks can share a region, and so their cases. Further cases make
// /equals pass more often, which is safe, but would make /differs pass less often.
func fitsOneRegion(checks anyOf) bool {
	comparing := slices.DeleteFunc(slices.Clone(checks), func(c check) bool { return c.cases == nil })
	differs := slices.ContainsFunc(comparing, func(c check) bool { return c.kind == "/differs" })
	return len(checks) <= maxChecks && (!differs || len(comparing) == 1)
}

func truthy(subject point) test {
	return test{[]anyOf{{{subject, "/truthy", nil}}}, []anyOf{{{subject, "/falsy", nil}}}}
}

// oneOf is the test that subject equals one of the cases. It says nothing if subject is zero.
func oneOf(subject point, cases ...point) test {
	if subject == 0 {
		return test{}
	}
	return test{[]anyOf{{{subject, "/equals", cases}}}, []anyOf{{{subject, "/differs", cases}}}}
}

// condition evaluates a condition, and gives as much of its test as rules can decide.
func (l *lowerer) condition(n *node) test {
	n = unwrap(n)
	switch operator := n.Field("operator").Source(); {
	case l.isTestable(n):
		return truthy(l.value(n))
	case isScriptTest(n):
		return truthy(l.constant(ir.False))
	case operator == "!":
		return l.condition(n.Field("argument")).opposite()
	case operator == "||" || operator == "&&":
		return l.logical(n, operator == "&&")
	case operator == "===" || operator == "==":
		return l.equality(n)
	case operator == "!==" || operator == "!=":
		return l.equality(n).opposite()
	case operator == ">" && n.Field("right").Source() == "0" && l.isLength(n.Field("left")):
		return l.equality(n).opposite()
	}
	l.evaluate(n)
	return test{}
}

// logical is condition for a || b and a && b.
func (l *lowerer) logical(n *node, and bool) test {
	left := l.condition(n.Field("left"))
	var right test
	lowerRight := func() { right = l.condition(n.Field("right")) }
	if and {
		l.onlyIf(n, left, lowerRight)
		return left.opposite().or(right.opposite()).opposite()
	}
	l.onlyIf(n, left.opposite(), lowerRight)
	return left.or(right)
}

// equality evaluates a comparison, and gives the test that its two sides are equal.
func (l *lowerer) equality(n *node) test {
	subject, other := unwrap(n.Field("left")), unwrap(n.Field("right"))
	if !l.isTestable(subject) && l.isTestable(other) {
		subject, other = other, subject
	}
	isText := other.Is("string")
	switch operand := subject.Field("argument"); {
	case subject.Field("operator").Is("typeof") && l.isTestable(operand) && isText && literalText(other) == "undefined":
		return l.missing(operand)
	case subject.Field("operator").Is("typeof") && l.isFromEnv(operand) && isText && literalText(other) == "string":
		return l.missing(operand).opposite()
	case l.isLength(subject) && other.Source() == "0":
		if text := subject.Field("object"); trimmed(text) != nil || l.isFromEnv(text) {
			return truthy(l.value(text)).opposite()
		}
		return oneOf(l.value(subject), l.value(other))
	case isText && !l.isTestable(subject) && l.isSetting(subject):
		return oneOf(l.value(subject), l.value(other))
	case !l.isTestable(subject):
	case other.Is("undefined") || other.Is("null"):
		return l.missing(subject)
	case isText && literalText(other) == "" && !l.isFromParam(subject):
		return truthy(l.value(subject)).opposite()
	case l.isFromParam(subject) && (isText || other.Is("identifier") || other.Is("member_expression")):
		left, right := l.value(subject), l.value(other)
		l.Compare(left, right)
		return oneOf(left, right)
	case isText:
		// A variable that is known not to be set equals no text.
		value := l.value(subject)
		equals := oneOf(value, l.value(other))
		equals.holds = append(truthy(value).holds, equals.holds...)
		return equals
	}
	l.evaluate(n)
	return test{}
}

// missing is the test that a value is undefined or null. One that is not may still be falsy.
func (l *lowerer) missing(n *node) test { return test{holds: truthy(l.value(n)).fails} }

// isTestable reports whether an expression is from a parameter or the environment, trimmed or not.
func (l *lowerer) isTestable(n *node) bool {
	if text := trimmed(n); text != nil {
		n = text
	}
	return l.isFromParam(n) || l.isFromEnv(n)
}

func (l *lowerer) isLength(n *node) bool {
	return n.Field("property").Source() == "length" && l.isTestable(n.Field("object"))
}

// trimmed is the text in text.trim(), and nil for any other expression.
func trimmed(n *node) *node {
	if method := unwrap(n).Field("function"); method.Field("property").Source() == "trim" {
		return method.Field("object")
	}
	return nil
}

// isScriptTest recognises the ways to ask whether a module was started from the command line,
// which a handler's never is.
func isScriptTest(n *node) bool {
	equality := strings.HasPrefix(n.Field("operator").Source(), "==")
	return n.Source() == "import.meta.main" || equality && len(n.Text) < 200 &&
		(strings.Contains(n.Text, "require.main") || strings.Contains(n.Text, "import.meta.url") && strings.Contains(n.Text, "process.argv"))
}

// isFromParam reports whether an expression is a parameter or a property of one.
func (l *lowerer) isFromParam(n *node) bool {
	b := l.rootBinding(n)
	return b != nil && b.fromParam
}

// isSetting reports whether an expression is an import or a module's constant, or a property of one.
func (l *lowerer) isSetting(n *node) bool {
	b := l.rootBinding(n)
	return b != nil && b.immutable && b.owner.parent == nil
}

// rootBinding is the binding of a in a.b.c, or nil.
func (l *lowerer) rootBinding(n *node) *binding {
	for n = unwrap(n); n.Is("member_expression"); {
		n = unwrap(n.Field("object"))
	}
	if !n.Is("identifier") {
		return nil
	}
	return l.lookup(n.Text)
}

// isFromEnv reports whether an expression is the environment or one of its variables.
func (l *lowerer) isFromEnv(n *node) bool {
	if n = unwrap(n); n.Is("identifier") {
		b := l.lookup(n.Text)
		return b != nil && b.fromEnv
	}
	return n.Source() == "process.env" || n.Field("object").Source() == "process.env"
}
