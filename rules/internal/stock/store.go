package stock

import (
	"maps"
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"
	"codeberg.org/TauCeti/mangle-go/factstore"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// The methods here make a translation the fact store of its clauses.

func (t *translation) GetFacts(query ast.Atom, found func(ast.Atom) error) error {
	if t.adding {
		if t.adding = false; t.wake() {
			panic(restart{})
		}
	}
	if c := t.gates[query.Predicate.Symbol]; c != nil {
		if t.isOpen(c) {
			return found(query)
		}
		return nil
	}
	if v := t.views[query.Predicate.Symbol]; v != nil {
		return t.answer(v, query, found)
	}
	if n := t.numberings[query.Predicate.Symbol]; n != nil {
		return found(t.fact(query.Predicate, n.rowFor(t.values, t.rowOf(query.Args[:identifying]))))
	}
	table := t.derived[query.Predicate]
	for row := table.settled; row < table.Len(); row++ {
		if fact := t.fact(query.Predicate, table.Row(row)); factstore.Matches(query.Args, fact.Args) {
			if err := found(fact); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *translation) Contains(fact ast.Atom) bool {
	return t.derived[fact.Predicate].Find(t.rowOf(fact.Args)) >= 0
}

func (t *translation) Add(fact ast.Atom) bool {
	if !t.adding {
		t.adding = true
		t.settle()
	}
	target := t.derived[fact.Predicate]
	return t.insert(target.relation, target.Table, t.rowOf(fact.Args))
}

func (t *translation) fact(predicate ast.PredicateSym, row []value.Value) ast.Atom {
	t.step()
	fact := ast.Atom{Predicate: predicate, Args: make([]ast.BaseTerm, len(row))}
	for i, v := range row {
		fact.Args[i] = t.term(v)
	}
	return fact
}

func (t *translation) rowOf(args []ast.BaseTerm) []value.Value {
	t.step()
	t.row = t.row[:0]
	for _, arg := range args {
		v := t.value(arg.(ast.Constant))
		t.row, t.steps = append(t.row, v), t.steps+t.values.Size(v)/bytesPerStep
	}
	return t.row
}

func (t *translation) Merge(other factstore.ReadOnlyFactStore) {
	for _, symbol := range other.ListPredicates() {
		_ = other.GetFacts(ast.NewQuery(symbol), func(fact ast.Atom) error { // Only the callback could fail.
			t.Add(fact)
			return nil
		})
	}
}

func (t *translation) ListPredicates() []ast.PredicateSym {
	return slices.Collect(maps.Keys(t.derived))
}

// EstimateFactCount is 0 so that Mangle's limit applies to each round. The run has its own on the total.
func (t *translation) EstimateFactCount() int { return 0 }
