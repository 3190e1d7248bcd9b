package syntax

import (
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"
)

// maxPremises bounds the work of ordering a rule's joins.
const maxPremises = 200

// maxExpected bounds how many statements a file is given room for before any has been read.
const maxExpected = 1000

// Unit is what one file holds.
type Unit struct {
	File    *File
	Uses    []string
	Decls   []Decl
	Clauses []Clause
	// Goal is the conjunction that ends a query. It has no head.
	Goal *Clause
}

// Decl is a declaration and its place.
type Decl struct {
	ast.Decl
	At Position
}

// Clause is a rule or a fact, and the places of its parts.
type Clause struct {
	ast.Clause
	At          Position
	PremisesAt  []Position
	TransformAt Position
	end         int
}

// Text returns the clause as it is written.
func (c *Clause) Text() string { return c.At.File.Text[c.At.Offset:c.end] }

// Parse reads a file of declarations, facts and rules.
func Parse(file *File) (*Unit, error) { return parse(file, false) }

// ParseQuery reads a file that may end in a goal, whose full stop is optional.
func ParseQuery(file *File) (*Unit, error) { return parse(file, true) }

// parser reports a mistake by panicking with an *Error, which parse recovers.
type parser struct {
	scanner
	query bool
	depth int
}

func parse(file *File, query bool) (unit *Unit, err error) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *Error:
			unit, err = nil, failure
		default:
			panic(failure)
		}
	}()
	p := &parser{scanner: scanner{file: file}, query: query}
	// Growing these lists would be a sixth of the garbage of loading the rules.
	unit = &Unit{
		File: file, Decls: make([]Decl, 0, min(strings.Count(file.Text, "\nDecl "), maxExpected)),
		Clauses: make([]Clause, 0, min(strings.Count(file.Text, ".\n"), maxExpected)),
	}
	for p.next(); p.token != endOfText; {
		p.statement(unit)
	}
	return unit, nil
}

func (p *parser) statement(unit *Unit) {
	switch {
	case p.text() == "Package":
		panic(p.position().Errorf("packages are not supported: all rule files share one name space"))
	case p.accept("Use"):
		unit.Uses = append(unit.Uses, p.text())
		p.next()
		p.expect("!")
	case p.accept("Decl"):
		unit.Decls = append(unit.Decls, p.decl())
	case p.query && p.atGoal():
		_ = p.accept("?-") || p.accept("?")
		unit.Goal = &Clause{At: p.position()}
		p.body(unit.Goal)
		p.finish(unit.Goal)
		if p.token != endOfText {
			panic(p.position().Errorf("the goal must come last, after any helper rules"))
		}
	default:
		clause := Clause{At: p.position()}
		clause.Head = p.atom()
		if p.accept(":-") || p.accept("⟸") {
			p.body(&clause)
		}
		p.finish(&clause)
		unit.Clauses = append(unit.Clauses, clause)
	}
}

// atGoal looks ahead: a statement is the goal unless it is a rule, or a fact that something follows.
func (p *parser) atGoal() bool {
	if p.token != word || strings.HasPrefix(p.text(), "fn:") {
		return true
	}
	ahead := *p
	ahead.atom()
	return !ahead.accept(":-") && !ahead.accept("⟸") && (!ahead.accept(".") || ahead.token == endOfText)
}

func (p *parser) finish(clause *Clause) {
	switch {
	case p.accept("."), p.query && p.token == endOfText:
		clause.end = p.previousEnd
	case p.text() == "@":
		panic(p.position().Errorf("temporal facts are not supported"))
	case p.text() == ";" || p.text() == "|" || p.text() == "or":
		panic(p.position().Errorf("there is no \"or\": write one rule for each alternative"))
	case clause.Premises == nil:
		panic(p.missing("a full stop, or :- and a rule's conditions"))
	default:
		panic(p.missing("a comma or a full stop"))
	}
}

func (p *parser) decl() Decl {
	decl := Decl{At: p.position()}
	decl.DeclaredAtom = p.atom()
	if p.accept("descr") {
		p.expect("[")
		p.list("]", func() { decl.Descr = append(decl.Descr, p.atom()) })
	}
	for p.accept("bound") {
		p.expect("[")
		decl.Bounds = append(decl.Bounds, ast.NewBoundDecl(p.terms("]")...))
	}
	p.expect(".")
	return decl
}

func (p *parser) body(clause *Clause) {
	for {
		if len(clause.Premises) == maxPremises {
			panic(p.position().Errorf("a rule may have at most %d conditions", maxPremises))
		}
		clause.PremisesAt = append(clause.PremisesAt, p.position())
		clause.Premises = append(clause.Premises, p.premise())
		if !p.accept(",") || p.text() == "." || p.text() == "|>" {
			break
		}
	}
	if p.accept("|>") {
		clause.TransformAt = p.position()
		clause.Transform = p.transform()
	}
}

func (p *parser) premise() ast.Term {
	if p.accept("!") {
		return ast.NegAtom{Atom: p.atom()}
	}
	if p.text() == "not" && p.peek(0) != '(' {
		panic(p.position().Errorf("negation is written with an exclamation mark: !relation(X)"))
	}
	if p.token == word && !strings.HasPrefix(p.text(), "fn:") {
		return p.atom()
	}
	if p.token == variable && p.peek(0) == '(' {
		panic(p.position().Errorf("a relation's name begins with a small letter; %s would be a variable", p.text()))
	}
	if p.token == endOfText {
		panic(p.missing("a condition"))
	}
	left := p.term()
	switch {
	case p.accept("="):
		return ast.Eq{Left: left, Right: p.term()}
	case p.accept("!="):
		return ast.Ineq{Left: left, Right: p.term()}
	case p.accept("<"):
		return ast.NewAtom(":lt", left, p.term())
	case p.accept("<="):
		return ast.NewAtom(":le", left, p.term())
	case p.accept(">"):
		return ast.NewAtom(":gt", left, p.term())
	case p.accept(">="):
		return ast.NewAtom(":ge", left, p.term())
	}
	panic(p.missing("one of = != < <= > >="))
}

func (p *parser) transform() *ast.Transform {
	var transform ast.Transform
	for first := true; first || p.accept(","); first = false {
		var statement ast.TransformStmt
		if !first || !p.accept("do") {
			p.expect("let")
			if p.token != variable {
				panic(p.missing("a variable"))
			}
			statement.Var = &ast.Variable{Symbol: p.text()}
			p.next()
			p.expect("=")
		}
		at := p.position()
		call, ok := p.term().(ast.ApplyFn)
		if !ok {
			panic(at.Errorf("expected a function, as in: |> do fn:group_by(X), let N = fn:count()"))
		}
		statement.Fn = call
		transform.Statements = append(transform.Statements, statement)
	}
	return &transform
}
