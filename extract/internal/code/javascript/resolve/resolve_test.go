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
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

// TestCases runs the lines at the top of each archive in testdata against the files below them:
//
//	import FROM SPECIFIER [layer=DIR]... => FILE | package | missing
//	handler HANDLER [code=PATH] [stack=DIR] [id=NAME] [archive=NAME] [entry=FILE]... [layer=DIR]... => FILE EXPORT | missing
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
			for line := range strings.Lines(string(archive.Comment)) {
				line = strings.Join(strings.Fields(line), " ")
				if diagnostic, ok := strings.CutPrefix(line, "diagnostic "); ok {
					want = append(want, diagnostic)
				} else if question, expected, ok := strings.Cut(line, " => "); ok {
					group.Go(func() {
						if answer := ask(resolver, strings.Fields(question)); answer != expected {
							t.Errorf("%s: got %s, want %s", question, answer, expected)
						}
					})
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

func ask(resolver *Resolver, words []string) string {
	options := map[string][]string{}
	for _, word := range words {
		if key, value, ok := strings.Cut(word, "="); ok {
			options[key] = append(options[key], value)
		}
	}
	if words[0] == "import" {
		file, kind := resolver.Import(words[1], words[2], options["layer"])
		return file + map[Kind]string{Package: "package", Missing: "missing"}[kind]
	}
	stack := path.Join(".", path.Join(options["stack"]...))
	template := path.Join(stack, "template.yml")
	file, export := resolver.Handler(code.Function{
		ID: template + "#" + strings.Join(options["id"], ""), Handler: words[1], Pos: doc.Pos{File: template, Line: 1},
		StackDir: stack, CodeDir: path.Join(options["code"]...), EntryPoints: options["entry"], LayerDirs: options["layer"],
		Archive: strings.Join(options["archive"], ""),
	})
	if file == "" {
		return "missing"
	}
	return file + " " + export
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

func TestLiterals(t *testing.T) {
	for text, want := range map[string]string{
		`const entry: string = "src/a.ts"`:                                     "src/a.ts",
		`config.entry = fileURLToPath(new URL("./a.ts", import.meta.url))`:     "a.ts",
		"export default { 'entry': [`${__dirname}/a.ts`] as const }":           "a.ts",
		`f({ entry: path.join(process.cwd(), "src" + "/a.ts") })`:              "src/a.ts",
		`f({ entry: slsw.lib.entries }, { entry: "b.ts" }, { entry: "c.ts" })`: "b.ts",
		`f({ entry: path.join(folder, "a.ts") })`:                              "",
		"f({ entry: `${folder}/a.ts` })":                                       "",
		`f(quiet ? entry : "a.ts") // entry: "b.ts"`:                           "",
		`const f = (s) => /'/.test(s); g({ entry: 'a.ts' })`:                   "a.ts",
	} {
		config, err := literals("vite.config.ts", text, "entry")
		if got := strings.Join(texts(config.Get("entry")), " "); err != nil || got != want {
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
		config, _ := literals("vite.config.ts", text, "entry", "output", "alias")
		s.addAliases(".", config.Get("alias"))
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
				for i := range count {
					if file, _ := resolver.Handler(code.Function{Handler: "index.handler", CodeDir: fmt.Sprintf("dist/f%d", i)}); file == "" {
						b.Fatalf("function %d has no handler", i)
					}
				}
			}
		})
	}
}
