package silence

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

func TestEmit(t *testing.T) {
	for _, test := range []struct {
		name, text string
		want       []string
	}{
		{"after code", "put() // svcgraph-ignore loop\nnext()", []string{"loop 1"}},
		{"above code", "\n  // svcgraph-ignore loop\r\nput()", []string{"loop 2", "loop 3"}},
		{"YAML", "Jobs: # svcgraph-ignore dead-end", []string{"dead-end 1"}},
		{"block", "put(/* svcgraph-ignore loop */)", []string{"loop 1"}},
		{"list and reason", "x // svcgraph-ignore loop, dead-end: bounded, see above", []string{"dead-end 1", "loop 1"}},
		{"string", `log("svcgraph-ignore loop")`, nil},
		{"no check", "// svcgraph-ignore -- why", []string{"bad-comment 1"}},
		{"other spelling", "// svcgraph-ignore-next-line loop", []string{"bad-comment 1"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			dir := t.TempDir()
			if err := os.WriteFile(filepath.Join(dir, "file"), []byte(test.text), 0o600); err != nil {
				t.Fatal(err)
			}
			tree, err := source.Open(dir, dir, nil)
			if err != nil {
				t.Fatal(err)
			}
			set := facts.New()
			Emit(tree, set, []string{"file"})
			var got []string
			for row := range set.Rows("ignore_comment") {
				got = append(got, fmt.Sprint(row[0], " ", row[2]))
			}
			for _, diagnostic := range tree.Diagnostics() {
				got = append(got, fmt.Sprint(diagnostic.Code, " ", diagnostic.Line))
			}
			slices.Sort(got)
			if diff := cmp.Diff(test.want, got); diff != "" {
				t.Error(diff)
			}
		})
	}
}
