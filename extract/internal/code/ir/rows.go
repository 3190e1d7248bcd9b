package ir

// Row is a fact that a unit is yet to write. Points has its numbers in order, and Text its first text.
type Row struct {
	Relation string
	Points   [4]Point
	Text     string
}

// Rows yields the facts so far, until the unit is added to a Program.
func (u *Unit) Rows(yield func(Row) bool) {
	for _, rows := range append(u.earlier, u.rows) {
		for _, r := range rows {
			if !yield(Row{r.relation.name, r.numbers, r.texts[0]}) {
				return
			}
		}
	}
}
