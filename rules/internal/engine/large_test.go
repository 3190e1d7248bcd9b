package engine

import "testing"

// Batches, dense indexes and watches for repeats begin at sizes that no other test reaches.
func TestLargeTables(t *testing.T) {
	const given = `
		Decl first_number(List, Number, Rest) descr [external(), mode("+", "-", "-")].
		n(0). n(Y) :- n(X), X < 2999, Y = fn:plus(X, 1).
		next(X, Y) :- n(X), Y = fn:plus(X, 1).
		low(X) :- n(X), X < 1000 .
		size(N) :- r(X) |> do fn:group_by(), let N = fn:count().
	`
	for name, c := range map[string]struct{ rules, size string }{
		"dense look-up":       {`r(Z) :- next(X, Y), next(Y, Z).`, "2999"},
		"dense test":          {`r(X) :- n(X), !low(X).`, "2000"},
		"narrowed test":       {`r(X) :- n(X), next(X, 7).`, "1"},
		"narrowed negation":   {`r(X) :- n(X), !next(X, 7).`, "2999"},
		"duplicates in batch": {`r(X) :- n(X). r(Y) :- next(_, Y). r(fn:plus(X, Y)) :- n(X), :list:member(Y, [0, 9, 9, 10]).`, "3010"},
		"first number": {`
			stack([/role, X, /end]) :- n(X).
			r(0). r(Y) :- r(X), stack(Stack), first_number(Stack, X, _), next(X, Y).`, "3001"},
		"repeats": {`
			part(/a, X) :- low(X).
			part(/b, X) :- part(/a, _), part(/a, X).
			part(/c, Y) :- part(Group, _), part(Group, X), next(X, Y), Y < 1200 .
			r(fn:pair(Group, X)) :- part(Group, X).`, "3199"},
	} {
		t.Run(name, func(t *testing.T) { wantRows(t, load(t, given+c.rules), "size", c.size) })
	}
}

func TestRepeatedRowsAreJoinedOnce(t *testing.T) {
	e := load(t, `
		n(0). n(Y) :- n(X), X < 999, Y = fn:plus(X, 1).
		part(/a, X) :- n(X).
		part(Group, X) :- part(Group, _), part(Group, X).
		size(N) :- part(_, X) |> do fn:group_by(), let N = fn:count().`)
	wantRows(t, e, "size", "1000")
	for rule, cost := range e.Costs {
		if cost.Steps > 50_000 {
			t.Errorf("%s took %d steps for 1,000 rows", rule.Clause.Text(), cost.Steps)
		}
	}
}
