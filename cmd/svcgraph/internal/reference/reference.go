// Package reference describes relations, from their declarations, for the terminal and for the manual.
package reference

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/rules"
)

const lineWidth = 96

// A topic is the relations of one of our rule folders, of one schema file, or of one user's file.
type topic struct {
	title     string
	order     int
	relations []rules.Relation
}

func topicOf(relation rules.Relation) topic {
	switch folder := path.Base(path.Dir(relation.File)); {
	case !relation.BuiltIn:
		return topic{title: "Defined in " + relation.File, order: 4}
	case relation.Extracted && path.Base(relation.File) == "code.mg": // Few queries need it.
		return topic{title: "Extracted: the intermediate representation of code", order: 3}
	case relation.Extracted:
		return topic{title: "Extracted: " + strings.TrimSuffix(path.Base(relation.File), ".mg"), order: 2}
	case folder == "graph" || folder == "config":
		return topic{title: "Derived: graph"}
	default:
		return topic{title: "Derived: " + folder, order: 1}
	}
}

func topics(relations []rules.Relation) []*topic {
	byTitle := map[string]*topic{}
	for _, relation := range relations {
		t := topicOf(relation)
		if byTitle[t.title] == nil {
			byTitle[t.title] = &t
		}
		byTitle[t.title].relations = append(byTitle[t.title].relations, relation)
	}
	return slices.SortedFunc(maps.Values(byTitle), func(a, b *topic) int {
		return cmp.Or(a.order-b.order, strings.Compare(a.title, b.title))
	})
}

// Text writes the relations by topic, each with its meaning and example.
func Text(w io.Writer, relations []rules.Relation) error {
	style := terminal.Styles(w)
	var sections []string
	for _, t := range topics(relations) {
		if len(relations) > 1 {
			sections = append(sections, style.Dim("# "+terminal.Safe(t.title))+"\n")
		}
		for _, relation := range t.relations {
			lines := append([]string{style.Bold(relation.String())}, wrap(terminal.Safe(meaning(relation)))...)
			if len(relations) == 1 && types(relation) != "" {
				lines = append(lines, style.Dim("Types:   ")+types(relation))
			}
			for example := range strings.Lines(relation.Example) {
				lines = append(lines, style.Dim("Example: ")+terminal.Safe(strings.TrimSpace(example)))
			}
			sections = append(sections, strings.Join(lines, "\n    ")+"\n")
		}
	}
	_, err := io.WriteString(w, strings.Join(sections, "\n"))
	return err
}

func meaning(relation rules.Relation) string {
	if relation.Extensible {
		return relation.Doc + " Your rules may add to it."
	}
	return relation.Doc
}

func types(relation rules.Relation) string {
	var types []string
	for _, argument := range relation.Arguments {
		types = append(types, cmp.Or(argument.Type, "any"))
	}
	return strings.Join(types, ", ")
}

func wrap(text string) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < lineWidth {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// Markdown writes the reference page.
func Markdown(w io.Writer, relations []rules.Relation) error {
	var page strings.Builder
	page.WriteString("# Relations\n\n" +
		"Every relation that a query or a rule file can read. A string is written `\"in quotes\"` and a name\n" +
		"`/with_a_slash`. This page is generated from the declarations that the engine uses:\n" +
		"`svcgraph schema --format markdown -o docs/relations.md`.\n")
	prose := strings.NewReplacer("<", `\<`, "*", `\*`, "$", `\$`, "|", `\|`)
	for _, t := range topics(relations) {
		fmt.Fprintf(&page, "\n## %s\n", t.title)
		for _, relation := range t.relations {
			fmt.Fprintf(&page, "\n### `%s`\n\n%s\n\nTypes: %s.\n",
				relation, strings.Join(wrap(prose.Replace(meaning(relation))), "\n"), types(relation))
			if relation.Example != "" {
				fmt.Fprintf(&page, "\n```\n%s\n```\n", relation.Example)
			}
		}
	}
	_, err := io.WriteString(w, page.String())
	return err
}
