package engine

import (
	"context"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// worker runs actors one after another, keeping its tables, indexes and plans between them.
type worker struct {
	*run
	pass       *pass
	strata     []*stratum
	tables     []*table
	allowances []*table
	retired    []*activation // Only their costs.
	extension  int           // Budget granted to finish an incomplete run.
	isLarge    bool
}

func newWorker(ctx context.Context, p *pass, values *value.Table) *worker {
	w := &worker{run: newRun(ctx, p.evaluation, values), pass: p}
	w.build()
	return w
}

func (w *worker) build() {
	for _, s := range w.strata {
		for _, a := range s.rules {
			w.retired = append(w.retired, &activation{rule: a.rule, cost: a.cost})
		}
	}
	relations := w.evaluation.Program.Relations
	clear(w.columns)
	w.scratch, w.strata, w.tables, w.allowances, w.used = make([]*table, len(relations)), nil, nil, nil, nil
	for _, members := range w.pass.strata {
		first := len(w.tables)
		for _, id := range members {
			w.scratch[id] = w.evaluation.emptyTable(id)
			w.tables = append(w.tables, w.scratch[id])
			if relations[id].Allowance > 0 {
				w.allowances = append(w.allowances, w.scratch[id])
			}
		}
		if s := w.prepare(w.tables[first:]); len(s.rules) > 0 {
			w.strata = append(w.strata, s)
		}
	}
}

// maxRetried is how many times the basic budget an actor may have, and still get a frugal run. One
// with more code than that is seldom costly for the sake of one place, so a second try is wasted.
const maxRetried = 2

// analyse leaves an actor's relations in the worker's tables, as refined as its budget allows.
func (w *worker) analyse(a *actor) error {
	defer func() {
		if w.isLarge {
			w.isLarge = false
			w.pass.large.Unlock()
		}
	}()
	var refined, fitted []ast.Constant
	for run := 1; ; run++ {
		w.reset(a, refined)
		solved, err := w.solveFrom(0)
		switch {
		case err != nil:
			return err
		case solved < len(w.strata) && len(refined) > len(fitted):
			refined, run = fitted, program.MaxRuns // Go back to the last run that did fit.
			continue
		case solved < len(w.strata) && run == 1 && w.budget <= maxRetried*w.evaluation.Limits.ActorFacts:
			refined = []ast.Constant{program.Frugal}
			fitted = refined
			continue
		case solved < len(w.strata):
			a.incomplete = true
			return w.salvage(solved + 1)
		}
		fitted, refined = refined, w.withRequests(refined)
		if run >= program.MaxRuns || len(refined) == len(fitted) {
			return nil
		}
	}
}

// withRequests adds the rows of want_refinement. They are constants, since values do not outlast a run.
func (w *worker) withRequests(refined []ast.Constant) []ast.Constant {
	requests := w.scratch[program.WantRefinement]
	for row := 0; requests != nil && row < requests.Len(); row++ {
		if w.scratch[program.Refined].Find(requests.Row(row)) < 0 {
			refined = append(refined, w.values.Constant(requests.Cell(row, 0)))
		}
	}
	return refined
}

// solveFrom returns the number of the first stratum that it could not finish.
func (w *worker) solveFrom(next int) (int, error) {
	_, err := attempt(func() {
		for ; next < len(w.strata); next++ {
			w.solve(w.strata[next])
		}
	})
	return next, err
}

// salvage carries what an incomplete run has through the later strata, or none of it would reach a
// summary. Each time that it is cut short again, it gets half as much.
func (w *worker) salvage(next int) (err error) {
	for w.extension = w.budget / 2; err == nil && next < len(w.strata); w.extension /= 2 {
		w.resetMeter(func() int { return max(w.extension, pollSteps) })
		next, err = w.solveFrom(next)
		next++
	}
	return err
}

func (w *worker) reset(a *actor, refined []ast.Constant) {
	if len(refined) == 0 && w.facts > w.evaluation.Limits.ActorFacts || w.extension > 0 {
		w.extension = 0
		w.build() // To let go of that much memory, unless the same actor is about to need it again.
	}
	for _, t := range w.tables {
		t.clear()
	}
	if w.values != w.evaluation.Values { // A replay for proofs keeps its values.
		w.values.Truncate(0)
	}
	w.forgetReviews()
	w.attempt, w.clock = w.attempt+1, 0
	w.resetMeter(w.actorBudget)
	w.scratch[program.Subject].Insert([]value.Value{a.id})
	for _, item := range refined {
		w.scratch[program.Refined].Insert([]value.Value{w.values.OfConstant(item)})
	}
}

func (w *worker) actorBudget() int {
	limits := w.evaluation.Limits
	budget := limits.ActorFacts
	for _, t := range w.allowances {
		budget += t.Len() * w.evaluation.Program.Relations[t.relation].Allowance
	}
	if w.facts > limits.ActorFacts && w.facts <= budget && !w.isLarge {
		w.pass.large.Lock()
		w.isLarge = true
	}
	return min(budget, limits.MaxActorFacts)
}
