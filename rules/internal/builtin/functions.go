package builtin

import (
	"strconv"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

func nativeFunction(symbol ast.FunctionSym) Op {
	switch symbol.Symbol {
	case "fn:pair":
		return pair
	case "fn:struct":
		return structure
	case "fn:list":
		return list
	case "fn:list:cons":
		return cons
	case "fn:list:append":
		return onList(func(t *value.Table, elements, in []value.Value) value.Value {
			return t.OfList(append(elements, in[1]))
		})
	case "fn:list:len":
		return onList(func(t *value.Table, elements, _ []value.Value) value.Value {
			return t.OfInt(int64(len(elements)))
		})
	case "fn:list:contains":
		return contains
	case "fn:plus":
		return arithmetic(symbol, func(a, b int64) int64 { return a + b })
	case "fn:minus":
		return arithmetic(symbol, func(a, b int64) int64 { return a - b })
	case "fn:string:concat":
		return concatenate(delegateFunction(symbol))
	case "fn:string:replace":
		return replace
	}
	return nil
}

func pair(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return append(out, t.Of(value.Pair, in...)), 1
}

func structure(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	if len(in)%2 != 0 {
		return out, Undefined
	}
	return append(out, t.Of(value.Struct, in...)), 1
}

func list(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return append(out, t.OfList(in)), 1
}

func cons(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	if tail := t.Kind(in[1]); tail != value.Nil && tail != value.Cons {
		return out, Undefined
	}
	return append(out, t.Of(value.Cons, in...)), 1
}

func contains(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	switch found, isList := t.Contains(in[0], in[1]); {
	case !isList:
		return out, Undefined
	case found:
		return append(out, t.OfWord(value.True)), 1
	}
	return append(out, t.OfWord(value.False)), 1
}

// onList makes a function of a list's elements, which it spreads in the output buffer.
func onList(function func(t *value.Table, elements, in []value.Value) value.Value) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		elements, ok := t.Elements(out, in[0])
		if !ok {
			return out, Undefined
		}
		return append(elements[:0], function(t, elements, in)), 1
	}
}

func arithmetic(symbol ast.FunctionSym, function func(a, b int64) int64) Op {
	if symbol.Arity != 2 {
		return nil
	}
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		a, aIsNumber := t.Int(in[0])
		b, bIsNumber := t.Int(in[1])
		if !aIsNumber || !bIsNumber {
			return out, Undefined
		}
		return append(out, t.OfInt(function(a, b))), 1
	}
}

func concatenate(general Op) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		texts, length := make([]string, 0, 8), 0
		for _, v := range in {
			var text string
			switch kind := t.Kind(v); kind {
			case value.String, value.Name:
				text, _ = t.Text(v, kind)
			case value.Number:
				n, _ := t.Int(v)
				text = strconv.FormatInt(n, 10)
			case value.Opaque: // Perhaps a float, which Mangle knows how to write.
				out, solutions := general(t, []value.Value{v}, out)
				if solutions == Undefined {
					return out, Undefined
				}
				text, _ = t.Text(out[0], value.String)
			default:
				return out, Undefined
			}
			texts, length = append(texts, text), length+len(text)
		}
		value.CheckLength(length)
		return append(out, t.OfText(value.String, strings.Join(texts, ""))), 1
	}
}

func replace(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	text, textOK := t.Text(in[0], value.String)
	old, oldOK := t.Text(in[1], value.String)
	replacement, replacementOK := t.Text(in[2], value.String)
	limit, limitOK := t.Int(in[3])
	if !textOK || !oldOK || !replacementOK || !limitOK {
		return out, Undefined
	}
	count := strings.Count(text, old)
	if limit >= 0 {
		count = min(count, int(limit))
	}
	if growth := count * (len(replacement) - len(old)); growth > 0 {
		value.CheckLength(len(text) + growth)
	}
	return append(out, t.OfText(value.String, strings.Replace(text, old, replacement, count))), 1
}
