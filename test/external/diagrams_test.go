//go:build external

package external

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// drawings are arguments for "svcgraph graph", each with texts that nodes of its picture must show.
var drawings = []struct{ args, texts []string }{
	{[]string{"../../examples/image-pipeline"}, []string{"POST /photos", "Originals", "rekognition"}},
	{[]string{"../../examples/image-pipeline", "../../examples/orders", "--open", "fulfilment"}, []string{"Resize", "Paid?", "GET /orders/{id}"}},
	{[]string{"testdata/awkward-names"}, []string{
		"end", `"]) --> x;\`, "GET /</script><!--", "<img src=x> fa:fa-car",
		"1) *a* `b` &lt; #35;", `two\nlines %%{init}%%`, "direction TB $$x$$ 写真", "?",
	}},
}

func checkNodeTexts(t *testing.T, shown, wanted []string) {
	t.Helper()
	for _, text := range wanted {
		if !slices.ContainsFunc(shown, func(node string) bool { return strings.HasSuffix(node, text) }) {
			t.Errorf("no node shows %q; they show %q", text, shown)
		}
	}
}

func TestGraphvizDrawsDOT(t *testing.T) {
	for _, drawing := range drawings {
		dot := exec.CommandContext(t.Context(), "dot", "-Tsvg")
		dot.Stdin = bytes.NewReader(runSvcgraph(t, append([]string{"graph", "--format", "dot"}, drawing.args...)...))
		var picture struct {
			Texts []string `xml:"g>g>text"`
		}
		if err := xml.Unmarshal(outputOf(t, dot), &picture); err != nil {
			t.Fatal(err)
		}
		checkNodeTexts(t, picture.Texts, drawing.texts)
	}
}

// drawMermaid gives the texts of the nodes that Mermaid draws for a file.
func drawMermaid(t *testing.T, file string) []string {
	t.Helper()
	var texts [][]string
	if err := json.Unmarshal(outputOf(t, exec.CommandContext(t.Context(), "node", "browser/mermaid.mjs", file)), &texts); err != nil {
		t.Fatal(err)
	}
	return texts[0]
}

func TestMermaidDrawsGraphs(t *testing.T) {
	for _, drawing := range drawings {
		file := filepath.Join(t.TempDir(), "graph.mmd")
		runSvcgraph(t, append([]string{"graph", "-o", file}, drawing.args...)...)
		checkNodeTexts(t, drawMermaid(t, file), drawing.texts)
	}
}

func TestMermaidDrawsDifferences(t *testing.T) {
	file := filepath.Join(t.TempDir(), "diff.mmd")
	runSvcgraph(t, "--version")
	diff := exec.CommandContext(t.Context(), filepath.Join(buildDir, "svcgraph"), "diff", "-o", file, "testdata/awkward-names", "../../examples/orders")
	diff.Stderr = os.Stderr
	if exit := (*exec.ExitError)(nil); !errors.As(diff.Run(), &exit) || exit.ExitCode() != 1 {
		t.Fatalf("diff ended with %v, want status 1", diff.ProcessState)
	}
	checkNodeTexts(t, drawMermaid(t, file), []string{"new tableOrders", "removed bucket<img src=x> fa:fa-car"})
}
