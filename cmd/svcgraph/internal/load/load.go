// Package load turns a command's PATH arguments into one analysis.
package load

import (
	"context"
	"errors"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

// Options are the flags that every command takes.
type Options struct {
	Extract extract.Options
	Rules   []string // files and folders
	Mangle  bool     // evaluate with Mangle's own engine
	Stats   *Stats   // nil unless asked for
	Warn    func(message string)
}

// An Analysis is the rules applied to the linked facts of all inputs.
type Analysis struct {
	Program *rules.Program
	Facts   *facts.Set
	Result  *rules.Result

	inputs []Input
	root   string
	lines  sync.Map // file -> func() []string
}

// Analyse reads the inputs while it loads the rules. Relations are derived later, as they are read.
func Analyse(ctx context.Context, paths []string, options Options) (*Analysis, error) {
	a := &Analysis{inputs: Inputs(paths), root: options.Extract.Root}
	options.WarnOfIdleFlags(a.inputs)

	// A mistake in a rule is reported without waiting for a long extraction.
	extracting, cancel := context.WithCancel(ctx)
	defer cancel()
	var loading errgroup.Group
	loading.Go(func() (err error) {
		if a.Program, err = loadRules(a.inputs, options); err != nil {
			cancel()
		}
		return err
	})
	set, err := link(extracting, a.inputs, options)
	if err := loading.Wait(); err != nil {
		return nil, err
	}
	if err != nil {
		return nil, err
	}
	evaluate := a.Program.Evaluate
	if options.Mangle {
		evaluate = a.Program.EvaluateWithMangle
	}
	a.Facts, a.Result = set, evaluate(ctx, set)
	options.Stats.watch(a.Result)
	return a, nil
}

func link(ctx context.Context, inputs []Input, options Options) (*facts.Set, error) {
	sets, problems := make([]*facts.Set, len(inputs)), make([]error, len(inputs))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, input := range inputs {
		group.Go(func() error {
			sets[i], problems[i] = input.Facts(ctx, options)
			return nil
		})
	}
	if err := errors.Join(group.Wait(), errors.Join(problems...)); err != nil || len(sets) == 1 {
		return sets[0], err
	}
	done := options.Stats.Phase("link")
	labelled := map[string]*facts.Set{}
	for i, input := range inputs {
		labelled[input.Label] = sets[i]
	}
	linked := facts.Link(labelled)
	done(linked)
	return linked, nil
}

// Rules loads the built-in rules, each PATH's own and those of --rules.
func Rules(paths []string, options Options) (*rules.Program, error) {
	return loadRules(Inputs(paths), options)
}

func loadRules(inputs []Input, options Options) (*rules.Program, error) {
	defer options.Stats.Phase("load rules")(nil)
	sources, err := rules.Read(options.Rules...)
	if err != nil {
		return nil, err
	}
	for _, input := range inputs {
		if _, err := os.Stat(input.Path); err != nil {
			continue // Facts says what is wrong with it.
		}
		own, err := rules.ProjectRules(input.shownFolder())
		if err != nil {
			return nil, err
		}
		// Services often hold copies of one file, and a second copy would repeat its declarations.
		for _, source := range own {
			if !slices.ContainsFunc(sources, func(other rules.Source) bool { return other.Text == source.Text }) {
				sources = append(sources, source)
			}
		}
	}
	program, err := rules.Load(sources...)
	if err != nil {
		return nil, err
	}
	for _, warning := range program.Warnings() {
		options.Warn(warning.Error())
	}
	return program, nil
}

// Title names what was analysed.
func (a *Analysis) Title() string {
	const most = 3
	var labels []string
	for _, input := range a.inputs[:min(len(a.inputs), most)] {
		labels = append(labels, input.Label)
	}
	if len(a.inputs) > most {
		labels = append(labels, "…")
	}
	return strings.Join(labels, ", ")
}
