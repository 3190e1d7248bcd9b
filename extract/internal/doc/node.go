// Package doc is the tree that every configuration file is read into, whatever its syntax.
package doc

import (
	"iter"
	"slices"
	"strings"
)

// Kind tells what a Node holds.
type Kind uint8

// The kinds of Node.
const (
	Null Kind = iota
	String
	Number
	Bool
	List
	Map
)

// Pos is a line of a file. File is relative to the analysed path.
type Pos struct {
	File string
	Line int
}

// Node is a value with the place where it is written. Short-form tags are read as their long
// form, so !Ref X is the map {Ref: X}. Every method accepts a nil Node, which means "absent".
type Node struct {
	Kind    Kind
	Scalar  string // the text of a String, Number or Bool; a String may hold symbols
	Items   []*Node
	Entries []Entry // in source order
	Pos     Pos     // for a map's value, the line of its key
}

// Entry is one key of a map.
type Entry struct {
	Key   string
	Value *Node
}

// Get follows keys through maps.
func (n *Node) Get(keys ...string) *Node {
	for _, key := range keys {
		var found *Node
		for _, entry := range n.Pairs() {
			if entry.Key == key {
				found = entry.Value
				break
			}
		}
		n = found
	}
	return n
}

// Set adds or replaces a key of a map and returns the map. A nil value changes nothing.
func (n *Node) Set(key string, value *Node) *Node {
	if n == nil || value == nil {
		return n
	}
	for i := range n.Entries {
		if n.Entries[i].Key == key {
			n.Entries[i].Value = value
			return n
		}
	}
	n.Entries = append(n.Entries, Entry{key, value})
	return n
}

// Is reports whether the node is present and of this kind.
func (n *Node) Is(kind Kind) bool { return n != nil && n.Kind == kind }

// Text is a scalar's text, and empty for anything else.
func (n *Node) Text() string {
	if n == nil {
		return ""
	}
	return n.Scalar
}

// Pairs lists a map's entries.
func (n *Node) Pairs() []Entry {
	if n == nil {
		return nil
	}
	return n.Entries
}

// Each lists a list's items. Any other value counts as a list of one, and null as empty.
func (n *Node) Each() []*Node {
	switch {
	case n == nil || n.Kind == Null:
		return nil
	case n.Kind == List:
		return n.Items
	}
	return []*Node{n}
}

// Text makes a string that counts as written here.
func (p Pos) Text(text string) *Node { return &Node{Kind: String, Scalar: text, Pos: p} }

// List makes a list that counts as written here.
func (p Pos) List(items ...*Node) *Node { return &Node{Kind: List, Items: items, Pos: p} }

// Map makes an empty map that counts as written here.
func (p Pos) Map() *Node { return &Node{Kind: Map, Pos: p} }

// Delete removes keys from a map.
func (n *Node) Delete(keys ...string) {
	if n != nil {
		n.Entries = slices.DeleteFunc(n.Entries, func(entry Entry) bool { return slices.Contains(keys, entry.Key) })
	}
}

// Walk visits the node and then everything in it.
func (n *Node) Walk(visit func(*Node)) {
	if n == nil {
		return
	}
	visit(n)
	for _, item := range n.Items {
		item.Walk(visit)
	}
	for _, entry := range n.Entries {
		entry.Value.Walk(visit)
	}
}

// Scalars yields every scalar with its path, which joins keys with dots and has [] for a list item.
func (n *Node) Scalars() iter.Seq2[string, *Node] {
	return func(yield func(string, *Node) bool) { n.scalars("", yield) }
}

func (n *Node) scalars(path string, yield func(string, *Node) bool) bool {
	if n.IsScalar() {
		return yield(strings.TrimPrefix(path, "."), n)
	}
	if n.Is(List) {
		if !n.IsEither() {
			path += "[]"
		}
		return !slices.ContainsFunc(n.Items, func(item *Node) bool { return !item.scalars(path, yield) })
	}
	return !slices.ContainsFunc(n.Pairs(), func(entry Entry) bool { return !entry.Value.scalars(path+"."+entry.Key, yield) })
}
