package stock

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"
	manglebuiltin "codeberg.org/TauCeti/mangle-go/builtin"
	"codeberg.org/TauCeti/mangle-go/functional"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// aggregate has Mangle derive a rule's solutions, and hands its reducers one group at a time. Its own
// do-transform gives them rows in any order, and fails as a whole where one does not apply to one group.
func (r *run) aggregate(rule *program.Rule) {
	t, solutions := r.newTranslation(), store.New(len(rule.Head))
	t.add(rule, t.target("solutions", -1, solutions))
	t.evaluate()
	r.reduceAll(rule, solutions)
}

// reduceAll derives one fact for each group of solutions.
func (r *run) reduceAll(rule *program.Rule, solutions *store.Table) {
	index, key := solutions.Index(rule.Group.Keys), make([]value.Value, len(rule.Group.Keys))
	for newest := range solutions.Len() {
		for i, column := range rule.Group.Keys {
			key[i] = solutions.Cell(newest, column)
		}
		if index.First(key) != newest {
			continue
		}
		var members [][]value.Value
		for row := newest; row >= 0; row = index.Next(row) {
			r.step()
			members = append(members, solutions.Row(row))
		}
		if head, err := r.reduce(rule, members); err != nil {
			r.evaluation.undefined.Store(rule, true)
		} else {
			r.insert(rule.Relation, r.tables[rule.Relation], head)
		}
	}
}

// reduce returns the head for a group of solutions.
func (r *run) reduce(rule *program.Rule, members [][]value.Value) (head []value.Value, err error) {
	known := r.substitution(rule, members[0], rule.Group.Keys)
	for _, let := range rule.Group.Lets {
		var result ast.Constant
		if manglebuiltin.IsReducerFunction(let.Fn.Function) {
			result, err = r.applyReducer(rule, let.Fn, members)
		} else {
			result, err = functional.EvalApplyFn(let.Fn, known)
		}
		if err != nil {
			return nil, err
		}
		known = known.Extend(*let.Var, result)
	}
	atom, err := functional.EvalAtom(rule.Clause.Head, known)
	for _, arg := range atom.Args {
		head = append(head, r.value(arg.(ast.Constant)))
	}
	r.checkBytes()
	return head, err
}

func (r *run) applyReducer(rule *program.Rule, reducer ast.ApplyFn, members [][]value.Value) (ast.Constant, error) {
	var columns []int
	for _, variable := range program.Variables(nil, reducer) {
		columns = append(columns, slices.IndexFunc(rule.Head, func(register int) bool { return rule.Registers[register].Variable == variable }))
	}
	slices.SortFunc(members, func(a, b []value.Value) int {
		for _, column := range columns {
			if a[column] != b[column] {
				return r.values.Compare(a[column], b[column])
			}
		}
		return 0
	})
	if reducer.Function.Symbol == "fn:pick_any" { // Mangle declares it, but does not implement it.
		return r.constant(members[0][columns[0]]), nil
	}
	rows := make([]ast.ConstSubstList, len(members))
	for i, member := range members {
		rows[i] = r.substitution(rule, member, columns)
	}
	return functional.EvalReduceFn(reducer, rows)
}

// substitution binds the variables in some columns of a solution.
func (r *run) substitution(rule *program.Rule, solution []value.Value, columns []int) (s ast.ConstSubstList) {
	for _, column := range columns {
		s = s.Extend(ast.Variable{Symbol: rule.Registers[rule.Head[column]].Variable}, r.constant(solution[column]))
	}
	return s
}
