// Package terminal makes text safe to print and styles it where a person is watching.
package terminal

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/term"
)

// Safe keeps a text from an analysed application on one line and stops it from steering a
// terminal: control characters, direction overrides and invalid bytes are written as escapes.
func Safe(text string) string {
	text = strings.ToValidUTF8(text, "\uFFFD")
	if !strings.ContainsFunc(text, unsafe) {
		return text
	}
	var safe strings.Builder
	for _, r := range text {
		if unsafe(r) {
			quoted := strconv.QuoteRuneToASCII(r)
			safe.WriteString(quoted[1 : len(quoted)-1])
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}

// SafeLines is Safe for a message whose line breaks and tabs are our own.
func SafeLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		cells := strings.Split(line, "\t")
		for j, cell := range cells {
			cells[j] = Safe(cell)
		}
		lines[i] = strings.Join(cells, "\t")
	}
	return strings.Join(lines, "\n")
}

// WriteJSON writes indented JSON that is safe to print.
func WriteJSON(w io.Writer, value any) error {
	var encoded strings.Builder
	encoder := json.NewEncoder(&encoded)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	_, err := io.WriteString(w, SafeJSON(encoded.String()))
	return err
}

// SafeJSON escapes, in encoded JSON, the unsafe characters that an encoder leaves as they are.
func SafeJSON(encoded string) string {
	var safe strings.Builder
	safe.Grow(len(encoded))
	for _, r := range encoded {
		if r > '~' && r <= 0xffff && unsafe(r) {
			fmt.Fprintf(&safe, `\u%04x`, r)
		} else {
			safe.WriteRune(r)
		}
	}
	return safe.String()
}

func unsafe(r rune) bool {
	if r <= unicode.MaxASCII {
		return unicode.IsControl(r)
	}
	return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control, unicode.Noncharacter_Code_Point)
}

// Is reports whether w is a terminal.
func Is(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// A Style colours text, or leaves it alone. The zero Style leaves it alone.
type Style struct{ on bool }

// Styles returns the style for w: colour only on a terminal, and never with NO_COLOR set.
func Styles(w io.Writer) Style {
	return Style{on: Is(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"}
}

// Bold is for what the eye should find first.
func (s Style) Bold(text string) string { return s.paint("1", text) }

// Dim is for positions and other detail.
func (s Style) Dim(text string) string { return s.paint("2", text) }

// Red is for errors and what was removed.
func (s Style) Red(text string) string { return s.paint("31", text) }

// Green is for what was added.
func (s Style) Green(text string) string { return s.paint("32", text) }

// Yellow is for warnings and what is unresolved.
func (s Style) Yellow(text string) string { return s.paint("33", text) }

func (s Style) paint(code, text string) string {
	if !s.on || text == "" {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

// Count writes a number with its noun: "1 edge", "2 edges".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
