package states

import (
	"slices"
	"strconv"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// form tells how a value is computed.
type form uint8

const (
	formUnknown form = iota
	formLiteral      // literal
	formRoot         // name: one of the roots below, or $variable
	formField        // parts[0][name]
	formElement      // any item of parts[0]
	formConcat       // parts, joined
	formObject       // keys and parts
	formArray        // parts
	formMerge        // parts, the later overriding the earlier
	formEither       // one of parts
	formTest         // name is a test of choice_test, parts are its operands
)

// What a state's expressions start from, besides variables.
const (
	rootInput     = "$"         // the state's input
	rootResult    = "result"    // what its call or its branches give
	rootExecution = "execution" // the execution's input
)

// value is an expression of either query language. JSONPath and JSONata both become values, so
// that what a state does with its data is written once. As in code, a value and its JSON text are one.
type value struct {
	form    form
	name    string
	literal *doc.Node
	keys    []string
	parts   []*value
}

func unknown() *value                         { return &value{} }
func root(name string) *value                 { return &value{form: formRoot, name: name} }
func literal(node *doc.Node) *value           { return &value{form: formLiteral, literal: node} }
func compound(f form, parts ...*value) *value { return &value{form: f, parts: parts} }
func test(name string, parts ...*value) *value {
	return &value{form: formTest, name: name, parts: parts}
}

// with adds a key to an object.
func (v *value) with(key string, part *value) *value {
	v.keys, v.parts = append(v.keys, key), append(v.parts, part)
	return v
}

func object() *value { return &value{form: formObject} }

// get selects a field, at once where the object is written out.
func (v *value) get(key string) *value {
	switch v.form {
	case formUnknown, formLiteral:
		return unknown()
	case formObject:
		if i := slices.Index(v.keys, key); i >= 0 {
			return v.parts[i]
		}
		return unknown()
	case formArray:
		if i, err := strconv.Atoi(key); err == nil && i >= 0 && i < len(v.parts) {
			return v.parts[i]
		}
		return unknown()
	case formMerge:
		if last := v.parts[len(v.parts)-1]; last.form == formObject {
			if slices.Contains(last.keys, key) {
				return last.get(key)
			}
			return merge(v.parts[:len(v.parts)-1]...).get(key)
		}
	default:
	}
	return &value{form: formField, name: key, parts: []*value{v}}
}

func (v *value) element() *value {
	if v.form == formArray {
		return compound(formEither, v.parts...)
	}
	return compound(formElement, v)
}

func merge(parts ...*value) *value {
	switch len(parts) {
	case 0:
		return object()
	case 1:
		return parts[0]
	}
	return compound(formMerge, parts...)
}

// put is v with part at the end of keys, as ResultPath places a result.
func (v *value) put(keys []string, part *value) *value {
	if len(keys) == 0 {
		return part
	}
	return merge(v, object().with(keys[0], v.get(keys[0]).put(keys[1:], part)))
}

// structure reads maps and lists, and leaves each entry or scalar to the query language.
func structure(node *doc.Node, entry func(key string, node *doc.Node) (string, *value)) *value {
	switch {
	case node == nil:
		return unknown()
	case node.Is(doc.Map):
		result := object()
		for _, pair := range node.Entries {
			key, part := entry(pair.Key, pair.Value)
			if part == nil {
				part = structure(pair.Value, entry)
			}
			result.with(key, part)
		}
		return result
	case node.Is(doc.List):
		result := compound(formArray)
		for _, item := range node.Items {
			result.parts = append(result.parts, structure(item, entry))
		}
		return result
	}
	if _, part := entry("", node); part != nil {
		return part
	}
	return literal(node)
}

func constant(node *doc.Node) *value {
	return structure(node, func(key string, _ *doc.Node) (string, *value) { return key, nil })
}
