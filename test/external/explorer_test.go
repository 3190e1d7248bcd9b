//go:build external

package external

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/svcgraph/svcgraph/internal/testtree"
)

func TestExplorerScriptsTypeCheck(t *testing.T) {
	outputOf(t, exec.CommandContext(t.Context(), "node", "node_modules/typescript/bin/tsc",
		"--project", "../../cmd/svcgraph/internal/explorer/page/jsconfig.json"))
}

// TestExplorer runs the scenarios of browser/explorer.mjs in Chromium.
func TestExplorer(t *testing.T) {
	for scenario, application := range map[string]string{
		"keyboard": "../../examples/image-pipeline",
		"mouse":    "../../examples/image-pipeline",
		"steps":    "../../examples/orders",
		"names":    "testdata/awkward-names",
		"large":    writeManyStacks(t),
	} {
		t.Run(scenario, func(t *testing.T) {
			page := filepath.Join(t.TempDir(), "explorer.html")
			runSvcgraph(t, "graph", application, "-o", page)
			outputOf(t, exec.CommandContext(t.Context(), "node", "browser/explorer.mjs", scenario, page))
		})
	}
}

func writeManyStacks(t *testing.T) string {
	t.Helper()
	files := map[string]string{}
	for stack := range 4 {
		template := []byte("Transform: AWS::Serverless-2016-10-31\nResources:\n")
		for function := range 20 {
			template = fmt.Appendf(template, "  S%dF%d:\n    Type: AWS::Serverless::Function\n"+
				"    Properties: {Runtime: nodejs22.x, Handler: index.handler, InlineCode: 'exports.handler = () => {}'}\n", stack, function)
		}
		files[fmt.Sprintf("s%d/template.yaml", stack)] = string(template)
	}
	return testtree.Write(t, files)
}
