package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
)

// common holds the flags that every command takes.
type common struct {
	load.Options
	params, env, code []string
	engine            choice
	stats             bool
	output            string
}

func (c *common) addFlags(flags *pflag.FlagSet) {
	flags.StringVar(&c.Extract.Stage, "stage", "", "the stage's `NAME` (default: the configuration's own, else dev)")
	flags.StringVar(&c.Extract.Region, "region", "", "the region's `NAME`")
	flags.StringArrayVar(&c.params, "param", nil, "give a parameter a value: `[STACK:]KEY=VALUE`")
	flags.StringArrayVar(&c.env, "env", nil, "supply ${env:KEY}, or a variable that the configuration leaves unknown: `KEY=VALUE`")
	flags.StringArrayVar(&c.Rules, "rules", nil, "load more rules from a `FILE|DIR`, besides PATH/.svcgraph/*.mg")
	flags.StringArrayVar(&c.Extract.Exclude, "exclude", nil, "skip files and folders that match a `GLOB`")
	flags.StringArrayVar(&c.code, "code", nil, "say which file or folder holds a function's source: `FUNCTION=PATH`")
	flags.StringArrayVar(&c.Extract.ReadPackages, "read-package", nil, "read the installed packages that match `NAME`, a glob, as code")
	flags.StringVar(&c.Extract.Root, "root", "", "read nothing outside `DIR` (default: the git work tree, else PATH)")
	c.engine = choice{"native", []string{"native", "mangle"}}
	flags.Var(&c.engine, "engine", "what evaluates the rules: svcgraph's own engine, or Mangle's, which is slower")
	flags.BoolVar(&c.stats, "stats", false, "print times, fact counts, memory and the costliest rules")
}

func (c *common) prepare(cmd *cobra.Command) (err error) {
	if c.Extract.Params, err = pairs("--param", "[STACK:]KEY=VALUE", c.params); err != nil {
		return err
	}
	if c.Extract.Env, err = pairs("--env", "KEY=VALUE", c.env); err != nil {
		return err
	}
	if err := c.prepareCode(cmd); err != nil {
		return err
	}
	c.inferFormat(cmd)
	c.Mangle = c.engine.value == "mangle"
	if c.stats {
		c.Stats = load.NewStats()
	}
	c.Warn = func(message string) { cmd.PrintErrln("svcgraph: warning:", terminal.SafeLines(message)) }
	return nil
}

func (c *common) prepareCode(cmd *cobra.Command) (err error) {
	const form = "FUNCTION=PATH"
	if c.Extract.Code, err = pairs("--code", form, c.code); err != nil {
		return err
	}
	for function, path := range c.Extract.Code {
		if path == "" {
			return fmt.Errorf("--code %q: want %s", function+"=", form)
		}
	}
	if cmd.Name() == "diff" {
		c.Extract.UnusedCode = load.SharedCode(2)
	}
	return nil
}

func pairs(flag, form string, args []string) (map[string]string, error) {
	values := map[string]string{}
	for _, arg := range args {
		key, value, ok := strings.Cut(arg, "=")
		if !ok || key == "" || strings.HasSuffix(key, ":") {
			return nil, fmt.Errorf("%s %q: want %s", flag, arg, form)
		}
		values[key] = value
	}
	return values, nil
}

// needProofs refuses Mangle's engine, before any work is done, for what is told from proofs.
func (c *common) needProofs(what string) error {
	if c.Mangle {
		return fmt.Errorf("%s needs proofs, which only the native engine gives; leave out --engine mangle", what)
	}
	return nil
}

// analyse reads and links the PATHs, and readies the rules over them.
func (c *common) analyse(cmd *cobra.Command, paths []string) (*load.Analysis, error) {
	return load.Analyse(cmd.Context(), paths, c.Options)
}
