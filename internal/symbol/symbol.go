// Package symbol writes and reads the placeholders that stand, inside a text, for what is only known at
// deployment: «kind:name». Rules join and substitute them; docs/facts.md lists the kinds.
package symbol

import (
	"iter"
	"strings"
)

// Symbols that have no name of their own.
const (
	Region  = "«aws:region»"
	Account = "«aws:account»"
	Unknown = "«unknown:»"
)

const opening, closing = "«", "»"

// Ref stands for any identifier of a declared resource: its name, ARN or URL.
func Ref(resource string) string { return "«ref:" + resource + "»" }

// Param stands for a parameter that was given no value.
func Param(stack, name string) string { return "«param:" + stack + "#" + name + "»" }

// Of makes a symbol of another kind. Symbols do not nest, so one inside name is written {name}.
func Of(kind, name string) string { return opening + kind + ":" + Flatten(name) + closing }

// Flatten writes each symbol in a text as {name}.
func Flatten(text string) string {
	return Replace(text, func(_, name string) string { return "{" + Unscoped(name) + "}" })
}

// Unscoped drops the stack from a name or id such as template.yml#Stage.
func Unscoped(name string) string { return name[strings.LastIndex(name, "#")+1:] }

// Replace rewrites each symbol in a text.
func Replace(text string, replace func(kind, name string) string) string {
	var replaced strings.Builder
	for {
		before, kind, name, after, found := Cut(text)
		if !found && replaced.Len() == 0 {
			return text
		}
		replaced.WriteString(before)
		if !found {
			return replaced.String()
		}
		replaced.WriteString(replace(kind, name))
		text = after
	}
}

// Cut takes a text apart at its first symbol. If it has none, before is the whole text.
func Cut(text string) (before, kind, name, after string, found bool) {
	start, end := find(text)
	if start < 0 {
		return text, "", "", "", false
	}
	kind, name, _ = strings.Cut(text[start+len(opening):end-len(closing)], ":")
	return text[:start], kind, name, text[end:], true
}

// In reports whether the text holds a symbol.
func In(text string) bool {
	start, _ := find(text)
	return start >= 0
}

// Parse takes apart a text that is exactly one symbol.
func Parse(text string) (kind, name string, ok bool) {
	if before, kind, name, after, found := Cut(text); found && before == "" && after == "" {
		return kind, name, true
	}
	return "", "", false
}

// Pieces yields the symbols of a text and the literal runs between them, and tells which is which.
func Pieces(text string) iter.Seq2[string, bool] {
	return func(yield func(string, bool) bool) {
		for text != "" {
			start, end := find(text)
			if start < 0 {
				yield(text, false)
				return
			}
			if start > 0 && !yield(text[:start], false) || !yield(text[start:end], true) {
				return
			}
			text = text[end:]
		}
	}
}

// Split is strings.Split that leaves symbols whole.
func Split(text, separator string) []string {
	var parts []string
	var current strings.Builder
	for piece, isSymbol := range Pieces(text) {
		for !isSymbol && separator != "" {
			before, after, found := strings.Cut(piece, separator)
			if !found {
				break
			}
			parts, piece = append(parts, current.String()+before), after
			current.Reset()
		}
		current.WriteString(piece)
	}
	return append(parts, current.String())
}

// find gives the bounds of the first symbol, or -1. Guillemets in prose are no symbol.
func find(text string) (start, end int) {
	for offset := 0; ; {
		at := strings.Index(text[offset:], opening)
		if at < 0 {
			return -1, -1
		}
		start, offset = offset+at, offset+at+len(opening)
		rest := strings.TrimLeft(text[offset:], "abcdefghijklmnopqrstuvwxyz")
		if len(rest) == len(text[offset:]) || !strings.HasPrefix(rest, ":") {
			continue
		}
		if at := strings.IndexAny(rest, opening+closing); at >= 0 && strings.HasPrefix(rest[at:], closing) {
			return start, len(text) - len(rest) + at + len(closing)
		}
	}
}
