package query

import (
	"iter"
	"reflect"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/rules"
)

// is reports whether a proof is of a fact of one of the relations with these signatures.
func is(p *rules.Proof, signatures ...string) bool {
	return !p.Negated && slices.ContainsFunc(signatures, func(signature string) bool {
		return strings.HasPrefix(signature, p.Relation) && strings.HasPrefix(signature[len(p.Relation):], "(")
	})
}

// isDemand reports whether a fact only asks for others to be derived, and so is no reason for them.
func isDemand(p *rules.Proof) bool { return strings.HasPrefix(p.Relation, "want_") }

// direct gives the first of a proof's own premises that is of this relation, or nil.
func direct(p *rules.Proof, signature string) *rules.Proof {
	for _, premise := range p.Premises {
		if is(premise, signature) {
			return premise
		}
	}
	return nil
}

// find gives the nearest fact in a proof that is of one of these relations, or nil.
func find(p *rules.Proof, signatures ...string) *rules.Proof {
	for fact := range nearestFirst(p) {
		if is(fact, signatures...) {
			return fact
		}
	}
	return nil
}

// nearestFirst visits each fact of a proof once, but for demands and what they rest on.
func nearestFirst(p *rules.Proof) iter.Seq[*rules.Proof] {
	return func(yield func(*rules.Proof) bool) {
		seen := map[*rules.Proof]bool{p: true}
		for queue := []*rules.Proof{p}; len(queue) > 0 && yield(queue[0]); queue = queue[1:] {
			for _, premise := range queue[0].Premises {
				if !seen[premise] && !isDemand(premise) {
					seen[premise], queue = true, append(queue, premise)
				}
			}
		}
	}
}

func lastArgument(p *rules.Proof) any {
	if len(p.Args) == 0 {
		return nil
	}
	return p.Args[len(p.Args)-1]
}

func same(a, b any) bool { return reflect.DeepEqual(a, b) }
