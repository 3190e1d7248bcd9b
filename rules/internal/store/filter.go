package store

import (
	"math"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Filter knows which values some rows of a table have in one column, for much less than a hash probe
// costs. Values are dense integers, so it has a bit for each. Only small numbers that are far apart
// share one, and they mean the same in every run, so what passes by mistake is the same too.
type Filter struct {
	halves [2]struct { // For the entries of a value table, and for small numbers.
		words []uint64
		mask  value.Value
	}
	column  int
	columns []int
	key     []value.Value
}

// Count returns the number of rows that have the key in the given columns.
func (t *Table) Count(columns []int, key []value.Value) int {
	if len(columns) == 0 {
		return t.rows
	}
	count, x := 0, t.Index(columns)
	for row := x.First(key); row >= 0; row = x.Next(row) {
		count++
	}
	return count
}

// Filter returns a filter for one column of the rows that have the key in the given columns, which
// the table keeps up to date. It tells apart the numbers below span, a power of two.
func (t *Table) Filter(column int, columns []int, key []value.Value, span value.Value) *Filter {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for _, f := range t.filters {
		if f.column == column && f.halves[1].mask == span-1 && slices.Equal(f.columns, columns) && slices.Equal(f.key, key) {
			return f
		}
	}
	f := &Filter{column: column, columns: columns, key: key}
	f.halves[0].mask, f.halves[1].mask = math.MaxUint32, span-1
	for row := range t.rows {
		f.add(t.Row(row))
	}
	t.filters = append(t.filters, f)
	return f
}

// Passes is true of every value that the rows have, and of few others.
func (f *Filter) Passes(v value.Value) bool {
	half := &f.halves[v>>31]
	i := int(v & half.mask / 64)
	return i < len(half.words) && half.words[i]&(1<<(v%64)) != 0
}

func (f *Filter) add(row []value.Value) {
	for i, column := range f.columns {
		if row[column] != f.key[i] {
			return
		}
	}
	v := row[f.column]
	half := &f.halves[v>>31]
	i := int(v & half.mask / 64)
	if i >= len(half.words) {
		half.words = append(half.words, make([]uint64, i+1)...)
	}
	half.words[i] |= 1 << (v % 64)
}

// clear forgets the table's rows, at a cost in proportion to them.
func (f *Filter) clear(t *Table) {
	for row := range t.rows {
		v := t.Cell(row, f.column)
		half := &f.halves[v>>31]
		if i := int(v & half.mask / 64); i < len(half.words) {
			half.words[i] = 0
		}
	}
}
