package query_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// oneFunction analyses a function F whose code begins at line 2 and defines main. If crowded, the
// handler first makes so many calls that those under main have to share contexts.
func oneFunction(t *testing.T, code string, crowded bool) *rules.Result {
	t.Helper()
	const template = `  F:
    Type: AWS::Serverless::Function
    Properties: {Handler: a.handler, Role: "arn:aws:iam::1:role/elsewhere", Events: {E: {Type: SNS, Properties: {Topic: !Ref News}}}}
  News: {Type: AWS::SNS::Topic, Properties: {TopicName: news}}`
	code += "\nconst db = new AWS.DynamoDB.DocumentClient();\nfunction idle() {}\nexports.handler = async (event) => { "
	if crowded {
		// The first calls of each procedure never share, so a branch that is not taken uses them up.
		code += strings.Repeat("idle(); ", 250) + "if (process.env.IS_OFFLINE) { " + strings.Repeat("await main(event); ", 5) + "} "
	}
	result := evaluateArchive(t, application(template, code+"await (() => main(event))(); };"))
	if crowded {
		rows, err := result.Rows("shared_by")
		if err != nil || !strings.Contains(fmt.Sprint(rows), "/shared") {
			t.Fatal("no context is shared", err)
		}
	}
	return result
}

// inBothContexts runs a test with a context for each call, and with shared ones.
func inBothContexts(t *testing.T, name, code string, test func(*testing.T, *rules.Result)) {
	t.Run(name, func(t *testing.T) { test(t, oneFunction(t, code, false)) })
	t.Run(name+", shared", func(t *testing.T) { test(t, oneFunction(t, code, true)) })
}

// tableSteps lists what the trace of F does to tables, with the regions around each step.
func tableSteps(t *testing.T, result *rules.Result) []string {
	t.Helper()
	derivation, err := query.Trace(result, "F", query.TraceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	var steps []string
	for _, step := range derivation.Steps {
		if table, ok := strings.CutPrefix(step.Node, "table:"); ok {
			text := step.Rule + " " + table
			for _, region := range step.Within {
				if region.Condition != "" {
					text += fmt.Sprintf(" [%s: %s]", region.Kind, region.Condition)
				} else {
					text += fmt.Sprintf(" [%s: %d]", region.Kind, region.Line)
				}
			}
			steps = append(steps, text)
		}
	}
	return steps
}

const saveHelper = "const save = (TableName) => db.put({TableName}).promise();\n"

func TestTraceFollowsEachCaller(t *testing.T) {
	for _, c := range []struct {
		name, code string
		want       []string
	}{
		{"helper", `async function main(event) {
			await save("a");
			await save("b");
			if (event.again) await save("a");
			for (const key in event.rows) await save("b");
			await save("a").catch(() => save("b"));
		}`, []string{"INSERT a", "INSERT b", "INSERT a [branch: 6]", "INSERT b [loop: 7]", "INSERT a", "INSERT b [catch: 8]"}},
		{"recursion", `async function page(event) {
			await save("a");
			if (event.left) await page(event.left);
			if (event.right) await page(event.right);
			await save("b");
		}
		async function main(event) { await save("a"); await page(event); await save("b"); }`,
			[]string{"INSERT a", "INSERT a [loop: recursion]", "INSERT b [loop: recursion]", "INSERT b"}},
		{"mutual recursion", `async function ping(event) { await save("a"); await pong(event); }
		async function pong(event) { await save("b"); if (event.more) await ping(event.more); }
		async function main(event) { await save("c"); await ping(event); await ping(event); }`,
			[]string{"INSERT c", "INSERT a [loop: recursion]", "INSERT b [loop: recursion]", "INSERT a [loop: recursion]", "INSERT b [loop: recursion]"}},
		{"a helper inside itself is no loop", `const then = async (table, next) => { await save(table); await next(); };
		const main = () => then("a", () => then("b", () => then("a", () => {})));`,
			[]string{"INSERT a", "INSERT b", "INSERT a"}},
	} {
		inBothContexts(t, c.name, saveHelper+c.code, func(t *testing.T, result *rules.Result) {
			if diff := cmp.Diff(c.want, tableSteps(t, result)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

// callChain makes main call f1, and so on, each so many times. The last saves a row.
func callChain(depth, times int) string {
	var code strings.Builder
	for i := range depth {
		fmt.Fprintf(&code, "async function f%d() { %s}\n", i, strings.Repeat(fmt.Sprintf("await f%d(); ", i+1), times))
	}
	fmt.Fprintf(&code, `const f%d = () => save("a"); async function main() { await f0(); await save("b"); }`, depth)
	return saveHelper + code.String()
}

func TestTraceFollowsADeepChain(t *testing.T) {
	if steps := tableSteps(t, oneFunction(t, callChain(1000, 1), false)); !slices.Equal(steps, []string{"INSERT a", "INSERT b"}) {
		t.Error(steps)
	}
}

func TestTraceEndsWhenChainsMultiply(t *testing.T) {
	steps := tableSteps(t, oneFunction(t, callChain(40, 2), false))
	if len(steps) > 1000 || !slices.Contains(steps, "INSERT a [loop: further calls]") || steps[len(steps)-1] != "INSERT b" {
		t.Error(steps)
	}
}

func TestChecksJudgeEachCaller(t *testing.T) {
	const count = `const count = () => db.update({TableName: "a", UpdateExpression: "ADD n :one"}).promise();` + "\n"
	const announce = `const announce = () => new AWS.SNS().publish({TopicArn: "arn:aws:sns:r:1:news"}).promise();` + "\n"
	const unset = "const load = () => db.get({TableName: process.env.TABLE}).promise();\n"
	for _, c := range []struct {
		name, code string
		want       []string
	}{
		{"all callers wait", saveHelper + `async function main(event) {
			await save("a");
			for (const key in event.rows) await save("a");
		}`, nil},
		{"one caller does not wait", saveHelper + `async function main() {
			await save("a");
			await new Promise((resolve) => { save("a").then(resolve); });
			save("a");
		}`, []string{"work-after-response warning 2"}},
		{"a loop statement does not wait", saveHelper + `async function main(event) {
			await save("a");
			for (const key in event.rows) save("a");
		}`, []string{"work-after-response warning 2"}},
		{"a later round is not waited for", saveHelper + `async function main(event) {
			await save("a");
			await save("a");
			if (event.more) main(event.more);
		}`, []string{"work-after-response warning 2"}},
		{"a middleware goes on in its callback", saveHelper + `
		const audit = (event, proceed) => { save("a").then(() => proceed()); };
		async function main(event) { await save("a"); audit(event, () => {}); }`, nil},
		{"a helper without a callback is no middleware", saveHelper + `
		const audit = (event, next) => { save("a").then(() => console.log(next)); };
		async function main(event) { await save("a"); audit(event, 1); }`, []string{"work-after-response warning 2"}},
		{"all callers have a condition", count + announce + unset + `async function main(event) {
			if (event.a) { await count(); await announce(); await load(); }
			if (event.b) { await count(); await announce(); await load(); }
		}`, []string{"loop note 6", "loop note 7", "missing-env warning 4", "non-idempotent-retry note 2"}},
		{"one caller has no condition", count + announce + unset + `async function main(event) {
			if (event.a) { await count(); await announce(); await load(); }
			if (event.b) { await count(); await announce(); await load(); }
			await count(); await announce(); await load();
		}`, []string{"loop error 3", "missing-env error 4", "non-idempotent-retry warning 2"}},
		{"the first round has no condition", count + announce + `async function main(event) {
			await count(); await announce();
			if (event.more) await main(event.more);
			await count();
		}`, []string{"loop error 3", "non-idempotent-retry warning 2"}},
	} {
		inBothContexts(t, c.name, c.code, func(t *testing.T, result *rules.Result) {
			findings, err := query.Findings(result)
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, f := range findings {
				got = append(got, fmt.Sprintf("%s %s %d", f.Check, f.Severity, f.Line))
			}
			if diff := cmp.Diff(c.want, slices.Sorted(slices.Values(got))); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestStoriesFollowTheName(t *testing.T) {
	rows := query.Edge{From: "function:F", Op: "insert", To: "table:app-rows"}
	for _, c := range []struct {
		name string
		edge query.Edge
		code string
		want []string
	}{
		{"built", rows, saveHelper + `async function main() {
			const prefix = "app";
			await save("other");
			await save(prefix + "-rows");
		}`, []string{
			`4 the code has the text "app"`, "4 it is kept in prefix", `6 the code has the text "-rows"`, `6 it becomes "app-rows"`,
			"6 it is passed as argument 1", "2 it arrives in the parameter TableName", `2 function:F calls dynamodb PutItem on "app-rows"`,
		}},
		{"recursion", rows, saveHelper + `async function walk(table, event) {
			await save(table);
			if (event.more) await walk("app-rows", event.more);
		}
		const main = (event) => walk("other", event);`, []string{
			`5 the code has the text "app-rows"`, "5 it is passed as argument 1", "3 it arrives in the parameter table",
			"4 it is passed as argument 1", "2 it arrives in the parameter TableName", `2 function:F calls dynamodb PutItem on "app-rows"`,
		}},
		{"a service has no name", query.Edge{From: "function:F", Op: "service", To: "service:ses"}, `const mail = (ses, method) => ses[method]({}).promise();
		const greet = () => mail(new AWS.SES(), "sendEmail");
		async function main() { await mail(db, "scan"); await greet(); }`, []string{
			"7 function:F runs handler", "4 function:F runs main", "3 function:F runs greet", "2 function:F runs mail", "2 function:F calls ses SendEmail",
		}},
	} {
		inBothContexts(t, c.name, c.code, func(t *testing.T, result *rules.Result) {
			explainer, err := query.NewExplainer(result)
			if err != nil {
				t.Fatal(err)
			}
			story, err := explainer.EdgeStory(c.edge, query.Position{})
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, step := range story {
				got = append(got, fmt.Sprintf("%d %s", step.Line, step.Text))
			}
			if diff := cmp.Diff(c.want, got); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}
