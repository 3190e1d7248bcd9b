package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/coverage"
	"github.com/svcgraph/svcgraph/rules/internal/engine"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/stock"
)

// Result is what a program derives from a set of facts. Each relation is derived when it is first
// needed, and kept. It is safe for concurrent use.
//
// A value in a row is a string, a facts.Name, an int, a float64, a list ([]any), a pair ([2]any) or
// a struct (map[facts.Name]any). Mangle's other constants are given as a fmt.Stringer.
type Result struct {
	ctx        context.Context
	mutex      sync.Mutex
	evaluation *evaluation
	prover     *engine.Prover[*Proof]
	described  map[*program.Rule]*Rule
}

// Evaluate applies the program to a set, which must not change from then on. The work is done by the
// Result's methods; those without a context of their own stop when ctx is done.
func (p *Program) Evaluate(ctx context.Context, set *facts.Set) *Result {
	r := &Result{ctx: ctx, evaluation: byNative(engine.New(p.checked, set)), described: map[*program.Rule]*Rule{}}
	r.prover = engine.NewProver(r.proof)
	if record := coverage.From(ctx); record != nil {
		recordCoverage(r.evaluation.native, record)
	}
	return r
}

// EvaluateWithMangle is Evaluate by Mangle's own engine, which is much slower. The Result has no
// proofs and no costs: Prove and Why return an error. Where Evaluate would leave a function's analysis
// incomplete, reading a relation returns an error instead.
func (p *Program) EvaluateWithMangle(ctx context.Context, set *facts.Set) *Result {
	return &Result{ctx: ctx, evaluation: byMangle(stock.New(p.checked, set))}
}

// Compute derives relations ahead of reading them. Naming them together is faster than reading one
// after another, because each function's code is then analysed once for all of them.
func (r *Result) Compute(relations ...string) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	_, err := r.compute(relations...)
	return err
}

func (r *Result) compute(relations ...string) ([]int, error) {
	e := r.evaluation
	ids := make([]int, len(relations))
	for i, name := range relations {
		var ok bool
		if ids[i], ok = e.Program.Lookup(name); !ok {
			return nil, fmt.Errorf("there is no relation %s", name)
		}
	}
	if err := e.Compute(r.ctx, ids...); err != nil {
		return nil, err
	}
	return ids, checkNodeIDs(e, e.Program.Mentions, true)
}

// Rows returns a relation's facts, sorted. Only those that Program.Relations lists are stable.
func (r *Result) Rows(relation string) ([][]any, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	ids, err := r.compute(relation)
	if err != nil {
		return nil, err
	}
	return rows(r.ctx, r.evaluation, ids[0])
}

func rows(ctx context.Context, e *evaluation, id int) ([][]any, error) {
	interned, err := e.Rows(ctx, id)
	if err != nil {
		return nil, err
	}
	rows, decoder := make([][]any, len(interned)), e.Values.Decoder()
	for i, row := range interned {
		rows[i] = decoder.Row(row)
	}
	return rows, nil
}

// Rule is a rule, or a fact in a rule file, and where it is written.
type Rule struct {
	Relation string
	File     string
	Line     int
	Text     string
	// BuiltIn is whether it is one of ours. Its File is then a path in our repository.
	BuiltIn bool
}

func (r *Result) describe(rule *program.Rule) *Rule {
	if r.described[rule] == nil {
		at := rule.Clause.At
		r.described[rule] = &Rule{rule.Clause.Head.Predicate.Symbol, at.File.Name, at.Line(), rule.Clause.Text(), !rule.User}
	}
	return r.described[rule]
}

// Cost is the work that a rule has done.
type Cost struct {
	Rule
	// Facts is how many it derived, and Steps how many partial matches its joins tried.
	Facts, Steps int
	// Time is summed over all cores. It is zero without TimeRules.
	Time time.Duration
}

// TimeRules makes Costs include the time of all work from now on, which slows it a little.
func (r *Result) TimeRules() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.evaluation.native != nil {
		r.evaluation.native.Timed = true
	}
}

// Costs returns the work of each rule that has run, costliest first.
func (r *Result) Costs() []Cost {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.evaluation.native == nil {
		return nil
	}
	var costs []Cost
	for rule, cost := range r.evaluation.native.Costs {
		if cost.Steps > 0 {
			costs = append(costs, Cost{*r.describe(rule), cost.Facts, cost.Steps, cost.Time})
		}
	}
	slices.SortFunc(costs, func(a, b Cost) int {
		return cmp.Or(cmp.Compare(b.Time, a.Time), b.Steps-a.Steps, cmp.Compare(a.File, b.File), a.Line-b.Line)
	})
	return costs
}
