package engine

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/analysis"
	"codeberg.org/TauCeti/mangle-go/ast"
	mangle "codeberg.org/TauCeti/mangle-go/engine"
	"codeberg.org/TauCeti/mangle-go/factstore"
	"codeberg.org/TauCeti/mangle-go/parse"
	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // The command line overrides these.
	_ = flag.Set("rapid.checks", "150")
	os.Exit(m.Run())
}

// runMangle evaluates a program with nothing but Mangle.
func runMangle(t failer, source string) factstore.FactStore {
	unit, err := parse.Unit(strings.NewReader(source))
	if err != nil {
		t.Fatal(err, source)
	}
	info, err := analysis.AnalyzeOneUnit(unit, nil)
	if err != nil {
		t.Fatal(err, source)
	}
	store := factstore.NewMultiIndexedArrayInMemoryStore()
	if err := mangle.EvalProgram(info, store); err != nil {
		t.Fatal(err, source)
	}
	return store
}

func mangleRows(store factstore.FactStore, relation string, arity int) (rows []string) {
	_ = store.GetFacts(ast.NewQuery(ast.PredicateSym{Symbol: relation, Arity: arity}), func(atom ast.Atom) error {
		rows = append(rows, fmt.Sprint(atom.Args))
		return nil
	})
	return rows
}

func sameRows(t *rapid.T, e *Evaluation, relation string, want []string, source string) {
	var got []string
	for _, row := range constantRows(t, e, relation) {
		got = append(got, fmt.Sprint(row))
	}
	slices.Sort(got)
	slices.Sort(want)
	if diff := cmp.Diff(slices.Compact(want), got); diff != "" {
		t.Fatalf("%s (-Mangle +ours):\n%s\n%s", relation, diff, source)
	}
}

// Mangle gets each rule in an order that it accepts; we get the premises shuffled.
func TestDerivesWhatMangleDerives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t, false)
		reference, e := runMangle(t, p.ordered), load(t, p.shuffled)
		for _, relation := range rapid.Permutation(p.relations).Draw(t, "order of demand") {
			sameRows(t, e, relation.name, mangleRows(reference, relation.name, len(relation.types)), p.shuffled)
		}
	})
}

// A summary is the union of what Mangle derives for each actor alone.
func TestActorsDeriveWhatMangleDerives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t, true)
		var references []factstore.FactStore
		for actor := range 3 {
			references = append(references, runMangle(t, fmt.Sprintf("subject(%d). %s", actor, p.ordered)))
		}
		source := p.withSummaries()
		e := load(t, source)
		for _, relation := range p.relations {
			var want []string
			for _, reference := range references {
				want = append(want, mangleRows(reference, relation.name, len(relation.types))...)
			}
			sameRows(t, e, "all_"+relation.name, want, source)
		}
	})
}

// Each fact has a proof that is well-founded, and in which each premise is an instance of its atom.
func TestEveryFactHasAProof(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawProgram(t, true)
		e, prover := load(t, p.withSummaries()), newTreeProver()
		for _, relation := range p.relations {
			name := "all_" + relation.name
			proofs, err := prover.Prove(t.Context(), e, relationID(e, name), nil, 1<<30)
			if err != nil || len(proofs) != len(constantRows(t, e, name)) {
				t.Fatalf("%d proofs for %s: %v\n%s", len(proofs), name, err, p.shuffled)
			}
			for _, proof := range proofs {
				checkProof(t, proof, nil)
			}
		}
	})
}

func checkProof(t *rapid.T, proof *tree, above []string) {
	fact := proof.Relation
	for _, arg := range proof.Args {
		fact += fmt.Sprintf(" %T(%[1]v)", arg)
	}
	if slices.Contains(above, fact) {
		t.Fatalf("%s rests on itself", fact)
	}
	if proof.Rule == nil {
		if !proof.Negated && proof.Relation != "subject" {
			t.Fatalf("%s has no rule", fact)
		}
		return
	}
	matches := func(atom ast.Atom, instance *tree) {
		for i, arg := range atom.Args {
			bound, named := proof.Bindings[arg.String()]
			if atom.Predicate.Symbol != instance.Relation || named && !reflect.DeepEqual(bound, instance.Args[i]) {
				t.Fatalf("%v is not %v with %v", instance, atom, proof.Bindings)
			}
		}
	}
	matches(proof.Rule.Clause.Head, proof)
	next := 0
	for _, premise := range proof.Rule.Clause.Premises {
		if negation, ok := premise.(ast.NegAtom); ok {
			premise = negation.Atom
		}
		if atom, ok := premise.(ast.Atom); ok && !atom.Predicate.IsBuiltin() {
			matches(atom, proof.premises[next])
			next++
		}
	}
	for _, premise := range proof.premises {
		checkProof(t, premise, append(above, fact))
	}
}

// pointsTo is a small points-to analysis, over helpers that each pass an object on to the next.
func pointsTo(helpers, depth int) string {
	source := []byte(`
		points(V, O) :- alloc(V, O).
		points(V, O) :- assign(V, W), points(W, O).
		field(B, F, O) :- store(V, F, W), points(V, B), points(W, O).
		points(V, O) :- load(V, W, F), points(W, B), field(B, F, O).
		target(S, P) :- call(S, V), points(V, P).
		points(V, O) :- target(S, P), arg(S, W), param(P, V), points(W, O).
		points(S, O) :- target(S, P), return(P, V), points(V, O).
	`)
	for _, n := range rand.New(rand.NewPCG(1, 1)).Perm(helpers) {
		v := 10 * n
		source = fmt.Appendf(source, "alloc(%d, %[1]d). param(%[1]d, %d). alloc(%d, %[3]d). store(%[3]d, /f , %[2]d). "+
			"load(%[4]d, %[3]d, /f ). assign(%[5]d, %[4]d). return(%[1]d, %[5]d). arg(%[6]d, %[5]d).\n", v, v+1, v+2, v+3, v+4, v+5)
		if n%depth == 0 {
			source = fmt.Appendf(source, "alloc(%d, %[1]d).\n", v+1)
		}
		if (n+1)%depth != 0 {
			source = fmt.Appendf(source, "call(%d, %d).\n", v+5, v+10)
		}
	}
	return string(source)
}

// BenchmarkPointsTo times evaluation alone, without parsing and checking.
func BenchmarkPointsTo(b *testing.B) {
	for _, size := range [][2]int{{1000, 5}, {100, 100}} {
		source := pointsTo(size[0], size[1])
		b.Run(fmt.Sprintf("helpers=%d/depth=%d/ours", size[0], size[1]), func(b *testing.B) {
			loaded := load(b, source)
			for b.Loop() {
				e := New(loaded.Program, loaded.set)
				if err := e.Compute(b.Context(), relationID(e, "points")); err != nil {
					b.Fatal(err)
				}
			}
		})
		b.Run(fmt.Sprintf("helpers=%d/depth=%d/mangle", size[0], size[1]), func(b *testing.B) {
			unit, _ := parse.Unit(strings.NewReader(source))
			info, err := analysis.AnalyzeOneUnit(unit, nil)
			for err == nil && b.Loop() {
				err = mangle.EvalProgram(info, factstore.NewMultiIndexedArrayInMemoryStore())
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
