// Package ir builds the language-neutral facts of facts/schema/code.mg.
//
// A front end fills one Unit for each file, on any goroutine. Adding the units to a Program, in a
// fixed order, gives their points the numbers that the facts have.
package ir

import "github.com/svcgraph/svcgraph/facts"

// Program numbers the points of all units.
type Program struct {
	set  *facts.Set
	used int
}

// NewProgram writes to set.
func NewProgram(set *facts.Set) *Program { return &Program{set: set} }

// Reserve numbers a unit's points, so that other units can refer to them. The unit must not make
// new points afterwards.
func (p *Program) Reserve(u *Unit) {
	if !u.numbered {
		u.numbered, u.offset = true, p.used
		p.used += int(u.last)
	}
}

// Add writes a unit's facts. Afterwards the unit only answers ID.
func (p *Program) Add(u *Unit) {
	p.Reserve(u)
	for _, rows := range append(u.earlier, u.rows) {
		if p.addRows(u, rows); rows != nil {
			blocks.Put((*[rowsPerBlock]row)(rows[:rowsPerBlock]))
		}
	}
	u.earlier, u.rows = nil, nil
}

func (p *Program) addRows(u *Unit, rows []row) {
	args := make([]any, 0, 4)
	for i := range rows {
		row := &rows[i]
		args = args[:0]
		numbers, texts := row.numbers[:], row.texts[:]
		for _, column := range row.relation.columns {
			switch column {
			case 'p':
				args, numbers = append(args, u.ID(numbers[0])), numbers[1:]
			case 'i':
				args, numbers = append(args, int(numbers[0])), numbers[1:]
			case 's':
				args, texts = append(args, texts[0]), texts[1:]
			case 'n':
				args, texts = append(args, facts.Name(texts[0])), texts[1:]
			case 'f':
				args = append(args, u.File)
			}
		}
		p.set.Add(row.relation.name, args...)
	}
}

// relation tells how a row's numbers and texts make a fact. Each column is a letter: p a point,
// i a plain number, s a string, n a name, f the unit's file.
type relation struct{ name, columns string }

type row struct {
	relation *relation
	numbers  [4]Point
	texts    [2]string
}
