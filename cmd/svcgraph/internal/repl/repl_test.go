package repl

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/rules"
)

func TestWhereAStatementEnds(t *testing.T) {
	for text, goesOn := range map[string]bool{
		`edge(A, B, C)`: false, `edge(A, B, C), # and`: true, `edge(A,`: true, `edge(A, _, _) |>`: true,
		`p(X) :- q(X)`: true, `p(X) :- q(X). # done`: false, `p(X) :- q(X). p(X)`: false, `Decl p(X)`: true,
		`p("(:-,#\"")`: false, `p("open`: false, `:schema edge`: false,
	} {
		if inspect(text).goesOn() != goesOn {
			t.Errorf("%s: goesOn is not %v", text, goesOn)
		}
	}
}

func TestCompletion(t *testing.T) {
	session := &Session{
		words:       vocabulary{[]string{"edge", "edge_at", "node"}, []string{`"http:POST /é"`, `"queue:Jobs"`}, []string{"/upload"}},
		definitions: []rules.Source{{Text: "\nnoisy(1)."}, {Text: "noisy(2)."}},
	}
	for typed, want := range map[string][]string{
		`ed`: {"ge(", "ge_at("}, `edge(A, _, _), !no`: {"de(", "isy("}, `edge("http:POST `: {`/é"`},
		`edge("a", /up`: {"load"}, `:re`: {"load"}, `:schema nod`: {"e"}, `edge(Fr`: nil,
	} {
		endings, _ := completer{session}.Do([]rune(typed+")"), len([]rune(typed)))
		var got []string
		for _, ending := range endings {
			got = append(got, string(ending))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", typed, diff)
		}
	}
}
