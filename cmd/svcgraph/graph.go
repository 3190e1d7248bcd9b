package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/diagram"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/tree"
	"github.com/svcgraph/svcgraph/query"
)

type graphFlags struct {
	format *choice
	cut    flow.Cut
	open   []string
	failOn []string
}

func graphCommand(c *common) *cobra.Command {
	var f graphFlags
	cmd := &cobra.Command{
		Use:   "graph [PATH...]",
		Short: "Print or draw the service call graph",
		Long: `Print each entry point and the flow that follows from it, or draw the graph.

A NODE is an id such as bucket:Originals, or any name that only one node has.`,
		Example: `  svcgraph graph
  svcgraph graph -o architecture.svg --hide service
  svcgraph graph -o explorer.html
  svcgraph graph --from 'POST /photos' --depth 3 --format mermaid
  svcgraph graph --fail-on incomplete`,
		RunE: func(cmd *cobra.Command, paths []string) error { return f.run(cmd, c, paths) },
	}
	f.format = formatFlag(cmd, "text", "json", "dot", "mermaid", "svg", "html")
	c.outputFlag(cmd)
	cmd.Flags().StringArrayVar(&f.cut.From, "from", nil, "keep only what follows from `NODE`")
	cmd.Flags().StringArrayVar(&f.cut.To, "to", nil, "keep only what leads to `NODE`")
	cmd.Flags().IntVar(&f.cut.Depth, "depth", 0, "keep only paths of at most `N` edges")
	cmd.Flags().StringSliceVar(&f.cut.Hide, "hide", nil, "leave out the nodes of a `KIND`")
	cmd.Flags().StringArrayVar(&f.open, "open", nil, "draw the steps of a state `MACHINE`, or of all with '*'")
	cmd.Flags().StringSliceVar(&f.failOn, "fail-on", nil,
		"give exit status 1 on a `SHORTFALL`: unread code, unresolved names, unreached calls, or incomplete for any")
	_ = cmd.RegisterFlagCompletionFunc("fail-on", cobra.FixedCompletions(shortfalls, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func (f *graphFlags) run(cmd *cobra.Command, c *common, paths []string) error {
	if cmd.Flags().Changed("depth") && f.cut.Depth < 1 {
		return errors.New("--depth must be at least 1")
	}
	if format := f.format.value; len(f.open) > 0 && format != "svg" && format != "dot" && format != "mermaid" {
		return fmt.Errorf("--open is for the formats svg, dot and mermaid, not %s", format)
	}
	if err := checkShortfalls(f.failOn); err != nil {
		return err
	}
	if f.format.value == "html" {
		if err := c.needProofs("the format html"); err != nil {
			return err
		}
	}
	a, err := c.analyse(cmd, paths)
	if err != nil {
		return err
	}
	whole, err := query.ReadGraph(a.Result)
	if err != nil {
		return err
	}
	g, from, err := f.cut.Apply(whole)
	if err != nil {
		return err
	}
	open, err := f.machinesToOpen(a, whole)
	if err != nil {
		return err
	}
	textOnStdout := f.format.value == "text" && (c.output == "" || c.output == "-")
	err = c.write(cmd, func(w io.Writer) error {
		switch f.format.value {
		case "json":
			return terminal.WriteJSON(w, struct {
				Version int `json:"version"`
				*query.Graph
			}{jsonVersion, g})
		case "dot":
			return diagram.New(g, diagram.Options{Open: open}).DOT(w)
		case "mermaid":
			return diagram.New(g, diagram.Options{Open: open}).Mermaid(w)
		case "svg":
			return diagram.New(g, diagram.Options{Open: open}).SVG(w)
		case "html":
			return writeExplorer(w, a, g, !f.cut.IsWhole())
		default:
			if err := tree.Write(w, g, tree.Options{From: from, Partial: !f.cut.IsWhole(), Style: terminal.Styles(w)}); err != nil {
				return err
			}
			if textOnStdout {
				// Diagnostics come after the graph, which would scroll them away, and before its last line.
				printDiagnostics(cmd, "", g.Diagnostics)
			}
			_, err := fmt.Fprintln(w, completenessLine(g.Completeness))
			return err
		}
	})
	if !textOnStdout {
		printDiagnostics(cmd, "", g.Diagnostics)
		if !g.Completeness.Complete {
			cmd.PrintErrln(completenessLine(g.Completeness))
		}
	}
	if err == nil && fallsShort(g.Completeness, f.failOn) {
		return errFound
	}
	return err
}

func (f *graphFlags) machinesToOpen(a *load.Analysis, g *query.Graph) ([]diagram.Machine, error) {
	if len(f.open) == 0 {
		return nil, nil
	}
	machines, err := diagram.ReadMachines(a.Result)
	if err != nil {
		return nil, err
	}
	return diagram.ChooseMachines(machines, g, f.open)
}
