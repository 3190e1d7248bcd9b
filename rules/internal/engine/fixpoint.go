package engine

import (
	"context"
	"slices"
	"time"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// run is one thread of evaluation: that of the global rules, or a worker's.
type run struct {
	meter
	evaluation *Evaluation
	values     *value.Table
	scratch    []*table // A worker's own tables, by relation.
	attempt    int      // Counts a worker's runs of actors, from 1.
	clock      int      // Counts joins.
	marked     bool     // The current join has marked its head's table.
	started    time.Time
	current    *activation
	queue      queue
	used       []*plan // The guessed plans that have run.
}

// stratum is a group of mutually recursive relations, ready to run.
type stratum struct {
	tables []*table
	rules  []*activation
	late   []*activation // Those of the rules that are for late relations.
}

// activation is a rule bound to the tables of one run.
type activation struct {
	rule      *program.Rule
	head      *table
	sources   []source // One for each atom.
	registers []value.Value
	leads     []int // The positive atoms that vary.
	negations []int // The negated atoms that vary.
	recursive bool
	late      bool
	whole     *plan // For a rule without leads.
	solutions *store.Table
	cost      Cost
}

// source is the table that an atom reads.
type source struct {
	*table
	varies    bool // It is an actor's, or still growing, so its size is not known in advance.
	recursive bool
	seen      int   // The rule has been joined with this many of its rows.
	plan      *plan // Led by this atom.
}

// trigger is an atom to be told of a table's new rows.
type trigger struct {
	rule *activation
	atom int
}

func newRun(ctx context.Context, e *Evaluation, values *value.Table) *run {
	r := &run{evaluation: e, values: values, started: time.Now()}
	r.ctx = ctx
	r.resetMeter(e.globalBudget)
	return r
}

func (r *run) activate(rule *program.Rule, head *table) *activation {
	relations := r.evaluation.Program.Relations
	a := &activation{
		rule: rule, head: head, sources: make([]source, len(rule.Atoms)), registers: make([]value.Value, len(rule.Registers)),
	}
	for i, register := range rule.Registers {
		if register.Constant != nil {
			a.registers[i] = r.values.OfConstant(*register.Constant)
		}
	}
	for i, atom := range rule.Atoms {
		s := &a.sources[i]
		s.table, s.recursive = r.evaluation.tables[atom.Relation], relations[atom.Relation].Stratum == relations[rule.Relation].Stratum
		if relations[atom.Relation].Local {
			s.table = r.scratch[atom.Relation]
		}
		s.varies, s.seen = s.recursive || relations[atom.Relation].Local, s.Len()
		if s.varies && atom.Negated {
			a.negations = append(a.negations, i)
		} else if s.varies {
			a.leads = append(a.leads, i)
		}
		a.recursive = a.recursive || s.recursive
	}
	return a
}

// prepare activates the tables' rules: in a worker the per-actor ones, otherwise the rest.
func (r *run) prepare(tables []*table) *stratum {
	p, s := r.evaluation.Program, &stratum{tables: tables}
	for _, head := range tables {
		for _, rule := range p.Relations[head.relation].Rules {
			if p.PerActor(rule) != (r.scratch != nil) {
				continue
			}
			a := r.activate(rule, head)
			if a.readsEmpty() {
				continue
			}
			s.rules = append(s.rules, a)
			if a.late = p.Relations[head.relation].Late; a.late {
				s.late = append(s.late, a)
				continue
			}
			for i, source := range a.sources {
				if source.recursive {
					source.readers = append(source.readers, trigger{a, i})
				}
			}
		}
	}
	return s
}

func (a *activation) readsEmpty() bool {
	for i, s := range a.sources {
		if !s.varies && !a.rule.Atoms[i].Negated && s.Len() == 0 {
			return true
		}
	}
	return false
}

// complete evaluates a global stratum, and publishes its tables if that succeeds.
func (r *run) complete(tables []*table) error {
	e, known := r.evaluation, r.values.Len()
	for _, t := range tables {
		e.tables[t.relation] = t
	}
	s := &stratum{}
	limit, err := attempt(func() {
		s = r.prepare(tables)
		r.solve(s)
	})
	e.addCosts(s.rules)
	if limit != "" {
		err = r.blame(s, limit)
	}
	for _, t := range tables {
		if t.readers = nil; err != nil {
			e.tables[t.relation] = nil
		}
	}
	if err != nil {
		r.values.Truncate(known)
	}
	return err
}

func (r *run) blame(s *stratum, limit string) error {
	culprit := r.current
	if r.facts > r.budget {
		culprit = slices.MaxFunc(s.rules, func(a, b *activation) int { return a.cost.Facts - b.cost.Facts })
	}
	advice := "narrow it with more conditions"
	if culprit.recursive {
		advice = "a recursive rule that makes new values needs a bound, such as N < 100"
	}
	return culprit.rule.Clause.At.Errorf("the rule for %s was stopped because %s; %s",
		r.evaluation.Program.Relations[culprit.rule.Relation].Name, limit, advice)
}

// solve runs a stratum to its fixpoint. There are no rounds: a table that grows is queued, and then
// only the atoms that read it do anything.
func (r *run) solve(s *stratum) {
	for _, a := range s.rules {
		for _, i := range a.leads {
			source := &a.sources[i]
			if source.seen = source.Len(); source.recursive {
				source.seen = 0
			}
		}
		for _, i := range a.negations {
			a.sources[i].seen = a.sources[i].Len()
		}
		if !a.recursive && !a.late {
			r.runOnce(a)
		}
	}
	r.queue.clear()
	for _, t := range s.tables {
		if t.queued = false; t.Len() > 0 {
			r.queue.add(t)
		}
	}
	for _, a := range s.late {
		a.sources[0].seen = 0
	}
	for busy := true; busy; busy = r.runLate(s) {
		for t := r.queue.next(); t != nil; t = r.queue.next() {
			for _, reader := range t.readers {
				r.advance(reader.rule, reader.atom)
			}
		}
	}
}

// runLate runs the first late rule whose first premise has new rows, and reports whether there is
// one. Each of those rows is joined just once, with the other tables as they stand.
func (r *run) runLate(s *stratum) bool {
	for _, a := range s.late {
		start := a.sources[0].seen
		if start == a.sources[0].Len() {
			continue
		}
		for i := range a.sources {
			a.sources[i].seen = a.sources[i].Len()
		}
		r.joinAndAggregate(a, 0, start)
		a.head.marks = a.head.marks[:0] // What held then may not hold now, so proofs take these rows as given.
		r.queue.add(a.head)
		return true
	}
	return false
}

// advance joins an atom's new rows with the rows that the rule's other atoms have seen, so that each
// combination of rows is looked at exactly once: when the last of them arrives.
func (r *run) advance(a *activation, lead int) {
	source := &a.sources[lead]
	start := source.seen
	source.seen = source.Len()
	for _, i := range a.leads {
		if a.sources[i].seen == 0 {
			return
		}
	}
	before := a.head.Len()
	r.join(a, lead, start)
	if a.head.Len() > before {
		r.queue.add(a.head)
	}
}

// runOnce runs a rule that is not recursive, led by the smallest of an actor's tables if it reads any.
func (r *run) runOnce(a *activation) {
	lead := noLead
	for _, i := range a.leads {
		if lead == noLead || a.sources[i].seen < a.sources[lead].seen {
			lead = i
		}
	}
	if lead != noLead && a.sources[lead].seen == 0 {
		return
	}
	r.joinAndAggregate(a, lead, 0)
}

func (r *run) joinAndAggregate(a *activation, lead, start int) {
	if a.rule.Group == nil {
		r.join(a, lead, start)
		return
	}
	if a.solutions == nil {
		a.solutions = store.New(len(a.rule.Head))
	}
	a.solutions.Clear()
	r.join(a, lead, start)
	r.aggregate(a)
}

// join runs a rule over its lead's rows from start on.
func (r *run) join(a *activation, lead, start int) {
	p := r.planFor(a, lead)
	if lead != noLead {
		source := &a.sources[lead]
		if start = p.guard.Skip(source.Table, start, source.seen); start == source.seen {
			return
		}
	}
	r.current, r.marked = a, false
	r.clock++
	steps, began := r.steps, time.Duration(0)
	if r.evaluation.Timed {
		began = time.Since(r.started)
	}
	if lead == noLead {
		p.from(0)
	} else {
		for start = p.scan(start); p.spent > p.due; start = p.scan(start) {
			p = r.reconsider(p)
		}
	}
	a.cost.Steps += r.steps - steps
	if r.evaluation.Timed {
		a.cost.Time += time.Since(r.started) - began
	}
}
