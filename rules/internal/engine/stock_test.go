package engine

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/svcgraph/svcgraph/rules/internal/stock"
)

// Here Mangle gets the shuffled premises too, by way of the translation.
func TestTranslationDerivesTheSame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t, true)
		source := p.withSummaries()
		e := load(t, source)
		translated := stock.New(e.Program, e.set)
		for _, relation := range p.relations {
			rows, err := translated.Rows(t.Context(), relationID(e, "all_"+relation.name))
			if err != nil {
				t.Fatal(err, source)
			}
			var want []string
			for _, row := range rows {
				var args []any
				for _, v := range row {
					args = append(args, translated.Values.Constant(v))
				}
				want = append(want, fmt.Sprint(args))
			}
			sameRows(t, e, "all_"+relation.name, want, source)
		}
	})
}
