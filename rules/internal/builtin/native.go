package builtin

import "github.com/svcgraph/svcgraph/rules/internal/value"

// Native returns those external predicates that look only at how a value is built, or nil.
// rules/primitives.mg declares and describes them.
func Native(name string) Op {
	return natives[name]
}

// TagOf names the predicate whose output is value.Table.Tag of its input.
const TagOf = "tag_of"

var natives = map[string]Op{"is_text": isText, "type_of": typeOf, TagOf: tagOf, "first_number": firstNumber, "longer_list": longerList}

func isText(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return holds(out, t.Kind(in[0]) == value.String)
}

func typeOf(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return append(out, t.Type(in[0])), 1
}

func tagOf(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	return append(out, t.Tag(in[0])), 1
}

func firstNumber(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	cell, ok := t.FromFirstNumber(in[0])
	return holds(append(out, cell...), ok)
}

func longerList(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	for first, second := in[0], in[1]; ; t.Walked++ {
		secondCell, secondGoesOn := t.Parts(second, value.Cons)
		firstCell, firstGoesOn := t.Parts(first, value.Cons)
		switch {
		case !secondGoesOn:
			return append(out, in[0]), 1
		case !firstGoesOn:
			return append(out, in[1]), 1
		}
		first, second = firstCell[1], secondCell[1]
	}
}
