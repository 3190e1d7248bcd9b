package stock

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// view is the predicate of one premise: the rows that an index finds for its inputs, or the solutions
// of a built-in for them. Its arguments are the inputs, and then some columns of those.
type view struct {
	premise
	clause  *clause
	columns []int

	table *store.Table
	index *store.Index // Nil until it is first needed.

	args    []value.Value // Those that the query gives.
	results []value.Value
	fact    []ast.BaseTerm
}

// newView also returns the registers of the view's arguments.
func (r *run) newView(c *clause, p premise, out []int) (*view, []int) {
	v, args := &view{premise: p, clause: c}, slices.Clone(p.in)
	for column, register := range out {
		if register != program.Any {
			v.columns, args = append(v.columns, column), append(args, register)
		}
	}
	if p.atom != nil {
		v.table, _ = r.table(p.atom.Relation)
	}
	v.args, v.fact = make([]value.Value, len(args)), make([]ast.BaseTerm, len(args))
	return v, args
}

// answer gives Mangle the facts of a view that match a query.
func (t *translation) answer(v *view, query ast.Atom, found func(ast.Atom) error) (err error) {
	t.rule = v.clause.rule
	t.review(v.clause)
	open := false
	for i, arg := range query.Args {
		if constant, ok := arg.(ast.Constant); ok {
			// Mangle would compare it again, which costs more than the whole lookup.
			v.args[i], v.fact[i] = t.value(constant), wildcard
		} else {
			v.fact[i], open = nil, true
		}
	}
	defined := t.solutions(v, v.args[:len(v.in)], func(row []value.Value) bool {
		v.clause.spent++
		for i, column := range v.columns {
			if i += len(v.in); v.fact[i] != wildcard {
				v.fact[i] = t.term(row[column])
			} else if v.args[i] != row[column] {
				return true
			}
		}
		err = found(ast.Atom{Predicate: query.Predicate, Args: v.fact})
		return err == nil && open
	})
	if !defined {
		t.evaluation.undefined.Store(v.clause.rule, true)
		if v.negated { // The negation does not hold either.
			return found(query)
		}
	}
	return err
}

// solutions visits rows until visit returns false, and reports whether the view applies to the inputs.
func (r *run) solutions(v *view, in []value.Value, visit func(row []value.Value) bool) bool {
	r.step()
	if v.way == nil {
		if v.index == nil {
			v.index = v.table.IndexBy(v.key)
		}
		v.index.Cover(v.table.Len())
		for row := v.index.First(in); row >= 0 && visit(v.table.Row(row)); row = v.index.Next(row) {
			r.step()
		}
		return true
	}
	var count int
	v.results, count = v.way.Op(r.values, in, v.results[:0])
	r.checkBytes()
	for n := 0; n < count && visit(v.results[n*len(v.out):]); n++ {
		r.step()
	}
	return count != builtin.Undefined
}
