package value

// shortList is the length up to which walking a list is faster than looking its elements up.
const shortList = 32

// members indexes the cells of the long lists that have been searched. Those are call stacks, which
// share their tails, and an element is in few of them: so a search goes from the cells that have
// the element, and asks of each whether the list ends in it.
type members struct {
	byHead map[Value][]Value
	links  map[Value]link
}

// link has a skew-binary jump, by which any tail of a list is found in logarithmic time.
type link struct {
	length     int
	tail, jump Value
}

// Contains reports whether a list has an element, and whether it is a list at all.
func (t *Table) Contains(list, element Value) (contains, isList bool) {
	for walked := 0; ; walked++ {
		cell, ok := t.Parts(list, Cons)
		if !ok {
			t.Walked += walked / shortList
			return false, t.Kind(list) == Nil
		}
		if cell[0] == element {
			return true, true
		}
		if walked == shortList {
			m := t.indexed(list)
			if candidates := m.byHead[element]; len(candidates)*shortList < m.links[list].length {
				t.Walked += len(candidates)
				return m.endsInAny(list, candidates), true
			}
		}
		list = cell[1]
	}
}

// indexed adds the cells of a list that are not in the index yet.
func (t *Table) indexed(list Value) *members {
	if t.members == nil {
		t.members = &members{byHead: map[Value][]Value{}, links: map[Value]link{}}
	}
	m := t.members
	var added []Value
	for m.links[list].length == 0 && t.Kind(list) == Cons {
		added = append(added, list)
		list, _ = t.Select(list, Selector{Cons, 1})
	}
	for i := len(added) - 1; i >= 0; i-- {
		cell, _ := t.Parts(added[i], Cons)
		tail := m.links[cell[1]]
		own := link{tail.length + 1, cell[1], cell[1]}
		if far := m.links[tail.jump]; tail.length > 0 && far.length > 0 && tail.length-far.length == far.length-m.links[far.jump].length {
			own.jump = far.jump
		}
		m.links[added[i]] = own
		m.byHead[cell[0]] = append(m.byHead[cell[0]], added[i])
	}
	return m
}

func (m *members) endsInAny(list Value, cells []Value) bool {
	for _, cell := range cells {
		tail, length := list, m.links[cell].length
		for at := m.links[tail]; at.length > length; at = m.links[tail] {
			if tail = at.tail; m.links[at.jump].length >= length {
				tail = at.jump
			}
		}
		if tail == cell {
			return true
		}
	}
	return false
}
