package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"
)

func rootCommand(c *common) *cobra.Command {
	root := &cobra.Command{
		Use:   "svcgraph",
		Short: "Derive the service call graph of an AWS serverless application",
		Long: `svcgraph reads an AWS serverless application, without deploying or running it, and tells which
function writes or reads which bucket, table, queue or topic, and which function that starts next.

A PATH is a source folder, a configuration file or a folder of facts from "svcgraph extract".
Several are linked into one graph. The default is the current folder.

Exit status: 0 done; 1 check found something or diff differs; 2 bad usage or unusable input.`,
		Example: `  svcgraph graph
  svcgraph graph -o architecture.svg
  svcgraph query 'edge(From, /upload, Bucket)'
  svcgraph diff main .`,
		Version:           version(),
		SilenceErrors:     true,
		SilenceUsage:      true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error { return c.prepare(cmd) },
	}
	root.SetFlagErrorFunc(usageError)
	c.addFlags(root.PersistentFlags())
	cobra.EnableCommandSorting = false
	root.AddCommand(
		graphCommand(c),
		extractCommand(c),
		queryCommand(c),
		replCommand(c),
		whyCommand(c),
		schemaCommand(c),
		checkCommand(c),
		traceCommand(c),
		prewarmCommand(c),
		diffCommand(c),
	)
	return root
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nusage: %s\nRun \"%s --help\" for more", err, cmd.UseLine(), cmd.CommandPath())
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
