package query

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/rules"
)

// An Explainer tells proofs as stories in the terms of the application: this value in the
// template, this variable, this argument, this SDK call.
type Explainer struct {
	result *rules.Result

	positions   map[int]Position    // of points in the code
	variables   map[int]WitnessStep // the first name of each, as Text
	procedures  map[int]string
	loads       map[int]string
	nodes       map[string]string // ids, by resource
	declared    map[string]Position
	environment map[[2]string]Position
}

// NewExplainer reads the names and positions that stories cite.
func NewExplainer(result *rules.Result) (*Explainer, error) {
	tables, err := readRelations(result, "edge_at", "position", "variable", "procedure", "load", "resource_node", "declared_at", "environment_at")
	if err != nil {
		return nil, err
	}
	e := &Explainer{
		result: result, positions: map[int]Position{}, variables: map[int]WitnessStep{}, procedures: map[int]string{},
		loads: map[int]string{}, nodes: map[string]string{}, declared: map[string]Position{}, environment: map[[2]string]Position{},
	}
	for _, row := range tables["position"] {
		e.positions[row[0].(int)] = row.position(1)
	}
	for _, row := range tables["variable"] {
		if earlier, ok := e.variables[row[0].(int)]; !ok || row.position(2).Line < earlier.Line {
			e.variables[row[0].(int)] = WitnessStep{row.text(1), row.position(2)}
		}
	}
	for _, row := range tables["procedure"] {
		e.procedures[row[0].(int)] = row.text(2)
	}
	for _, row := range tables["load"] {
		e.loads[row[0].(int)] = row.text(2)
	}
	for _, row := range tables["resource_node"] {
		e.nodes[row.text(0)] = row.text(1)
	}
	for _, row := range tables["declared_at"] {
		e.declared[row.text(0)] = row.position(1)
	}
	for _, row := range tables["environment_at"] {
		e.environment[[2]string{row.text(0), row.text(1)}] = row.position(2)
	}
	return e, nil
}

// Story tells a proof. For an unresolved edge, the first step is where the trail ends.
func (e *Explainer) Story(proof *rules.Proof) []WitnessStep {
	s := &story{Explainer: e, told: map[*rules.Proof]bool{}}
	s.fact(proof)
	if len(s.steps) == 0 {
		s.add(Position{}, "%s follows from the built-in rules", proof)
	}
	return s.steps
}

// EdgeStory tells how an edge comes about at one of its positions, or at any if at is zero.
func (e *Explainer) EdgeStory(edge Edge, at Position) ([]WitnessStep, error) {
	relation, args := "edge", []any{edge.From, opName(edge.Op), edge.To}
	if at.File != "" {
		relation, args = "edge_at", append(args, at.File, at.Line)
	}
	proof, err := e.result.Prove(relation, args...)
	if err != nil {
		return nil, err
	}
	if proof == nil {
		return nil, fmt.Errorf("the graph has no edge %s -%s-> %s", edge.From, edge.Op, edge.To)
	}
	return e.Story(proof), nil
}

// story is one walk of a proof. Premises are told before what follows from them.
type story struct {
	*Explainer
	steps []WitnessStep
	told  map[*rules.Proof]bool
	trail int // the index in steps at which the present value's trail began
}

func (s *story) add(at Position, format string, args ...any) {
	if step := (WitnessStep{fmt.Sprintf(format, args...), at}); !slices.Contains(s.steps, step) {
		s.steps = append(s.steps, step)
	}
}

// bookkeeping lists the relations that only name something or take it apart. They add nothing to
// a story, and nor does a demand, whose name begins with want_.
var bookkeeping = []string{
	"id", "label", "node", "is_actor", "kind_of", "node_of", "declared", "scope_stack", "delivery", "delivers_as", "position",
	"next_symbol", "reads_input", "reads_response", "resolved_call", "event_position",
}

// fact tells a fact about the whole application.
func (s *story) fact(p *rules.Proof) {
	if s.told[p] {
		return
	}
	s.told[p] = true
	switch {
	case p.Rule != nil && !p.Rule.BuiltIn:
		s.userFact(p)
	case p.Relation == "effect" || p.Relation == "web_request":
		s.trail = len(s.steps)
		s.value(p)
		s.request(p)
	case p.Relation == "payload":
		s.trail = len(s.steps)
		s.value(p)
		s.add(s.positions[innermostSite(p.Args[1])], "%s sends it on, as %s", s.node(p.Args[0]), p.Args[2])
	case !slices.Contains(bookkeeping, p.Relation) && !strings.HasPrefix(p.Relation, "want_"):
		for _, premise := range p.Premises {
			s.fact(premise)
		}
		s.configuration(p)
	}
}

// userFact tells every premise, since in a user's rule each one is there for a reason.
func (s *story) userFact(p *rules.Proof) {
	at := Position{p.Rule.File, p.Rule.Line}
	for _, premise := range p.Premises {
		before, fresh := len(s.steps), !s.told[premise]
		s.fact(premise)
		switch {
		case premise.Negated:
			s.add(at, "there is no %s", premise.String()[1:])
		case fresh && len(s.steps) == before:
			s.add(s.placeOf(premise), "%s", premise)
		}
	}
	if len(p.Premises) == 0 {
		s.add(at, "your rules state %s", p)
	} else {
		s.add(at, "so by your rule, %s", p)
	}
}

// placeOf finds a position for a fact that has no story: that of the resource or node it is about.
func (s *story) placeOf(p *rules.Proof) Position {
	if len(p.Args) > 0 {
		name, _ := p.Args[0].(string)
		for resource, id := range s.nodes {
			if id == name && s.declared[name].File == "" {
				name = resource
			}
		}
		return s.declared[name]
	}
	return Position{}
}

// find searches a proof, nearest first, for a fact of one of these relations.
func find(p *rules.Proof, relations ...string) *rules.Proof {
	seen := map[*rules.Proof]bool{p: true}
	for queue := []*rules.Proof{p}; len(queue) > 0; queue = queue[1:] {
		if slices.Contains(relations, queue[0].Relation) && !queue[0].Negated {
			return queue[0]
		}
		for _, premise := range queue[0].Premises {
			if !seen[premise] {
				seen[premise] = true
				queue = append(queue, premise)
			}
		}
	}
	return nil
}

func same(a, b any) bool { return reflect.DeepEqual(a, b) }
