// Package lower lowers JavaScript and TypeScript to the facts of package ir. It knows the
// language and its module systems, and of libraries only where a bundler has put them.
//
// Lowering is one pass over each procedure. A variable gets a new version at each assignment and
// versions are merged where control flow joins, so locals are flow-sensitive at no cost to the
// rules. A nested function is lowered after the procedure around it is complete, when every
// version that it could capture is known.
package lower

import (
	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
)

// File is a lowered module, whose imports are still to be resolved.
type File struct {
	Unit       *ir.Unit
	Module     ir.Point
	Imports    []Import
	HasDefault bool // its default export is a key, not the exports as a whole
	ErrorLine  int  // of the first syntax error, or 0
	Limits     []Limit
}

// Import is a request for another module. If its specifier is built at run time, Specifier is the
// text that it is known to start with, and Suffix the text that it ends with.
type Import struct {
	code.Import
	Suffix  string
	Default ir.Point // if not zero, is to hold the module's default export
	Bundled bool     // a library that a bundler copied in, so there is nothing to resolve
}

// Lower reads a module whose text begins after skippedLines lines of file.
func Lower(file, text string, skippedLines int) (*File, error) {
	tree, err := grammar.Parse(file, text)
	if err != nil {
		return nil, err
	}
	l := &lowerer{
		Unit:         ir.NewUnit(file),
		file:         &File{},
		skippedLines: skippedLines,
		typed:        grammar.IsTypeScript(file),
		sections:     bundleSections(text),
		literalKeys:  map[ir.Point][]string{},
	}
	if err := withinLimits(func() { l.lowerModule(tree.Root) }); err != nil {
		return nil, err
	}
	if tree.ErrorLine > 0 {
		l.file.ErrorLine = tree.ErrorLine + skippedLines
	}
	return l.file, nil
}

type (
	node  = syntax.Node
	point = ir.Point
)

type lowerer struct {
	*ir.Unit
	file         *File
	skippedLines int
	typed        bool
	sections     []section

	module   *procedure
	proc     *procedure
	scope    *scope
	pending  []func() // bodies of nested functions
	exports  exports
	numSites int

	steps   int  // against maxSteps
	ungated bool // the latest join passed maxGatedOutcomes

	literalKeys map[point][]string // the keys that each object literal gives a value
}

// procedure is the state of the procedure being lowered.
type procedure struct {
	id     point
	parent *procedure

	region point // the innermost region, or id
	tested point // the innermost region that has a test, or 0
	log    []change
	breaks *breakTarget

	resources []resource // of the using declarations in the blocks that are open

	protected *[]point // the sites so far of the innermost try block that has a handler

	yields    point    // a generator's results
	machine   *machine // while the steps of a compiled generator are lowered
	prototype point    // in a constructor, the object whose keys its instances have
	constants map[string]point
	captured  map[*binding]point
}

func (l *lowerer) newProcedure(kind, name string, at *node) *procedure {
	id := l.Procedure(kind, name, l.line(at))
	return &procedure{id: id, parent: l.proc, region: id}
}

// later lowers a procedure's body, in the present scope, once the present procedure is complete.
func (l *lowerer) later(proc *procedure, body func()) {
	outer := l.scope
	l.pending = append(l.pending, func() {
		l.proc, l.scope = proc, &scope{parent: outer}
		body()
	})
}

func (l *lowerer) lowerPending() {
	for i := 0; i < len(l.pending); i++ {
		l.pending[i]()
		l.pending[i] = nil
	}
}

func (l *lowerer) line(n *node) int { return int(n.Line) + l.skippedLines }

func (l *lowerer) constant(name string) point {
	variable, ok := l.proc.constants[name]
	if !ok {
		if l.proc.constants == nil {
			l.proc.constants = map[string]point{}
		}
		variable = l.Constant(l.proc.id, name)
		l.proc.constants[name] = variable
	}
	return variable
}

func (l *lowerer) unknown() point   { return l.constant(ir.Unknown) }
func (l *lowerer) undefined() point { return l.constant(ir.Undefined) }

func (l *lowerer) literal(text string, at *node) point {
	return l.At(l.Literal(l.proc.id, text), l.line(at))
}

func (l *lowerer) load(base point, key string, at *node) point {
	return l.At(l.Load(base, key), l.line(at))
}

// either makes a variable that holds the values of all these.
func (l *lowerer) either(values ...point) point {
	merged := l.New()
	for _, value := range values {
		l.Assign(merged, value)
	}
	return merged
}

// gated makes a value count only when the tests around the present code let it run.
func (l *lowerer) gated(value point) point {
	if l.proc.tested == 0 {
		return value
	}
	gated := l.New()
	l.AssignIn(gated, value, l.proc.tested)
	return gated
}
