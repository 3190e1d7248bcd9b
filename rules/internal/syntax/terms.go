package syntax

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"codeberg.org/TauCeti/mangle-go/ast"
)

// maxNesting bounds how deeply terms nest.
const maxNesting = 100

// wellEscaped guards ast.Unescape, which reads past the end of an unfinished \u.
var wellEscaped = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:[^\\]|\\[^u]|\\u\{[0-9a-fA-F]{1,6}\})*$`)
})

func (p *parser) accept(text string) bool {
	if p.text() != text {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		panic(p.missing(strconv.Quote(text)))
	}
}

// missing points just past the last token if the next is on a later line: that is where the gap is.
func (p *parser) missing(what string) error {
	at := p.position()
	if p.token == endOfText || p.previousEnd > 0 && strings.Contains(p.file.Text[p.previousEnd:p.start], "\n") {
		at.Offset = p.previousEnd
	}
	if p.token == endOfText {
		return at.Errorf("expected %s, but the text ends", what)
	}
	return at.Errorf("expected %s, but found %.40s", what, p.text())
}

func (p *parser) list(closing string, item func()) {
	for !p.accept(closing) {
		item()
		if p.text() != closing && !p.accept(",") {
			panic(p.missing("a comma or " + strconv.Quote(closing)))
		}
	}
}

func (p *parser) terms(closing string) []ast.BaseTerm {
	terms := make([]ast.BaseTerm, 0, 4)
	p.list(closing, func() { terms = append(terms, p.term()) })
	return terms
}

func (p *parser) atom() ast.Atom {
	symbol := p.text()
	if p.token != word || strings.HasPrefix(symbol, "fn:") {
		panic(p.missing("a relation, such as edge(From, Op, To)"))
	}
	p.next()
	if !p.accept("(") {
		panic(p.missing("the arguments of " + symbol + " in parentheses"))
	}
	return ast.NewAtom(symbol, p.terms(")")...)
}

func (p *parser) term() ast.BaseTerm {
	at, text := p.position(), p.text()
	if p.depth++; p.depth > maxNesting {
		panic(at.Errorf("values may nest at most %d deep", maxNesting))
	}
	defer func() { p.depth-- }()
	switch {
	case p.token == variable:
		if text != "_" && strings.Contains(text, "_") {
			panic(at.Errorf("a variable is a capital letter, then letters and digits; _ alone stands for any value"))
		}
		p.next()
		return ast.Variable{Symbol: text}
	case p.token == name, p.token == number, p.token == quoted:
		return p.constant()
	case p.token == unclosed:
		panic(at.Errorf("this string has no closing quote"))
	case strings.HasPrefix(text, "fn:"):
		p.next()
		p.expect("(")
		args := p.terms(")")
		return ast.ApplyFn{Function: ast.FunctionSym{Symbol: text, Arity: len(args)}, Args: args}
	case p.token == word:
		panic(at.Errorf("%s is not a value: a string is written %q, a name /%[1]s, and a variable begins with a capital", text, text))
	case p.accept("["):
		return p.collection("fn:list", "]")
	case p.accept("{"):
		return p.collection("fn:struct", "}")
	case text == "." && isUpper(p.peek(0)):
		p.next()
		symbol := "fn:" + p.text()
		p.next()
		p.expect("<")
		return p.collection(symbol, ">")
	}
	panic(p.missing("a variable or a value"))
}

// collection reads a list, a map, a struct or the members of a type.
func (p *parser) collection(symbol, closing string) ast.BaseTerm {
	var args []ast.BaseTerm
	p.list(closing, func() {
		args = append(args, p.term())
		if symbol == "fn:list" && len(args) == 1 && p.text() == ":" {
			symbol = "fn:map"
		}
		if symbol == "fn:map" || symbol == "fn:struct" || closing == ">" && p.text() == ":" {
			p.expect(":")
			args = append(args, p.term())
		}
	})
	return ast.ApplyFn{Function: ast.FunctionSym{Symbol: symbol, Arity: -1}, Args: args}
}

func (p *parser) constant() ast.Constant {
	at, token, text := p.position(), p.token, p.text()
	p.next()
	switch {
	case token == name:
		constant, _ := ast.Name(text) // The scanner yields only well-formed names.
		return constant
	case token == quoted:
		return unquote(at, text)
	case strings.Contains(text, "."):
		if float, err := strconv.ParseFloat(text, 64); err == nil {
			return ast.Float64(float)
		}
	default:
		if integer, err := strconv.ParseInt(text, 10, 64); err == nil {
			return ast.Number(integer)
		}
	}
	panic(at.Errorf("this number is malformed or too large"))
}

func unquote(at Position, literal string) ast.Constant {
	literal, isBytes := strings.CutPrefix(literal, "b")
	text := literal[1 : len(literal)-1]
	if !isBytes && !strings.ContainsAny(text, "\\\r") {
		return ast.String(text)
	}
	if !strings.Contains(text, `\u`) || wellEscaped().MatchString(text) {
		if text, err := ast.Unescape(text, isBytes); err == nil && isBytes {
			return ast.Bytes([]byte(text))
		} else if err == nil {
			return ast.String(text)
		}
	}
	panic(at.Errorf(`this string has an unknown escape; a backslash itself is written \\`))
}
