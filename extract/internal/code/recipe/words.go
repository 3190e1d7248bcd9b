package recipe

import (
	"path"
	"strings"

	"mvdan.cc/sh/v3/syntax"
)

// separator marks the places at which an expanded word falls into several.
const separator = "\x00"

// fields expands words into arguments. Patterns are kept, since they often name files that a build
// has yet to make.
func (s *shell) fields(words ...*syntax.Word) []string {
	var fields []string
	for _, word := range words {
		if word != nil && len(fields) < maxWords {
			fields = append(fields, strings.FieldsFunc(s.expand(word.Parts, false), func(c rune) bool { return c == 0 })...)
		}
	}
	return fields
}

func (s *shell) text(word *syntax.Word) string {
	if word == nil {
		return ""
	}
	return strings.ReplaceAll(s.expand(word.Parts, true), separator, " ")
}

func (s *shell) expand(parts []syntax.WordPart, quoted bool) string {
	var text strings.Builder
	write := func(values []string) {
		if !quoted {
			values = strings.Fields(strings.Join(values, " "))
		}
		text.WriteString(strings.Join(values, separator))
	}
	for _, part := range parts {
		switch p := part.(type) {
		case *syntax.Lit:
			text.WriteString(p.Value)
		case *syntax.SglQuoted:
			text.WriteString(p.Value)
		case *syntax.DblQuoted:
			text.WriteString(s.expand(p.Parts, true))
		case *syntax.ParamExp:
			write(s.parameter(p))
		case *syntax.CmdSubst:
			inner := s.fork()
			if inner.statements(p.Stmts...); inner.output == nil {
				inner.output = []string{unknown("output")}
			}
			write(inner.output)
		default:
			text.WriteString(unknown("word"))
		}
		if text.Len() > maxValueSize {
			return unknown("word")
		}
	}
	return text.String()
}

func (s *shell) variable(name string) []string {
	if name == "PWD" {
		return []string{Absolute(s.dir)}
	}
	if values := s.variables[name]; len(values) > 0 {
		return values
	}
	return []string{unknown(name)}
}

func (s *shell) parameter(p *syntax.ParamExp) []string {
	if p.Param == nil || p.Length || p.Excl || p.Slice != nil || p.Repl != nil {
		return []string{unknown("word")}
	}
	values := s.variable(p.Param.Value)
	if index, ok := p.Index.(*syntax.Word); p.Index != nil && len(values) > 1 && (!ok || index.Lit() != "@" && index.Lit() != "*") {
		return []string{unknown(p.Param.Value)}
	}
	if p.Exp == nil {
		return values
	}
	switch operand := s.text(p.Exp.Word); p.Exp.Op {
	case syntax.DefaultUnset, syntax.DefaultUnsetOrNull, syntax.AssignUnset, syntax.AssignUnsetOrNull:
		if values[0] == unknown(p.Param.Value) {
			return []string{operand}
		}
	case syntax.RemSmallPrefix, syntax.RemLargePrefix, syntax.RemSmallSuffix, syntax.RemLargeSuffix:
		return []string{trim(values[0], operand, p.Exp.Op)}
	}
	return values
}

// trim does what ${value#pattern} and its like do.
func trim(value, pattern string, operator syntax.ParExpOperator) string {
	const maxPathLength = 512
	if len(value)+len(pattern) > maxPathLength {
		return unknown("word")
	}
	fits := func(part string) bool { // Here a star also matches slashes.
		ok, _ := path.Match(strings.ReplaceAll(pattern, "/", separator), strings.ReplaceAll(part, "/", separator))
		return ok
	}
	for length := range len(value) + 1 {
		if operator == syntax.RemLargePrefix || operator == syntax.RemLargeSuffix {
			length = len(value) - length
		}
		if operator == syntax.RemSmallPrefix || operator == syntax.RemLargePrefix {
			if fits(value[:length]) {
				return value[length:]
			}
		} else if fits(value[len(value)-length:]) {
			return value[:len(value)-length]
		}
	}
	return value
}
