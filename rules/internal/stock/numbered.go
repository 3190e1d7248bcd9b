package stock

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// identifying is how many columns tell the rows of a numbered relation apart.
const identifying = 2

// numbering stands between a numbered relation and its rules, which only propose rows. One more clause
// asks the store which row it has kept for a proposal's first two columns:
//
//	call_of_7(V0, V1, V2) :- proposed_call_of_7(V0, V1, _), numbered_call_of_7(V0, V1, V2).
type numbering struct {
	ast.Clause
	proposals *store.Table
	seen      int // How many of the proposals have been kept or dropped.

	keys   *store.Table    // The first two columns of each row that was kept,
	rows   [][]value.Value // and those rows.
	counts map[value.Value]int64
}

// proposals returns the predicate that the rules of a numbered relation add to.
func (t *translation) proposals(relation ast.PredicateSym) ast.PredicateSym {
	proposed := t.target("proposed_"+relation.Symbol, -1, store.New(relation.Arity))
	if name := "numbered_" + relation.Symbol; t.numberings[name] == nil {
		row, key := make([]ast.BaseTerm, relation.Arity), slices.Repeat([]ast.BaseTerm{wildcard}, relation.Arity)
		for i := range row {
			row[i] = variable(i)
		}
		copy(key, row[:identifying])
		premises := []ast.Term{ast.NewAtom(proposed.Symbol, key...), ast.NewAtom(name, row...)}
		t.numberings[name] = &numbering{
			Clause:    ast.NewClause(ast.NewAtom(relation.Symbol, row...), premises),
			proposals: t.derived[proposed].Table, keys: store.New(identifying), counts: map[value.Value]int64{},
		}
	}
	return proposed
}

// rowFor returns the row that was kept for the first two columns of a proposal.
func (n *numbering) rowFor(values *value.Table, key []value.Value) []value.Value {
	var fresh [][]value.Value
	for ; n.seen < n.proposals.Len(); n.seen++ {
		fresh = append(fresh, slices.Clone(n.proposals.Row(n.seen)))
	}
	slices.SortFunc(fresh, values.CompareRows) // Mangle adds the facts of a round in a random order.
	for _, row := range fresh {
		if n.keys.Insert(row[:identifying]) {
			row[len(row)-1], n.rows = values.OfInt(n.counts[row[0]]), append(n.rows, row)
			n.counts[row[0]]++
		}
	}
	return n.rows[n.keys.Find(key)]
}
