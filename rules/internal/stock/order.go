package stock

import (
	"math"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// A premise's cost is the number of solutions expected of it. Those that have at most one are ranked
// below 1.
const (
	inspectCost = 0.1
	testCost    = 0.5
	buildCost   = 0.7
	searchCost  = 1.5
	growingRows = 1000 // The guessed size of a table that is still growing.
	lastCost    = math.MaxFloat64
)

// premise is an atom with what is known of its rows when it is reached, or a call in one direction.
type premise struct {
	atom    *program.Atom
	key     store.Key
	way     *program.Way
	in, out []int // Registers. Those of out stand for an atom's columns or a call's outputs, and may be Any.
	negated bool
}

// ordering puts a rule's premises in an order in which Mangle can run them from left to right.
type ordering struct {
	*run
	rule     *program.Rule
	given    []value.Value // What each register of a constant holds.
	measured bool          // Go by the present size of a table that is growing, rather than guess.
	bound    []bool
	atoms    []*program.Atom // Those not placed yet.
	calls    []*program.Call
	premises []premise
	matches  float64 // How many solutions the placed premises are expected to have,
	work     float64 // and the sum of that after each of them.
}

// order starts with an atom, unless it is nil, and goes on with whatever is expected to cost least.
func (r *run) order(rule *program.Rule, given []value.Value, first *program.Atom, measured bool) *ordering {
	o := &ordering{run: r, rule: rule, given: given, bound: rule.Constants(), measured: measured, matches: 1}
	for i := range rule.Atoms {
		o.atoms = append(o.atoms, &rule.Atoms[i])
	}
	for i := range rule.Calls {
		o.calls = append(o.calls, &rule.Calls[i])
	}
	if first != nil {
		o.placeAtom(first, o.atomCost(first))
	}
	for len(o.atoms)+len(o.calls) > 0 {
		o.placeCheapest()
	}
	return o
}

// bestOrder tries each atom as the first, for a rule that reads only complete tables.
func (r *run) bestOrder(rule *program.Rule, given []value.Value) *ordering {
	best := r.order(rule, given, nil, true)
	for i := range rule.Atoms {
		if atom := &rule.Atoms[i]; !atom.Negated && float64(r.count(rule, given, atom)) < best.work/4 {
			if other := r.order(rule, given, atom, true); other.work < best.work {
				best = other
			}
		}
	}
	return best
}

func (o *ordering) placeCheapest() {
	least := math.Inf(1)
	var call *program.Call
	var atom *program.Atom
	for _, candidate := range o.calls {
		if cost := o.callCost(candidate); cost < least {
			least, call = cost, candidate
		}
	}
	for _, candidate := range o.atoms {
		if testCost < least && program.AllBound(candidate.Args, o.bound) {
			least, atom = testCost, candidate
		}
	}
	if least >= 1 { // Measuring builds indexes, so it waits until no test is left.
		for _, candidate := range o.atoms {
			if cost := o.atomCost(candidate); cost < least {
				least, atom = cost, candidate
			}
		}
	}
	if atom != nil {
		o.placeAtom(atom, least)
		return
	}
	way := call.Ready(o.bound)
	o.calls = slices.DeleteFunc(o.calls, func(other *program.Call) bool { return other == call })
	o.place(premise{way: way, in: way.In, out: way.Out, negated: call.Negated}, 1)
}

func (o *ordering) placeAtom(atom *program.Atom, cost float64) {
	p := premise{atom: atom, out: slices.Clone(atom.Args), negated: atom.Negated}
	p.key, p.in = o.keyOf(atom)
	for _, column := range p.key.Columns {
		p.out[column] = program.Any
	}
	o.atoms = slices.DeleteFunc(o.atoms, func(other *program.Atom) bool { return other == atom })
	o.place(p, max(cost, 1))
}

func (o *ordering) place(p premise, fanOut float64) {
	if !p.negated {
		program.Bind(p.out, o.bound)
	}
	o.premises, o.matches = append(o.premises, p), o.matches*fanOut
	o.work += o.matches
}

func (o *ordering) callCost(call *program.Call) float64 {
	switch way := call.Ready(o.bound); {
	case way == nil:
		return math.Inf(1)
	case way.Effort == program.Inspects:
		return inspectCost
	case call.Negated || program.AllBound(way.Out, o.bound):
		return buildCost
	case way.Effort == program.Searches:
		return searchCost
	case o.awaited(way.Out[0], call):
		return buildCost
	}
	return lastCost // Only the head wants it.
}

func (o *ordering) awaited(register int, builder *program.Call) bool {
	return slices.ContainsFunc(o.atoms, func(atom *program.Atom) bool { return slices.Contains(atom.Args, register) }) ||
		slices.ContainsFunc(o.calls, func(call *program.Call) bool {
			way := &call.Ways[0]
			return call != builder && !call.InHead && (slices.Contains(way.In, register) || slices.Contains(way.Out, register))
		})
}

func (o *ordering) atomCost(atom *program.Atom) float64 {
	if atom.Negated {
		return math.Inf(1)
	}
	key, in := o.keyOf(atom)
	joined := slices.ContainsFunc(in, func(register int) bool { return o.rule.Registers[register].Constant == nil })
	measured := o.measured || !o.grows(o.rule, atom)
	switch table, _ := o.table(atom.Relation); {
	case measured && joined:
		return min(table.FanOut(key), float64(o.count(o.rule, o.given, atom)))
	case measured:
		return float64(o.count(o.rule, o.given, atom))
	case !joined:
		return growingRows / float64(1+len(in))
	}
	guess := math.Exp2(float64(min(len(atom.Args)-len(key.Columns), 4)))
	if len(key.Columns) == 0 || key.Columns[0] != 0 {
		guess *= 4 // By habit, a relation's key is written first.
	}
	return guess
}

// count returns how many rows have an atom's constants.
func (r *run) count(rule *program.Rule, given []value.Value, atom *program.Atom) int {
	var columns []int
	var key []value.Value
	for column, register := range atom.Args {
		if register != program.Any && rule.Registers[register].Constant != nil {
			columns, key = append(columns, column), append(key, given[register])
		}
	}
	table, _ := r.table(atom.Relation)
	return table.Count(columns, key)
}

// keyOf returns what is known of an atom's rows, and the registers that hold it.
func (o *ordering) keyOf(atom *program.Atom) (key store.Key, in []int) {
	_, key.Values = o.table(atom.Relation)
	var parts []int
	for column, register := range atom.Args {
		switch {
		case register == program.Any:
		case o.bound[register]:
			key.Columns, in = append(key.Columns, column), append(in, register)
		default:
			program.Known{Rule: o.rule, Calls: o.calls, Bound: o.bound, Values: o.given}.Parts(register, nil, func(path []value.Selector, part int) {
				key.Parts, parts = append(key.Parts, store.Part{Column: column, Path: path}), append(parts, part)
			})
		}
	}
	return key, append(in, parts...)
}
