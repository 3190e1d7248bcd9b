package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/repl"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/rules"
)

func replCommand(c *common) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "repl [PATH...]",
		Short: "Analyse once, then ask questions",
		Long:  "Analyse the application once, then answer goals from the keyboard or from a pipe.\n\n" + repl.Help,
		Example: `  svcgraph repl
  echo 'calls(F, G)' | svcgraph repl --format csv`,
	}
	format := formatFlag(cmd, "table", "json", "csv")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		session := repl.Session{
			Out: cmd.OutOrStdout(), Err: cmd.ErrOrStderr(),
			Analyse: func(ctx context.Context) (*load.Analysis, error) { return load.Analyse(ctx, paths, c.Options) },
			Report:  func(a *load.Analysis) error { return reportDiagnostics(cmd, a) },
			Print:   func(found *rules.Answer) error { return printAnswer(cmd, cmd.OutOrStdout(), format.value, found) },
		}
		if !terminal.Is(os.Stdin) || !terminal.Is(cmd.OutOrStdout()) {
			return session.RunScript(cmd.Context(), cmd.InOrStdin())
		}
		// At the prompt, Ctrl-C stops a query and not the program.
		ctx, stop := signal.NotifyContext(context.WithoutCancel(cmd.Context()), syscall.SIGTERM)
		defer stop()
		return session.RunPrompt(ctx)
	}
	return cmd
}
