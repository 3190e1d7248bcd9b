package value

// shortList is the length up to which walking a list is faster than a set of its elements.
const shortList = 32

// members is the elements of the long list that was last searched. The next is most often the same
// call stack with a few more or fewer frames, and then costs only the difference.
type members struct {
	cells    []Value // The list's cells, last one first.
	position map[Value]int
	count    map[Value]int
}

// Contains reports whether a list has an element, and whether it is a list at all.
func (t *Table) Contains(list, element Value) (contains, isList bool) {
	for range shortList {
		cell, ok := t.Parts(list, Cons)
		if !ok {
			return false, t.Kind(list) == Nil
		}
		if cell[0] == element {
			return true, true
		}
		list = cell[1]
	}
	if t.members == nil {
		t.members = &members{position: map[Value]int{}, count: map[Value]int{}}
	}
	m := t.members
	var added []Value
	for ; m.position[list] == 0 && t.Kind(list) == Cons; list, _ = t.Select(list, Selector{Cons, 1}) {
		added = append(added, list)
	}
	shared := m.position[list]
	t.Walked += len(added) + len(m.cells) - shared
	for _, cell := range m.cells[shared:] {
		head, _ := t.Select(cell, Selector{Cons, 0})
		m.count[head]--
		delete(m.position, cell)
	}
	m.cells = m.cells[:shared]
	for i := len(added) - 1; i >= 0; i-- {
		head, _ := t.Select(added[i], Selector{Cons, 0})
		m.count[head]++
		m.cells = append(m.cells, added[i])
		m.position[added[i]] = len(m.cells)
	}
	return m.count[element] > 0, true
}
