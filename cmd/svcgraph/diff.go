package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/compare"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/revision"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

func diffCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Show what a change did to the architecture",
		Long: `List the nodes, edges and findings that were added or removed. Moved lines are no difference.

OLD and NEW are each a PATH or, where no such path exists, a git revision: REVISION for the current
folder as it was then, or REVISION:FOLDER. The work tree is not touched. Exit status 1 means they differ.`,
		Example: `  svcgraph diff main .
  svcgraph diff origin/main HEAD --format mermaid
  svcgraph diff v1.4:backend backend`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 2 {
				return usageError(cmd, errors.New("diff needs OLD and NEW"))
			}
			return nil
		},
	}
	format := formatFlag(cmd, "text", "json", "mermaid")
	c.outputFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		before, err := readSide(cmd, c.Options, args[0], "old: ")
		if err != nil {
			return err
		}
		after, err := readSide(cmd, c.Options, args[1], "new: ")
		if err != nil {
			return err
		}
		d := compare.Sides(before, after)
		err = c.write(cmd, func(w io.Writer) error {
			switch format.value {
			case "json":
				return terminal.WriteJSON(w, struct {
					Version int `json:"version"`
					*compare.Difference
				}{jsonVersion, d})
			case "mermaid":
				return d.Mermaid(w)
			default:
				return d.Text(w, terminal.Styles(w))
			}
		})
		if err == nil && !d.IsEmpty() {
			return errFound
		}
		return err
	}
	return cmd
}

func readSide(cmd *cobra.Command, options load.Options, arg, prefix string) (compare.Side, error) {
	if _, err := os.Stat(arg); err == nil {
		return analyseSide(cmd, options, arg, prefix)
	}
	old, err := revision.Fetch(cmd.Context(), ".", arg)
	if err != nil {
		return compare.Side{}, fmt.Errorf("%s is neither a path nor a readable git revision: %w", arg, err)
	}
	defer old.Remove()
	if len(old.Submodules) > 0 {
		options.Warn(fmt.Sprintf("%s is read without its submodules: %s", arg, strings.Join(old.Submodules, ", ")))
	}
	options.Extract.Root = old.Counterpart(options.Extract.Root)
	side, err := analyseSide(cmd, options, old.Path, prefix)
	if err != nil {
		// The temporary folder means nothing to the reader.
		name, _, _ := strings.Cut(arg, ":")
		err = errors.New(strings.NewReplacer(old.Root+string(filepath.Separator), name+":", old.Root, name).Replace(err.Error()))
	}
	return side, err
}

func analyseSide(cmd *cobra.Command, options load.Options, path, prefix string) (compare.Side, error) {
	a, err := load.Analyse(cmd.Context(), []string{path}, options)
	if err != nil {
		return compare.Side{}, err
	}
	findings, err := query.Findings(a.Result)
	if err != nil {
		return compare.Side{}, err
	}
	g, err := query.ReadGraph(a.Result)
	if err != nil {
		return compare.Side{}, err
	}
	printDiagnostics(cmd, prefix, g.Diagnostics)
	return compare.Side{Nodes: g.Nodes, Edges: g.Edges, Findings: findings}, nil
}
