package repl

import (
	"slices"
	"strings"
)

// statement is the rough shape of what has been typed: enough to tell whether more is to come, and
// whether it asks or defines. Package rules does the parsing.
type statement struct {
	code      string // Trimmed, without comments or the contents of strings.
	depth     int    // Of brackets still open.
	openQuote int    // Where a string that is still open begins, or -1.
	isRule    bool   // Its last clause is a rule or a declaration.
}

func inspect(text string) statement {
	s := statement{openQuote: -1}
	var code []byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case s.openQuote >= 0 && c == '\\':
			i++
		case s.openQuote >= 0:
			if c == text[s.openQuote] {
				s.openQuote = -1
			}
		case c == '#':
			comment, _, _ := strings.Cut(text[i:], "\n")
			i += len(comment) - 1
		default:
			switch c {
			case '"', '\'', '`':
				s.openQuote = i
			case '(', '[', '{':
				s.depth++
			case ')', ']', '}':
				s.depth--
			}
			code = append(code, c)
		}
	}
	s.code = strings.Join(strings.Fields(string(code)), " ")
	clauses := strings.Split(s.code, ". ")
	last := clauses[len(clauses)-1]
	s.isRule = strings.Contains(last, ":-") || strings.Contains(last, "⟸") || strings.HasPrefix(last, "Decl ")
	return s
}

// goesOn reports whether the next line belongs to the statement.
func (s statement) goesOn() bool {
	if s.openQuote >= 0 || strings.HasSuffix(s.code, ".") {
		return false
	}
	return s.depth > 0 || s.isRule || strings.HasSuffix(s.code, ",") || strings.HasSuffix(s.code, "|>")
}

// isCommand tells :schema from a built-in predicate such as :list:member(X, [1]).
func (s statement) isCommand() bool {
	return strings.HasPrefix(s.code, ":") && !strings.Contains(s.code, "(") ||
		slices.Contains([]string{"help", "quit", "exit"}, s.code)
}

func (s statement) mayDefine() bool { return strings.HasSuffix(s.code, ".") }

// relation returns the name that the statement begins with.
func (s statement) relation() string {
	name, _, _ := strings.Cut(strings.TrimPrefix(s.code, "Decl "), "(")
	return strings.TrimSpace(name)
}
