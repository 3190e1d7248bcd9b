package serverless

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/extract/internal/casetest"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

// TestCompile compiles the first file of each archive in testdata and compares the result with
// its last, "want". Lines of the archive's comment may say "stage NAME", and "show TYPE..." to
// choose the resources and sections that matter to the case. UPDATE=1 rewrites "want".
func TestCompile(t *testing.T) {
	casetest.Run(t, compileArchive)
}

func treeOf(t testing.TB, archive *txtar.Archive) *source.Tree {
	t.Helper()
	dir := testtree.Unpack(t, archive.Files)
	tree, err := source.Open(dir, dir, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = tree.Close() })
	return tree
}

func compileArchive(t *testing.T, archive *txtar.Archive) string {
	t.Helper()
	tree := treeOf(t, archive)
	var opts Options
	var shown []string
	for line := range strings.Lines(string(archive.Comment)) {
		if stage, ok := strings.CutPrefix(line, "stage "); ok {
			opts.Stage = strings.TrimSpace(stage)
		} else if types, ok := strings.CutPrefix(line, "show "); ok {
			shown = strings.Fields(types)
		}
	}
	var out strings.Builder
	template, err := templateOf(tree, archive.Files[0].Name, opts)
	if err != nil {
		fmt.Fprintln(&out, "error:", err)
	}
	describe(&out, template, shown)
	for _, d := range tree.Diagnostics() {
		fmt.Fprintf(&out, "%s:%d: %s: %s\n", d.File, d.Line, d.Code, d.Message)
	}
	return out.String()
}

func describe(out *strings.Builder, template *doc.Node, shown []string) {
	shows := func(kind string) bool {
		for _, word := range shown {
			if strings.Contains(kind, word) {
				return true
			}
		}
		return false
	}
	for _, section := range template.Pairs() {
		if shows(section.Key) {
			fmt.Fprintln(out, section.Key)
			describeEntries(out, section.Value)
		}
	}
	for _, entry := range template.Get("Resources").Pairs() {
		if resource := entry.Value; shows(resource.Get("Type").Text()) {
			fmt.Fprintf(out, "%s %s %s:%d\n", entry.Key, resource.Get("Type").Text(), resource.Pos.File, resource.Pos.Line)
			describeEntries(out, assign(resource.Get("Metadata"), resource.Get("Properties")))
		}
	}
}

func describeEntries(out *strings.Builder, block *doc.Node) {
	for _, entry := range block.Pairs() {
		statements := flatten(entry.Value)
		if entry.Key != "Policies" {
			fmt.Fprintf(out, "  %s: %s\n", entry.Key, entry.Value.JSON())
			continue
		}
		for _, statement := range statements[0].Get("PolicyDocument", "Statement").Each() {
			if actions := texts(statement.Get("Action")); !strings.HasPrefix(actions[0], "logs:") {
				fmt.Fprintf(out, "  line %d: %v %s\n", statement.Pos.Line, actions, statement.Get("Resource").JSON())
			}
		}
	}
}

func TestUsualNames(t *testing.T) {
	for file, want := range map[string]bool{
		"a/serverless.yml": true, "serverless.json": true, "serverless.ts": true, "serverless.mjs": true,
		"serverless.env.yml": false, "serverless-compose.yml": false, "serverless.d.ts": false, "serverless.template": false,
	} {
		if hasUsualName(file) != want {
			t.Errorf("hasUsualName(%q) = %v", file, !want)
		}
	}
}

func BenchmarkCompile(b *testing.B) {
	for _, size := range []int{1000, 10000} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			var tables, functions strings.Builder
			for i := range size {
				fmt.Fprintf(&tables, "    t%d: ${self:service}-${sls:stage}-%d\n", i, i)
				fmt.Fprintf(&functions, "  f%d: {handler: a.b, environment: {T: '${self:custom.tables.t%[1]d}'}, events: [{http: GET p%[1]d}, {sns: s%[1]d}]}\n", i)
			}
			text := "service: a\nprovider: {name: aws}\ncustom:\n  tables:\n" + tables.String() + "functions:\n" + functions.String()
			tree := treeOf(b, &txtar.Archive{Files: []txtar.File{{Name: "serverless.yml", Data: []byte(text)}}})
			for b.Loop() {
				if _, err := templateOf(tree, "serverless.yml", Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// TestAnyShape puts a value of each shape at each place of each case. None may cause a panic.
func TestAnyShape(t *testing.T) {
	shapes, err := doc.Parse("shapes", `[null, "", text, "${env:A}", [], [null], {}, {Ref: null}, {"Fn::Join": []}]`)
	if err != nil {
		t.Fatal(err)
	}
	cases, _ := filepath.Glob("testdata/*.txtar")
	for _, file := range cases {
		archive, err := txtar.ParseFile(file)
		if err != nil {
			t.Fatal(err)
		}
		name, tree := archive.Files[0].Name, treeOf(t, archive)
		root, err := doc.Read(tree, name)
		if err != nil || slices.ContainsFunc(tree.Files(), isScript) {
			continue // scripts are too slow to run a thousand times
		}
		rewrite(root, func(place *doc.Node) *doc.Node {
			original := *place
			for _, shape := range shapes.Items {
				*place = *shape
				f := newFiles(tree)
				f.read[name] = content{node: root}
				if template, err := compile(f, name, Options{}); err == nil && !template.Get("Resources").Is(doc.Map) {
					t.Errorf("%s: no resources with %s at line %d", file, shape.JSON(), original.Pos.Line)
				}
			}
			*place = original
			return nil
		})
	}
}
