package resolve

import (
	"errors"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// readJSON reads a manifest or a compiler's settings, and gives nil if there is none to use.
func (r *Resolver) readJSON(file string) *doc.Node {
	if !r.tree.IsFile(file) {
		return nil
	}
	return r.parse(file, withoutComments)
}

// parse reports a file that cannot be read, since imports that depend on it will go missing.
func (r *Resolver) parse(file string, prepare func(string) string) *doc.Node {
	text, err := r.tree.ReadText(file)
	if err != nil {
		r.tree.Report("unreadable", err.Error(), file, 1)
		return nil
	}
	if prepare != nil {
		text = prepare(text)
	}
	node, err := doc.Parse(file, text)
	if syntax, ok := errors.AsType[*doc.Error](err); ok {
		r.tree.Report("syntax-error", syntax.Message, file, syntax.Pos.Line)
		return nil
	}
	return node
}

// withoutComments turns the JSON of tsconfig.json, which may have comments and trailing commas,
// into plain JSON with the same lines.
func withoutComments(text string) string {
	plain := make([]byte, 0, len(text))
	comma := -1
	for text != "" {
		token := text[:jsonTokenLength(text)]
		text = text[len(token):]
		switch {
		case len(token) > 1 && token[0] == '/':
			token = strings.Repeat("\n", strings.Count(token, "\n"))
		case strings.TrimSpace(token) == "":
		case token == ",":
			comma = len(plain)
		case comma >= 0 && (token == "}" || token == "]"):
			plain[comma] = ' '
			fallthrough
		default:
			comma = -1
		}
		plain = append(plain, token...)
	}
	return string(plain)
}

// jsonTokenLength measures the comment or string that a text starts with, or else one byte.
func jsonTokenLength(text string) int {
	switch {
	case strings.HasPrefix(text, "//"):
		line, _, _ := strings.Cut(text, "\n")
		return len(line)
	case strings.HasPrefix(text, "/*"):
		_, after, _ := strings.Cut(text[2:], "*/")
		return len(text) - len(after)
	case text[0] != '"' && text[0] != '\'':
		return 1
	}
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0], '\n':
			return i + 1
		}
	}
	return len(text)
}

// texts lists the strings in a list, or the one string that stands in its place.
func texts(node *doc.Node) []string {
	var all []string
	for _, item := range node.Each() {
		if item.Is(doc.String) {
			all = append(all, item.Text())
		}
	}
	return all
}
