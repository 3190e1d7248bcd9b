// Package engine runs a program to its fixpoint, one relation at a time and only on demand.
//
// Strata are evaluated bottom-up and semi-naively (fixpoint.go): each join is led by the new rows that
// pass its gate (gate.go), and the rest of its order is chosen from the sizes of the relations
// (plan.go). Relations that depend on subject(Actor) are derived for one actor at a time, in
// parallel, in stores that are then reused (actors.go). Tables remember which rule added each range
// of rows and when, which is all that it takes to rebuild a proof later (proof.go).
package engine

import (
	"context"
	"slices"
	"time"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Evaluation holds what has been derived from one fact set. It is not safe for concurrent use.
type Evaluation struct {
	Program *program.Program
	Values  *value.Table
	Limits  Limits
	// Timed makes Costs include time, at the price of reading the clock around each join.
	Timed bool
	Costs map[*program.Rule]Cost
	// OnFired, if set, is told of each rule whose body was satisfied, even if its head was known.
	OnFired func(*program.Rule)

	set       *facts.Set
	extracted int         // How many facts have been taken from the set.
	parent    *Evaluation // Has the relations that Program does not change. Or nil.
	tables    []*table    // Each is nil until it is complete.
	shortfall *table      // The rows of incomplete, which every pass may add to.
}

// Cost is the work that a rule did.
type Cost struct {
	Facts, Steps int
	Time         time.Duration
	// Undefined is whether a built-in was ever given values that it does not apply to.
	Undefined bool
	fired     bool
}

// New starts an evaluation. The set must not change from now on.
func New(p *program.Program, set *facts.Set) *Evaluation {
	e := &Evaluation{Values: value.NewTable(), Limits: defaultLimits(), set: set}
	for _, constant := range set.Constants() {
		e.Values.OfGo(constant) // In order, so that the set's cells are values as they stand.
	}
	e.start(p)
	return e
}

// Extend starts the evaluation of an extension of e's program, which shares all that is unchanged.
func (e *Evaluation) Extend(p *program.Program) *Evaluation {
	child := &Evaluation{Values: e.Values, Limits: e.Limits, OnFired: e.OnFired, set: e.set, parent: e}
	child.start(p)
	return child
}

func (e *Evaluation) start(p *program.Program) {
	e.Program, e.tables, e.Costs = p, make([]*table, len(p.Relations)), map[*program.Rule]Cost{}
	e.shortfall = e.newTable(program.Incomplete)
}

func (e *Evaluation) newTable(id int) *table {
	relation := &e.Program.Relations[id]
	if !relation.Extracted {
		return e.emptyTable(id)
	}
	rows := store.Over(relation.Arity, e.set.Cells(relation.Name))
	e.extracted += rows.Len()
	return &table{Table: rows, relation: id, owner: e}
}

// Rows returns a relation's rows in order. Those of a per-actor relation begin with the actor.
func (e *Evaluation) Rows(ctx context.Context, id int) ([][]value.Value, error) {
	t, err := e.materialise(ctx, id)
	if err != nil {
		return nil, err
	}
	rows := make([][]value.Value, t.Len())
	for i := range rows {
		rows[i] = t.Row(i)
	}
	slices.SortFunc(rows, e.Values.CompareRows)
	return rows, nil
}

// materialise computes a relation. A per-actor one is gathered anew each time.
func (e *Evaluation) materialise(ctx context.Context, id int) (*table, error) {
	if err := e.Compute(ctx, id); err != nil || !e.Program.Relations[id].Local {
		return e.tables[id], err
	}
	tables, err := e.runActors(ctx, []int{id})
	if err != nil {
		return nil, err
	}
	return tables[0], nil
}

// Table returns a relation's rows in no particular order, or nil if they have not been computed.
func (e *Evaluation) Table(id int) *store.Table {
	if e.tables[id] == nil {
		return nil
	}
	return e.tables[id].Table
}

// Compute derives the targets and what they read. After an error, what was complete stays so.
func (e *Evaluation) Compute(ctx context.Context, targets ...int) error {
	for {
		missing, inherited := e.missing(targets)
		if len(inherited) > 0 {
			if err := e.parent.Compute(ctx, inherited...); err != nil {
				return err
			}
			for _, id := range inherited {
				e.tables[id] = e.parent.tables[id]
			}
			e.extracted = max(e.extracted, e.parent.extracted)
			continue
		}
		if len(missing) == 0 {
			return nil
		}
		if err := e.computePhase(ctx, missing); err != nil {
			return err
		}
	}
}

// missing lists the global relations that the targets still need, apart from those of the parent.
func (e *Evaluation) missing(targets []int) (own, inherited []int) {
	relations := e.Program.Relations
	seen := make([]bool, len(relations))
	var visit func(id int)
	visit = func(id int) {
		if seen[id] || e.tables[id] != nil {
			return
		}
		seen[id] = true
		switch {
		case relations[id].Local:
		case e.parent != nil && !relations[id].Changed:
			inherited = append(inherited, id)
			return
		default:
			own = append(own, id)
		}
		if e.Program.Reads(id, visit); id == program.Refined {
			visit(program.WantRefinement) // Its rows in one run are those of refined in the next.
		}
	}
	for _, id := range targets {
		visit(id)
	}
	// Whether an actor fits its budget means nothing until something is asked of it.
	isSummary := func(id int) bool { return relations[id].Summary && id != program.Incomplete }
	if slices.Contains(own, program.Incomplete) && !slices.ContainsFunc(own, isSummary) {
		for id := range relations {
			if isSummary(id) {
				visit(id)
			}
		}
	}
	return own, inherited
}

// computePhase derives the missing relations that need no more per-actor passes, then runs one.
func (e *Evaluation) computePhase(ctx context.Context, missing []int) error {
	relations := e.Program.Relations
	slices.SortFunc(missing, func(a, b int) int { return relations[a].Stratum - relations[b].Stratum })
	phase := relations[slices.MinFunc(missing, func(a, b int) int { return relations[a].Phase - relations[b].Phase })].Phase
	global := newRun(ctx, e, e.Values)
	var summaries []int
	for _, id := range missing {
		switch relation := &relations[id]; {
		case relation.Phase > phase, e.tables[id] != nil:
		case relation.Summary:
			summaries = append(summaries, id)
		default:
			var tables []*table
			for _, member := range e.Program.Strata[relation.Stratum] {
				tables = append(tables, e.newTable(member))
			}
			if err := global.complete(tables); err != nil {
				return err
			}
		}
	}
	if len(summaries) == 0 {
		return nil
	}
	return e.summarise(global, slices.DeleteFunc(summaries, func(id int) bool { return id == program.Incomplete }))
}

func (e *Evaluation) summarise(global *run, summaries []int) error {
	tables, err := e.runActors(global.ctx, summaries)
	if err != nil {
		return err
	}
	if e.parent == nil {
		e.recordShortfall(tables)
	}
	for _, t := range tables {
		if err := global.complete([]*table{t}); err != nil { // A summary may have global rules too.
			return err
		}
	}
	return nil
}

// recordShortfall publishes which actors did not fit. If a later pass adds to that, whatever was
// derived from it is derived again.
func (e *Evaluation) recordShortfall(summaries []*table) {
	before := e.shortfall.Len()
	if len(summaries) > 0 {
		for _, actor := range summaries[0].pass.actors {
			if actor.incomplete {
				e.shortfall.Insert([]value.Value{actor.id})
			}
		}
	}
	if e.tables[program.Incomplete] = e.shortfall; e.shortfall.Len() == before {
		return
	}
	for _, stratum := range e.Program.Strata {
		stale := false
		for _, id := range stratum {
			e.Program.Reads(id, func(read int) { stale = stale || read == program.Incomplete || e.tables[read] == nil })
		}
		for _, id := range stratum {
			if stale && !e.Program.Relations[id].Summary {
				e.tables[id] = nil
			}
		}
	}
}

func (e *Evaluation) addCosts(rules []*activation) {
	for _, a := range rules {
		if a.cost.fired && e.OnFired != nil {
			e.OnFired(a.rule)
		}
		if len(a.rule.Atoms)+len(a.rule.Calls) > 0 {
			sum := e.Costs[a.rule]
			e.Costs[a.rule] = Cost{
				Facts: sum.Facts + a.cost.Facts, Steps: sum.Steps + a.cost.Steps, Time: sum.Time + a.cost.Time,
				Undefined: sum.Undefined || a.cost.Undefined,
			}
		}
	}
}
