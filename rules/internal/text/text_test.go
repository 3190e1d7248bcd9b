package text

import (
	"fmt"
	"strings"
	"testing"
)

// call gives a primitive's solutions, with | between outputs and ; between solutions.
func call(name string, in ...any) string {
	var solutions []string
	Primitives[name](in, func(out ...any) {
		words := make([]string, len(out))
		for i, value := range out {
			words[i] = fmt.Sprint(value)
		}
		solutions = append(solutions, "("+strings.Join(words, "|")+")")
	})
	return strings.Join(solutions, "")
}

func TestPrimitives(t *testing.T) {
	for _, c := range []struct {
		name string
		in   []any
		want string
	}{
		{"path_last", []any{"Entries[].Bus"}, "(Entries[]|Bus)"},
		{"path_last", []any{"a[0]"}, "(a|0)"},
		{"path_split", []any{"a[].b"}, "(|a[].b)(a|[].b)(a[]|b)(a[].b|)"},
		{"path_joined", []any{"a.a.a", "a"}, ""},
		{"path_untyped", []any{"Items.0.name.S"}, "(Items[].name)"},
		{"access_prefix", []any{"A().b"}, "()(A)(A())(A().b)"},

		{"text_joined", []any{"a-", "«param:s#Stage»"}, "(a-«param:s#Stage»)"},
		{"text_joined", []any{"could not save the ", "order"}, "(«unknown:»)"},
		{"text_joined", []any{"select a from t where ", "b = 1"}, "(select a from t where )"},
		{"text_joined", []any{"select a from ", "t"}, "(select a from t)"},
		{"text_joined", []any{"a", "«unset:X»«blank:»"}, "(a)"},
		{"text_edited", []any{"toUpperCase", "a-«env:x»", "", ""}, "(A-«env:x»)"},
		{"text_edited", []any{"replace", "a-b-c", "/-(.)/", "$1"}, "(ab-c)"},
		{"text_edited", []any{"replace", "«ref:t#In»", "-in", "-out"}, "(«unknown:»)"},
		{"text_edited", []any{"substr", "abcdef", "-4", "2"}, "(cd)"},
		{"text_edited", []any{"split", "arn:«aws:region»:name", ":", "-1"}, "(name)"},
		{"text_edited", []any{"split", "«input:key»", "/", "0"}, "(«unknown:»)"},
		{"text_member", []any{`{"a": ["x"]}`, "a"}, `(["x"])`},
		{"text_at", []any{"«input:Records»", "0.body"}, "(«input:Records[].body»)"},

		{"captured_around_symbols", []any{"https://q/«ref:a/b.yml#Q»", "([^/]+)$"}, "(«ref:a/b.yml#Q»)"},
		{"comparable", []any{"t-«param:a.yml#Stage»"}, "(t-«param:Stage»)"},
		{"comparable", []any{"«param:a.yml#Table»"}, "(«param:a.yml#Table»)"},
		{"displayed", []any{"t-«param:Stage» «bonjour»"}, "(t-{Stage} «bonjour»)"},

		{"may_match", []any{"/prefix", "in/", "in/«unknown:».png"}, "()"},
		{"may_match", []any{"/prefix", "in/", "out/«unknown:»"}, ""},
		{"may_match", []any{"/suffix", ".png", "«unknown:».txt"}, ""},
		{"may_match", []any{"/wildcard", "a*c", "abc"}, "()"},
		{"may_match", []any{"/equals", "«ref:t#A»", "«ref:t#B»"}, ""},
		{"may_match", []any{"/anything_but", "a", "a"}, ""},
		{"may_match", []any{"/equals", "a", "«absent:»"}, ""},
		{"route_match", []any{"/items/{id}", "/items/«maybe:»"}, "(1003)"},
		{"route_match", []any{"/items/new", "/items/«maybe:»"}, ""},
		{"route_match", []any{"/{proxy+}", "/a/b"}, "(0)"},

		{"sql_table", []any{"WITH r AS (SELECT 1 FROM a) SELECT extract(year FROM d) FROM r, s.b x JOIN `c` ON 1 -- from no"}, "(/select|a)(/select|b)(/select|c)"},
		{"sql_table", []any{"INSERT INTO t (a) SELECT 'from x' FROM u ON CONFLICT DO UPDATE SET a = 1"}, "(/insert|t)(/select|u)"},
		{"sql_table", []any{`DELETE FROM "my-table"."Index" WHERE a IS DISTINCT FROM b`}, "(/delete|my-table)"},
		{"sql_table", []any{"update «ref:t#T» set a = 1"}, "(/update|«ref:t#T»)"},
		{"sql_table", []any{"Hello from here"}, ""},
	} {
		if got := call(c.name, c.in...); got != c.want {
			t.Errorf("%s%q = %s, want %s", c.name, c.in, got, c.want)
		}
	}
}

// FuzzSQL holds that every table that a statement is said to name is in its text.
func FuzzSQL(f *testing.F) {
	f.Add(`select * from a x, "b"."c" join [d] using (e) where f in (select 1 from «ref:t#G»)`)
	f.Add("/* c */ insert into `t` values ('from''s') on duplicate key update a = 1; truncate table only u")
	f.Fuzz(func(t *testing.T, statement string) {
		sqlTable([]string{statement}, func(out ...any) {
			if name := out[1].(string); name == "" || !strings.Contains(statement, name) {
				t.Errorf("%q does not name %q", statement, name)
			}
		})
	})
}

// FuzzTexts holds that no text from an application makes a primitive panic, and that a filter never
// rules out the very text that it asks for.
func FuzzTexts(f *testing.F) {
	f.Add("a/«input:b»", "/(x)/g", "-1")
	f.Add(`{"a":[1]}`, "a", "2")
	f.Fuzz(func(t *testing.T, text, first, second string) {
		for _, method := range []string{"replace", "replaceAll", "slice", "substr", "charAt", "split", "resolve", "member", "format"} {
			call("text_edited", method, text, first, second)
		}
		for _, name := range []string{"text_joined", "text_member", "text_at", "route_match", "path_joined", "path_split", "comparable"} {
			call(name, text, first)
		}
		if text != absent && call("may_match", "/equals", text, text) == "" {
			t.Errorf("%q does not match itself", text)
		}
	})
}
