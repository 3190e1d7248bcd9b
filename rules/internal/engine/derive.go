package engine

import (
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// largeTable is the size from which a table is unlikely to be cached, so rows enter it in batches.
const largeTable = 2048

// derive takes a solution.
func (p *plan) derive() {
	if p.visit != nil {
		p.visit()
		return
	}
	for i, register := range p.rule.Head {
		p.row[i] = p.registers[register]
	}
	r := p.run
	switch {
	case p.solutions != nil:
		p.insert(p.solutions, p.row)
	case p.head.numbering != nil:
		if p.head.numbering.number(p.row, r.values) {
			p.insert(p.head.Table, p.row)
		}
	case p.head.Len() < largeTable || p.late: // A late rule may negate what it has just derived.
		p.insert(p.head.Table, p.row)
	default:
		if r.pending = append(r.pending, p.row...); len(r.pending) == store.BatchRows*len(p.row) {
			p.flush()
		}
	}
}

// flush inserts the rows that derive has held back.
func (p *plan) flush() {
	pending, width := p.run.pending, len(p.row)
	if len(pending) == 0 {
		return
	}
	p.run.pending = pending[:0]
	for p.head.Expect(pending); len(pending) > 0; pending = pending[width:] {
		p.insert(p.head.Table, pending[:width])
	}
}

func (p *plan) insert(target *store.Table, row []value.Value) {
	if !target.Insert(row) {
		return
	}
	r := p.run
	if !r.marked && p.solutions == nil {
		r.marked = true
		p.head.mark(p.rule.ID, p.head.Len()-1, r.clock)
	}
	p.useful++
	p.cost.Facts++
	if r.facts += 1 + len(row)/columnsPerFact; r.facts > r.budget {
		r.poll()
	}
}
