// Package symbol writes the placeholders that stand, inside a text, for what is only known at
// deployment: «kind:name». Rules join and substitute them; docs/facts.md lists the kinds.
package symbol

import (
	"regexp"
	"strings"
)

// Symbols that have no name of their own.
const (
	Region  = "«aws:region»"
	Account = "«aws:account»"
	Unknown = "«unknown:»"
)

var pattern = regexp.MustCompile(`«([a-z]+):([^«»]*)»`)

// Ref stands for any identifier of a declared resource: its name, ARN or URL.
func Ref(resource string) string { return "«ref:" + resource + "»" }

// Param stands for a parameter that was given no value.
func Param(stack, name string) string { return "«param:" + stack + "#" + name + "»" }

// Of makes a symbol of another kind. Symbols do not nest, so one inside name is written {name}.
func Of(kind, name string) string {
	flat := pattern.ReplaceAllStringFunc(name, func(inner string) string {
		_, innerName, _ := Parse(inner)
		return "{" + innerName[strings.LastIndex(innerName, "#")+1:] + "}"
	})
	return "«" + kind + ":" + flat + "»"
}

// In reports whether the text holds a symbol.
func In(text string) bool { return strings.Contains(text, "«") && pattern.MatchString(text) }

// Parse takes apart a text that is exactly one symbol.
func Parse(text string) (kind, name string, ok bool) {
	match := pattern.FindStringSubmatch(text)
	if match == nil || match[0] != text {
		return "", "", false
	}
	return match[1], match[2], true
}
