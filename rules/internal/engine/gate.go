package engine

import (
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// How many numbers a filter tells apart. An actor meets few of them, and a small filter stays cached.
const (
	varyingSpan  = 1 << 16
	completeSpan = 1 << 22
)

// gate turns away the rows of a lead that cannot be part of a solution. Most new facts are of no
// interest to most rules, and this finds that out in a few instructions, without starting a join.
type gate struct {
	first test // A copy of the first, which spares most batches a look at the list.
	tests []test
	fixed int // So many of the tests compare with constants. They come first.
	built bool
}

// test asks that a feature pass a filter or, without one, that it be either of two constants.
type test struct {
	feature    *feature
	filter     *store.Filter
	either, or value.Value
}

// admit returns those of the lead's rows from start to end that pass its gate.
func (r *run) admit(a *activation, lead int, g *gate, start, end int) []int32 {
	if !g.built {
		*g = r.newGate(a, lead)
	}
	first := start
	if len(g.tests) > 0 { // Most often no row passes the first test.
		if first += g.first.skip(g.first.feature.of(r, start, end)); first == end {
			return nil
		}
	}
	rows := slices.Grow(r.admitted[:0], end-first)[:end-first]
	r.admitted = rows
	for i := range rows {
		rows[i] = int32(first + i)
	}
	for i := range g.tests {
		t := &g.tests[i]
		if rows = t.keep(rows, t.feature.of(r, start, end), start); len(rows) > 0 {
			continue
		}
		if i > g.fixed { // It is likely to settle the next batch too.
			g.tests[i-1], g.tests[i] = g.tests[i], g.tests[i-1]
			g.first = g.tests[0]
		}
		break
	}
	return rows
}

func (t *test) passes(v value.Value) bool {
	if t.filter != nil {
		return t.filter.Passes(v)
	}
	return v == t.either || v == t.or
}

// skip returns how many of the features fail before one passes.
func (t *test) skip(features []value.Value) int {
	for i, v := range features {
		if t.passes(v) {
			return i
		}
	}
	return len(features)
}

func (t *test) keep(rows []int32, features []value.Value, start int) []int32 {
	kept := 0
	for _, row := range rows {
		if rows[kept] = row; t.passes(features[int(row)-start]) {
			kept++
		}
	}
	return rows[:kept]
}

// gateBuilder collects what the other premises demand of the lead's columns and their parts.
type gateBuilder struct {
	*activation
	run                *run
	lead               int
	visited            []bool
	constants, filters []test
}

func (r *run) newGate(a *activation, lead int) gate {
	b := gateBuilder{activation: a, run: r, lead: lead, visited: make([]bool, len(a.registers))}
	for column, register := range a.rule.Atoms[lead].Args {
		if register != program.Any {
			b.require(register, r.column(a.sources[lead].table, column))
		}
	}
	g := gate{tests: slices.Concat(b.constants, b.filters), fixed: len(b.constants), built: true}
	if len(g.tests) > 0 {
		g.first = g.tests[0]
	}
	return g
}

// require adds the tests that follow from a register's being this feature of the lead.
func (b *gateBuilder) require(register int, f *feature) {
	if b.rule.Registers[register].Constant != nil {
		b.constants = append(b.constants, test{feature: f, either: b.registers[register], or: b.registers[register]})
		return
	}
	if b.visited[register] {
		return
	}
	b.visited[register] = true
	for i, atom := range b.rule.Atoms {
		if column := slices.Index(atom.Args, register); column >= 0 && i != b.lead && !atom.Negated {
			span := value.Value(completeSpan)
			if b.sources[i].varies {
				span = varyingSpan
			}
			columns, key := b.constantColumns(i)
			b.filters = append(b.filters, test{feature: f, filter: b.sources[i].Filter(column, columns, key, span)})
		}
	}
	for i := range b.rule.Calls {
		if call := &b.rule.Calls[i]; !call.Negated && len(call.Ways[0].In) > 0 && call.Ways[0].In[0] == register {
			b.requireParts(&call.Ways[0], f)
		}
	}
}

func (b *gateBuilder) requireParts(way *program.Way, f *feature) {
	for i, part := range way.Out {
		switch {
		case way.Tags:
			b.require(part, f.part(tagSelector))
		case way.Shape == value.Cons, way.Shape == value.Pair, way.Shape == value.FirstNumber:
			b.require(part, f.part(value.Selector{Kind: way.Shape, Key: value.Value(i)}))
		case way.Shape == value.Struct && b.rule.Registers[way.In[1+i]].Constant != nil:
			// The tag is one feature for all keys. A struct of several fields has that of any compound.
			key := b.registers[way.In[1+i]]
			b.constants = append(b.constants, test{feature: f.part(tagSelector), either: key, or: b.run.values.OfWord(value.CompoundType)})
			b.require(part, f.part(value.Selector{Kind: value.Struct, Key: key}))
		}
	}
}
