package facts

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"codeberg.org/TauCeti/mangle-go/ast"
	"codeberg.org/TauCeti/mangle-go/interpreter"
	"github.com/google/go-cmp/cmp"
)

const awkward = "\"quoted\", 'too').\t\\n\\ \r\n\x00\x1b[2J # «ref:t.yml#Ü» 😀"

// sample has each relation's example, and values that are hard to write.
func sample(t testing.TB) *Set {
	set := New()
	for _, declared := range declarations() {
		set.Add(declared.name, exampleOf(t, declared)...)
	}
	set.Add("declared_at", awkward, "", -3)
	set.Add("declared_at", "", "", 1<<40)
	return set
}

func contents(set *Set) (facts []string) {
	for _, declared := range declarations() {
		for row := range set.Rows(declared.name) {
			facts = append(facts, fmt.Sprintf("%s%#v", declared.name, row))
		}
	}
	slices.Sort(facts)
	return facts
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func written(t testing.TB, set *Set, format Format) string {
	dir := filepath.Join(t.TempDir(), "facts")
	must(t, Write(t.Context(), dir, set, format))
	return dir
}

func wantContents(t *testing.T, dir string, want *Set) {
	t.Helper()
	got, err := Read(dir)
	must(t, err)
	if diff := cmp.Diff(contents(want), contents(got)); diff != "" {
		t.Error(diff)
	}
}

func TestRoundTrip(t *testing.T) {
	for _, format := range []Format{Mangle, TSV} {
		wantContents(t, written(t, sample(t), format), sample(t))
	}
}

func TestFilesAreSorted(t *testing.T) {
	set := New()
	for _, row := range [][]any{{"b", "f", 1}, {"a", "f", 10}, {"a", "f", 9}, {"a", "f", -1}} {
		set.Add("declared_at", row...)
	}
	got, err := os.ReadFile(filepath.Join(written(t, set, TSV), "declared_at.tsv"))
	must(t, err)
	if diff := cmp.Diff("Item\tFile\tLine\na\tf\t-1\na\tf\t9\na\tf\t10\nb\tf\t1\n", string(got)); diff != "" {
		t.Error(diff)
	}
}

func TestMangleLoadsTheFiles(t *testing.T) {
	for _, set := range []*Set{sample(t), New()} {
		var files []string
		for _, declared := range declarations() {
			files = append(files, declared.name+".mg")
		}
		mangle := interpreter.New(io.Discard, written(t, set, Mangle), nil)
		must(t, mangle.Load(strings.Join(files, ",")))
		loaded := New()
		for _, declared := range declarations() {
			atoms, err := mangle.Query(ast.NewQuery(ast.PredicateSym{Symbol: declared.name, Arity: len(declared.columns)}))
			must(t, err)
			for _, atom := range atoms {
				var row []any
				for _, arg := range atom.(ast.Atom).Args {
					c := arg.(ast.Constant)
					row = append(row, map[ast.ConstantType]any{
						ast.StringType: c.Symbol, ast.NameType: Name(c.Symbol), ast.NumberType: int(c.NumValue),
					}[c.Type])
				}
				loaded.Add(declared.name, row...)
			}
		}
		if diff := cmp.Diff(contents(set), contents(loaded)); diff != "" {
			t.Error(diff)
		}
	}
}

func TestDamageIsRefusedByName(t *testing.T) {
	replace := func(old, with string) func(string) string {
		return func(text string) string { return strings.Replace(text, old, with, 1) }
	}
	for _, test := range []struct {
		file   string
		change func(string) string
		want   string
	}{
		{"trigger.mg", nil, "trigger.mg is missing"},
		{manifestName, nil, manifestName + " is missing"},
		{"trigger.mg", func(string) string { return "" }, "trigger.mg ends within line 1"},
		{"trigger.mg", func(text string) string { return text[:len(text)-9] }, "trigger.mg ends within line 2"},
		{"trigger.mg", func(text string) string { return strings.SplitAfter(text, "\n")[0] }, "trigger.mg has 0 facts, and the manifest says 1"},
		{"trigger.mg", replace(`", "`, `", 3, "`), "trigger.mg:2 is not a fact of trigger"},
		{"trigger.mg", replace("Event", "Other"), "trigger.mg:1 is not the heading"},
		{manifestName, func(text string) string { return text[:40] }, manifestName + " is not a valid manifest"},
		{manifestName, replace(`"version": 2`, `"version": 3`), "in format 3, and this svcgraph reads up to format 2"},
		{manifestName, replace(`"trigger"`, `"novelty"`), `"novelty", which only a newer svcgraph knows`},
	} {
		t.Run(test.want, func(t *testing.T) {
			dir := written(t, sample(t), Mangle)
			path := filepath.Join(dir, test.file)
			text, err := os.ReadFile(path)
			must(t, errors.Join(err, os.Remove(path)))
			if test.change != nil {
				must(t, os.WriteFile(path, []byte(test.change(string(text))), 0o600))
			}
			if _, err := Read(dir); err == nil || !strings.Contains(err.Error(), test.want) || !strings.HasPrefix(err.Error(), dir) {
				t.Errorf("got %v", err)
			}
			if !IsFolder(dir) {
				t.Error("not recognised as a fact folder")
			}
		})
	}
}

func TestLinksOutOfTheFolderAreNotFollowed(t *testing.T) {
	dir, other := written(t, sample(t), Mangle), written(t, sample(t), Mangle)
	must(t, os.Remove(filepath.Join(dir, "trigger.mg")))
	must(t, os.Symlink(filepath.Join(other, "trigger.mg"), filepath.Join(dir, "trigger.mg")))
	if _, err := Read(dir); err == nil {
		t.Error("the link was followed")
	}
}

func TestOnlyOurFoldersAreReplaced(t *testing.T) {
	dir := written(t, New(), TSV)
	must(t, Write(t.Context(), dir, sample(t), Mangle))
	wantContents(t, dir, sample(t))
	if left, _ := filepath.Glob(filepath.Join(dir, "*.tsv")); len(left) > 0 {
		t.Errorf("left %v", left)
	}
	must(t, Write(t.Context(), t.TempDir(), New(), Mangle))

	for dir, file := range map[string]string{dir: "my-rules.mg", t.TempDir(): "trigger.mg", written(t, New(), TSV): "notes/todo"} {
		path := filepath.Join(dir, file)
		must(t, errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, nil, 0o600)))
		if err := Write(t.Context(), dir, New(), Mangle); err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: got %v", file, err)
		}
		_, err := os.Stat(path)
		must(t, err)
	}
}

func TestAnInterruptedWriteLeavesTheEarlierOutput(t *testing.T) {
	dir := written(t, sample(t), Mangle)
	ctx, cancel := context.WithCancel(t.Context())
	err := WriteBatch(ctx, dir, Mangle, func(yield func(string, *Set) bool) {
		yield("first", New())
		cancel()
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	must(t, WriteBatch(t.Context(), dir, Mangle, maps.All(map[string]*Set{})))
	wantContents(t, dir, sample(t))
	if entries, _ := os.ReadDir(filepath.Dir(dir)); len(entries) != 1 {
		t.Errorf("left %v", entries)
	}
}

func TestExchangeInTwoStepsUndoesAFailure(t *testing.T) {
	dir, work := written(t, sample(t), Mangle), t.TempDir()
	if exchangeInTwoSteps(filepath.Join(work, "missing"), dir, filepath.Join(work, "old")) == nil {
		t.Error("no error")
	}
	wantContents(t, dir, sample(t))
}

func TestBatch(t *testing.T) {
	dir, sets := filepath.Join(t.TempDir(), "new", "batch"), map[string]*Set{"a": sample(t), "b": sample(t)}
	for range 2 {
		must(t, WriteBatch(t.Context(), dir, TSV, maps.All(sets)))
	}
	wantContents(t, dir, Link(sets))
	wantContents(t, filepath.Join(dir, "b"), sample(t))
	if WriteBatch(t.Context(), dir, TSV, maps.All(map[string]*Set{"../c": New()})) == nil {
		t.Error("a label led out of the folder")
	}
}

// FuzzRead checks that whatever is read can be written, and reads back the same.
func FuzzRead(f *testing.F) {
	const manifest = `{"version": 1, "format": "%s", "relations": {"transition": 1}}`
	f.Add(fmt.Sprintf(manifest, Mangle), `transition("a\n\x00", /next, -1, "«b»").`+"\n")
	f.Add(fmt.Sprintf(manifest, TSV), "a\\r\t/next\t12\t\r\n")
	f.Add(`{"version": 1, "format": "tsv", "sets": ["a", ".."]}`, "")
	f.Fuzz(func(t *testing.T, manifest, lines string) {
		files, declared := fstest.MapFS{manifestName: {Data: []byte(manifest)}}, New().tables["transition"]
		for _, format := range []Format{Mangle, TSV} {
			files["transition"+format.extension()] = &fstest.MapFile{Data: []byte(declared.heading(format) + "\n" + lines)}
		}
		set, err := (&reader{room: maxFolderBytes}).folder(files, true)
		if err != nil {
			return
		}
		for _, format := range []Format{Mangle, TSV} {
			again := New()
			for row := range slices.Chunk(set.Cells("transition"), len(declared.columns)) {
				line := declared.appendRow(nil, format, row, set.Constants())
				newDecoder(again, again.tables["transition"], format).add(line[:len(line)-1])
			}
			if diff := cmp.Diff(contents(set), contents(again)); diff != "" {
				t.Error(diff)
			}
		}
	})
}

func BenchmarkFolder(b *testing.B) {
	const count = 1_000_000
	set := New()
	for i := range count {
		set.Add("load", i, i/2, fmt.Sprint("key", i%5000))
	}
	dir := written(b, set, Mangle)
	for name, operation := range map[string]func() error{
		"write": func() error { return Write(b.Context(), dir, set, Mangle) },
		"read":  func() error { _, err := Read(dir); return err },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(b, operation())
			}
			b.ReportMetric(float64(count*b.N)/b.Elapsed().Seconds(), "facts/s")
		})
	}
}
