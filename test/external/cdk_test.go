//go:build external

package external

import (
	"encoding/json"
	"os/exec"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestSynthesizedCDKApp(t *testing.T) {
	output := t.TempDir()
	synth := exec.CommandContext(t.Context(), "node", "testdata/cdk/app.js")
	synth.Env = append(synth.Environ(), "CDK_OUTDIR="+output)
	outputOf(t, synth)

	var graph struct {
		Nodes       []struct{ ID string }
		Edges       []struct{ From, Op, To string }
		Diagnostics []struct{ Message string }
	}
	if err := json.Unmarshal(runSvcgraph(t, "graph", "--format", "json", output), &graph); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, node := range graph.Nodes {
		got = append(got, node.ID)
	}
	for _, edge := range graph.Edges {
		got = append(got, edge.From+" -"+edge.Op+"-> "+edge.To)
	}
	for _, diagnostic := range graph.Diagnostics {
		got = append(got, diagnostic.Message)
	}
	slices.Sort(got)
	want := []string{
		"bucket:Inbox",
		"bucket:Inbox -trigger-> function:Resize",
		"bucket:Thumbnails",
		"bucket:Thumbnails -trigger-> queue:Jobs",
		"function:Resize",
		"function:Resize -upload-> bucket:Thumbnails",
		"function:Save",
		"function:Save -insert-> table:Photos",
		"queue:Jobs",
		"queue:Jobs -trigger-> function:Save",
		"table:Photos",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
