// Package script evaluates configuration that is written in JavaScript or TypeScript.
//
// esbuild turns each file into CommonJS and goja runs it. The interpreter has no way out other
// than the few functions in host.go, which read the source tree; runtime.js builds on them the
// little of Node that configuration uses. Packages are never loaded: each is an inert stand-in.
//
// A script first runs as it would under Node. If it missed an environment variable or a file, it
// runs again with symbols in their place, and these fill in what the first run left undefined.
package script

import (
	"fmt"
	"strings"
	"time"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Service is the configuration that an included script may ask about.
type Service interface {
	Get(keys ...string) *doc.Node
	Keys(keys ...string) (names []string, isMap bool)
	Variable(text string) *doc.Node
}

// Call says what to evaluate.
type Call struct {
	File          string
	Address       []string // keys to follow from the module's exports; a function on the way is called
	Dir           string   // the working directory
	Env, Options  map[string]string
	Service       Service // nil if File is the configuration itself
	Stage, Region string
}

// Evaluator runs the scripts of one service, within one budget of time.
type Evaluator struct {
	tree      *source.Tree
	resolver  *resolve.Resolver
	modules   map[string]*module
	places    []literal // the object literals of all modules
	remaining time.Duration
	deadline  time.Time
	depth     int // of scripts that wait for another, through a variable
	// stuck is the error of a script that could not be stopped and may still be using the fields above.
	stuck error
}

// New makes an Evaluator. It costs nothing until it is used.
func New(tree *source.Tree) *Evaluator {
	return &Evaluator{tree: tree, modules: map[string]*module{}, remaining: maxTime}
}

// Evaluate gives the value at the call's address, or a Null node. The error is a *doc.Error.
func (e *Evaluator) Evaluate(call Call) (*doc.Node, error) {
	if e.stuck != nil {
		return nil, e.stuck
	}
	if e.depth == maxNesting {
		return nil, fault(call.File, fmt.Sprintf("scripts wait for each other more than %d deep", maxNesting))
	}
	if e.depth == 0 {
		e.deadline = time.Now().Add(e.remaining)
		defer func() { e.remaining = time.Until(e.deadline) }()
	}
	e.depth++
	defer func() { e.depth-- }()
	if e.resolver == nil {
		e.resolver = resolve.New(e.tree)
	}
	exact := &run{Evaluator: e, Call: call}
	value, err := exact.limited()
	if e.stuck != nil || exact.stopped || !exact.missed {
		return exact.finish(value, err)
	}
	symbolic := &run{Evaluator: e, Call: call, symbolic: true}
	filling, symbolicErr := symbolic.limited()
	switch {
	case symbolicErr != nil:
		return exact.finish(value, err)
	case err != nil:
		return symbolic.finish(filling, nil)
	}
	return exact.finish(fill(value, filling), nil)
}

// finish reports what the run noted, now that its result is the one that counts.
func (r *run) finish(value *doc.Node, err error) (*doc.Node, error) {
	if err != nil {
		return nil, err
	}
	for _, note := range r.notes {
		r.tree.Report(note.Code, note.Message, note.File, note.Line)
	}
	return value, nil
}

// fill replaces what is undefined in the exact value, or was made from undefined.
func fill(exact, symbolic *doc.Node) *doc.Node {
	switch {
	case symbolic == nil:
		return exact
	case exact.Kind == doc.Null || strings.Contains(exact.Scalar, "undefined") || exact.Scalar == "NaN":
		return symbolic
	case len(exact.Items) == len(symbolic.Items):
		for i, item := range exact.Items {
			exact.Items[i] = fill(item, symbolic.Items[i])
		}
	}
	for i, entry := range exact.Entries {
		var other *doc.Node
		if i < len(symbolic.Entries) && symbolic.Entries[i].Key == entry.Key {
			other = symbolic.Entries[i].Value
		} else {
			other = symbolic.Get(entry.Key)
		}
		exact.Entries[i].Value = fill(entry.Value, other)
	}
	return exact
}

func fault(file, message string) *doc.Error {
	return &doc.Error{Pos: doc.Pos{File: file, Line: 1}, Message: message}
}
