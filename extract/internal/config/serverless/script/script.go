// Package script evaluates configuration that is written in JavaScript or TypeScript.
//
// esbuild turns each file into CommonJS and goja runs it. The interpreter has no way out other
// than the few functions in host.go, which read the source tree; runtime.js builds on them the
// little of Node that configuration uses. Packages are never loaded: each is an inert stand-in.
//
// goja cannot be stopped inside a built-in, bounds no allocation, and may overflow Go's stack, so
// it runs in a child process, which can be ended.
//
// A script first runs as it would under Node. If it missed an environment variable or a file, it
// runs again with symbols in their place, and these fill in what the first run left undefined.
package script

import (
	"fmt"
	"strings"
	"time"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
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
	process   *process
	remaining time.Duration
	depth     int        // of scripts that wait for another, through a variable
	failure   *doc.Error // of the script that passed a limit, after which none runs
}

// New makes an Evaluator. It costs nothing until it is used.
func New(tree *source.Tree) *Evaluator {
	return &Evaluator{tree: tree, remaining: maxTime}
}

// Close ends the interpreter, for whose place another Evaluator may be waiting.
func (e *Evaluator) Close() {
	if e.process != nil {
		e.process.stop()
		e.process = nil
	}
}

// Evaluate gives the value at the call's address, or a Null node. The error is a *doc.Error.
func (e *Evaluator) Evaluate(call Call) (*doc.Node, error) {
	if e.failure != nil {
		return nil, e.failure
	}
	if e.depth == maxNesting {
		return nil, fault(call.File, fmt.Sprintf("scripts wait for each other more than %d deep", maxNesting))
	}
	if e.process == nil {
		var err error
		if e.process, err = start(); err != nil {
			return nil, fault(call.File, fmt.Sprintf("the interpreter for scripts could not be started: %v", err))
		}
		e.resolver = resolve.New(e.tree)
	}
	if e.depth == 0 {
		deadline := time.Now().Add(e.remaining)
		defer e.process.limit(e.remaining).Stop()
		defer func() { e.remaining = time.Until(deadline) }()
	}
	e.depth++
	defer func() { e.depth-- }()

	result := e.run(call, false)
	if result.Missed {
		switch symbolic := e.run(call, true); {
		case symbolic.Err != nil:
		case result.Err != nil:
			result = symbolic
		default:
			result.Value = fill(result.Value, symbolic.Value)
		}
	}
	if result.Err != nil {
		return nil, result.Err
	}
	for _, note := range result.Notes {
		e.tree.Report(note.Code, note.Message, note.File, note.Line)
	}
	return result.Value, nil
}

func (e *Evaluator) run(call Call, symbolic bool) *outcome {
	service := call.Service
	call.Service = nil
	next := order{Job: &job{Call: call, Included: service != nil, Symbolic: symbolic}}
	for e.failure == nil {
		switch received, err := e.process.exchange(next); {
		case err != nil:
			e.failure, e.process = fault(call.File, e.process.stop()), nil
		case received.Outcome != nil:
			return received.Outcome
		default:
			next = order{Answer: e.answer(received.Question, service)}
		}
	}
	return &outcome{Err: e.failure}
}

func (e *Evaluator) answer(q question, service Service) (a answer) {
	switch q.Topic {
	case askIsFile:
		a.OK = e.tree.IsFile(q.File)
	case askIsDir:
		a.OK = e.tree.IsDir(q.File)
	case askList:
		a.Names = e.tree.List(q.File)
	case askRead:
		text, err := e.tree.ReadText(q.File)
		if err != nil {
			text = err.Error()
		}
		a.Text, a.OK = text, err == nil
	case askImport:
		a.Text, a.Kind = e.resolver.Import(q.File, q.Text, nil)
	case askValue:
		a.Node = service.Get(q.Keys...)
	case askKeys:
		a.Names, a.OK = service.Keys(q.Keys...)
	case askVariable:
		a.Node = service.Variable(q.Text)
	}
	return a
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
