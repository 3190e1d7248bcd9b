package engine

import (
	"math"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// planner orders a rule's premises greedily: next comes the one that is expected to cost least.
type planner struct {
	*plan
	bound    []bool
	atoms    []int // Those not placed yet.
	calls    []*program.Call
	measured bool // Look at the tables that vary, rather than guess.
}

// newPlan orders a rule's premises, given which registers have values at the start.
func (r *run) newPlan(a *activation, lead int, bound []bool, measured bool) *plan {
	rule := a.rule
	p := planner{bound: bound, measured: measured, plan: &plan{
		activation: a, run: r, lead: lead, row: make([]value.Value, len(rule.Head)),
		steps: make([]step, 0, len(rule.Atoms)+len(rule.Calls)), review: review{due: firstReview},
	}}
	for i := range rule.Atoms {
		if i != lead {
			p.atoms = append(p.atoms, i)
		}
	}
	for i := range rule.Calls {
		p.calls = append(p.calls, &rule.Calls[i])
	}
	if lead != noLead {
		p.leadMatch = p.match(rule.Atoms[lead].Args, nil)
	}
	for len(p.atoms)+len(p.calls) > 0 {
		p.placeCheapest()
	}
	p.markCuts()
	return p.plan
}

func (p *planner) placeCheapest() {
	least, atom, call := math.Inf(1), -1, -1
	for i, candidate := range p.calls {
		if cost := p.callCost(candidate); cost < least {
			least, call = cost, i
		}
	}
	// Tests come first. They need no measuring, which would build indexes that nothing then uses.
	for i, candidate := range p.atoms {
		if cost := p.testCost(candidate); cost < least {
			least, atom = cost, i
		}
	}
	if least >= 1 {
		for i, candidate := range p.atoms {
			if cost := p.atomCost(candidate); cost < least {
				least, atom = cost, i
			}
		}
	}
	if atom >= 0 {
		p.placeAtom(p.atoms[atom])
		p.atoms = slices.Delete(p.atoms, atom, atom+1)
	} else {
		p.placeCall(p.calls[call])
		p.calls = slices.Delete(p.calls, call, call+1)
	}
}

// match binds the registers that have no value yet and compares the others, except in the key.
func (p *planner) match(registers, key []int) match {
	var m match
	for column, register := range registers {
		switch {
		case register == program.Any, slices.Contains(key, column):
		case p.bound[register]:
			m.checks = append(m.checks, link{column, register})
		default:
			m.binds = append(m.binds, link{column, register})
			p.bound[register] = true
		}
	}
	return m
}

// keyOf returns what is known of an atom's rows, and the registers that hold it.
func (p *planner) keyOf(atom int) (key store.Key, in []int) {
	args := p.rule.Atoms[atom].Args
	for column, register := range args {
		if register != program.Any && p.bound[register] {
			key.Columns, in = append(key.Columns, column), append(in, register)
		}
	}
	for column, register := range args {
		if register != program.Any && !p.bound[register] {
			program.Known{Rule: p.rule, Calls: p.calls, Bound: p.bound, Values: p.registers}.Parts(register, nil, func(path []value.Selector, part int) {
				key.Parts, in = append(key.Parts, store.Part{Column: column, Path: path}), append(in, part)
			})
		}
	}
	if key.Values = p.run.evaluation.Values; p.sources[atom].varies {
		key.Values = p.run.values
	}
	return key, in
}

func (a *activation) constantColumns(atom int) (columns []int, key []value.Value) {
	for column, register := range a.rule.Atoms[atom].Args {
		if register != program.Any && a.rule.Registers[register].Constant != nil {
			columns, key = append(columns, column), append(key, a.registers[register])
		}
	}
	return columns, key
}

func (p *planner) placeAtom(i int) {
	atom, source := &p.rule.Atoms[i], &p.sources[i]
	key, in := p.keyOf(i)
	index := source.narrow(key)
	if index != nil {
		key.Columns, in = key.Columns[:1], in[:1] // The rest is compared in the rows that it finds.
	} else {
		index = source.IndexBy(key)
	}
	p.steps = append(p.steps, step{
		in: in, key: make([]value.Value, len(in)), match: p.match(atom.Args, key.Columns), negated: atom.Negated,
		source: source, index: index,
	})
}

// narrow returns an index on just the key's first column if that is the faster, or else nil.
func (s *source) narrow(key store.Key) *store.Index {
	if s.varies || len(key.Columns) == 0 {
		return nil
	}
	return s.Narrow(key.Columns[0])
}

func (p *planner) placeCall(call *program.Call) {
	way := call.Ready(p.bound)
	p.steps = append(p.steps, step{
		in: way.In, key: make([]value.Value, len(way.In)), match: p.match(way.Out, nil), negated: call.Negated,
		op: way.Op, width: len(way.Out), single: way.Effort != program.Searches,
	})
	if way.Effort == program.Searches && len(way.In) <= maxMemoInputs && p.run.scratch != nil {
		p.steps[len(p.steps)-1].memo = new(memo)
	}
	if !call.Negated && way.Shape >= value.Cons && way.Shape <= value.Struct && (!way.Exact || len(way.Out) == 1) {
		p.steps[len(p.steps)-1].shape, p.steps[len(p.steps)-1].exact = way.Shape, way.Exact
	}
}

// markCuts finds the loops that can stop early.
func (p *planner) markCuts() {
	read, decides := make([]bool, len(p.bound)), make([]bool, len(p.bound))
	program.Bind(p.rule.Head, read)
	program.Bind(p.rule.Head, decides)
	once := true
	for i := range slices.Backward(p.steps) {
		s := &p.steps[i]
		bindsAny := func(of []bool) bool { return slices.ContainsFunc(s.binds, func(l link) bool { return of[l.register] }) }
		if bindsAny(decides) {
			// A call with one solution only hands on what its inputs decide.
			once = once && s.single
			program.Bind(s.in, decides)
		}
		s.once, s.single = once, s.single || !bindsAny(read)
		program.Bind(s.in, read)
		for _, l := range s.checks {
			read[l.register] = true
		}
	}
}
