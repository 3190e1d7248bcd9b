package rules

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/facts"
)

// Format writes a value of a row in Mangle's syntax, on one line and safe to print. Nil is written _.
func Format(value any) string {
	switch value := value.(type) {
	case nil:
		return "_"
	case string:
		return quote(value)
	case float64:
		return ast.FormatFloat64(value)
	case []any:
		return "[" + formatAll(value) + "]"
	case [2]any:
		return "fn:pair(" + formatAll(value[:]) + ")"
	case map[facts.Name]any:
		var fields []string
		for _, key := range slices.Sorted(maps.Keys(value)) {
			fields = append(fields, string(key)+": "+Format(value[key]))
		}
		return "{" + strings.Join(fields, ", ") + "}"
	}
	return fmt.Sprint(value)
}

func formatAll(values []any) string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = Format(value)
	}
	return strings.Join(texts, ", ")
}

func quote(text string) string {
	quoted := []byte{'"'}
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			quoted = append(quoted, '\\', byte(r))
		case r == '\n':
			quoted = append(quoted, `\n`...)
		case unicode.IsPrint(r):
			quoted = append(quoted, string(r)...)
		default:
			quoted = fmt.Appendf(quoted, `\u{%04x}`, r)
		}
	}
	return string(append(quoted, '"'))
}
