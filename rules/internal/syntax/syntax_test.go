package syntax

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/ast"
	mangle "codeberg.org/TauCeti/mangle-go/parse"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

const everyForm = `# A comment.
Decl p(X, Y) descr [doc("a", 'b'), mode("+", "-"),] bound [/string, fn:List(/name)] bound [.List</number>, .Struct</a: /any>].
p("\t\u{00e9}\x41\"", b"\xff"). p(` + "`two\nlines`" + `, -12). p(1.5e3, -.5). p(/a/b.c-d_e~%, []).
p(X, Y) :- q:r.s(X, _), !p(Y, [1, X,]), X != Y, X = {/a: [/k: Y], /b: fn:pair(1, 2)}, X < 1, X <= 1, X > 1, X >= 1, :match_nil(X),.
p(X, Y) ⟸ p(X, Z) |> do fn:group_by(X), let N = fn:count(), let Y = fn:plus(N, 1).
p(X, Y) :- p(X, _) |> let Y = fn:list:len([X]).
`

// ourFiles returns every Mangle file of the repository that is not a query.
func ourFiles(t testing.TB) (files []*File) {
	for _, pattern := range []string{"../../*.mg", "../../*/*.mg", "../../*/*/*.mg", "../../../facts/schema/*.mg", "../../../examples/*/.svcgraph/*.mg"} {
		names, _ := filepath.Glob(pattern)
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, &File{name, string(text)})
		}
	}
	return files
}

func difference(ours *Unit, theirs mangle.SourceUnit) string {
	converted := mangle.SourceUnit{Decls: theirs.Decls[:1:1]} // Mangle begins with the package.
	for _, decl := range ours.Decls {
		if decl.Descr == nil {
			decl.Decl, _ = ast.NewDecl(decl.DeclaredAtom, nil, decl.Bounds, nil)
		}
		converted.Decls = append(converted.Decls, decl.Decl)
	}
	for _, clause := range ours.Clauses {
		converted.Clauses = append(converted.Clauses, clause.Clause)
	}
	return cmp.Diff(theirs, converted, cmpopts.EquateEmpty(), cmp.Comparer(func(a, b ast.Constant) bool { return a.Equals(b) }))
}

func TestReadsAsMangleDoes(t *testing.T) {
	for _, file := range append(ourFiles(t), &File{"every form", everyForm}) {
		ours, err := Parse(file)
		if err != nil {
			t.Error(err)
			continue
		}
		theirs, err := mangle.Unit(strings.NewReader(file.Text))
		if err != nil {
			t.Errorf("Mangle refuses %s: %.200v", file.Name, err)
		} else if diff := difference(ours, theirs); diff != "" {
			t.Errorf("%s (-Mangle +ours):\n%s", file.Name, diff)
		}
	}
}

func TestAnErrorQuotesItsLine(t *testing.T) {
	_, err := Parse(&File{"a.mg", "p(1).\r\n\tp(\"é\x1b\" 2).\r\n"})
	const want = "a.mg:2:9: expected a comma or \")\", but found 2\n     p(\"é \" 2).\n            ^"
	if err == nil || err.Error() != want {
		t.Errorf("got\n%v\nwant\n%s", err, want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(everyForm)
	f.Add(`Use internal! p(X) :- q(X). ?- p(X), X = /a.`)
	f.Add(`p("\u{`)
	f.Add(`p("\u{1").`)
	f.Fuzz(func(t *testing.T, text string) {
		unit, err := ParseQuery(&File{"fuzz", text})
		if err != nil {
			if !strings.HasSuffix(err.Error(), "^") {
				t.Errorf("no position in %v", err)
			}
			return
		}
		for _, clause := range unit.Clauses {
			again, err := ParseQuery(&File{"clause", clause.Text() + "\n1 = 1"})
			if strings.HasSuffix(clause.Text(), ".") && (err != nil || again.Clauses[0].String() != clause.String()) {
				t.Errorf("%q reads differently alone: %v", clause.Text(), err)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	files := ourFiles(b)
	for name, parse := range map[string]func(*File) error{
		"ours":   func(file *File) error { _, err := Parse(file); return err },
		"mangle": func(file *File) error { _, err := mangle.Unit(strings.NewReader(file.Text)); return err },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, file := range files {
					if err := parse(file); err != nil {
						b.Fatal(err)
					}
				}
			}
		})
	}
}
