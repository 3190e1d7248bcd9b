package value

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"
)

// OfConstant returns the value of one of Mangle's constants. Its type says which accessor succeeds.
func (t *Table) OfConstant(c ast.Constant) Value {
	var parts []Value
	switch c.Type {
	case ast.NumberType:
		return t.OfInt(c.NumValue)
	case ast.StringType:
		return t.OfText(String, c.Symbol)
	case ast.NameType:
		return t.OfText(Name, c.Symbol)
	case ast.PairShape:
		first, second, _ := c.PairValue()
		return t.Of(Pair, t.OfConstant(first), t.OfConstant(second))
	case ast.ListShape:
		elements, _ := c.ListSeq()
		for element := range elements {
			parts = append(parts, t.OfConstant(element))
		}
		return t.OfList(parts)
	case ast.StructShape:
		_, _ = c.StructValues(func(key, field ast.Constant) error {
			parts = append(parts, t.OfConstant(key), t.OfConstant(field))
			return nil
		}, func() error { return nil })
		return t.Of(Struct, parts...)
	}
	text := fmt.Sprint(int(c.Type), " ", c)
	CheckLength(len(text))
	known := t.Len()
	v := t.OfText(Opaque, text)
	if t.Len() > known {
		t.opaque[v] = c
		t.Bytes += opaqueBytes
	}
	return v
}

// CheckWritable panics with a LimitError if v is too large to be one of Mangle's constants.
func (t *Table) CheckWritable(v Value) {
	if t.tooLargeToWrite(v) {
		panic(LimitError(fmt.Sprintf("a list or struct grew past the limit of %d MB", maxWrittenBytes>>20)))
	}
}

// Constant returns v as one of Mangle's constants.
func (t *Table) Constant(v Value) ast.Constant {
	t.CheckWritable(v)
	t.Walked += 8 // A constant costs several joins' worth of allocation.
	kind := t.Kind(v)
	switch kind {
	case Number:
		n, _ := t.Int(v)
		return ast.Number(n)
	case String:
		text, _ := t.Text(v, kind)
		t.Walked += len(text) / 16
		return ast.String(text)
	case Name:
		text, _ := t.Text(v, kind)
		name, _ := ast.Name(text) // Names come from the parser, the schema and Mangle's functions.
		return name
	case Opaque:
		owner, _ := t.locate(v)
		return owner.opaque[v]
	case Pair:
		parts, _ := t.Parts(v, kind)
		return ast.Pair(new(t.Constant(parts[0])), new(t.Constant(parts[1])))
	case Struct:
		parts, _ := t.Parts(v, kind)
		fields := map[*ast.Constant]*ast.Constant{}
		for field := range slices.Chunk(parts, 2) {
			fields[new(t.Constant(field[0]))] = new(t.Constant(field[1]))
		}
		return *ast.Struct(fields)
	}
	elements, _ := t.Elements(nil, v)
	constants := make([]ast.Constant, len(elements))
	for i, element := range elements {
		constants[i] = t.Constant(element)
	}
	return ast.List(constants)
}

// Compare orders values by content, whatever the order in which they were made.
func (t *Table) Compare(a, b Value) int {
	if a == b {
		return 0
	}
	switch kind := t.Kind(a); {
	case kind != t.Kind(b):
		return cmp.Compare(kind, t.Kind(b))
	case kind == Number:
		x, _ := t.Int(a)
		y, _ := t.Int(b)
		return cmp.Compare(x, y)
	case kind.hasText():
		x, _ := t.Text(a, kind)
		y, _ := t.Text(b, kind)
		return strings.Compare(x, y)
	default:
		return t.CompareRows(t.orderedParts(a, kind), t.orderedParts(b, kind))
	}
}

// CompareRows orders rows by their first difference.
func (t *Table) CompareRows(a, b []Value) int { return slices.CompareFunc(a, b, t.Compare) }

func (t *Table) orderedParts(v Value, kind Kind) []Value {
	parts, _ := t.Parts(v, kind)
	if kind == Struct {
		return slices.Concat(slices.SortedFunc(slices.Chunk(parts, 2), t.CompareRows)...)
	}
	return parts
}
