// Package facts holds what is extracted from an application: the declared schema, a compact store,
// and the folders of fact files in which a store is kept. docs/facts.md describes the format.
package facts

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
	"sync"
)

// Name is a Mangle name, with its slash: Name("/upload").
type Name string

// A cell at or above firstNumber is the number cell-firstNumber; one below indexes Set.constants.
const firstNumber = 1 << 31

// Set is a set of facts over the schema. It is safe for concurrent use.
type Set struct {
	mutex     sync.Mutex
	tables    map[string]*table
	constants []any
	strings   map[string]uint32
	names     map[string]uint32
	numbers   map[int]uint32
}

// table holds a relation's rows end to end. Duplicates are dropped when it is read, not on each Add.
type table struct {
	declaration
	cells    []uint32
	distinct bool
}

// New returns an empty set.
func New() *Set {
	set := &Set{
		tables:  map[string]*table{},
		strings: map[string]uint32{},
		names:   map[string]uint32{},
		numbers: map[int]uint32{},
	}
	for _, declared := range declarations() {
		set.tables[declared.name] = &table{declaration: declared}
	}
	return set
}

// Add adds a fact; adding one twice is harmless. Each argument is a string, a Name or an int.
// It panics if the relation, the number of arguments or one's type is not in the schema.
func (s *Set) Add(relation string, args ...any) {
	t := s.tables[relation]
	if t == nil || len(t.columns) != len(args) {
		panic(fmt.Sprintf("facts: the schema has no relation %s with %d arguments", relation, len(args)))
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	row := make([]uint32, 0, 8)
	for i, arg := range args {
		cell, kind := s.intern(arg)
		if column := t.columns[i]; kind != column.kind {
			panic(fmt.Sprintf("facts: argument %s of %s must be a %s", column.name, relation, column.kind))
		}
		row = append(row, cell)
	}
	t.add(row)
}

func (t *table) add(row []uint32) {
	if len(t.cells)+len(row) > cap(t.cells) {
		t.cells = slices.Grow(t.cells, len(t.cells)+len(row)) // Doubling copies less than append does.
	}
	t.cells = append(t.cells, row...)
	t.distinct = false
}

func (s *Set) intern(value any) (uint32, kind) {
	switch value := value.(type) {
	case int:
		return s.internNumber(value), numberKind
	case string:
		return internText[string](s, s.strings, value), stringKind
	case Name:
		if _, known := s.names[string(value)]; !known && !validName(string(value)) {
			return 0, ""
		}
		return internText[Name](s, s.names, string(value)), nameKind
	}
	return 0, ""
}

func (s *Set) internNumber(number int) uint32 {
	if number >= 0 && number <= math.MaxInt32 {
		return firstNumber + uint32(number)
	}
	cell, known := s.numbers[number]
	if !known {
		cell = uint32(len(s.constants))
		s.numbers[number] = cell
		s.constants = append(s.constants, number)
	}
	return cell
}

func internText[T ~string](s *Set, cells map[string]uint32, text string) uint32 {
	cell, known := cells[text]
	if known {
		return cell
	}
	// Mangle's strings are UTF-8. The copy lets go of the source file that text may be a part of.
	text = strings.Clone(strings.ToValidUTF8(text, "\uFFFD"))
	if cell, known = cells[text]; !known {
		cell = uint32(len(s.constants))
		cells[text] = cell
		s.constants = append(s.constants, T(text))
	}
	return cell
}

// Rows yields each fact of a relation once, in the order first added. An unknown relation has none.
func (s *Set) Rows(relation string) iter.Seq[[]any] {
	return func(yield func([]any) bool) {
		cells, constants := s.Cells(relation), s.Constants()
		if len(cells) == 0 {
			return
		}
		for cells := range slices.Chunk(cells, len(s.tables[relation].columns)) {
			row := make([]any, len(cells))
			for i, cell := range cells {
				row[i] = decode(cell, constants)
			}
			if !yield(row) {
				return
			}
		}
	}
}

func decode(cell uint32, constants []any) any {
	if cell >= firstNumber {
		return int(cell - firstNumber)
	}
	return constants[cell]
}

// Len returns the number of facts.
func (s *Set) Len() int {
	count := 0
	for name, t := range s.tables {
		count += len(s.Cells(name)) / len(t.columns)
	}
	return count
}

// Cells returns the rows of a relation end to end, without copying them, for engines to join.
// A cell with its top bit set is the number in its other bits; any other indexes Constants.
// Equal values have equal cells. The caller must not change the result.
//
// Deprecated: This exposes the store's layout, for svcgraph's own engine. Use [Set.Rows].
func (s *Set) Cells(relation string) []uint32 {
	t := s.tables[relation]
	if t == nil {
		return nil
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !t.distinct {
		t.cells, t.distinct = dropDuplicates(t.cells, len(t.columns)), true
	}
	return slices.Clip(t.cells)
}

// Constants returns the values that cells stand for. The caller must not change the result.
//
// Deprecated: This exposes the store's layout, for svcgraph's own engine. Use [Set.Rows].
func (s *Set) Constants() []any {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Clip(s.constants)
}

// dropDuplicates keeps the first of equal rows, in place.
func dropDuplicates(cells []uint32, width int) []uint32 {
	size := 1
	for size < 2*len(cells)/width {
		size *= 2
	}
	ends := make([]uint32, size) // An open-addressing table of where kept rows end.
	kept := 0
rows:
	for row := range slices.Chunk(cells, width) {
		var hash uint64
		for _, cell := range row {
			hash = (hash ^ hash>>32 ^ uint64(cell)) * 0x9E3779B97F4A7C15
		}
		slot := int(hash>>33) & (size - 1)
		for ; ends[slot] != 0; slot = (slot + 1) & (size - 1) {
			if end := int(ends[slot]); slices.Equal(cells[end-width:end], row) {
				continue rows
			}
		}
		if &cells[kept] != &row[0] { // Rows handed out earlier may be being read.
			copy(cells[kept:], row)
		}
		kept += width
		ends[slot] = uint32(kept)
	}
	return cells[:kept]
}
