package value

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/facts"
)

// Copy returns t's value for v, a value of a layer whose parent is t or t's parent.
func (t *Table) Copy(layer *Table, v Value) Value {
	if v < layer.base || v >= firstNumber {
		return v
	}
	_, e := layer.locate(v)
	switch e.kind {
	case Opaque:
		return t.OfConstant(layer.opaque[v])
	case String, Name:
		return t.OfText(e.kind, layer.texts[e.start])
	case Number:
		return t.Of(Number, layer.parts[e.start:e.end]...)
	}
	parts := slices.Clone(layer.parts[e.start:e.end])
	for i, part := range parts {
		parts[i] = t.Copy(layer, part)
	}
	return t.Of(e.kind, parts...)
}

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
	}
	return v
}

// Constant returns v as one of Mangle's constants.
func (t *Table) Constant(v Value) ast.Constant {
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

// Go returns v as a string, facts.Name, int, float64, []any (a list), [2]any (a pair) or
// map[facts.Name]any (a struct). Anything else stays an ast.Constant.
func (t *Table) Go(v Value) any {
	switch kind := t.Kind(v); kind {
	case Number:
		n, _ := t.Int(v)
		return int(n)
	case String:
		text, _ := t.Text(v, kind)
		return text
	case Name:
		text, _ := t.Text(v, kind)
		return facts.Name(text)
	case Nil, Cons:
		elements, _ := t.Elements(nil, v)
		return t.GoRow(elements)
	case Pair:
		parts, _ := t.Parts(v, kind)
		return [2]any(t.GoRow(parts))
	case Struct:
		parts, _ := t.Parts(v, kind)
		fields := map[facts.Name]any{}
		for field := range slices.Chunk(parts, 2) {
			key, ok := t.Text(field[0], Name)
			if !ok {
				return t.Constant(v)
			}
			fields[facts.Name(key)] = t.Go(field[1])
		}
		return fields
	}
	constant := t.Constant(v)
	if constant.Type == ast.Float64Type {
		float, _ := constant.Float64Value()
		return float
	}
	return constant
}

// GoRow applies Go to each value.
func (t *Table) GoRow(row []Value) []any {
	converted := make([]any, len(row))
	for i, v := range row {
		converted[i] = t.Go(v)
	}
	return converted
}

// OfGo is the inverse of Go. It panics on a type that Go does not return.
func (t *Table) OfGo(x any) Value {
	var parts []Value
	switch x := x.(type) {
	case string:
		return t.OfText(String, x)
	case facts.Name:
		return t.OfText(Name, string(x))
	case int:
		return t.OfInt(int64(x))
	case float64:
		return t.OfConstant(ast.Float64(x))
	case ast.Constant:
		return t.OfConstant(x)
	case [2]any:
		return t.Of(Pair, t.OfGo(x[0]), t.OfGo(x[1]))
	case []any:
		for _, element := range x {
			parts = append(parts, t.OfGo(element))
		}
		return t.OfList(parts)
	case map[facts.Name]any:
		for _, key := range slices.Sorted(maps.Keys(x)) {
			parts = append(parts, t.OfGo(key), t.OfGo(x[key]))
		}
		return t.Of(Struct, parts...)
	}
	panic(fmt.Sprintf("rules: a %T is not a value", x))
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
