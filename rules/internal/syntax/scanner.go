package syntax

import (
	"strings"
	"unicode/utf8"
)

type token int

const (
	endOfText token = iota
	word            // A relation, a function or a keyword.
	variable
	name
	number
	quoted
	unclosed // A string without its closing quote.
	punctuation
)

// scanner stands on the token file.Text[start:end].
type scanner struct {
	file        *File
	token       token
	start, end  int
	previousEnd int
}

func (s *scanner) text() string       { return s.file.Text[s.start:s.end] }
func (s *scanner) position() Position { return Position{s.file, s.start} }

// peek returns the byte that many places past the token's end, or 0.
func (s *scanner) peek(ahead int) byte {
	if s.end+ahead < len(s.file.Text) {
		return s.file.Text[s.end+ahead]
	}
	return 0
}

func (s *scanner) next() token {
	s.previousEnd = s.end
	s.skipSpace()
	s.start = s.end
	s.token = s.scan()
	return s.token
}

func (s *scanner) skipSpace() {
	for {
		switch s.peek(0) {
		case ' ', '\t', '\r', '\n', '\f':
			s.end++
		case '#':
			comment, _, _ := strings.Cut(s.file.Text[s.end:], "\n")
			s.end += len(comment)
		default:
			return
		}
	}
}

func (s *scanner) scan() token {
	switch c := s.peek(0); {
	case s.end == len(s.file.Text):
		return endOfText
	case isQuote(c), c == 'b' && isQuote(s.peek(1)):
		return s.scanQuoted()
	case isLower(c), c == ':' && isLower(s.peek(1)):
		for isWordPart(s.peek(0)) || s.peek(0) == '.' && isWordPart(s.peek(1)) {
			s.end++
		}
		return word
	case isUpper(c), c == '_':
		for isAlphanumeric(s.peek(0)) || s.peek(0) == '_' {
			s.end++
		}
		return variable
	case c == '/' && isNamePart(s.peek(1)):
		return s.scanName()
	case isDigit(c), (c == '-' || c == '.') && isDigit(s.peek(1)), c == '-' && s.peek(1) == '.' && isDigit(s.peek(2)):
		return s.scanNumber()
	}
	switch string([]byte{s.peek(0), s.peek(1)}) {
	case ":-", "!=", "<=", ">=", "|>", "?-", "==":
		s.end += 2
	default:
		_, size := utf8.DecodeRuneInString(s.file.Text[s.end:])
		s.end += size
	}
	return punctuation
}

func (s *scanner) scanQuoted() token {
	if s.peek(0) == 'b' {
		s.end++
	}
	quote := s.peek(0)
	for s.end++; s.end < len(s.file.Text); s.end++ {
		switch s.peek(0) {
		case '\\':
			s.end++
		case quote:
			s.end++
			return quoted
		}
	}
	s.end = len(s.file.Text)
	return unclosed
}

func (s *scanner) scanName() token {
	for isNamePart(s.peek(0)) || s.peek(0) == '/' && isNamePart(s.peek(1)) {
		s.end++
	}
	// Mangle takes the full stop of "X = /a." for a part of the name, which nobody means.
	if strings.HasSuffix(s.text(), ".") && s.end-s.start > len("/.") && s.peek(0) <= ' ' {
		s.end--
	}
	return name
}

func (s *scanner) scanNumber() token {
	skipDigits := func() {
		for s.end++; isDigit(s.peek(0)); {
			s.end++
		}
	}
	skipDigits()
	if s.peek(0) == '.' && isDigit(s.peek(1)) {
		skipDigits()
	}
	if strings.Contains(s.text(), ".") && (s.peek(0) == 'e' || s.peek(0) == 'E') {
		if s.peek(1) == '+' || s.peek(1) == '-' {
			s.end++
		}
		skipDigits()
	}
	return number
}

func isQuote(c byte) bool        { return c == '"' || c == '\'' || c == '`' }
func isLower(c byte) bool        { return 'a' <= c && c <= 'z' }
func isUpper(c byte) bool        { return 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool        { return '0' <= c && c <= '9' }
func isAlphanumeric(c byte) bool { return isLower(c) || isUpper(c) || isDigit(c) }
func isWordPart(c byte) bool     { return isAlphanumeric(c) || c == '_' || c == ':' }
func isNamePart(c byte) bool     { return isAlphanumeric(c) || strings.IndexByte(".-_~%", c) >= 0 }
