package rules

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// These tests hold the conventions of the built-in rule files, which docs/architecture.md lists.

const maxColumns = 100

// layers are the folders of rules/, with their sub-folders. A file may use what its own layer or an
// earlier one declares. The schema of the facts comes before them all.
var layers = [][]string{
	{"."}, {"config"}, {"core"}, {"aws"}, {"javascript", "states"}, {"graph"}, {"events"}, {"trace", "queries", "checks"},
}

// coreWords are the only words that the strings of rules/core may contain, so that it can name no
// package, method or global of any language.
var coreWords = []string{
	"absent", "input", "maybe", "ref", "response", "unknown", "unset", // The kinds of symbol in a text.
	"env", "maker", // The places of library_operation.
	"too-many-names", "unresolved-member", "unresolved-statement", // Diagnostics.
	"true", "false", "GET", "http", // JSON and HTTP.
}

var wordPattern = regexp.MustCompile(`\pL[\pL-]+`)

// layerOf returns an index into layers, or -1 for a file that is in none, as the schema's are.
func layerOf(file string) int {
	inRules, ok := strings.CutPrefix(file, "rules/")
	folder, _, _ := strings.Cut(path.Dir(inRules), "/")
	return slices.IndexFunc(layers, func(layer []string) bool { return ok && slices.Contains(layer, folder) })
}

// relationUse says where a relation is written. Each map has one position for each file.
type relationUse struct {
	*program.Relation
	owner string                     // The file that declares it or, failing that, first defines it.
	rules map[string]syntax.Position // Where it is a head.
	uses  map[string]syntax.Position // Where it is declared, a head or a premise.
}

func (r *relationUse) marked(descriptor string) bool {
	return r.Decl != nil && slices.ContainsFunc(r.Decl.Descr, func(atom ast.Atom) bool { return atom.Predicate.Symbol == descriptor })
}

func relationUses() (all []*relationUse) {
	relations, byName := must(Load()).checked.Relations, map[string]*relationUse{}
	for i := range relations {
		r := &relationUse{Relation: &relations[i], rules: map[string]syntax.Position{}, uses: map[string]syntax.Position{}}
		if r.Decl != nil {
			r.owner = r.Decl.At.File.Name
			r.uses[r.owner] = r.Decl.At
		} else {
			r.owner = r.Rules[0].Clause.At.File.Name
		}
		byName[r.Name] = r
		all = append(all, r)
	}
	for _, r := range all {
		for _, rule := range r.Rules {
			at := rule.Clause.At
			r.rules[at.File.Name], r.uses[at.File.Name] = at, at
			for i, premise := range rule.Clause.Premises {
				if negation, ok := premise.(ast.NegAtom); ok {
					premise = negation.Atom
				}
				if atom, ok := premise.(ast.Atom); ok && !atom.Predicate.IsBuiltin() {
					byName[atom.Predicate.Symbol].uses[at.File.Name] = rule.Clause.PremisesAt[i]
				}
			}
		}
	}
	return all
}

func files(positions map[string]syntax.Position) []string { return slices.Sorted(maps.Keys(positions)) }

func styledFiles() []Source { return embedded(ruleFiles, "rules") }

func TestRuleFilesAreLaidOutForReading(t *testing.T) {
	for _, file := range styledFiles() {
		if !strings.HasPrefix(file.Text, "# ") {
			t.Errorf("%s does not begin with a comment that says what it derives", file.Name)
		}
		for i, line := range strings.Split(file.Text, "\n") {
			if columns := utf8.RuneCountInString(line); columns > maxColumns {
				t.Errorf("%s:%d: the line has %d columns, and the limit is %d", file.Name, i+1, columns, maxColumns)
			}
		}
	}
}

func TestSharedRelationsAreDocumented(t *testing.T) {
	for _, r := range relationUses() {
		if len(r.uses) > 1 && r.Describe("doc") == nil {
			t.Errorf("%s needs a Decl with doc(...), since these files share it: %v", r.Name, files(r.uses))
		}
	}
}

func TestOpenRelationsAreMarked(t *testing.T) {
	for _, r := range relationUses() {
		elsewhere := slices.DeleteFunc(files(r.rules), func(file string) bool { return file == r.owner })
		switch {
		case len(elsewhere) > 0 && !r.marked("hook") && !r.Extensible:
			t.Errorf("%s of %s needs hook(), since it has rules in %v", r.Name, r.owner, elsewhere)
		case len(elsewhere) == 0 && r.marked("hook"):
			t.Errorf("%s: %s is marked hook(), but no other file has rules for it", r.Decl.At, r.Name)
		}
	}
}

func TestRulesUseNoLaterLayer(t *testing.T) {
	for _, file := range styledFiles() {
		if layerOf(file.Name) < 0 {
			t.Errorf("%s is in none of the layers %v", file.Name, layers)
		}
	}
	for _, r := range relationUses() {
		for _, file := range files(r.uses) {
			if layerOf(file) < layerOf(r.owner) {
				t.Errorf("%s: %s belongs to a later layer, in %s; move it, or declare a hook here", r.uses[file], r.Name, r.owner)
			}
		}
	}
}

func TestCoreNamesNothingOfALanguage(t *testing.T) {
	for _, unit := range must(parse(styledFiles())) {
		if !strings.HasPrefix(unit.File.Name, "rules/core/") {
			continue
		}
		for _, clause := range unit.Clauses {
			for _, text := range clauseStrings(clause.Clause) {
				for _, word := range wordPattern.FindAllString(text, -1) {
					if !slices.Contains(coreWords, word) {
						t.Errorf("%s: the word %q belongs in a language's rules", clause.At, word)
					}
				}
			}
		}
	}
}

func TestEveryStringOfAClauseIsFound(t *testing.T) {
	const rule = `p("a", Y) :- q(["b"]), !r({/k: "c"}), X = fn:string:concat("d", 1), X != "e" |> let Y = fn:pair(X, "f").`
	clause := must(parse([]Source{{"test.mg", rule}}))[0].Clauses[0]
	if got := strings.Join(clauseStrings(clause.Clause), ""); got != "abcdef" {
		t.Errorf("found %q", got)
	}
}

func clauseStrings(clause ast.Clause) []string {
	texts := stringsIn(append([]ast.Term{clause.Head}, clause.Premises...)...)
	for transform := clause.Transform; transform != nil; transform = transform.Next {
		for _, statement := range transform.Statements {
			texts = append(texts, stringsIn(statement.Fn)...)
		}
	}
	return texts
}

func stringsIn[T ast.Term](terms ...T) (texts []string) {
	for _, term := range terms {
		switch term := ast.Term(term).(type) {
		case ast.Constant:
			if term.Type == ast.StringType {
				texts = append(texts, term.Symbol)
			}
		case ast.Atom:
			texts = append(texts, stringsIn(term.Args...)...)
		case ast.NegAtom:
			texts = append(texts, stringsIn(term.Atom)...)
		case ast.ApplyFn:
			texts = append(texts, stringsIn(term.Args...)...)
		case ast.Eq:
			texts = append(texts, stringsIn(term.Left, term.Right)...)
		case ast.Ineq:
			texts = append(texts, stringsIn(term.Left, term.Right)...)
		}
	}
	return texts
}
