package cloudformation

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// truth is ordered so that And is min, Or is max and Not is negation.
type truth int

const (
	no truth = iota - 1
	undecided
	yes
)

// exists reports whether a resource or an output may be deployed.
func (s *scope) exists(written *doc.Node) bool {
	name := written.Get("Condition")
	return !name.IsScalar() || s.condition(name) != no
}

func (s *scope) branch(condition, then, otherwise *doc.Node) *doc.Node {
	outcome := s.test(condition)
	switch outcome {
	case yes:
		return s.value(then)
	case no:
		return s.value(otherwise)
	}
	return s.either(s.value(then), s.value(otherwise))
}

func (s *scope) condition(name *doc.Node) truth {
	key := name.Text()
	if outcome, known := s.decided[key]; known {
		return outcome
	}
	if s.conditions[key] == nil {
		s.report("undefined-reference", name.Pos, "%s is not a condition of this template", key)
		return undecided
	}
	if !s.enter("condition "+key, name.Pos) {
		return undecided
	}
	defer delete(s.pending, "condition "+key)
	s.decided[key] = s.test(s.conditions[key])
	return s.decided[key]
}

// test evaluates a condition's expression, or its name.
func (s *scope) test(expression *doc.Node) truth {
	switch {
	case expression.Text() == "true":
		return yes
	case expression.Text() == "false":
		return no
	case expression.IsScalar():
		return s.condition(expression)
	case len(expression.Pairs()) != 1:
		return undecided
	}
	operands := expression.Entries[0].Value.Each()
	switch operator := expression.Entries[0].Key; {
	case operator == "Condition" && len(operands) == 1:
		return s.condition(operands[0])
	case operator == "Fn::Not" && len(operands) == 1:
		return -s.test(operands[0])
	case operator == "Fn::Equals" && len(operands) == 2:
		return equal(commaSeparated(s.value(operands[0])).Text(), commaSeparated(s.value(operands[1])).Text())
	case operator == "Fn::And":
		outcome := yes
		for _, operand := range operands {
			outcome = min(outcome, s.test(operand))
		}
		return outcome
	case operator == "Fn::Or":
		outcome := no
		for _, operand := range operands {
			outcome = max(outcome, s.test(operand))
		}
		return outcome
	}
	return undecided
}

func equal(a, b string) truth {
	switch {
	case a == b && !strings.Contains(a, symbol.Unknown):
		return yes
	case !symbol.In(a) && !symbol.In(b), a == "" && neverEmpty(b), b == "" && neverEmpty(a):
		return no
	}
	return undecided
}

func neverEmpty(text string) bool {
	for piece := range symbol.Pieces(text) {
		if kind, _, _ := symbol.Parse(piece); kind != "param" && kind != "env" && kind != "file" && kind != "unknown" {
			return true
		}
	}
	return false
}
