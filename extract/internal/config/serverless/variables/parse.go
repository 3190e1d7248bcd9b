package variables

import (
	"errors"
	"fmt"
	"strings"
)

// maxNesting bounds variables written inside variables.
const maxNesting = 32

var errUnclosed = errors.New("a variable is not closed")

// syntax holds the delimiters of a variable.
type syntax struct{ open, close string }

var defaultSyntax = syntax{"${", "}"}

// syntaxOf takes the delimiters from provider.variableSyntax, a regular expression whose group
// captures what is between them. What the group excludes, such as AWS::Region, is no variable anyway.
func syntaxOf(pattern string) syntax {
	first, last := strings.Index(pattern, "("), strings.LastIndex(pattern, ")")
	if first < 0 || last < first {
		return defaultSyntax
	}
	custom := syntax{strings.ReplaceAll(pattern[:first], `\`, ""), strings.ReplaceAll(pattern[last+1:], `\`, "")}
	if custom.open == "" || custom.close == "" {
		return defaultSyntax
	}
	return custom
}

// A template is a string taken apart into plain text and variables.
type template []part

type part struct {
	text    string // as written, also for a variable
	choices []choice
}

// A choice is one entry of a variable's fallback list: source(argument):address, or a literal.
type choice struct {
	source   string
	argument template
	further  []template // the arguments after the first
	address  template
	literal  template
	quoted   bool
}

type parser struct {
	syntax
	text  string
	at    int
	depth int
}

// parse finds the variables in a string. Whatever does not start like one, such as ${AWS::Region}
// or a name for Fn::Sub, stays text.
func parse(text string, delimiters syntax) (template, error) {
	p := parser{syntax: delimiters, text: text}
	return p.template(func() bool { return false })
}

func (p *parser) rest() string { return p.text[p.at:] }

func (p *parser) sees(prefix string) bool { return strings.HasPrefix(p.rest(), prefix) }

func (p *parser) takes(prefix string) bool {
	seen := p.sees(prefix)
	if seen {
		p.at += len(prefix)
	}
	return seen
}

func (p *parser) skipSpace() { p.at = len(p.text) - len(strings.TrimLeft(p.rest(), " \t\r\n")) }

// template reads up to the end of the text, or to the first place where stop holds.
func (p *parser) template(stop func() bool) (template, error) {
	var parts template
	start := p.at
	flush := func() {
		if p.at > start {
			parts = append(parts, part{text: p.text[start:p.at]})
		}
	}
	for p.at < len(p.text) && !stop() {
		switch {
		case p.text[p.at] == '\\' && strings.HasPrefix(p.text[p.at+1:], p.open):
			flush()
			start = p.at + 1
			p.at = start + len(p.open)
		case p.sees(p.open) && sourceName(strings.TrimLeft(p.text[p.at+len(p.open):], " ")) != "":
			flush()
			variable, err := p.variable()
			if err != nil {
				return nil, err
			}
			parts = append(parts, variable)
			start = p.at
		default:
			p.at++
		}
	}
	flush()
	return parts, nil
}

// sourceName gives the name that starts the text if a colon or a parenthesis follows it.
// Only cf and ssm may carry a region, which tells them from IAM's policy variables.
func sourceName(text string) string {
	end := strings.IndexFunc(text, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9') && r != '.' && r != '-'
	})
	if end <= 0 || text[0] < 'a' || text[0] > 'z' || (text[end] != ':' && text[end] != '(') || strings.HasPrefix(text[end:], "::") {
		return ""
	}
	if base, _, dotted := strings.Cut(text[:end], "."); dotted && base != "cf" && base != "ssm" {
		return ""
	}
	return text[:end]
}

func (p *parser) variable() (part, error) {
	if p.depth++; p.depth > maxNesting {
		return part{}, fmt.Errorf("variables are nested more than %d deep", maxNesting)
	}
	defer func() { p.depth-- }()
	start := p.at
	p.at += len(p.open)
	var choices []choice
	for {
		p.skipSpace()
		next, err := p.choice()
		if err != nil {
			return part{}, err
		}
		choices = append(choices, next)
		p.skipSpace()
		if p.takes(p.close) {
			return part{text: p.text[start:p.at], choices: choices}, nil
		}
		if !p.takes(",") {
			return part{}, errUnclosed
		}
	}
}

func (p *parser) choice() (c choice, err error) {
	name := sourceName(p.rest())
	if name == "" {
		c.quoted = p.sees(`"`) || p.sees(`'`)
		c.literal, err = p.operand(p.close)
		return c, err
	}
	p.at += len(name)
	c.source, _, _ = strings.Cut(name, ".")
	if p.takes("(") {
		if c.argument, err = p.operand(")"); err != nil {
			return c, err
		}
		for p.takes(",") {
			next, err := p.operand(")")
			if err != nil {
				return c, err
			}
			c.further = append(c.further, next)
		}
		if !p.takes(")") {
			return c, errUnclosed
		}
		p.skipSpace()
	}
	if p.takes(":") {
		c.address, err = p.operand(p.close)
	}
	return c, err
}

// operand reads a quoted string, or else up to a comma or end, without the spaces around it.
func (p *parser) operand(end string) (template, error) {
	p.skipSpace()
	for _, quote := range []string{`"`, `'`} {
		if !p.takes(quote) {
			continue
		}
		parts, err := p.template(func() bool { return p.sees(quote) && (quote == `'` || p.text[p.at-1] != '\\') })
		if err == nil && !p.takes(quote) {
			err = errors.New("a quote in a variable is not closed")
		}
		p.skipSpace()
		for i := range parts {
			parts[i].text = strings.ReplaceAll(parts[i].text, `\"`, `"`)
		}
		return parts, err
	}
	parts, err := p.template(func() bool { return p.sees(",") || p.sees(end) })
	if last := len(parts) - 1; last >= 0 && parts[last].choices == nil {
		if parts[last].text = strings.TrimSpace(parts[last].text); parts[last].text == "" {
			parts = parts[:last]
		}
	}
	return parts, err
}
