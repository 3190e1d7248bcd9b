package text

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// mayMatch holds unless a filter's test provably fails on a text. A symbol can be any text, but
// two resources never have one name.
func mayMatch(in []string, emit emitter) {
	if passes(in[0], in[1], in[2]) {
		emit()
	}
}

func passes(test, pattern, text string) bool {
	patternKind, _, _ := parseSymbol(pattern)
	textKind, _, _ := parseSymbol(text)
	switch {
	case test == "/other":
		return passesMatcher(pattern, text)
	case text == absent:
		return false
	case patternKind == "ref" && textKind == "ref":
		return (pattern == text) == (test != "/anything_but")
	case strings.HasPrefix(text, "[") || strings.HasPrefix(pattern, "arn:"): // a list, or another form of the same name
		return true
	case test == "/anything_but":
		return text != pattern || hasSymbol(text)
	}
	switch test {
	case "/prefix":
		pattern += unknown
	case "/suffix":
		pattern = unknown + pattern
	case "/wildcard":
		pattern = strings.ReplaceAll(pattern, "*", unknown)
	case "/equals_ignore_case":
		pattern, text = strings.ToLower(pattern), strings.ToLower(text)
	}
	return overlap(aroundSymbols(pattern), aroundSymbols(text))
}

// passesMatcher decides the matchers for presence and for numbers, which are given as JSON.
func passesMatcher(written, text string) bool {
	var matcher struct {
		Exists  *bool
		Numeric []any
	}
	if json.Unmarshal([]byte(written), &matcher) != nil || text != absent && hasSymbol(text) {
		return true
	}
	if matcher.Exists != nil {
		return *matcher.Exists == (text != absent)
	}
	number, err := strconv.ParseFloat(text, 64)
	for comparison := range slices.Chunk(matcher.Numeric, 2) {
		limit, isNumber := comparison[len(comparison)-1].(float64)
		operator, _ := comparison[0].(string)
		holds := strings.Contains(operator, [...]string{"<", "=", ">"}[1+cmp.Compare(number, limit)])
		if text == absent || err == nil && isNumber && !holds {
			return false
		}
	}
	return true
}

// overlap reports whether two texts, each given as the pieces around its gaps, can be equal.
func overlap(a, b []string) bool {
	if len(a) == 1 {
		a, b = b, a
	}
	if len(b) == 1 {
		quoted := make([]string, len(a))
		for i, piece := range a {
			quoted[i] = regexp.QuoteMeta(piece)
		}
		matches, err := regexp.MatchString("^(?s)"+strings.Join(quoted, ".*")+"$", b[0])
		return matches || err != nil
	}
	lastA, lastB := a[len(a)-1], b[len(b)-1]
	return (strings.HasPrefix(a[0], b[0]) || strings.HasPrefix(b[0], a[0])) &&
		(strings.HasSuffix(lastA, lastB) || strings.HasSuffix(lastB, lastA))
}

// routeMatch holds if a route such as /orders/{id} takes a path. The rank is higher for a more
// specific route, and under 1000 for one that takes anything. A part of the path that is not known
// fits only a parameter.
func routeMatch(in []string, emit emitter) {
	isSlash := func(char rune) bool { return char == '/' }
	masked, _ := mask(in[1])
	route, path := strings.FieldsFunc(in[0], isSlash), strings.FieldsFunc(masked, isSlash)
	literals := 0
	for i, part := range route {
		switch {
		case strings.HasSuffix(part, "+}") || part == "*" || part == "$default":
			if i == 0 || i < len(path) {
				emit(1000 * literals)
			}
			return
		case i >= len(path):
			return
		case part == path[i]:
			literals++
		case !strings.HasPrefix(part, "{"):
			return
		}
	}
	if len(route) == len(path) {
		emit(1000*literals + 1 + len(route))
	}
}
