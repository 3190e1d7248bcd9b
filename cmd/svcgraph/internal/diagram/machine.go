package diagram

import "slices"

// A Machine is the inside of a state machine.
type Machine struct {
	ID     string // of its node
	First  string
	States []State
}

// A State is a step of a machine.
type State struct {
	ID, Name, Type string
	Branches       []string // the first states of a Parallel or Map state's branches
	Transitions    []Transition
	Effects        []Effect
}

// A Transition is a way out of a state. Kind is next, choice, default or catch.
type Transition struct{ Kind, To string }

// An Effect is an edge of the machine that one state makes.
type Effect struct{ Op, To string }

type edgeKey struct{ from, op, to string }

// open puts a machine and its steps in a frame, and notes which steps make its edges.
func (d *Diagram) open(machine Machine, makers map[edgeKey][]*Node) {
	start := d.byID[machine.ID]
	if start == nil {
		return
	}
	start.Group = d.addGroup("steps", "steps of "+start.Label, start.Group)
	states := map[string]State{}
	for _, state := range machine.States {
		states[state.ID] = state
		step := d.addNode(&Node{ID: state.ID, Kind: stepKind, Caption: state.Type, Label: state.Name,
			Group: start.Group, Members: start.Members})
		for _, effect := range state.Effects {
			key := edgeKey{machine.ID, effect.Op, effect.To}
			makers[key] = append(makers[key], step)
		}
	}
	connect := func(from, label, to string) {
		if d.byID[to] != nil {
			d.addLink(linkKey{from: d.byID[from], to: d.byID[to]}, label, &stepLine)
		}
	}
	connect(machine.ID, "", machine.First)
	for _, state := range machine.States {
		for _, first := range state.Branches {
			connect(state.ID, "", first)
		}
		for _, t := range state.Transitions {
			switch t.Kind {
			case "next":
				for _, last := range lastSteps(states, state, map[string]bool{}) {
					connect(last, "", t.To)
				}
			case "choice":
				connect(state.ID, "", t.To)
			default:
				connect(state.ID, t.Kind, t.To)
			}
		}
	}
}

// lastSteps lists where a state is finished: where its branches end, or else the state itself.
func lastSteps(states map[string]State, state State, seen map[string]bool) []string {
	var last []string
	pending := slices.Clone(state.Branches)
	for i := 0; i < len(pending); i++ {
		inner, known := states[pending[i]]
		if !known || seen[inner.ID] {
			continue
		}
		seen[inner.ID] = true
		ends := inner.Type != "fail"
		for _, t := range inner.Transitions {
			pending = append(pending, t.To)
			ends = ends && t.Kind == "catch"
		}
		if ends {
			last = append(last, lastSteps(states, inner, seen)...)
		}
	}
	if len(last) == 0 {
		return []string{state.ID}
	}
	return last
}
