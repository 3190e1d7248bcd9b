package recipe

import (
	"maps"
	"path"
	"strings"
)

// expander replaces the variables and function calls of a Makefile.
type expander struct {
	shell     *shell
	variables map[string]string
}

func (e expander) expand(text string, depth int) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "$")
		if out.WriteString(before); !found || rest == "" {
			return out.String()
		}
		if depth > 2*maxDepth || out.Len() > maxValueSize || e.shell.spent(1) {
			return unknown("word")
		}
		reference, after := rest[:1], rest[1:]
		if reference == "(" || reference == "{" {
			reference = splitOutside(after, map[string]byte{"(": ')', "{": '}'}[reference])[0]
			after = after[min(len(reference)+1, len(after)):]
		}
		out.WriteString(e.reference(reference, depth+1))
		text = after
	}
}

// splitOutside cuts a text at each delimiter that is not in brackets.
func splitOutside(text string, delimiter byte) []string {
	var parts []string
	open, start := 0, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == delimiter && open == 0:
			parts, start = append(parts, text[start:i]), i+1
		case c == '(' || c == '{':
			open++
		case c == ')' || c == '}':
			open--
		}
	}
	return append(parts, text[start:])
}

func (e expander) reference(text string, depth int) string {
	if text == "$" {
		return text
	}
	if function, arguments, isCall := strings.Cut(text, " "); isCall {
		return e.call(function, splitOutside(arguments, ','), depth)
	}
	name, substitution, _ := strings.Cut(e.expand(text, depth), ":")
	value, set := e.variables[name]
	if !set {
		return strings.Join(e.shell.variable(name), " ")
	}
	if from, to, ok := strings.Cut(substitution, "="); ok {
		if !strings.Contains(from, "%") {
			from, to = "%"+from, "%"+to
		}
		return e.call("patsubst", []string{from, to, value}, depth)
	}
	return e.expand(value, depth)
}

func (e expander) call(function string, arguments []string, depth int) string {
	argument := func(i int) string { return e.expand(arguments[min(i, len(arguments)-1)], depth) }
	each := func(list int, change func(word string) string) string {
		var out strings.Builder
		for word := range strings.FieldsSeq(argument(list)) {
			if out.WriteString(change(word) + " "); out.Len() > maxValueSize {
				return unknown(function)
			}
		}
		return strings.TrimSpace(out.String())
	}
	switch function {
	case "shell":
		inner := e.shell.fork()
		if inner.run(e.expand(strings.Join(arguments, ","), depth)); inner.output != nil {
			return strings.Join(inner.output, " ")
		}
	case "wildcard":
		return strings.Join(e.shell.matches(strings.Fields(argument(0))), " ")
	case "notdir":
		return each(0, path.Base)
	case "dir":
		return each(0, func(word string) string { return path.Dir(word) + "/" })
	case "basename":
		return each(0, func(word string) string { return strings.TrimSuffix(word, path.Ext(word)) })
	case "abspath", "realpath":
		return each(0, func(word string) string { return Absolute(Join(e.shell.dir, word)) })
	case "addprefix":
		return each(1, func(word string) string { return argument(0) + word })
	case "addsuffix":
		return each(1, func(word string) string { return word + argument(0) })
	case "patsubst":
		return each(2, func(word string) string {
			if stem, ok := matchStem(argument(0), word); ok {
				return strings.Replace(argument(1), "%", stem, 1)
			}
			return word
		})
	case "foreach":
		inner := expander{e.shell, maps.Clone(e.variables)}
		return each(1, func(word string) string {
			inner.variables[argument(0)] = word
			return inner.expand(arguments[len(arguments)-1], depth)
		})
	}
	return unknown(function)
}
