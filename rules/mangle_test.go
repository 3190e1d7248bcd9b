package rules

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/text"
)

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

// withEverySummary adds a summary of each per-actor relation, so that one pass derives them all.
func withEverySummary() *Program {
	var source strings.Builder
	for _, relation := range must(Load()).checked.Relations {
		if relation.Local {
			kept, args := []string{"Actor"}, slices.Repeat([]string{"_"}, relation.Arity)
			for column := range args {
				if !relation.Numbered || column < 2 { // The order of evaluation decides the others.
					args[column] = fmt.Sprint("A", column)
					kept = append(kept, args[column])
				}
			}
			fmt.Fprintf(&source, "Decl every_%s(%s) descr [summary()]. every_%[1]s(%[2]s) :- subject(Actor), %[1]s(%[3]s).\n",
				relation.Name, strings.Join(kept, ", "), strings.Join(args, ", "))
		}
	}
	units := must(parse(append(embedded(ruleFiles, "rules"), Source{"every.mg", source.String()})))
	return &Program{must(program.New(must(parse(embedded(facts.Schema(), "facts"))), units, text.Primitives))}
}

// holdsNumbers names the relations that are numbered over all actors, and those that are derived from them.
func holdsNumbers(p *program.Program) map[string]bool {
	holds := map[string]bool{}
	for _, stratum := range p.Strata {
		found := false
		for _, id := range stratum {
			found = found || p.Relations[id].Numbered && !p.Relations[id].Local
			p.Reads(id, func(read int) { found = found || holds[p.Relations[read].Name] })
		}
		for _, id := range stratum {
			holds[p.Relations[id].Name] = found
		}
	}
	return holds
}

// derived returns the rows of the relations that keep selects, and checks that the engines agree on them.
func derived(t *testing.T, p *Program, folder string, keep func(*program.Relation) bool) map[string][]string {
	set := must(extract.Extract(t.Context(), folder, extract.Options{}))
	ours, theirs := p.Evaluate(t.Context(), set), p.EvaluateWithMangle(t.Context(), set)
	var names []string
	for _, relation := range p.checked.Relations {
		if keep(&relation) {
			names = append(names, relation.Name)
		}
	}
	if err := errors.Join(ours.Compute(names...), theirs.Compute(names...)); err != nil {
		t.Fatal(err)
	}
	written := func(result *Result, name string) (lines []string) {
		for _, row := range must(result.Rows(name)) {
			lines = append(lines, formatAll(row))
		}
		return lines
	}
	rows := map[string][]string{}
	for _, name := range names {
		rows[name] = written(ours, name)
		if diff := cmp.Diff(written(theirs, name), rows[name]); diff != "" {
			t.Errorf("%s (-Mangle +ours):\n%s", name, diff)
		}
	}
	return rows
}

// Package syntax tests that Mangle parses our rules, and package stock that it accepts their translation.
func TestOurRulesDeriveTheSameInMangle(t *testing.T) {
	p := withEverySummary()
	byOrder := holdsNumbers(p.checked)
	rows := derived(t, p, "testdata/small", func(r *program.Relation) bool {
		return !r.Local && (r.Public || !byOrder[r.Name])
	})
	if !slices.Contains(rows["calls"], `"function:Save", "function:Index"`) {
		t.Errorf("the application exercises too little: calls is %s", rows["calls"])
	}
}

// With this many calls, which of them share a context depends on the engine. The results must not.
func TestSharedContextsGiveTheSameResultsInMangle(t *testing.T) {
	const calls = 300
	code := `const {DynamoDB} = require("aws-sdk"); const db = new DynamoDB.DocumentClient();
		const send = (method, request) => db[method](request).promise();
		const use = (method, table) => send(method, {TableName: table});
		exports.handler = async () => {`
	for i := range calls {
		code += fmt.Sprintf("await use(%q, 'table%d');\n", []string{"get", "put"}[i%2], i)
	}
	folder := t.TempDir()
	err := os.CopyFS(folder, fstest.MapFS{
		"index.js":      {Data: []byte(code + "};")},
		"template.yaml": {Data: []byte("Resources:\n  F: {Type: 'AWS::Serverless::Function', Properties: {Handler: index.handler, Runtime: nodejs20.x}}\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	rows := derived(t, must(Load()), folder, func(r *program.Relation) bool { return r.Public && !r.Extracted })
	if len(rows["edge"]) != calls {
		t.Errorf("%d calls gave %d edges", calls, len(rows["edge"]))
	}
}

func TestMangleGivesNoProofs(t *testing.T) {
	p, _, _ := evaluateStandIn(t, "")
	result := p.EvaluateWithMangle(t.Context(), facts.New())
	_, proveErr := result.Prove("dead", nil)
	_, whyErr := result.Why(t.Context(), Source{"query", "dead(F)"})
	if !errors.Is(proveErr, errNoProofs) || !errors.Is(whyErr, errNoProofs) {
		t.Errorf("got %v and %v", proveErr, whyErr)
	}
}
