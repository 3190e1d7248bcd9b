package store

import (
	"encoding/binary"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Filter rules out most values that some rows lack in a column, for less than a hash probe costs.
// Values are dense integers, so their low bits serve as the hash.
type Filter struct {
	words     []uint64
	newest    value.Value // No value that was made after it passes, so what passes is the same in every run.
	tableRows int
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

// Filter returns a filter for one column of the rows that have the key in the given columns.
func (t *Table) Filter(column int, columns []int, key []value.Value) *Filter {
	name := binary.AppendUvarint(make([]byte, 0, 32), uint64(column))
	for i, v := range key {
		name = binary.AppendUvarint(name, uint64(columns[i])<<32|uint64(v))
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if f := t.filters[string(name)]; f != nil && f.tableRows == t.rows {
		return f
	}
	var held []value.Value
	if len(columns) == 0 {
		held = make([]value.Value, t.rows)
		for row := range held {
			held[row] = t.Cell(row, column)
		}
	} else {
		x := t.index(Key{Columns: columns})
		for row := x.First(key); row >= 0; row = x.Next(row) {
			held = append(held, t.Cell(row, column))
		}
	}
	f := &Filter{words: make([]uint64, powerOfTwo(64+len(held)/2)), tableRows: t.rows}
	for _, v := range held {
		f.add(v)
	}
	if t.filters == nil {
		t.filters = map[string]*Filter{}
	}
	t.filters[string(name)] = f
	return f
}

// Only returns a filter for one value.
func Only(v value.Value) *Filter {
	f := &Filter{words: make([]uint64, 16)}
	f.add(v)
	return f
}

func (f *Filter) add(v value.Value) {
	f.words[int(v/64)&(len(f.words)-1)] |= 1 << (v % 64)
	if !value.IsSmallNumber(v) {
		f.newest = max(f.newest, v)
	}
}

// Guard applies a filter to a column of another table. The zero Guard lets every row pass.
type Guard struct {
	Filter *Filter
	Column int
}

// Skip returns the first row of t from start on that may pass, or end.
func (g Guard) Skip(t *Table, start, end int) int {
	if g.Filter == nil {
		return start
	}
	words, cells, width := g.Filter.words, t.cells, t.width
	for ; start < end; start++ {
		v := cells[start*width+g.Column]
		if words[int(v/64)&(len(words)-1)]&(1<<(v%64)) != 0 && (v <= g.Filter.newest || value.IsSmallNumber(v)) {
			break
		}
	}
	return start
}
