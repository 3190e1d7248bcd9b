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
	r.tables[program.Subject] = store.Over(1, []value.Value{actor})
}

// within names the actor, if any, at the start of a message.
func (r *run) within() string {
	if r.actor == nil {
		return ""
	}
	return fmt.Sprintf("in %v, ", r.values.Decoder().Go(*r.actor))
}
