package lower

// This file holds the questions about syntax that need no state.

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
)

func unwrap(n *node) *node { return grammar.Unwrap(n) }

func isFunction(n *node) bool {
	if n == nil {
		return false
	}
	switch n.Kind {
	case "arrow_function", "function_expression", "generator_function", "method_definition",
		"function_declaration", "generator_function_declaration":
		return true
	}
	return false
}

// rootName is the first name of a.b.c.
func rootName(n *node) string {
	name, _, _ := strings.Cut(n.Source(), ".")
	return strings.TrimSpace(name)
}

// eachName yields the names that a pattern binds.
func eachName(pattern *node, yield func(name string)) {
	if pattern = unwrap(pattern); pattern == nil {
		return
	}
	switch pattern.Kind {
	case "identifier", "shorthand_property_identifier_pattern":
		yield(pattern.Text)
	case "assignment_pattern", "object_assignment_pattern":
		eachName(pattern.Field("left"), yield)
	case "pair_pattern":
		eachName(pattern.Field("value"), yield)
	case "object_pattern", "array_pattern", "rest_pattern":
		for child := range pattern.Children {
			eachName(child, yield)
		}
	}
}

// eachItem yields the items of an array or array pattern, counting holes.
func eachItem(array *node, yield func(index int, item *node)) {
	index := 0
	for child := range array.All {
		if child.Named {
			yield(index, child)
		}
		index++
	}
}

// staticKey gives the key that a property name or an index spells out.
func staticKey(n *node) (string, bool) {
	if n.Is("computed_property_name") {
		n = n.Child()
	}
	switch n = unwrap(n); {
	case n.Is("property_identifier") || n.Is("private_property_identifier"):
		return n.Text, true
	case n.Is("string") || n.Is("number"):
		return literalText(n), true
	case n.Source() == "Symbol.iterator" || n.Source() == "Symbol.asyncIterator":
		return "Symbol.iterator", true
	case n.Is("member_expression") && n.Field("object").Source() == "Symbol":
		return "Symbol." + n.Field("property").Source(), true
	}
	return "", false
}

// literalText is the value of a string, and the source text of any other literal.
func literalText(n *node) string {
	if !n.Is("string") {
		return n.Text
	}
	var text string
	templateParts(n, func(part string, _ *node) { text += part })
	return text
}

// templateParts yields the texts and expressions of a string or template, at least one.
func templateParts(n *node, yield func(text string, expression *node)) {
	var text strings.Builder
	var surrogate rune
	yielded := false
	for child := range n.Children {
		switch child.Kind {
		case "template_substitution":
			if text.Len() > 0 {
				yield(text.String(), nil)
				text.Reset()
			}
			if expression := child.Child(); expression != nil {
				yield("", expression)
				yielded = true
			}
		case "escape_sequence":
			switch char := unescape(child.Text); {
			case surrogate != 0:
				text.WriteRune(utf16.DecodeRune(surrogate, char))
				surrogate = 0
			case utf16.IsSurrogate(char):
				surrogate = char
			case char >= 0:
				text.WriteRune(char)
			}
		default:
			text.WriteString(child.Text)
		}
	}
	if text.Len() > 0 || !yielded {
		yield(text.String(), nil)
	}
}

// unescape gives the character of an escape sequence, or -1 for a line continuation.
func unescape(sequence string) rune {
	chars := []rune(sequence)
	if len(chars) < 2 || chars[1] == '\n' || chars[1] == '\r' {
		return -1
	}
	if chars[1] == 'x' || chars[1] == 'u' {
		if code, err := strconv.ParseInt(strings.Trim(sequence[2:], "{}"), 16, 32); err == nil {
			return rune(code)
		}
	}
	if at := strings.IndexRune("bfnrtv0", chars[1]); at >= 0 {
		return rune("\b\f\n\r\t\v\x00"[at])
	}
	return chars[1]
}
