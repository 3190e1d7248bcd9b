package program

import (
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/rules/internal/syntax"
)

func unit(t *testing.T, source string) *syntax.Unit {
	t.Helper()
	parsed, err := syntax.Parse(&syntax.File{Name: "test.mg", Text: source})
	if err != nil {
		t.Fatal(err)
	}
	return parsed
}

func wantMistake(t *testing.T, source string, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s\ngot %v\nwant %s", source, err, want)
	}
}

func TestMistakesInBuiltInRules(t *testing.T) {
	const (
		inline   = "e(1, 2). Decl p(X, Y) descr [inline()].\n"
		numbered = "e(1, 2). Decl p(X, Y, N) descr [numbered()].\n"
		late     = "e(1, 2). Decl p(X) descr [late()].\n"
		onePlain = "p is inline, so it needs one plain rule whose head has a variable for each argument"
	)
	for source, want := range map[string]string{
		inline + `p(X, Y) :- e(X, Y). p(X, Y) :- e(Y, X).`:                      "test.mg:2:21: " + onePlain,
		inline + `p(X, X) :- e(X, _).`:                                          onePlain,
		inline + `p(X, 1) :- e(X, _).`:                                          onePlain,
		inline + `p([X], Y) :- e(X, Y).`:                                        onePlain,
		inline + `p(X, N) :- e(X, _) |> do fn:group_by(X), let N = fn:count().`: onePlain,
		inline + `p(X, Y) :- e(X, Y). q(X) :- e(X, _), !p(X, X).`:               "test.mg:2:38: p is inline, so it can be neither negated nor recursive",
		inline + `p(X, Y) :- p(Y, X). q(X) :- p(X, _).`:                         "test.mg:2:29: p is inline, so it can be neither negated nor recursive",
		inline + `p(X, Y) :- e(X, Y). q(X) :- p(X).`:                            "test.mg:2:29: p takes 2 arguments, not 1",
		inline + `p(X, Y) :- X < Y. q(X) :- e(X, _), p(X, Z).`:                  "Z has no value",

		numbered + `p(X, Y, Y) :- e(X, Y).`:                          "test.mg:2:1: p is numbered",
		numbered + `p(X, Y, 0) :- e(X, Y) |> do fn:group_by(X, Y).`:  "p is numbered",
		`Decl p(X, N) descr [numbered()]. p(1, 0).`:                  "p is numbered",
		`Decl p(X, Y, N) descr [numbered(), summary()]. p(1, 1, 0).`: "p is numbered",
		late + `p(1).`:                                                    "test.mg:2:1: p is late, so its rules must begin with a relation that is not negated",
		late + `p(X) :- !p(X), e(X, _).`:                                  "p is late",
		late + `p(X) :- q(X). q(X) :- e(X, _), !p(X).`:                    "through a negation of p",
		late + `Decl s(X) descr [summary()]. p(X) :- s(X). s(X) :- p(X).`: "through the per-function analysis of s",

		`refined(1).`:    "refined is computed by the engine",
		`incomplete(1).`: "incomplete is computed by the engine",
	} {
		_, err := New(nil, []*syntax.Unit{unit(t, source)}, nil)
		wantMistake(t, source, err, want)
	}
}

// ours has one relation of each special kind. None of them is public.
const ours = `Decl e(X, Y) descr [doc("."), example("."), extensible()]. e(1, 2).
	Decl view(X) descr [inline()]. view(X) :- e(X, _).
	Decl counted(X, Y, N) descr [numbered()]. counted(X, Y, 0) :- view(X), e(_, Y).
	Decl waiting(X) descr [late()]. waiting(X) :- view(X), !waiting(X).
	want_refinement(X) :- subject(X).`

func extend(t *testing.T, source string) (*Program, error) {
	t.Helper()
	p, err := New(nil, []*syntax.Unit{unit(t, ours)}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p.Extend(unit(t, source))
}

// Mangle lets a declaration have any descriptor, so users' files may already use these words.
func TestUsersRelationsAreOrdinary(t *testing.T) {
	for _, source := range []string{
		`Decl r(X) descr [numbered()]. r(1). r(2).`,
		`Decl r(X) descr [late()]. r(1). r(2).`,
		`Decl r(X) descr [inline()]. r(1). r(2). s(X) :- e(X, _), !r(X).`,
		`Decl r(X) descr [at_most(1)]. r(1). r(2).`,
		`Decl e(X) descr [numbered(), late()]. e(1). r(X) :- e(X). r(2).`,
		`view(1). counted(1). waiting(1). r(X) :- view(X), !view(2). r(X) :- counted(X), waiting(X).`,
		`want_refinement(1). refined(1). r(X) :- want_refinement(X). r(X) :- refined(X).`,
	} {
		p, err := extend(t, source)
		if err != nil {
			t.Errorf("%s: %v", source, err)
			continue
		}
		if id, _ := p.Lookup("r"); len(p.Relations[id].Rules) != 2 {
			t.Errorf("%s: r has %d rules", source, len(p.Relations[id].Rules))
		}
		for _, r := range p.Relations {
			if r.User && (r.Numbered || r.Late || r.Local || r.inline != nil) || !r.User && r.Changed {
				t.Errorf("%s: got %+v", source, r)
			}
		}
	}
}

func TestUsersCannotReachTheEngine(t *testing.T) {
	for source, want := range map[string]string{
		`Decl r(X) descr [late()]. r(X) :- e(X, _), !r(X).`:                               "through a negation of r",
		`Decl r(N) descr [late()]. r(N) :- r(_) |> do fn:group_by(), let N = fn:count().`: "through an aggregation of r",
		`r(X) :- view(X).`:    "there is no relation view",
		`r(X) :- refined(X).`: "there is no relation refined",
		`Decl tag_of(V, T) descr [external(), mode("+", "-")].`: "tag_of has no implementation",
	} {
		_, err := extend(t, source)
		wantMistake(t, source, err, want)
	}
}
