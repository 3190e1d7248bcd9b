package rules

import (
	"github.com/svcgraph/svcgraph/internal/coverage"
	"github.com/svcgraph/svcgraph/rules/internal/engine"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

func init() {
	coverage.LoadWithInternal = func(name, text string) (any, error) {
		checked, err := builtInWith(Source{name, text})
		return &Program{checked}, err
	}
}

// recordCoverage lists the built-in rules in a record, and has the evaluation note those that fire.
// The rule of an inline relation fires with any rule that it was expanded into.
func recordCoverage(e *engine.Evaluation, record *coverage.Record) {
	note := func(clause *syntax.Clause, fired bool) {
		if clause != nil && len(clause.Premises) > 0 {
			record.Note(coverage.Rule{File: clause.At.File.Name, Line: clause.At.Line(), Head: clause.Head.Predicate.Symbol}, fired)
		}
	}
	for _, relation := range e.Program.Relations {
		note(relation.Inline(), false)
		for _, rule := range relation.Rules {
			if !rule.User {
				note(rule.Clause, false)
			}
		}
	}
	e.OnFired = func(rule *program.Rule) {
		if !rule.User {
			note(rule.Clause, true)
			for _, clause := range rule.Inlined {
				note(clause, true)
			}
		}
	}
}
