package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/query"
)

func TestEnginesAgreeOnTheExamples(t *testing.T) {
	examples, _ := filepath.Glob("../../examples/*")
	extensions, _ := filepath.Glob("../../examples/extensions/*")
	if len(extensions) == 0 {
		t.Fatal("there are no examples")
	}
	for _, folder := range slices.Concat(examples, extensions) {
		if slices.ContainsFunc(extensions, func(extension string) bool { return filepath.Dir(extension) == folder }) {
			continue
		}
		t.Run(filepath.Base(folder), func(t *testing.T) {
			t.Parallel()
			var graph query.Graph
			if err := json.Unmarshal([]byte(onBothEngines(t, folder, "graph")), &graph); err != nil || len(graph.Edges) == 0 {
				t.Fatalf("no edges: %v", err)
			}
			start := graph.Edges[0].From
			if entry := slices.IndexFunc(graph.Nodes, func(node query.Node) bool { return node.Entry }); entry >= 0 {
				start = graph.Nodes[entry].ID
			}
			onBothEngines(t, folder, "check", "--fail-on", "never")
			onBothEngines(t, folder, "trace", start)
			onBothEngines(t, folder, "query", "!edge(To, /read, _), edge(From, Op, To) |> do fn:group_by(From), let Targets = fn:collect([Op, To])")
		})
	}
}

// onBothEngines runs a command with each, and returns the JSON that they agree on.
func onBothEngines(t *testing.T, folder string, args ...string) string {
	var results, printed []string
	for _, engine := range []string{"native", "mangle"} {
		var diagnostics strings.Builder
		// TestMain has put svcgraph on the PATH.
		command := exec.CommandContext(t.Context(), "svcgraph", slices.Concat(args, []string{folder, "--format", "json", "--engine", engine})...)
		command.Stderr = &diagnostics
		result, err := command.Output()
		if err != nil {
			t.Fatalf("%s: %v\n%s", command, err, &diagnostics)
		}
		results, printed = append(results, string(result)), append(printed, string(result)+diagnostics.String())
	}
	if diff := cmp.Diff(printed[0], printed[1]); diff != "" {
		t.Errorf("%s (-native +mangle):\n%s", args[0], diff)
	}
	return results[0]
}
