package lower

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/facts"
)

// What the facts mean is tested through the rules, in test/analysis.

func TestImports(t *testing.T) {
	for _, c := range []struct {
		file, text string
		want       []string
	}{
		{"a.js", `import unused from "./x"; import "y"; export * from "z"`, []string{"./x", "y", "z"}},
		{"a.ts", `import { T } from "./types"; import { f } from "./f"; import type U from "u"; let t: T = f()`, []string{"./f"}},
		{"a.js", `require(path.join(__dirname, "lib", "x")); require(local ? "a" : "b")`, []string{"./lib/x", "a", "b"}},
		{"a.js", "import(`./jobs/${name}.js`)", []string{"./jobs/*.js"}},
		{"a.js", `(function (require) { require("shadowed") })(f)`, nil},
		{"a.js", `wrap({ "../node_modules/@scope/pkg/dist-cjs/index.js"(exports, module) { require("inner") } })`, []string{"@scope/pkg"}},
		{"a.js", `require("\x61\u{62}\u0063")`, []string{"abc"}},
	} {
		file, err := Lower(c.file, c.text, 0)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, request := range file.Imports {
			if request.Computed != 0 {
				request.Specifier += "*" + request.Suffix
			}
			got = append(got, request.Specifier)
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.text, diff)
		}
	}
}

// described gives the rows of a relation over a source, in the columns asked for. A point is
// written as the name of its variable or, failing that, as its line.
func described(t *testing.T, text, relation string, columns ...int) []string {
	t.Helper()
	file, err := Lower("a.js", text, 0)
	if err != nil {
		t.Fatal(err)
	}
	set := facts.New()
	ir.NewProgram(set).Add(file.Unit)
	names := map[any]any{}
	for row := range set.Rows("position") {
		names[row[0]] = row[2]
	}
	for row := range set.Rows("variable") {
		names[row[0]] = row[1]
	}
	for row := range set.Rows("assign") {
		if names[row[1]] == nil {
			names[row[1]] = names[row[0]]
		}
	}
	var rows []string
	for row := range set.Rows(relation) {
		var words []string
		for _, column := range columns {
			words = append(words, fmt.Sprint(names[row[column]]))
		}
		rows = append(rows, strings.Join(words, " "))
	}
	return rows
}

func TestFactsForDataFlow(t *testing.T) {
	const errors = `function f(a) {
		try {
			try { first() }
			catch (inner) {
				throw inner }
			try { second(() => later()) } finally {}
			for (const key of a) a[key] = 1
		} catch (outer) {
			third() }
		throw a }`
	const arithmetic = `function f(a, b) {
		const sum = (a + 1) * -b, next = a + 1, bits = ~b, test = a < b, not = !a, fixed = 2 * 3
		let c = a; c -= b; c++ }`
	for _, c := range []struct {
		text, relation string
		columns        []int
		want           []string
	}{
		{errors, "throw", []int{1, 2}, []string{"5 inner", "10 a"}},
		{errors, "catch", []int{1, 2}, []string{"4 inner", "8 outer"}},
		{errors, "protected_by", []int{0, 1}, []string{"3 4", "5 8", "6 8", "7 8"}},
		{errors, "iterate", []int{1}, []string{"7"}},
		{errors, "call_method", []int{1}, nil},
		{arithmetic, "computed_from", []int{0, 1}, []string{"sum a", "sum b", "next a", "bits b", "c c", "c b", "c c"}},
	} {
		if diff := cmp.Diff(c.want, described(t, c.text, c.relation, c.columns...)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.relation, diff)
		}
	}
}

func TestSyntaxErrorKeepsTheRest(t *testing.T) {
	file, err := Lower("a.js", "require('before');\nconst = ;\nrequire('after');", 10)
	if err != nil {
		t.Fatal(err)
	}
	if file.ErrorLine != 12 || len(file.Imports) != 2 {
		t.Errorf("error at line %d with %d imports, want line 12 with 2", file.ErrorLine, len(file.Imports))
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	_, err := Lower("a.js", "\n"+strings.Repeat("[", 20_000)+strings.Repeat("]", 20_000), 0)
	if err == nil || !strings.Contains(err.Error(), "line 2 is nested deeper") {
		t.Errorf("got %v", err)
	}
}

// numbered repeats a piece of code, with each # replaced by its number.
func numbered(count int, code string) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.ReplaceAll(code, "#", strconv.Itoa(i)))
	}
	return all.String()
}

func TestLargeSwitchGivesFactsInProportion(t *testing.T) {
	const cases = 1000
	file, err := Lower("a.js", "exports.f = e => {"+numbered(cases, "let v#;")+"switch (e.key) {"+numbered(cases, "case 'k#': v# = 1; break;")+"} }", 0)
	if err != nil {
		t.Fatal(err)
	}
	if facts := file.Unit.Len(); facts < cases || facts > 30*cases {
		t.Errorf("%d facts for %d cases", facts, cases)
	}
}

func TestBulkDataIsNotFollowedUnlessItHoldsCode(t *testing.T) {
	rows := numbered(10_000, `{id: -#, "name": 'n#'},`)
	for last, followed := range map[string]bool{"null": false, "{load: () => 1}": true, "other": true} {
		file, err := Lower("a.js", "module.exports = ["+rows+last+"]", 0)
		if err != nil {
			t.Fatal(err)
		}
		if facts := file.Unit.Len(); facts > 100 != followed {
			t.Errorf("%d facts with %s as the last item", facts, last)
		}
	}
}

func TestCostlyFilesAreRefused(t *testing.T) {
	for want, text := range map[string]string{
		"tokens": strings.Repeat("a;", 3_000_000),
		"steps":  "exports.f = e => { let v; switch (e.key) { case 1:" + numbered(8000, "v = #; if (e.done) break;") + "} }",
	} {
		if _, err := Lower("a.js", text, 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want the limit on %s", err, want)
		}
	}
}

// FuzzLower holds that any text lowers to facts that the schema accepts, with no point left out.
func FuzzLower(f *testing.F) {
	for _, seed := range []string{
		`import a, * as b from "x"; export default class extends a { static #x = 1; get y() { return super.y } }`,
		"for await (const [a, { b = 1, ...c }] of d) { switch (a) { case 1: continue; default: x[a] ||= `${b}` } }",
		`@d export abstract class A<T> { @i(x) f: B; constructor(private a = 1, ...r: T[]) {} } enum E { A, B = "b" } namespace N.M { export let x }`,
		`try { l: while (a) { if (!b) break l; else throw c } } catch ({ e }) { function* g() { yield* e?.[0]?.() } } finally { using u = new U }`,
		`module.exports = { ...a, [k]: (x, y) => x + y + 1, m() { arguments } }; exports.a = Object.assign({}, ...b); import q = require("q")`,
		`function f() { return __awaiter(this, [...a], void 0, function () { return __generator(this, function (s) { switch (s.label) {
			case 0: if (a) return [3, 1]; return [4]; case 1: b = s.sent(); return [5, c]; case 2: return []; default: return [2, b] } }) }) }`,
		`function g() { return __generator(this, function () { return __generator(function (s) {}) }) } h(this, function* () {}); h(null); h()`,
		"// node_modules/@aws-sdk/client-s3/a.js\nvar S3Client2 = class {}, { a } = b, c\n// b.js\nvar d",
	} {
		f.Add(seed, true)
		f.Add(seed, false)
	}
	f.Fuzz(func(t *testing.T, text string, typed bool) {
		name := "a.js"
		if typed {
			name = "a.ts"
		}
		file, err := Lower(name, text, 0)
		if err != nil {
			return
		}
		set := facts.New()
		ir.NewProgram(set).Add(file.Unit)
		for _, relation := range []string{"assign", "fallback", "load", "store", "call", "call_method", "construct", "return", "capture",
			"iterate", "throw", "catch", "protected_by", "computed_from"} {
			for row := range set.Rows(relation) {
				if slices.Contains(row, any(0)) {
					t.Fatalf("%s%v has a point that is none", relation, row)
				}
			}
		}
	})
}

func TestChecksForABlankValue(t *testing.T) {
	for condition, want := range map[string]string{
		"!text || text.trim().length === 0": "/falsy /falsy; /truthy; /truthy",
		"text == null || !text.trim()":      "/falsy /falsy; /truthy",
		"typeof text === 'undefined'":       "/falsy",
		"text.length > 0":                   "/differs; /equals",
		"process.env.NAME === ''":           "/falsy; /truthy",
		"process.env.STAGE === 'test'":      "/truthy; /equals; /differs",
	} {
		file, err := Lower("a.js", "function f(text) { if (\n"+condition+") return 1; return 2 }", 0)
		if err != nil {
			t.Fatal(err)
		}
		set := facts.New()
		ir.NewProgram(set).Add(file.Unit)
		lines := map[any]any{}
		for row := range set.Rows("position") {
			lines[row[0]] = row[2]
		}
		var got string
		var region any
		for row := range set.Rows("region_test") {
			if lines[row[0]] != 1 { // the region of an operand
				continue
			}
			if region != nil && region != row[0] {
				got += ";"
			}
			got, region = fmt.Sprint(got, " ", row[2]), row[0]
		}
		if got != " "+want {
			t.Errorf("%s has the checks%s, want %s", condition, got, want)
		}
	}
}
