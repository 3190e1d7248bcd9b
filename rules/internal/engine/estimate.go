package engine

import (
	"math"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
)

// A premise's cost is the number of solutions expected of it. Those that have at most one are
// ranked below 1 by their effort.
const (
	inspectCost    = 0.1
	seedCost       = 0.3 // subject has one row.
	testCost       = 0.5
	buildCost      = 0.7
	searchTestCost = 0.9
	searchCost     = 1.5
	varyingScan    = 300  // The guessed size of a table that varies.
	smallTable     = 4    // Scanning a complete table once for each row of the lead is harmless up to here,
	completeScan   = 1000 // and beyond it the last resort: that table grows with the whole application.
	sidetrackCost  = 1e12
	lastCost       = math.MaxFloat64
)

func (p *planner) callCost(call *program.Call) float64 {
	way := call.Ready(p.bound)
	switch {
	case way == nil:
		return math.Inf(1)
	case way.Effort == program.Inspects:
		return inspectCost
	case way.Effort == program.Searches && (call.Negated || program.AllBound(way.Out, p.bound)):
		return searchTestCost
	case way.Effort == program.Searches:
		return searchCost
	case p.bound[way.Out[0]] || p.awaited(way.Out[0], call):
		return buildCost
	}
	return lastCost // Only the head wants it: do not intern it for rows that then fail.
}

func (p *planner) awaited(register int, builder *program.Call) bool {
	for _, i := range p.atoms {
		if slices.Contains(p.rule.Atoms[i].Args, register) {
			return true
		}
	}
	return slices.ContainsFunc(p.calls, func(call *program.Call) bool {
		way := &call.Ways[0]
		return call != builder && !call.InHead && (slices.Contains(way.In, register) || slices.Contains(way.Out, register))
	})
}

// testCost is infinite unless the atom is sure to have at most one solution.
func (p *planner) testCost(i int) float64 {
	switch atom := &p.rule.Atoms[i]; {
	case !atom.Negated && atom.Relation == program.Subject:
		return seedCost
	case program.AllBound(atom.Args, p.bound):
		return testCost
	}
	return math.Inf(1)
}

func (p *planner) atomCost(i int) float64 {
	atom, source := &p.rule.Atoms[i], &p.sources[i]
	if atom.Negated {
		return math.Inf(1)
	}
	known, in := p.keyOf(i)
	constants, key := p.constantColumns(i)
	joined := slices.ContainsFunc(in, func(register int) bool { return p.rule.Registers[register].Constant == nil })
	switch {
	case source.varies && !p.measured && joined:
		return guessFanOut(known, len(atom.Args))
	case source.varies && !p.measured:
		return varyingScan / float64(1+len(constants))
	case joined:
		if source.narrow(known) != nil {
			known = store.Key{Columns: known.Columns[:1]}
		}
		return min(source.FanOut(known), float64(source.Count(constants, key)))
	}
	count := float64(source.Count(constants, key))
	switch {
	case p.measured && count > smallTable && p.sidetracks(i):
		return count + sidetrackCost
	case p.measured:
		return count * p.stranded(i)
	case count > smallTable:
		return count + completeScan
	}
	return count
}

// sidetracks reports whether some atoms can be looked up by now, and scanning this one would narrow
// none of them. However crowded their keys are, a product with an unrelated table is worse.
func (p *planner) sidetracks(scanned int) bool {
	known := func(register int) bool {
		return register != program.Any && p.bound[register] && p.rule.Registers[register].Constant == nil
	}
	gained := slices.Clone(p.bound)
	program.Bind(p.rule.Atoms[scanned].Args, gained)
	for _, call := range p.calls {
		if way := call.Ready(gained); way != nil {
			program.Bind(way.Out, gained)
		}
	}
	narrowed := func(register int) bool { return register != program.Any && gained[register] && !p.bound[register] }
	rivals := false
	for _, i := range p.atoms {
		if atom := &p.rule.Atoms[i]; !atom.Negated && slices.ContainsFunc(atom.Args, known) {
			if slices.ContainsFunc(atom.Args, narrowed) {
				return false
			}
			rivals = true
		}
	}
	return rivals
}

// stranded returns the size of the smallest atom that would still have to be scanned after this one,
// or 1. A join through a one-way call is cheap only when it starts at the call's input.
func (p *planner) stranded(first int) float64 {
	bound := slices.Clone(p.bound)
	program.Bind(p.rule.Atoms[first].Args, bound)
	apart := slices.DeleteFunc(slices.Clone(p.atoms), func(i int) bool { return i == first || p.rule.Atoms[i].Negated })
	joins := func(register int) bool {
		return register != program.Any && bound[register] && p.rule.Registers[register].Constant == nil
	}
	for before := []bool(nil); !slices.Equal(before, bound); {
		before = slices.Clone(bound)
		for _, call := range p.calls {
			if way := call.Ready(bound); way != nil {
				program.Bind(way.Out, bound)
			}
		}
		apart = slices.DeleteFunc(apart, func(i int) bool {
			joined := slices.ContainsFunc(p.rule.Atoms[i].Args, joins)
			if joined {
				program.Bind(p.rule.Atoms[i].Args, bound)
			}
			return joined
		})
	}
	if len(apart) == 0 {
		return 1
	}
	smallest := math.MaxInt
	for _, i := range apart {
		smallest = min(smallest, p.sources[i].Count(p.constantColumns(i)))
	}
	return float64(max(smallest, 1))
}

// guessFanOut relies on the habit of writing a relation's key first.
func guessFanOut(key store.Key, width int) float64 {
	guess := math.Exp2(float64(min(width-len(key.Columns), 4)))
	if len(key.Columns) == 0 || key.Columns[0] != 0 {
		guess *= 4
	}
	return guess
}

// A plan that was made on guesses is made again from measurements when it spends wastefully.
const (
	firstReview   = 4096
	wastefulRatio = 16 // Steps for each row of the lead and each derived fact.
)

type review struct {
	spent, useful int
	due           int // The spending at which the plan is next reviewed.
}

func (r *run) planFor(a *activation, lead int) *plan {
	slot := &a.whole
	if lead != noLead {
		slot = &a.sources[lead].plan
	}
	if *slot == nil {
		*slot = r.newPlan(a, lead, a.rule.Constants(), r.scratch == nil && lead == noLead)
	}
	if p := *slot; p.spent == 0 && lead != noLead {
		p.spent = 1
		r.used = append(r.used, p)
	}
	return *slot
}

func (r *run) reconsider(p *plan) *plan {
	p.due = 2 * p.spent
	rows := 0
	for _, i := range p.leads {
		rows += p.sources[i].Len()
	}
	if p.spent < wastefulRatio*p.useful+rows || len(p.rule.Atoms) < 2 {
		return p
	}
	next := r.newPlan(p.activation, p.lead, p.rule.Constants(), true)
	next.watchForRepeats()
	next.review = review{spent: 1, due: 2 * p.due}
	p.sources[p.lead].plan = next
	return next
}

// forgetReviews returns to the guessed plans, so that no actor's run depends on the one before.
func (r *run) forgetReviews() {
	for _, p := range r.used {
		p.review, p.sources[p.lead].plan = review{due: firstReview}, p
	}
	r.used = r.used[:0]
}
