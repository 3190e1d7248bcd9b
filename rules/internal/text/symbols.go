package text

import (
	"slices"
	"strings"
)

// A symbol, «kind:name», stands in a text for what is not known. See docs/facts.md.
const (
	unknown = "«unknown:»"
	maybe   = "«maybe:»"
	absent  = "«absent:»"

	symbolPattern = `«([a-z]+):([^«»]*)»`
)

func hasSymbol(text string) bool {
	return strings.Contains(text, "«") && compiled(symbolPattern).MatchString(text)
}

// parseSymbol takes apart a text that is exactly one symbol.
func parseSymbol(text string) (kind, name string, ok bool) {
	if !strings.HasPrefix(text, "«") {
		return "", "", false
	}
	match := compiled(symbolPattern).FindStringSubmatch(text)
	if match == nil || match[0] != text {
		return "", "", false
	}
	return match[1], match[2], true
}

func eachSymbol(text string, replace func(kind, name string) string) string {
	return compiled(symbolPattern).ReplaceAllStringFunc(text, func(symbol string) string {
		kind, name, _ := parseSymbol(symbol)
		return replace(kind, name)
	})
}

func unscoped(name string) string { return name[strings.LastIndex(name, "#")+1:] }

// flattened writes the symbols in a text as {name}.
func flattened(text string) string {
	return eachSymbol(text, func(_, name string) string { return "{" + unscoped(name) + "}" })
}

func symbolOf(in []string, emit emitter) { emit("«" + in[0] + ":" + flattened(in[1]) + "»") }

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
	masked := compiled(symbolPattern).ReplaceAllStringFunc(text, func(symbol string) string {
		if !slices.Contains(symbols, symbol) {
			symbols = append(symbols, symbol)
		}
		return string(private + rune(slices.Index(symbols, symbol)))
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
	emit(eachSymbol(in[0], func(kind, name string) string {
		switch kind = strings.TrimPrefix(kind, "outer"); {
		case kind == "unset":
			kind = "env"
		case kind == "param" && !alone:
			name = unscoped(name)
		}
		return "«" + kind + ":" + name + "»"
	}))
}

// displayed writes a name for people.
func displayed(in []string, emit emitter) {
	if _, name, alone := parseSymbol(in[0]); alone {
		emit(unscoped(name))
		return
	}
	emit(flattened(in[0]))
}
