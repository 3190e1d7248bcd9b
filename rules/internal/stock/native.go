package stock

import (
	"fmt"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// This file has all that stands in for the native engine's budgets and caps. Mangle either finishes at
// full precision or is stopped, so the relations that report a shortfall, which have no rules, stay empty.

// actorFacts is the least budget that the native engine gives an actor.
const actorFacts = 700_000

// startActor gives a run the facts that the native engine gives an actor's first attempt.
func (r *run) startActor(actor value.Value) {
	r.actor = &actor
	for id, given := range map[int]value.Value{program.Subject: actor, program.Sensitivity: r.values.OfText(value.Name, "/full")} {
		r.tables[id] = store.Over(1, []value.Value{given})
	}
}

// checkCap stops at a new row that the native engine would have left out. Which rows fit under a cap
// depends on the order of their arrival, so no other engine can be sure to keep the same ones.
func (r *run) checkCap(id int, row []value.Value) {
	relation := &r.evaluation.Program.Relations[id]
	if relation.AtMost == 0 || r.actor == nil {
		return
	}
	if r.tables[id].Count([]int{0}, row[:1]) > relation.AtMost {
		panic(stop{relation.Decl.At.Errorf("%s%s has more than %d rows for one value; only the native engine can apply that cap",
			r.within(), relation.Name, relation.AtMost)})
	}
}

// within names the actor, if any, at the start of a message.
func (r *run) within() string {
	if r.actor == nil {
		return ""
	}
	return fmt.Sprintf("in %v, ", r.values.Decoder().Go(*r.actor))
}
