package query

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/query/internal/choice"
	"github.com/svcgraph/svcgraph/rules"
)

// behaviourReader builds a behaviour from the relations of rules/trace.
type behaviourReader struct {
	*behaviour
	tables map[string][]graphRow
	routes map[cause]route
	states map[string]*state
}

// A cause is an effect, by the step that has it.
type cause struct{ actor, call, op, target string }

func readBehaviour(result *rules.Result) (*behaviour, error) {
	tables, err := readRelations(result,
		"trace_effect(From, Call, Site, Op, To, File, Line)", "trace_response(Id, Call, File, Line)", "trace_trait(Id, Call, Trait)",
		"trace_link(Outer, Inner)", "trace_point(Step, Point)", "trace_mark(Step, Mark)", "trace_region(Step, Region, Kind, File, Line)",
		"trace_handler", "trace_hop", "trace_delivery", "stated_edge", "reading",
		"trace_machine", "trace_state", "retries_death", "catches_death", "first_state", "transition", "task", "choice_test", "state_data")
	if err != nil {
		return nil, err
	}
	graph, err := ReadGraph(result)
	if err != nil {
		return nil, err
	}
	r := behaviourReader{tables: tables, routes: map[cause]route{}, states: map[string]*state{}, behaviour: &behaviour{
		links:       newLinks(graph),
		deliveryOps: map[[2]string]string{}, outside: map[string]route{}, handlers: map[string]Position{},
		onSuccess: map[string][]effect{}, effects: map[string][]effect{}, machines: map[string]*state{}, reading: map[string]bool{},
	}}
	r.readEvents()
	r.readStates()
	r.readEffects()
	return r.behaviour, nil
}

func (r *behaviourReader) readEvents() {
	for _, row := range r.tables["trace_hop"] {
		key := cause{row.text(0), row.text(1), row.text(2), row.text(3)}
		if r.routes[key] == nil {
			r.routes[key] = route{}
		}
		r.routes[key][row.text(4)] = append(r.routes[key][row.text(4)], row.text(5))
		if key.call == "outside" {
			r.outside[key.actor] = r.routes[key]
		}
	}
	for _, row := range r.tables["reading"] {
		r.reading[row.text(0)] = true
	}
	for _, row := range r.tables["trace_delivery"] {
		r.deliveryOps[[2]string{row.text(0), row.text(1)}] = row.text(2)
	}
}

func (r *behaviourReader) readEffects() {
	for _, row := range r.tables["trace_handler"] {
		r.handlers[row.text(0)] = cmp.Or(r.handlers[row.text(0)], row.position(1))
	}
	traits := map[[3]string]bool{}
	for _, row := range r.tables["trace_trait"] {
		traits[[3]string{row.text(0), row.text(1), row.text(2)}] = true
	}
	tasks := map[any]*state{}
	for _, row := range r.tables["task"] {
		tasks[row[1]] = r.states[row.text(0)]
	}
	steps, effects := readSteps(r.tables), map[string]map[*codeStep][]effect{}
	add := func(actor string, call any, e effect) {
		if effects[actor] == nil {
			effects[actor] = map[*codeStep][]effect{}
		}
		effects[actor][steps.at(call)] = append(effects[actor][steps.at(call)], e)
	}
	for _, row := range r.tables["trace_effect"] {
		key := cause{row.text(0), row.text(1), row.text(3), row.text(4)}
		e := effect{op: key.op, target: key.target, at: row.position(5), route: r.routes[key], waits: !traits[[3]string{key.actor, key.call, "sent_off"}]}
		if traits[[3]string{key.actor, key.call, "only_signed"}] {
			e.note = "by whoever gets the signed URL"
		}
		if s := tasks[row[2]]; s != nil {
			s.effects = append(s.effects, e)
		} else {
			add(key.actor, row[1], e)
		}
	}
	for _, row := range r.tables["trace_response"] {
		add(row.text(0), row[1], effect{op: opRespond, at: row.position(2)})
	}
	for _, node := range r.functions().Nodes {
		r.effects[node.ID] = inProgramOrder(placeEffects(effects[node.ID]))
		for _, edge := range r.outgoing[node.ID] {
			if edge.Op == "on_success" {
				r.onSuccess[node.ID] = append(r.onSuccess[node.ID], r.uncoded(edgeKey{edge.From, edge.Op, edge.To}))
			}
		}
	}
	for _, row := range r.tables["stated_edge"] {
		if key := (edgeKey{row.text(0), row.text(1), row.text(2)}); r.nodes[key.from].Kind == kindFunction && key.op != "on_success" && key.op != "on_failure" {
			r.effects[key.from] = append(r.effects[key.from], r.uncoded(key))
		}
	}
	for _, node := range r.functions().Nodes {
		r.effects[node.ID] = withOneResponse(r.effects[node.ID], r.start(node.ID))
	}
}

// uncoded is the effect of an edge that configuration or a user's rule gives.
func (r *behaviourReader) uncoded(key edgeKey) effect {
	return effect{op: key.op, target: key.to, at: firstPosition(r.edges[key].At), route: r.routes[cause{key.from, "none", key.op, key.to}]}
}

func (r *behaviourReader) readStates() {
	for _, row := range r.tables["trace_state"] {
		r.states[row.text(0)] = &state{name: row.text(1), kind: row.text(2), at: row.position(3)}
	}
	for _, row := range r.tables["trace_machine"] {
		r.machines[row.text(0)] = r.states[row.text(1)]
	}
	for _, row := range r.tables["retries_death"] {
		r.states[row.text(0)].retries = true
	}
	r.readTransitions()
	for _, row := range r.tables["first_state"] {
		if parent := r.states[row.text(0)]; parent != nil {
			first := r.states[row.text(2)]
			parent.branches = append(parent.branches, first)
			first.adopt(parent)
		}
	}
}

func (r *behaviourReader) readTransitions() {
	moves := map[[3]string]choice.Move{}
	for _, row := range r.tables["state_data"] {
		key := [3]string{row.text(0), row.text(1), row.text(2)}
		if moves[key] == nil {
			moves[key] = choice.Move{}
		}
		moves[key][row.text(3)] = row.text(4)
		if key[1] == "branch" {
			r.states[key[0]].branchMove = moves[key]
		}
	}
	conditions, catches := readConditions(r.tables["choice_test"]), map[[2]string]bool{}
	for _, row := range r.tables["catches_death"] {
		catches[[2]string{row.text(0), row.text(1)}] = true
	}
	for _, row := range r.tables["transition"] { // sorted, so choices come in order and before the default
		id, kind, index := row.text(0), row.text(1), row.text(2)
		s, t := r.states[id], transition{to: r.states[row.text(3)], move: moves[[3]string{id, kind, index}]}
		switch kind {
		case "next":
			s.next = t
		case "choice":
			t.condition = conditions[[2]string{id, index}]
			s.options = append(s.options, t)
		case "default":
			s.options = append(s.options, t)
		case "catch":
			s.catchers = append(s.catchers, t.to)
			if s.catcher.to == nil && catches[[2]string{id, index}] {
				s.catcher = t
			}
		}
	}
}

// readConditions is keyed by state and place. A parent's row comes before those of its operands.
func readConditions(rows []graphRow) map[[2]string]*choice.Condition {
	conditions := map[[2]string]*choice.Condition{}
	for _, row := range rows {
		place := row.text(1)
		condition := &choice.Condition{Test: row.text(2), Left: row.text(3), Right: row.text(4)}
		conditions[[2]string{row.text(0), place}] = condition
		if parent := conditions[[2]string{row.text(0), place[:max(0, strings.LastIndex(place, "."))]}]; parent != nil {
			parent.Operands = append(parent.Operands, condition)
		}
	}
	return conditions
}

// adopt gives a parent to every state of a branch.
func (s *state) adopt(parent *state) {
	if s == nil || s.parent != nil {
		return
	}
	s.parent = parent
	s.next.to.adopt(parent)
	for _, option := range s.options {
		option.to.adopt(parent)
	}
	for _, catcher := range s.catchers {
		catcher.adopt(parent)
	}
}
