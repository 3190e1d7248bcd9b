package program

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"
	manglebuiltin "codeberg.org/TauCeti/mangle-go/builtin"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

func isReducer(function ast.ApplyFn) bool { return manglebuiltin.IsReducerFunction(function.Function) }

// Variables appends the named variables of terms that it does not hold yet, in written order.
func Variables(names []string, terms ...ast.BaseTerm) []string {
	for _, term := range terms {
		switch term := term.(type) {
		case ast.Variable:
			if term.Symbol != "_" && !slices.Contains(names, term.Symbol) {
				names = append(names, term.Symbol)
			}
		case ast.ApplyFn:
			names = Variables(names, term.Args...)
		}
	}
	return names
}

func (c *lowering) transform(statements []ast.TransformStmt) {
	for _, let := range statements {
		if let.Var != nil && c.find(let.Var.Symbol) >= 0 {
			c.fail(c.at.Find(let.Var.Symbol), "%s already has a value; let needs a new variable", let.Var)
		}
	}
	if statements[0].Var == nil {
		c.group(statements[0].Fn, statements[1:])
		return
	}
	for _, let := range statements {
		c.apply(c.term(*let.Var), let.Fn)
	}
}

func (c *lowering) group(groupBy ast.ApplyFn, lets []ast.TransformStmt) {
	c.Group = &Group{Lets: lets}
	c.distinguishSolutions()
	var named []string
	for _, register := range c.Head {
		named = append(named, c.Registers[register].Variable)
	}
	known := Variables(nil, groupBy.Args...)
	if groupBy.Function.Symbol != "fn:group_by" || !allVariables(groupBy.Args) || len(known) != len(groupBy.Args) {
		c.fail(c.at, "do takes fn:group_by with different variables, as in: do fn:group_by(X, Y)")
	}
	c.require(c.at, groupBy.Args, named, "%s does not appear in the conditions")
	for _, key := range known {
		c.Group.Keys = append(c.Group.Keys, slices.Index(named, key))
	}
	slices.Sort(c.Group.Keys)
	const ungrouped = "%s has many values in a group: add it to fn:group_by, or sum it up in a let"
	for _, let := range lets {
		at := c.at.Find(let.Fn.Function.Symbol)
		switch {
		case builtin.Function(let.Fn.Function) == nil:
			c.unknownBuiltin(let.Fn.Function.Symbol, len(let.Fn.Args))
		case !isReducer(let.Fn):
			c.require(at, let.Fn.Args, known, ungrouped)
		case !allVariables(let.Fn.Args) && let.Fn.Function.Symbol != "fn:collect" && let.Fn.Function.Symbol != "fn:collect_distinct":
			c.fail(at, "%s takes a variable", let.Fn.Function.Symbol)
		default:
			c.require(at, let.Fn.Args, named, "%s does not appear in the conditions")
		}
		known = append(known, let.Var.Symbol)
	}
	c.require(c.Clause.At, c.Clause.Head.Args, known, ungrouped)
}

// distinguishSolutions follows Mangle: solutions differ in their named variables, except that each
// fact of a lone atom counts, even where it differs from another only under a wildcard.
func (c *lowering) distinguishSolutions() {
	for i, register := range c.Registers {
		if register.IsWritten() {
			c.Head = append(c.Head, i)
		}
	}
	if len(c.Clause.Premises) != 1 || len(c.Atoms) != 1 || c.Atoms[0].Negated {
		return
	}
	for i, register := range c.Atoms[0].Args {
		if register == Any {
			c.Atoms[0].Args[i] = c.register(Register{})
			c.Head = append(c.Head, c.Atoms[0].Args[i])
		}
	}
}

func (c *lowering) require(at syntax.Position, terms []ast.BaseTerm, available []string, complaint string) {
	for _, variable := range Variables(nil, terms...) {
		if !slices.Contains(available, variable) {
			c.fail(at.Find(variable), complaint, variable)
		}
	}
}

func allVariables(terms []ast.BaseTerm) bool {
	return !slices.ContainsFunc(terms, func(term ast.BaseTerm) bool {
		_, ok := term.(ast.Variable)
		return !ok || isWildcard(term)
	})
}
