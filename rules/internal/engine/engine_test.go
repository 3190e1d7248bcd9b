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
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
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

func constantRows(t failer, e *Evaluation, name string) (rows [][]ast.BaseTerm) {
	values, err := e.Rows(context.Background(), relationID(e, name))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range values {
		var args []ast.BaseTerm
		for _, v := range row {
			args = append(args, e.Values.Constant(v))
		}
		rows = append(rows, args)
	}
	return rows
}

func wantRows(t *testing.T, e *Evaluation, name string, want ...string) {
	t.Helper()
	var got []string
	for _, row := range constantRows(t, e, name) {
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

const budgeted = `analysed(A) :- size(A, _, _).
	size("small", /full , 5). size("medium", /full , 5000). size("medium", /recent , 5).
	size("huge", /full , 5000). size("huge", /recent , 5000). size("huge", /none , 5000).
	n(0) :- subject(_).
	n(fn:plus(N, 1)) :- n(N), subject(A), sensitivity(L), size(A, L, Max), N < Max.
	Decl out(Actor, Level) descr [summary()].
	out(A, L) :- subject(A), sensitivity(L), n(5).
	Decl cheap(Actor) descr [summary()].
	cheap(A) :- subject(A).
	warned(A) :- incomplete(A).
	`

func TestBudgetsLowerThePrecision(t *testing.T) {
	e := load(t, budgeted)
	e.Limits.ActorFacts = 1000
	wantRows(t, e, "reduced_precision", `"huge" /none`, `"medium" /recent`)
	wantRows(t, e, "incomplete", `"huge"`)
	wantRows(t, e, "out", `"huge" /none`, `"medium" /recent`, `"small" /full`)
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

func TestAllowanceRaisesTheBudget(t *testing.T) {
	e := load(t, budgeted+`Decl code(A) descr [allowance(5000)]. code(A) :- subject(A), A = "huge". n(0) :- code(_).`)
	e.Limits.ActorFacts = 1000
	wantRows(t, e, "reduced_precision", `"medium" /recent`)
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

func TestAtMostCapsEachGroup(t *testing.T) {
	e := load(t, `analysed("a"). analysed("b").
		Decl n(Group, N) descr [at_most(3)].
		n(Group, 0) :- subject(_), :list:member(Group, [1, 2]).
		n(Group, fn:plus(N, 1)) :- n(Group, N).
		Decl most(Actor, Group, N) descr [summary()].
		most(A, Group, Max) :- subject(A), n(Group, N) |> do fn:group_by(A, Group), let Max = fn:max(N).`)
	wantRows(t, e, "most", `"a" 1 2`, `"a" 2 2`, `"b" 1 2`, `"b" 2 2`)
}
