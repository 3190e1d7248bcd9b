package store

import (
	"math/bits"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

const (
	minSlots = 8
	oversize = 16 // Clearing lets go of memory that is this many times what was needed.
)

// BatchRows is how many slots are fetched from memory together.
const BatchRows = 32

// Key is what an index goes by: whole columns, in ascending order, and then parts of columns.
type Key struct {
	Columns []int
	Parts   []Part
	Values  *value.Table // In which the parts are looked up.
}

// Part is a place inside the compound in a column.
type Part struct {
	Column int
	Path   []value.Selector
}

func (k Key) equal(other Key) bool {
	return slices.Equal(k.Columns, other.Columns) && slices.EqualFunc(k.Parts, other.Parts, func(a, b Part) bool {
		return a.Column == b.Column && slices.Equal(a.Path, b.Path)
	})
}

// of appends a row's key, and reports whether the row has all its parts.
func (k *Key) of(row, key []value.Value) ([]value.Value, bool) {
	for _, column := range k.Columns {
		key = append(key, row[column])
	}
	for _, part := range k.Parts {
		v := row[part.Column]
		for _, selector := range part.Path {
			var ok bool
			if v, ok = k.Values.Select(v, selector); !ok {
				return nil, false
			}
		}
		key = append(key, v)
	}
	return key, true
}

// Index finds the rows that have a given key, newest first. Parts are compared only by their hash,
// so the caller must check them.
type Index struct {
	table  *Table
	key    Key
	slots  []uint64 // Open addressing: a key's hash, then its newest row plus one.
	shift  int      // Takes a hash to its slot.
	older  []int32  // For each row, the one before it with the same key, or -1. Unused if unique.
	unique bool
	keys   int
	rows   int // How many of the table's rows are covered.

	dense

	measuredRows int
	measured     float64
	fetched      uint64 // Only keeps fetch from being optimised away.
}

func newIndex(t *Table, key Key) *Index {
	x := &Index{table: t, key: key, unique: len(key.Columns) == t.width}
	x.resize(minSlots)
	return x
}

func powerOfTwo(atLeast int) int { return 1 << bits.Len(uint(atLeast-1)) }

// hashOf is one-to-one for a key of one column, so such keys are never compared.
func hashOf(key []value.Value) uint32 {
	var hash uint32
	for _, v := range key {
		hash = (hash ^ hash>>15) * 0x85EBCA6B
		hash = (hash + v) * 0x9E3779B1
	}
	return hash
}

// probe returns the key's slot, or the empty one where it belongs.
func (x *Index) probe(hash uint32, key []value.Value) *uint64 {
	for i := int(hash >> (x.shift & 31)); ; i = (i + 1) & (len(x.slots) - 1) {
		slot := &x.slots[i]
		if *slot == 0 || uint32(*slot>>32) == hash && (len(key) == 1 || x.holds(int(uint32(*slot))-1, key)) {
			return slot
		}
	}
}

func (x *Index) holds(row int, key []value.Value) bool {
	cells := x.table.Row(row)
	for i, column := range x.key.Columns {
		if cells[column] != key[i] {
			return false
		}
	}
	return true
}

// First returns the newest covered row with the key, or -1.
func (x *Index) First(key []value.Value) int {
	if x.newest == nil {
		return int(uint32(*x.probe(hashOf(key), key))) - 1
	}
	if i := key[0] - x.low; uint(i) < uint(len(x.newest)) {
		return int(x.newest[i]) - 1
	}
	return -1
}

// Next returns the row before this one that has the same key, or -1.
func (x *Index) Next(row int) int {
	if x.unique {
		return -1
	}
	return int(x.older[row])
}

// Cover makes sure that the index knows of the table's first rows. An index that no join reaches
// costs nothing to keep.
func (x *Index) Cover(rows int) {
	if x.rows < rows {
		x.cover(rows)
	}
}

func (x *Index) cover(rows int) {
	if x.newest != nil { // The table has grown after all.
		x.dense, x.older, x.keys, x.rows = dense{}, x.older[:0], 0, 0
	} else if x.rows == 0 && x.coverDensely(rows) {
		return
	}
	if !x.unique && cap(x.older) < x.table.rows {
		x.older = slices.Grow(x.older, x.table.rows)
	}
	var buffer [8]value.Value
	for x.rows < rows {
		var hashes [BatchRows]uint32
		var whole [BatchRows]bool
		count := min(rows-x.rows, BatchRows)
		for i := range count {
			key, ok := x.key.of(x.table.Row(x.rows+i), buffer[:0])
			hashes[i], whole[i] = hashOf(key), ok
		}
		x.fetch(hashes[:count])
		for i, hash := range hashes[:count] {
			if !whole[i] {
				x.older, x.rows = append(x.older, -1), x.rows+1
				continue
			}
			x.link(x.probeLike(hash, x.rows), hash)
		}
	}
}

// fetch reads the slots of some hashes. A probe of a large index waits for memory, and here the
// processor can wait for many at once.
func (x *Index) fetch(hashes []uint32) {
	var sum uint64
	for _, hash := range hashes {
		sum += x.slots[hash>>(x.shift&31)]
	}
	x.fetched = sum
}

// probeLike is probe for the key of a row.
func (x *Index) probeLike(hash uint32, row int) *uint64 {
	for i := int(hash >> (x.shift & 31)); ; i = (i + 1) & (len(x.slots) - 1) {
		slot := &x.slots[i]
		if *slot == 0 || uint32(*slot>>32) == hash && x.agree(int(uint32(*slot))-1, row) {
			return slot
		}
	}
}

func (x *Index) agree(a, b int) bool {
	if len(x.key.Columns)+len(x.key.Parts) > 1 {
		for _, column := range x.key.Columns {
			if x.table.Cell(a, column) != x.table.Cell(b, column) {
				return false
			}
		}
	}
	return true
}

// link makes the next uncovered row the newest of its slot.
func (x *Index) link(slot *uint64, hash uint32) {
	previous := int32(uint32(*slot)) - 1
	if !x.unique {
		x.older = append(x.older, previous)
	}
	x.rows++
	*slot = uint64(hash)<<32 | uint64(x.rows)
	if previous < 0 {
		if x.keys++; 8*x.keys > 5*len(x.slots) {
			x.resize(2 * len(x.slots))
		}
	}
}

func (x *Index) resize(size int) {
	old := x.slots
	x.slots, x.shift = make([]uint64, size), 33-bits.Len(uint(size))
	for _, slot := range old {
		if slot != 0 {
			i := int(slot >> 32 >> x.shift)
			for x.slots[i] != 0 {
				i = (i + 1) & (size - 1)
			}
			x.slots[i] = slot
		}
	}
}

func (x *Index) clear() {
	if len(x.slots) > oversize*(x.keys+minSlots) {
		x.slots, x.older = nil, nil
		x.resize(powerOfTwo(2*x.keys + minSlots))
	} else if x.keys > 0 {
		clear(x.slots)
	}
	x.dense, x.older, x.keys, x.rows, x.measuredRows = dense{}, x.older[:0], 0, 0, 0
}
