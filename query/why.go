package query

import (
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/rules"
)

// An Explainer tells proofs as stories in the terms of the application: this value in the
// template, this variable, this argument, this SDK call.
type Explainer struct {
	result *rules.Result

	positions   map[int]Position    // of points in the code
	variables   map[int]WitnessStep // the first name of each, as Text
	procedures  map[int]string
	parameters  map[int]bool
	loads       map[int]string
	nodes       map[string]string // ids, by resource
	declared    map[string]Position
	environment map[[2]string]Position
}

// NewExplainer reads the names and positions that stories cite.
func NewExplainer(result *rules.Result) (*Explainer, error) {
	tables, err := readRelations(result,
		"edge_at(From, Op, To, File, Line)", "position(Point, File, Line)", "variable(Variable, Name, File, Line)",
		"procedure(Procedure, Kind, Name)", "param(Procedure, Index, Variable)", "load(To, Base, Key)",
		"resource_node(Resource, Id)", "declared_at(Item, File, Line)", "environment_at(Function, Key, File, Line)")
	if err != nil {
		return nil, err
	}
	e := &Explainer{
		result: result, positions: map[int]Position{}, variables: map[int]WitnessStep{}, procedures: map[int]string{},
		parameters: map[int]bool{}, loads: map[int]string{},
		nodes: map[string]string{}, declared: map[string]Position{}, environment: map[[2]string]Position{},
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
	for _, row := range tables["param"] {
		e.parameters[row[2].(int)] = true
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
	s := &story{Explainer: e, told: map[*rules.Proof]bool{}, traced: map[*rules.Proof][]any{}}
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
	steps  []WitnessStep
	told   map[*rules.Proof]bool
	traced map[*rules.Proof][]any // the values whose trails have led through each fact
	trail  int                    // the index in steps at which the present value's trail began
}

func (s *story) add(at Position, format string, args ...any) {
	if step := (WitnessStep{fmt.Sprintf(format, args...), at}); !slices.Contains(s.steps, step) {
		s.steps = append(s.steps, step)
	}
}

// bookkeeping lists the relations that only name something or take it apart. They add nothing to
// a story.
var bookkeeping = []string{
	"id(Node, Id)", "label(Node, Kind, Name, Label)", "node(Id, Kind, Name)", "is_actor(Id)",
	"kind_of(Node, Kind)", "node_of(Item, Node)", "declared(Resource, Kind)", "scope_stack(Scope, Stack)",
	"delivery(Event, Source, Target, Style)", "delivers_as(Event, Target, Op)", "position(Point, File, Line)", "next_symbol(Text, Before, Symbol, After)",
	"reads_input(Scope, Symbol, Path)", "reads_response(Actor, Symbol, Site, Path)", "resolved_call(Actor, Call, Op)", "event_position(Event, File, Line)",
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
	case is(p, "effect(Actor, Call, Site, Op, Kind, Text)"):
		s.origin(p)
		s.request(p)
	case is(p, "web_request(Actor, Call, Site, Method, Url)"):
		s.origin(p)
		s.add(s.positions[p.Args[2].(int)], "%s requests %s %s", s.node(p.Args[0]), p.Args[3], s.text(p.Args[4]))
	case is(p, "payload(Actor, Call, Path, Text)"):
		s.trace(p, p.Args[3])
		s.add(s.positions[innermostSite(p.Args[1])], "%s sends it on, as %s", s.node(p.Args[0]), p.Args[2])
	case !is(p, bookkeeping...) && !isDemand(p):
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
