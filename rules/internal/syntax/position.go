// Package syntax reads Mangle source into Mangle's own syntax tree, and remembers where each part
// is written. Mangle's parser keeps no positions, and takes longer than a whole command should.
package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// quoteWidth is how many characters of a long line are quoted on each side of a mistake.
const quoteWidth = 100

// File is a named source text.
type File struct{ Name, Text string }

// Position is a byte offset in a file.
type Position struct {
	File   *File
	Offset int
}

// Line counts from 1.
func (p Position) Line() int { return 1 + strings.Count(p.File.Text[:p.Offset], "\n") }

func (p Position) String() string { return fmt.Sprintf("%s:%d", p.File.Name, p.Line()) }

// Errorf describes a mistake at the position.
func (p Position) Errorf(format string, args ...any) error {
	return &Error{p, fmt.Sprintf(format, args...)}
}

// Find returns the first token from here on that is spelled text, or p if there is none.
func (p Position) Find(text string) Position {
	for s := (scanner{file: p.File, end: p.Offset}); s.next() != endOfText; {
		if s.text() == text {
			return s.position()
		}
	}
	return p
}

// Argument returns where an argument of the atom written at p begins.
func (p Position) Argument(index int) Position {
	depth := 0
	for s := (scanner{file: p.File, end: p.Offset}); s.next() != endOfText; {
		if depth == 1 && index == 0 {
			return s.position()
		}
		switch s.text() {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		case ",":
			if depth == 1 {
				index--
			}
		}
	}
	return p
}

// Error is a mistake in a source text.
type Error struct {
	Position
	Message string
}

// Error gives the file, line and column, then quotes the line with a caret under the mistake.
func (e *Error) Error() string {
	text := e.File.Text
	before := []rune(text[strings.LastIndexByte(text[:e.Offset], '\n')+1 : e.Offset])
	rest, _, _ := strings.Cut(text[e.Offset:], "\n")
	after := []rune(strings.TrimSuffix(rest, "\r"))
	left := printable(string(before[max(0, len(before)-quoteWidth):]))
	right := printable(string(after[:min(len(after), quoteWidth)]))
	return fmt.Sprintf("%s:%d: %s\n    %s%s\n    %s^", e.Position, len(before)+1, printable(e.Message),
		left, right, strings.Repeat(" ", utf8.RuneCountInString(left)))
}

// printable keeps a quoted file from driving the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, text)
}
