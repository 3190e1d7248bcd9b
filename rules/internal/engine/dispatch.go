package engine

// reader is a recursive atom, to be told of its table's new rows.
type reader struct {
	rule *activation
	atom int
	gate gate
}

// dispatch tells a table's readers of its new rows.
func (r *run) dispatch(t *table) {
	start, end := t.told, t.Len()
	if t.told = end; start == end {
		return
	}
	if start == 0 {
		for i := range t.readers {
			t.readers[i].wake()
		}
	}
	for _, reader := range t.awake {
		if rows := r.admit(reader.rule, reader.atom, &reader.gate, start, end); len(rows) > 0 {
			r.advance(reader.rule, reader.atom, start, rows)
		}
	}
}

// wake has a rule told of new rows from now on, if the reader's table was the last of its tables to
// be empty. Most rules are about something that an actor does not use, and so cost it nothing.
func (w *reader) wake() {
	a := w.rule
	for _, i := range a.leads {
		s := &a.sources[i]
		if s.recursive && s.told == 0 || s.Len() == 0 || i < w.atom && s.table == a.sources[w.atom].table {
			return // In the last case, an earlier reader of the same table has done it.
		}
	}
	a.seeAll()
	for _, i := range a.leads {
		if s := &a.sources[i]; s.recursive {
			s.awake = append(s.awake, &s.readers[s.reader])
		}
	}
}

// advance joins an atom's new rows with the rows that the rule's other atoms have been told of, so
// that each combination of rows is looked at exactly once: when the last of them arrives.
func (r *run) advance(a *activation, lead, start int, rows []int32) {
	for _, i := range a.leads {
		if s := &a.sources[i]; i > lead && s.table == a.sources[lead].table {
			s.seen = start // This batch is that atom's to lead with.
		} else if s.recursive {
			s.seen = s.told
		}
	}
	before := a.head.Len()
	r.join(a, lead, rows)
	if a.head.Len() > before {
		r.queue.add(a.head)
	}
}
