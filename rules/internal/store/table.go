// Package store holds relations as append-only tables of interned values, with hash indexes that are
// built when first used. Rows are numbered in the order of their arrival, so "the facts that are
// new" and "the facts known at that time" are both just ranges of rows.
package store

import (
	"slices"
	"sync"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Table is a set of rows. While none is inserted, it is safe for concurrent use.
type Table struct {
	width, rows int
	cells       []value.Value
	whole       *Index // On all columns.

	mutex   sync.Mutex
	indexes []*Index
	narrow  *Index // For a table of one column, or nil.
	filters []*Filter
}

// New returns an empty table.
func New(width int) *Table {
	t := &Table{width: width}
	columns := make([]int, width)
	for i := range columns {
		columns[i] = i
	}
	t.whole = newIndex(t, Key{Columns: columns})
	t.indexes = []*Index{t.whole}
	return t
}

// Over returns a table of distinct rows, given end to end. It neither copies nor changes them.
func Over(width int, cells []value.Value) *Table {
	t := New(width)
	t.cells, t.rows = slices.Clip(cells), len(cells)/width
	return t
}

// Len returns the number of rows.
func (t *Table) Len() int { return t.rows }

// Width returns the number of columns.
func (t *Table) Width() int { return t.width }

// Row returns a row, which the caller must not change.
func (t *Table) Row(row int) []value.Value { return t.cells[row*t.width : (row+1)*t.width] }

// Cell returns one value of a row.
func (t *Table) Cell(row, column int) value.Value { return t.cells[row*t.width+column] }

// Insert adds a copy of row, and reports whether it is new.
func (t *Table) Insert(row []value.Value) bool {
	x := t.whole
	x.Cover(t.rows)
	hash := hashOf(row)
	slot := x.probe(hash, row)
	if *slot != 0 {
		return false
	}
	if len(t.cells)+len(row) > cap(t.cells) {
		t.cells = slices.Grow(t.cells, len(t.cells)+len(row)) // Doubling copies less than append does.
	}
	t.cells = append(t.cells, row...)
	t.rows++
	x.link(slot, hash)
	for _, f := range t.filters {
		f.add(row)
	}
	return true
}

// Expect speeds up the insertion of some rows, given end to end, into a large table.
func (t *Table) Expect(cells []value.Value) {
	var hashes [BatchRows]uint32
	count := min(len(cells)/t.width, BatchRows)
	for i := range count {
		hashes[i] = hashOf(cells[i*t.width : (i+1)*t.width])
	}
	t.whole.fetch(hashes[:count])
}

// Find returns the number of a row, or -1.
func (t *Table) Find(row []value.Value) int {
	t.whole.Cover(t.rows)
	return t.whole.First(row)
}

// Index returns the index on the given columns, in ascending order, covering all present rows.
func (t *Table) Index(columns []int) *Index { return t.IndexBy(Key{Columns: columns}) }

// IndexBy returns the index on a key, which must not change, covering all present rows.
func (t *Table) IndexBy(key Key) *Index {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.index(key)
}

func (t *Table) index(key Key) *Index {
	x := t.uncovered(key)
	x.Cover(t.rows)
	return x
}

func (t *Table) uncovered(key Key) *Index {
	i := slices.IndexFunc(t.indexes, func(x *Index) bool { return x.key.equal(key) })
	if i < 0 {
		i, t.indexes = len(t.indexes), append(t.indexes, newIndex(t, key))
	}
	return t.indexes[i]
}

// FanOut returns how many rows typically agree with one on a key.
func (t *Table) FanOut(key Key) float64 {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.index(key).fanOut()
}

// Clear empties the table, at a cost in proportion to its rows, and keeps its memory and indexes.
func (t *Table) Clear() {
	if t.rows == 0 {
		return
	}
	for _, f := range t.filters {
		f.clear(t)
	}
	if cap(t.cells) > oversize*(len(t.cells)+minSlots) {
		t.cells = nil
	}
	t.cells, t.rows = t.cells[:0], 0
	for _, x := range t.indexes {
		x.clear()
	}
}
