// Package program checks parsed rules and lowers them to what the engine runs: relations, rules
// over numbered registers, and strata.
package program

import (
	"maps"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// The relations by which rules and the engine's per-actor evaluation meet.
const (
	Analysed       = iota // analysed(Actor): rules list the actors.
	WantRefinement        // want_refinement(Item): rules ask for another run of the actor.
	Subject               // subject(Actor): the one being analysed.
	Refined               // refined(Item): what earlier runs of the actor asked for.
	Incomplete            // incomplete(Actor): it did not fit its budget.
)

// MaxRuns is how often an actor is run while its rules keep asking for refinement.
const MaxRuns = 4

// Frugal is the row of refined that an actor is run again with if its first run passes its budget.
var Frugal, _ = ast.Name("/frugal")

// Program is a checked set of rules. It does not change; Extend makes another.
type Program struct {
	// Relations and rules keep their numbers when a program is extended.
	Relations []Relation
	RuleCount int
	// Strata are the groups of mutually recursive relations, each after those that it reads.
	Strata [][]int
	// Mentions are the constants that users wrote as arguments of relations.
	Mentions []Mention
	Warnings []error

	builtIn, users map[string]int
}

// Relation is a predicate and its rules.
type Relation struct {
	Name  string
	Arity int
	Decl  *syntax.Decl // Or nil.
	Rules []*Rule

	User       bool
	Extracted  bool // A fact set supplies rows.
	Public     bool
	Extensible bool
	Summary    bool // Derived for each actor, and read as the union over all of them.
	Allowance  int  // How many facts each row adds to an actor's budget.
	Numbered   bool // The engine fills the last column: it counts the rows that share the first.
	Late       bool // Its rules run only when no other has anything to do, and may then negate and aggregate.
	inline     *syntax.Clause
	external   builtin.Op
	effort     Effort
	inputs     []bool

	Local   bool // Exists only within the run for one actor.
	Stratum int
	Phase   int  // How many per-actor passes must come before it.
	Changed bool // May differ from the same relation before the last Extend.
}

// Mention is a constant in an atom.
type Mention struct {
	Relation, Column int
	Constant         ast.Constant
	InHead           bool
	Atom             syntax.Position
}

// New checks the built-in rules. The schema's relations are those that a fact set supplies.
func New(schema, rules []*syntax.Unit, primitives map[string]builtin.Primitive) (*Program, error) {
	p := &Program{builtIn: map[string]int{}, users: map[string]int{}, Relations: []Relation{
		Analysed:       {Name: "analysed", Arity: 1},
		WantRefinement: {Name: "want_refinement", Arity: 1},
		Subject:        {Name: "subject", Arity: 1},
		Refined:        {Name: "refined", Arity: 1},
		Incomplete:     {Name: "incomplete", Arity: 1, Summary: true},
	}}
	for id, relation := range p.Relations {
		p.builtIn[relation.Name] = id
	}
	declared := 0
	for _, unit := range slices.Concat(schema, rules) {
		declared += len(unit.Decls)
	}
	p.Relations = slices.Grow(p.Relations, 2*declared) // About half of the relations have a Decl.
	l := &linker{Program: p, primitives: primitives}
	if err := l.link(slices.Concat(schema, rules)); err != nil {
		return nil, err
	}
	for _, unit := range schema {
		for _, decl := range unit.Decls {
			p.Relations[p.builtIn[decl.DeclaredAtom.Predicate.Symbol]].Extracted = true
		}
	}
	return p, p.stratify()
}

// Extend returns the program with users' rules added.
func (p *Program) Extend(units ...*syntax.Unit) (*Program, error) {
	l := p.extension()
	if err := l.link(units); err != nil {
		return nil, err
	}
	return l.Program, l.stratify()
}

func (p *Program) extension() *linker {
	next := &Program{
		Relations: slices.Clone(p.Relations), RuleCount: p.RuleCount, builtIn: p.builtIn, users: maps.Clone(p.users),
	}
	for id := range next.Relations {
		relation := &next.Relations[id]
		relation.Rules, relation.Changed = slices.Clip(relation.Rules), false
	}
	return &linker{Program: next, user: true}
}

// Lookup finds a relation for Go code, which means ours, internal or not, before a user's.
func (p *Program) Lookup(name string) (int, bool) {
	if id, ok := p.builtIn[name]; ok {
		return id, true
	}
	id, ok := p.users[name]
	return id, ok
}

// Visible returns the relations that users' rules can name.
func (p *Program) Visible() map[string]int {
	visible := map[string]int{}
	for name, id := range p.builtIn {
		if p.Relations[id].Public {
			visible[name] = id
		}
	}
	maps.Copy(visible, p.users)
	return visible
}
