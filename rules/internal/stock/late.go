package stock

import (
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
)

// lateRule is left out of its stratum's clauses. It runs as a program of its own between two of Mangle's
// fixpoints, when the tables that it negates or aggregates stand still.
type lateRule struct {
	*program.Rule
	head *target
	seen int // How many rows of its first premise have been joined.
}

// runLate runs the first rule whose first premise has new rows, and reports whether there is one.
func (r *run) runLate(rules []lateRule) bool {
	for i := range rules {
		late := &rules[i]
		first, _ := r.table(late.Atoms[0].Relation)
		if late.seen == first.Len() {
			continue
		}
		r.rule = late.Rule
		solutions := r.solveFrom(late.Rule, late.seen)
		if late.seen = first.Len(); late.Group != nil {
			r.reduceAll(late.Rule, solutions)
			return true
		}
		for row := range solutions.Len() {
			r.insert(late.head.relation, late.head.Table, solutions.Row(row))
		}
		return true
	}
	return false
}

// solveFrom has Mangle join the rows of a rule's first premise, from start on, with all of the others.
func (r *run) solveFrom(rule *program.Rule, start int) *store.Table {
	t, solutions, given := r.newTranslation(), store.New(len(rule.Head)), r.given(rule)
	c := t.newClause(rule, given, &rule.Atoms[0], t.target("solutions", -1, solutions))
	t.clauses, c.source.settled = []*clause{t.write(c, t.order(rule, given, c.lead, false))}, start
	t.evaluate()
	return solutions
}
