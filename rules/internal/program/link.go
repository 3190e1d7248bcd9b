package program

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

const maxMistakes = 10

// linker adds files to a program: it settles what each name means, then lowers the clauses.
//
// Users' relations have a name space of their own, searched before ours, so that their files keep
// their meaning when we add relations.
type linker struct {
	*Program
	primitives  map[string]builtin.Primitive
	user, query bool
	unit        *syntax.Unit
}

func (l *linker) link(units []*syntax.Unit) error {
	for _, l.unit = range units {
		for i := range l.unit.Decls {
			if err := l.declare(&l.unit.Decls[i]); err != nil {
				return err
			}
		}
	}
	if err := l.eachClause(units, l.define); err != nil {
		return err
	}
	return l.eachClause(units, l.add)
}

// eachClause goes on after a mistake, so that one run shows several.
func (l *linker) eachClause(units []*syntax.Unit, visit func(*syntax.Clause) error) error {
	var mistakes []error
	for _, l.unit = range units {
		for i := 0; i < len(l.unit.Clauses) && len(mistakes) < maxMistakes; i++ {
			if err := visit(&l.unit.Clauses[i]); err != nil {
				mistakes = append(mistakes, err)
			}
		}
	}
	return errors.Join(mistakes...)
}

// own is the name space in which the files define relations.
func (l *linker) own() map[string]int {
	if l.user {
		return l.users
	}
	return l.builtIn
}

// seesInternals is true for our files, and for a query that begins "Use internal!" to debug them.
func (l *linker) seesInternals() bool {
	return !l.user || l.query && slices.Contains(l.unit.Uses, "internal")
}

func (l *linker) create(symbol ast.PredicateSym) int {
	l.own()[symbol.Symbol] = len(l.Relations)
	l.Relations = append(l.Relations, Relation{Name: symbol.Symbol, Arity: symbol.Arity, User: l.user, Changed: true})
	return len(l.Relations) - 1
}

func (l *linker) declare(decl *syntax.Decl) error {
	symbol := decl.DeclaredAtom.Predicate
	id, known := l.own()[symbol.Symbol]
	if !known {
		id = l.create(symbol)
	}
	relation := &l.Relations[id]
	if relation.Decl != nil {
		return decl.At.Errorf("%s is already declared at %s", symbol.Symbol, relation.Decl.At)
	}
	if err := checkArity(relation, decl.DeclaredAtom, decl.At); err != nil {
		return err
	}
	for _, bound := range decl.Bounds {
		if len(bound.Bounds) != symbol.Arity {
			return decl.At.Find("bound").Errorf("bound needs one type for each of the %d arguments", symbol.Arity)
		}
	}
	relation.Decl = decl
	for _, descriptor := range decl.Descr {
		if err := l.describe(relation, descriptor); err != nil {
			return err
		}
	}
	relation.Public = relation.Describe("doc") != nil && relation.Describe("example") != nil
	return nil
}

func (l *linker) describe(relation *Relation, descriptor ast.Atom) error {
	switch name := descriptor.Predicate.Symbol; name {
	case "extensible":
		relation.Extensible = true
	case "summary":
		relation.Summary = true
	case "allowance":
		relation.Allowance = numberIn(descriptor)
	case "numbered":
		relation.Numbered = !l.user
	case "late":
		relation.Late = !l.user
	case ast.DescrExternal:
		return l.bindExternal(relation)
	case ast.DescrDeferredPredicate, ast.DescrMergePredicate, ast.DescrReflects:
		return relation.Decl.At.Find(name).Errorf("%s is not supported", name)
	}
	return nil
}

func numberIn(descriptor ast.Atom) int {
	for _, arg := range descriptor.Args {
		if number, ok := arg.(ast.Constant); ok && number.Type == ast.NumberType {
			return int(number.NumValue)
		}
	}
	return 0
}

func (l *linker) bindExternal(relation *Relation) error {
	mode := relation.Describe(ast.DescrMode)
	if len(mode) != relation.Arity {
		return relation.Decl.At.Errorf(`an external predicate needs one mode, with "+" or "-" for each argument`)
	}
	for _, argument := range mode {
		relation.inputs = append(relation.inputs, argument == ast.InputString)
	}
	switch native, primitive := builtin.Native(relation.Name), l.primitives[relation.Name]; {
	case native != nil && !l.user:
		relation.external, relation.effort = native, Inspects
	case primitive != nil:
		relation.external, relation.effort = builtin.External(primitive), Searches
	default:
		return relation.Decl.At.Errorf("the external predicate %s has no implementation", relation.Name)
	}
	return nil
}

// define makes sure that the relation in a clause's head exists.
func (l *linker) define(clause *syntax.Clause) error {
	symbol := clause.Head.Predicate
	if symbol.IsBuiltin() {
		return clause.At.Errorf("%s is built in, and cannot be defined", symbol.Symbol)
	}
	if id, known := l.own()[symbol.Symbol]; known {
		return l.defineInline(&l.Relations[id], clause)
	}
	if id, ours := l.builtIn[symbol.Symbol]; ours && l.Relations[id].Public {
		if l.Relations[id].Extensible {
			return nil
		}
		l.Warnings = append(l.Warnings, clause.At.Errorf("the built-in %s cannot be added to, so this defines a "+
			"relation of your own that hides it from your rules; if that is what you want, declare it with Decl", symbol.Symbol))
	}
	l.create(symbol)
	return nil
}

func (l *linker) add(clause *syntax.Clause) error {
	head, err := l.resolve(clause.Head, clause.At)
	if err != nil {
		return err
	}
	if l.Relations[head].external != nil || head >= Subject && head <= Incomplete {
		return clause.At.Errorf("%s is computed by the engine, and cannot have rules", l.Relations[head].Name)
	}
	if l.Relations[head].inline != nil {
		return nil
	}
	return l.addRule(head, clause)
}

func (l *linker) addRule(head int, clause *syntax.Clause) error {
	clause, inlined, err := l.expand(clause)
	if err != nil {
		return err
	}
	rule, err := lower(l, head, clause)
	if err != nil {
		return err
	}
	if err := checkOrdered(&l.Relations[head], rule); err != nil {
		return err
	}
	rule.ID, rule.Inlined = l.RuleCount, inlined
	l.RuleCount++
	relation := &l.Relations[head]
	relation.Rules, relation.Changed = append(relation.Rules, rule), true
	return nil
}

// checkOrdered holds a rule of a numbered or late relation to the form that the engines rely on.
func checkOrdered(relation *Relation, rule *Rule) error {
	args, at := rule.Clause.Head.Args, rule.Clause.At
	if relation.Numbered && (len(args) < 3 || !args[len(args)-1].Equals(ast.Number(0)) || rule.Group != nil || relation.Summary) {
		return at.Errorf("%s is numbered, so it needs three or more arguments, of which the last is written 0, "+
			"and it can neither aggregate nor be a summary", relation.Name)
	}
	if relation.Late && (len(rule.Atoms) == 0 || rule.Atoms[0].Negated) {
		return at.Errorf("%s is late, so its rules must begin with a relation that is not negated", relation.Name)
	}
	return nil
}

func (l *linker) resolve(atom ast.Atom, at syntax.Position) (int, error) {
	name := atom.Predicate.Symbol
	id, ok := l.users[name]
	if !ok {
		id, ok = l.builtIn[name]
		ok = ok && (l.Relations[id].Public || l.seesInternals())
	}
	if ok {
		return id, checkArity(&l.Relations[id], atom, at)
	}
	candidates := l.Visible()
	if l.seesInternals() {
		maps.Copy(candidates, l.builtIn)
	}
	return 0, at.Errorf("%s", l.NoSuchRelation(name, candidates))
}

// NoSuchRelation words the complaint about an unknown name.
func (p *Program) NoSuchRelation(name string, candidates map[string]int) string {
	if nearest, ok := Nearest(name, maps.Keys(candidates)); ok {
		return fmt.Sprintf("there is no relation %s; did you mean %s?", name, p.Relations[candidates[nearest]].Signature())
	}
	return fmt.Sprintf(`there is no relation %s; "svcgraph schema" lists them`, name)
}

func checkArity(relation *Relation, atom ast.Atom, at syntax.Position) error {
	if len(atom.Args) == relation.Arity {
		return nil
	}
	return at.Errorf("%s takes %s, not %d: %s", relation.Name, arguments(relation.Arity), len(atom.Args), relation.Signature())
}
