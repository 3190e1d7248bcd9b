package stock

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/analysis"
	"codeberg.org/TauCeti/mangle-go/ast"
	"codeberg.org/TauCeti/mangle-go/parse"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

// load gives the source the external predicate word(Text, Index, Word), which also calls onWord.
func load(t *testing.T, source string, onWord func()) *Evaluation {
	t.Helper()
	source += "\n" + `Decl word(Text, Index, Word) descr [external(), mode("+", "-", "-")].`
	unit, err := syntax.Parse(&syntax.File{Name: "test.mg", Text: source})
	if err != nil {
		t.Fatal(err)
	}
	words := func(in []any, emit func(...any)) {
		onWord()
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

// written returns a relation's rows, or the error.
func written(t *testing.T, e *Evaluation, name string) string {
	id, _ := e.Program.Lookup(name)
	rows, err := e.Rows(t.Context(), id)
	if err != nil {
		return err.Error()
	}
	var lines []string
	for _, row := range rows {
		var args []string
		for _, v := range row {
			args = append(args, e.Values.Constant(v).String())
		}
		lines = append(lines, strings.Join(args, " "))
	}
	return strings.Join(lines, "; ")
}

// checkAccepted gives Mangle's analysis the clauses for r, which has been computed.
func checkAccepted(t *testing.T, e *Evaluation) {
	id, _ := e.Program.Lookup("r")
	r := e.newRun(t.Context(), e.Values, e.limits.facts)
	r.tables[id] = e.tables[id]
	translated := r.newTranslation()
	for _, rule := range e.Program.Relations[id].Rules {
		if rule.Group == nil {
			translated.add(rule, translated.relation(id))
		}
	}
	var unit parse.SourceUnit
	given := map[ast.PredicateSym]ast.Decl{}
	for _, c := range translated.clauses {
		unit.Clauses = append(unit.Clauses, c.Clause)
		for _, premise := range c.Premises {
			if negation, ok := premise.(ast.NegAtom); ok {
				premise = negation.Atom
			}
			if symbol := premise.(ast.Atom).Predicate; translated.derived[symbol] == nil {
				given[symbol] = ast.NewSyntheticDeclFromSym(symbol)
			}
		}
	}
	if _, err := analysis.AnalyzeOneUnit(unit, given); err != nil {
		t.Errorf("%v\n%v", err, unit.Clauses)
	}
}

func TestWhatMangleAloneRefuses(t *testing.T) {
	const given = `n(1). n(2). n("two words"). n(/a ). e(1, 2). e(2, 3). `
	for rule, want := range map[string]string{
		`r(Y) :- Y < 3, Y = fn:plus(X, 1), n(X).`:                                         "2",
		`r(X) :- !e(_, X), e(X, _).`:                                                      "1",
		`r(X) :- n(X), !:lt(X, 2).`:                                                       "2",
		`r(W) :- word(X, 1, W), n(X).`:                                                    `"words"`,
		`r(X) :- n(X), !word(X, _, "words"), !e(X, _).`:                                   "/a",
		`r(1). r(Y) :- !e(Y, 1), e(X, Y), r(X), r(_).`:                                    "1; 2; 3",
		`s(1, 1). s(2, 3). r(X) :- s(X, X).`:                                              "1",
		`s({/a: X, /b: [Y]}) :- e(X, Y). r(Y) :- s({/b: [Y], /a: 2}).`:                    "3",
		`s({/a: 1, /b: 2}). r(X) :- s({/a: X}).`:                                          "",
		`s(fn:pair(X, Y)) :- e(X, Y). r(Y) :- s(P), :match_pair(P, 1, Y).`:                "2",
		`r(L) :- n(X) |> do fn:group_by(), let L = fn:collect(X).`:                        `[1, 2, "two words", /a]`,
		`r(Y) :- e(X, _) |> do fn:group_by(), let Y = fn:pick_any(X).`:                    "1",
		`r(Y) :- n(X) |> do fn:group_by(X), let S = fn:sum(X), let Y = fn:minus(S, 1).`:   "0; 1",
		`r(Y) :- r(X), e(X, Y). r(N) :- e(_, _) |> do fn:group_by(), let N = fn:count().`: "2; 3",
	} {
		t.Run(rule, func(t *testing.T) {
			e := load(t, given+rule, func() {})
			if got := written(t, e, "r"); got != want {
				t.Fatalf("got %s, want %s", got, want)
			}
			checkAccepted(t, e)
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
		again(A, Count) :- subject(A), ends(Count).
		endless(0). endless(fn:plus(N, 1)) :- endless(N).`, func() {})
	for name, want := range map[string]string{
		"again": `"f" 3; "g" 3`,
		"end":   `"f" 2 ["s1"]; "g" 4 ["s3"]; "none" 0 []`,
		"at":    `"f" 1 []; "f" 2 ["s1"]; "g" 3 []; "g" 4 ["s3"]`,
	} {
		if got := written(t, e, name); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

// The guessed order joins wide with itself, which would pass the limit on matches.
func TestABadGuessIsMendedWithoutLosingFacts(t *testing.T) {
	e := load(t, `n(0). n(fn:plus(N, 1)) :- n(N), N < 999.
		wide(0, N) :- n(N). narrow(N, N, N, N, N) :- wide(0, N).
		wide(fn:plus(A, 1), M) :- wide(A, N), wide(A, M), narrow(M, _, _, _, N), A < 3.
		total(Count) :- wide(_, _) |> do fn:group_by(), let Count = fn:count().`, func() {})
	e.limits.matches = 20_000
	if got := written(t, e, "total"); got != "4000" {
		t.Errorf("got %s", got)
	}
}

func TestLimitsNameTheRule(t *testing.T) {
	for rule, want := range map[string]string{
		`r(fn:plus(N, 1)) :- r(N).`:                                      "1000 derived facts",
		`r(fn:string:concat(S, S)) :- r(S).`:                             "MB",
		`r(fn:pair(P, P)) :- r(P).`:                                      "30000 join steps",
		`r([A, B, C, D]) :- d(A), d(B), d(C), d(D).`:                     "2000 facts or partial matches",
		`r(fn:plus(N, 1)) :- r(N), d(A), d(B), d(C), fn:plus(A, B) > C.`: "30000 join steps",
	} {
		t.Run(rule, func(t *testing.T) {
			e := load(t, "r(1). r(\"ab\"). d(X) :- :list:member(X, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]).\n"+rule, func() {})
			e.limits = limits{facts: 1000, matches: 2000}
			if got := written(t, e, "r"); !strings.HasPrefix(got, "test.mg:2:1: Mangle's engine was stopped at the rule for r ") || !strings.Contains(got, want) {
				t.Errorf("got %.300s, want the limit on %s", got, want)
			}
			if got := written(t, e, "d"); !strings.HasSuffix(got, "8; 9") {
				t.Errorf("the evaluation did not survive: %s", got)
			}
		})
	}
}

func TestPassingACapStops(t *testing.T) {
	const source = `analysed("f"). Decl n(Group, N) descr [at_most(3)]. n(1, 1) :- subject(_). n(1, fn:plus(N, 1)) :- n(1, N), N < %d.`
	for last, want := range map[int]string{3: `"f" 1 1; "f" 1 2; "f" 1 3`, 4: "in f, n has more than 3 rows for one value"} {
		if got := written(t, load(t, fmt.Sprintf(source, last), func() {}), "n"); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestCancellationStopsAFixpoint(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	e := load(t, `r(0). r(fn:plus(N, 1)) :- r(N), word("a", _, _).`, cancel)
	id, _ := e.Program.Lookup("r")
	if err := e.Compute(ctx, id); !errors.Is(err, context.Canceled) || e.Table(id) != nil {
		t.Errorf("got %v", err)
	}
}
