package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/answer"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/rules"
)

func queryCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "query GOAL [PATH...]",
		Short: "Ask a question about the application",
		Long: `Print the values of a goal's variables for which it holds.

A GOAL is conditions separated by commas, in any order, after any helper rules. Variables begin with
a capital, strings are "quoted", names are /like_this, _ is any value and ! is "there is no".
"svcgraph schema" lists the relations.`,
		Example: `  svcgraph query 'edge(From, /upload, Bucket)'
  svcgraph query 'node(Id, /queue, _), !edge(Id, /trigger, _)'
  svcgraph query 'edge(From, _, To) |> do fn:group_by(To), let Edges = fn:count()'
  svcgraph query 'used(Id) :- edge(_, _, Id). node(Id, /table, _), !used(Id)'
  svcgraph query --file unused.mg --format csv`,
	}
	format := formatFlag(cmd, "table", "json", "csv")
	file := cmd.Flags().StringP("file", "f", "", "read the goal from `FILE`, or - for standard input; every argument is then a PATH")
	c.outputFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		goal, paths, err := readGoal(cmd, *file, args)
		if err != nil {
			return err
		}
		if err := c.checkGoal(goal, paths); err != nil {
			return err
		}
		a, err := c.analyse(cmd, paths)
		if err != nil {
			return err
		}
		if err := reportDiagnostics(cmd, a); err != nil {
			return err
		}
		found, err := a.Result.Query(cmd.Context(), goal)
		if err != nil {
			return err
		}
		return c.write(cmd, func(w io.Writer) error { return printAnswer(cmd, w, format.value, found) })
	}
	return cmd
}

func readGoal(cmd *cobra.Command, file string, args []string) (goal rules.Source, paths []string, err error) {
	switch {
	case file == "-":
		text, err := io.ReadAll(cmd.InOrStdin())
		return rules.Source{Name: "query", Text: string(text)}, args, err
	case file != "":
		if info, err := os.Stat(file); err == nil && info.IsDir() {
			return goal, nil, fmt.Errorf("--file %s is a folder", file)
		}
		sources, err := rules.Read(file)
		if err != nil {
			return goal, nil, err
		}
		return sources[0], args, nil
	case len(args) == 0:
		return goal, nil, usageError(cmd, errors.New("a GOAL is needed, such as 'edge(From, Op, To)'"))
	}
	if _, err := os.Stat(args[0]); err == nil && !strings.Contains(args[0], "(") {
		return goal, nil, usageError(cmd, fmt.Errorf("%s is a path, but the GOAL comes first; --file reads one from a file", args[0]))
	}
	return rules.Source{Name: "query", Text: args[0]}, args[1:], nil
}

// checkGoal reports a mistake without waiting for the analysis, which will repeat any warnings.
func (c *common) checkGoal(goal rules.Source, paths []string) error {
	program, err := load.Rules(paths, load.Options{Rules: c.Rules, Warn: func(string) {}})
	if err != nil {
		return err
	}
	return program.Check(goal)
}

func printAnswer(cmd *cobra.Command, w io.Writer, format string, found *rules.Answer) (err error) {
	switch format {
	case "json":
		err = terminal.WriteJSON(w, struct {
			Version   int              `json:"version"`
			Variables []string         `json:"variables"`
			Rows      []map[string]any `json:"rows"`
		}{jsonVersion, append([]string{}, found.Variables...), answer.Objects(found)})
	case "csv":
		err = answer.CSV(w, found)
	default:
		if err = answer.Table(w, found); len(found.Rows) == 0 && len(found.Variables) > 0 {
			cmd.PrintErrln("(no rows)")
		}
	}
	for _, hint := range found.Hints {
		cmd.PrintErrln("hint:", terminal.SafeLines(hint))
	}
	return err
}
