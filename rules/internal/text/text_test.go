package text

import (
	"fmt"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/facts"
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

		{"is_prose", []any{"  could not save "}, "()"},
		{"is_prose", []any{"\n  "}, ""},
		{"is_prose", []any{" orders-"}, ""},
		{"text_joined", []any{"a-", "«param:s#Stage»"}, "(a-«param:s#Stage»)"},
		{"text_joined", []any{"could not save the ", "order"}, "(«unknown:»)"},
		{"text_joined", []any{"select a from t where ", "b = 1"}, "(select a from t where )"},
		{"text_joined", []any{"select a from ", "t"}, "(select a from t)"},
		{"text_joined", []any{"a", "«unset:X»"}, "(a«unset:X»)"},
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
		{"sql_table", []any{"/* note */ BEGIN; TRUNCATE TABLE a, b; ALTER TABLE c ADD d int REFERENCES e ON UPDATE CASCADE"}, "(/delete|a)(/delete|b)"},
		{"sql_table", []any{"MERGE INTO a USING b ON x WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT VALUES (1)"}, "(/select|b)(/delete|a)(/insert|a)"},
		{"sql_table", []any{"WITH R (n) AS MATERIALIZED (SELECT 1 FROM dual) DELETE a FROM a JOIN r"}, "(/delete|a)"},
		{"sql_table", []any{"SELECT 1 FROM (SELECT x, y FROM a) AS s, b JOIN c ON f(1, z), d ORDER BY e, g"}, "(/select|a)(/select|b)(/select|c)(/select|d)"},
		{"sql_table", []any{"SELECT x::text FROM shop.??"}, "(/select|«maybe:»)"},
		{"sql_marked", []any{"SELECT ?? FROM ?? JOIN %3$I JOIN :other: WHERE a = ?"}, "(SELECT ?? FROM «bound:1» JOIN «bound:2» JOIN «bound:other» WHERE a = ?)"},
		{"is_sql", []any{"SET #name = :name"}, ""},
		{"plural", []any{"Category"}, "(Categories)"},
	} {
		if got := call(c.name, c.in...); got != c.want {
			t.Errorf("%s%q = %s, want %s", c.name, c.in, got, c.want)
		}
	}
}

var edits = []struct{ operation, text, first, second, want string }{
	{"/lower", "A-«env:X»", "", "", "(a-«env:X»)"},
	{"/upper", "a-«env:x»", "", "", "(A-«env:x»)"},
	{"/snake_case", "orderItem2Id", "", "", "(order_item2_id)"},
	{"/camel_case", "Order_item-ID", "", "", "(orderItemId)"},
	{"/length", "café", "", "", "(4)"},
	{"/length", "a«env:x»", "", "", "(«unknown:»)"},
	{"/trim", " a ", "", "", "(a)"},
	{"/trim_start", " a ", "", "", "(a )"},
	{"/trim_end", " a ", "", "", "( a)"},
	{"/replace", "a-b-c", "-", "_", "(a_b-c)"},
	{"/replace", "a-b-c", "/-(.)/", "$1", "(ab-c)"},
	{"/replace", "a-B-b", "/-b/gi", "", "(a)"},
	{"/replace", "«ref:t#In»", "-in", "-out", "(«unknown:»)"},
	{"/replace_all", "a-b-c", "-", "_", "(a_b_c)"},
	{"/fill", "«env:x»-%s-%d", "a", "", "(«env:x»-a-%d)"},
	{"/fill", "plain", "a", "", "(plain)"},
	{"/fill_rest", "%s-%d", "", "", "(«unknown:»-«unknown:»)"},
	{"/split", "arn:«aws:region»:name", ":", "-1", "(name)"},
	{"/split", "a,b", ",", "", "(a)(b)"},
	{"/split", "a,b", ",", "2", "(«maybe:»)"},
	{"/split", "«input:key»", "/", "0", "(«unknown:»)"},
	{"/resolve", "https://host/a/", "b", "", "(https://host/a/b)"},
	{"/resolve", "https://host/a/", "/b", "", "(https://host/b)"},
	{"/url_whole", "https://host/a?b", "", "", "(https://host/a?b)"},
	{"/url_host", "https://«ref:a/b#Api».com/a", "", "", "(«ref:a/b#Api».com)"},
	{"/url_path", "https://host/a?b", "", "", "(/a?b)"},
	{"/slice", "abcdef", "-4", "-1", "(cde)"},
	{"/slice", "a«env:x»", "1", "", "(«unknown:»)"},
	{"/substring", "abcdef", "-4", "2", "(ab)"},
	{"/substr", "abcdef", "-4", "2", "(cd)"},
	{"/char_at", "abc", "1", "", "(b)"},
}

func TestEdits(t *testing.T) {
	for _, c := range edits {
		if got := call("text_edited", facts.Name(c.operation), c.text, c.first, c.second); got != c.want {
			t.Errorf("%s of %q with %q and %q = %s, want %s", c.operation, c.text, c.first, c.second, got, c.want)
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
		for _, edit := range edits {
			call("text_edited", edit.operation, text, first, second)
		}
		for _, name := range []string{"text_joined", "text_member", "text_at", "route_match", "path_joined", "path_split", "comparable"} {
			call(name, text, first)
		}
		if text != absent && call("may_match", "/equals", text, text) == "" {
			t.Errorf("%q does not match itself", text)
		}
	})
}

func TestAStatementPastTheLimitNamesAnUnknownTable(t *testing.T) {
	long := "select " + strings.Repeat("a, ", maxStatementLength) + "b from first"
	got := join(long, " union select * from second")
	if want := long + unknownTable; got != want || join(got, " join third") != want {
		t.Errorf("the statement ends in %q", got[len(long):])
	}
}
