package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/report"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

func traceCommand(c *common) *cobra.Command {
	var options query.TraceOptions
	cmd := &cobra.Command{
		Use:   "trace ENTRY [PATH...]",
		Short: "Follow one request through the application, rule by rule",
		Long: `Run the operational semantics for one request, and print each step and the end state.

ENTRY is a route, a schedule, a function, a machine or any other node, by its id or name.`,
		Example: `  svcgraph trace 'POST /photos'
  svcgraph trace Jobs --fail Worker
  svcgraph trace Checkout --input '{"total": 250}'`,
	}
	format := formatFlag(cmd, "text", "json")
	c.outputFlag(cmd)
	cmd.Flags().StringVar(&options.Fail, "fail", "", "make `FUNCTION` die once, after its effects and before it responds")
	cmd.Flags().StringVar(&options.Input, "input", "", "the `JSON` that decides Choice states (default: show every branch)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return usageError(cmd, errors.New("say where the request arrives"))
		}
		a, err := c.analyse(cmd, args[1:])
		if err != nil {
			return err
		}
		derivation, err := query.Trace(a.Result, args[0], options)
		if err != nil {
			return err
		}
		if err := reportDiagnostics(cmd, a); err != nil {
			return err
		}
		return c.write(cmd, func(w io.Writer) error {
			if format.value == "json" {
				return terminal.WriteJSON(w, struct {
					Version int `json:"version"`
					*query.Derivation
				}{jsonVersion, derivation})
			}
			return report.Trace(w, derivation)
		})
	}
	return cmd
}
