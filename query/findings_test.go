package query_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/internal/testtree"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// evaluateArchive analyses the application in an archive, with its own rules.
func evaluateArchive(t *testing.T, archive *txtar.Archive) *rules.Result {
	t.Helper()
	dir := testtree.Unpack(t, archive.Files)
	set, err := extract.Extract(t.Context(), dir, extract.Options{Root: dir})
	if err != nil {
		t.Fatal(err)
	}
	own, err := rules.ProjectRules(dir)
	if err != nil {
		t.Fatal(err)
	}
	program, err := rules.Load(own...)
	if err != nil {
		t.Fatal(err)
	}
	return program.Evaluate(t.Context(), set)
}

// TestFindings expects exactly one finding for each comment "want CHECK SEVERITY[: PART OF MESSAGE]"
// in testdata/checks, on the comment's line.
func TestFindings(t *testing.T) {
	want := regexp.MustCompile(`(?://|#) want (\S+) (\w+)(?:: (.*))?`)
	cases, err := filepath.Glob("testdata/checks/*.txtar")
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases", err)
	}
	for _, name := range cases {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			findings, err := query.Findings(evaluateArchive(t, archive))
			if err != nil {
				t.Fatal(err)
			}
			for _, file := range archive.Files {
				for n, line := range strings.Split(string(file.Data), "\n") {
					expected := want.FindStringSubmatch(line)
					if expected == nil {
						continue
					}
					i := slices.IndexFunc(findings, func(f query.Finding) bool {
						return f.Position == query.Position{File: file.Name, Line: n + 1} &&
							f.Check == expected[1] && string(f.Severity) == expected[2] && strings.Contains(f.Message, expected[3])
					})
					if i < 0 {
						t.Errorf("%s:%d: missing: %s", file.Name, n+1, expected[0])
					} else {
						findings = slices.Delete(findings, i, i+1)
					}
				}
			}
			for _, f := range findings {
				t.Errorf("%s:%d: surplus: %s %s: %s", f.File, f.Line, f.Check, f.Severity, f.Message)
			}
		})
	}
}
