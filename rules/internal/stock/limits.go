package stock

import (
	"context"
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

type limits struct {
	// facts is how many one actor may derive. Rows of allowance relations raise that, up to maxFacts.
	// The global rules get factsPerExtracted more for each extracted fact.
	facts, maxFacts int
	// matches bounds the partial solutions of one rule, which Mangle holds all at once, at a kilobyte each.
	matches int
}

// defaultLimits gives an actor the budget that the native engine gives it.
func defaultLimits() limits { return limits{facts: 700_000, maxFacts: 6_000_000, matches: 400_000} }

const (
	factsPerExtracted = 2
	stepsPerFact      = 30  // For each fact of a limit, how many lookups and rows joins may take,
	bytesPerFact      = 50  // and how many bytes of new strings, lists and structs they may make.
	bytesPerStep      = 256 // Mangle compares facts part by part, so a large one costs more.
	pollSteps         = 1024
)

func (e *Evaluation) globalLimit() int { return e.limits.facts + factsPerExtracted*e.set.Len() }

// roundLimit is lower for wide rules. Mangle keeps a map for each column of a new fact, and an entry for
// each variable of a match.
func (t *translation) roundLimit() int {
	const usualWidth, registersPerColumn = 6, 4
	width := usualWidth
	for _, c := range t.clauses {
		width = max(width, len(c.Head.Args), len(c.rule.Registers)/registersPerColumn)
	}
	return t.evaluation.limits.matches * usualWidth / width
}

// stop is what the store panics with to end Mangle's evaluation, which takes no context and ignores
// the errors of a store.
type stop struct{ error }

// meter counts a run's work against its limit.
type meter struct {
	limit        int
	facts, steps int
	nextPoll     int
	firstByte    int
	rule         *program.Rule // The one that last read from the store.
	overBudget   bool          // It was stopped at a limit that the native engine has too.
}

// allow raises an actor's limit for a new row of a relation.
func (r *run) allow(id int) {
	if allowance := r.evaluation.Program.Relations[id].Allowance; allowance > 0 && r.actor != nil {
		r.limit += min(allowance, r.evaluation.limits.maxFacts-r.limit)
	}
}

func (r *run) step() {
	if r.steps++; r.steps < r.nextPoll {
		return
	}
	r.nextPoll = r.steps + pollSteps
	r.checkContext()
	if r.steps > stepsPerFact*r.limit {
		r.exceeded(r.rule, "%d join steps", stepsPerFact*r.limit)
	}
}

func (r *run) checkContext() {
	if r.ctx.Err() != nil {
		panic(stop{context.Cause(r.ctx)})
	}
}

func (r *run) checkBytes() {
	if r.values.Bytes-r.firstByte > bytesPerFact*r.limit+value.MaxStringBytes {
		r.exceeded(r.rule, "%d MB of new strings and lists", bytesPerFact*r.limit/1e6)
	}
}

func (r *run) exceeded(rule *program.Rule, limit string, count int) {
	r.overBudget = true
	panic(stop{r.stopped(rule, "it passed the limit of "+fmt.Sprintf(limit, count))})
}

func (r *run) stopped(rule *program.Rule, reason string) error {
	within := ""
	if r.actor != nil {
		within = fmt.Sprintf("in %v, ", r.values.Decoder().Go(*r.actor))
	}
	return rule.Clause.At.Errorf("%sMangle's engine was stopped at the rule for %s because %s",
		within, r.evaluation.Program.Relations[rule.Relation].Name, reason)
}

// largest blames the last rule of the relation with the most rows, since Mangle does not say which rule
// derived a fact. A user's rules come last.
func (r *run) largest(ids []int) *program.Rule {
	size := func(id int) int {
		if r.tables[id] == nil || len(r.evaluation.Program.Relations[id].Rules) == 0 {
			return -1
		}
		return r.tables[id].Len()
	}
	rules := r.evaluation.Program.Relations[slices.MaxFunc(ids, func(a, b int) int { return size(a) - size(b) })].Rules
	return rules[len(rules)-1]
}

// attempt runs work, and returns the reason if it was stopped.
func (r *run) attempt(work func()) (err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case stop:
			err = reason.error
		case value.LimitError:
			r.overBudget, err = true, r.stopped(r.rule, string(reason))
		default:
			panic(reason)
		}
	}()
	work()
	return nil
}
