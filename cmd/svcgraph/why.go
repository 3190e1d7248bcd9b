package main

import (
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/report"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

func whyCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "why FACT [PATH...]",
		Short: "Tell how an edge, or any other fact, comes about",
		Long: `Tell how a fact comes about, step by step, each with its file and line.

A FACT is written as a goal of "svcgraph query", and may have variables: the first 20 facts that
fit are explained. An edge may also be written FROM -OP-> TO.`,
		Example: `  svcgraph why 'function:Resize -upload-> bucket:Thumbnails'
  svcgraph why 'calls("function:Upload", Callee)'
  svcgraph why --full 'edge(_, /insert, "table:Photos")'`,
	}
	full := cmd.Flags().Bool("full", false, "print the whole Datalog proof")
	c.outputFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return usageError(cmd, errors.New("a FACT is needed, such as 'edge(\"function:save\", /upload, Bucket)'"))
		}
		if err := c.needProofs("why"); err != nil {
			return err
		}
		goal, paths := rules.Source{Name: "query", Text: asGoal(args[0])}, args[1:]
		if err := c.checkGoal(goal, paths); err != nil {
			return err
		}
		a, err := c.analyse(cmd, paths)
		if err != nil {
			return err
		}
		proofs, err := a.Result.Why(cmd.Context(), goal)
		if err != nil {
			return err
		}
		return c.write(cmd, func(w io.Writer) error {
			switch {
			case len(proofs) == 0:
				return writeNoProof(cmd, w, a, goal)
			case *full:
				return report.Proofs(w, proofs)
			}
			return writeStories(w, a, proofs)
		})
	}
	return cmd
}

// asGoal turns FROM -OP-> TO into a goal.
func asGoal(text string) string {
	if edge := regexp.MustCompile(`^\s*(\w+:.+?)\s+-(\w+)->\s+(\w+:.+?)\s*$`).FindStringSubmatch(text); edge != nil {
		return fmt.Sprintf("edge(%s, /%s, %s)", rules.Format(edge[1]), edge[2], rules.Format(edge[3]))
	}
	return text
}

func writeStories(w io.Writer, a *load.Analysis, proofs []*rules.Proof) error {
	explainer, err := query.NewExplainer(a.Result)
	if err != nil {
		return err
	}
	stories := make([]report.Story, len(proofs))
	for i, proof := range proofs {
		stories[i] = report.Story{Fact: proof.String(), Steps: explainer.Story(proof)}
	}
	return report.Stories(w, stories)
}

func writeNoProof(cmd *cobra.Command, w io.Writer, a *load.Analysis, goal rules.Source) error {
	answer, err := a.Result.Query(cmd.Context(), goal)
	if err != nil {
		return err
	}
	verdict := "does not hold"
	if len(answer.Rows) > 0 {
		verdict = "holds without any fact"
	}
	for _, hint := range answer.Hints {
		cmd.PrintErrln("hint:", terminal.SafeLines(hint))
	}
	_, err = fmt.Fprintln(w, terminal.Safe(goal.Text), verdict)
	return err
}
