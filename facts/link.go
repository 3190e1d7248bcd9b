package facts

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Link merges sets as if each had been extracted from a folder named by its label, under one parent.
// Paths and ids get the label as a prefix, and code is renumbered. What joins stacks at deployment,
// such as the names of exports, stays as it is, so rules join them here too.
func Link(sets map[string]*Set) *Set {
	linked, offset := New(), 0
	for _, label := range slices.Sorted(maps.Keys(sets)) {
		l := linking{from: sets[label], to: linked, label: label, offset: offset, highest: offset}
		l.constants = l.from.Constants()
		l.moved = [2][]uint32{make([]uint32, len(l.constants)), make([]uint32, len(l.constants))}
		for _, declared := range declarations() {
			l.relation(linked.tables[declared.name])
		}
		offset = l.highest
	}
	return linked
}

// role says how a column changes when sets are linked.
type role int

const (
	plainText role = iota // Only the symbols in it change.
	location              // A path, or an id that begins with one.
	quantity
	codeID
)

// role goes by the name that the schema gives the column.
func (c column) role() role {
	if c.kind == numberKind {
		switch c.name {
		case "Line", "Index", "Count", "Alternative", "Condition", "Statement":
			return quantity
		}
		return codeID
	}
	switch c.name {
	case "File", "Folder", "Stack", "Resource", "Function", "Machine", "Item", "Source", "Target",
		"Reference", "Event", "Api", "State", "Scope", "Next", "Principal":
		if c.kind == stringKind {
			return location
		}
	}
	return plainText
}

// linking copies one set into the linked one.
type linking struct {
	from, to        *Set
	label           string
	offset, highest int
	constants       []any
	moved           [2][]uint32 // For plainText and location: each constant's new cell, plus one.
}

func (l *linking) relation(t *table) {
	roles, row := make([]role, len(t.columns)), make([]uint32, len(t.columns))
	for i, column := range t.columns {
		roles[i] = column.role()
	}
	for cells := range slices.Chunk(l.from.Cells(t.name), len(row)) {
		for i, cell := range cells {
			row[i] = l.move(cell, roles[i])
		}
		t.add(row)
	}
}

func (l *linking) move(cell uint32, role role) uint32 {
	if role == quantity || role == codeID {
		number := int(cell - firstNumber)
		if cell < firstNumber {
			number, _ = l.constants[cell].(int)
		}
		if role == codeID && number > 0 { // Ids begin at 1.
			number += l.offset
			l.highest = max(l.highest, number)
		}
		return l.to.internNumber(number)
	}
	if l.moved[role][cell] == 0 {
		constant := l.constants[cell]
		if text, ok := constant.(string); ok && role == location {
			constant = l.relocate(l.relocateSymbols(text))
		} else if ok {
			constant = l.relocateSymbols(text)
		}
		moved, _ := l.to.intern(constant)
		l.moved[role][cell] = moved + 1
	}
	return l.moved[role][cell] - 1
}

// relocate prefixes a path. What follows a # in an id is not part of the path.
func (l *linking) relocate(id string) string {
	if id == "" {
		return ""
	}
	file, _, _ := strings.Cut(id, "#")
	return path.Join(l.label, file) + id[len(file):]
}

func (l *linking) relocateSymbols(text string) string {
	return symbol.Replace(text, func(kind, name string) string {
		if slices.Contains([]string{"ref", "param", "stack", "file"}, kind) {
			name = l.relocate(name)
		}
		return symbol.Of(kind, name)
	})
}
