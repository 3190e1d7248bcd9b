package stock

import "slices"

// A recursive clause is ordered on guesses, since the tables that it reads are still empty. Each time that
// it has done twice as much work, it is ordered again from their sizes.
const firstReview = 4096

// restart is what the store panics with to have Mangle start again, because its clauses have changed.
type restart struct{}

func (t *translation) review(c *clause) {
	if c.spent++; c.lead == nil || c.spent < c.due {
		return
	}
	c.due *= 2
	o := t.order(c.rule, c.given, c.lead, true)
	if !slices.EqualFunc(o.premises, c.premises, func(a, b premise) bool { return a.atom == b.atom && a.way == b.way }) {
		t.write(c, o)
		panic(restart{})
	}
}

// settle notes that a round has ended. Mangle is about to add all that follows from the present rows, so
// if it starts again it needs only the later ones, and no clause that reads only complete tables.
func (t *translation) settle() {
	t.clauses = slices.DeleteFunc(t.clauses, func(c *clause) bool { return c.lead == nil })
	for _, target := range t.derived {
		target.settled = target.Len()
	}
}

// restarts runs work, and reports whether it was cut short to start again.
func restarts(work func()) (cut bool) {
	defer func() {
		reason := recover()
		if _, cut = reason.(restart); !cut && reason != nil {
			panic(reason)
		}
	}()
	work()
	return false
}
