package query

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

// spelling lists the relations by which a text is built from values. They are told before the
// others, because a text is built before it travels.
var spelling = []string{"finally_spelled", "spelled", "spelling", "built", "joined", "piece", "editing", "web_text", "web_url", "names"}

// carrying lists the relations that are on a value's trail though they do not end in the value.
var carrying = []string{"identifies", "transacts", "knex_use", "statement", "batch", "batch_row", "batch_table", "leaf", "web_option", "env_unset"}

// value tells how a value came to be where a fact of one actor has it. Most of a proof is about
// how calls were resolved; the trail is the premises that hold the same value.
func (s *story) value(p *rules.Proof) {
	for _, premise := range p.Premises {
		if slices.Contains(spelling, premise.Relation) {
			s.follow(premise)
		}
	}
	for _, premise := range p.Premises {
		if isOnTrail(p, premise) {
			s.follow(premise)
		}
	}
	s.codeStep(p)
}

func (s *story) follow(p *rules.Proof) {
	if s.told[p] {
		return
	}
	s.told[p] = true
	if p.Relation == "piece" {
		s.trail = len(s.steps)
	}
	s.value(p)
}

func isOnTrail(conclusion, premise *rules.Proof) bool {
	if premise.Negated || len(premise.Args) == 0 || premise.Relation == "wanted" {
		return false
	}
	if slices.Contains(carrying, premise.Relation) {
		return true
	}
	if slices.Contains([]string{"batch_table", "identifies"}, conclusion.Relation) && premise.Relation == "part" {
		return slices.ContainsFunc(conclusion.Args, func(arg any) bool { return same(arg, premise.Args[2]) })
	}
	return len(conclusion.Args) > 0 && same(premise.Args[len(premise.Args)-1], conclusion.Args[len(conclusion.Args)-1])
}

func (s *story) codeStep(p *rules.Proof) {
	row := graphRow(p.Args)
	switch p.Relation {
	case "environment":
		s.add(s.environment[[2]string{row.text(0), row.text(1)}], "%s is given %s = %s", s.node(row[0]), row[1], s.text(row[2]))
	case "supplied_environment":
		s.add(Position{}, "--env gives %s = %s", row[1], s.text(row[2]))
	case "env_unset":
		s.add(s.declared[row.text(0)], "%s is not given %s, so the variable's name stands for its value", s.node(row[0]), row[1])
	case "literal":
		s.add(s.positions[row[1].(int)], "the code has the text %s", s.text(row[2]))
	case "value":
		s.variable(p)
	case "argument":
		if arg := direct(p, "arg"); arg != nil {
			s.add(s.positions[arg.Args[0].(int)], "it is passed as argument %d", arg.Args[1].(int)+1)
		}
	case "returns":
		if procedure := row[1].(int); s.procedures[procedure] != "" {
			s.add(s.positions[procedure], "%s returns it", s.procedures[procedure])
		}
	case "built":
		if text, ok := row[0].(map[facts.Name]any); ok {
			s.add(s.positions[innermostSite(text["/text"])], "it becomes %s", s.text(row[1]))
		}
	}
}

// variable tells that a variable holds the value, and where the value begins if nothing has said so.
func (s *story) variable(p *rules.Proof) {
	variable := p.Args[1].(int)
	at, placed := s.positions[variable]
	key, isLoad := s.loads[variable]
	_, isText := p.Args[2].(string)
	switch data, _ := p.Args[2].(map[facts.Name]any); {
	case !placed || data["/text"] != nil:
	case isText && isLoad && len(s.steps) > s.trail:
		s.add(at, "it is read as .%s", key)
	case isText || len(s.steps) > s.trail:
	case data["/data"] != nil && isLoad:
		s.add(at, "the code reads .%s of data that arrives at run time", key)
	case isLoad:
		s.add(at, "the trail ends at .%s, of an object that is not known", key)
	default:
		s.add(at, "the trail ends here, at a value that is not followed")
	}
	name, named := s.variables[variable]
	switch {
	case !named:
	case len(s.steps) == s.trail:
		s.add(name.Position, "the trail ends at %s, whose value is not known", name.Text)
	case direct(p, "param") != nil:
		s.add(name.Position, "it arrives in the parameter %s", name.Text)
	default:
		s.add(name.Position, "it is kept in %s", name.Text)
	}
}

// request tells the call that an effect or a web request comes from.
func (s *story) request(p *rules.Proof) {
	actor, at := s.node(p.Args[0]), s.positions[p.Args[2].(int)]
	if len(s.steps) == s.trail {
		s.stack(actor, p.Args[1])
	}
	if p.Relation == "web_request" {
		s.add(at, "%s requests %s %s", actor, p.Args[3], s.text(p.Args[4]))
		return
	}
	call := "a library"
	source := find(p, "request", "modelled_call")
	if source != nil {
		call = strings.TrimSpace(source.Args[1].(string) + " " + source.Args[2].(string))
	}
	switch text := p.Args[5]; {
	case p.Args[4] == facts.Name("/service"):
		s.add(at, "%s calls %s", actor, call)
	case text == "«absent:»":
		s.add(at, "%s calls %s; the trail ends here, as no name is found in the request", actor, call)
	default:
		s.add(at, "%s calls %s on %s", actor, call, s.text(text))
	}
	if row := find(p, "sdk_operation", "library_operation"); row != nil && row.Rule != nil && !row.Rule.BuiltIn {
		s.userFact(row)
	}
}

// stack tells the calls that lead from the handler to a step. In the list, each procedure stands
// before the site that called it.
func (s *story) stack(actor string, step any) {
	frames, _ := step.([]any)
	for i, frame := range slices.Backward(frames) {
		procedure, _ := frame.(int)
		if name := s.procedures[procedure]; name != "" && i+1 < len(frames) {
			s.add(s.positions[procedure], "%s runs %s", actor, name)
		}
	}
}

// innermostSite finds the site in a step, behind any roles.
func innermostSite(step any) int {
	frames, _ := step.([]any)
	for _, frame := range frames {
		if site, ok := frame.(int); ok {
			return site
		}
	}
	return 0
}

func direct(p *rules.Proof, relation string) *rules.Proof {
	for _, premise := range p.Premises {
		if premise.Relation == relation {
			return premise
		}
	}
	return nil
}
