package benchmark

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/internal/testtree"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// A growth is an application of one function in which one part can be made larger. That part adds
// no edge, so it should add little more cost than that of parsing it.
type growth struct {
	name string
	// code gives the modules at a size. The handler is in index.js, and may require ./db.
	code func(size int) map[string]string
	// size is the smaller of two that are measured. The other is ten times as large.
	size int
}

var growths = []growth{
	{"branching=2", branchingHelpers(2), 16},
	{"branching=3", branchingHelpers(3), 30},
	{"constants", constantTable, 1000},
	{"modules", importedModules, 80},
	{"migrations", migrationChain, 50},
}

// growthEdges are the edges of every growth, at every size.
var growthEdges = []string{"insert table:orders", "select table:prices"}

func (g growth) write(t testing.TB, size int) string {
	files := g.code(size)
	files["serverless.yml"] = "service: app\nprovider: {name: aws, runtime: nodejs22.x}\nfunctions: {run: {handler: index.handler}}\n"
	files["db.js"] = `const { DynamoDB } = require("@aws-sdk/client-dynamodb");
const client = new DynamoDB();
const send = (method, TableName, Item) => client[method]({ TableName, Item });
exports.read = (table) => send("scan", table);
exports.write = (table, item) => send("putItem", table, item);
`
	return testtree.Write(t, files)
}

// branchingHelpers passes two names through helpers that each call the next several times, so the
// number of chains of calls is exponential in the depth.
func branchingHelpers(calls int) func(int) map[string]string {
	return func(depth int) map[string]string {
		var code strings.Builder
		code.WriteString("const db = require(\"./db\");\nconst choose0 = (name, options) => name;\n")
		for n := range depth {
			fmt.Fprintf(&code, "function choose%d(name, options) {\n", n+1)
			for branch := 1; branch < calls; branch++ {
				fmt.Fprintf(&code, "  if (options.flag%d) return choose%d(name, options.part%[1]d);\n", branch, n)
			}
			fmt.Fprintf(&code, "  return choose%d(name, options);\n}\n", n)
		}
		fmt.Fprintf(&code, `exports.handler = async (event) =>
  db.write(choose%d("orders", event), await db.read(choose%[1]d("prices", event)));
`, depth)
		return map[string]string{"index.js": code.String()}
	}
}

// constantTable looks up a row of a long table, by a key and by a search, and stores what it finds.
// The table is written in sections, since the values of one huge literal would not be followed at all.
func constantTable(rows int) map[string]string {
	const perSection = 500
	var code strings.Builder
	for first := 0; first < rows; first += perSection {
		code.WriteString("Object.assign(exports, {\n")
		for n := first; n < first+perSection; n++ {
			fmt.Fprintf(&code, "  P%d: { label: \"product-%[1]d\", weight: %[1]d, tags: [\"shelf-%[1]d\", \"stock\"] },\n", n)
		}
		code.WriteString("});\n")
	}
	return map[string]string{"products.js": code.String(), "index.js": `const db = require("./db");
const products = require("./products");
exports.handler = async (event) => {
  const product = products[event.code] ?? Object.values(products).find((row) => row.tags.includes(event.tag));
  await db.write("orders", { label: product.label.toUpperCase(), product, prices: await db.read("prices") });
};
`}
}

// importedModules has one import that can load any module of a folder.
func importedModules(count int) map[string]string {
	files := map[string]string{"index.js": `const db = require("./db");
exports.handler = async (event) => {
  const { price } = await import(` + "`./regions/${event.region}.js`" + `);
  await db.write("orders", price(await db.read("prices")));
};
`}
	for n := range count {
		files[fmt.Sprintf("regions/r%d.js", n)] = fmt.Sprintf(step+"exports.price = (cart) => ({ region: \"r%[1]d\", ...price%[1]d(cart) });\n", n)
	}
	return files
}

// migrationChain brings a stored record up to date by steps that each copy and change the last's result.
func migrationChain(count int) map[string]string {
	var code strings.Builder
	code.WriteString("module.exports = [\n")
	for n := range count {
		fmt.Fprintf(&code, `  (record) => {
    const { field%d: old, ...rest } = record;
    const next = { ...rest, version: %[2]d, field%[2]d: { value: old, history: [record.version] } };
    next.settings = Object.assign({}, record.settings, { option%[2]d: true });
    return next;
  },
`, n, n+1)
	}
	code.WriteString("];\n")
	return map[string]string{"migrations.js": code.String(), "index.js": `const db = require("./db");
const migrations = require("./migrations");
exports.handler = async () => {
  const [stored] = (await db.read("prices")).Items;
  await db.write("orders", migrations.slice(stored.version).reduce((record, migrate) => migrate(record), stored));
};
`}
}

// TestWorkGrowsLinearly counts the facts derived and the join steps taken, which do not depend on
// the machine as time does. Ten times the size may cost twelve times as much of each.
func TestWorkGrowsLinearly(t *testing.T) {
	program, err := rules.Load()
	if err != nil {
		t.Fatal(err)
	}
	for _, g := range growths {
		t.Run(g.name, func(t *testing.T) {
			small, large := g.exactWork(t, program, g.size), g.exactWork(t, program, 10*g.size)
			report := t.Logf
			if large.facts > 12*small.facts || large.steps > 12*small.steps {
				report = t.Errorf
			}
			report("size %d takes %+v, and size %d takes %+v", g.size, small, 10*g.size, large)
		})
	}
}

type work struct{ facts, steps int }

// exactWork gives the work of deriving the graph, which must be exact and have no diagnostic.
func (g growth) exactWork(t *testing.T, program *rules.Program, size int) (total work) {
	set, err := extract.Extract(t.Context(), g.write(t, size), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	result := program.Evaluate(t.Context(), set)
	graph, err := query.ReadGraph(result)
	if err != nil {
		t.Fatal(err)
	}
	var edges []string
	for _, edge := range graph.Edges {
		edges = append(edges, edge.Op+" "+edge.To)
	}
	slices.Sort(edges)
	if diff := cmp.Diff(growthEdges, edges); diff != "" {
		t.Errorf("size %d: edges (-want +got):\n%s", size, diff)
	}
	if len(graph.Diagnostics) > 0 {
		t.Errorf("size %d: diagnostics %v", size, graph.Diagnostics)
	}
	for _, cost := range result.Costs() {
		total.facts += cost.Facts
		total.steps += cost.Steps
	}
	return total
}
