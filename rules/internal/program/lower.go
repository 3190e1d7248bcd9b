package program

import (
	"fmt"
	"maps"
	"regexp"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// lowering turns one clause into a Rule. It keeps the first mistake and goes on.
type lowering struct {
	linker *linker
	*Rule
	at     syntax.Position // Of the part being lowered.
	inHead bool
	types  map[string]usage
	err    error
}

func lower(l *linker, head int, clause *syntax.Clause) (*Rule, error) {
	c := &lowering{linker: l, Rule: &Rule{Clause: clause, User: l.user, Relation: head}}
	c.Registers = make([]Register, 0, len(clause.Head.Args)+2*len(clause.Premises))
	for i, premise := range clause.Premises {
		c.at = clause.PremisesAt[i]
		c.premise(premise)
	}
	if clause.Transform != nil {
		c.at = clause.TransformAt
		c.transform(clause.Transform.Statements)
	}
	c.at, c.inHead = clause.At, true
	c.checkTypes(head, clause.Head, true)
	if i := slices.IndexFunc(clause.Head.Args, isWildcard); i >= 0 {
		c.fail(c.at.Argument(i), "_ cannot stand in a fact or a rule's head: each argument needs a value")
	}
	if c.Group == nil {
		c.Head = c.terms(clause.Head.Args)
	}
	c.checkComparisons()
	c.checkBindings()
	return c.Rule, c.err
}

func (c *lowering) fail(at syntax.Position, format string, args ...any) {
	if c.err == nil {
		c.err = at.Errorf(format, args...)
	}
}

func isWildcard(term ast.BaseTerm) bool {
	variable, ok := term.(ast.Variable)
	return ok && variable.Symbol == "_"
}

func (c *lowering) register(register Register) int {
	c.Registers = append(c.Registers, register)
	return len(c.Registers) - 1
}

func (c *lowering) find(variable string) int {
	return slices.IndexFunc(c.Registers, func(r Register) bool { return r.Variable == variable })
}

func (c *lowering) terms(terms []ast.BaseTerm) []int {
	registers := make([]int, len(terms))
	for i, term := range terms {
		registers[i] = c.term(term)
	}
	return registers
}

func (c *lowering) term(term ast.BaseTerm) int {
	switch term := term.(type) {
	case ast.Constant:
		return c.register(Register{Constant: &term})
	case ast.ApplyFn:
		if term.Function.Symbol == "fn:list" && len(term.Args) == 0 {
			return c.term(ast.ListNil)
		}
		result := c.register(Register{})
		c.apply(result, term)
		return result
	}
	if isWildcard(term) {
		return c.register(Register{})
	}
	if register := c.find(term.String()); register >= 0 {
		return register
	}
	return c.register(Register{Variable: term.String()})
}

func (c *lowering) call(ways ...Way) {
	for i := range ways {
		ways[i].Needs = ways[i].In
	}
	c.Calls = append(c.Calls, Call{Ways: ways, InHead: c.inHead})
}

// apply adds the premise result = function(arguments).
func (c *lowering) apply(result int, function ast.ApplyFn) {
	symbol, args := function.Function.Symbol, c.terms(function.Args)
	forward := Way{Op: builtin.Function(function.Function), In: args, Out: []int{result}, Effort: Builds}
	if forward.Op == nil {
		c.unknownBuiltin(symbol, len(args))
	} else if isReducer(function) && len(args) != 1 {
		c.fail(c.at.Find(symbol), "%s sums up a group, so it belongs after |> do fn:group_by(...), in a let", symbol)
	}
	backward := Way{Op: builtin.Inverse(symbol, len(args)), In: []int{result}, Out: args, Shape: builtin.Shape(symbol)}
	if backward.Op == nil {
		c.call(forward)
		return
	}
	if symbol == "fn:struct" {
		backward.Out, backward.Exact = nil, true
		for i := 1; i < len(args); i += 2 {
			backward.In, backward.Out = append(backward.In, args[i-1]), append(backward.Out, args[i])
		}
	}
	c.call(backward, forward)
}

func (c *lowering) premise(premise ast.Term) {
	switch premise := premise.(type) {
	case ast.Atom:
		c.atom(premise, false)
	case ast.NegAtom:
		c.at.Offset++ // Past the exclamation mark.
		c.atom(premise.Atom, true)
	case ast.Ineq:
		c.call(Way{Op: builtin.Different, In: []int{c.term(premise.Left), c.term(premise.Right)}})
	case ast.Eq:
		if function, ok := premise.Right.(ast.ApplyFn); ok {
			c.apply(c.term(premise.Left), function)
		} else if function, ok := premise.Left.(ast.ApplyFn); ok {
			c.apply(c.term(premise.Right), function)
		} else {
			left, right := []int{c.term(premise.Left)}, []int{c.term(premise.Right)}
			if l, r := &c.Registers[left[0]], c.Registers[right[0]]; l.Constant == nil && r.Constant != nil {
				l.Constant = r.Constant // The variable is just another way to write it.
				return
			}
			c.call(Way{Op: builtin.Same, In: left, Out: right}, Way{Op: builtin.Same, In: right, Out: left})
		}
	}
}

func (c *lowering) atom(atom ast.Atom, negated bool) {
	if atom.Predicate.IsBuiltin() {
		c.builtinAtom(atom, negated)
		return
	}
	id, err := c.linker.resolve(atom, c.at)
	if err != nil {
		if c.err == nil {
			c.err = err
		}
		return
	}
	c.checkTypes(id, atom, false)
	if relation := &c.linker.Relations[id]; relation.external != nil {
		way := Way{Op: relation.external, Effort: relation.effort, Shape: builtin.Shape(relation.Name), Tags: relation.Name == builtin.TagOf}
		c.predicate(atom, negated, way, relation.inputs)
		return
	}
	args := make([]int, len(atom.Args))
	for i, arg := range atom.Args {
		if args[i] = Any; !isWildcard(arg) {
			args[i] = c.term(arg)
		}
	}
	c.Atoms = append(c.Atoms, Atom{id, args, negated, c.at})
}

func (c *lowering) builtinAtom(atom ast.Atom, negated bool) {
	op, inputs, ok := builtin.Predicate(atom.Predicate)
	if !ok {
		c.unknownBuiltin(atom.Predicate.Symbol, len(atom.Args))
		return
	}
	way := Way{Op: op, Shape: builtin.Shape(atom.Predicate.Symbol)}
	switch atom.Predicate.Symbol {
	case ":list:member":
		way.Effort = Searches
	case ":string:matches":
		way.Effort = Searches
		if pattern, ok := atom.Args[1].(ast.Constant); ok && c.linker.user {
			if _, err := regexp.Compile(pattern.Symbol); err != nil {
				c.fail(c.at.Argument(1), "%v", err)
			}
		}
	}
	c.predicate(atom, negated, way, inputs)
	if assemble := builtin.Assemble(atom.Predicate.Symbol); assemble != nil && !negated {
		call := &c.Calls[len(c.Calls)-1]
		whole, parts := call.Ways[0].In, call.Ways[0].Out
		call.Ways = append(call.Ways, Way{Op: assemble, In: parts, Needs: parts, Out: whole, Effort: Builds})
	}
}

func (c *lowering) predicate(atom ast.Atom, negated bool, way Way, inputs []bool) {
	for i, register := range c.terms(atom.Args) {
		if inputs[i] {
			way.In = append(way.In, register)
		} else {
			way.Out = append(way.Out, register)
		}
		if inputs[i] || negated && !isWildcard(atom.Args[i]) {
			way.Needs = append(way.Needs, register)
		}
	}
	c.Calls = append(c.Calls, Call{Ways: []Way{way}, Negated: negated})
}

func (c *lowering) unknownBuiltin(symbol string, given int) {
	at, arities := c.at.Find(symbol), builtin.Arities()
	if arity, known := arities[symbol]; known && arity >= 0 {
		c.fail(at, "%s takes %s, not %d", symbol, arguments(arity), given)
	} else if known {
		c.fail(at, "%s belongs after |> do", symbol)
	} else if nearest, ok := Nearest(symbol, maps.Keys(arities)); ok {
		c.fail(at, "%s is not built in; did you mean %s?", symbol, nearest)
	} else {
		c.fail(at, "%s is not built in", symbol)
	}
}

func arguments(count int) string {
	if count == 1 {
		return "1 argument"
	}
	return fmt.Sprintf("%d arguments", count)
}
