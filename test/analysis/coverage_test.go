package analysis

import (
	"context"
	"path/filepath"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/internal/coverage"
	"github.com/svcgraph/svcgraph/internal/testtree"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

var (
	record                             coverage.Record
	casesRan, deferralRan, languageRan bool
)

// covered returns a context whose evaluations count towards TestRuleCoverage.
func covered(t *testing.T) context.Context { return coverage.With(t.Context(), &record) }

// casesElsewhere are the applications whose results other packages' tests compare, and what those
// tests ask of them. Rules run on demand, so a case fires only those that its answer depends on.
var casesElsewhere = []struct {
	pattern string
	ask     func(*rules.Result) error
}{
	{"query/testdata/checks/*.txtar", askFindings},
	{"cmd/svcgraph/testdata/graph_assumed_kinds.txtar", askGraph},
	{"cmd/svcgraph/testdata/graph_unresolved.txtar", askGraph},
	{"cmd/svcgraph/testdata/prewarm.txtar", askPrewarm},
	{"cmd/svcgraph/testdata/trace_events.txtar", askTraces},
	{"cmd/svcgraph/testdata/trace_machines.txtar", askTraces},
	{"examples/image-pipeline", askGraph},
	{"examples/orders", askGraph},
	{"examples/extensions/*", askGraph},
	{"examples/extensions/team-policy", askFindings},
	{"examples/chain", askTraces},
	{"examples/choice", askTraces},
	{"examples/parallel", askTraces},
	{"examples/retry", askTraces},
	{"examples/work-after-response", askTraces},
}

// TestRuleCoverage fails for each built-in rule whose body no case satisfies. Give such a rule a
// case, or delete it.
func TestRuleCoverage(t *testing.T) {
	t.Parallel() // So it starts after TestCases has ended.
	if !casesRan {
		t.Run("cases", TestCases)
	}
	if !deferralRan {
		t.Run("deferral", TestDeferral)
	}
	if !languageRan {
		t.Run("language", TestAnotherLanguage)
	}
	for _, c := range casesElsewhere {
		paths, err := filepath.Glob(filepath.Join("../..", c.pattern))
		if err != nil || len(paths) == 0 {
			t.Fatalf("nothing matches %s: %v", c.pattern, err)
		}
		for _, path := range paths {
			if err := c.ask(evaluate(covered(t), t, folderOf(t, path), nil)); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
	unfired, all := record.Unfired()
	for _, rule := range unfired {
		t.Errorf("%s:%d: no case fires this rule for %s", rule.File, rule.Line, rule.Head)
	}
	t.Logf("%d of %d rules fire", all-len(unfired), all)
}

// folderOf unpacks an archive, and returns a folder as it is.
func folderOf(t *testing.T, path string) string {
	if filepath.Ext(path) != ".txtar" {
		return path
	}
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return testtree.Unpack(t, archive.Files)
}

func askFindings(result *rules.Result) error {
	_, err := query.Findings(result)
	return err
}

func askGraph(result *rules.Result) error {
	_, err := query.ReadGraph(result)
	return err
}

func askPrewarm(result *rules.Result) error {
	if _, err := query.Prewarm(result, nil); err != nil {
		return err
	}
	return result.Compute("wrappable")
}

func askTraces(result *rules.Result) error {
	graph, err := query.ReadGraph(result)
	if err != nil {
		return err
	}
	for _, node := range graph.Nodes {
		if _, err := query.Trace(result, node.ID, query.TraceOptions{}); err != nil {
			return err
		}
	}
	return nil
}

// withInternal returns the built-in rules and one more file, which may name internal relations.
func withInternal(text string) *rules.Program {
	program, err := coverage.LoadWithInternal("rules/test/test.mg", text)
	if err != nil {
		panic(err)
	}
	return program.(*rules.Program)
}
