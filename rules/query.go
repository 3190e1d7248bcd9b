package rules

import (
	"context"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// An answer is held whole, in several forms, to be sorted and aligned.
const (
	maxAnswerBytes = 128 << 20
	cellBytes      = 32
)

// Answer is the distinct values of a goal's variables, sorted. A goal without variables has one
// empty row if it holds, and none if it does not.
type Answer struct {
	Variables []string
	Rows      [][]any
	// Hints are likely reasons why there are no rows, such as a misspelt constant.
	Hints []string
}

// Query answers a goal: conditions separated by commas, as in a rule's body, after any helper rules.
// If the text ends in a rule instead, the answer is that rule's relation. Further sources hold more
// helper rules. None of them outlasts the call.
func (r *Result) Query(ctx context.Context, goal Source, helpers ...Source) (*Answer, error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	query, e, err := r.ask(ctx, goal, helpers)
	if err != nil {
		return nil, err
	}
	answer := &Answer{Variables: query.Variables}
	if query.Relations[query.Answer].Local {
		answer.Variables = slices.Insert(answer.Variables, 0, "Subject")
	}
	if t := e.Table(query.Answer); t != nil && writtenSize(e, t) > maxAnswerBytes {
		return nil, query.Relations[query.Answer].Rules[0].Clause.At.Errorf(
			"the answer has %d rows, and is past the limit of %d MB; narrow it with more conditions", t.Len(), maxAnswerBytes>>20)
	}
	if answer.Rows, err = rows(ctx, e, query.Answer); err != nil {
		return nil, err
	}
	if len(answer.Rows) == 0 {
		answer.Hints = hints(e)
	}
	return answer, nil
}

func writtenSize(e *evaluation, t *store.Table) (bytes int) {
	for row := range t.Len() {
		for _, v := range t.Row(row) {
			bytes += cellBytes + e.Values.Size(v)
		}
	}
	return bytes
}

// Check finds the mistakes in a query that show without any facts, to spare an analysis.
func (p *Program) Check(goal Source, helpers ...Source) error {
	_, err := compileQuery(p.checked, goal, helpers)
	return err
}

func compileQuery(p *program.Program, goal Source, helpers []Source) (*program.Query, error) {
	units, err := parse(helpers)
	if err != nil {
		return nil, err
	}
	unit, err := syntax.ParseQuery(goal.file())
	if err != nil {
		return nil, err
	}
	return p.Ask(unit, units...)
}

func (r *Result) ask(ctx context.Context, goal Source, helpers []Source) (*program.Query, *evaluation, error) {
	query, err := compileQuery(r.evaluation.Program, goal, helpers)
	if err != nil {
		return nil, nil, err
	}
	e, targets := r.evaluation.extend(query.Program), []int{query.Answer}
	if node, ok := query.Lookup("node"); ok && slices.ContainsFunc(query.Mentions, mayBeNodeID(query.Program)) {
		targets = append(targets, node)
	}
	if err := e.Compute(ctx, targets...); err != nil {
		return nil, nil, err
	}
	if err := checkNodeIDs(r.evaluation, r.evaluation.Program.Mentions, true); err != nil {
		return nil, nil, err
	}
	return query, e, checkNodeIDs(e, query.Mentions, false)
}
