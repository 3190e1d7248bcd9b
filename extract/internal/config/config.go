// Package config reads an application's configuration into the stacks of package model.
//
// Each format is a FrontEnd in a folder of its own. This package runs them, and does what is the
// same for all: it chooses the files, keeps the stacks that are no part of another, joins exports,
// and declares the resources. Packages wiring and iam read events and grants from the same model.
package config

import (
	"context"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// FrontEnd reads one format of configuration.
type FrontEnd interface {
	// Description says what it looks for, as in "CDK's cdk.out".
	Description() string
	// Find picks its configurations from files, and reports those that it cannot read. It leaves
	// the others to the front ends after it, less any that it knows to be its own parts or output.
	Find(tree *source.Tree, files []string) (found []Config, others []string)
}

// Config is a file that may be a stack of its own. It may yet turn out to be a part of another.
type Config struct {
	File string
	// Compile evaluates it. It is called once, side by side with others.
	Compile func(Options) Result
}

// Options are the values that a deployment would be given.
type Options struct {
	Stage, Region string
	Params, Env   Values
}

// Result is an evaluated configuration. Its diagnostics have not been reported, because it may yet
// turn out to be a part of another.
type Result struct {
	Stacks      []*model.Stack  // the outermost comes first
	Parts       map[string]bool // the other files that it is made of
	Diagnostics []source.Diagnostic
	// Written holds the type of each resource in the file, by its name. Only a format whose files
	// a build may merge into one needs to give it.
	Written map[string]string
	// Undefined lists the names that the file refers to and does not declare.
	Undefined []string
	// Unbuilt is true if the file has directives that a build replaces, such as !Include.
	Unbuilt bool
	// Merge evaluates as one the files that are members of a whole, this among them. It may add any of the incomplete ones.
	Merge func(members, incomplete []string) Result

	file string
}

// Read finds and evaluates every stack of a tree.
func Read(ctx context.Context, tree *source.Tree, frontEnds []FrontEnd, options Options) ([]*model.Stack, error) {
	stacks, err := compile(ctx, tree, find(tree, frontEnds), options)
	if err != nil {
		return nil, err
	}
	joinExports(tree, stacks)
	return stacks, nil
}
