package engine

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// maxWorkers bounds memory: each worker may hold an actor's whole budget.
const maxWorkers = 4

// pass derives some relations for every actor. Nothing global changes while it runs.
type pass struct {
	evaluation *Evaluation
	outputs    []int
	strata     [][]int
	actors     []actor
	large      sync.Mutex // Held by the one worker that may go beyond the basic budget.
}

// actor is one function or machine, and what came of its run.
type actor struct {
	id         value.Value
	incomplete bool

	counts []int         // How many rows it gave to each output.
	cells  []value.Value // Those rows, end to end.
	values *value.Table
}

// runActors returns the union over all actors of each output, a summary or a per-actor relation.
func (e *Evaluation) runActors(ctx context.Context, outputs []int) ([]*table, error) {
	if len(outputs) == 0 {
		return nil, nil
	}
	p := e.newPass(outputs)
	workers := make([]*worker, min(runtime.GOMAXPROCS(0), maxWorkers, len(p.actors)))
	var next, exported atomic.Int64
	group, ctx := errgroup.WithContext(ctx)
	for i := range workers {
		group.Go(func() error {
			w, exports := newWorker(ctx, p, e.Values.Layer()), e.Values.Layer()
			workers[i] = w
			for n := next.Add(1) - 1; n < int64(len(p.actors)); n = next.Add(1) - 1 {
				bytes := exports.Bytes
				if err := w.analyse(&p.actors[n]); err != nil {
					return err
				}
				size := w.export(&p.actors[n], exports) + (exports.Bytes-bytes)/bytesPerFact
				if exported.Add(int64(size)) > int64(e.globalBudget()) {
					return w.tooMany()
				}
			}
			return nil
		})
	}
	err := group.Wait()
	for _, w := range workers {
		e.addCosts(w.retired)
		for _, s := range w.strata {
			e.addCosts(s.rules)
		}
	}
	if err != nil {
		return nil, err
	}
	return p.merge(), nil
}

func (e *Evaluation) newPass(outputs []int) *pass {
	p, relations := &pass{evaluation: e, outputs: outputs}, e.Program.Relations
	e.Values.OfWord(value.CompoundType) // Gates hold it, so it must outlast each actor.
	needed := make([]bool, len(e.Program.Strata))
	var visit func(id int)
	visit = func(id int) {
		needed[relations[id].Stratum] = true
		for _, member := range e.Program.Strata[relations[id].Stratum] {
			e.internConstants(member)
			e.Program.Reads(member, func(read int) {
				if relations[read].Local && !needed[relations[read].Stratum] {
					visit(read)
				}
			})
		}
	}
	for _, id := range outputs {
		visit(id)
	}
	if needed[relations[program.Refined].Stratum] {
		visit(program.WantRefinement)
	}
	visit(program.Subject)
	visit(program.Refined)
	for number, stratum := range e.Program.Strata {
		if needed[number] {
			p.strata = append(p.strata, stratum)
		}
	}
	if analysed := e.tables[program.Analysed]; analysed != nil { // Nil if no output is per-actor.
		for row := range analysed.Len() {
			p.actors = append(p.actors, actor{id: analysed.Cell(row, 0)})
		}
	}
	slices.SortFunc(p.actors, func(a, b actor) int { return e.Values.Compare(a.id, b.id) })
	return p
}

// internConstants makes the constants of a relation's rules global, so that they outlast each actor.
func (e *Evaluation) internConstants(id int) {
	for _, rule := range e.Program.Relations[id].Rules {
		for _, register := range rule.Registers {
			if register.Constant != nil {
				e.Values.OfConstant(*register.Constant)
			}
		}
	}
}

// export copies the outputs out of the worker's store, and returns the number of rows.
func (w *worker) export(a *actor, exports *value.Table) (rows int) {
	a.values, a.counts = exports, make([]int, len(w.pass.outputs))
	copier := exports.Copier(w.values)
	for i, id := range w.pass.outputs {
		t := w.scratch[id]
		a.counts[i], rows = t.Len(), rows+t.Len()
		for row := range t.Len() {
			for _, v := range t.Row(row) {
				a.cells = append(a.cells, copier.Copy(v))
			}
		}
	}
	return rows
}

// tooMany blames the rule that gave most to the outputs.
func (w *worker) tooMany() error {
	var culprit *activation
	for _, s := range w.strata {
		for _, a := range s.rules {
			if slices.Contains(w.pass.outputs, a.rule.Relation) && (culprit == nil || a.cost.Facts > culprit.cost.Facts) {
				culprit = a
			}
		}
	}
	return culprit.rule.Clause.At.Errorf("the rule for %s was stopped because, over all functions, it passed the limit of %d derived facts",
		w.evaluation.Program.Relations[culprit.rule.Relation].Name, w.evaluation.globalBudget())
}

// merge takes the actors in order, so the result does not depend on which worker ran which.
func (p *pass) merge() []*table {
	e := p.evaluation
	tables := make([]*table, len(p.outputs))
	for i, id := range p.outputs {
		tables[i] = e.newTable(id)
		if e.Program.Relations[id].Local {
			tables[i].Table = store.New(e.Program.Relations[id].Width())
		}
		tables[i].pass = p
	}
	var row []value.Value
	copiers := map[*value.Table]*value.Copier{} // One for each worker.
	for number := range p.actors {
		a := &p.actors[number]
		if copiers[a.values] == nil {
			copiers[a.values] = e.Values.Copier(a.values)
		}
		copier := copiers[a.values]
		for i, t := range tables {
			if a.counts[i] > 0 {
				t.mark(fromActor, t.Len(), number)
			}
			for range a.counts[i] {
				if row = row[:0]; e.Program.Relations[t.relation].Local {
					row = append(row, a.id)
				}
				for ; len(row) < t.Width(); a.cells = a.cells[1:] {
					row = append(row, copier.Copy(a.cells[0]))
				}
				t.Insert(row)
			}
		}
		a.counts, a.cells, a.values = nil, nil, nil
	}
	return tables
}
