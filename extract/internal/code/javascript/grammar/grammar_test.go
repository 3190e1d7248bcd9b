package grammar

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
)

// samples gives the pieces of code in testdata, which blank lines separate, by file name.
func samples(t testing.TB) map[string][]string {
	archive, err := txtar.ParseFile("testdata/valid.txtar")
	if err != nil {
		t.Fatal(err)
	}
	all := map[string][]string{}
	for _, file := range archive.Files {
		all[file.Name] = strings.Split(strings.TrimSpace(string(file.Data)), "\n\n")
	}
	return all
}

func TestValidCodeKeepsItsCallsAndLines(t *testing.T) {
	for file, texts := range samples(t) {
		for _, text := range texts {
			text += "\nkept()"
			var want, got []int
			for i, line := range strings.Split(text, "\n") {
				want = append(want, slices.Repeat([]int{i + 1}, strings.Count(line, "kept"))...)
			}
			tree, err := Parse(file, text)
			if err != nil {
				t.Fatal(err)
			}
			tree.Root.Walk(func(n *syntax.Node) bool {
				if n.Is("call_expression") && n.Field("function").Source() == "kept" {
					got = append(got, int(n.Line))
				}
				return true
			})
			if tree.ErrorLine != 0 || !slices.Equal(want, got) {
				t.Errorf("%s: error at line %d and calls at %v, want none and %v, in\n%s\nread as\n%s", file, tree.ErrorLine, got, want, text, tree.Root.Text)
			}
		}
	}
}

// A decorator rules out compiling, so this holds that respelling alone copes with newer types.
func TestNewerTypeScriptBesideADecorator(t *testing.T) {
	for _, text := range samples(t)["newer.ts"] {
		text = "@Service() class First { constructor(@Named('a') private a: Store<import('a').B<C>>, b: Clock) {} }\n" + text
		tree, err := Parse("a.ts", text)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		tree.Root.Child().Walk(func(n *syntax.Node) bool {
			if n.Is("decorator") || n.Is("type_annotation") {
				got = append(got, n.Child().Text)
			}
			return true
		})
		if diff := cmp.Diff([]string{"Service()", "Named('a')", "Store", "Clock"}, got); diff != "" || tree.ErrorLine != 0 {
			t.Errorf("error at line %d in\n%s\nread as\n%s\n(-want +got):\n%s", tree.ErrorLine, text, tree.Root.Text, diff)
		}
	}
}

func TestNoBreakSpacesSeparateWords(t *testing.T) {
	text := strings.ReplaceAll("export const é: import('a').B<C> = async () => new D()", " ", "\u00a0")
	if tree, err := Parse("a.ts", text); err != nil || tree.ErrorLine != 0 {
		t.Errorf("error at line %d: %v", tree.ErrorLine, err)
	}
}

func TestInvalidCodeHasItsLine(t *testing.T) {
	for _, c := range []struct {
		file, text string
		line       int
	}{
		{"a.js", "a()\nconst = 1\nb()", 2},
		{"a.js", "a()\nsend(table: name)\n", 2},
		{"a.js", "function f() {\n  return {\n    a: 1\n    b: 2 }\n}", 4},
		{"a.js", "a()\nclass A { private b = 1 }", 2},
		{"a.js", "a()\n<<<<<<< HEAD\nb()\n=======\nc()\n>>>>>>> other\n", 2},
		{"a.js", "// @flow\nfunction f(a: ?string) {}\nif (a {}\n", 3},
		{"a.ts", "export type * from 'a'\n\nlet a: = 1", 3},
		{"a.ts", "a()\ninterface A {\n  b: ;\n}", 3},
		{"a.ts", "a()\nconst b = 'open\nc()", 2},
	} {
		if tree, err := Parse(c.file, c.text); err != nil || tree.ErrorLine != c.line {
			t.Errorf("%s: got line %d and %v, want line %d, in\n%s", c.file, tree.ErrorLine, err, c.line, c.text)
		}
	}
}

func FuzzRespellKeepsLines(f *testing.F) {
	for file, texts := range samples(f) {
		for _, text := range texts {
			f.Add(text, IsTypeScript(file))
		}
	}
	f.Fuzz(func(t *testing.T, text string, typed bool) {
		if got, _ := respell(text, tokenize(text), typed); strings.Count(got, "\n") != strings.Count(text, "\n") {
			t.Errorf("%q became %q", text, got)
		}
	})
}
