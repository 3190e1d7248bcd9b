package engine

import (
	"context"
	"fmt"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Limits bound an evaluation. They count work and not time, so the outcome is the same everywhere.
// A fact costs up to 150 bytes with its indexes and garbage, which keeps the defaults under 2 GB.
type Limits struct {
	// Facts is how many the global rules may derive between two per-actor passes, and how many one
	// pass may yield. Each extracted fact that is read allows factsPerExtracted more.
	Facts int
	// ActorFacts is one attempt's budget. Rows of allowance relations raise it, up to MaxActorFacts.
	ActorFacts, MaxActorFacts int
}

func defaultLimits() Limits {
	return Limits{Facts: 3_000_000, ActorFacts: 700_000, MaxActorFacts: 6_000_000}
}

const (
	factsPerExtracted = 2
	stepsPerFact      = 30 // For each fact of a budget, how many rows joins may look at,
	bytesPerFact      = 50 // and how many bytes of new strings, lists and structs they may make.
	columnsPerFact    = 8  // A wider row counts as several facts.
	pollSteps         = 4096
)

// exceeded is what a run panics with, out of its joins, when it has used up its budget.
type exceeded string

// cancelled is what a run panics with when its context is done.
type cancelled struct{ error }

// meter counts a run's work against its budget.
type meter struct {
	ctx          context.Context
	facts, steps int
	nextPoll     int
	budget       int
	raise        func() int // Returns the budget as it stands now.
	firstByte    int
}

func (r *run) resetMeter(raise func() int) {
	r.meter = meter{ctx: r.ctx, raise: raise, firstByte: r.values.Bytes}
	r.values.Walked = 0
}

func (r *run) step() {
	if r.steps++; r.steps >= r.nextPoll {
		r.poll()
	}
}

func (r *run) poll() {
	r.nextPoll, r.budget = r.steps+pollSteps, r.raise()
	if r.ctx.Err() != nil {
		panic(cancelled{context.Cause(r.ctx)})
	}
	switch {
	case r.facts > r.budget:
		panic(exceeded(fmt.Sprintf("%d derived facts", r.budget)))
	case r.steps > stepsPerFact*r.budget:
		panic(exceeded(fmt.Sprintf("%d join steps", stepsPerFact*r.budget)))
	case r.values.Bytes-r.firstByte > bytesPerFact*r.budget+value.MaxStringBytes:
		panic(exceeded(fmt.Sprintf("%d MB of new strings and lists", bytesPerFact*r.budget/1e6)))
	}
}

// attempt runs work, and says which limit stopped it, if any, or why it was cancelled.
func attempt(work func()) (limit string, err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case exceeded:
			limit = "it passed the limit of " + string(reason)
		case value.LimitError:
			limit = string(reason)
		case cancelled:
			err = reason.error
		default:
			panic(reason)
		}
	}()
	work()
	return "", nil
}

func (e *Evaluation) globalBudget() int { return e.Limits.Facts + factsPerExtracted*e.extracted }
