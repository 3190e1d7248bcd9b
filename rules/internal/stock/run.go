package stock

import (
	"context"
	"fmt"
	"strings"

	"codeberg.org/TauCeti/mangle-go/analysis"
	"codeberg.org/TauCeti/mangle-go/ast"
	mangle "codeberg.org/TauCeti/mangle-go/engine"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// run evaluates the rules of one actor, or the global ones.
type run struct {
	constants
	meter
	ctx        context.Context
	evaluation *Evaluation
	actor      *value.Value   // Nil for the global rules.
	tables     []*store.Table // Those that it derives.
	stratum    []int          // The relations that are growing.
}

func (e *Evaluation) newRun(ctx context.Context, values *value.Table, limit int) *run {
	return &run{
		constants: newConstants(values), meter: meter{limit: limit, firstByte: values.Bytes},
		ctx: ctx, evaluation: e, tables: make([]*store.Table, len(e.tables)),
	}
}

// table returns a relation's rows, and the values that its indexes may look into.
func (r *run) table(id int) (*store.Table, *value.Table) {
	if shared := r.evaluation.tables[id]; shared != nil {
		return shared, r.evaluation.Values
	}
	return r.tables[id], r.values
}

// grows reports whether an atom reads a relation that is derived together with the rule's own.
func (r *run) grows(rule *program.Rule, atom *program.Atom) bool {
	relations := r.evaluation.Program.Relations
	return relations[atom.Relation].Stratum == relations[rule.Relation].Stratum
}

// solve derives a stratum, given those that it reads.
func (r *run) solve(stratum []int) error {
	p := r.evaluation.Program
	var rules []*program.Rule
	for _, id := range stratum {
		if r.tables[id] == nil {
			r.tables[id] = r.evaluation.newTable(id)
		}
		for _, rule := range p.Relations[id].Rules {
			if p.PerActor(rule) == (r.actor != nil) {
				rules = append(rules, rule)
			}
		}
	}
	r.stratum = stratum
	return r.attempt(func() {
		r.checkContext()
		t := r.newTranslation()
		for _, r.rule = range rules {
			if r.rule.Group != nil {
				r.aggregate(r.rule) // First, so that the recursive rules see its facts.
			} else {
				t.add(r.rule, t.relation(r.rule.Relation))
			}
		}
		t.evaluate()
	})
}

// evaluate has Mangle run the clauses to their fixpoint.
func (t *translation) evaluate() {
	for again := len(t.clauses) > 0; again; {
		again = isReordered(t.start)
	}
}

func (t *translation) start() {
	info := &analysis.ProgramInfo{Decls: map[ast.PredicateSym]*ast.Decl{}}
	for _, c := range t.clauses {
		if info.Rules = append(info.Rules, c.Clause); c.lead != nil {
			c.seen = c.source.settled
		}
	}
	members, strata := analysis.Nodeset{}, map[ast.PredicateSym]int{}
	for symbol := range t.derived {
		info.Decls[symbol], members[symbol], strata[symbol] = &ast.Decl{DeclaredAtom: ast.NewQuery(symbol)}, struct{}{}, 0
	}
	limit := t.roundLimit()
	_, err := mangle.EvalStratifiedProgramWithStats(info, []analysis.Nodeset{members}, strata, t, mangle.WithCreatedFactLimit(limit))
	switch {
	case err == nil:
	case strings.HasPrefix(err.Error(), "fact size limit"):
		t.exceeded(t.rule, "%d facts or partial matches in one round", limit)
	default:
		panic(stop{t.stopped(t.rule, fmt.Sprint("it failed: ", err))})
	}
}

// insert adds a derived row to a table, which is that of a relation unless id is negative.
func (r *run) insert(id int, t *store.Table, row []value.Value) bool {
	if !t.Insert(row) {
		return false
	}
	if r.facts++; r.facts > r.limit {
		r.exceeded(r.largest(r.stratum), "%d derived facts", r.limit)
	}
	if id >= 0 {
	}
	return true
}
