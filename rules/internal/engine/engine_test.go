package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/ast"
	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/stock"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

type failer interface{ Fatal(...any) }

func load(t failer, source string) *Evaluation {
	unit, err := syntax.Parse(&syntax.File{Name: "test.mg", Text: source})
	if err != nil {
		t.Fatal(err)
	}
	words := func(in []any, emit func(...any)) {
		text, _ := in[0].(string)
		for i, word := range strings.Fields(text) {
			emit(i, word)
		}
	}
	p, err := program.New(nil, []*syntax.Unit{unit}, map[string]builtin.Primitive{"word": words})
	if err != nil {
		t.Fatal(err)
	}
	return New(p, facts.New())
}

func relationID(e *Evaluation, name string) int {
	id, _ := e.Program.Lookup(name)
	return id
}

func constantRows(t failer, e *Evaluation, name string) [][]ast.BaseTerm {
	rows, err := e.Rows(context.Background(), relationID(e, name))
	if err != nil {
		t.Fatal(err)
	}
	return constants(e.Values, rows)
}

// translatedRows is constantRows by Mangle's engine.
func translatedRows(t failer, e *Evaluation, name string) [][]ast.BaseTerm {
	translated := stock.New(e.Program, e.set)
	rows, err := translated.Rows(context.Background(), relationID(e, name))
	if err != nil {
		t.Fatal(err)
	}
	return constants(translated.Values, rows)
}

func constants(values *value.Table, rows [][]value.Value) (converted [][]ast.BaseTerm) {
	for _, row := range rows {
		var args []ast.BaseTerm
		for _, v := range row {
			args = append(args, values.Constant(v))
		}
		converted = append(converted, args)
	}
	return converted
}

func wantRows(t *testing.T, e *Evaluation, name string, want ...string) {
	t.Helper()
	compareRows(t, name, constantRows(t, e, name), want)
}

func wantOnBoth(t *testing.T, source, name string, want ...string) {
	t.Helper()
	e := load(t, source)
	wantRows(t, e, name, want...)
	compareRows(t, name+" on Mangle", translatedRows(t, e, name), want)
}

func compareRows(t *testing.T, name string, rows [][]ast.BaseTerm, want []string) {
	t.Helper()
	var got []string
	for _, row := range rows {
		got = append(got, strings.TrimSuffix(fmt.Sprint(row)[1:], "]"))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", name, diff)
	}
}

func TestBeyondMangle(t *testing.T) {
	const given = `n(1). n(2). n("two words"). n(/a ). e(1, 2). e(2, 3).
		Decl word(Text, Index, Word) descr [external(), mode("+", "-", "-")].
		Decl is_text(Value) descr [external(), mode("+")].`
	for rule, want := range map[string][]string{
		`r(Y) :- Y < 3, Y = fn:plus(X, 1), n(X).`:                               {"2"},
		`r(X) :- !e(_, X), e(X, _).`:                                            {"1"},
		`r(X) :- n(X), !:lt(X, 2).`:                                             {"2"},
		`r(X) :- is_text(X), n(X).`:                                             {`"two words"`},
		`r(X) :- n(X), !is_text(X), !e(X, _).`:                                  {"/a"},
		`r(W) :- word(X, 1, W), n(X).`:                                          {`"words"`},
		`r(X) :- n(X), !word(X, _, "words"), !e(X, _).`:                         {"/a"},
		`s({/a: X, /b: [Y]}) :- e(X, Y). r(Y) :- s({/b: [Y], /a: 2}).`:          {"3"},
		`s({/a: 1, /b: 2}). r(X) :- s({/a: X}).`:                                nil,
		`s(fn:pair(X, Y)) :- e(X, Y). r(Y) :- s(P), :match_pair(P, 1, Y).`:      {"2"},
		`r(L) :- n(X) |> do fn:group_by(), let L = fn:collect(X).`:              {`[1, 2, "two words", /a]`},
		`r(Y) :- e(X, _) |> do fn:group_by(), let Y = fn:pick_any(X).`:          {"1"},
		`r(Y) :- e(X, 2), Y = fn:string:concat("a", /b , fn:minus(X, 3), 1.5).`: {`"a/b-21.5"`},
	} {
		t.Run(rule, func(t *testing.T) { wantRows(t, load(t, given+rule), "r", want...) })
	}
}

func TestSharedPartsAreNeverWrittenOut(t *testing.T) {
	e := load(t, `analysed(0). tree(0, A) :- subject(A). tree(fn:plus(N, 1), fn:pair(T, T)) :- tree(N, T), N < 100.
		Decl last(T) descr [summary()]. last(T) :- tree(100, T).`)
	rows, err := e.Rows(t.Context(), relationID(e, "last"))
	if err != nil || len(rows) != 1 || e.Values.Decoder().Go(rows[0][0]) != facts.Name("/too_large") {
		t.Errorf("got %v, %v", rows, err)
	}
}

func TestOnlyWhatIsNeededIsDerived(t *testing.T) {
	e := load(t, `endless(0). endless(fn:plus(N, 1)) :- endless(N). small(1).`)
	wantRows(t, e, "small", "1")
	if e.Table(relationID(e, "endless")) != nil {
		t.Error("endless was computed")
	}
}

func TestLimitsNameTheRule(t *testing.T) {
	for rule, want := range map[string]string{
		`r(fn:plus(N, 1)) :- r(N).`:                                         "1000 derived facts",
		`r(fn:string:concat(S, S)) :- r(S).`:                                "MB",
		`r(fn:string:replace(S, "", S, -1)) :- r(S).`:                       "a string grew",
		`r(fn:list:get([[P, P]], 0)) :- r(P).`:                              "was stopped",
		`r(0) :- d(A), d(B), d(C), d(D), d(E), fn:plus(A, B, C, D, E) < 0.`: "30000 join steps",
	} {
		t.Run(rule, func(t *testing.T) {
			e := load(t, "r(1). r(\"ab\"). d(X) :- :list:member(X, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]).\n"+rule)
			e.Limits.Facts = 1000
			err := e.Compute(t.Context(), relationID(e, "r"))
			if err == nil || !strings.HasPrefix(err.Error(), "test.mg:2:1: the rule for r ") || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want the limit on %s", err, want)
			}
			if len(constantRows(t, e, "d")) != 10 {
				t.Error("the evaluation did not survive")
			}
		})
	}
}

func TestCancellationLeavesTheEvaluationUsable(t *testing.T) {
	e := load(t, `analysed("f"). Decl out(A) descr [summary()]. out(A) :- subject(A).`)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, relation := range []string{"analysed", "out"} {
		if err := e.Compute(ctx, relationID(e, relation)); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", relation, err)
		}
		wantRows(t, e, relation, `"f"`)
	}
}

// steps returns the work of deriving out, which must have about as many rows as n, or half as many.
func steps(t *testing.T, source string) (total int) {
	e := load(t, source)
	out, n := len(constantRows(t, e, "out")), len(constantRows(t, e, "n"))
	if out != n/2+1 && (out < n-2 || out > n+1) {
		t.Errorf("out has %d rows, and n %d", out, n)
	}
	for _, cost := range e.Costs {
		total += cost.Steps
	}
	return total
}

func TestWorkIsLinear(t *testing.T) {
	const numbers = `n(0). n(M) :- n(N), N < %d, M = fn:plus(N, 1). next(N, fn:plus(N, 1)) :- n(N).
		Decl out(A, N) descr [summary()].`
	for name, rules := range map[string]string{
		"a chain":             `r(0). r(Y) :- next(X, Y), r(X). out(0, N) :- r(N).`,
		"a bad written order": `out(A, C) :- n(A), n(B), n(C), next(A, B), next(B, C).`,
		"many actors":         `analysed(N) :- n(N). at(Y) :- next(X, Y), subject(X). out(X, Z) :- n(Z), next(X, Z), at(X).`,
		"a pattern from its parts": `cell([N]) :- n(N). r(0, []). r(M, Rest) :- cell(C), :match_cons(C, N, Rest), r(N, Rest), next(N, M).
			out(0, N) :- r(N, _).`,
		"a join on one part": `box([{/n: N, /to: M}, N]) :- next(N, M). r(0). out(0, N) :- r(N).
			r(M) :- box(B), :match_cons(B, S, _), :match_field(S, /n , N), :match_field(S, /to , M), r(N).`,
		"a search of each tail": `r(0, []). r(M, fn:list:cons(M, L)) :- r(N, L), next(N, M), fn:list:contains(L, M) = /false .
			out(0, N) :- r(N, _).`,
		"a join through a function": `few(N) :- n(N), 0 = fn:mod(N, 2). out(A, B) :- few(B), n(A), B = fn:mult(A, 2).`,
		"a bad guess": `analysed(0). wide(A, N) :- subject(A), n(N). narrow(N, N, N, N, N) :- wide(_, N).
			out(A, M) :- wide(A, N), wide(A, M), narrow(M, _, _, _, N).`,
	} {
		t.Run(name, func(t *testing.T) {
			small, large := steps(t, fmt.Sprintf(numbers, 500)+rules), steps(t, fmt.Sprintf(numbers, 5000)+rules)
			if large > 12*small {
				t.Errorf("ten times the input took %d steps after %d", large, small)
			}
		})
	}
}

func TestActorsAreKeptApart(t *testing.T) {
	e := load(t, `analysed("f"). analysed("g"). start("f", 1). start("g", 3). next(1, 2). next(3, 4).
		at(N, []) :- subject(A), start(A, N).
		at(M, fn:list:cons(fn:string:concat("s", N), Path)) :- at(N, Path), next(N, M).
		Decl end(Actor, N, Path) descr [summary()].
		end(A, N, Path) :- subject(A), at(N, Path), !next(N, _).
		end("none", 0, []).
		ends(Count) :- end(_, _, _) |> do fn:group_by(), let Count = fn:count().
		Decl again(Actor, Count) descr [summary()].
		again(A, Count) :- subject(A), ends(Count).`)
	wantRows(t, e, "again", `"f" 3`, `"g" 3`)
	wantRows(t, e, "end", `"f" 2 ["s1"]`, `"g" 4 ["s3"]`, `"none" 0 []`)
	wantRows(t, e, "at", `"f" 1 []`, `"f" 2 ["s1"]`, `"g" 3 []`, `"g" 4 ["s3"]`)
	wantRows(t, e, "incomplete")
}

const budgeted = `analysed(A) :- size(A, _). size("small", 5). size("huge", 5000).
	n(0) :- subject(_).
	n(fn:plus(N, 1)) :- n(N), subject(A), size(A, Max), N < Max.
	Decl out(Actor, N) descr [summary()].
	out(A, N) :- subject(A), n(N), :list:member(N, [5, 5000]).
	Decl cheap(Actor) descr [summary()].
	cheap(A) :- subject(A).
	warned(A) :- incomplete(A).
	`

func TestAnIncompleteActorKeepsWhatItHas(t *testing.T) {
	e := load(t, budgeted)
	e.Limits.ActorFacts = 1000
	wantRows(t, e, "incomplete", `"huge"`)
	wantRows(t, e, "out", `"huge" 5`, `"small" 5`)
}

func TestALaterPassReportsItsShortfall(t *testing.T) {
	e := load(t, budgeted)
	e.Limits.ActorFacts = 1000
	if err := e.Compute(t.Context(), relationID(e, "cheap"), relationID(e, "warned")); err != nil {
		t.Fatal(err)
	}
	wantRows(t, e, "warned")
	constantRows(t, e, "out")
	wantRows(t, e, "warned", `"huge"`)
}

func TestAllowanceRaisesTheBudgetUpToTheMost(t *testing.T) {
	for most, incomplete := range map[int][]string{10_000: nil, 2000: {`"huge"`}} {
		e := load(t, budgeted+`Decl code(A) descr [allowance(5000)]. code(A) :- subject(A). n(0) :- code(_).`)
		e.Limits.ActorFacts, e.Limits.MaxActorFacts = 1000, most
		wantRows(t, e, "incomplete", incomplete...)
	}
}

// Each run asks for the item after the last that is refined, and a run with the item in costly is endless.
const refining = `analysed(A) :- last(A, _). last("plain", 0). last("once", 1). last("greedy", 100).
	has(0) :- subject(_).
	has(N) :- refined({/item: N}).
	want_refinement({/item: fn:plus(N, 1)}) :- has(N), subject(A), last(A, Last), N < Last.
	n(0) :- has(N), costly(N).
	n(fn:plus(N, 1)) :- n(N).
	Decl out(Actor, N) descr [summary()].
	out(A, N) :- subject(A), has(N), !n(0).
	`

func TestAnActorIsRefinedForAtMostFourRuns(t *testing.T) {
	wantOnBoth(t, refining+`costly(4).`, "out",
		`"greedy" 0`, `"greedy" 1`, `"greedy" 2`, `"greedy" 3`, `"once" 0`, `"once" 1`, `"plain" 0`)
}

func TestRefinementFallsBackToTheLastRunThatFitted(t *testing.T) {
	for costly, want := range map[string][]string{
		"costly(1).": {`"greedy" 0`, `"once" 0`, `"plain" 0`},
		"costly(3).": {`"greedy" 0`, `"greedy" 1`, `"greedy" 2`, `"once" 0`, `"once" 1`, `"plain" 0`},
	} {
		e := load(t, refining+costly)
		e.Limits.ActorFacts = 1000
		wantRows(t, e, "out", want...)
		wantRows(t, e, "incomplete")
	}
}

func TestWhatReadsNothingRefinedIsRunOnce(t *testing.T) {
	e := load(t, refining+`costly(4). Decl cheap(A) descr [summary()]. cheap(A) :- subject(A), A = "greedy".`)
	wantRows(t, e, "cheap", `"greedy"`)
	if cost, ran := e.Costs[e.Program.Relations[program.WantRefinement].Rules[0]]; ran {
		t.Errorf("want_refinement cost %v", cost)
	}
}

func TestNumbered(t *testing.T) {
	const given = `analysed("f"). analysed("g"). Decl n(Group, Item, Note, Number) descr [numbered()].`
	for name, test := range map[string]struct {
		rules string
		want  []string
	}{
		"each group counts from 0, and so can bound a recursion": {
			`n(G, "a", 0, 0) :- :list:member(G, [1, 2]). n(G, fn:string:concat(S, "a"), 0, 0) :- n(G, S, _, N), N < G.
			r(G, S, N) :- n(G, S, _, N).`,
			[]string{`1 "a" 0`, `1 "aa" 1`, `2 "a" 0`, `2 "aa" 1`, `2 "aaa" 2`},
		},
		"a later row with the same two columns is dropped": {
			`n(1, "a", 0, 0). n(G, S, fn:plus(Note, 1), 0) :- n(G, S, Note, _). r(Note, N) :- n(_, _, Note, N).`,
			[]string{"0 0"},
		},
		"rows that come together get different numbers": {
			`n(1, S, Note, 0) :- :list:member(S, ["c", "a", "b"]), :list:member(Note, [1, 2]). r(N) :- n(_, _, _, N).`,
			[]string{"0", "1", "2"},
		},
		"each actor counts anew": {
			`n(1, A, 0, 0) :- subject(A). r(N) :- n(_, _, _, N).`,
			[]string{`"f" 0`, `"g" 0`},
		},
	} {
		t.Run(name, func(t *testing.T) { wantOnBoth(t, given+test.rules, "r", test.want...) })
	}
}

func TestLate(t *testing.T) {
	const given = `Decl r(X, Y) descr [late()]. next(1, 2). next(2, 3). next(5, 6). at(1). at(Y) :- at(X), next(X, Y).`
	for name, test := range map[string]struct {
		rules string
		want  []string
	}{
		"a negation waits for the other rules, which then go on": {
			`r(X, Y) :- at(X), Y = fn:plus(X, 1), !at(Y). at(5) :- r(3, _).`,
			[]string{"3 4", "6 7"},
		},
		"a row stays when its negation no longer holds": {
			`r(X, Y) :- at(X), Y = fn:plus(X, 1), !at(Y), X < 5. at(Y) :- r(_, Y).`,
			[]string{"3 4", "4 5"},
		},
		"an aggregate runs again for the new rows of its first premise": {
			`r(0, All) :- at(_), at(X) |> do fn:group_by(), let All = fn:collect_distinct(X). at(5) :- r(_, _).`,
			[]string{"0 [1, 2, 3]", "0 [1, 2, 3, 5, 6]"},
		},
		"new rows of another premise start nothing": {
			`once(0) :- at(1). r(Z, N) :- once(Z), at(X) |> do fn:group_by(Z), let N = fn:count(). at(5) :- r(_, _).`,
			[]string{"0 3"},
		},
		"the first premise may be complete": {
			`r(X, Y) :- next(X, Y), !at(X). at(X) :- r(X, _).`,
			[]string{"5 6"},
		},
		"the other rules run between two late ones": {
			`r(X, 0) :- next(X, _), !at(X). r(Y, 1) :- next(_, Y), !at(Y). at(X) :- r(X, 0).`,
			[]string{"5 0"},
		},
		"each actor starts from the first row": {
			`analysed(3). analysed(6). at(5) :- subject(6). at(X) :- r(X, _). r(X, Y) :- at(X), subject(X), Y = fn:plus(X, 1), !at(Y).`,
			[]string{"3 3 4", "6 6 7"},
		},
	} {
		t.Run(name, func(t *testing.T) { wantOnBoth(t, given+test.rules, "r", test.want...) })
	}
}

const inlined = `e(1, 2). e(2, 3). e(2, 4). e(3, 5). e(4, 5).
	Decl two(From, To) descr [inline()]. two(From, To) :- e(From, X), e(X, To).
	Decl boxed(Box, Item) descr [inline()]. boxed(Box, Item) :- Box = {/item: Item}.
	Decl far(From, Box) descr [inline()]. far(From, Box) :- two(From, X), boxed(Box, X).
	`

func TestInline(t *testing.T) {
	for rule, want := range map[string][]string{
		`r(X) :- two(1, X).`:                                          {"3", "4"},
		`r(X) :- two(X, _), two(_, 3).`:                               {"1", "2"},
		`r(B) :- far(2, B).`:                                          {"{/item : 5}"},
		`s({/item: 7}). r(X) :- s(B), boxed(B, X).`:                   {"7"},
		`r(N) :- two(2, To) |> do fn:group_by(), let N = fn:count().`: {"1"},
	} {
		t.Run(rule, func(t *testing.T) { wantOnBoth(t, inlined+rule, "r", want...) })
	}
}

func TestPrimitivesOnShapes(t *testing.T) {
	const given = `Decl tag_of(Value, Tag) descr [external(), mode("+", "-")].
		Decl first_number(List, Number, Rest) descr [external(), mode("+", "-", "-")].
		Decl longer_list(First, Second, Longer) descr [external(), mode("+", "+", "-")].`
	for premise, want := range map[string][]string{
		`tag_of({/a: 1}, X)`:        {"/a"},
		`tag_of({/a: 1, /b: 2}, X)`: {"/compound"},
		`tag_of([1], X)`:            {"/compound"},
		`tag_of(/a , X)`:            {"/a"},
		`tag_of("a", X)`:            {"/string"},
		`tag_of(1, X)`:              {"/number"},

		`first_number([/a , [1], 2, 3], N, Rest), X = [N, Rest]`: {"[2, [3]]"},
		`first_number([/a , "1"], X, _)`:                         nil,
		`first_number(1, X, _)`:                                  nil,

		`longer_list([1], [2, 3], X)`: {"[2, 3]"},
		`longer_list([1, 2], [3], X)`: {"[1, 2]"},
		`longer_list([1], [2], X)`:    {"[1]"},
		`longer_list([], [2], X)`:     {"[2]"},
	} {
		t.Run(premise, func(t *testing.T) { wantOnBoth(t, given+"r(X) :- "+premise+".", "r", want...) })
	}
}

func TestCollectDistinctSortsAndDropsRepeats(t *testing.T) {
	for collected, want := range map[string]string{"Y": `[1, "a", [2]]`, "[Y]": `[[1], ["a"], [[2]]]`} {
		wantOnBoth(t, `e(1, [2]). e(2, "a"). e(3, 1). e(4, [2]). e(5, "a").
			r(L) :- e(X, Y) |> do fn:group_by(), let L = fn:collect_distinct(`+collected+`).`, "r", want)
	}
}

type tree struct {
	Inference
	premises []*tree
}

func newTreeProver() *Prover[*tree] {
	return NewProver(func(inference Inference, premises []*tree) *tree { return &tree{inference, premises} })
}

func (t *tree) String() string {
	text := fmt.Sprint(t.Relation, t.Args)
	if t.Negated {
		text = "!" + text
	}
	if len(t.premises) > 0 {
		text += fmt.Sprint("<", t.premises)
	}
	return text
}

func TestProofs(t *testing.T) {
	e := load(t, `analysed("f"). analysed("g"). start("f", 1). start("g", 2). next(1, 2). next(2, 1). next(2, 3). next(1, 3).
		at(N) :- subject(A), start(A, N).
		at(M) :- next(N, M), at(N).
		Decl end(Actor, Place) descr [summary()].
		end(A, {/at: N}) :- subject(A), at(N), !next(N, _).
		exits(N, Count) :- next(N, _) |> do fn:group_by(N), let Count = fn:count().`)
	prover := newTreeProver()
	for _, test := range []struct {
		relation string
		pattern  []any
		want     string
	}{
		{"end", []any{"g", nil}, "end[g map[/at:3]]<[subject[g] at[3]<[next[2 3] at[2]<[subject[g] start[g 2]]] !next[3 <nil>]]"},
		{"end", []any{"f", nil}, "end[f map[/at:3]]<[subject[f] at[3]<[next[1 3] at[1]<[subject[f] start[f 1]]] !next[3 <nil>]]"},
		{"at", []any{"f", 2}, "at[2]<[next[1 2] at[1]<[subject[f] start[f 1]]]"},
		{"exits", []any{2, nil}, "exits[2 2]<[next[2 3] next[2 1]]"},
	} {
		proofs, err := prover.Prove(t.Context(), e, relationID(e, test.relation), test.pattern, 1)
		if err != nil || !slices.Equal([]string{fmt.Sprint(proofs)}, []string{"[" + test.want + "]"}) {
			t.Errorf("got %v, %v\nwant %s", proofs, err, test.want)
		}
	}
}

func proveOne(t *testing.T, source, relation string, pattern ...any) *tree {
	t.Helper()
	e := load(t, source)
	e.Limits.ActorFacts = 1000
	proofs, err := newTreeProver().Prove(t.Context(), e, relationID(e, relation), pattern, 1)
	if err != nil || len(proofs) != 1 {
		t.Fatalf("got %v, %v", proofs, err)
	}
	return proofs[0]
}

func TestAProofFollowsANumberedRowToItsRule(t *testing.T) {
	proof := proveOne(t, `Decl n(Group, Item, Number) descr [numbered()]. next("a", "b"). next("b", "c"). next("c", "b").
		n(1, "a", 0). n(1, Y, 0) :- n(1, X, _), next(X, Y).`, "n", 1, "c", nil)
	if want := "n[1 c 2]<[n[1 b 1]<[n[1 a 0] next[a b]] next[b c]]"; proof.String() != want {
		t.Errorf("got %v\nwant %s", proof, want)
	}
}

func TestAProofTakesALateRowAsGiven(t *testing.T) {
	proof := proveOne(t, `Decl gap(X) descr [late()]. at(1). gap(Y) :- at(X), Y = fn:plus(X, 1), !at(Y), Y < 4. at(X) :- gap(X).`, "at", 3)
	if proof.String() != "at[3]<[gap[3]]" || proof.premises[0].Rule != nil {
		t.Errorf("got %v", proof)
	}
}

func TestAProofIsOfTheRunThatCounted(t *testing.T) {
	proof := proveOne(t, refining+`costly(3).`, "out", "greedy", 2)
	if want := "out[greedy 2]<[subject[greedy] has[2]<[refined[map[/item:2]]] !n[0]]"; proof.String() != want {
		t.Errorf("got %v\nwant %s", proof, want)
	}
}

func TestAProofBindsOnlyTheVariablesThatAreWritten(t *testing.T) {
	proof := proveOne(t, inlined+`r(X) :- two(X, _).`, "r", 1)
	if diff := cmp.Diff(map[string]any{"X": 1}, proof.Bindings); diff != "" || len(proof.premises) != 2 {
		t.Errorf("%v (-want +got):\n%s", proof, diff)
	}
}

func TestAnActorThatPassesItsBudgetGetsOneFrugalRun(t *testing.T) {
	e := load(t, `analysed("saved"). analysed("lost"). analysed("cheap").
		n(0) :- subject("saved"), !refined(/frugal).
		n(0) :- subject("lost").
		n(fn:plus(N, 1)) :- n(N).
		Decl out(Actor) descr [summary()].
		out(A) :- subject(A), refined(/frugal), !n(0).`)
	e.Limits.ActorFacts = 1000
	wantRows(t, e, "out", `"saved"`)
	wantRows(t, e, "incomplete", `"lost"`)
}
