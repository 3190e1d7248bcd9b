package engine

import (
	"slices"
	"sort"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// table is a relation's rows and their history.
type table struct {
	*store.Table
	relation int
	owner    *Evaluation
	marks    []mark
	pass     *pass // For a summary, the one that derived it.

	// While its stratum is being evaluated:
	readers []reader
	awake   []*reader // Those whose rules read no empty table.
	told    int       // They know of this many rows.
	queued  bool

	numbering *numbering // Or nil.
}

func (e *Evaluation) emptyTable(id int) *table {
	relation := &e.Program.Relations[id]
	t := &table{Table: store.New(relation.Arity), relation: id, owner: e}
	if relation.Numbered {
		t.numbering = &numbering{store.New(2), map[value.Value]int64{}}
	}
	return t
}

func (t *table) clear() {
	t.Clear()
	t.marks = t.marks[:0]
	if t.numbering != nil {
		t.numbering.known.Clear()
		clear(t.numbering.counts)
	}
}

// numbering fills the last column of a table's rows.
type numbering struct {
	known  *store.Table          // The first two columns of each row, which identify it.
	counts map[value.Value]int64 // By first column.
}

// number gives a row its place among those with the same first column, if the row is new.
func (n *numbering) number(row []value.Value, values *value.Table) (isNew bool) {
	if isNew = n.known.Insert(row[:2]); isNew {
		row[len(row)-1] = values.OfInt(n.counts[row[0]])
		n.counts[row[0]]++
	}
	return isNew
}

// mark says where the rows from start up to the next mark came from: a rule, and the time of its
// join. If the rule is fromActor, they are the summary of actor number when.
type mark struct{ rule, start, when int32 }

const fromActor = -1

func (t *table) mark(rule, start, when int) {
	t.marks = append(t.marks, mark{int32(rule), int32(start), int32(when)})
}

// origin returns the mark that covers a row. A row that was given has none.
func (t *table) origin(row int) (mark, bool) {
	if after := sort.Search(len(t.marks), func(i int) bool { return int(t.marks[i].start) > row }); after > 0 {
		return t.marks[after-1], true
	}
	return mark{}, false
}

func (t *table) ruleOf(m mark) *program.Rule {
	rules := t.owner.Program.Relations[t.relation].Rules
	i, _ := slices.BinarySearchFunc(rules, int(m.rule), func(rule *program.Rule, id int) int { return rule.ID - id })
	return rules[i]
}

func (t *table) rowsBefore(when int32) int {
	if i := sort.Search(len(t.marks), func(i int) bool { return t.marks[i].when >= when }); i < len(t.marks) {
		return int(t.marks[i].start)
	}
	return t.Len()
}
