package flow

import (
	"context"
	"sync"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

var (
	readingOps = builtInNames("reading")
	actorKinds = builtInNames("actor_kind")
)

// IsRead reports whether an operation leaves its target as it was.
func IsRead(op string) bool { return readingOps()[op] }

// IsActor reports whether nodes of a kind run when they are called.
func IsActor(kind string) bool { return actorKinds()[kind] }

// builtInNames reads a list of names that the built-in rules fix for every application, so that it
// serves for a graph that was read from a file too. Only a fault in those rules can make it fail.
func builtInNames(relation string) func() map[string]bool {
	return sync.OnceValue(func() map[string]bool {
		program, err := rules.Load()
		if err != nil {
			panic(err)
		}
		rows, err := program.Evaluate(context.Background(), facts.New()).Rows(relation)
		if err != nil {
			panic(err)
		}
		names := map[string]bool{}
		for _, row := range rows {
			names[string(row[0].(facts.Name)[1:])] = true
		}
		return names
	})
}
