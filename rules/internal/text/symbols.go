package text

import (
	"slices"
	"strings"

	sym "github.com/svcgraph/svcgraph/internal/symbol"
)

// A symbol, «kind:name», stands in a text for what is not known. See docs/facts.md.
const (
	unknown = sym.Unknown
	maybe   = "«maybe:»"
	absent  = "«absent:»"
)

func symbol(kind, name string) string { return sym.Of(kind, name) }

func hasSymbol(text string) bool { return sym.In(text) }

func parseSymbol(text string) (kind, name string, ok bool) { return sym.Parse(text) }

// aroundSymbols gives the pieces of a text between its symbols.
func aroundSymbols(text string) []string {
	return strings.Split(sym.Replace(text, func(_, _ string) string { return "\x00" }), "\x00")
}

func symbolOf(in []string, emit emitter) { emit(symbol(in[0], in[1])) }

func symbolParts(in []string, emit emitter) {
	if kind, name, ok := parseSymbol(in[0]); ok {
		emit(kind, name)
	}
}

// firstSymbol finds the first symbol of the kinds that a pattern lists.
func firstSymbol(in []string, emit emitter) {
	text := in[0]
	if !strings.Contains(text, "«") {
		return
	}
	if span := compiled(`«(?:` + in[1] + `):[^«»]*»`).FindStringIndex(text); span != nil {
		emit(text[:span[0]], text[span[0]:span[1]], text[span[1]:])
	}
}

// mask replaces each symbol with one character of Unicode's private area, so that the colons and
// slashes inside are not taken for separators. The function that it returns puts them back.
func mask(text string) (string, func(string) string) {
	const private = '\U000F0000'
	if !strings.Contains(text, "«") {
		return text, func(text string) string { return text }
	}
	var symbols []string
	masked := sym.Replace(text, func(kind, name string) string {
		found := symbol(kind, name)
		if !slices.Contains(symbols, found) {
			symbols = append(symbols, found)
		}
		return string(private + rune(slices.Index(symbols, found)))
	})
	return masked, func(text string) string {
		for i, symbol := range symbols {
			text = strings.ReplaceAll(text, string(private+rune(i)), symbol)
		}
		return text
	}
}

// capturedAroundSymbols is captured, with each symbol counting as one letter.
func capturedAroundSymbols(in []string, emit emitter) {
	masked, unmask := mask(in[0])
	if match := compiled(in[1]).FindStringSubmatch(masked); match != nil {
		emit(unmask(match[1]))
	}
}

// comparable gives the form in which two names are equal if they are the same name. A parameter
// alone is its stack's own. Inside a name, as in orders-{Stage}, it is taken to have one value in all.
func comparable(in []string, emit emitter) {
	_, _, alone := parseSymbol(in[0])
	emit(sym.Replace(in[0], func(kind, name string) string {
		switch kind = strings.TrimPrefix(kind, "outer"); {
		case kind == "unset":
			kind = "env"
		case kind == "param" && !alone:
			name = sym.Unscoped(name)
		}
		return symbol(kind, name)
	}))
}

// displayed writes a name for people.
func displayed(in []string, emit emitter) {
	if _, name, alone := parseSymbol(in[0]); alone {
		emit(sym.Unscoped(name))
		return
	}
	emit(sym.Flatten(in[0]))
}
