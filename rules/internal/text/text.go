// Package text implements the external predicates of rules/primitives.mg: the operations on strings that
// Mangle lacks. None of them knows anything of AWS.
package text

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/svcgraph/svcgraph/facts"
)

type emitter = func(out ...any)

// Primitives maps a predicate's name to its implementation: inputs in order, outputs in order.
var Primitives = map[string]func(in []any, emit func(out ...any)){
	"captured":    onTexts(captured),
	"capitalised": onTexts(capitalised),
	"is_prose":    onTexts(isProse),
	"text_before": onTexts(textBefore),
	"id_parts":    onTexts(idParts),

	"path_last":     onTexts(pathLast),
	"path_joined":   onTexts(pathJoined),
	"path_split":    onTexts(pathSplit),
	"path_untyped":  onTexts(func(in []string, emit emitter) { emit(untyped(in[0])) }),
	"access_prefix": onTexts(accessPrefix),

	"text_joined": onTexts(func(in []string, emit emitter) { emit(join(in[0], in[1])) }),
	"text_edited": onTexts(edited),
	"text_member": onTexts(member),
	"text_at":     onTexts(func(in []string, emit emitter) { at(in[0], in[1], func(part string) { emit(part) }) }),

	"symbol_of":               onTexts(symbolOf),
	"symbol_parts":            onTexts(symbolParts),
	"first_symbol":            onTexts(firstSymbol),
	"captured_around_symbols": onTexts(capturedAroundSymbols),
	"comparable":              onTexts(comparable),
	"displayed":               onTexts(displayed),

	"may_match":   onTexts(mayMatch),
	"route_match": onTexts(routeMatch),
	"sql_table":   onTexts(sqlTable),
	"sql_marked":  onTexts(sqlMarked),
	"is_sql":      onTexts(isSQL),
	"plural":      onTexts(plural),
}

// onTexts makes a primitive that holds only of strings and names.
func onTexts(primitive func(in []string, emit emitter)) func([]any, func(...any)) {
	return func(in []any, emit func(...any)) {
		texts := make([]string, len(in))
		for i, value := range in {
			switch value := value.(type) {
			case string:
				texts[i] = value
			case facts.Name:
				texts[i] = string(value)
			default:
				return
			}
		}
		primitive(texts, emit)
	}
}

var patterns sync.Map

// compiled is for the patterns that our rules and this package spell out.
func compiled(pattern string) *regexp.Regexp {
	known, ok := patterns.Load(pattern)
	if !ok {
		known, _ = patterns.LoadOrStore(pattern, regexp.MustCompile(pattern))
	}
	return known.(*regexp.Regexp)
}

// captured gives a pattern's first group.
func captured(in []string, emit emitter) {
	if match := compiled(in[1]).FindStringSubmatch(in[0]); match != nil {
		emit(match[1])
	}
}

func capitalised(in []string, emit emitter) {
	if first, size := utf8.DecodeRuneInString(in[0]); size > 0 {
		emit(string(unicode.ToUpper(first)) + in[0][size:])
	}
}

func textBefore(in []string, emit emitter) {
	if in[0] < in[1] {
		emit()
	}
}

// idParts takes kind:name apart.
func idParts(in []string, emit emitter) {
	kind, name, found := strings.Cut(in[0], ":")
	if !found || !compiled(`^\w+$`).MatchString(kind) {
		kind, name = "external", in[0]
	}
	emit(facts.Name("/"+kind), name)
}
