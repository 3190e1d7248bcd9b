package rules

import (
	"os"
	"testing"

	"github.com/svcgraph/svcgraph/extract"
)

// BenchmarkGraph derives the graph of the application in $SVCGRAPH_APP, or of a small one.
func BenchmarkGraph(b *testing.B) {
	app := os.Getenv("SVCGRAPH_APP")
	if app == "" {
		app = "testdata/small"
	}
	p, set := must(Load()), must(extract.Extract(b.Context(), app, extract.Options{}))
	var facts, steps int
	for b.Loop() {
		result := p.Evaluate(b.Context(), set)
		if err := result.Compute("node", "edge_at", "calls", "diagnostic"); err != nil {
			b.Fatal(err)
		}
		for _, cost := range result.evaluation.native.Costs {
			facts, steps = facts+cost.Facts, steps+cost.Steps
		}
	}
	b.ReportMetric(float64(facts/b.N), "facts/op")
	b.ReportMetric(float64(steps/b.N), "steps/op")
}
