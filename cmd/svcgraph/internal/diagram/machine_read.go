package diagram

import (
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// ReadMachines gives the steps of every state machine whose definition is known.
func ReadMachines(result *rules.Result) ([]Machine, error) {
	rows := map[string][][]string{}
	for _, relation := range []string{"resource_node", "state", "first_state", "transition", "state_edge"} {
		values, err := result.Rows(relation)
		if err != nil {
			return nil, err
		}
		for _, row := range values {
			texts := make([]string, len(row))
			for i, value := range row {
				texts[i] = fmt.Sprint(value)
			}
			rows[relation] = append(rows[relation], texts)
		}
	}
	word := func(name string) string { return strings.TrimPrefix(name, "/") }
	firsts, transitions, effects, states := map[string][]string{}, map[string][]Transition{}, map[string][]Effect{}, map[string][]State{}
	for _, row := range rows["first_state"] {
		firsts[row[0]] = append(firsts[row[0]], row[2])
	}
	for _, row := range rows["transition"] {
		transitions[row[0]] = append(transitions[row[0]], Transition{word(row[1]), row[3]})
	}
	for _, row := range rows["state_edge"] {
		effects[row[0]] = append(effects[row[0]], Effect{word(row[1]), row[2]})
	}
	for _, row := range rows["state"] {
		id, machine := row[0], row[1]
		states[machine] = append(states[machine], State{id, row[2], word(row[3]), firsts[id], transitions[id], effects[id]})
	}
	var machines []Machine
	for _, row := range rows["resource_node"] {
		if resource := row[0]; len(firsts[resource]) > 0 {
			machines = append(machines, Machine{ID: row[1], First: firsts[resource][0], States: states[resource]})
		}
	}
	return machines, nil
}

// ChooseMachines keeps the machines that are named, or all of them for the name "*".
func ChooseMachines(machines []Machine, g *query.Graph, names []string) ([]Machine, error) {
	if slices.Contains(names, "*") {
		return machines, nil
	}
	chosen := map[string]bool{}
	for _, name := range names {
		node, err := g.Find(name)
		if err != nil {
			return nil, fmt.Errorf("--open: %w", err)
		}
		if !slices.ContainsFunc(machines, func(m Machine) bool { return m.ID == node.ID }) {
			return nil, fmt.Errorf("--open: %q is not a state machine with a known definition", node.ID)
		}
		chosen[node.ID] = true
	}
	return slices.DeleteFunc(machines, func(m Machine) bool { return !chosen[m.ID] }), nil
}
