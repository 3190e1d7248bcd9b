package resolve

import (
	"fmt"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

// TestCases runs the lines at the top of each archive in testdata against the files below them:
//
//	import FROM SPECIFIER [layer=DIR]... => FILE | package | missing
//	handler HANDLER [code=PATH] [stack=DIR] [id=NAME] [archive=KEY] [given=PATH] [entry=FILE]... [layer=DIR]...
//	  => FILE EXPORT [assumed] | missing [CANDIDATE]...
//	diagnostic CODE FILE:LINE
//
// A file named "NAME -> TARGET" is a symbolic link.
func TestCases(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			archive, err := txtar.ParseFile(file)
			if err != nil {
				t.Fatal(err)
			}
			tree := plant(t, archive.Files)
			resolver := New(tree)
			var want, got []string
			var group sync.WaitGroup
			var functions []code.Function
			var answers []string
			for line := range strings.Lines(string(archive.Comment)) {
				line = strings.Join(strings.Fields(line), " ")
				if diagnostic, ok := strings.CutPrefix(line, "diagnostic "); ok {
					want = append(want, diagnostic)
				} else if question, expected, ok := strings.Cut(line, " => "); ok && strings.HasPrefix(line, "handler") {
					functions, answers = append(functions, function(strings.Fields(question))), append(answers, expected)
				} else if ok {
					group.Go(func() {
						if answer := ask(resolver, strings.Fields(question)); answer != expected {
							t.Errorf("%s: got %s, want %s", question, answer, expected)
						}
					})
				}
			}
			search := code.NewSearch(tree, resolver, resolver.Handler, functions)
			for i, fn := range functions {
				if answer := describe(search.Find(fn)); answer != answers[i] {
					t.Errorf("%s in %s%s: got %s, want %s", fn.Handler, fn.CodeDir, fn.Archive, answer, answers[i])
				}
			}
			group.Wait()
			for _, d := range tree.Diagnostics() {
				got = append(got, fmt.Sprintf("%s %s:%d", d.Code, d.File, d.Line))
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("diagnostics (-want +got):\n%s", diff)
			}
		})
	}
}

func options(words []string) map[string][]string {
	options := map[string][]string{}
	for _, word := range words {
		if key, value, ok := strings.Cut(word, "="); ok {
			options[key] = append(options[key], value)
		}
	}
	return options
}

func ask(resolver *Resolver, words []string) string {
	file, kind := resolver.Import(words[1], words[2], options(words)["layer"])
	return file + map[Kind]string{Package: "package", Missing: "missing"}[kind]
}

func function(words []string) code.Function {
	options := options(words)
	stack := path.Join(".", path.Join(options["stack"]...))
	return code.Function{
		ID: stack + "#" + strings.Join(options["id"], ""), Handler: words[1], Given: path.Join(options["given"]...),
		StackDir: stack, CodeDir: path.Join(options["code"]...), EntryPoints: options["entry"], LayerDirs: options["layer"],
		Archive: strings.Join(options["archive"], ""),
	}
}

func describe(match code.Match) string {
	switch {
	case match.File == "":
		return strings.Join(append([]string{"missing"}, match.Candidates...), " ")
	case match.Assumed:
		return match.File + " " + match.Export + " assumed"
	}
	return match.File + " " + match.Export
}

func plant(tb testing.TB, files []txtar.File) *source.Tree {
	tb.Helper()
	root := testtree.Unpack(tb, files)
	tree, err := source.Open(root, root, []string{"excluded"})
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = tree.Close() })
	return tree
}

func TestBuildScriptValues(t *testing.T) {
	for text, want := range map[string]string{
		`const entry: string = "src/a.ts"`:                                         "src/a.ts",
		`config.entry = fileURLToPath(new URL("./a.ts", import.meta.url))`:         "a.ts",
		"export default { 'entry': [`${__dirname}/a.ts`] as const }":               "a.ts",
		`f({ entry: path.join(process.cwd(), "src" + "/a.ts") })`:                  "src/a.ts",
		`f({ entry: slsw.lib.entries }, { entry: "b.ts" }, { entry: "c.ts" })`:     "b.ts",
		`f({ entry: path.join(folder, "a.ts") })`:                                  "",
		"f({ entry: `${folder}/a.ts` })":                                           "",
		`const f = (n) => f(n) + f(n); g({ entry: f("a") })`:                       "",
		`const l = ["a"]; l.push(l); g({ entry: l.flat().flat().slice(0, 1) })`:    "a",
		`g({ entry: "src/a.b.ts".split("/").at(-1).replace(/\.(\w)\./, "-$1.") })`: "a-b.ts",
		`f(quiet ? entry : "a.ts") // entry: "b.ts"`:                               "",
		`const f = (s) => /'/.test(s); g({ entry: 'a.ts' })`:                       "a.ts",
	} {
		script, err := readBuildScript(nil, ".", "vite.config.ts", text)
		if got := strings.Join(texts(script.paths(script.first("entry"))), " "); err != nil || got != want {
			t.Errorf("%s: got %q, %v, want %q", text, got, err, want)
		}
	}
}

func FuzzSettings(f *testing.F) {
	f.Add(`export default {entry: {a: './a.ts'}, output: {path: resolve(__dirname, "dist")}, x: /['"]/} // end`)
	f.Add(`{"a": [1, 2,], /* b */ "c": "//",}`)
	f.Add("esbuild ../src/*.ts /b.ts --outdir=dist && ncc build x.ts -o out")
	f.Fuzz(func(t *testing.T, text string) {
		s := &settings{bundles: map[string]string{}}
		script, _ := readBuildScript(nil, ".", "vite.config.ts", text)
		s.addAliases(".", script.paths(script.first("alias")))
		for _, run := range script.bundlings("vite") {
			s.addBundling(run)
		}
		s.addScript(".", text)
		if plain := withoutComments(text); strings.Count(plain, "\n") != strings.Count(text, "\n") {
			t.Errorf("%q has other lines than %q", plain, text)
		}
	})
}

// BenchmarkHandlers takes the slowest route, a search for unexplained output, for every function.
func BenchmarkHandlers(b *testing.B) {
	for _, count := range []int{1000, 10000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			files := make([]txtar.File, count)
			for i := range files {
				files[i].Name = fmt.Sprintf("src/functions/f%d/index.ts", i)
			}
			tree := plant(b, files)
			for b.Loop() {
				resolver := New(tree)
				search := code.NewSearch(tree, resolver, resolver.Handler, nil)
				for i := range count {
					if search.Find(code.Function{Handler: "index.handler", CodeDir: fmt.Sprintf("dist/f%d", i)}).File == "" {
						b.Fatalf("function %d has no handler", i)
					}
				}
			}
		})
	}
}
