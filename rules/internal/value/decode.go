package value

import (
	"fmt"
	"maps"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/facts"
)

// tooLarge stands for a compound that cannot be written out.
const tooLarge facts.Name = "/too_large"

// Scalar returns v as a string, facts.Name or int, or nil if it is none of those.
func (t *Table) Scalar(v Value) any {
	if n, ok := t.Int(v); ok {
		return int(n)
	}
	if text, ok := t.Text(v, String); ok {
		return text
	}
	if text, ok := t.Text(v, Name); ok {
		return facts.Name(text)
	}
	return nil
}

// Decoder turns values into Go's. It makes each compound once, and then shares it.
type Decoder struct {
	table *Table
	made  map[Value]any
}

// Decoder returns a new decoder for the table.
func (t *Table) Decoder() *Decoder { return &Decoder{t, map[Value]any{}} }

// Go returns v as a string, facts.Name, int, float64, []any (a list), [2]any (a pair) or
// map[facts.Name]any (a struct). Anything else stays an ast.Constant.
func (d *Decoder) Go(v Value) any {
	if scalar := d.table.Scalar(v); scalar != nil {
		return scalar
	}
	if d.made[v] == nil {
		d.made[v] = d.compound(v)
	}
	return d.made[v]
}

// Row applies Go to each value.
func (d *Decoder) Row(row []Value) []any {
	decoded := make([]any, len(row))
	for i, v := range row {
		decoded[i] = d.Go(v)
	}
	return decoded
}

func (d *Decoder) compound(v Value) any {
	t := d.table
	if t.tooLargeToWrite(v) {
		return tooLarge
	}
	if elements, ok := t.Elements(nil, v); ok {
		return d.Row(elements)
	}
	if parts, ok := t.Parts(v, Pair); ok {
		return [2]any(d.Row(parts))
	}
	if parts, ok := t.Parts(v, Struct); ok {
		fields := map[facts.Name]any{}
		for field := range slices.Chunk(parts, 2) {
			key, ok := t.Text(field[0], Name)
			if !ok {
				return t.Constant(v)
			}
			fields[facts.Name(key)] = d.Go(field[1])
		}
		return fields
	}
	constant := t.Constant(v)
	if float, err := constant.Float64Value(); err == nil {
		return float
	}
	return constant
}

// OfGo is the inverse of Decoder.Go. It panics on a type that this does not return.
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
