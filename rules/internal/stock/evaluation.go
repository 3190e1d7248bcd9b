// Package stock evaluates a checked program with Mangle's own, unmodified engine.
//
// Each stratum that is asked for is translated to clauses that Mangle accepts (translate.go), with the
// premises in a good order (order.go), and Mangle runs them to their fixpoint (run.go). It reads and writes
// a fact store of ours (store.go), which has indexes, answers for the built-ins, and can stop it (limits.go).
// The store also numbers rows (numbered.go), and late rules run between two fixpoints (late.go).
// What depends on subject(Actor) is evaluated for each actor, and again if it is refined (actors.go).
package stock

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Evaluation holds what Mangle has derived from one fact set. It is not safe for concurrent use.
type Evaluation struct {
	Program *program.Program
	Values  *value.Table

	set       *facts.Set
	limits    limits
	parent    *Evaluation    // Has the relations that Program does not change. Or nil.
	tables    []*store.Table // Each is nil until it is complete.
	undefined sync.Map       // The rules for which Undefined holds.
}

// New starts an evaluation. The set must not change from now on.
func New(p *program.Program, set *facts.Set) *Evaluation {
	e := &Evaluation{Program: p, Values: value.NewTable(), set: set, limits: defaultLimits(), tables: make([]*store.Table, len(p.Relations))}
	for _, constant := range set.Constants() {
		e.Values.OfGo(constant) // In order, so that the set's cells are values as they stand.
	}
	return e
}

// Extend starts the evaluation of an extension of e's program, which shares all that is unchanged.
func (e *Evaluation) Extend(p *program.Program) *Evaluation {
	return &Evaluation{Program: p, Values: e.Values, set: e.set, limits: e.limits, parent: e, tables: make([]*store.Table, len(p.Relations))}
}

// Table returns a relation's rows in no particular order, or nil if they have not been computed.
func (e *Evaluation) Table(id int) *store.Table { return e.tables[id] }

// Undefined reports whether a built-in in the rule was ever given values that it does not apply to.
func (e *Evaluation) Undefined(rule *program.Rule) bool {
	_, undefined := e.undefined.Load(rule)
	return undefined
}

// Rows returns a relation's rows in order. Those of a per-actor relation begin with the actor.
func (e *Evaluation) Rows(ctx context.Context, id int) ([][]value.Value, error) {
	if err := e.Compute(ctx, id); err != nil {
		return nil, err
	}
	t := e.tables[id]
	if relation := &e.Program.Relations[id]; relation.Local {
		t = store.New(relation.Width())
		if err := e.runActors(ctx, map[int]*store.Table{id: t}); err != nil {
			return nil, err
		}
	}
	rows := make([][]value.Value, t.Len())
	for i := range rows {
		rows[i] = t.Row(i)
	}
	slices.SortFunc(rows, e.Values.CompareRows)
	return rows, nil
}

// Compute derives the targets and what they read. After an error, what was complete stays so.
func (e *Evaluation) Compute(ctx context.Context, targets ...int) error {
	missing, inherited := e.missing(targets)
	if len(inherited) > 0 {
		if err := e.parent.Compute(ctx, inherited...); err != nil {
			return err
		}
		for _, id := range inherited {
			e.tables[id] = e.parent.tables[id]
		}
	}
	relations := e.Program.Relations
	slices.SortFunc(missing, func(a, b int) int {
		return cmp.Or(relations[a].Phase-relations[b].Phase, relations[a].Stratum-relations[b].Stratum)
	})
	global := e.newRun(ctx, e.Values, e.globalLimit())
	for len(missing) > 0 {
		end := 1
		for end < len(missing) && relations[missing[end]].Phase == relations[missing[0]].Phase {
			end++
		}
		if err := e.computePhase(global, missing[:end]); err != nil {
			return err
		}
		missing = missing[end:]
	}
	return nil
}

// missing lists the global relations that the targets still need, apart from those of the parent.
func (e *Evaluation) missing(targets []int) (own, inherited []int) {
	seen := make([]bool, len(e.tables))
	var visit func(id int)
	visit = func(id int) {
		if seen[id] || e.tables[id] != nil {
			return
		}
		seen[id] = true
		switch relation := &e.Program.Relations[id]; {
		case relation.Local:
		case e.parent != nil && !relation.Changed:
			inherited = append(inherited, id)
			return
		default:
			own = append(own, id)
		}
		if e.Program.Reads(id, visit); id == program.Refined {
			visit(program.WantRefinement)
		}
	}
	for _, id := range targets {
		visit(id)
	}
	return own, inherited
}

// computePhase derives the relations of one phase, with one pass over the actors for all its summaries.
func (e *Evaluation) computePhase(global *run, ids []int) error {
	summaries := map[int]*store.Table{}
	for _, id := range ids {
		if e.Program.Relations[id].Summary {
			summaries[id] = e.newTable(id)
		} else if e.tables[id] == nil {
			if err := e.complete(global, id); err != nil {
				return err
			}
		}
	}
	if err := e.runActors(global.ctx, summaries); err != nil {
		return err
	}
	for _, id := range ids {
		if summaries[id] != nil {
			global.tables[id] = summaries[id]
			if err := e.complete(global, id); err != nil { // A summary may have global rules too.
				return err
			}
		}
	}
	return nil
}

// complete evaluates the stratum of a global relation, and keeps its tables.
func (e *Evaluation) complete(global *run, id int) error {
	stratum := e.Program.Strata[e.Program.Relations[id].Stratum]
	if err := global.solve(stratum); err != nil {
		return err
	}
	for _, member := range stratum {
		e.tables[member] = global.tables[member]
	}
	return nil
}

func (e *Evaluation) newTable(id int) *store.Table {
	relation := &e.Program.Relations[id]
	if relation.Extracted {
		return store.Over(relation.Arity, e.set.Cells(relation.Name))
	}
	return store.New(relation.Arity)
}
