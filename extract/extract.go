// Package extract reads a source tree into facts.
//
// It finds the stacks by content, reduces each to plain, evaluated CloudFormation whatever it was
// written in, and from that one model writes resources, events, grants and state machines. Then it
// reads the code that each function's handler can reach. Nothing is run with access to the machine,
// and neither the network nor the environment is used.
package extract

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/database"
	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/code/states"
	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/config/iam"
	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/config/wiring"
	"github.com/svcgraph/svcgraph/extract/internal/silence"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// Options say which deployment of the application is meant, and which files may be read.
type Options struct {
	// Stage is the Serverless Framework stage and the samconfig environment. It defaults to the
	// configuration's own, else "dev".
	Stage string
	// Region defaults to the configuration's own, and stays a symbol if there is none.
	Region string
	// Params are values for parameters. A key is NAME, or STACK:NAME where STACK is one stack's
	// folder, file or name.
	Params map[string]string
	// Env supplies ${env:NAME} and any variable of a function that configuration leaves unknown.
	// Keys are as for Params.
	Env map[string]string
	// Root is the folder outside which nothing is read. It defaults to the enclosing git work
	// tree, else the path.
	Root string
	// Exclude holds glob patterns of files and folders to leave out.
	Exclude []string
	// ReadPackages holds glob patterns of installed packages that are to be read as code.
	ReadPackages []string
	// Code says where the source of functions is. A key is a function's NAME or STACK:NAME. A value is
	// the handler's file, or a folder in which to look for it; it counts from the analysed folder or,
	// if nothing is there, from the working directory.
	Code map[string]string
	// UnusedCode, if set, is told of each key of Code whose function or path does not exist. Extract
	// then fails only with the error that it returns.
	UnusedCode func(function string, reason error) error
}

// Extract reads the application at path, a folder or a configuration file. Whatever cannot be read
// or resolved becomes a diagnostic fact; it is an error only if that leaves no application at all,
// or if an option is wrong.
func Extract(ctx context.Context, path string, options Options) (*facts.Set, error) {
	tree, err := source.Open(path, options.Root, options.Exclude)
	if err != nil {
		return nil, err
	}
	defer func() { _ = tree.Close() }() // Nothing was written.

	deployment := config.Options{Stage: options.Stage, Region: options.Region, Params: options.Params, Env: options.Env}
	stacks, err := config.Read(ctx, tree, frontEnds, deployment)
	if err != nil {
		return nil, err
	}
	if len(stacks) == 0 {
		return nil, nothingFound(path, tree.Diagnostics())
	}

	given, err := givenCode(tree, path, stacks, options)
	if err != nil {
		return nil, err
	}

	set := facts.New()
	program := ir.NewProgram(set)
	for _, stack := range stacks {
		config.Declare(set, stack, deployment)
	}
	wiring.Emit(tree, set, stacks)
	iam.Emit(set, stacks)
	for _, resource := range model.Visible(stacks, "AWS::StepFunctions::StateMachine") {
		if definition := resource.Get("Definition"); definition != nil {
			states.Emit(tree, set, program, resource.ID, definition)
		}
	}
	code.Emit(ctx, tree, set, program, languages(tree, options), functions(tree, stacks, given))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	database.Emit(tree, set)
	silence.Emit(tree, set, tree.Opened())
	for _, d := range tree.Diagnostics() {
		set.Add("diagnostic", d.Code, d.Message, d.File, d.Line)
	}
	return set, nil
}

func nothingFound(path string, diagnostics []source.Diagnostic) error {
	const maxCauses = 10
	var message strings.Builder
	fmt.Fprintf(&message, "no application could be read in %s: looked for ", path)
	last := len(frontEnds) - 1
	for _, frontEnd := range frontEnds[:last] {
		message.WriteString(frontEnd.Description() + ", ")
	}
	message.WriteString("and " + frontEnds[last].Description())
	for _, d := range diagnostics[:min(len(diagnostics), maxCauses)] {
		fmt.Fprintf(&message, "\n  %s:%d: %s", d.File, d.Line, d.Message)
	}
	if more := len(diagnostics) - maxCauses; more > 0 {
		fmt.Fprintf(&message, "\n  and %d more", more)
	}
	return errors.New(message.String())
}
