// Package analysis tests what the rules derive from whole applications.
package analysis

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/internal/testtree"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// TestCases analyses each archive in testdata. The lines above its files list every edge that a
// function or machine has, so a surplus edge fails as a missing one does:
//
//	NAME: OP KIND:NAME, OP KIND:NAME...   the edges of one function or machine
//	env NAME KEY=VALUE...                 its environment
//	--env KEY=VALUE...                    values that the command line supplies
//	calls: A B, C D...                    every pair in the calls relation
//	rows RELATION: A B, C D...            every row of another relation; the line may be repeated
//	row RELATION: A B                     one such row, which may have commas
//	trace NAME: RULE NODE [KIND]...       the steps of a trace, with regions and notes; may be repeated
//	diagnostics: CODE, CODE...            every code but unresolved-name, and unreached-call for dead code
//
// Without a configuration file, each NAME is a function whose handler is index.NAME, or
// NAME.handler if there is a file of that name.
func TestCases(t *testing.T) {
	casesRan = true
	for name, c := range readCases(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			result := evaluate(covered(t), t, testtree.Write(t, c.files), c.supplied)
			if diff := cmp.Diff(c.edges, edges(t, result)); diff != "" {
				t.Errorf("edges (-want +got):\n%s", diff)
			}
			if diff := cmp.Diff(c.diagnostics, diagnostics(t, result)); diff != "" {
				t.Errorf("diagnostics (-want +got):\n%s", diff)
			}
			if c.calls != nil {
				if diff := cmp.Diff(c.calls, calls(t, result)); diff != "" {
					t.Errorf("calls (-want +got):\n%s", diff)
				}
			}
			for entry, want := range c.traces {
				if diff := cmp.Diff(want, steps(t, result, entry)); diff != "" {
					t.Errorf("the trace of %s (-want +got):\n%s", entry, diff)
				}
			}
			for relation, want := range c.rows {
				if diff := cmp.Diff(sorted(want), rows(t, result, relation, spaced)); diff != "" {
					t.Errorf("%s (-want +got):\n%s", relation, diff)
				}
			}
		})
	}
}

type testCase struct {
	files, supplied           map[string]string
	edges, calls, diagnostics []string
	rows, traces              map[string][]string
}

func readCases(t testing.TB) map[string]testCase {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	cases := map[string]testCase{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		cases[strings.TrimSuffix(filepath.Base(path), ".txtar")] = parseCase(archive)
	}
	return cases
}

func parseCase(archive *txtar.Archive) testCase {
	c := testCase{
		files: map[string]string{}, supplied: map[string]string{},
		rows: map[string][]string{}, traces: map[string][]string{},
	}
	configured := false
	for _, file := range archive.Files {
		c.files[file.Name] = string(file.Data)
		configured = configured || strings.HasSuffix(file.Name, ".yml") || strings.HasSuffix(file.Name, "serverless.ts")
	}
	environments := map[string][]string{}
	for line := range strings.Lines(string(archive.Comment)) {
		words := strings.Fields(line)
		if len(words) == 0 || words[0] == "#" {
			continue
		}
		if words[0] == "env" {
			environments[words[1]] = append(environments[words[1]], words[2:]...)
			continue
		}
		name, list, _ := strings.Cut(line, ":")
		items := slices.DeleteFunc(strings.Split(strings.TrimSpace(list), ", "), func(item string) bool { return item == "" })
		switch words[0] {
		case "--env":
			for _, variable := range words[1:] {
				key, value, _ := strings.Cut(variable, "=")
				c.supplied[key] = value
			}
		case "trace":
			entry := strings.TrimPrefix(name, "trace ")
			c.traces[entry] = append(c.traces[entry], items...)
		case "row":
			items = []string{strings.TrimSpace(list)}
			fallthrough
		case "rows":
			relation := strings.Fields(name)[1]
			c.rows[relation] = append(c.rows[relation], items...)
		case "calls:":
			c.calls = append(c.calls, items...)
		case "diagnostics:":
			c.diagnostics = items
		default:
			if environments[name] == nil {
				environments[name] = []string{}
			}
			for _, item := range items {
				c.edges = append(c.edges, name+" "+item)
			}
		}
	}
	if !configured {
		c.files["serverless.yml"] = configuration(environments, c.files)
	}
	c.edges, c.calls = sorted(c.edges), sorted(c.calls)
	return c
}

func configuration(environments map[string][]string, files map[string]string) string {
	var config strings.Builder
	config.WriteString("service: app\nprovider: {name: aws, runtime: nodejs20.x}\nfunctions:\n")
	for _, name := range slices.Sorted(maps.Keys(environments)) {
		handler := "index." + name
		if files[name+".js"]+files[name+".ts"]+files[name+".mjs"] != "" {
			handler = name + ".handler"
		}
		fmt.Fprintf(&config, "  %s:\n    handler: %s\n    environment:\n", name, handler)
		for _, variable := range environments[name] {
			key, value, _ := strings.Cut(variable, "=")
			fmt.Fprintf(&config, "      %s: '%s'\n", key, value)
		}
	}
	return config.String()
}

func analyse(t testing.TB, files map[string]string) *rules.Result {
	return evaluate(t.Context(), t, testtree.Write(t, files), nil)
}

// evaluate analyses the application in a folder, with its own rules if it has any.
func evaluate(ctx context.Context, t testing.TB, dir string, env map[string]string) *rules.Result {
	set, err := extract.Extract(ctx, dir, extract.Options{Env: env})
	if err != nil {
		t.Fatal(err)
	}
	own, err := rules.ProjectRules(dir)
	if err != nil {
		t.Fatal(err)
	}
	program, err := rules.Load(own...)
	if err != nil {
		t.Fatal(err)
	}
	return program.Evaluate(ctx, set)
}

func rows(t testing.TB, result *rules.Result, relation string, format func(row []any) string) []string {
	found, err := result.Rows(relation)
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, row := range found {
		if line := format(row); line != "" {
			lines = append(lines, line)
		}
	}
	return sorted(lines)
}

func spaced(row []any) string { return strings.TrimSpace(fmt.Sprintln(row...)) }

func sorted(lines []string) []string { return slices.Compact(slices.Sorted(slices.Values(lines))) }

func actorName(id any) string {
	if kind, name, _ := strings.Cut(id.(string), ":"); kind == "function" || kind == "machine" {
		return name
	}
	return ""
}

func edges(t testing.TB, result *rules.Result) []string {
	return rows(t, result, "edge", func(row []any) string {
		if actorName(row[0]) == "" {
			return ""
		}
		to, _, unresolved := strings.Cut(row[2].(string), "?")
		if unresolved {
			to += "?"
		}
		return fmt.Sprintf("%s %s %s", actorName(row[0]), fmt.Sprint(row[1])[1:], to)
	})
}

func calls(t testing.TB, result *rules.Result) []string {
	return rows(t, result, "calls", func(row []any) string { return actorName(row[0]) + " " + actorName(row[1]) })
}

func diagnostics(t testing.TB, result *rules.Result) []string {
	return rows(t, result, "diagnostic", func(row []any) string {
		if row[0] == "unresolved-name" || strings.HasPrefix(row[1].(string), "no function reaches") {
			return ""
		}
		return row[0].(string)
	})
}

// steps leaves out COMPUTE and DIE, which every instance has.
func steps(t testing.TB, result *rules.Result, entry string) (lines []string) {
	derivation, err := query.Trace(result, entry, query.TraceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	for _, step := range derivation.Steps {
		if step.Rule == "COMPUTE" || step.Rule == "DIE" {
			continue
		}
		line := step.Rule + " " + step.Node
		for _, region := range step.Within {
			line += " [" + region.Kind + "]"
		}
		if step.Note != "" {
			line += " (" + step.Note + ")"
		}
		lines = append(lines, line)
	}
	return lines
}
