package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/report"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/wrapper"
	"github.com/svcgraph/svcgraph/query"
)

func prewarmCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "prewarm [PATH...]",
		Short: "Plan which functions to warm when a request arrives",
		Long: `List, for each entry, the functions to warm once its first function starts, in order of need.

The format js is a handler wrapper that carries out the plan.`,
		Example: `  svcgraph prewarm --latencies start-times.csv
  svcgraph prewarm --format js -o src/prewarm.cjs`,
	}
	format := formatFlag(cmd, "text", "json", "js")
	c.outputFlag(cmd)
	latencies := cmd.Flags().String("latencies", "", "start-up times in seconds: a `CSV` file with the columns function, cold and warm")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		var times io.Reader
		if *latencies != "" {
			file, err := os.Open(*latencies)
			if err != nil {
				return err
			}
			defer func() { _ = file.Close() }() // it was only read
			times = file
		}
		a, err := c.analyse(cmd, paths)
		if err != nil {
			return err
		}
		plans, err := query.Prewarm(a.Result, times)
		if err != nil {
			return err
		}
		if err := reportDiagnostics(cmd, a); err != nil {
			return err
		}
		return c.write(cmd, func(w io.Writer) error {
			switch format.value {
			case "json":
				return terminal.WriteJSON(w, struct {
					Version int              `json:"version"`
					Entries []query.WarmPlan `json:"entries"`
				}{jsonVersion, plans})
			case "js":
				return writeWrapper(w, a, plans)
			default:
				return report.Prewarm(w, plans)
			}
		})
	}
	return cmd
}

func writeWrapper(w io.Writer, a *load.Analysis, plans []query.WarmPlan) error {
	rows, err := a.Result.Rows("wrappable")
	if err != nil {
		return err
	}
	deployed := map[string]string{}
	for _, row := range rows {
		deployed[fmt.Sprint(row[0])] = fmt.Sprint(row[1])
	}
	return wrapper.Write(w, plans, deployed)
}
