package resolve

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// pathWords may surround the strings of a path, as in path.resolve(__dirname, "src").
var pathWords = []string{"path", "resolve", "join", "require", "process", "cwd", "fileURLToPath", "URL", "meta", "url", "dirname"}

// literals picks the first value written for each key out of a bundler's configuration. Such a
// file needs its plugins to run, so it is only parsed: a computed value is read as null.
func literals(file, text string, keys ...string) (*doc.Node, error) {
	if !isCode(file) { // JSON, whose braces would be a block
		text = "(" + text + "\n)"
	}
	tree, err := grammar.Parse(file, text)
	values := doc.Pos{}.Map()
	tree.Root.Walk(func(n *syntax.Node) bool {
		key, written := binding(n)
		if !slices.Contains(keys, key) || values.Get(key) != nil {
			return true
		}
		value := literal(written)
		if !value.Is(doc.Null) {
			values.Set(key, value)
		}
		return !value.Is(doc.Null)
	})
	return values, err
}

// binding takes apart key: value, key = value and object.key = value.
func binding(n *syntax.Node) (key string, value *syntax.Node) {
	var name *syntax.Node
	switch n.Kind {
	case "pair":
		name, value = n.Field("key"), n.Field("value")
	case "variable_declarator":
		name, value = n.Field("name"), n.Field("value")
	case "assignment_expression", "assignment_pattern", "object_assignment_pattern":
		name, value = cmp.Or(n.Field("left").Field("property"), n.Field("left")), n.Field("right")
	}
	if name == nil || value == nil {
		return "", nil
	}
	return unquote(name), value
}

func literal(n *syntax.Node) *doc.Node {
	switch n = grammar.Unwrap(n); {
	case n.Is("array"):
		list := doc.Pos{}.List()
		for item := range n.Children {
			list.Items = append(list.Items, literal(item))
		}
		return list
	case n.Is("object"):
		object := doc.Builder{Map: doc.Pos{}.Map()}
		for entry := range n.Children {
			if key, value := binding(entry); value != nil {
				object.Put(key, literal(value))
			}
		}
		return object.Map
	}
	return joinedPath(n)
}

// joinedPath gives the value of an expression that only joins strings, and null for any other.
func joinedPath(expression *syntax.Node) *doc.Node {
	var parts []string
	plain := true
	expression.Walk(func(n *syntax.Node) bool {
		switch n.Kind {
		case "call_expression", "new_expression", "member_expression", "arguments", "parenthesized_expression", "meta_property", "import":
			return plain
		case "binary_expression":
			plain = plain && n.Field("operator").Is("+")
			return plain
		case "string", "template_string":
			parts = append(parts, strings.ReplaceAll(unquote(n), "${__dirname}", "."))
		default:
			if n.Text == "__dirname" {
				parts = append(parts, ".")
			} else if !slices.Contains(pathWords, n.Text) {
				plain = false
			}
		}
		return false
	})
	if joined := path.Join(parts...); plain && joined != "" && !strings.Contains(joined, "${") {
		return doc.Pos{}.Text(joined)
	}
	return &doc.Node{}
}

func unquote(n *syntax.Node) string {
	if (n.Is("string") || n.Is("template_string")) && len(n.Text) >= 2 {
		return n.Text[1 : len(n.Text)-1]
	}
	return n.Text
}
