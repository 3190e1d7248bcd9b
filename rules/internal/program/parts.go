package program

import (
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

const maxPartDepth = 3

// Known is how far the planning of a rule has come.
type Known struct {
	Rule   *Rule
	Calls  []*Call       // Those that are yet to be placed.
	Bound  []bool        // By register.
	Values []value.Value // By register; those of constants are set.
}

// Parts visits the parts of a compound that a premise yet to come compares with a known value.
// An index on them turns "p(X), :match_field(X, /a, A)", with A known, from a scan into a lookup.
func (k Known) Parts(compound int, path []value.Selector, visit func(path []value.Selector, part int)) {
	for _, call := range k.Calls {
		way := &call.Ways[0]
		if call.Negated || way.Shape < value.Cons || way.In[0] != compound || len(path) == maxPartDepth {
			continue
		}
		for i, part := range way.Out {
			selector := value.Selector{Kind: way.Shape, Key: value.Value(i)}
			if way.Shape == value.Struct {
				if k.Rule.Registers[way.In[1+i]].Constant == nil {
					continue
				}
				selector.Key = k.Values[way.In[1+i]]
			}
			if path := append(slices.Clip(path), selector); k.Bound[part] {
				visit(path, part)
			} else {
				k.Parts(part, path, visit)
			}
		}
	}
}
