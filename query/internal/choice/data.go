// Package choice decides the Choice states of a machine from an execution's input.
//
// No function is run, so the data is known only in part. Data records how each state rearranged
// it, and a path is looked up backwards through those steps. Where it ends in something that a
// task computed, the input's value at the same path stands in, if there is one.
package choice

import (
	"encoding/json"
	"strconv"
	"strings"
)

// Move is what one transition passes on: for each path, the From of a state_data fact.
type Move map[string]string

// Data is what a state receives. A nil Data knows nothing.
type Data struct {
	input    any
	move     Move
	previous *Data
}

// NewData starts an execution with an input in JSON.
func NewData(input string) (*Data, error) {
	data := &Data{}
	return data, json.Unmarshal([]byte(input), &data.input)
}

// After is the data on the other side of a transition.
func (d *Data) After(move Move) *Data {
	if d == nil {
		return nil
	}
	return &Data{input: d.input, move: move, previous: d}
}

type certainty uint8

const (
	computed certainty = iota
	absent
	present
)

// operand evaluates a path or JSON.
func (d *Data) operand(text string) (any, certainty) {
	value, state := d.resolve(text, "")
	if state == computed && (text == "$" || strings.HasPrefix(text, "$.")) {
		if value, state := descend(d.input, text[1:]); state == present {
			return value, state
		}
	}
	return value, state
}

// resolve evaluates from, followed by the steps in rest.
func (d *Data) resolve(from, rest string) (any, certainty) {
	if !strings.HasPrefix(from, "$") {
		var value any
		if strings.Contains(from, "«") || json.Unmarshal([]byte(from), &value) != nil {
			return nil, computed
		}
		return descend(value, rest)
	}
	path := from + rest
	if steps, ok := strings.CutPrefix(path, "$$.Execution.Input"); ok {
		return descend(d.input, steps)
	}
	variable, _, _ := strings.Cut(path, ".")
	if d.previous == nil {
		if variable != "$" {
			return nil, computed
		}
		return descend(d.input, path[1:])
	}
	for end := len(path); end > 0; end = strings.LastIndexByte(path[:end], '.') {
		if from, ok := d.move[path[:end]]; ok {
			return d.previous.resolve(from, path[end:])
		}
	}
	if variable == "$" {
		return nil, computed
	}
	return d.previous.resolve(path, "")
}

func descend(value any, steps string) (any, certainty) {
	for _, step := range strings.Split(steps, ".")[1:] {
		found := false
		switch container := value.(type) {
		case map[string]any:
			value, found = container[step]
		case []any:
			if i, err := strconv.Atoi(step); err == nil && 0 <= i && i < len(container) {
				value, found = container[i], true
			}
		}
		if !found {
			return nil, absent
		}
	}
	return value, present
}
