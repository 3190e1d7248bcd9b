package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// maxMembers is how many of a group's solutions the proof of an aggregate shows.
const maxMembers = 10

// Inference is one node of a proof.
type Inference struct {
	Relation string
	Args     []any // Nil for a wildcard under negation.
	Negated  bool
	Actor    any           // Nil outside a per-actor run.
	Rule     *program.Rule // Nil for a fact that is given.
	Bindings map[string]any
}

// Prover rebuilds proofs, as nodes of the caller's type. A table's marks tell which rule derived a
// fact and when. Running that rule again, with its head given and only older rows in sight, finds
// premises that cannot rest on the fact itself. Evaluation is nearly breadth-first, so the
// oldest derivation is also a short one.
type Prover[P any] struct {
	node    func(Inference, []P) P
	ctx     context.Context
	global  map[*Evaluation]*scene[P]
	replays map[*pass]*scene[P]
}

// scene is where facts are proved: among the global tables, or in the replay of one actor.
type scene[P any] struct {
	*run
	worker  *worker
	actor   *actor
	plans   map[*program.Rule]*plan
	proved  map[fact]P
	decoder *value.Decoder
}

func (s *scene[P]) forget() {
	s.actor, s.plans, s.proved, s.decoder = nil, map[*program.Rule]*plan{}, map[fact]P{}, s.values.Decoder()
}

type fact struct {
	table *table
	row   int
}

// premise is a fact, or else the absence of any that matches.
type premise struct {
	fact
	absent []any
}

// NewProver returns a prover that makes each node from its inference and its premises' nodes.
func NewProver[P any](node func(Inference, []P) P) *Prover[P] {
	return &Prover[P]{node: node, global: map[*Evaluation]*scene[P]{}, replays: map[*pass]*scene[P]{}}
}

// Prove proves the facts of a relation that match a pattern, in which nil matches anything: the
// first few, in order. For a per-actor relation the pattern begins with the actor.
func (p *Prover[P]) Prove(ctx context.Context, e *Evaluation, id int, pattern []any, most int) ([]P, error) {
	t, err := e.materialise(ctx, id)
	if err != nil {
		return nil, err
	}
	var columns, rows []int
	var key []value.Value
	for column, arg := range pattern {
		if arg != nil {
			columns, key = append(columns, column), append(key, e.Values.OfGo(arg))
		}
	}
	index := t.Index(columns)
	for row := index.First(key); row >= 0; row = index.Next(row) {
		rows = append(rows, row)
	}
	slices.SortFunc(rows, func(a, b int) int { return e.Values.CompareRows(t.Row(a), t.Row(b)) })

	p.ctx = ctx
	var proofs []P
	limit, err := attempt(func() {
		for _, row := range rows[:min(most, len(rows))] {
			proofs = append(proofs, p.prove(nil, fact{t, row}))
		}
	})
	if e.parent != nil || e.Program.Relations[id].Local { // What will not be asked again.
		delete(p.replays, t.pass)
	}
	if e.parent != nil {
		delete(p.global, e)
	}
	if limit != "" {
		err = errors.New("the search for a proof was stopped because " + limit)
	}
	return proofs, err
}

func (p *Prover[P]) prove(s *scene[P], f fact) P {
	if s == nil || s.worker == nil || s.scratch[f.table.relation] != f.table {
		s = p.globalScene(f.table.owner)
	}
	proof, known := s.proved[f]
	if !known {
		proof = p.infer(s, f)
		s.proved[f] = proof
	}
	return proof
}

func (p *Prover[P]) globalScene(e *Evaluation) *scene[P] {
	if p.global[e] == nil {
		p.global[e] = &scene[P]{run: newRun(p.ctx, e, e.Values)}
		p.global[e].forget()
	}
	return p.global[e]
}

func (p *Prover[P]) infer(s *scene[P], f fact) P {
	relations, row := s.evaluation.Program.Relations, f.table.Row(f.row)
	inference := Inference{Relation: relations[f.table.relation].Name, Args: s.decoder.Row(row)}
	if s.actor != nil {
		inference.Actor = s.values.Scalar(s.actor.id)
	}
	origin, derived := f.table.origin(f.row)
	if !derived {
		return p.node(inference, nil)
	}
	if origin.rule == fromActor {
		return p.inferByReplay(f.table, &f.table.pass.actors[origin.when], row)
	}
	s.ctx = p.ctx
	var premises []premise
	inference.Rule = f.table.ruleOf(origin)
	inference.Bindings, premises = s.rederive(f, origin)
	nodes := make([]P, len(premises))
	for i, premise := range premises {
		if premise.row < 0 {
			absence := Inference{Relation: relations[premise.table.relation].Name, Args: premise.absent, Negated: true}
			nodes[i] = p.node(absence, nil)
		} else {
			nodes[i] = p.prove(s, premise.fact)
		}
	}
	return p.node(inference, nodes)
}

// inferByReplay runs an actor again, unless it was the last to be asked about.
func (p *Prover[P]) inferByReplay(summary *table, a *actor, row []value.Value) P {
	s := p.replays[summary.pass]
	if s == nil {
		if err := summary.owner.Compute(p.ctx, summary.pass.globals()...); err != nil {
			panic(cancelled{err})
		}
		w := newWorker(p.ctx, summary.pass, summary.owner.Values)
		s = &scene[P]{run: w.run, worker: w}
		p.replays[summary.pass] = s
	}
	if s.actor != a {
		s.ctx = p.ctx
		s.forget()
		if err := s.worker.analyse(&actor{id: a.id}); err != nil {
			panic(cancelled{err})
		}
		s.actor = a
	}
	t := s.scratch[summary.relation]
	found := t.Find(row[len(row)-t.Width():])
	if found < 0 {
		panic(cancelled{fmt.Errorf("no proof: the analysis of %v is incomplete", s.values.Scalar(a.id))})
	}
	return p.prove(s, fact{t, found})
}

// globals lists the global relations that the pass reads.
func (p *pass) globals() (ids []int) {
	for _, id := range slices.Concat(p.strata...) {
		p.evaluation.Program.Reads(id, func(read int) {
			if !p.evaluation.Program.Relations[read].Local {
				ids = append(ids, read)
			}
		})
	}
	return ids
}
