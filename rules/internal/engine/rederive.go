package engine

import (
	"errors"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// rederive finds the solution from which a rule derived a fact, or for an aggregate a few of them.
func (s *scene[P]) rederive(f fact, origin mark) (bindings map[string]any, premises []premise) {
	rule, row := f.table.ruleOf(origin), f.table.Row(f.row)
	given := givenByHead(rule)
	p := s.plans[rule]
	if p == nil {
		bound := rule.Constants()
		program.Bind(given, bound)
		p = s.newPlan(s.activate(rule, f.table), noLead, bound, true)
		s.plans[rule] = p
	}
	for column, register := range given {
		if register != program.Any {
			p.registers[register] = row[column]
		}
	}
	for i := range p.sources {
		source := &p.sources[i]
		if source.seen = source.Len(); source.recursive {
			source.seen = source.rowsBefore(origin.when)
		}
	}
	solutions := 0
	p.visit = func() {
		if solutions++; solutions == 1 || rule.Group != nil && solutions <= maxMembers {
			premises = p.appendPremises(premises, s.decoder)
		}
		if solutions == 1 {
			bindings = p.bindings(s.decoder)
		}
	}
	s.resetMeter(s.evaluation.globalBudget)
	if !p.from(0) {
		panic(cancelled{errors.New("no proof: the fact rests on an incomplete analysis")})
	}
	if rule.Group != nil {
		bindings = map[string]any{}
		for column, arg := range rule.Clause.Head.Args {
			if variable, ok := arg.(ast.Variable); ok {
				bindings[variable.Symbol] = s.decoder.Go(row[column])
			}
		}
	}
	return bindings, premises
}

// givenByHead returns the register that each argument of the head gives a value, or Any.
func givenByHead(rule *program.Rule) []int {
	if rule.Group == nil {
		return rule.Head
	}
	given := make([]int, len(rule.Clause.Head.Args))
	for column, arg := range rule.Clause.Head.Args {
		given[column] = program.Any
		if variable, ok := arg.(ast.Variable); ok {
			given[column] = slices.IndexFunc(rule.Registers, func(r program.Register) bool { return r.Variable == variable.Symbol })
		}
	}
	return given
}

// appendPremises adds the facts on which the plan stands, in written order.
func (p *plan) appendPremises(premises []premise, decoder *value.Decoder) []premise {
	earlier := len(premises)
	for i, atom := range p.rule.Atoms {
		source := &p.sources[i]
		next := premise{fact: fact{source.table, -1}}
		if atom.Negated {
			next.absent = make([]any, len(atom.Args))
			for column, register := range atom.Args {
				if register != program.Any {
					next.absent[column] = decoder.Go(p.registers[register])
				}
			}
		} else {
			next.row = p.steps[slices.IndexFunc(p.steps, func(s step) bool { return s.source == source })].at
		}
		if atom.Negated || !slices.ContainsFunc(premises[:earlier], func(other premise) bool { return other.fact == next.fact }) {
			premises = append(premises, next)
		}
	}
	return premises
}

func (p *plan) bindings(decoder *value.Decoder) map[string]any {
	bindings := map[string]any{}
	for i, register := range p.rule.Registers {
		if register.IsWritten() {
			bindings[register.Variable] = decoder.Go(p.registers[i])
		}
	}
	return bindings
}
