package query

import (
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
	"github.com/svcgraph/svcgraph/rules"
)

// configuration tells the step, if any, that a fact about names or events stands for.
func (s *story) configuration(p *rules.Proof) {
	switch row := graphRow(p.Args); {
	case is(p, "provides(Symbol, Text)"):
		s.add(s.declared[referenced(row.text(1))], "%s is %s", s.text(row[0]), s.text(row[1]))
	case is(p, "physical(Resource, Name)"):
		s.add(s.declared[row.text(0)], "%s is named %s", s.node(row[0]), s.text(row[1]))
	case is(p, "wired(Event, Source, Op, Target)"):
		s.add(s.declared[row.text(0)], "configuration makes %s on %s start %s", row.text(2), s.node(row[1]), s.node(row[3]))
	case is(p, "destination(Source, Outcome, Target, File, Line)"):
		s.add(row.position(3), "configuration gives %s a destination %s", s.node(row[0]), strings.ReplaceAll(row.text(1), "_", " "))
	case is(p, "filter_comparison(Message, Event, Alternative, Condition, Test, Pattern, Text)"):
		test := graphRow(direct(p, "event_filter(Event, Alternative, Condition, Path, Test, Text)").Args)
		s.add(s.declared[test.text(0)], "the filter may match: %s %s %s", test.text(3), test.text(4), s.text(test[5]))
	case is(p, "symbol_value(Scope, Symbol, Value)"):
		if strings.HasPrefix(row.text(1), "«input:") && row[2] != "«maybe:»" {
			s.add(s.declared[row.text(0)], "%s is %s", s.text(row[1]), s.text(row[2]))
		}
	case is(p, "requests_route(Actor, Call, Site, Source)"):
		s.add(s.declared[row.text(3)], "that is the route %s", s.node(row[3]))
	case is(p, "misses(Actor, Site, Op, Kind, Text)"):
		s.add(s.positions[row[1].(int)], "nothing that is known gives a name, so the %s is unresolved", row.text(3))
	case is(p, "succeeds(Function, Next)"):
		s.add(s.declared[graphRow(direct(p, "task_function(State, Function)").Args).text(0)], "in the state machine, %s is followed by %s", row[0], row[1])
	}
}

// node names a node, as the rules hold it, by its id, or as nearly as it can.
func (s *story) node(node any) string {
	switch node := node.(type) {
	case string:
		if id, ok := s.nodes[node]; ok {
			return id
		}
		return symbol.Unscoped(node)
	case map[facts.Name]any:
		kind, _ := node["/kind"].(facts.Name)
		name, named := node["/name"].(string)
		if !named {
			name = "?"
		}
		return strings.TrimPrefix(string(kind), "/") + ":" + strings.Trim(s.text(name), `"`)
	}
	return rules.Format(node)
}

// text writes a value for people, with its symbols in words.
func (s *story) text(value any) string {
	text, ok := value.(string)
	if !ok {
		return rules.Format(value)
	}
	if kind, name, alone := symbol.Parse(text); alone {
		return s.symbol(kind, name)
	}
	return strconv.Quote(symbol.Replace(text, func(kind, name string) string { return "{" + s.symbol(kind, name) + "}" }))
}

func (s *story) symbol(kind, name string) string {
	switch strings.TrimPrefix(kind, "outer") {
	case "ref":
		return s.node(name)
	case "input":
		return strings.TrimSuffix("event."+name, ".")
	case "response":
		_, path, _ := strings.Cut(name, ".")
		return strings.TrimSuffix("response."+path, ".")
	case "unknown", "maybe", "absent":
		return "a value that is not known"
	case "env", "unset":
		return "the variable " + name
	case "param", "ssm":
		return "the parameter " + symbol.Unscoped(name)
	case "export", "output":
		return "the export " + name
	}
	return symbol.Unscoped(name)
}

func referenced(text string) string {
	_, _, name, _, _ := symbol.Cut(text)
	return name
}

func opName(op string) facts.Name { return facts.Name("/" + op) }
