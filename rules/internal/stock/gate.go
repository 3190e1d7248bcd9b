package stock

import (
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// A gate is a predicate without arguments that begins a recursive clause. Mangle runs every clause in every
// round, and copies a map for each new fact, though most are of no interest to most rules. Even a shut gate
// costs something, so Mangle is not given a clause until its gate first opens.

// wake adds the clauses whose gates open for the first time, and reports whether there are any.
func (t *translation) wake() bool {
	before := len(t.clauses)
	t.asleep = slices.DeleteFunc(t.asleep, func(c *clause) bool {
		if c.seen == c.source.Len() || t.readsEmpty(c.rule) {
			c.seen = c.source.Len()
			return false
		}
		if c.Premises == nil {
			t.write(c, t.order(c.rule, c.given, c.lead, false))
		}
		open := t.isOpen(c)
		if open {
			t.clauses = append(t.clauses, c)
		}
		return open
	})
	return len(t.clauses) > before
}

func (r *run) readsEmpty(rule *program.Rule) bool {
	return slices.ContainsFunc(rule.Atoms, func(atom program.Atom) bool {
		table, _ := r.table(atom.Relation)
		return !atom.Negated && table.Len() == 0
	})
}

// isOpen reports whether any new fact would get as far as the clause's next relation, and find a row there.
func (r *run) isOpen(c *clause) bool {
	row := c.seen
	if c.seen = c.source.Len(); row == c.seen || r.readsEmpty(c.rule) {
		return false
	}
	for r.rule = c.rule; row < c.seen; row++ {
		if c.bind(c.lead.Args, c.source.Row(row)) && r.passes(c, c.views) {
			return true
		}
	}
	return false
}

// bind compares only constants. That lets more through than the clause does, which is harmless.
func (c *clause) bind(registers []int, row []value.Value) bool {
	for column, register := range registers {
		switch {
		case register == program.Any:
		case c.rule.Registers[register].Constant == nil:
			c.given[register] = row[column]
		case c.given[register] != row[column]:
			return false
		}
	}
	return true
}

func (r *run) passes(c *clause, views []*view) (passed bool) {
	if len(views) == 0 {
		return true
	}
	v := views[0]
	if v.negated {
		return r.passes(c, views[1:])
	}
	in := v.args[:len(v.in)]
	for i, register := range v.in {
		in[i] = c.given[register]
	}
	defined := r.solutions(v, in, func(row []value.Value) bool {
		passed = v.table != nil || c.bind(v.out, row) && r.passes(c, views[1:])
		return !passed
	})
	return passed || !defined
}
