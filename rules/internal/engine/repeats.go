package engine

import (
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// maxRemembered bounds the memory of one watch, and is when it is judged.
const maxRemembered = 1 << 13

// watch stands before a step, and remembers the values of the registers that still matter there.
// Rows that differ only in what nothing reads again would repeat the rest of the join. That holds
// across joins too: whatever arrives in between is joined with the first such row when it leads.
type watch struct {
	live    []int
	row     []value.Value
	seen    *store.Table
	repeats int
	join    int // The clock at its last use.
}

// watchForRepeats sets a watch before each loop that comes after something has been dropped. That
// costs an insertion for each solution so far, so it is only for plans that have proved wasteful.
func (p *plan) watchForRepeats() {
	known, dropped := alsoBound(p.leadMatch, nil), slices.Contains(p.rule.Atoms[p.lead].Args, program.Any)
	for i := range p.steps {
		s := &p.steps[i]
		live := slices.DeleteFunc(slices.Clone(known), func(register int) bool { return !p.readsFrom(i, register) })
		dropped = dropped || len(live) < len(known)
		if s.source != nil && !s.single {
			if dropped && len(live) > 0 {
				s.watch = &watch{live: live, row: make([]value.Value, len(live)), seen: store.New(len(live))}
			}
			dropped = len(s.in)+len(s.binds)+len(s.checks) < s.source.Width()
		}
		known = alsoBound(s.match, live)
	}
}

// alsoBound returns the registers, and those that a match binds.
func alsoBound(m match, registers []int) []int {
	registers = slices.Clip(registers)
	for _, l := range m.binds {
		registers = append(registers, l.register)
	}
	return registers
}

// readsFrom reports whether the head, or any step from the i-th on, needs a register.
func (p *plan) readsFrom(i, register int) bool {
	return slices.Contains(p.rule.Head, register) || slices.ContainsFunc(p.steps[i:], func(s step) bool {
		return slices.Contains(s.in, register) || slices.ContainsFunc(s.checks, func(l link) bool { return l.register == register })
	})
}

// isRepeat reports whether the step has already been run with these values.
func (p *plan) isRepeat(s *step) bool {
	w := s.watch
	if p.late && w.join != p.run.clock { // Only the first premise of a late rule ever leads.
		w.join = p.run.clock
		w.seen.Clear()
	}
	for i, register := range w.live {
		w.row[i] = p.registers[register]
	}
	if !w.seen.Insert(w.row) {
		w.repeats++
		return true
	}
	if w.seen.Len() == maxRemembered {
		if w.repeats < maxRemembered/4 {
			s.watch = nil
		}
		w.seen.Clear()
		w.repeats = 0
	}
	return false
}
