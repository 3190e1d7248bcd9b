package script

import (
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// The Evaluator sends a job, and answers the interpreter's questions until it gets the outcome.
// An answer may need another script, so jobs nest as calls do.

// An order goes to the interpreter. It is an answer unless it has a job.
type order struct {
	Job    *job
	Answer answer
}

// A reply comes from the interpreter. It is a question unless it has an outcome.
type reply struct {
	Outcome  *outcome
	Question question
}

type job struct {
	Call     // without its Service, which stays with the Evaluator
	Included bool
	Symbolic bool // unset variables and missing modules are symbols
}

type outcome struct {
	Value  *doc.Node
	Err    *doc.Error
	Missed bool // the script asked for a variable or module that is not there
	Notes  []source.Diagnostic
}

type topic int

// These are all that a script can learn.
const (
	askIsFile topic = iota
	askIsDir
	askList
	askRead
	askImport
	askValue
	askKeys
	askVariable
)

type question struct {
	Topic topic
	File  string
	Text  string // a specifier or a variable
	Keys  []string
}

type answer struct {
	OK    bool
	Text  string // or why a file cannot be read
	Names []string
	Kind  resolve.Kind
	Node  *doc.Node
}
