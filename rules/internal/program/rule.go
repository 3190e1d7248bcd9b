package program

import (
	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Any is the register of a wildcard in an atom.
const Any = -1

// Rule is a clause in which every argument is a register. A constant has a register that holds it
// from the start, and a function expression has become a call that fills one.
type Rule struct {
	ID       int
	Clause   *syntax.Clause
	Inlined  []*syntax.Clause // The rules of the inline relations that were expanded into it.
	User     bool
	Relation int
	// Head is what each solution yields: the head's arguments, or for a rule that aggregates the
	// variables that tell solutions apart.
	Head      []int
	Atoms     []Atom
	Calls     []Call
	Registers []Register
	Group     *Group // Or nil.
}

// Register is a variable, a constant or, with neither, a temporary.
type Register struct {
	Variable string
	Constant *ast.Constant
}

// Atom is a premise that reads a relation.
type Atom struct {
	Relation int
	Args     []int
	Negated  bool
	At       syntax.Position
}

// Call is any other premise. An equation or a constructor can run in more than one direction.
type Call struct {
	Ways    []Way
	Negated bool
	InHead  bool // It builds an argument of the head.
}

// Way is a direction in which a call can run. An output that already has a value is compared.
type Way struct {
	Op      builtin.Op
	In, Out []int
	Needs   []int // What must have a value first: the inputs, and under negation named outputs too.
	Effort  Effort
	// Shape is Cons, Pair, FirstNumber or Struct if the outputs are parts of the first input: halves,
	// or the fields whose keys are the other inputs.
	Shape value.Kind
	Exact bool // The struct must have no other fields.
	Tags  bool // It is tag_of.
}

// Effort ranks calls for the planner.
type Effort int

// The efforts.
const (
	Inspects Effort = iota // Looks at values that exist.
	Builds                 // Interns one value.
	Searches               // Runs outside the engine, or may have many solutions.
)

// Group is the transform "do fn:group_by(Keys...), Lets...".
type Group struct {
	Keys []int // Positions in the rule's Head.
	Lets []ast.TransformStmt
}

// Ready returns the first way that can run once the given registers have values, or nil.
func (c *Call) Ready(bound []bool) *Way {
	for i := range c.Ways {
		if AllBound(c.Ways[i].Needs, bound) {
			return &c.Ways[i]
		}
	}
	return nil
}

// AllBound reports whether each of the registers, wildcards aside, has a value.
func AllBound(registers []int, bound []bool) bool {
	for _, register := range registers {
		if register != Any && !bound[register] {
			return false
		}
	}
	return true
}

// Bind marks registers as having values.
func Bind(registers []int, bound []bool) {
	for _, register := range registers {
		if register != Any {
			bound[register] = true
		}
	}
}

// Constants returns which registers have values before any premise has run.
func (r *Rule) Constants() []bool {
	bound := make([]bool, len(r.Registers))
	for i, register := range r.Registers {
		bound[i] = register.Constant != nil
	}
	return bound
}
