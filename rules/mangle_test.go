package rules

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/analysis"
	"codeberg.org/TauCeti/mangle-go/ast"
	mangle "codeberg.org/TauCeti/mangle-go/engine"
	"codeberg.org/TauCeti/mangle-go/factstore"
	mangleparse "codeberg.org/TauCeti/mangle-go/parse"
	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/builtin"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/text"
	"github.com/svcgraph/svcgraph/rules/internal/value"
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

// primitiveStore answers external predicates from their implementations, under negation too.
type primitiveStore struct {
	factstore.FactStore
	program *program.Program
	values  *value.Table
}

func (s primitiveStore) GetFacts(query ast.Atom, found func(ast.Atom) error) (err error) {
	id, _ := s.program.Lookup(query.Predicate.Symbol)
	mode := s.program.Relations[id].Describe("mode")
	if mode == nil {
		return s.FactStore.GetFacts(query, found)
	}
	var in []value.Value
	for i, arg := range query.Args {
		if mode[i] == "+" {
			in = append(in, s.values.OfConstant(arg.(ast.Constant)))
		}
	}
	op := builtin.Native(query.Predicate.Symbol)
	if op == nil {
		op = builtin.External(text.Primitives[query.Predicate.Symbol])
	}
	for out, solutions := op(s.values, in, nil); solutions > 0 && err == nil; solutions-- {
		args := slices.Clone(query.Args)
		for i := range args {
			if mode[i] != "+" {
				args[i], out = s.values.Constant(out[0]), out[1:]
			}
		}
		err = found(ast.Atom{Predicate: query.Predicate, Args: args})
	}
	return err
}

// reference evaluates the built-in rules with Mangle: each stratum in turn, a per-actor one once
// for each actor.
type reference struct {
	*testing.T
	program *program.Program
	values  *value.Table
	global  factstore.FactStore
	actors  []factstore.FactStore
}

func (r *reference) rows(store factstore.FactStore, relation program.Relation) (atoms []ast.Atom) {
	_ = store.GetFacts(ast.NewQuery(ast.PredicateSym{Symbol: relation.Name, Arity: relation.Arity}), func(atom ast.Atom) error {
		atoms = append(atoms, atom)
		return nil
	})
	return atoms
}

func (r *reference) run(stratum []int, store factstore.FactStore, perActor bool) {
	var unit mangleparse.SourceUnit
	known := map[ast.PredicateSym]ast.Decl{}
	for _, id := range stratum {
		for _, rule := range r.program.Relations[id].Rules {
			if r.program.PerActor(rule) != perActor {
				continue
			}
			unit.Clauses = append(unit.Clauses, rule.Clause.Clause)
			for _, premise := range rule.Clause.Premises {
				if negation, ok := premise.(ast.NegAtom); ok {
					premise = negation.Atom
				}
				if atom, ok := premise.(ast.Atom); ok && !atom.Predicate.IsBuiltin() {
					known[atom.Predicate] = ast.NewSyntheticDeclFromSym(atom.Predicate)
				}
			}
		}
	}
	for _, clause := range unit.Clauses {
		delete(known, clause.Head.Predicate)
	}
	if err := mangle.EvalProgram(must(analysis.AnalyzeOneUnit(unit, known)), primitiveStore{store, r.program, r.values}); err != nil {
		r.Fatalf("%s: %v", r.program.Relations[stratum[0]].Name, err)
	}
}

func (r *reference) evaluate(stratum []int) {
	relation := r.program.Relations[stratum[0]]
	for _, actor := range r.actors {
		if relation.Local || relation.Summary {
			r.run(stratum, factstore.NewMergedStore([]factstore.ReadOnlyFactStore{r.global}, actor), true)
		}
		for _, atom := range r.rows(actor, relation) {
			if relation.Summary {
				r.global.Add(atom)
			}
		}
	}
	r.run(stratum, r.global, false)
	if stratum[0] != program.Analysed {
		return
	}
	for _, analysed := range r.rows(r.global, relation) {
		actor := factstore.NewMultiIndexedArrayInMemoryStore()
		actor.Add(ast.NewAtom("subject", analysed.Args...))
		actor.Add(ast.NewAtom("sensitivity", must(ast.Name("/full"))))
		r.actors = append(r.actors, actor)
	}
}

func TestOurRulesDeriveTheSameInMangle(t *testing.T) {
	set := must(extract.Extract(t.Context(), "testdata/small", extract.Options{}))
	p := must(Load())
	result := p.Evaluate(t.Context(), set)
	r := &reference{T: t, program: p.checked, values: value.NewTable(), global: factstore.NewMultiIndexedArrayInMemoryStore()}
	for _, relation := range p.checked.Relations {
		for row := range set.Rows(relation.Name) {
			var args []ast.BaseTerm
			for _, arg := range row {
				args = append(args, r.values.Constant(r.values.OfGo(arg)))
			}
			r.global.Add(ast.NewAtom(relation.Name, args...))
		}
	}
	for _, stratum := range p.checked.Strata {
		r.evaluate(stratum)
	}
	for _, relation := range p.checked.Relations {
		stores, want, got := []factstore.FactStore{r.global}, map[string]bool{}, map[string]bool{}
		if relation.Local {
			stores = r.actors
		}
		for _, store := range stores {
			for _, atom := range r.rows(store, relation) {
				var row []any
				for _, arg := range atom.Args {
					row = append(row, r.values.Decoder().Go(r.values.OfConstant(arg.(ast.Constant))))
				}
				want[formatAll(row)] = true
			}
		}
		for _, row := range must(result.Rows(relation.Name)) {
			got[formatAll(row[len(row)-relation.Arity:])] = true
		}
		if diff := cmp.Diff(slices.Sorted(maps.Keys(want)), slices.Sorted(maps.Keys(got))); diff != "" {
			t.Fatalf("%s (-Mangle +ours):\n%s", relation.Name, diff)
		}
	}
	if calls := formatAll(slices.Concat(must(result.Rows("calls"))...)); !strings.Contains(calls, `"function:Save", "function:Index"`) {
		t.Errorf("the application exercises too little: calls is %s", calls)
	}
}
