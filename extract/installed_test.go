package extract_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

// dependent makes an application that imports 20 packages, each with a chain of 24 more behind it.
// None of them has a client.
func dependent(tb testing.TB, installed bool) string {
	files := map[string]string{
		"serverless.yml": "service: app\nprovider: {name: aws}\nfunctions: {run: {handler: index.run}}\n",
	}
	work := strings.Repeat("exports.run = (a) => a.map((b) => b.c + 1);\n", 200)
	for i := range 500 {
		if i < 20 {
			files["index.js"] += fmt.Sprintf("require('./own%d');\n", i)
			files[fmt.Sprintf("own%d.js", i)] = fmt.Sprintf("require('package%d').run();\n%s", i, work)
		}
		if folder := fmt.Sprintf("node_modules/package%d/", i); installed {
			files[folder+"package.json"] = fmt.Sprintf(`{"repository": "x", "dependencies": {"package%d": "1"}}`, i+20)
			files[folder+"index.js"] = work
		}
	}
	return testtree.Write(tb, files)
}

func TestOnlyRequestedPackagesWithoutAClientAreRead(t *testing.T) {
	set, err := extract.Extract(t.Context(), dependent(t, true), extract.Options{ReadPackages: []string{"package7", "missing"}})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for row := range set.Rows("module") {
		if file := row[1].(string); strings.HasPrefix(file, "node_modules/") {
			got = append(got, file)
		}
	}
	for row := range set.Rows("diagnostic") {
		got = append(got, row[1].(string))
	}
	if len(got) != 2 || got[0] != "node_modules/package7/index.js" || !strings.HasPrefix(got[1], `--read-package "missing" matches no`) {
		t.Errorf("modules of packages, and diagnostics: %q", got)
	}
}

// BenchmarkInstalled shows what node_modules costs: the two times should be close.
func BenchmarkInstalled(b *testing.B) {
	for _, installed := range []bool{false, true} {
		b.Run(fmt.Sprintf("node_modules=%t", installed), func(b *testing.B) {
			app := dependent(b, installed)
			for b.Loop() {
				if _, err := extract.Extract(b.Context(), app, extract.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
