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
	columns    map[tableColumn]*feature
	pending    []value.Value // Rows of its head, end to end, that the current join has yet to insert.
	admitted   []int32
	used       []*plan // The guessed plans that have run.
}

// stratum is a group of mutually recursive relations, ready to run.
type stratum struct {
	tables []*table
	rules  []*activation
	once   []*activation // Those of the rules that are not recursive,
	late   []*activation // and those that are for late relations.
}

// activation is a rule bound to the tables of one run.
type activation struct {
	rule      *program.Rule
	head      *table
	sources   []source // One for each atom.
	registers []value.Value
	leads     []int // The positive atoms that vary.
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
	reader    int   // Its place among the table's readers, if it is one.
	gate      *gate // If it is not, and it has led.
}

func newRun(ctx context.Context, e *Evaluation, values *value.Table) *run {
	r := &run{evaluation: e, values: values, started: time.Now(), columns: map[tableColumn]*feature{}}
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
		if s.varies && !atom.Negated {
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
			if p.PerActor(rule) != (r.scratch != nil) || r.readsEmpty(rule) {
				continue
			}
			a := r.activate(rule, head)
			s.rules = append(s.rules, a)
			switch a.late = p.Relations[head.relation].Late; {
			case a.late:
				s.late = append(s.late, a)
			case a.recursive:
				a.subscribe()
			default:
				s.once = append(s.once, a)
			}
		}
	}
	return s
}

func (a *activation) subscribe() {
	for i := range a.sources {
		if s := &a.sources[i]; s.recursive {
			s.reader, s.readers = len(s.readers), append(s.readers, reader{rule: a, atom: i})
		}
	}
}

func (a *activation) seeAll() {
	for i := range a.sources {
		if s := &a.sources[i]; s.varies {
			s.seen = s.Len()
		}
	}
}

// readsEmpty reports whether a rule needs a row of a complete table that has none.
func (r *run) readsEmpty(rule *program.Rule) bool {
	relations := r.evaluation.Program.Relations
	return slices.ContainsFunc(rule.Atoms, func(atom program.Atom) bool {
		read := &relations[atom.Relation]
		complete := !read.Local && read.Stratum != relations[rule.Relation].Stratum
		return complete && !atom.Negated && r.evaluation.tables[atom.Relation].Len() == 0
	})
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
	clear(r.columns)
	if limit != "" {
		err = r.blame(s, limit)
	}
	for _, t := range tables {
		if t.readers, t.awake = nil, nil; err != nil {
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
	for _, a := range s.once {
		r.runOnce(a)
	}
	r.queue.clear()
	for _, t := range s.tables {
		if t.queued, t.told, t.awake = false, 0, t.awake[:0]; t.Len() > 0 {
			r.queue.add(t)
		}
	}
	for _, a := range s.late {
		a.sources[0].seen = 0
	}
	for busy := true; busy; busy = r.runLate(s) {
		for t := r.queue.next(); t != nil; t = r.queue.next() {
			r.dispatch(t)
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
		a.sources[0].seen = a.sources[0].Len()
		a.seeAll()
		r.joinAndAggregate(a, 0, start)
		a.head.marks = a.head.marks[:0] // What held then may not hold now, so proofs take these rows as given.
		r.queue.add(a.head)
		return true
	}
	return false
}

// runOnce runs a rule that is not recursive, led by the smallest of an actor's tables if it reads any.
func (r *run) runOnce(a *activation) {
	lead := noLead
	for _, i := range a.leads {
		if lead == noLead || a.sources[i].Len() < a.sources[lead].Len() {
			lead = i
		}
	}
	if lead == noLead || a.sources[lead].Len() > 0 {
		a.seeAll()
		r.joinAndAggregate(a, lead, 0)
	}
}

// joinAndAggregate runs a rule over its lead's rows from start on.
func (r *run) joinAndAggregate(a *activation, lead, start int) {
	var rows []int32
	if lead != noLead {
		source := &a.sources[lead]
		if source.gate == nil {
			source.gate = &gate{}
		}
		if rows = r.admit(a, lead, source.gate, start, source.seen); len(rows) == 0 {
			return
		}
	}
	if a.rule.Group == nil {
		r.join(a, lead, rows)
		return
	}
	if a.solutions == nil {
		a.solutions = store.New(len(a.rule.Head))
	}
	a.solutions.Clear()
	r.join(a, lead, rows)
	r.aggregate(a)
}

// join runs a rule over the given rows of its lead.
func (r *run) join(a *activation, lead int, rows []int32) {
	p := r.planFor(a, lead)
	r.current, r.marked, r.pending = a, false, r.pending[:0]
	r.clock++
	steps, began := r.steps, time.Duration(0)
	if r.evaluation.Timed {
		began = time.Since(r.started)
	}
	if lead == noLead {
		p.from(0)
		p.flush()
	} else {
		for rows = p.scan(rows); p.spent > p.due; rows = p.scan(rows) {
			p = r.reconsider(p)
		}
	}
	a.cost.Steps += r.steps - steps
	if r.evaluation.Timed {
		a.cost.Time += time.Since(r.started) - began
	}
}
