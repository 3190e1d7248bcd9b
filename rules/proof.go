package rules

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/engine"
)

// maxExplained is how many of a goal's answers Why proves.
const maxExplained = 20

var errNoProofs = errors.New("only the native engine gives proofs")

// Proof shows why a fact holds. No fact is among its own premises, at any depth. Proofs share
// premises, so they must not be changed, and a walk should visit each *Proof once.
type Proof struct {
	Relation string
	Args     []any
	// Negated marks a premise that holds because no such fact does. A nil argument is a wildcard.
	Negated bool
	// Actor is the function or machine in whose analysis the fact was derived, or "".
	Actor string
	// Rule derived the fact. It is nil for an extracted fact and for a negation.
	Rule *Rule
	// Bindings are the values of the rule's variables.
	Bindings map[string]any
	// Premises prove the rule's conditions that read relations, in written order. For an aggregate
	// they prove the first few members of the group.
	Premises []*Proof
}

// String returns the fact in Mangle's syntax.
func (p *Proof) String() string {
	atom := p.Relation + "(" + formatAll(p.Args) + ")"
	if p.Negated {
		return "!" + atom
	}
	return atom
}

func (r *Result) proof(inference engine.Inference, premises []*Proof) *Proof {
	proof := &Proof{
		Relation: inference.Relation, Args: inference.Args, Negated: inference.Negated,
		Bindings: inference.Bindings, Premises: premises,
	}
	proof.Actor, _ = inference.Actor.(string)
	if inference.Rule != nil {
		proof.Rule = r.describe(inference.Rule)
	}
	return proof
}

// Prove proves the first of a relation's Rows that matches args, in which nil matches anything.
// It returns nil if there is none. Proving one function's facts together is fastest.
func (r *Result) Prove(relation string, args ...any) (*Proof, error) {
	if r.evaluation.native == nil {
		return nil, errNoProofs
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	ids, err := r.compute(relation)
	if err != nil {
		return nil, err
	}
	if width := r.evaluation.Program.Relations[ids[0]].Width(); len(args) != width {
		return nil, fmt.Errorf("a row of %s has %d values, not %d", relation, width, len(args))
	}
	proofs, err := r.prover.Prove(r.ctx, r.evaluation.native, ids[0], args, 1)
	if err != nil || len(proofs) == 0 {
		return nil, err
	}
	return proofs[0], nil
}

// Why proves the facts by which a goal, written as for Query, has its first 20 answers.
func (r *Result) Why(ctx context.Context, goal Source, helpers ...Source) ([]*Proof, error) {
	if r.evaluation.native == nil {
		return nil, errNoProofs
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	query, e, err := r.ask(ctx, goal, helpers)
	if err != nil {
		return nil, err
	}
	answers, err := r.prover.Prove(ctx, e.native, query.Answer, nil, maxExplained)
	if err != nil {
		return nil, err
	}
	var proofs []*Proof
	for _, answer := range answers {
		for _, proof := range answer.Premises {
			if !slices.Contains(proofs, proof) {
				proofs = append(proofs, proof)
			}
		}
	}
	return proofs, nil
}
