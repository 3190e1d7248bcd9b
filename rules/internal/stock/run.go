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
		var late []lateRule
		for _, r.rule = range rules {
			switch {
			case p.Relations[r.rule.Relation].Late:
				late = append(late, lateRule{r.rule, t.derived[t.head(r.rule)], 0})
			case r.rule.Group != nil:
				r.aggregate(r.rule) // First, so that the recursive rules see its facts.
			default:
				t.add(r.rule, t.head(r.rule))
			}
		}
		for busy := true; busy; busy = r.runLate(late) {
			t.evaluate()
		}
	})
}

// evaluate has Mangle run the clauses to their fixpoint, or go on from the last with the rows added since.
func (t *translation) evaluate() {
	for again := t.wake() || len(t.clauses)+len(t.numberings) > 0; again; {
		again = restarts(t.start) || t.wake()
	}
	t.settle()
}

func (t *translation) start() {
	t.adding = false
	info := &analysis.ProgramInfo{Decls: map[ast.PredicateSym]*ast.Decl{}}
	for _, c := range t.clauses {
		if info.Rules = append(info.Rules, c.Clause); c.lead != nil {
			c.seen = c.source.settled
		}
	}
	for _, n := range t.numberings {
		info.Rules = append(info.Rules, n.Clause)
	}
	members, strata := analysis.Nodeset{}, map[ast.PredicateSym]int{}
	for _, rule := range info.Rules {
		if symbol := rule.Head.Predicate; info.Decls[symbol] == nil {
			info.Decls[symbol], members[symbol], strata[symbol] = &ast.Decl{DeclaredAtom: rule.Head}, struct{}{}, 0
		}
	}
	limit := t.roundLimit()
	_, err := mangle.EvalStratifiedProgramWithStats(info, []analysis.Nodeset{members}, strata, t, mangle.WithCreatedFactLimit(limit))
	switch {
	case err == nil:
	case strings.HasPrefix(err.Error(), "fact size limit"):
		panic(stop{t.stopped(t.rule, fmt.Sprintf("it passed the limit of %d facts or partial matches in one round", limit))})
	default:
		panic(stop{t.stopped(t.rule, fmt.Sprint("it failed: ", err))})
	}
}

// insert adds a derived row to a table, which is that of a relation unless id is negative.
func (r *run) insert(id int, t *store.Table, row []value.Value) bool {
	if !t.Insert(row) {
		return false
	}
	if id >= 0 {
		r.allow(id)
	}
	if r.facts++; r.facts > r.limit {
		r.exceeded(r.largest(r.stratum), "%d derived facts", r.limit)
	}
	return true
}
