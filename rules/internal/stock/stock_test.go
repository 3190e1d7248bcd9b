package stock

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/analysis"
	"codeberg.org/TauCeti/mangle-go/ast"
	"codeberg.org/TauCeti/mangle-go/parse"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
	"github.com/svcgraph/svcgraph/rules/internal/text"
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
		sentence, _ := in[0].(string)
		for i, word := range strings.Fields(sentence) {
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

// checkAccepted gives Mangle's analysis every clause that the program's rules can become. Unlike an
// evaluation, it leaves out none for reading an empty table.
func checkAccepted(t *testing.T, p *program.Program) {
	e := New(p, facts.New())
	r := e.newRun(t.Context(), e.Values, e.limits.facts)
	for id, relation := range p.Relations {
		r.tables[id] = store.New(relation.Arity)
	}
	for _, relation := range p.Relations {
		for _, rule := range relation.Rules {
			if err := accepted(r.newTranslation(), rule); err != nil {
				t.Errorf("%s: %.300v", rule.Clause.At, err)
			}
		}
	}
}

func accepted(t *translation, rule *program.Rule) error {
	head, given := t.head(rule), t.given(rule)
	if rule.Group != nil {
		head = t.target("solutions", -1, store.New(len(rule.Head)))
	}
	unit := parse.SourceUnit{Clauses: []ast.Clause{t.write(t.newClause(rule, given, nil, head), t.bestOrder(rule, given)).Clause}}
	for i := range rule.Atoms {
		if lead := &rule.Atoms[i]; !lead.Negated {
			unit.Clauses = append(unit.Clauses, t.write(t.newClause(rule, given, lead, head), t.order(rule, given, lead, false)).Clause)
		}
	}
	for _, n := range t.numberings {
		unit.Clauses = append(unit.Clauses, n.Clause)
	}
	stored := map[ast.PredicateSym]ast.Decl{}
	for _, c := range unit.Clauses {
		for _, premise := range c.Premises {
			if negation, ok := premise.(ast.NegAtom); ok {
				premise = negation.Atom
			}
			symbol := premise.(ast.Atom).Predicate
			stored[symbol] = ast.NewSyntheticDeclFromSym(symbol)
		}
	}
	for _, c := range unit.Clauses {
		delete(stored, c.Head.Predicate)
	}
	_, err := analysis.AnalyzeOneUnit(unit, stored)
	return err
}

// units parses the rule files of a folder, at any depth.
func units(t *testing.T, folder fs.FS) (parsed []*syntax.Unit) {
	err := fs.WalkDir(folder, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".mg") || strings.Contains(name, "testdata/") {
			return err
		}
		source, err := fs.ReadFile(folder, name)
		if err != nil {
			return err
		}
		unit, err := syntax.Parse(&syntax.File{Name: name, Text: string(source)})
		parsed = append(parsed, unit)
		return err
	})
	if err != nil || len(parsed) == 0 {
		t.Fatalf("%d files: %v", len(parsed), err)
	}
	return parsed
}

func TestMangleAcceptsTheBuiltInRules(t *testing.T) {
	p, err := program.New(units(t, facts.Schema()), units(t, os.DirFS("../..")), text.Primitives)
	if err != nil {
		t.Fatal(err)
	}
	checkAccepted(t, p)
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
			checkAccepted(t, e.Program)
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

func TestAnActorsBudget(t *testing.T) {
	const source = `analysed("f"). want_refinement(1) :- subject(_). want_refinement(2) :- refined(1).
		run(0) :- subject(_). run(N) :- refined(N).
		n(0) :- run(N), costly(N). n(fn:plus(N, 1)) :- n(N), N < 1500.
		r(N) :- run(N), !n(-1).`
	const stopped = "test.mg:3:30: in f, Mangle's engine was stopped at the rule for n because it passed the limit of %d derived facts"
	for more, want := range map[string]string{
		`costly(2).`: `"f" 0; "f" 1`,
		`costly(0).`: fmt.Sprintf(stopped, 1000),
		`costly(0). Decl run(N) descr [allowance(100)].`:                            fmt.Sprintf(stopped, 1200), // The frugal run has two rows of run.
		`costly(0). Decl run(N) descr [allowance(600)].`:                            `"f" 0; "f" 1; "f" 2`,
		`costly(0). n(fn:plus(N, 1)) :- n(N). Decl run(N) descr [allowance(9000)].`: "limit of 2000 derived facts",
	} {
		e := load(t, source+more, func() {})
		e.limits.facts, e.limits.maxFacts = 1000, 2000
		if got, _, _ := strings.Cut(written(t, e, "r"), "\n"); !strings.HasSuffix(got, want) {
			t.Errorf("%s: got %s, want %s", more, got, want)
		}
	}
}

// Mangle keeps the facts of a round in maps, whose order is random.
func TestNumberingIsRepeatable(t *testing.T) {
	e := load(t, `Decl r(Group, Item, Number) descr [numbered()]. r(0, Item, 0) :- :list:member(Item, [5, 3, 1, 4, 2, 0]).`, func() {})
	if got := written(t, e, "r"); got != "0 0 0; 0 1 1; 0 2 2; 0 3 3; 0 4 4; 0 5 5" {
		t.Errorf("got %s", got)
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
