package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/tree"
	"github.com/svcgraph/svcgraph/query"
)

// jsonVersion is the "version" of every JSON output. Adding a field does not change it.
const jsonVersion = 1

// A choice is a flag that takes one of a few words.
type choice struct {
	value   string
	allowed []string
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return strings.Join(c.allowed, "|") }

func (c *choice) Set(value string) error {
	if !slices.Contains(c.allowed, value) {
		return fmt.Errorf("want one of %s", strings.Join(c.allowed, ", "))
	}
	c.value = value
	return nil
}

// formatFlag adds --format. The first format is the default.
func formatFlag(cmd *cobra.Command, formats ...string) *choice {
	format := &choice{formats[0], formats}
	cmd.Flags().Var(format, "format", "output format")
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp))
	return format
}

// outputFlag adds -o. Where --format is not given, the file's extension chooses it.
func (c *common) outputFlag(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&c.output, "output", "o", "", "write to `FILE`; its extension chooses the format")
}

// inferFormat sets --format from the extension of -o, if the command has such a format.
func (c *common) inferFormat(cmd *cobra.Command) {
	flag := cmd.Flags().Lookup("format")
	dot := strings.LastIndex(c.output, ".")
	if flag == nil || flag.Changed || dot < 0 {
		return
	}
	extension := strings.ToLower(c.output[dot+1:])
	if format, differs := map[string]string{"gv": "dot", "mmd": "mermaid", "htm": "html", "txt": "text"}[extension]; differs {
		extension = format
	}
	_ = cmd.Flags().Set("format", extension) // Any other extension leaves the default.
}

// write sends what print writes to standard output or to -o. A failure leaves that file as it was.
func (c *common) write(cmd *cobra.Command, print func(io.Writer) error) error {
	if c.output == "" || c.output == "-" {
		return print(cmd.OutOrStdout())
	}
	var content bytes.Buffer
	if err := print(&content); err != nil {
		return err
	}
	return os.WriteFile(c.output, content.Bytes(), 0o666) //nolint:gosec // An ordinary file: the umask decides.
}

// reportDiagnostics prints to standard error what could not be read or resolved.
func reportDiagnostics(cmd *cobra.Command, a *load.Analysis) error {
	diagnostics, err := query.Diagnostics(a.Result)
	printDiagnostics(cmd, "", diagnostics)
	return err
}

func printDiagnostics(cmd *cobra.Command, prefix string, diagnostics []query.Diagnostic) {
	style := terminal.Styles(cmd.ErrOrStderr())
	for _, d := range diagnostics {
		where := "svcgraph"
		if d.File != "" {
			where = tree.Positions([]query.Position{d.Position})
		}
		cmd.PrintErrf("%s: %s %s\n", style.Bold(terminal.Safe(prefix)+where), terminal.Safe(d.Message), style.Dim("["+terminal.Safe(d.Code)+"]"))
	}
}
