package grammar

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// token is a word, a literal or a sign. The signs < and > always stand alone, as they do in types.
type token struct {
	text     string
	start    int
	class    class
	newLine  bool // it is the first on its line
	closedAt int  // for an opening bracket, the index of the token that closes it
}

type class uint8

const (
	sign    class = iota
	word          // a name, a keyword or a number
	literal       // a string, a regular expression, or a template without substitutions
	opening       // a bracket, or a template up to its first substitution
	closing
)

// leadsExpression holds the keywords that an expression may follow.
var leadsExpression = setOf("async await case default delete do else extends in instanceof new of return throw typeof void yield")

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for _, one := range strings.Fields(words) {
		set[one] = true
	}
	return set
}

// endsExpression reports whether an operator, rather than an operand, would follow the token.
func (t token) endsExpression() bool {
	return t.class == literal || t.class == closing || t.class == word && !leadsExpression[t.text]
}

// tokenize splits any text, and leaves out comments. A quote or slash that its line does not close,
// as in JSX text, is a sign.
func tokenize(text string) []token {
	var tokens []token
	var open []int
	var last token
	newLine := true
	for at := 0; at < len(text); {
		rest := text[at:]
		if skipped := blankLength(rest, at == 0); skipped > 0 {
			newLine = newLine || strings.Contains(rest[:skipped], "\n")
			at += skipped
			continue
		}
		inTemplate := len(open) > 0 && tokens[open[len(open)-1]].text[0] == '`'
		length, class := scan(rest, last, inTemplate)
		last = token{text: rest[:length], start: at, class: class, newLine: newLine}
		switch {
		case class == opening:
			open = append(open, len(tokens))
		case class == closing && len(open) > 0:
			tokens[open[len(open)-1]].closedAt, open = len(tokens), open[:len(open)-1]
		}
		tokens, at, newLine = append(tokens, last), at+length, false
	}
	for _, unclosed := range open {
		tokens[unclosed].closedAt = len(tokens)
	}
	return tokens
}

// blankLength is the length of the white space or comment that a text starts with.
func blankLength(text string, first bool) int {
	through := func(end string) int {
		if at := strings.Index(text[2:], end); at >= 0 {
			return 2 + at + len(end)
		}
		return len(text)
	}
	switch {
	case strings.HasPrefix(text, "//") || first && strings.HasPrefix(text, "#!"):
		return through("\n")
	case strings.HasPrefix(text, "/*"):
		return through("*/")
	}
	return len(text) - len(strings.TrimLeftFunc(text, isSpace))
}

func isSpace(c rune) bool { return unicode.IsSpace(c) || c == '\ufeff' }

// scan measures the token that a text starts with.
func scan(text string, last token, inTemplate bool) (int, class) {
	switch c := text[0]; {
	case isInWord(rune(c)) || c >= utf8.RuneSelf:
		return len(text) - len(strings.TrimLeftFunc(text, isInWord)), word
	case c == '`' || c == '}' && inTemplate:
		return scanTemplate(text)
	case c == '(' || c == '[' || c == '{':
		return 1, opening
	case c == ')' || c == ']' || c == '}':
		return 1, closing
	case c == '"' || c == '\'' || c == '/' && !last.endsExpression() && last.text != "<":
		if length := quotedLength(text); length > 0 {
			return length, literal
		}
	}
	for _, long := range []string{"=>", "...", "?.", "??", "&&", "||", "++", "--"} {
		if strings.HasPrefix(text, long) {
			return len(long), sign
		}
	}
	return 1, sign
}

func isInWord(c rune) bool {
	return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || strings.ContainsRune(`_$#\`, c) ||
		c >= utf8.RuneSelf && !isSpace(c)
}

// scanTemplate measures a template's text, from its start or from the end of a substitution.
func scanTemplate(text string) (int, class) {
	more, end := sign, closing
	if text[0] == '`' {
		more, end = opening, literal
	}
	for at := 1; at < len(text); at++ {
		switch {
		case text[at] == '\\':
			at++
		case text[at] == '`':
			return at + 1, end
		case strings.HasPrefix(text[at:], "${"):
			return at + 2, more
		}
	}
	return len(text), end
}

// quotedLength measures a string or a regular expression. It is 0 if the line ends first.
func quotedLength(text string) int {
	inClass := false
	for at := 1; at < len(text) && text[at] != '\n'; at++ {
		switch c := text[at]; {
		case c == '\\':
			at++
		case text[0] == '/' && (c == '[' || c == ']'):
			inClass = c == '['
		case c == text[0] && !inClass:
			return at + 1
		}
	}
	return 0
}
