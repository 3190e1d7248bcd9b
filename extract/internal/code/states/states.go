// Package states reads the Amazon States Language.
//
// A machine's control structure becomes the facts of facts/schema/machines.mg. Its data flow
// becomes one procedure in the facts of code, so that a name travels through a machine by the same
// rules as through a function: each state's input is a variable, each transition assigns to the
// next state's, and each Task is a site whose argument is the API's own request.
package states

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

const defaultAttempts = 3 // of a retrier

var stateTypes = []string{"Task", "Choice", "Parallel", "Map", "Pass", "Wait", "Succeed", "Fail"}

type machine struct {
	tree     *source.Tree
	set      *facts.Set
	id       string
	pos      doc.Pos
	language string
	stateIDs map[string]bool
	code     *procedure
	tasks    []task

	activities map[any]bool // by resource, filled when first needed
}

// task is a fact that waits for its site's number.
type task struct {
	state string
	site  ir.Point
	call  *call
}

// Emit adds the facts of a state machine. Its definition has been parsed, and its intrinsic
// functions and substitutions applied.
func Emit(tree *source.Tree, set *facts.Set, program *ir.Program, resourceID string, definition *doc.Node) {
	if definition == nil {
		return
	}
	m := &machine{
		tree: tree, set: set, id: resourceID, pos: definition.Pos,
		language: definition.Get("QueryLanguage").Text(),
		stateIDs: map[string]bool{},
		code:     newProcedure(resourceID, definition.Pos),
	}
	definition.Walk(m.checkLength)
	m.code.Return(m.code.body, m.scope(resourceID, 0, definition, m.code.input))
	m.code.addTo(program, set)
	set.Add("machine_body", resourceID, m.code.ID(m.code.body))
	for _, t := range m.tasks {
		set.Add("task", t.state, m.code.ID(t.site), t.call.service, t.call.method)
	}
}

// place is where a state stands among the facts.
type place struct {
	id    string
	input ir.Point
}

// scope reads a machine, a branch or a Map's processor, and gives the variable for its output.
func (m *machine) scope(owner string, index int, definition *doc.Node, input ir.Point) ir.Point {
	output := m.code.New()
	states := definition.Get("States").Pairs()
	if len(states) == 0 {
		m.report(definition, "a state machine or branch has no States")
		return output
	}
	places := map[string]place{}
	for _, state := range states {
		places[state.Key] = place{m.newStateID(state.Key), m.code.New()}
	}
	if first, ok := m.find(places, cmp.Or(definition.Get("StartAt"), definition.Pos.Text(""))); ok {
		m.set.Add("first_state", owner, index, first.id)
		m.code.Assign(first.input, input)
	}
	for _, state := range states {
		m.state(state.Key, state.Value, places, output)
	}
	return output
}

// newStateID keeps apart states of one name in different branches.
func (m *machine) newStateID(name string) string {
	id := m.id + "/" + name
	for n := len(m.stateIDs); m.stateIDs[id]; n++ {
		id = m.id + "/" + name + "/" + strconv.Itoa(n)
	}
	m.stateIDs[id] = true
	return id
}

func (m *machine) find(places map[string]place, name *doc.Node) (place, bool) {
	found, ok := places[name.Text()]
	if !ok {
		m.report(name, fmt.Sprintf("there is no state %q to go to", name.Text()))
	}
	return found, ok
}

func (m *machine) state(name string, state *doc.Node, places map[string]place, scopeOutput ir.Point) {
	here, stateType := places[name], state.Get("Type").Text()
	if !slices.Contains(stateTypes, stateType) {
		m.report(state, fmt.Sprintf("state %q has no known Type", name))
		stateType = "Pass"
	}
	kind := facts.Name("/" + strings.ToLower(stateType))
	m.set.Add("state", here.id, m.id, name, kind)
	m.set.Add("declared_at", here.id, state.Pos.File, state.Pos.Line)
	m.errorHandling(here.id, state)

	var f flow
	if cmp.Or(state.Get("QueryLanguage").Text(), m.language) == "JSONata" {
		f = m.jsonataFlow(state, kind)
	} else {
		f = m.pathFlow(state, kind)
	}
	frame := m.code.newFrame(here.input)
	frame.result = m.work(here.id, kind, state, f, frame)
	for _, e := range f.exits {
		frame.assignVariables(e.assigned)
		if e.next == nil {
			m.code.Assign(scopeOutput, frame.lower(e.output))
		} else if next, ok := m.find(places, e.next); ok {
			m.set.Add("transition", here.id, e.kind, e.index, next.id)
			m.code.Assign(next.input, frame.lower(e.output))
		}
		if !m.summarise(here.id, e) {
			message := fmt.Sprintf("this state's condition or output has more than %d parts, so a trace takes the rest as unknown", maxSummaryParts)
			m.tree.Report("limit", message, state.Pos.File, state.Pos.Line)
		}
	}
}

// work lowers a state's calls and branches, and gives the variable for its result.
func (m *machine) work(id string, kind facts.Name, state *doc.Node, f flow, frame *frame) ir.Point {
	var result ir.Point
	for _, c := range f.calls {
		result = m.code.site(frame.lower(c.request), c.pos)
		m.tasks = append(m.tasks, task{id, result, c})
		if c.wait != "" {
			m.set.Add("task_wait", id, c.wait)
		}
		if c.bare {
			result = m.code.Load(result, "Payload")
		}
	}
	switch kind {
	case "/task":
		if state.Get("Resource").Text() == "" {
			m.report(state, "a Task has no Resource that can be read")
		}
	case "/parallel":
		var outputs []ir.Point
		for i, branch := range state.Get("Branches").Each() {
			outputs = append(outputs, m.scope(id, i, branch, frame.lower(f.inner)))
		}
		result = m.code.Array(m.code.body, outputs...)
		m.summarise(id, exit{kind: "/branch", output: f.inner})
	case "/map":
		processor := cmp.Or(firstOf(state, "ItemProcessor", "Iterator"), state.Pos.Map())
		result = m.code.collection(m.scope(id, 0, processor, frame.lower(f.inner)))
		m.summarise(id, exit{kind: "/branch", output: f.inner})
	}
	return result
}

func (m *machine) errorHandling(id string, state *doc.Node) {
	for i, retrier := range state.Get("Retry").Each() {
		attempts, err := strconv.Atoi(retrier.Get("MaxAttempts").Text())
		if err != nil {
			attempts = defaultAttempts
		}
		for _, name := range retrier.Get("ErrorEquals").Each() {
			m.set.Add("state_retry", id, i, name.Text(), attempts)
		}
	}
	for i, catcher := range state.Get("Catch").Each() {
		for _, name := range catcher.Get("ErrorEquals").Each() {
			m.set.Add("state_catch", id, i, name.Text())
		}
	}
}

// isActivity tells an activity's reference from a function's.
func (m *machine) isActivity(text string) bool {
	kind, id, _ := symbol.Parse(text)
	if kind != "ref" {
		return false
	}
	if m.activities == nil {
		m.activities = map[any]bool{}
		for row := range m.set.Rows("resource") {
			if row[1] == "AWS::StepFunctions::Activity" {
				m.activities[row[0]] = true
			}
		}
	}
	return m.activities[id]
}

// checkLength reports an expression that is too long to be evaluated.
func (m *machine) checkLength(node *doc.Node) {
	text := strings.TrimSpace(node.Scalar)
	if len(text) > maxExpressionBytes && (text[0] == '$' || strings.HasPrefix(text, "States.") || strings.HasPrefix(text, "{%")) {
		message := fmt.Sprintf("this expression is longer than %d KiB, so its value is unknown", maxExpressionBytes>>10)
		m.tree.Report("limit", message, node.Pos.File, node.Pos.Line)
	}
}

func (m *machine) report(node *doc.Node, message string) {
	m.tree.Report("invalid-machine", message, node.Pos.File, node.Pos.Line)
}
