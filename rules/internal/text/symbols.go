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
	blank   = "«blank:»"
)

// cut finds the first symbol in a text.
func cut(text string) (before, kind, name, after string, found bool) {
	for start := 0; ; {
		open := strings.Index(text[start:], "«")
		if open < 0 {
			return text, "", "", "", false
		}
		start += open + len("«")
		inner, after, closed := strings.Cut(text[start:], "»")
		kind, name, named := strings.Cut(inner, ":")
		if closed && named && kind != "" && strings.Trim(kind, "abcdefghijklmnopqrstuvwxyz") == "" && !strings.Contains(name, "«") {
			return text[:start-len("«")], kind, name, after, true
		}
	}
}

func symbol(kind, name string) string { return "«" + kind + ":" + name + "»" }

func hasSymbol(text string) bool {
	_, _, _, _, found := cut(text)
	return found
}

// parseSymbol takes apart a text that is exactly one symbol.
func parseSymbol(text string) (kind, name string, ok bool) {
	if before, kind, name, after, found := cut(text); found && before == "" && after == "" {
		return kind, name, true
	}
	return "", "", false
}

func eachSymbol(text string, replace func(kind, name string) string) string {
	var replaced strings.Builder
	for {
		before, kind, name, after, found := cut(text)
		replaced.WriteString(before)
		if !found {
			return replaced.String()
		}
		replaced.WriteString(replace(kind, name))
		text = after
	}
}

// aroundSymbols gives the pieces of a text between its symbols.
func aroundSymbols(text string) []string {
	return strings.Split(eachSymbol(text, func(_, _ string) string { return "\x00" }), "\x00")
}

func unscoped(name string) string { return name[strings.LastIndex(name, "#")+1:] }

// flattened writes the symbols in a text as {name}.
func flattened(text string) string {
	return eachSymbol(text, func(_, name string) string { return "{" + unscoped(name) + "}" })
}

func symbolOf(in []string, emit emitter) { emit(symbol(in[0], flattened(in[1]))) }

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
	masked := eachSymbol(text, func(kind, name string) string {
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
	emit(eachSymbol(in[0], func(kind, name string) string {
		switch kind = strings.TrimPrefix(kind, "outer"); {
		case kind == "unset":
			kind = "env"
		case kind == "param" && !alone:
			name = unscoped(name)
		}
		return symbol(kind, name)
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
