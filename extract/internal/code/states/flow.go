package states

import (
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// flow is what one state does with its data, in terms of its input and its result.
type flow struct {
	calls []*call // a Task's call comes first, and gives its result
	inner *value  // the input of a Parallel state's branches, or of one iteration of a Map
	exits []exit
}

// exit is one way out of a state.
type exit struct {
	kind      facts.Name // as in transition
	index     int
	next      *doc.Node // nil where the state ends its scope
	condition *value    // of a /choice
	output    *value
	assigned  *value // an object of variables
}

// context is the context object, as far as it can carry a name.
func (m *machine) context(item *value) *value {
	self := literal(m.pos.Text(symbol.Ref(m.id)))
	return object().
		with("Execution", object().with("Input", root(rootExecution))).
		with("StateMachine", object().with("Id", self).with("Name", self)).
		with("Map", object().with("Item", object().with("Value", item)))
}

// itemOf is one item of a Map state.
func itemOf(state *doc.Node, items *value) *value {
	if state.Get("ItemReader") != nil {
		return unknown()
	}
	return items.element()
}

func batched(state *doc.Node, item *value, template func(*doc.Node) *value) *value {
	batcher := state.Get("ItemBatcher")
	if batcher == nil {
		return item
	}
	return object().
		with("Items", compound(formArray, compound(formEither, item))).
		with("BatchInput", template(batcher.Get("BatchInput")))
}

// pathFlow follows the fields of a JSONPath state in the order in which they apply.
func (m *machine) pathFlow(state *doc.Node, kind facts.Name) flow {
	over := func(data *value) jsonPath { return jsonPath{data, m.context(unknown())} }
	input := over(root(rootInput))
	effective := over(input.filter(state.Get("InputPath")))
	arguments := effective.data
	if parameters := state.Get("Parameters"); parameters != nil {
		arguments = effective.template(parameters)
	}

	var f flow
	result := root(rootResult)
	switch kind {
	case "/task":
		f.calls = m.taskCalls(state, arguments)
	case "/parallel":
		f.inner = arguments
	case "/map":
		item := itemOf(state, effective.filter(state.Get("ItemsPath")))
		if selector := firstOf(state, "ItemSelector", "Parameters"); selector != nil {
			item = jsonPath{effective.data, m.context(item)}.template(selector)
		}
		f.inner = batched(state, item, effective.template)
		f.calls = m.itemCalls(state, func(part *doc.Node) *value { return effective.template(part.Get("Parameters")) })
	default:
		result = arguments
		if given := state.Get("Result"); given != nil {
			result = constant(given)
		}
	}

	output := result
	if selector := state.Get("ResultSelector"); selector != nil {
		output = over(result).template(selector)
	}
	output = over(input.place(state.Get("ResultPath"), output)).filter(state.Get("OutputPath"))
	f.exits = exits(state, kind, func(e *exit, fields *doc.Node) {
		e.output, e.assigned = output, over(result).template(fields.Get("Assign"))
		switch e.kind {
		case "/choice":
			e.condition = effective.condition(fields)
		case "/catch":
			e.output = input.place(fields.Get("ResultPath"), unknown())
			e.assigned = over(unknown()).template(fields.Get("Assign"))
		}
	})
	return f
}

// jsonataFlow does the same for a JSONata state.
func (m *machine) jsonataFlow(state *doc.Node, kind facts.Name) flow {
	input, result := root(rootInput), root(rootResult)
	j := newJSONata(input, result, m.context(unknown()))
	template := func(node *doc.Node) *value { return j.template(node, unknown()) }

	var f flow
	switch kind {
	case "/task":
		f.calls = m.taskCalls(state, j.template(state.Get("Arguments"), input))
	case "/parallel":
		f.inner = j.template(state.Get("Arguments"), input)
	case "/map":
		item := itemOf(state, j.template(state.Get("Items"), input))
		item = newJSONata(input, result, m.context(item)).template(state.Get("ItemSelector"), item)
		f.inner = batched(state, item, template)
		f.calls = m.itemCalls(state, func(part *doc.Node) *value { return template(part.Get("Arguments")) })
	default:
		result = input
	}

	f.exits = exits(state, kind, func(e *exit, fields *doc.Node) {
		output := result
		switch e.kind {
		case "/choice":
			e.condition = template(fields.Get("Condition"))
		case "/catch":
			output = unknown()
		}
		e.output, e.assigned = j.template(fields.Get("Output"), output), template(fields.Get("Assign"))
	})
	return f
}

func (m *machine) taskCalls(state *doc.Node, arguments *value) []*call {
	if c := m.newCall(state.Get("Resource"), arguments); c != nil {
		return []*call{c}
	}
	return nil
}

// exits lists the ways out of a state, and has fill read the fields of each.
func exits(state *doc.Node, kind facts.Name, fill func(e *exit, fields *doc.Node)) []exit {
	var all []exit
	add := func(kind facts.Name, index int, fields *doc.Node, target string) {
		e := exit{kind: kind, index: index, next: fields.Get(target)}
		fill(&e, fields)
		all = append(all, e)
	}
	switch kind {
	case "/fail":
	case "/choice":
		for i, rule := range state.Get("Choices").Each() {
			add("/choice", i, rule, "Next")
		}
		if state.Get("Default") != nil {
			add("/default", 0, state, "Default")
		}
	default:
		add("/next", 0, state, "Next")
		for i, catcher := range state.Get("Catch").Each() {
			add("/catch", i, catcher, "Next")
		}
	}
	return all
}

func firstOf(node *doc.Node, keys ...string) *doc.Node {
	for _, key := range keys {
		if found := node.Get(key); found != nil {
			return found
		}
	}
	return nil
}
