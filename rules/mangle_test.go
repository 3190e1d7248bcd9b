package rules

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/analysis"
	"codeberg.org/TauCeti/mangle-go/ast"
	mangleparse "codeberg.org/TauCeti/mangle-go/parse"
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

// builtInUnit is all our files as one, since to Mangle each relation has a single declaration.
// Package syntax tests that Mangle would parse them the same.
func builtInUnit() (whole mangleparse.SourceUnit) {
	for _, unit := range must(parse(slices.Concat(embedded(facts.Schema(), "facts"), embedded(ruleFiles, "rules")))) {
		for _, decl := range unit.Decls {
			whole.Decls = append(whole.Decls, must(ast.NewDecl(decl.DeclaredAtom, decl.Descr, decl.Bounds, nil)))
		}
		for _, clause := range unit.Clauses {
			whole.Clauses = append(whole.Clauses, clause.Clause)
		}
	}
	return whole
}

func TestMangleAcceptsOurRules(t *testing.T) {
	p, unit := must(Load()).checked, builtInUnit()
	decls := unit.Decls
	for _, relation := range p.Relations {
		if relation.Decl == nil {
			decls = append(decls, ast.NewSyntheticDeclFromSym(ast.PredicateSym{Symbol: relation.Name, Arity: relation.Arity}))
		}
	}
	// One rule at a time, for Mangle stops at the first that it refuses, and does not say where it is.
	analyzer := must(analysis.New(nil, decls, analysis.NoBoundsChecking))
	for _, relation := range p.Relations {
		for _, rule := range relation.Rules {
			if err := analyzer.CheckRule(rule.Clause.Clause); err != nil {
				t.Errorf("%s: %.150v", rule.Clause.At, err)
			}
		}
	}
	if t.Failed() {
		return
	}
	info := must(analysis.AnalyzeOneUnit(unit, nil))
	if _, _, err := analysis.Stratify(analysis.Program{EdbPredicates: info.EdbPredicates, IdbPredicates: info.IdbPredicates, Rules: info.Rules}); err != nil {
		t.Error(err)
	}
}

// withEverySummary adds a summary of each per-actor relation, so that one pass derives them all.
func withEverySummary() *Program {
	var source strings.Builder
	for _, relation := range must(Load()).checked.Relations {
		if relation.Local {
			args := []string{"Actor"}
			for column := range relation.Arity {
				args = append(args, fmt.Sprint("A", column))
			}
			fmt.Fprintf(&source, "Decl every_%s(%s) descr [summary()]. every_%[1]s(%[2]s) :- subject(Actor), %[1]s(%[3]s).\n",
				relation.Name, strings.Join(args, ", "), strings.Join(args[1:], ", "))
		}
	}
	units := must(parse(append(embedded(ruleFiles, "rules"), Source{"every.mg", source.String()})))
	return &Program{must(program.New(must(parse(embedded(facts.Schema(), "facts"))), units, text.Primitives))}
}

func TestOurRulesDeriveTheSameInMangle(t *testing.T) {
	set, p := must(extract.Extract(t.Context(), "testdata/small", extract.Options{})), withEverySummary()
	ours, theirs := p.Evaluate(t.Context(), set), p.EvaluateWithMangle(t.Context(), set)
	var names []string
	for _, relation := range p.checked.Relations {
		if !relation.Local {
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
	for _, name := range names {
		if diff := cmp.Diff(written(theirs, name), written(ours, name)); diff != "" {
			t.Fatalf("%s (-Mangle +ours):\n%s", name, diff)
		}
	}
	if calls := written(ours, "calls"); !slices.Contains(calls, `"function:Save", "function:Index"`) {
		t.Errorf("the application exercises too little: calls is %s", calls)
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
