package analysis

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/internal/testtree"
	"github.com/svcgraph/svcgraph/rules"
)

// In each of these programs, every # from 1 to n is repeated between ⟦ and ⟧, and the handler scans
// the tables t1 to tn and nothing else. With a long list, most of its values are deferred at first.
var deferring = map[string]string{
	"names":        `export const handler = () => [⟦"t#", ⟧].map(scan);`,
	"fields":       `export const handler = () => [⟦{ to: { table: "t#" }, note: "n#" }, ⟧].map((job) => scan(job.to.table));`,
	"built_names":  `export const handler = () => [⟦{ id: "#" }, ⟧].map((job) => scan("t" + job.id));`,
	"edited_names": `export const handler = () => [⟦{ id: "T#" }, ⟧].map((job) => scan(job.id.toLowerCase()));`,
	"keys":         `export const handler = () => Object.keys({ ⟦t#: "n#", ⟧ }).map(scan);`,
	"entries":      `export const handler = () => Object.entries({ ⟦k#: "t#", ⟧ }).map(([, table]) => scan(table));`,
	"map_entries":  `export const handler = () => { for (const [, table] of new Map([⟦["k#", "t#"], ⟧])) scan(table); };`,
	"keyed_loop": `import _ from "lodash";
		export const handler = () => { _.forEach({ ⟦t#: "t#", ⟧ }, (value, key) => { scan(key); scan(value); }); };`,
	"look_up": `const tables = { ⟦k#: "t#", ⟧ other: "unused" };
		export const handler = () => [⟦"k#", ⟧].map((key) => scan(tables[key]));`,
	"copy": `const copy = (from) => { const to = {}; for (const key in from) to[key] = from[key]; return to; };
		const tables = copy(copy({ ⟦k#: "t#", ⟧ }));
		export const handler = () => [⟦scan(tables.k#), ⟧];`,
	"spread": `const all = [⟦{ table: "t#" }, ⟧];
		export const handler = (event) => scan({ table: "t1", ...{ ...all[event.index] } }.table);`,
	"dispatched": `const makers = [⟦() => ({ table: "t#" }), () => undefined, ⟧];
		export const handler = () => { for (const make of makers) scan(make()?.table); };`,
	"spread_function": `const jobs = [⟦{ run: () => scan("t#") }, ⟧];
		export const handler = (event) => ({ ...{ run() {} }, ...jobs[event.index] }).run();`,
	"class_keys": `⟦class C# { static table = "t#"; } ⟧
		export const handler = () => [...new Map([⟦[C#, 1], ⟧]).keys()].map((key) => scan(key.table));`,
	"mixed_entries": `export const handler = (event) => {
		Object.entries([⟦"t#", ⟧]).map(([, table]) => scan(table)); };`,
	"spread_arguments": `export const handler = () => [⟦{ given: ["t#"] }, ⟧].map((job) => scan(...job.given));`,
	"stored_later": `const jobs = [⟦{ id: "#" }, ⟧];
		jobs.forEach((job) => { job.table = "t" + job.id; });
		export const handler = () => [⟦scan(jobs[# - 1].table), ⟧];`,
	"functions": `export const handler = () => [⟦{ steps: [{ run: () => scan("t#") }] }, ⟧].map((job) => job.steps[0].run());`,
	"spread_functions": `const wrap = (job) => ({ ...job });
		export const handler = () => [⟦wrap({ run: () => scan("t#") }), ⟧].map((job) => job.run());`,
	"functions_by_key": `const jobs = { ⟦k#: { run: () => scan("t#") }, ⟧ other: { run: () => scan("unused") } };
		export const handler = () => [⟦"k#", ⟧].map((key) => jobs[key].run());`,
	"registered_functions": `const jobs = {};
		Object.entries({ ⟦k#: () => scan("t#"), ⟧ }).forEach(([key, job]) => { jobs[key] = job; });
		export const handler = () => [⟦jobs.k#(), ⟧];`,
	"methods": `class Jobs { ⟦m#() { return scan("t#"); } ⟧ other() { return scan("unused"); } }
		export const handler = () => [⟦"m#", ⟧].map((name) => new Jobs()[name]());`,
	"cases": `function run(kind, on) { switch (kind) { ⟦case "k#": if (on) scan("t#"); break; ⟧ case "other": scan("unused"); } }
		export const handler = () => [⟦"k#", ⟧].map((kind) => run(kind, true));`,
	"chosen_by_cases": `function table(kind) { let name; switch (kind) { ⟦case "k#": name = "t#"; break; ⟧ case "other": name = "unused"; } return name; }
		export const handler = () => [⟦"k#", ⟧].map((kind) => scan(table(kind)));`,
	"library_objects": `import dynamoose from "dynamoose";
		const stores = [⟦{ model: dynamoose.model("t#", {}) }, ⟧];
		export const handler = () => stores.map((store) => store.model.get(1));`,
}

// What these programs lose to a limit is reported.
var pastALimit = []struct {
	name               string
	n                  int
	edge, code, source string
}{
	{"objects", 600, "run select table:?", "reduced-precision",
		`const pick = (jobs, index) => jobs[index];
		export const handler = (event) => scan({ ...pick([⟦{ table: "t#" }, ⟧], event.index) }.table);`},
	{"message", 40, "run enqueue queue:jobs", "large-message",
		`const sqs = new (require("aws-sdk").SQS)();
		const jobs = [⟦{ table: "t#" }, ⟧];
		export const handler = (event) => sqs.sendMessage({
			QueueUrl: "jobs", MessageBody: JSON.stringify({ ...jobs[event.index], table: jobs[event.index].table }) }).promise();`},
	{"urls", 120, "", "too-many-names",
		`export const handler = (event) => fetch([⟦"https://example.com/#", ⟧][event.index]);`},
}

func expanded(source string, n int) string {
	for {
		before, rest, found := strings.Cut(source, "⟦")
		if !found {
			return source
		}
		pattern, after, _ := strings.Cut(rest, "⟧")
		source = before + strings.Join(series(n, pattern), "") + after
	}
}

// frugal analyses every function as if its first run had passed its budget.
var frugal = sync.OnceValue(func() *rules.Program { return withInternal("# Frugal.\nwant_refinement(/frugal) :- subject(_).") })

func analyseFrugally(t *testing.T, source string) *rules.Result {
	files := map[string]string{"run.ts": tableHelpers + source}
	files["serverless.yml"] = configuration(map[string][]string{"run": nil}, files)
	return evaluateFrugally(t, files)
}

func evaluateFrugally(t *testing.T, files map[string]string) *rules.Result {
	set, err := extract.Extract(t.Context(), testtree.Write(t, files), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return frugal().Evaluate(covered(t), set)
}

func TestDeferral(t *testing.T) {
	deferralRan = true
	for name, source := range deferring {
		for _, n := range []int{2, 40} {
			t.Run(fmt.Sprintf("%s/%d", name, n), func(t *testing.T) {
				t.Parallel()
				result := analyseFrugally(t, expanded(source, n))
				if diff := cmp.Diff(sorted(series(n, "run select table:t#")), edges(t, result)); diff != "" {
					t.Errorf("edges (-want +got):\n%s", diff)
				}
				if found := diagnostics(t, result); len(found) > 0 {
					t.Errorf("diagnostics: %v", found)
				}
			})
		}
	}
	t.Run("filters", func(t *testing.T) {
		c := readCases(t)["filters_deferred"]
		if diff := cmp.Diff(c.calls, calls(t, evaluateFrugally(t, c.files))); diff != "" {
			t.Errorf("calls (-want +got):\n%s", diff)
		}
	})
	for _, c := range pastALimit {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			result := analyseFrugally(t, expanded(c.source, c.n))
			if found := edges(t, result); c.edge != "" && !slices.Contains(found, c.edge) {
				t.Errorf("the edges lack %q: %v", c.edge, found)
			}
			if diff := cmp.Diff([]string{c.code}, diagnostics(t, result)); diff != "" {
				t.Errorf("diagnostics (-want +got):\n%s", diff)
			}
		})
	}
}
