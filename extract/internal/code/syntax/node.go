// Package syntax parses source text with tree-sitter into a plain Go tree.
package syntax

// Node is a node of the grammar's tree, less comments and punctuation. Keywords, operators and the
// commas that mark holes in an array are kept, as nodes that are not named. Methods accept nil.
type Node struct {
	Kind  string
	Text  string
	First *Node // the first child
	Next  *Node // the next sibling
	Line  int32
	Named bool

	field *string
}

// Is reports whether the node is present and of this kind.
func (n *Node) Is(kind string) bool { return n != nil && n.Kind == kind }

// Field finds the first child that the grammar gives this role.
func (n *Node) Field(name string) *Node {
	for child := range n.All {
		if *child.field == name {
			return child
		}
	}
	return nil
}

// Role is the name of the field that the node fills in its parent, if any.
func (n *Node) Role() string { return *n.field }

// SwapRole gives each of two nodes the role of the other.
func (n *Node) SwapRole(other *Node) { n.field, other.field = other.field, n.field }

// Find finds the first child of a kind, which may be a keyword.
func (n *Node) Find(kind string) *Node {
	for child := range n.All {
		if child.Kind == kind {
			return child
		}
	}
	return nil
}

// Child is the first named child.
func (n *Node) Child() *Node {
	for child := range n.Children {
		return child
	}
	return nil
}

// LastChild is the last named child.
func (n *Node) LastChild() (last *Node) {
	for child := range n.Children {
		last = child
	}
	return last
}

// All yields every child.
func (n *Node) All(yield func(*Node) bool) {
	if n == nil {
		return
	}
	for child := n.First; child != nil; child = child.Next {
		if !yield(child) {
			return
		}
	}
}

// Children yields the named children.
func (n *Node) Children(yield func(*Node) bool) {
	if n == nil {
		return
	}
	for child := n.First; child != nil; child = child.Next {
		if child.Named && !yield(child) {
			return
		}
	}
}

// Walk visits the node and, wherever visit returns true, the named nodes below.
func (n *Node) Walk(visit func(*Node) bool) {
	if n == nil || !visit(n) {
		return
	}
	for child := range n.Children {
		child.Walk(visit)
	}
}

// Source is the node's text, and empty for nil.
func (n *Node) Source() string {
	if n == nil {
		return ""
	}
	return n.Text
}
