package query

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

// trace tells how a value came to be where a fact of one actor has it. Most of a proof is about how
// calls were resolved; the trail is the premises that hold the same value.
func (s *story) trace(p *rules.Proof, value any) {
	if slices.ContainsFunc(s.traced[p], func(earlier any) bool { return same(earlier, value) }) {
		return
	}
	s.traced[p] = append(s.traced[p], value)
	spelled := false
	for _, premise := range p.Premises {
		switch {
		case spells(premise, value):
			// A text is built before it travels.
			source := premise.Args[0]
			s.trail, spelled = len(s.steps), true
			s.trace(premise, source)
			s.follow(p, source)
		case is(premise, "uses_named(Call, Op, Kind, Text)", "web_text(Call, Role, Text)", "unset_variable(Actor, Key)"):
			s.trace(premise, lastArgument(premise))
		}
	}
	if !spelled {
		s.follow(p, value)
	}
	s.codeStep(p)
}

// spells reports whether a premise gives a text of its first argument, from which the value comes.
func spells(premise *rules.Proof, value any) bool {
	return is(premise, "final_text(Value, Text)", "spelling(Value, Text, Trail, Number)") ||
		is(premise, "key(Value, Key)") && same(premise.Args[1], value)
}

// follow traces the premises that hold a value.
func (s *story) follow(p *rules.Proof, value any) {
	for _, premise := range holders(p, value) {
		s.trace(premise, value)
	}
	if symbol := field(value, "/optional"); symbol != nil {
		s.follow(p, symbol)
	}
}

// holders prefers the premises that end in the value, as most relations that carry one do. A
// constant such as /unknown is too common to be known again anywhere else.
func holders(p *rules.Proof, value any) []*rules.Proof {
	_, isConstant := value.(facts.Name)
	var last, elsewhere []*rules.Proof
	for _, premise := range p.Premises {
		switch {
		case premise.Negated || isDemand(premise) || spells(premise, value):
		case same(lastArgument(premise), value):
			last = append(last, premise)
		case is(premise, "token(Call, Procedure, Target, Value, Token)") && same(premise.Args[3], value):
			last = append(last, premise)
		case !isConstant && slices.ContainsFunc(premise.Args, func(arg any) bool { return same(arg, value) }):
			elsewhere = append(elsewhere, premise)
		}
	}
	if len(last) > 0 {
		return last
	}
	return elsewhere
}

func (s *story) codeStep(p *rules.Proof) {
	switch row := graphRow(p.Args); {
	case is(p, "environment(Function, Key, Text)"):
		s.add(s.environment[[2]string{row.text(0), row.text(1)}], "%s is given %s = %s", s.node(row[0]), row[1], s.text(row[2]))
	case is(p, "supplied_environment(Function, Key, Text)"):
		s.add(Position{}, "--env gives %s = %s", row[1], s.text(row[2]))
	case is(p, "unset_variable(Actor, Key)"):
		s.add(s.declared[row.text(0)], "%s is not given %s, so the variable's name stands for its value", s.node(row[0]), row[1])
	case is(p, "literal(Procedure, Variable, Text)"):
		s.add(s.positions[row[1].(int)], "the code has the text %s", s.text(row[2]))
	case is(p, "value(Context, Variable, Value)"):
		s.variable(p)
	case is(p, "argument(Call, Index, Value)"):
		if arg := direct(p, "arg(Site, Index, Variable)"); arg != nil {
			s.add(s.positions[arg.Args[0].(int)], "it is passed as argument %d", arg.Args[1].(int)+1)
		}
	case is(p, "returns(Context, Procedure, Value)"):
		if procedure := row[1].(int); s.procedures[procedure] != "" {
			s.add(s.positions[procedure], "%s returns it", s.procedures[procedure])
		}
	case is(p, "spelling(Value, Text, Trail, Number)"):
		if made := field(row[0], "/text"); made != nil {
			s.add(s.positions[innermostSite(made)], "it becomes %s", s.text(row[1]))
		}
	}
}

// variable tells that a variable holds the value, and where the value begins if nothing has said so.
func (s *story) variable(p *rules.Proof) {
	variable, isNumber := p.Args[1].(int)
	if !isNumber {
		return
	}
	at, placed := s.positions[variable]
	key, isLoad := s.loads[variable]
	_, isText := p.Args[2].(string)
	isBuilt := field(p.Args[2], "/text") != nil
	switch {
	case !placed || isBuilt:
	case isText && isLoad && len(s.steps) > s.trail:
		s.add(at, "it is read as .%s", key)
	case isText || len(s.steps) > s.trail:
	case field(p.Args[2], "/data") != nil && isLoad:
		s.add(at, "the code reads .%s of data that arrives at run time", key)
	case isLoad:
		s.add(at, "the trail ends at .%s, of an object that is not known", key)
	default:
		s.add(at, "the trail ends here, at a value that is not followed")
	}
	name, named := s.variables[variable]
	switch {
	case !named:
	case len(s.steps) == s.trail && !isText && !isBuilt:
		s.add(name.Position, "the trail ends at %s, whose value is not known", name.Text)
	case s.parameters[variable]:
		s.add(name.Position, "it arrives in the parameter %s", name.Text)
	default:
		s.add(name.Position, "it is kept in %s", name.Text)
	}
}

// origin tells where the name in a request comes from or, failing that, how the request is reached.
func (s *story) origin(p *rules.Proof) {
	before := len(s.steps)
	s.trace(p, lastArgument(p))
	if len(s.steps) == before {
		s.stack(p)
	}
}

// request tells the call that an effect comes from.
func (s *story) request(p *rules.Proof) {
	actor, at := s.node(p.Args[0]), s.positions[p.Args[2].(int)]
	call := "a library"
	if source := find(p, "request(Call, Service, Method)", "modelled_call(Call, Import, Path)"); source != nil {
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
	row := find(p, "sdk_operation(Service, Method, Op, Kind, Path)", "library_operation(Specifier, Path, Op, Kind, Place)")
	if row != nil && row.Rule != nil && !row.Rule.BuiltIn {
		s.userFact(row)
	}
}

// stack tells the procedures that lead from the handler to a request. A step lists them, latest
// first. Where it stands for several calls, the proof has one of those, and the story goes on there.
func (s *story) stack(p *rules.Proof) {
	var shares []*rules.Proof
	for fact := range nearestFirst(p) {
		if is(fact, "shares(Call, Shared, Procedure, Key)") {
			shares = append(shares, fact)
		}
	}
	var procedures []int
	for step, _ := p.Args[1].([]any); len(step) > 1; {
		if i := slices.IndexFunc(shares, func(fact *rules.Proof) bool { return same(fact.Args[1], step) }); i >= 0 {
			step, _ = shares[i].Args[0].([]any)
			shares = slices.Delete(shares, i, i+1)
			continue
		}
		if procedure, ok := step[0].(int); ok && s.procedures[procedure] != "" {
			procedures = append(procedures, procedure)
		}
		step = step[1:]
	}
	for _, procedure := range slices.Backward(procedures) {
		s.add(s.positions[procedure], "%s runs %s", s.node(p.Args[0]), s.procedures[procedure])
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

// field gives the content of a value of this kind, or nil.
func field(value any, kind facts.Name) any {
	fields, _ := value.(map[facts.Name]any)
	return fields[kind]
}
