package engine

import (
	"math"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// feature is a column of a table, or a part of what is in one. It is worked out once for each batch
// of rows, and then serves the gates of all the table's readers.
type feature struct {
	batch  batch
	values []value.Value // One for each row of the batch.

	table    *table
	column   int
	whole    *feature // Or nil, for a column.
	selector value.Selector
	parts    []*feature
}

type batch struct{ start, end, attempt int }

type tableColumn struct {
	table  *table
	column int
}

// lacking is the feature of a row that has no such part. No value table grows large enough to have it.
const lacking value.Value = math.MaxInt32

// tagSelector stands for tag_of.
var tagSelector = value.Selector{Kind: value.Name}

func (r *run) column(t *table, column int) *feature {
	key := tableColumn{t, column}
	if r.columns[key] == nil {
		r.columns[key] = &feature{table: t, column: column}
	}
	return r.columns[key]
}

func (f *feature) part(selector value.Selector) *feature {
	i := slices.IndexFunc(f.parts, func(part *feature) bool { return part.selector == selector })
	if i < 0 {
		i, f.parts = len(f.parts), append(f.parts, &feature{whole: f, selector: selector})
	}
	return f.parts[i]
}

// of returns the feature of each row from start to end.
func (f *feature) of(r *run, start, end int) []value.Value {
	if f.batch != (batch{start, end, r.attempt}) {
		f.fill(r, start, end)
	}
	return f.values
}

func (f *feature) fill(r *run, start, end int) {
	f.batch, f.values = batch{start, end, r.attempt}, slices.Grow(f.values[:0], end-start)[:end-start]
	if f.whole == nil {
		for i := range f.values {
			f.values[i] = f.table.Cell(start+i, f.column)
		}
		return
	}
	for i, v := range f.whole.of(r, start, end) {
		f.values[i] = lacking
		if v == lacking {
			continue
		}
		if f.selector == tagSelector {
			f.values[i] = r.values.Tag(v)
		} else if part, ok := r.values.Select(v, f.selector); ok {
			f.values[i] = part
		}
	}
}
