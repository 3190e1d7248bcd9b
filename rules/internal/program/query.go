package program

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// Query is a program with one more relation, whose rows answer a goal.
type Query struct {
	*Program
	Answer    int
	Variables []string
}

// Ask extends the program with a query's helper rules and goal. A query that ends in a rule asks
// for that rule's relation. Further units hold more helper rules.
func (p *Program) Ask(unit *syntax.Unit, helpers ...*syntax.Unit) (*Query, error) {
	l := p.extension()
	l.query = true
	if err := l.link(append(slices.Clip(helpers), unit)); err != nil {
		return nil, err
	}
	var goal syntax.Clause
	switch {
	case unit.Goal != nil:
		goal = *unit.Goal
	case len(unit.Clauses) > 0:
		goal = unit.Clauses[len(unit.Clauses)-1]
		goal.Clause, goal.PremisesAt = ast.Clause{Premises: []ast.Term{openAtom(goal.Head)}}, []syntax.Position{goal.At}
	default:
		return nil, syntax.Position{File: unit.File}.Errorf("there is no goal, such as edge(From, Op, To)")
	}
	query := &Query{Program: l.Program, Answer: len(l.Relations), Variables: goalVariables(goal.Clause)}
	var args []ast.BaseTerm
	for _, variable := range query.Variables {
		args = append(args, ast.Variable{Symbol: variable})
	}
	goal.Head = ast.NewAtom("answer", args...)
	l.Relations = append(l.Relations, Relation{Name: "answer", Arity: len(args)})
	if err := l.addRule(query.Answer, &goal); err != nil {
		return nil, err
	}
	return query, l.stratify()
}

// openAtom replaces the arguments of a head that are not variables by wildcards.
func openAtom(head ast.Atom) ast.Atom {
	head.Args = slices.Clone(head.Args)
	for i, arg := range head.Args {
		if _, ok := arg.(ast.Variable); !ok {
			head.Args[i] = ast.Variable{Symbol: "_"}
		}
	}
	return head
}

func goalVariables(goal ast.Clause) []string {
	var names []string
	for _, premise := range goal.Premises {
		switch premise := premise.(type) {
		case ast.Atom:
			names = Variables(names, premise.Args...)
		case ast.Eq:
			names = Variables(names, premise.Left, premise.Right)
		}
	}
	if goal.Transform != nil {
		for _, statement := range goal.Transform.Statements {
			if statement.Var == nil {
				names = Variables(nil, statement.Fn)
			} else {
				names = Variables(names, *statement.Var)
			}
		}
	}
	return names
}
