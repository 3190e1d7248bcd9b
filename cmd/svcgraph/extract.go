package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/query"
)

func extractCommand(c *common) *cobra.Command {
	var folder string
	cmd := &cobra.Command{
		Use:   "extract [PATH...] -o DIR",
		Short: "Write an application's facts to files",
		Long: `Write an application's facts to DIR, a file for each relation. Other commands take DIR as a PATH.

Several PATHs are a batch: each gets a subfolder, and one that fails does not stop the rest.
Earlier facts are replaced whole or not at all; a folder that holds anything else is refused.`,
		Example: `  svcgraph extract -o facts
  svcgraph extract services/* -o facts --format tsv`,
	}
	format := formatFlag(cmd, "mangle", "tsv")
	cmd.Flags().StringVarP(&folder, "output", "o", "", "write to `DIR`")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if folder == "" {
			return usageError(cmd, errors.New("extract needs -o DIR"))
		}
		if len(c.Rules) > 0 {
			c.Warn("--rules does not change what is extracted; give it to the command that reads the facts")
		}
		inputs := load.Inputs(paths)
		c.WarnOfIdleFlags(inputs)
		e := extraction{c, cmd, facts.Format(format.value), terminal.NewProgress(cmd.ErrOrStderr(), len(inputs))}
		if len(inputs) == 1 {
			return e.single(inputs[0], folder)
		}
		return e.batch(inputs, folder)
	}
	return cmd
}

type extraction struct {
	*common
	cmd      *cobra.Command
	format   facts.Format
	progress *terminal.Progress
}

func (e extraction) single(input load.Input, folder string) error {
	set, err := e.read(input, "")
	if err != nil {
		return err
	}
	written := e.Stats.Phase("write")
	if err := facts.Write(e.cmd.Context(), folder, set, e.format); err != nil {
		return err
	}
	written(set)
	e.cmd.PrintErrf("wrote %s to %s\n", terminal.Count(set.Len(), "fact"), terminal.Safe(folder))
	return nil
}

func (e extraction) batch(inputs []load.Input, folder string) error {
	ctx, failed := e.cmd.Context(), 0
	err := facts.WriteBatch(ctx, folder, e.format, func(yield func(string, *facts.Set) bool) {
		for _, input := range inputs {
			set, err := e.read(input, input.Label+"/")
			switch {
			case ctx.Err() != nil:
				return
			case err != nil:
				failed++
				e.cmd.PrintErrln("failed:", terminal.SafeLines(err.Error()))
			case !yield(input.Label, set):
				return
			default:
				e.cmd.PrintErrf("%s: %s\n", terminal.Safe(input.Label), terminal.Count(set.Len(), "fact"))
			}
		}
	})
	if err = errors.Join(err, ctx.Err()); err != nil {
		return err
	}
	if failed < len(inputs) {
		e.cmd.PrintErrf("wrote %s to %s\n", terminal.Count(len(inputs)-failed, "subfolder"), terminal.Safe(folder))
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d paths failed", failed, len(inputs))
	}
	return nil
}

// read gets an input's facts and prints their diagnostics, with a prefix on each file's name.
func (e extraction) read(input load.Input, prefix string) (*facts.Set, error) {
	done := e.progress.Start(input.Path)
	set, err := input.Facts(e.cmd.Context(), e.Options)
	if done(); err != nil {
		return nil, err
	}
	var diagnostics []query.Diagnostic
	for row := range set.Rows("diagnostic") {
		at := query.Position{File: row[2].(string), Line: row[3].(int)}
		diagnostics = append(diagnostics, query.Diagnostic{Code: row[0].(string), Message: row[1].(string), Position: at})
	}
	printDiagnostics(e.cmd, prefix, diagnostics)
	return set, nil
}
