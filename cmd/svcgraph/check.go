package main

import (
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/report"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

func checkCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Find loops, missing permissions and lost work",
		Long: `Run the checks, built in and your own. Errors and warnings give exit status 1.

To silence a finding, write "svcgraph-ignore CHECK" in a comment on its line or the line above.`,
		Example: `  svcgraph check
  svcgraph check --fail-on error -o svcgraph.sarif`,
	}
	format := formatFlag(cmd, "text", "json", "sarif")
	c.outputFlag(cmd)
	failOn := &choice{"warning", []string{"error", "warning", "note", "never"}}
	cmd.Flags().Var(failOn, "fail-on", "the least severity that gives exit status 1")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		a, err := c.analyse(cmd, paths)
		if err != nil {
			return err
		}
		findings, err := query.Findings(a.Result)
		if err != nil {
			return err
		}
		if err := reportDiagnostics(cmd, a); err != nil {
			return err
		}
		err = c.write(cmd, func(w io.Writer) error {
			switch format.value {
			case "json":
				return terminal.WriteJSON(w, struct {
					Version  int             `json:"version"`
					Findings []query.Finding `json:"findings"`
				}{jsonVersion, findings})
			case "sarif":
				return report.SARIF(w, findings, sourceFolder(paths))
			default:
				return report.Findings(w, findings)
			}
		})
		fails := func(f query.Finding) bool {
			return slices.Index(failOn.allowed, string(f.Severity)) <= slices.Index(failOn.allowed, failOn.value)
		}
		if err == nil && failOn.value != "never" && slices.ContainsFunc(findings, fails) {
			return errFound
		}
		return err
	}
	return cmd
}

// sourceFolder is the way from the working folder to the one that positions are relative to,
// if that is one source folder inside it.
func sourceFolder(paths []string) string {
	inputs := load.Inputs(paths)
	if len(inputs) != 1 || inputs[0].IsFacts || !filepath.IsLocal(inputs[0].Path) {
		return ""
	}
	folder := inputs[0].Path
	if info, err := os.Stat(folder); err == nil && !info.IsDir() {
		folder = filepath.Dir(folder)
	}
	return filepath.ToSlash(folder)
}
