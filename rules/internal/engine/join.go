package engine

import (
	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

const noLead = -1

// plan is a rule's premises in one order, as nested loops over its registers.
type plan struct {
	*activation
	run *run

	lead      int
	leadMatch match

	steps []step
	row   []value.Value
	visit func() // If set, takes each solution in place of the head.

	review
}

// match unifies a row, or a call's outputs, with registers.
type match struct{ binds, checks []link }

type link struct{ column, register int }

// step is one loop: over the rows that an index finds for key, or the solutions of op for key.
type step struct {
	in  []int
	key []value.Value
	match
	negated bool
	single  bool // Nothing later reads what it binds, so one match is as good as all.
	once    bool // Nothing from here on changes the head, so one solution is as good as all.

	source *source
	index  *store.Index
	watch  *watch // Or nil.
	at     int    // The row that it stands on.

	op    builtin.Op
	shape value.Kind // If not zero, takeApart does what op does.
	exact bool       // The struct must have no other field.
	memo  *memo      // Or nil.
	width int
	out   []value.Value
}

func (m *match) unify(row, registers []value.Value) bool {
	for _, l := range m.binds {
		registers[l.register] = row[l.column]
	}
	for _, l := range m.checks {
		if registers[l.register] != row[l.column] {
			return false
		}
	}
	return true
}

// scan runs the plan for rows of the lead, until they end or the plan is due for review. It returns
// the rest.
func (p *plan) scan(rows []int32) []int32 {
	r, source := p.run, &p.sources[p.lead]
	steps := r.steps
	for ; len(rows) > 0 && p.spent+r.steps-steps <= p.due; rows = rows[1:] {
		if p.leadMatch.unify(source.Row(int(rows[0])), p.registers) {
			p.useful++
			p.from(0)
		}
	}
	p.flush()
	p.spent += r.steps - steps
	return rows
}

// from runs the steps from the i-th on, and reports whether they have a solution.
func (p *plan) from(i int) bool {
	p.run.step()
	registers := p.registers
	for ; i < len(p.steps) && p.steps[i].shape != 0; i++ {
		if !p.steps[i].takeApart(p.run.values, registers) {
			return false
		}
	}
	if i == len(p.steps) {
		p.cost.fired = true
		p.derive()
		return true
	}
	s := &p.steps[i]
	for k, register := range s.in {
		s.key[k] = registers[register]
	}
	if s.op != nil {
		return p.call(s, i)
	}
	if s.watch != nil && p.isRepeat(s) {
		return false
	}
	visible := s.source.seen
	s.index.Cover(visible)
	row := s.index.First(s.key)
	if s.negated {
		for row >= 0 && len(s.checks) > 0 && !s.unify(s.source.Row(row), registers) {
			row = s.index.Next(row)
		}
		return row < 0 && p.from(i+1)
	}
	found := false
	for ; row >= 0; row = s.index.Next(row) {
		if row >= visible {
			continue // Not a step: whether the index has it yet depends on when plans were made.
		}
		if !s.unify(s.source.Row(row), registers) {
			p.run.step()
			continue
		}
		s.at = row
		found = p.from(i+1) || found
		if s.single || found && s.once {
			break
		}
	}
	return found
}

// takeApart is a short cut for the commonest calls: :match_cons, :match_pair and :match_field.
func (s *step) takeApart(values *value.Table, registers []value.Value) bool {
	parts, ok := values.Parts(registers[s.in[0]], s.shape)
	if s.shape != value.Struct {
		return ok && s.unify(parts, registers)
	}
	if s.exact && len(parts) != 2 {
		return false
	}
	for key := registers[s.in[1]]; len(parts) > 0; parts = parts[2:] {
		if parts[0] == key {
			return s.unify(parts[1:], registers)
		}
	}
	return false
}

func (p *plan) call(s *step, i int) bool {
	values := p.run.values
	var out []value.Value
	var solutions int
	if s.memo != nil {
		out, solutions = s.memo.apply(p.run, s)
	} else {
		out, solutions = s.op(values, s.key, s.out[:0])
		s.out = out
	}
	p.run.steps += values.Walked
	values.Walked = 0
	if solutions == builtin.Undefined {
		p.cost.Undefined = true
		return false
	}
	found := false
	for n := range solutions {
		if !s.unify(out[n*s.width:], p.registers) {
			continue
		}
		if s.negated {
			return false
		}
		found = p.from(i+1) || found
		if s.single || found && s.once {
			break
		}
	}
	if s.negated {
		return p.from(i + 1)
	}
	return found
}
