package analysis

import (
	"flag"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/svcgraph/svcgraph/internal/testtree"
)

// These tests change a program in ways that keep its meaning, and expect the same graph.

func init() {
	_ = flag.Set("rapid.seed", "1") // The command line overrides these.
	_ = flag.Set("rapid.checks", "50")
	_ = flag.Set("rapid.nofailfile", "true")
}

// A layer is a helper that hands (action, table) on to the next. %[1]s is its name, %[2]s the
// next one's, and %[3]s and %[4]s are its locals.
var layers = []string{
	`function %[1]s(%[3]s, %[4]s) { return %[2]s(%[3]s, %[4]s); }`,
	`const %[1]s = async (...%[3]s) => { const %[4]s = await %[2]s(...%[3]s); return %[4]s; };`,
	`const %[1]s = (%[3]s, %[4]s) => (({ %[3]s, ...rest }) => %[2]s(%[3]s, rest.%[4]s))({ %[3]s, %[4]s });`,
	`function %[1]s(%[3]s, %[4]s) { return Promise.resolve(%[4]s).then((%[4]s) => %[2]s(%[3]s, %[4]s)); }`,
	`function %[1]s(%[3]s, %[4]s) { return new (class { constructor(v) { this.v = v; } go() { return %[2]s(%[3]s, this.v); } })(%[4]s).go(); }`,
	`function %[1]s(%[3]s, %[4]s) { let t = "unused"; t = %[4]s; return [t].map((%[4]s) => %[2]s.call(null, %[3]s, %[4]s))[0]; }`,
	"const %[1]s = (%[3]s, %[4]s = \"unused\") => %[2]s.bind(null, %[3]s)(`${%[4]s}`);",
}

var actions = map[string]string{"get": "select", "put": "insert", "update": "update", "delete": "delete"}

// program draws two handlers that reach the SDK through shared layers, with any names for the
// locals, in any order, and with any of the layers in files of their own.
func program(t *rapid.T) (files map[string]string, want []string) {
	files = map[string]string{}
	index := []string{`import { DynamoDB } from "aws-sdk";`}
	imports := map[string]string{"send": `import { send } from "./send.js";`}
	files["send.js"] = `import AWS from "aws-sdk"; const client = new AWS.DynamoDB.DocumentClient();
export const send = (action, TableName) => client[action]({ TableName }).promise();`

	next, inIndex := "send", false
	for i := range rapid.IntRange(1, 6).Draw(t, "depth") {
		name := fmt.Sprint("layer", i)
		locals := rapid.Permutation([]string{"a", "b", "event", "client", "process", "exports"}).Draw(t, "locals")
		code := fmt.Sprintf(rapid.SampledFrom(layers).Draw(t, "layer"), name, next, locals[0], locals[1])
		if inIndex = inIndex || rapid.Bool().Draw(t, "stays"); inIndex {
			index = append(index, imports[next], code)
		} else {
			files[name+".js"] = imports[next] + "\nexport " + code
			imports[name] = fmt.Sprintf(`import { %s } from "./%[1]s.js";`, name)
		}
		next = name
	}
	index = append(index, imports[next])
	for _, handler := range []string{"one", "two"} {
		var body string
		for i := range 2 {
			action, table := rapid.SampledFrom(slices.Sorted(maps.Keys(actions))).Draw(t, "action"), fmt.Sprint(handler, i)
			body += fmt.Sprintf("await %s(%q, %q); ", next, action, table)
			want = append(want, fmt.Sprintf("%s %s table:%s", handler, actions[action], table))
		}
		index = append(index, fmt.Sprintf("export async function %s() { %s}", handler, body))
	}
	files["index.js"] = strings.Join(rapid.Permutation(index).Draw(t, "order"), "\n")
	files["serverless.yml"] = configuration(map[string][]string{"one": nil, "two": nil}, files)
	return files, sorted(want)
}

func TestRenamingReorderingAndMovingKeepTheGraph(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		files, want := program(r)
		if diff := cmp.Diff(want, edges(t, analyse(t, files))); diff != "" {
			r.Fatalf("edges (-want +got):\n%s\n%s", diff, files["index.js"])
		}
	})
}

func TestBundlingKeepsTheGraph(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		files, want := program(r)
		options := bundling{
			format: rapid.SampledFrom([]api.Format{api.FormatCommonJS, api.FormatESModule}).Draw(r, "format"),
			target: rapid.SampledFrom([]api.Target{api.ES2018, api.ES2022}).Draw(r, "target"),
			minify: rapid.Bool().Draw(r, "minify"),
		}
		bundled := options.bundle(t, files)
		if diff := cmp.Diff(want, edges(t, analyse(t, bundled))); diff != "" {
			r.Fatalf("edges (-want +got):\n%s\n%s", diff, bundled["index.js"])
		}
	})
}

// TestBundledCases runs the cases whose handlers are all in index.js through the minifier.
func TestBundledCases(t *testing.T) {
	cases := readCases(t)
	for _, name := range []string{"variables", "contexts", "objects", "strings", "collections", "sdk_v2", "mappers"} {
		t.Run(name, func(t *testing.T) {
			bundled := bundling{api.FormatCommonJS, api.ES2022, true}.bundle(t, cases[name].files)
			if diff := cmp.Diff(cases[name].edges, edges(t, analyse(t, bundled))); diff != "" {
				t.Errorf("edges (-want +got):\n%s", diff)
			}
		})
	}
}

type bundling struct {
	format api.Format
	target api.Target
	minify bool
}

func (b bundling) bundle(t *testing.T, files map[string]string) map[string]string {
	built := api.Build(api.BuildOptions{
		EntryPoints: []string{filepath.Join(testtree.Write(t, files), "index.js")}, Bundle: true, Packages: api.PackagesExternal,
		Platform: api.PlatformNode, Format: b.format, Target: b.target,
		MinifyIdentifiers: b.minify, MinifySyntax: b.minify, MinifyWhitespace: b.minify,
	})
	if len(built.Errors) > 0 {
		t.Fatal(built.Errors)
	}
	return map[string]string{"serverless.yml": files["serverless.yml"], "index.js": string(built.OutputFiles[0].Contents)}
}
