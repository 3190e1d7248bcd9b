package stock

import (
	"context"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// maxWorkers bounds memory: each worker may go up to the limits.
const maxWorkers = 4

// summary is the rows that one actor gave to each output.
type summary struct {
	rows   map[int][][]value.Value
	values *value.Table
	size   int // In facts.
}

// runActors adds to each output, a summary or a per-actor relation, its rows for every actor.
func (e *Evaluation) runActors(ctx context.Context, outputs map[int]*store.Table) error {
	ids := slices.Sorted(maps.Keys(outputs))
	strata := e.actorStrata(ids)
	if len(strata) == 0 {
		return nil
	}
	actors := e.tables[program.Analysed]
	summaries := make([]summary, actors.Len())
	var size atomic.Int64
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(min(runtime.GOMAXPROCS(0), maxWorkers))
	for i := range summaries {
		group.Go(func() error {
			r, err := e.analyse(ctx, actors.Cell(i, 0), strata)
			if err != nil {
				return err
			}
			summaries[i] = r.export(ids)
			if limit := e.globalLimit(); size.Add(int64(summaries[i].size)) > int64(limit) {
				return r.stopped(r.largest(ids), fmt.Sprintf("over all functions, it passed the limit of %d derived facts", limit))
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	for _, s := range summaries {
		copier := e.Values.Copier(s.values)
		for _, id := range ids {
			for _, row := range s.rows[id] {
				outputs[id].Insert(copyRow(copier, row))
			}
		}
	}
	return nil
}

// analyse runs an actor until its rules ask for no more refinement, and returns the last run that fitted.
// If neither the first nor a frugal one does, that is an error: what a run has when it is cut short
// depends on the engine.
func (e *Evaluation) analyse(ctx context.Context, actor value.Value, strata [][]int) (fitted *run, err error) {
runs:
	for number := range program.MaxRuns {
		r := e.newActorRun(ctx, actor, fitted)
		if fitted == nil && number > 0 {
			r.tables[program.Refined].Insert([]value.Value{r.values.OfConstant(program.Frugal)})
		}
		if fitted != nil && r.tables[program.Refined].Len() == fitted.tables[program.Refined].Len() {
			break
		}
		for _, stratum := range strata {
			if err := r.solve(stratum); err != nil && fitted != nil && r.overBudget {
				return fitted, nil
			} else if err != nil && number == 0 && r.overBudget {
				continue runs
			} else if err != nil {
				return nil, err
			}
		}
		fitted = r
	}
	return fitted, nil
}

// newActorRun gives a run its subject, and all that was asked to be refined up to the previous run, if any.
func (e *Evaluation) newActorRun(ctx context.Context, actor value.Value, previous *run) *run {
	r := e.newRun(ctx, e.Values.Layer(), e.limits.facts)
	r.actor, r.tables[program.Subject], r.tables[program.Refined] = &actor, store.Over(1, []value.Value{actor}), store.New(1)
	if previous == nil {
		return r
	}
	copier := r.values.Copier(previous.values)
	for _, items := range []*store.Table{previous.tables[program.Refined], previous.tables[program.WantRefinement]} {
		for row := 0; items != nil && row < items.Len(); row++ {
			r.tables[program.Refined].Insert(copyRow(copier, items.Row(row)))
		}
	}
	return r
}

// actorStrata lists, in order, the strata that each actor needs for the outputs.
func (e *Evaluation) actorStrata(outputs []int) (strata [][]int) {
	p := e.Program
	needed, seen := make([]bool, len(p.Strata)), make([]bool, len(p.Relations))
	var visit func(id int)
	visit = func(id int) {
		seen[id], needed[p.Relations[id].Stratum] = true, true
		p.Reads(id, func(read int) {
			if p.Relations[read].Local && !seen[read] {
				visit(read)
			}
		})
	}
	for _, id := range outputs {
		if p.Relations[id].Local || slices.ContainsFunc(p.Relations[id].Rules, p.PerActor) {
			visit(id)
		}
	}
	if seen[program.Refined] {
		visit(program.WantRefinement)
	}
	for number, stratum := range p.Strata {
		if needed[number] {
			strata = append(strata, stratum)
		}
	}
	return strata
}

// export copies the outputs out of an actor's run.
func (r *run) export(outputs []int) (s summary) {
	s.rows, s.values = map[int][][]value.Value{}, r.evaluation.Values.Layer()
	copier := s.values.Copier(r.values)
	for _, id := range outputs {
		for i := 0; r.tables[id] != nil && i < r.tables[id].Len(); i++ {
			row := copyRow(copier, r.tables[id].Row(i))
			if r.evaluation.Program.Relations[id].Local {
				row = slices.Insert(row, 0, *r.actor)
			}
			s.rows[id], s.size = append(s.rows[id], row), s.size+1
		}
	}
	s.size += s.values.Bytes / bytesPerFact
	return s
}

func copyRow(copier *value.Copier, row []value.Value) []value.Value {
	copied := make([]value.Value, len(row))
	for i, v := range row {
		copied[i] = copier.Copy(v)
	}
	return copied
}
