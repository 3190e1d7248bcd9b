// Package coverage lets tests learn which built-in rules their cases fire.
package coverage

import (
	"cmp"
	"context"
	"slices"
	"sync"
)

// Rule is a built-in rule that has a body.
type Rule struct {
	File string
	Line int
	Head string
}

// Record holds whether each rule's body has ever been satisfied. It is safe for concurrent use.
type Record struct {
	mutex sync.Mutex
	fired map[Rule]bool
}

type key struct{}

// With returns a context whose evaluations write to the record.
func With(ctx context.Context, record *Record) context.Context {
	return context.WithValue(ctx, key{}, record)
}

// From returns the context's record, or nil.
func From(ctx context.Context) *Record {
	record, _ := ctx.Value(key{}).(*Record)
	return record
}

// Note adds a rule to the record. One that has fired stays so.
func (r *Record) Note(rule Rule, fired bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.fired == nil {
		r.fired = map[Rule]bool{}
	}
	r.fired[rule] = r.fired[rule] || fired
}

// Unfired returns the rules that have not fired, in order, and the number of all rules.
func (r *Record) Unfired() (unfired []Rule, all int) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for rule, fired := range r.fired {
		if !fired {
			unfired = append(unfired, rule)
		}
	}
	slices.SortFunc(unfired, func(a, b Rule) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return unfired, len(r.fired)
}
