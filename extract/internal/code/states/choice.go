package states

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// comparisons maps the end of an operator's name, after String, Numeric, Boolean or Timestamp.
var comparisons = []struct{ suffix, test string }{
	{"LessThanEquals", "<="}, {"GreaterThanEquals", ">="}, {"LessThan", "<"}, {"GreaterThan", ">"},
	{"Equals", "="}, {"Matches", "matches"},
}

var predicates = []struct{ operator, test string }{
	{"IsPresent", "exists"}, {"IsNull", "is null"}, {"IsString", "is a string"},
	{"IsNumeric", "is a number"}, {"IsBoolean", "is a boolean"}, {"IsTimestamp", "is a timestamp"},
}

// condition reads a rule of a Choice state in the JSONPath language.
func (j jsonPath) condition(rule *doc.Node) *value {
	for _, connective := range []string{"And", "Or", "Not"} {
		if operands := rule.Get(connective); operands != nil {
			result := test(strings.ToLower(connective))
			for _, operand := range operands.Each() {
				result.parts = append(result.parts, j.condition(operand))
			}
			return result
		}
	}
	if rule.Get("Variable") == nil {
		return unknown()
	}
	variable := j.filter(rule.Get("Variable"))
	for _, predicate := range predicates {
		if expected := rule.Get(predicate.operator); expected != nil {
			if expected.Text() == "false" {
				return test("not", test(predicate.test, variable))
			}
			return test(predicate.test, variable)
		}
	}
	for _, entry := range rule.Pairs() {
		operator, isPath := strings.CutSuffix(entry.Key, "Path")
		for _, comparison := range comparisons {
			operandType, found := strings.CutSuffix(operator, comparison.suffix)
			switch {
			case found && isPath:
				return test(comparison.test, variable, j.filter(entry.Value))
			case found && operandType == "String":
				return test(comparison.test, variable, literal(entry.Value.Pos.Text(entry.Value.Text())))
			case found:
				return test(comparison.test, variable, constant(entry.Value))
			}
		}
	}
	return unknown()
}
