// Package value interns Mangle's constants as 32-bit values, so that joins compare and hash
// integers. Lists, pairs and structs are hash-consed: equal ones are one value.
package value

import (
	"fmt"
	"hash/maphash"
	"math"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"
)

// Value is a small number with its top bit set, as in a fact set's cells, or an entry of a Table.
type Value = uint32

const firstNumber Value = 1 << 31

// IsSmallNumber reports whether v is a number that needs no entry in a table.
func IsSmallNumber(v Value) bool { return v >= firstNumber }

// Limits on one value that rules build.
const (
	MaxStringBytes = 1 << 20
	maxDepth       = 200_000 // Each element of a list counts as a level.
	// Parts are shared, so a compound can be exponentially larger written out than it is in a table.
	maxWrittenBytes = 16 << 20
)

const (
	partBytes   = 16  // What a part costs when written out, besides its content.
	entryBytes  = 64  // What a table spends on an entry, besides its content.
	opaqueBytes = 300 // What one of Mangle's own constants adds to that.
)

// LimitError is what a Table panics with when a value would be too large. The engine recovers it.
type LimitError string

func (e LimitError) Error() string { return string(e) }

// CheckLength panics with a LimitError if rules may not build a string that long.
func CheckLength(bytes int) {
	if bytes > MaxStringBytes {
		panic(LimitError(fmt.Sprintf("a string grew past the limit of %d MB", MaxStringBytes>>20)))
	}
}

// Kind is the shape of a value. Values sort by kind first.
type Kind uint8

// The kinds. Opaque is whatever only Mangle's own functions look into: floats, maps, times, bytes.
const (
	Number Kind = iota
	String
	Name
	Opaque
	Nil
	Cons
	Pair
	Struct
	// FirstNumber is the kind of no value. It selects the first Cons of a list that holds a number.
	FirstNumber
)

func (k Kind) hasText() bool { return k == String || k == Name || k == Opaque }

// entry is texts[start], or parts[start:end].
type entry struct {
	kind        Kind
	hash        uint32
	size, depth uint32 // Of the value written out. Size stops at maxWrittenBytes.
	start, end  uint32
}

// Table holds values. It is not safe for concurrent use, but while it does not change any number
// of layers may be in use on top of it.
type Table struct {
	parent  *Table
	base    Value // The first value that is not the parent's.
	entries []entry
	texts   []string
	parts   []Value
	opaque  map[Value]ast.Constant
	slots   []uint32 // Open addressing: an index in entries, plus one.
	seed    maphash.Seed
	members *members
	words   [wordCount]Value // Each plus one, once known.

	// Bytes estimates the memory in use.
	Bytes int
	// Walked counts the parts of values that were visited, so that limits on work cover them.
	Walked int
}

// NewTable returns an empty table.
func NewTable() *Table {
	return &Table{slots: make([]uint32, 64), opaque: map[Value]ast.Constant{}, seed: maphash.MakeSeed()}
}

// Layer returns a table that has all of t's values, and keeps new ones to itself. t is not a layer.
func (t *Table) Layer() *Table {
	layer := NewTable()
	layer.parent, layer.base, layer.seed = t, Value(len(t.entries)), t.seed
	return layer
}

// Len returns the number of values that the table itself holds.
func (t *Table) Len() int { return len(t.entries) }

// Owns reports whether v is the table's own, and not a small number or its parent's.
func (t *Table) Owns(v Value) bool { return v >= t.base && v < firstNumber }

// Truncate forgets all but the first n of the table's own values.
func (t *Table) Truncate(n int) {
	// Undoing insertions in reverse leaves no gap in any probe sequence.
	for i := len(t.entries) - 1; i >= n; i-- {
		e := t.entries[i]
		t.slots[t.slotOf(e.hash, uint32(i+1))] = 0
		if e.kind.hasText() {
			t.Bytes -= entryBytes + len(t.texts[e.start])
			t.texts[e.start], t.texts = "", t.texts[:e.start]
			if e.kind == Opaque {
				t.Bytes -= opaqueBytes
				delete(t.opaque, t.base+Value(i))
			}
		} else {
			t.Bytes -= entryBytes + 4*int(e.end-e.start)
			t.parts = t.parts[:e.start]
		}
	}
	t.entries, t.members, t.words = t.entries[:n], nil, [wordCount]Value{}
}

func (t *Table) slotOf(hash, content uint32) uint32 {
	mask := uint32(len(t.slots) - 1)
	slot := hash & mask
	for t.slots[slot] != content {
		slot = (slot + 1) & mask
	}
	return slot
}

func (t *Table) locate(v Value) (*Table, *entry) {
	if v < t.base {
		return t.parent, &t.parent.entries[v]
	}
	return t, &t.entries[v-t.base]
}

// OfInt returns the value of a number.
func (t *Table) OfInt(n int64) Value {
	if n >= 0 && n <= math.MaxInt32 {
		return firstNumber + Value(n)
	}
	return t.Of(Number, Value(n>>32), Value(n))
}

// OfText returns the value of a String or a Name.
func (t *Table) OfText(kind Kind, text string) Value {
	t.Walked += len(text) / 64
	hash := uint32(maphash.String(t.seed, text))
	if v, ok := t.find(kind, hash, text, nil); ok {
		return v
	}
	t.texts = append(t.texts, text)
	t.Bytes += len(text)
	return t.add(entry{kind: kind, hash: hash, size: uint32(min(len(text), MaxStringBytes)), start: uint32(len(t.texts) - 1)})
}

// OfList returns the list of the given elements.
func (t *Table) OfList(elements []Value) Value {
	list := t.Of(Nil)
	for _, element := range slices.Backward(elements) {
		list = t.Of(Cons, element, list)
	}
	return list
}

// Of returns the compound of the given parts. It may reorder a Struct's fields in place.
func (t *Table) Of(kind Kind, parts ...Value) Value {
	if kind == Struct {
		sortFields(parts)
	}
	mixed := uint64(kind)
	for _, part := range parts {
		mixed = (mixed ^ mixed>>32 ^ uint64(part)) * 0x9E3779B97F4A7C15
	}
	hash := uint32(mixed >> 32)
	if v, ok := t.find(kind, hash, "", parts); ok {
		return v
	}
	size, depth := partBytes*len(parts), uint32(0)
	for _, part := range parts {
		if kind != Number && part < firstNumber {
			_, e := t.locate(part)
			size, depth = size+int(e.size), max(depth, e.depth+1)
		}
	}
	if depth > maxDepth {
		panic(LimitError(fmt.Sprintf("a list or struct grew past the limit of %d levels", maxDepth)))
	}
	start := len(t.parts)
	t.parts = append(t.parts, parts...)
	t.Bytes += 4 * len(parts)
	return t.add(entry{kind, hash, uint32(min(size, maxWrittenBytes)), depth, uint32(start), uint32(len(t.parts))})
}

func sortFields(parts []Value) {
	for i := 2; i < len(parts); i += 2 {
		for j := i; j > 0 && parts[j] < parts[j-2]; j -= 2 {
			parts[j], parts[j+1], parts[j-2], parts[j-1] = parts[j-2], parts[j-1], parts[j], parts[j+1]
		}
	}
}

func (t *Table) find(kind Kind, hash uint32, text string, parts []Value) (Value, bool) {
	for ; t != nil; t = t.parent {
		mask := uint32(len(t.slots) - 1)
		for slot := hash & mask; t.slots[slot] != 0; slot = (slot + 1) & mask {
			e := &t.entries[t.slots[slot]-1]
			if e.hash != hash || e.kind != kind {
				continue
			}
			if kind.hasText() && t.texts[e.start] == text || !kind.hasText() && slices.Equal(t.parts[e.start:e.end], parts) {
				return t.base + t.slots[slot] - 1, true
			}
		}
		if kind != Number && slices.ContainsFunc(parts, t.Owns) {
			break // The parent has nothing that is made of this layer's values.
		}
	}
	return 0, false
}

func (t *Table) add(e entry) Value {
	if 2*len(t.entries) >= len(t.slots) {
		t.slots = make([]uint32, 2*len(t.slots))
		t.entries, t.parts = slices.Grow(t.entries, len(t.entries)), slices.Grow(t.parts, len(t.parts)) // Doubling copies less than append does.
		for i := range t.entries {
			t.slots[t.slotOf(t.entries[i].hash, 0)] = uint32(i + 1)
		}
	}
	t.entries = append(t.entries, e)
	t.slots[t.slotOf(e.hash, 0)] = uint32(len(t.entries))
	t.Bytes += entryBytes
	return t.base + Value(len(t.entries)-1)
}
