package serverless

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// object and array spell out generated parts of the template. Their values are strings, booleans,
// nodes, or more of the same; a nil node is left out.
type (
	object = map[string]any
	array  = []any
)

// build makes a node that counts as written at the given place.
func build(at doc.Pos, value any) *doc.Node {
	switch value := value.(type) {
	case nil:
		return nil
	case *doc.Node:
		return value
	case string:
		return at.Text(value)
	case bool:
		return &doc.Node{Kind: doc.Bool, Scalar: strconv.FormatBool(value), Pos: at}
	case array:
		list := at.List()
		for _, item := range value {
			if node := build(at, item); node != nil {
				list.Items = append(list.Items, node)
			}
		}
		return list
	case object:
		if value == nil {
			return nil
		}
		block := at.Map()
		for _, key := range slices.Sorted(maps.Keys(value)) {
			block.Set(key, build(at, value[key]))
		}
		return block
	}
	panic(fmt.Sprintf("serverless: cannot build a node from %T", value))
}

func ref(id string) object { return object{"Ref": id} }

func attribute(id, name string) object { return object{"Fn::GetAtt": array{id, name}} }

func arn(id string) object { return attribute(id, "Arn") }

func join(parts ...any) object { return object{"Fn::Join": array{"", parts}} }

// optional gives {key: value}, or nothing if the value is absent.
func optional(key string, value *doc.Node) object {
	if !present(value) {
		return nil
	}
	return object{key: value}
}

func items[T any](values []T) array {
	list := make(array, len(values))
	for i, value := range values {
		list[i] = value
	}
	return list
}

func present(node *doc.Node) bool { return node != nil && node.Kind != doc.Null }

func isTrue(node *doc.Node) bool { return node.Text() == "true" }

func isFalse(node *doc.Node) bool { return node.Text() == "false" }

// isUnknown reports whether a node is one symbol, which may stand for a value of any shape.
func isUnknown(node *doc.Node) bool {
	_, _, ok := symbol.Parse(node.Text())
	return ok
}

// setting reads an event that is either a block or, for short, the value of its main key.
func setting(event *doc.Node, key string) *doc.Node {
	if event.Is(doc.Map) && !variables.IsIntrinsic(event) {
		return event.Get(key)
	}
	return event
}

func texts(node *doc.Node) []string {
	var list []string
	for _, item := range node.Each() {
		list = append(list, item.Text())
	}
	return list
}

// flatten lists the items of a list whose items may be included lists.
func flatten(node *doc.Node) []*doc.Node {
	if !node.Is(doc.List) {
		return node.Each()
	}
	var flat []*doc.Node
	for _, item := range node.Items {
		flat = append(flat, flatten(item)...)
	}
	return flat
}

// assign gives a new map with the entries of both, like Object.assign.
func assign(base, over *doc.Node) *doc.Node {
	if base == nil && over == nil {
		return nil
	}
	merged := doc.Builder{Map: &doc.Node{Kind: doc.Map}}
	for _, part := range []*doc.Node{base, over} {
		if part != nil {
			merged.Map.Pos = part.Pos
		}
		for _, entry := range part.Pairs() {
			merged.Put(entry.Key, entry.Value)
		}
	}
	return merged.Map
}

// merge lays values over a base as lodash's merge does, which the Framework uses: maps by key and
// lists by index. It changes none of them.
func merge(base *doc.Node, layers ...*doc.Node) *doc.Node {
	layers = slices.DeleteFunc(append([]*doc.Node{base}, layers...), func(layer *doc.Node) bool { return layer == nil })
	if len(layers) == 0 {
		return nil
	}
	top := layers[len(layers)-1]
	first := len(layers) - 1
	for first > 0 && mergeable(layers[first-1], top) {
		first--
	}
	if layers = layers[first:]; len(layers) == 1 {
		return top
	}
	merged := &doc.Node{Kind: top.Kind, Pos: top.Pos}
	var keys []string
	byKey := map[string][]*doc.Node{}
	for _, layer := range layers {
		for i, item := range layer.Items {
			if i == len(merged.Items) {
				merged.Items = append(merged.Items, nil)
			}
			merged.Items[i] = merge(merged.Items[i], item)
		}
		for _, entry := range layer.Entries {
			if byKey[entry.Key] == nil {
				keys = append(keys, entry.Key)
			}
			byKey[entry.Key] = append(byKey[entry.Key], entry.Value)
		}
	}
	for _, key := range keys {
		merged.Entries = append(merged.Entries, doc.Entry{Key: key, Value: merge(nil, byKey[key]...)})
	}
	return merged
}

func mergeable(a, b *doc.Node) bool {
	return a.Kind == b.Kind && (a.Kind == doc.List || a.Kind == doc.Map) && !variables.IsIntrinsic(a) && !variables.IsIntrinsic(b)
}

// appendAt adds an item to the list that keys lead to, and makes what is missing on the way.
func appendAt(node, item *doc.Node, keys ...string) {
	for i, key := range keys {
		kind := doc.Map
		if i == len(keys)-1 {
			kind = doc.List
		}
		if !node.Get(key).Is(kind) {
			node.Set(key, &doc.Node{Kind: kind, Pos: item.Pos})
		}
		node = node.Get(key)
	}
	node.Items = append(node.Items, item)
}

// rewrite gives a copy of a tree in which replace has had its way with each node, outermost first.
// Where replace returns nil, the node is kept and its children are visited.
func rewrite(node *doc.Node, replace func(*doc.Node) *doc.Node) *doc.Node {
	if node == nil {
		return nil
	}
	if replaced := replace(node); replaced != nil {
		return replaced
	}
	if len(node.Items)+len(node.Entries) == 0 {
		return node
	}
	copied := &doc.Node{Kind: node.Kind, Pos: node.Pos, Items: slices.Clone(node.Items), Entries: slices.Clone(node.Entries)}
	for i, item := range copied.Items {
		copied.Items[i] = rewrite(item, replace)
	}
	for i, entry := range copied.Entries {
		copied.Entries[i].Value = rewrite(entry.Value, replace)
	}
	return copied
}
