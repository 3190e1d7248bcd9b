package store

import "github.com/svcgraph/svcgraph/rules/internal/value"

const (
	minDenseRows = 512
	maxSparsity  = 32 // Values in the range of the keys, for each row.
	maxNarrow    = 16 // So many rows are compared sooner than one is found by its hash.
)

// dense takes the place of hashing where the keys are one column, and lie close together. The points
// of a file have neighbouring numbers, so an actor then reads only a small stretch of each index,
// however large the application is.
type dense struct {
	newest  []int32 // For each key from low on, its newest row plus one.
	low     value.Value
	longest int // The most rows that share a key.
}

// Narrow returns a dense index on a column if no value is in more than a few rows, or else nil.
// The table must be complete.
func (t *Table) Narrow(column int) *Index {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	x := t.uncovered(Key{Columns: []int{column}})
	if x.unique { // The table's own index must be one that can grow.
		if t.narrow == nil {
			t.narrow = &Index{table: t, key: x.key}
		}
		x = t.narrow
	}
	if x.rows == 0 {
		x.coverDensely(t.rows)
	}
	if x.newest == nil || x.rows < t.rows || x.longest > maxNarrow {
		return nil
	}
	return x
}

// coverDensely indexes the first rows of the table, if their keys are fit for it.
func (x *Index) coverDensely(rows int) bool {
	if rows < minDenseRows || len(x.key.Columns) != 1 || len(x.key.Parts) > 0 || x.unique {
		return false
	}
	column := x.key.Columns[0]
	low, high := x.table.Cell(0, column), value.Value(0)
	for row := range rows {
		v := x.table.Cell(row, column)
		low, high = min(low, v), max(high, v)
	}
	if int((high-low)/maxSparsity) > rows {
		return false
	}
	x.dense, x.older, x.rows = dense{newest: make([]int32, high-low+1), low: low}, make([]int32, rows), rows
	lengths := make([]uint8, rows) // Of the chain from each row, as far as it matters.
	for row := range rows {
		newest := &x.newest[x.table.Cell(row, column)-low]
		if lengths[row] = 1; *newest == 0 {
			x.keys++
		} else {
			lengths[row] += min(lengths[*newest-1], maxNarrow)
		}
		x.older[row], *newest, x.longest = *newest-1, int32(row+1), max(x.longest, int(lengths[row]))
	}
	return true
}
