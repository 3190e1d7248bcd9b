package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/reference"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/rules"
)

func schemaCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "schema [RELATION]",
		Short: "List the relations that queries and rules can read",
		Long: `List every public relation with its arguments, meaning and an example, and those that --rules and
./.svcgraph/*.mg define.`,
		Example: `  svcgraph schema
  svcgraph schema edge`,
		Args: cobra.MaximumNArgs(1),
	}
	format := formatFlag(cmd, "text", "json", "markdown")
	c.outputFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, names []string) error {
		program, err := load.Rules(nil, c.Options)
		if err != nil {
			return err
		}
		relations := program.Relations()
		if len(names) == 1 {
			relation, err := program.Relation(names[0])
			if err != nil {
				return err
			}
			relations = []rules.Relation{relation}
		}
		return c.write(cmd, func(w io.Writer) error {
			switch format.value {
			case "json":
				return terminal.WriteJSON(w, struct {
					Version   int              `json:"version"`
					Relations []rules.Relation `json:"relations"`
				}{jsonVersion, relations})
			case "markdown":
				return reference.Markdown(w, relations)
			}
			return reference.Text(w, relations)
		})
	}
	return cmd
}
