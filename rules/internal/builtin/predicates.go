package builtin

import (
	"strings"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

func nativePredicate(symbol string) Op {
	switch symbol {
	case ":lt":
		return compare(func(a, b int64) bool { return a < b })
	case ":le":
		return compare(func(a, b int64) bool { return a <= b })
	case ":gt":
		return compare(func(a, b int64) bool { return a > b })
	case ":ge":
		return compare(func(a, b int64) bool { return a >= b })
	case ":string:starts_with":
		return search(strings.HasPrefix)
	case ":string:ends_with":
		return search(strings.HasSuffix)
	case ":string:contains":
		return search(strings.Contains)
	case ":string:matches":
		return matches
	case ":match_pair":
		return halves(value.Pair)
	case ":match_cons":
		return halves(value.Cons)
	case ":match_nil":
		return matchNil
	case ":match_field":
		return matchField
	case ":list:member":
		return members
	case ":filter":
		return isTrue
	}
	return nil
}

// Shape returns the kind of compound whose parts a predicate or a constructor names, or Opaque.
func Shape(symbol string) value.Kind {
	switch symbol {
	case ":match_pair", "fn:pair":
		return value.Pair
	case ":match_cons", "fn:list:cons":
		return value.Cons
	case ":match_field", "fn:struct":
		return value.Struct
	case "first_number":
		return value.FirstNumber
	}
	return value.Opaque
}

// Inverse returns the operation that takes apart what a constructor builds, or nil. Its input is
// the compound and its outputs are the arguments; for a struct, the keys are inputs too.
func Inverse(symbol string, arguments int) Op {
	switch symbol {
	case "fn:pair":
		return halves(value.Pair)
	case "fn:list:cons":
		return halves(value.Cons)
	case "fn:struct":
		return matchStruct
	case "fn:list":
		return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
			out, ok := t.Elements(out, in[0])
			return holds(out, ok && len(out) == arguments)
		}
	}
	return nil
}

func compare(test func(a, b int64) bool) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		a, aIsNumber := t.Int(in[0])
		b, bIsNumber := t.Int(in[1])
		if !aIsNumber || !bIsNumber {
			return out, Undefined
		}
		return holds(out, test(a, b))
	}
}

func search(test func(text, part string) bool) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		part, ok := t.Text(in[1], value.String)
		if !ok {
			return out, Undefined
		}
		text, ok := t.Text(in[0], value.String)
		return holds(out, ok && test(text, part))
	}
}

// Assemble returns the operation that runs :match_pair or :match_cons from the parts to the whole,
// or nil. With it, a join that knows the parts can look the whole up, and need not scan for it.
func Assemble(symbol string) Op {
	switch symbol {
	case ":match_pair":
		return pair
	case ":match_cons":
		return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
			out, solutions := cons(t, in, out)
			return out, max(solutions, 0)
		}
	}
	return nil
}

func halves(kind value.Kind) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		parts, ok := t.Parts(in[0], kind)
		if !ok {
			return out, 0
		}
		return append(out, parts[0], parts[1]), 1
	}
}

func matchNil(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return holds(out, t.Kind(in[0]) == value.Nil)
}

func isTrue(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return holds(out, in[0] == t.OfWord(value.True))
}

func matchField(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	field, ok := t.Select(in[0], value.Selector{Kind: value.Struct, Key: in[1]})
	return holds(append(out, field), ok)
}

func matchStruct(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	fields, ok := t.Parts(in[0], value.Struct)
	if !ok || len(fields) != 2*len(in[1:]) {
		return out, 0
	}
	for _, key := range in[1:] {
		field, ok := t.Select(in[0], value.Selector{Kind: value.Struct, Key: key})
		if !ok {
			return out, 0
		}
		out = append(out, field)
	}
	return out, 1
}

func members(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	out, _ = t.Elements(out, in[0])
	return out, len(out)
}
