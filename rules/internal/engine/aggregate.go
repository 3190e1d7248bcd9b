package engine

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"
	manglebuiltin "codeberg.org/TauCeti/mangle-go/builtin"
	"codeberg.org/TauCeti/mangle-go/functional"

	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// maxGroup bounds the solutions that are handed to one of Mangle's reducers, at 300 bytes each.
const maxGroup = 1_000_000

// group is the solutions that agree on the keys of fn:group_by, and the variables known of them all.
type group struct {
	*activation
	values  *value.Table
	members [][]value.Value
	known   map[string]value.Value
}

// aggregate derives one fact for each group of a rule's solutions.
func (r *run) aggregate(a *activation) {
	if a.solutions.Len() == 0 {
		return
	}
	a.head.mark(a.rule.ID, a.head.Len(), r.clock)
	keys := a.rule.Group.Keys
	index, key := a.solutions.Index(keys), make([]value.Value, len(keys))
	g := group{activation: a, values: r.values, known: map[string]value.Value{}}
	for newest := range a.solutions.Len() {
		for i, column := range keys {
			key[i] = a.solutions.Cell(newest, column)
			g.known[g.variable(column)] = key[i]
		}
		if index.First(key) != newest {
			continue
		}
		g.members = g.members[:0]
		for row := newest; row >= 0; row = index.Next(row) {
			r.step()
			g.members = append(g.members, a.solutions.Row(row))
		}
		if head, ok := g.reduce(); ok {
			a.head.Insert(head)
		} else {
			a.cost.Undefined = true
		}
	}
}

func (g *group) variable(column int) string { return g.rule.Registers[g.rule.Head[column]].Variable }

func (g *group) reduce() (head []value.Value, ok bool) {
	for _, let := range g.rule.Group.Lets {
		if manglebuiltin.IsReducerFunction(let.Fn.Function) {
			g.known[let.Var.Symbol], ok = g.applyReducer(let.Fn)
		} else {
			g.known[let.Var.Symbol], ok = g.evaluate(let.Fn)
		}
		if !ok {
			return nil, false
		}
	}
	return g.evaluateAll(g.rule.Clause.Head.Args)
}

func (g *group) evaluateAll(terms []ast.BaseTerm) (results []value.Value, ok bool) {
	results = make([]value.Value, len(terms))
	for i, term := range terms {
		if results[i], ok = g.evaluate(term); !ok {
			return nil, false
		}
	}
	return results, true
}

func (g *group) evaluate(term ast.BaseTerm) (result value.Value, ok bool) {
	switch term := term.(type) {
	case ast.Constant:
		return g.values.OfConstant(term), true
	case ast.Variable:
		result, ok = g.known[term.Symbol]
	case ast.ApplyFn:
		op := builtin.Function(term.Function)
		if args, defined := g.evaluateAll(term.Args); defined && op != nil {
			if out, solutions := op(g.values, args, nil); solutions == 1 {
				return out[0], true
			}
		}
	}
	return result, ok
}

func (g *group) applyReducer(reducer ast.ApplyFn) (value.Value, bool) {
	if reducer.Function.Symbol == "fn:count" {
		return g.values.OfInt(int64(len(g.members))), true
	}
	if len(g.members) > maxGroup {
		panic(exceeded("a million rows in one group"))
	}
	variables := program.Variables(nil, reducer)
	columns := make([]int, len(variables))
	for i, variable := range variables {
		columns[i] = slices.IndexFunc(g.rule.Head, func(register int) bool { return g.rule.Registers[register].Variable == variable })
	}
	// Mangle leaves the order of a collected list to chance. Ours is sorted.
	slices.SortFunc(g.members, func(a, b []value.Value) int {
		for _, column := range columns {
			if a[column] != b[column] {
				return g.values.Compare(a[column], b[column])
			}
		}
		return 0
	})
	if reducer.Function.Symbol == "fn:pick_any" { // Mangle declares it, but does not implement it.
		return g.members[0][columns[0]], true
	}
	if _, plain := reducer.Args[0].(ast.Variable); plain && len(reducer.Args) == 1 && reducer.Function.Symbol == "fn:collect_distinct" {
		elements := make([]value.Value, len(g.members))
		for n, member := range g.members {
			elements[n] = member[columns[0]]
		}
		return g.values.OfList(slices.Compact(elements)), true
	}
	rows := make([]ast.ConstSubstList, len(g.members))
	for n, member := range g.members {
		for i, column := range columns {
			rows[n] = rows[n].Extend(ast.Variable{Symbol: variables[i]}, g.values.Constant(member[column]))
		}
	}
	result, err := functional.EvalReduceFn(reducer, rows)
	if err != nil {
		return 0, false
	}
	return g.values.OfConstant(result), true
}
