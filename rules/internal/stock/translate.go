package stock

import (
	"slices"
	"strconv"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

var wildcard ast.BaseTerm = ast.Variable{Symbol: "_"}

// translation is rules as clauses that Mangle accepts, and the fact store that those clauses read.
//
// Every premise becomes a predicate of its own, a view, whose arguments are what is known before it and
// what is needed after it. Mangle joins the new facts of each round where their atom is written, so a
// recursive rule becomes one clause for each recursive atom, which comes first and keeps its relation:
//
//	path(X, Z) :- !blocked(Z, _), edge(X, Y), path(Y, Z).
//
//	path_7(V1, V0) :- gate_0(), path_7(V2, V0), !view_0(V0), view_1(V2, V1).
type translation struct {
	*run
	clauses    []*clause
	asleep     []*clause // Those that Mangle has not been given yet.
	derived    map[ast.PredicateSym]*target
	views      map[string]*view
	gates      map[string]*clause
	numberings map[string]*numbering
	row        []value.Value
	adding     bool // Mangle is between two rounds.
}

// clause is a rule in one order.
type clause struct {
	ast.Clause
	rule *program.Rule
	// given has the value of each register of a constant. The gate uses the others.
	given    []value.Value
	premises []premise
	views    []*view

	lead       *program.Atom // The recursive atom that comes first, or nil.
	source     *target       // The lead's table,
	seen       int           // and how many rows it had in the last round.
	spent, due int           // The work so far, and at the next review.
}

// target is a table that clauses add to.
type target struct {
	*store.Table
	relation int // Negative for solutions and proposals, which are not yet its rows.
	settled  int // Whatever follows from this many rows is known.
}

func (r *run) newTranslation() *translation {
	return &translation{
		run: r, derived: map[ast.PredicateSym]*target{}, views: map[string]*view{}, gates: map[string]*clause{},
		numberings: map[string]*numbering{},
	}
}

// relation names one by its number too, since a user's may have the name of one of ours.
func (t *translation) relation(id int) ast.PredicateSym {
	table, _ := t.table(id)
	return t.target(t.evaluation.Program.Relations[id].Name+"_"+strconv.Itoa(id), id, table)
}

// head returns the predicate that a rule adds to.
func (t *translation) head(rule *program.Rule) ast.PredicateSym {
	if t.evaluation.Program.Relations[rule.Relation].Numbered {
		return t.proposals(t.relation(rule.Relation))
	}
	return t.relation(rule.Relation)
}

func (t *translation) target(name string, relation int, table *store.Table) ast.PredicateSym {
	symbol := ast.PredicateSym{Symbol: name, Arity: table.Width()}
	if t.derived[symbol] == nil {
		t.derived[symbol] = &target{Table: table, relation: relation}
	}
	return symbol
}

// add translates a rule, unless it reads a complete table that has nothing for it.
func (t *translation) add(rule *program.Rule, head ast.PredicateSym) {
	given := t.given(rule)
	var recursive []*program.Atom
	for i := range rule.Atoms {
		if atom := &rule.Atoms[i]; t.grows(rule, atom) {
			recursive = append(recursive, atom)
		} else if !atom.Negated && t.count(rule, given, atom) == 0 {
			return
		}
	}
	if recursive == nil {
		t.clauses = append(t.clauses, t.write(t.newClause(rule, given, nil, head), t.bestOrder(rule, given)))
	}
	for _, lead := range recursive {
		t.asleep = append(t.asleep, t.newClause(rule, given, lead, head))
	}
}

// given returns a rule's registers, with the value of each constant.
func (r *run) given(rule *program.Rule) []value.Value {
	given := make([]value.Value, len(rule.Registers))
	for i, register := range rule.Registers {
		if register.Constant != nil {
			given[i] = r.values.OfConstant(*register.Constant)
		}
	}
	return given
}

func (t *translation) newClause(rule *program.Rule, given []value.Value, lead *program.Atom, head ast.PredicateSym) *clause {
	c := &clause{rule: rule, given: given, lead: lead, due: firstReview}
	if c.Head = ast.NewAtom(head.Symbol, t.arguments(c, rule.Head)...); lead != nil {
		c.source = t.derived[t.relation(lead.Relation)]
	}
	return c
}

// write gives a clause its premises.
func (t *translation) write(c *clause, o *ordering) *clause {
	c.premises, c.Premises, c.views = o.premises, nil, nil
	uses, rest := o.uses(), o.premises
	if c.lead != nil {
		gate := ast.NewAtom("gate_" + strconv.Itoa(len(t.gates)))
		lead := ast.Atom{Predicate: t.relation(c.lead.Relation), Args: t.arguments(c, shared(c.lead.Args, uses))}
		t.gates[gate.Predicate.Symbol] = c
		c.Premises, rest = []ast.Term{gate, lead}, rest[1:]
	}
	for _, p := range rest {
		v, args := t.newView(c, p, shared(p.out, uses))
		atom := ast.NewAtom("view_"+strconv.Itoa(len(t.views)), t.arguments(c, args)...)
		t.views[atom.Predicate.Symbol], c.views = v, append(c.views, v)
		if p.negated {
			c.Premises = append(c.Premises, ast.NegAtom{Atom: atom})
		} else {
			c.Premises = append(c.Premises, atom)
		}
	}
	return c
}

func (t *translation) arguments(c *clause, registers []int) []ast.BaseTerm {
	terms := make([]ast.BaseTerm, len(registers))
	for i, register := range registers {
		switch {
		case register == program.Any:
			terms[i] = wildcard
		case c.rule.Registers[register].Constant != nil:
			terms[i] = t.term(c.given[register])
		default:
			terms[i] = variable(register)
		}
	}
	return terms
}

func variable(number int) ast.BaseTerm { return ast.Variable{Symbol: "V" + strconv.Itoa(number)} }

// uses counts the places where each register stands. That of a constant has one more.
func (o *ordering) uses() []int {
	uses := make([]int, len(o.rule.Registers))
	count := func(registers []int) {
		for _, register := range registers {
			if register != program.Any {
				uses[register]++
			}
		}
	}
	count(o.rule.Head)
	for _, p := range o.premises {
		count(p.in)
		count(p.out)
	}
	for i, register := range o.rule.Registers {
		if register.Constant != nil {
			uses[i]++
		}
	}
	return uses
}

// shared puts Any for the registers that stand nowhere else. Mangle copies every variable at every step.
func shared(registers, uses []int) []int {
	registers = slices.Clone(registers)
	for i, register := range registers {
		if register != program.Any && uses[register] == 1 {
			registers[i] = program.Any
		}
	}
	return registers
}
