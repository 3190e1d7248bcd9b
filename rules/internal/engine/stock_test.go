package engine

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"
)

// Here Mangle gets the shuffled premises too, by way of the translation.
func TestTranslationDerivesTheSame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t, true)
		source := p.withSummaries()
		e := load(t, source)
		for _, relation := range p.relations {
			var want []string
			for _, row := range translatedRows(t, e, "all_"+relation.name) {
				want = append(want, fmt.Sprint(row))
			}
			sameRows(t, e, "all_"+relation.name, want, source)
		}
	})
}
