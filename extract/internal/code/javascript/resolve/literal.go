package resolve

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// pathWords may surround the strings of a path, as in path.resolve(__dirname, "src").
var pathWords = []string{
	"path", "resolve", "join", "require", "__dirname", "process", "cwd", "fileURLToPath", "new", "URL",
	"import", "meta", "url", "dirname", ".", ",", "(", ")", "+",
}

// literals picks the first value written for each key out of a bundler's configuration. Such a
// file needs its plugins to run, so it is only scanned: a computed value is read as null.
func literals(text string, keys ...string) *doc.Node {
	scanner := literalScanner{tokens: tokenize(text)}
	values := doc.Pos{}.Map()
	for i := 0; i+2 < len(scanner.tokens); i++ {
		key, next := unquote(scanner.tokens[i]), scanner.tokens[i+1]
		if (next != ":" && next != "=") || !slices.Contains(keys, key) || values.Get(key) != nil {
			continue
		}
		scanner.at = i + 2
		if value := scanner.value(0); value.Is(doc.Null) {
			i = max(i, scanner.at-1)
		} else {
			values.Set(key, value)
		}
	}
	return values
}

type literalScanner struct {
	tokens []string
	at     int
}

func (s *literalScanner) peek(ahead int) string {
	if s.at+ahead >= len(s.tokens) {
		return ""
	}
	return s.tokens[s.at+ahead]
}

func (s *literalScanner) value(depth int) *doc.Node {
	opener := s.peek(0)
	if (opener != "{" && opener != "[") || depth > doc.MaxDepth {
		return s.path()
	}
	list, object := doc.Pos{}.List(), doc.Builder{Map: doc.Pos{}.Map()}
	for more := true; more; more = s.peek(0) == "," {
		s.at++
		if key := unquote(s.peek(0)); s.peek(1) == ":" {
			s.at += 2
			object.Put(key, s.value(depth+1))
		} else {
			list.Items = append(list.Items, s.value(depth+1))
		}
	}
	s.at++
	if opener == "[" {
		return list
	}
	return object.Map
}

// path reads up to the end of an expression, which has a value if it only joins strings.
func (s *literalScanner) path() *doc.Node {
	var parts []string
	plain := true
	for depth := 0; s.peek(0) != ""; s.at++ {
		token := s.peek(0)
		if depth == 0 && strings.Contains(",;)]}", token) {
			break
		}
		switch token {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		}
		if text := unquote(token); text != token {
			parts = append(parts, strings.ReplaceAll(text, "${__dirname}", "."))
		} else if token == "__dirname" {
			parts = append(parts, ".")
		} else if !slices.Contains(pathWords, token) {
			plain = false
		}
	}
	if joined := path.Join(parts...); plain && joined != "" && !strings.Contains(joined, "${") {
		return doc.Pos{}.Text(joined)
	}
	return &doc.Node{}
}

// tokenize splits JavaScript into words, strings and single marks, without spaces and comments.
func tokenize(text string) []string {
	var tokens []string
	previous := "("
	for text != "" {
		token := text[:tokenLength(text, strings.Contains("([,:=!&|?", previous))]
		text = text[len(token):]
		if !isComment(token) && strings.TrimSpace(token) != "" {
			tokens, previous = append(tokens, token), token
		}
	}
	return tokens
}

func tokenLength(text string, regexpAllowed bool) int {
	switch {
	case strings.HasPrefix(text, "//"):
		line, _, _ := strings.Cut(text, "\n")
		return len(line)
	case strings.HasPrefix(text, "/*"):
		_, after, _ := strings.Cut(text[2:], "*/")
		return len(text) - len(after)
	case isQuote(text[0]), text[0] == '/' && regexpAllowed:
		return quotedLength(text)
	}
	length := 0
	for length < len(text) && isWordByte(text[length]) {
		length++
	}
	return max(length, 1)
}

func quotedLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++
		case text[i] == text[0], text[i] == '\n' && text[0] != '`':
			return i + 1
		}
	}
	return len(text)
}

func unquote(token string) string {
	if len(token) >= 2 && isQuote(token[0]) {
		return token[1 : len(token)-1]
	}
	return token
}

func isQuote(c byte) bool { return c == '"' || c == '\'' || c == '`' }

func isWordByte(c byte) bool {
	return c == '_' || c == '$' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

func isComment(token string) bool {
	return strings.HasPrefix(token, "//") || strings.HasPrefix(token, "/*")
}
