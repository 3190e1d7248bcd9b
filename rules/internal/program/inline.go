package program

import (
	"slices"
	"strconv"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// An inline relation is a name for a few premises. It has one rule and no rows: wherever it is
// used, the premises of that rule take its place. So it can hide how a value is laid out, at no cost.

// Inline returns the rule of an inline relation, or nil.
func (r *Relation) Inline() *syntax.Clause { return r.inline }

func (l *linker) defineInline(relation *Relation, clause *syntax.Clause) error {
	isInline := func(descriptor ast.Atom) bool { return descriptor.Predicate.Symbol == "inline" }
	if l.user || relation.Decl == nil || !slices.ContainsFunc(relation.Decl.Descr, isInline) {
		return nil
	}
	if relation.inline != nil || clause.Transform != nil || !allVariables(clause.Head.Args) ||
		len(Variables(nil, clause.Head.Args...)) != relation.Arity {
		return clause.At.Errorf("%s is inline, so it needs one plain rule whose head has a variable for each argument", relation.Name)
	}
	relation.inline = clause
	return nil
}

// expansion replaces the inline relations among one clause's premises.
type expansion struct {
	*linker
	clause  syntax.Clause
	inlined []*syntax.Clause
	fresh   int
}

const maxInlineDepth = 8

// expand returns the clause without inline relations, and their rules. Its text and position stay
// as written.
func (l *linker) expand(clause *syntax.Clause) (*syntax.Clause, []*syntax.Clause, error) {
	if !slices.ContainsFunc(clause.Premises, func(premise ast.Term) bool { return l.inlineRule(premise) != nil }) {
		return clause, nil, nil
	}
	e := expansion{linker: l, clause: *clause}
	e.clause.Premises, e.clause.PremisesAt = nil, nil
	for i, premise := range clause.Premises {
		if err := e.add(premise, clause.PremisesAt[i], 0); err != nil {
			return nil, nil, err
		}
	}
	return &e.clause, e.inlined, nil
}

func (l *linker) inlineRule(premise ast.Term) *syntax.Clause {
	if negation, ok := premise.(ast.NegAtom); ok {
		premise = negation.Atom
	}
	atom, _ := premise.(ast.Atom)
	id, ours := l.builtIn[atom.Predicate.Symbol]
	if _, hidden := l.users[atom.Predicate.Symbol]; !ours || hidden || !l.seesInternals() {
		return nil
	}
	return l.Relations[id].inline
}

func (e *expansion) add(premise ast.Term, at syntax.Position, depth int) error {
	rule := e.inlineRule(premise)
	if rule == nil {
		e.clause.Premises, e.clause.PremisesAt = append(e.clause.Premises, premise), append(e.clause.PremisesAt, at)
		return nil
	}
	atom, positive := premise.(ast.Atom)
	if !positive || depth == maxInlineDepth {
		return at.Errorf("%s is inline, so it can be neither negated nor recursive", rule.Head.Predicate.Symbol)
	}
	if _, err := e.resolve(atom, at); err != nil {
		return err
	}
	e.inlined = append(e.inlined, rule)
	names := map[string]ast.BaseTerm{}
	for i, arg := range atom.Args {
		if !isWildcard(arg) {
			names[rule.Head.Args[i].String()] = arg
		}
	}
	for _, inner := range rule.Premises {
		if err := e.add(e.renamePremise(inner, names), at, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (e *expansion) renamePremise(premise ast.Term, names map[string]ast.BaseTerm) ast.Term {
	switch premise := premise.(type) {
	case ast.Atom:
		return ast.Atom{Predicate: premise.Predicate, Args: e.renameAll(premise.Args, names)}
	case ast.NegAtom:
		return ast.NegAtom{Atom: e.renamePremise(premise.Atom, names).(ast.Atom)}
	case ast.Eq:
		return ast.Eq{Left: e.rename(premise.Left, names), Right: e.rename(premise.Right, names)}
	case ast.Ineq:
		return ast.Ineq{Left: e.rename(premise.Left, names), Right: e.rename(premise.Right, names)}
	}
	return premise
}

func (e *expansion) renameAll(terms []ast.BaseTerm, names map[string]ast.BaseTerm) []ast.BaseTerm {
	renamed := make([]ast.BaseTerm, len(terms))
	for i, term := range terms {
		renamed[i] = e.rename(term, names)
	}
	return renamed
}

// rename gives each of the inline rule's own variables a name that no clause can have written.
func (e *expansion) rename(term ast.BaseTerm, names map[string]ast.BaseTerm) ast.BaseTerm {
	switch term := term.(type) {
	case ast.ApplyFn:
		return ast.ApplyFn{Function: term.Function, Args: e.renameAll(term.Args, names)}
	case ast.Variable:
		if isWildcard(term) {
			return term
		}
		if names[term.Symbol] == nil {
			e.fresh++
			names[term.Symbol] = ast.Variable{Symbol: term.Symbol + inlinedMark + strconv.Itoa(e.fresh)}
		}
		return names[term.Symbol]
	}
	return term
}

const inlinedMark = "'"

// IsWritten reports whether the register is a variable that the rule's own text has.
func (r Register) IsWritten() bool {
	return r.Variable != "" && !strings.Contains(r.Variable, inlinedMark)
}
