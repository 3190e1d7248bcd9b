package repl

import (
	"slices"
	"strings"
	"unicode"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/rules"
)

// vocabulary is what Tab can complete, each word as it would be typed.
type vocabulary struct{ relations, nodes, names []string }

func readVocabulary(a *load.Analysis) (v vocabulary) {
	for _, relation := range a.Program.Relations() {
		v.relations = append(v.relations, relation.Name)
	}
	nodes, _ := a.Result.Rows("node") // Both are already computed.
	edges, _ := a.Result.Rows("edge")
	for _, node := range nodes {
		v.nodes = append(v.nodes, rules.Format(node[0]))
	}
	for _, row := range slices.Concat(nodes, edges) {
		if name := rules.Format(row[1]); !slices.Contains(v.names, name) {
			v.names = append(v.names, name)
		}
	}
	return v
}

type completer struct{ *Session }

// Do returns what may follow the word before the cursor, and that word's length.
func (c completer) Do(line []rune, cursor int) (endings [][]rune, length int) {
	word, candidates := c.candidates(string(line[:cursor]))
	slices.Sort(candidates)
	for _, candidate := range slices.Compact(candidates) {
		if ending, ok := strings.CutPrefix(candidate, word); ok {
			endings = append(endings, []rune(ending))
		}
	}
	return endings, len([]rune(word))
}

func (c completer) candidates(typed string) (word string, candidates []string) {
	shape := inspect(typed)
	if shape.openQuote >= 0 {
		return typed[shape.openQuote:], slices.Clone(c.words.nodes)
	}
	before := strings.TrimRightFunc(typed, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_/:", r)
	})
	switch word = typed[len(before):]; {
	case strings.HasPrefix(word, "/"):
		return word, slices.Clone(c.words.names)
	case strings.HasPrefix(word, ":") && before == "":
		return word, []string{":forget ", ":help", ":quit", ":reload", ":rules", ":schema "}
	}
	candidates = slices.Clone(c.words.relations)
	for _, definition := range c.definitions {
		candidates = append(candidates, inspect(definition.Text).relation())
	}
	if !shape.isCommand() {
		for i := range candidates {
			candidates[i] += "("
		}
	}
	return word, candidates
}
