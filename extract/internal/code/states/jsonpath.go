package states

import (
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

const (
	// maxExpressionBytes bounds one path, intrinsic call or JSONata expression, and so the depth
	// to which it nests. A longer one is an unknown value.
	maxExpressionBytes = 16 << 10
	// anyItem is the step of a path for a wildcard, slice or filter.
	anyItem = "[]"
)

// jsonPath evaluates the JSONPath query language, in which $ is data and $$ is context.
type jsonPath struct{ data, context *value }

// template reads Parameters and its like, in which a key that ends in .$ has an expression.
func (j jsonPath) template(node *doc.Node) *value {
	return structure(node, func(key string, node *doc.Node) (string, *value) {
		if name, ok := strings.CutSuffix(key, ".$"); ok {
			return name, j.expression(node.Text(), node.Pos)
		}
		return key, nil
	})
}

// filter applies InputPath, ItemsPath or OutputPath.
func (j jsonPath) filter(path *doc.Node) *value {
	switch {
	case path == nil:
		return j.data
	case path.Is(doc.Null):
		return object()
	}
	return j.expression(path.Text(), path.Pos)
}

// place applies ResultPath.
func (j jsonPath) place(path *doc.Node, result *value) *value {
	switch {
	case path == nil:
		return result
	case path.Is(doc.Null):
		return j.data
	}
	start, steps, ok := parsePath(path.Text())
	if !ok || start != rootInput {
		return unknown()
	}
	return j.data.put(steps, result)
}

func (j jsonPath) expression(text string, pos doc.Pos) *value {
	text = strings.TrimSpace(text)
	switch {
	case len(text) > maxExpressionBytes:
		return unknown()
	case strings.HasPrefix(text, "States."):
		return j.intrinsic(text, pos)
	case strings.HasPrefix(text, "'"):
		return literal(pos.Text(unescape(strings.TrimSuffix(text[1:], "'"))))
	case text == "true" || text == "false":
		return literal(&doc.Node{Kind: doc.Bool, Scalar: text, Pos: pos})
	}
	if _, err := strconv.Atoi(text); err == nil {
		return literal(&doc.Node{Kind: doc.Number, Scalar: text, Pos: pos})
	}
	start, steps, ok := parsePath(text)
	switch {
	case !ok:
		return unknown()
	case start == rootInput:
		return follow(j.data, steps)
	case start == "$$":
		return follow(j.context, steps)
	}
	return follow(root(start), steps)
}

// follow gives a list from the first step that may match several items.
func follow(v *value, steps []string) *value {
	for i, step := range steps {
		if step == anyItem {
			return compound(formArray, compound(formEither, follow(v.element(), steps[i+1:])))
		}
		v = v.get(step)
	}
	return v
}

// parsePath splits a path into its start ($, $$ or $variable) and its steps.
func parsePath(text string) (start string, steps []string, ok bool) {
	if !strings.HasPrefix(text, "$") || len(text) > maxExpressionBytes {
		return "", nil, false
	}
	start, text = cutName(text)
	for text != "" {
		var step string
		switch text[0] {
		case '.':
			step, text = cutName(text[1:])
			if step == "" && !strings.HasPrefix(text, "[") || step == "*" {
				return "", nil, false
			}
		case '[':
			end := closing(text, ']')
			if end < 0 {
				return "", nil, false
			}
			step, text = bracketStep(text[1:end]), text[end+1:]
		default:
			return "", nil, false
		}
		if step != "" {
			steps = append(steps, step)
		}
	}
	return start, steps, true
}

func cutName(text string) (name, rest string) {
	if end := strings.IndexAny(text, ".["); end >= 0 {
		return text[:end], text[end:]
	}
	return text, ""
}

func bracketStep(text string) string {
	text = strings.TrimSpace(text)
	if n := len(text); n >= 2 && (text[0] == '\'' || text[0] == '"') && text[n-1] == text[0] {
		return text[1 : n-1]
	}
	if index, err := strconv.Atoi(text); err == nil && index >= 0 {
		return text
	}
	return anyItem
}

// closing finds the first mark that is outside quotes, and outside brackets that open after the
// first byte. It gives -1 if there is none.
func closing(text string, marks ...byte) int {
	depth, quoted := 0, false
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '\'':
			quoted = !quoted
		case quoted:
		case depth == 0 && strings.IndexByte(string(marks), c) >= 0:
			return i
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		}
	}
	return -1
}
