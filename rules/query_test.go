package rules

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/program"
)

// standIn takes the place of the built-in rules, so that these tests do not change with them.
const standIn = `
Decl node(Id, Kind, Name) descr [doc("."), example(".")] bound [/string, /name, /string].
Decl edge(From, Op, To) descr [doc("."), example("."), extensible()] bound [/string, /name, /string].
Decl model(Op) descr [doc("."), example("."), extensible()] bound [/name].
Decl dead(Id) descr [doc("."), example(".")] bound [/string].
node("function:save", /function, "save"). node("function:resize", /function, "resize").
node("bucket:Originals", /bucket, "Originals"). node("table:Photos", /table, "Photos").
edge("bucket:Originals", /trigger, "function:resize").
site("function:save", /upload, "bucket:Originals"). site("function:save", /insert, "table:Photos").
site("function:resize", /read, "bucket:Originals"). site("function:resize", /delete, "bucket:Originals").
model(/upload). model(/insert). model(/read).
analysed(F) :- node(F, /function, _).
step(Op, To) :- subject(F), site(F, Op, To), model(Op).
Decl effect(F, Op, To) descr [summary()].
effect(F, Op, To) :- subject(F), step(Op, To).
edge(F, Op, To) :- effect(F, Op, To).
dead(F) :- node(F, /function, _), !edge(_, /trigger, F).
`

func evaluateStandIn(t testing.TB, userRules string) (*Program, *Result, error) {
	units, err := parse([]Source{{"built-in.mg", standIn}, {"mine.mg", userRules}})
	if err != nil {
		return nil, nil, err
	}
	checked, err := program.New(nil, units[:1], nil)
	if err != nil {
		t.Fatal(err)
	}
	if checked, err = checked.Extend(units[1]); err != nil {
		return nil, nil, err
	}
	p := &Program{checked}
	return p, p.Evaluate(t.Context(), facts.New()), nil
}

func ask(t *testing.T, result *Result, goal string) string {
	t.Helper()
	answer, err := result.Query(t.Context(), Source{"query", goal})
	if err != nil {
		return err.Error()
	}
	lines := []string{strings.Join(answer.Variables, ", ")}
	for _, row := range answer.Rows {
		lines = append(lines, formatAll(row))
	}
	return strings.Join(append(lines, answer.Hints...), " | ")
}

func TestQueries(t *testing.T) {
	_, result, _ := evaluateStandIn(t, "")
	for _, test := range [][2]string{
		{`edge(F, /upload, B)`, `F, B | "function:save", "bucket:Originals"`},
		{`?- dead("function:save").`, ` | `},
		{`!edge(_, _, Id), node(Id, _, _)`, `Id | "function:save"`},
		{`F != G, edge(B, /trigger, G), edge(F, _, B)`, `B, G, F | "bucket:Originals", "function:resize", "function:save"`},
		{`node(_, K, "Photos"), K = /table.`, `K | /table`},
		{`edge(_, _, To) |> do fn:group_by(To), let N = fn:count()`, `To, N | "bucket:Originals", 2 | "function:resize", 1 | "table:Photos", 1`},
		{`out(F, N) :- edge(F, _, _) |> do fn:group_by(F), let N = fn:count(). out(F, N), N > 1`, `F, N | "function:save", 2`},
		{`names(/table, Name) :- node(_, /table, Name).`, `Name | "Photos"`},
		{`node(_, /table, N) |> let L = fn:list(N, {/a: 1.5})`, `N, L | "Photos", ["Photos", {/a: 1.5}]`},
		{`model(/delete). edge(F, /delete, _)`, `F | "function:resize"`},
		{`edge(F, /delete, _)`, `F`},
		{`Use internal! step(/read, To)`, `Subject, To | "function:resize", "bucket:Originals"`},
	} {
		if got := ask(t, result, test[0]); got != test[1] {
			t.Errorf("%s\n got %s\nwant %s", test[0], got, test[1])
		}
	}
}

func TestMistakesInQueries(t *testing.T) {
	_, result, _ := evaluateStandIn(t, "")
	for goal, want := range map[string]string{
		``:                                 `1:1: there is no goal`,
		`egde(A, B, C)`:                    `1:1: there is no relation egde; did you mean edge(From, Op, To)?`,
		`site(A, B, C)`:                    `1:1: there is no relation site; "svcgraph schema" lists them`,
		`edge`:                             `1:5: expected the arguments of edge in parentheses`,
		`Edge(A, B, C)`:                    `1:1: a relation's name begins with a small letter`,
		`dead(A), edge(A, B)`:              `1:10: edge takes 3 arguments, not 2: edge(From, Op, To)`,
		`edge(A, "upload", B)`:             `1:9: Op in edge(From, Op, To) is a name, not a string: write /upload, without quotes`,
		`node(I, K, /save)`:                `1:12: Name in node(Id, Kind, Name) is a string, not a name: write "save"`,
		`edge(A, upload, B)`:               `1:9: upload is not a value: a string is written "upload", a name /upload`,
		`edge(A, O, B), O = "upload"`:      `1:16: O is a name and "upload" is a string, so they are never equal: write /upload`,
		`edge(A, O, _), dead(O)`:           `1:21: O is a name in edge, but Id in dead(Id) is a string`,
		`dead(A), A < 3`:                   `1:10: a comparison by size takes numbers, and A is a string`,
		`dead(A), A == "x"`:                `1:12: expected one of = != < <= > >=, but found ==`,
		`dead(A) dead(B)`:                  `1:9: expected a comma or a full stop, but found dead`,
		`dead(A); dead(B)`:                 `1:8: there is no "or"`,
		`dead(A), not dead(A)`:             `1:10: negation is written with an exclamation mark`,
		`dead("function:save)`:             `1:6: this string has no closing quote`,
		`dead(My_Function)`:                `1:6: a variable is a capital letter`,
		`dead(A), !edge(A, _, B)`:          `1:22: B has no value: a negation cannot give it one`,
		`X = fn:plus(Y, 1)`:                `1:13: Y has no value`,
		`p(A, B) :- dead(A). p(A, B)`:      `1:6: B has no value`,
		`p(A, _) :- dead(A). p(A, B)`:      `1:6: _ cannot stand in a fact or a rule's head`,
		`X = fn:plus(_, 1)`:                `1:13: _ cannot stand where a value is needed`,
		`X = fn:string:concta("a")`:        `1:5: fn:string:concta is not built in; did you mean fn:string:concat?`,
		`:string:contains("a")`:            `1:1: :string:contains takes 2 arguments, not 1`,
		`dead(A), :string:matches(A, "(")`: `1:29: error parsing regexp`,
		`dead(A), N = fn:count()`:          `1:14: fn:count sums up a group`,
		`edge(F, _, T) |> do fn:group_by(G), let N = fn:count()`:                     `1:33: G does not appear in the conditions`,
		`p(T, N) :- edge(F, _, T) |> do fn:group_by(F), let N = fn:count(). p(T, N)`: `1:3: T has many values in a group`,
		`p(A) :- dead(A), !q(A). q(A) :- p(A). p(A)`:                                 `1:19: p depends on itself (p -> q -> p) through a negation of q`,
		`p(N) :- p(_) |> do fn:group_by(), let N = fn:count(). p(N)`:                 `1:9: p depends on itself (p -> p) through an aggregation`,
		`edge("function:svae", O, T)`:                                                `1:6: there is no node "function:svae"; did you mean "function:save"?`,
		`edge(F, O, "Originals")`:                                                    `1:12: there is no node "Originals"; did you mean "bucket:Originals"?`,
		`dead("queue:Elsewhere")`:                                                    `1:6: there is no node "queue:Elsewhere"; the query node(Id, Kind, Name) lists them`,
		`edge(F, /uplaod, T)`:                                                        `1:9: no edge fact has /uplaod here; did you mean /upload?`,
		`dead(A), N = fn:plus(A, 1)`:                                                 `1:1: a built-in function or comparison here was given values that it does not apply to`,
		`s("a"). s(fn:string:concat(S, S)) :- s(S). s(S)`:                            `1:9: the rule for s was stopped because a string grew past the limit of 1 MB`,
	} {
		if got := ask(t, result, goal); !strings.Contains(got, "query:"+want) || !strings.Contains(got, "\n    "+goal+"\n") {
			t.Errorf("%s\n got %s\nwant %s", goal, got, want)
		}
	}
}

func TestAHugeAnswerIsRefused(t *testing.T) {
	_, result, _ := evaluateStandIn(t, `s(0, "ab"). s(fn:plus(N, 1), fn:string:concat(S, S)) :- s(N, S), N < 19.`)
	if got := ask(t, result, `s(19, S), s(A, _), s(B, _)`); !strings.HasPrefix(got, "query:1:1: the answer has 400 rows, and is past the limit") {
		t.Errorf("got %.200s", got)
	}
}

func TestMistakesInRuleFiles(t *testing.T) {
	for source, want := range map[string]string{
		`Use internal! p(F) :- subject(F).`:            "1:23: there is no relation subject",
		"p(1)\np(2).":                                  "1:5: expected a full stop",
		"p(1).\np(1, 2).":                              "2:1: p takes 1 argument, not 2",
		"Decl p(X).\nDecl p(X).":                       "2:6: p is already declared at mine.mg:1",
		`edge(Save, /read, "table:Photos").`:           `1:6: Save is a variable, and a fact needs values`,
		`edge("a", "b").`:                              "1:1: edge takes 3 arguments, not 2",
		`edge(F, /x, F) :- dead(F).`:                   "1:19: edge depends on itself (edge -> dead -> edge) through a negation of edge",
		`model(Op) :- edge(_, Op, _).`:                 "1:14: model depends on itself (model -> edge -> effect -> step -> model) through the per-function analysis",
		`edge("function:save", /read, "table:Fotos").`: `1:30: there is no node "table:Fotos"; did you mean "table:Photos"?`,
		`Decl p(X) descr [external(), mode("+")].`:     "1:6: the external predicate p has no implementation",
		"p(" + strings.Repeat("[", 500):                "1:103: values may nest at most 100 deep",
	} {
		_, result, err := evaluateStandIn(t, source)
		if err == nil {
			err = result.Compute("node", "edge")
		}
		if err == nil || !strings.HasPrefix(err.Error(), "mine.mg:"+want) {
			t.Errorf("%s\n got %v\nwant %s", source, err, want)
		}
	}
}

func TestUsersNamesNeverCollideWithOurs(t *testing.T) {
	p, result, err := evaluateStandIn(t, `site(1). dead(2). Decl model(A, B). model(3, 4).`)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := ask(t, result, `site(A), dead(B), model(C, D), edge(_, /insert, T)`), `A, B, C, D, T | 1, 2, 3, 4, "table:Photos"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if rows, _ := result.Rows("dead"); !cmp.Equal(rows, [][]any{{"function:save"}}) {
		t.Errorf("our dead is %v", rows)
	}
	if warnings := p.Warnings(); len(warnings) != 1 || !strings.HasPrefix(warnings[0].Error(), "mine.mg:1:10: the built-in dead cannot be added to") {
		t.Errorf("warnings: %v", warnings)
	}
}

func TestAQueryReusesWhatIsDerived(t *testing.T) {
	_, result, _ := evaluateStandIn(t, "")
	ask(t, result, `dead(F)`)
	costs := result.Costs()
	ask(t, result, `edge(F, _, _), dead(F)`)
	if diff := cmp.Diff(costs, result.Costs()); diff != "" || len(costs) == 0 {
		t.Error(len(costs), diff)
	}
}

func outline(proof *Proof, indent string) string {
	text := indent + proof.String()
	if proof.Rule != nil && !proof.Rule.BuiltIn {
		text += fmt.Sprintf(" by %s:%d %v", proof.Rule.File, proof.Rule.Line, proof.Bindings)
	}
	for _, premise := range proof.Premises {
		text += outline(premise, indent+"  ")
	}
	return text
}

func TestWhy(t *testing.T) {
	_, result, _ := evaluateStandIn(t, "model(/delete).\nrisky(F) :- edge(F, /delete, _), !dead(F).")
	const want = `
risky("function:resize") by mine.mg:2 map[F:function:resize]
  edge("function:resize", /delete, "bucket:Originals")
    effect("function:resize", /delete, "bucket:Originals")
      subject("function:resize")
      step(/delete, "bucket:Originals")
        subject("function:resize")
        site("function:resize", /delete, "bucket:Originals")
        model(/delete) by mine.mg:1 map[]
  !dead("function:resize")`
	proofs, err := result.Why(t.Context(), Source{"query", "risky(F)"})
	if err != nil || len(proofs) != 1 {
		t.Fatal(proofs, err)
	}
	if diff := cmp.Diff(want, outline(proofs[0], "\n")); diff != "" {
		t.Error(diff)
	}
	if proof, err := result.Prove("risky", nil); proof != proofs[0] || err != nil {
		t.Errorf("Prove gave %v, %v", proof, err)
	}
	if proof, err := result.Prove("risky", "function:save"); proof != nil || err != nil {
		t.Errorf("a false fact gave %v, %v", proof, err)
	}
}

func TestReadingRuleFiles(t *testing.T) {
	project, outside := t.TempDir(), filepath.Join(t.TempDir(), "secret.mg")
	folder := filepath.Join(project, ".svcgraph")
	if sources, err := ProjectRules(project); sources != nil || err != nil {
		t.Errorf("a project without rules gave %v, %v", sources, err)
	}
	err := errors.Join(os.Mkdir(folder, 0o700), os.WriteFile(outside, nil, 0o600),
		os.WriteFile(filepath.Join(folder, "a.mg"), []byte("\xef\xbb\xbfp(1)."), 0o600),
		os.WriteFile(filepath.Join(folder, "b.mg"), []byte("\xff\xfep\x00(\x00)\x00.\x00"), 0o600),
		os.WriteFile(filepath.Join(folder, "README"), nil, 0o600))
	if err != nil {
		t.Fatal(err)
	}
	want := []Source{{filepath.ToSlash(folder) + "/a.mg", "p(1)."}, {filepath.ToSlash(folder) + "/b.mg", "p()."}}
	if got, err := ProjectRules(project); err != nil || !cmp.Equal(got, want) {
		t.Errorf("ProjectRules gave %v, %v", got, err)
	}
	if got, err := Read(folder); err != nil || !cmp.Equal(got, want) {
		t.Errorf("Read gave %v, %v", got, err)
	}
	if _, err := Read(project); err == nil {
		t.Error("a folder without rules was accepted")
	}
	if err := os.Symlink(outside, filepath.Join(folder, "c.mg")); err != nil {
		t.Fatal(err)
	}
	if _, err := ProjectRules(project); err == nil {
		t.Error("a link out of the project was followed")
	}
}

// FuzzQuery checks that whatever is typed gets an answer or a message, and each answer a proof.
func FuzzQuery(f *testing.F) {
	f.Add(`p(A, [B]) :- edge(A, _, B), !dead(A). p(A, L), :match_cons(L, H, _), X = {/a: fn:pair(H, 1.5)}`)
	f.Add(`edge(F, _, T) |> do fn:group_by(F), let N = fn:count(), let L = fn:collect(T), let M = fn:div(N, 2)`)
	f.Add(`Use internal! step(O, T), :match_entry([O : T], O, V), :string:matches(V, "a"), W = fn:name:root(O)`)
	f.Fuzz(func(t *testing.T, goal string) {
		_, result, _ := evaluateStandIn(t, "")
		result.evaluation.native.Limits.Facts, result.evaluation.native.Limits.ActorFacts = 2000, 2000
		if _, err := result.Query(t.Context(), Source{"query", goal}); err != nil || strings.Contains(goal, "fn:time:now") {
			return
		}
		if _, err := result.Why(t.Context(), Source{"query", goal}); err != nil && !strings.Contains(err.Error(), "stopped") {
			t.Error(err)
		}
	})
}
