package syntax

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	sitter "github.com/smacker/go-tree-sitter"
	"github.com/smacker/go-tree-sitter/javascript"
)

func layoutOf(t reflect.Type) []string {
	layout := []string{fmt.Sprintf("%d bytes, aligned to %d", t.Size(), t.Align())}
	for i := range t.NumField() {
		field := t.Field(i)
		layout = append(layout, fmt.Sprintf("%s: %d bytes at %d", field.Name, field.Type.Size(), field.Offset))
	}
	return layout
}

// The runtime writes these structs by its own header. If ours were smaller, it would corrupt memory.
func TestStructsAreThoseOfTheBinding(t *testing.T) {
	node, _ := reflect.TypeFor[sitter.Node]().FieldByName("c")
	cursor, _ := reflect.TypeFor[sitter.TreeCursor]().FieldByName("c")
	for ours, theirs := range map[reflect.Type]reflect.Type{reflect.TypeFor[cNode](): node.Type, reflect.TypeFor[cCursor](): cursor.Type.Elem()} {
		if diff := cmp.Diff(layoutOf(theirs), layoutOf(ours)); diff != "" {
			t.Errorf("%v (-binding +ours):\n%s", ours, diff)
		}
	}
}

// This covers what reflection cannot reach: TSPoint, and the signatures of the functions.
func TestTreeIsThatOfTheBinding(t *testing.T) {
	const text = "class A {\n  b(c) {\n      return [c, { d: `é${c}` }]\n  }\n}\n"
	language := javascript.GetLanguage()
	root, err := sitter.ParseCtx(t.Context(), []byte(text), language)
	if err != nil {
		t.Fatal(err)
	}
	var want, got []string
	var visit func(*sitter.Node)
	visit = func(n *sitter.Node) {
		want = append(want, fmt.Sprintln(n.StartPoint().Row+1, n.Type(), n.Content([]byte(text))))
		for i := range int(n.NamedChildCount()) {
			visit(n.NamedChild(i))
		}
	}
	visit(root)

	tree, err := NewGrammar(reflect.ValueOf(language).Elem().FieldByName("ptr").UnsafePointer(), nil).Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	tree.Root.Walk(func(n *Node) bool {
		got = append(got, fmt.Sprintln(n.Line, n.Kind, n.Text))
		return true
	})
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-binding +ours):\n%s", diff)
	}
}
