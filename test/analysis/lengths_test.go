package analysis

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const tableHelpers = `const db = new (require("aws-sdk").DynamoDB)();
const scan = (TableName) => db.scan({ TableName }).promise();
`

// A longProgram has one construct that is n items long. Its source defines the handler run.
type longProgram func(n int) (source string, edges []string)

// TestLengthDoesNotMatter shows that no position, number of items or number of steps is the last
// that the analysis follows.
func TestLengthDoesNotMatter(t *testing.T) {
	for name, write := range map[string]longProgram{
		"rest_arguments": restArguments, "spread_arguments": spreadArguments, "mapped_arguments": mappedArguments,
		"factory_tokens": factoryTokens, "waterfall_tasks": waterfallTasks,
		"formatted_values": formattedValues, "joined_items": joinedItems, "text_steps": textSteps,
		"pure_helpers": pureHelpers, "located_services": locatedServices,
	} {
		for _, n := range []int{3, 30, 75} {
			t.Run(fmt.Sprintf("%s/%d", name, n), func(t *testing.T) {
				t.Parallel()
				source, want := write(n)
				files := map[string]string{"run.ts": tableHelpers + source}
				files["serverless.yml"] = configuration(map[string][]string{"run": nil}, files)
				result := analyse(t, files)
				if diff := cmp.Diff(sorted(want), edges(t, result)); diff != "" {
					t.Errorf("edges (-want +got):\n%s", diff)
				}
				if found := diagnostics(t, result); len(found) > 0 {
					t.Errorf("diagnostics: %v", found)
				}
			})
		}
	}
}

// series writes the pattern n times, with each # as the number from 1 to n.
func series(n int, pattern string) []string {
	items := make([]string, n)
	for i := range items {
		items[i] = strings.ReplaceAll(pattern, "#", fmt.Sprint(i+1))
	}
	return items
}

func list(n int, pattern string) string { return strings.Join(series(n, pattern), ", ") }

func scans(table string) []string { return []string{"run select table:" + table} }

func restArguments(n int) (string, []string) {
	return fmt.Sprintf(`function all(label, ...jobs) { return Promise.all(jobs.map((job) => job())); }
export const handler = () => all("nightly", %s);`, list(n, `() => scan("t#")`)), series(n, "run select table:t#")
}

func spreadArguments(n int) (string, []string) {
	return fmt.Sprintf(`const last = (first, %s) => scan(p%d);
const names = [%s];
export const handler = () => last("t0", ...names);`, list(n, "p#"), n, list(n, `"t#"`)), scans(fmt.Sprint("t", n))
}

func mappedArguments(n int) (string, []string) {
	return fmt.Sprintf(`const last = (%s) => scan(p%d);
export const handler = () => last(...[%s].map((name) => "old-" + name));`, list(n, "p#"), n, list(n, `"t#"`)), scans(fmt.Sprint("old-t", n))
}

func factoryTokens(n int) (string, []string) {
	return fmt.Sprintf(`import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
@Module({ providers: [%s, { provide: "reader", inject: [%s], useFactory: (%s) => ({ read: () => scan(p%d) }) }] })
class Root {}
export async function handler() {
  const application = await NestFactory.createApplicationContext(Root);
  return application.get("reader").read();
}`, list(n, `{ provide: "token#", useValue: "t#" }`), list(n, `"token#"`), list(n, "p#"), n), scans(fmt.Sprint("t", n))
}

func waterfallTasks(n int) (string, []string) {
	return fmt.Sprintf(`import { waterfall } from "async";
export const handler = () => waterfall([(done) => done(null, "handed-on"), %s, (name, done) => scan(name).then(done)]);`,
		list(n, "(name#, done) => done(null, name#)")), scans("handed-on")
}

func formattedValues(n int) (string, []string) {
	return fmt.Sprintf(`import { format } from "node:util";
export const handler = () => scan(format("t%s", %s));`, strings.Repeat(".%s", n), list(n, `"#"`)), scans("t." + strings.Join(series(n, "#"), "."))
}

func joinedItems(n int) (string, []string) {
	return fmt.Sprintf(`export const handler = () => scan([%s].join("_"));`, list(n, `"#"`)), scans(strings.Join(series(n, "#"), "_"))
}

func textSteps(n int) (string, []string) {
	source := "const name0 = \"t\";\n"
	for i := range n {
		source += fmt.Sprintf("const name%d = `${name%d}-%[1]d`;\n", i+1, i)
	}
	return source + fmt.Sprintf("export const handler = () => scan(name%d);", n), scans("t-" + strings.Join(series(n, "#"), "-"))
}

// pureHelpers has 3ⁿ chains of calls that touch no resource, beside two requests that share helpers.
func pureHelpers(n int) (string, []string) {
	source := "const size0 = (tree) => ({ leaves: tree.length });\n"
	for i := range n {
		source += fmt.Sprintf("const size%d = (tree) => [size%d(tree.left), size%[2]d(tree.middle), size%[2]d(tree.right)];\n", i+1, i)
	}
	return source + fmt.Sprintf(`const send = (method, TableName, Item) => db[method]({ TableName, Item }).promise();
const logged = (...request) => send(...request);
export async function handler(event) {
  const sizes = size%d(event);
  await logged("putItem", "sizes", sizes);
  await logged("updateItem", "totals", sizes);
}`, n), []string{"run insert table:sizes", "run update table:totals"}
}

// locatedServices has services that find the next two by name in a registry. No one asks for the spare.
func locatedServices(n int) (string, []string) {
	source := `class Registry {
  factories = new Map();
  made = {};
  define(name, factory) { this.factories.set(name, factory); }
  async find(name) { return (this.made[name] ??= this.factories.get(name)(this)); }
}
const registry = new Registry();
registry.define("storage", () => ({ read: (table) => scan(table) }));
registry.define("spare", () => ({ work: () => scan("spare") }));
`
	for i := 1; i <= n; i++ {
		var calls string
		for next := i + 1; next <= min(i+2, n); next++ {
			calls += fmt.Sprintf(`await (await services.find("s%d")).work(); `, next)
		}
		source += fmt.Sprintf(`registry.define("s%d", (services) => ({ async work() { %sreturn (await services.find("storage")).read("t%[1]d"); } }));`+"\n", i, calls)
	}
	return source + `export const handler = async () => (await registry.find("s1")).work();`, series(n, "run select table:t#")
}
