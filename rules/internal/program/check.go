package program

import (
	"slices"
	"strconv"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"
)

// usage is the declared type of an argument in which a variable stands.
type usage struct{ typ, relation string }

// checkBindings makes sure that the premises, in some order, give every register a value.
func (c *lowering) checkBindings() {
	if c.err != nil {
		return
	}
	bound := c.Constants()
	for _, atom := range c.Atoms {
		if !atom.Negated {
			Bind(atom.Args, bound)
		}
	}
	waiting := slices.Clone(c.Calls)
	for before := -1; before != len(waiting); {
		before = len(waiting)
		waiting = slices.DeleteFunc(waiting, func(call Call) bool {
			way := call.Ready(bound)
			if way != nil {
				Bind(way.Out, bound)
			}
			return way != nil
		})
	}
	if !slices.Contains(bound, false) {
		return
	}
	// Blame a variable that nothing could give a value, rather than one that waits for it.
	possible := slices.Clone(bound)
	for _, call := range waiting {
		if !call.Negated {
			Bind(call.Ways[len(call.Ways)-1].Out, possible)
		}
	}
	for _, known := range [][]bool{possible, bound} {
		for i, register := range c.Registers {
			if !known[i] && register.Variable != "" {
				c.unbound(i)
			}
		}
		if slices.Contains(known, false) {
			c.fail(c.Clause.At.Find("_"), "_ cannot stand where a value is needed")
		}
	}
}

func (c *lowering) unbound(register int) {
	variable := c.Registers[register].Variable
	at := c.Clause.At.Find(variable)
	switch {
	case len(c.Clause.Premises) == 0:
		c.fail(at, "%s is a variable, and a fact needs values; a string is written %q", variable, variable)
	case slices.ContainsFunc(c.Atoms, func(atom Atom) bool { return slices.Contains(atom.Args, register) }):
		c.fail(at, "%s has no value: a negation cannot give it one; use it in a positive condition too, or write _", variable)
	default:
		c.fail(at, "%s has no value: it must also appear in a condition that reads a relation", variable)
	}
}

func typeOf(constant ast.Constant) string {
	switch constant.Type {
	case ast.StringType:
		return "string"
	case ast.NameType:
		return "name"
	case ast.NumberType:
		return "number"
	}
	return ""
}

// checkTypes holds an atom's arguments against the relation's declaration. A mismatch would
// otherwise just never match.
func (c *lowering) checkTypes(id int, atom ast.Atom, inHead bool) {
	relation := &c.linker.Relations[id]
	for column, arg := range atom.Args {
		want := relation.Type(column)
		switch arg := arg.(type) {
		case ast.Constant:
			if got := typeOf(arg); want != "" && got != "" && got != want {
				c.fail(c.at.Argument(column), "%s in %s is a %s, not a %s%s",
					relation.Argument(column), relation.Signature(), want, got, respell(arg, want))
			}
			if c.linker.user {
				c.linker.Mentions = append(c.linker.Mentions, Mention{id, column, arg, inHead, c.at})
			}
		case ast.Variable:
			if want == "" || !c.linker.user || isWildcard(arg) || relation.external != nil {
				continue
			}
			if first, used := c.types[arg.Symbol]; used && first.typ != want {
				c.fail(c.at.Argument(column), "%s is a %s in %s, but %s in %s is a %s",
					arg, first.typ, first.relation, relation.Argument(column), relation.Signature(), want)
			}
			if c.types == nil {
				c.types = map[string]usage{}
			}
			c.types[arg.Symbol] = usage{want, relation.Name}
		}
	}
}

// respell suggests how to write a constant as the wanted type.
func respell(constant ast.Constant, want string) string {
	text := constant.Symbol
	switch constant.Type {
	case ast.NumberType:
		text = constant.String()
	case ast.NameType:
		text = text[1:]
	}
	_, notNumber := strconv.Atoi(text)
	switch {
	case want == "string":
		return ": write " + strconv.Quote(text)
	case want == "name" && constant.Type == ast.StringType && text != "" && !strings.ContainsAny(text, " :\""):
		return ": write /" + strings.TrimPrefix(text, "/") + ", without quotes"
	case want == "number" && notNumber == nil:
		return ": write " + text
	}
	return ""
}

func (c *lowering) knownType(term ast.BaseTerm) string {
	switch term := term.(type) {
	case ast.Constant:
		return typeOf(term)
	case ast.Variable:
		return c.types[term.Symbol].typ
	}
	return ""
}

// checkComparisons finds those that the declared types already decide.
func (c *lowering) checkComparisons() {
	for i, premise := range c.Clause.Premises {
		c.at = c.Clause.PremisesAt[i]
		switch premise := premise.(type) {
		case ast.Eq:
			c.checkAlike(premise.Left, premise.Right)
		case ast.Ineq:
			c.checkAlike(premise.Left, premise.Right)
		case ast.NegAtom:
			c.checkOperands(premise.Atom)
		case ast.Atom:
			c.checkOperands(premise)
		}
	}
}

func (c *lowering) checkAlike(left, right ast.BaseTerm) {
	want, got := c.knownType(left), c.knownType(right)
	if want == "" || got == "" || want == got {
		return
	}
	hint := ""
	if constant, ok := right.(ast.Constant); ok {
		hint = respell(constant, want)
	}
	c.fail(c.at, "%s is a %s and %s is a %s, so they are never equal%s", left, want, right, got, hint)
}

func (c *lowering) checkOperands(atom ast.Atom) {
	want, what := "", atom.Predicate.Symbol
	switch what {
	case ":lt", ":le", ":gt", ":ge":
		want, what = "number", "a comparison by size"
	case ":string:starts_with", ":string:ends_with", ":string:contains", ":string:matches":
		want = "string"
	default:
		return
	}
	for _, arg := range atom.Args {
		if got := c.knownType(arg); got != "" && got != want {
			c.fail(c.at, "%s takes %ss, and %s is a %s", what, want, arg, got)
		}
	}
}
