// Svcgraph derives the service call graph of an AWS serverless application from its source.
//
// Run "svcgraph help", or see docs/commands.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/memory"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
)

const (
	exitFound       = 1
	exitUnusable    = 2
	exitInterrupted = 130
)

// errFound ends a command that did its work and found something: a finding, a difference, or a
// shortfall that --fail-on names.
var errFound = errors.New("found something")

func main() {
	memory.Guard(func(err error) {
		fmt.Fprintln(os.Stderr, "svcgraph:", err)
		os.Exit(exitUnusable)
	})
	os.Exit(run(os.Args[1:]))
}

func run(args []string) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// The first Ctrl-C lets a command clean up; a second ends it at once.
	context.AfterFunc(ctx, stop)

	c := &common{}
	root := rootCommand(c)
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
	c.Stats.Write(os.Stderr)
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errFound):
		return exitFound
	case ctx.Err() != nil:
		fmt.Fprintln(os.Stderr, "svcgraph: interrupted")
		return exitInterrupted
	default:
		fmt.Fprintln(os.Stderr, "svcgraph:", terminal.SafeLines(err.Error()))
		return exitUnusable
	}
}
