package analysis

import (
	"strconv"

	"github.com/svcgraph/svcgraph/facts"
)

// A writer adds the code facts of one procedure, as a language's front end would. Its methods
// return the variable that holds a result.
type writer struct {
	set       *facts.Set
	points    *int
	procedure int
}

// named holds the arguments of a call that are given by name.
type named map[string]int

// writeFunction returns the facts of an application whose one function, f, has this handler.
func writeFunction(language facts.Name, handler func(w writer)) *facts.Set {
	const function = "app.yml#f"
	module := writer{set: facts.New(), points: new(int)}
	module.procedure = module.point()
	exports := module.define("allocate")
	set := module.set
	set.Add("resource", function, "AWS::Lambda::Function", "f", "app.yml")
	set.Add("declared_at", function, "app.yml", 1)
	set.Add("environment", function, "TABLE", "configured")
	set.Add("handler", function, module.procedure, "handler")
	set.Add("module", module.procedure, "code", exports)
	set.Add("language", module.procedure, language)
	set.Add("procedure", module.procedure, facts.Name("/module"), "code")
	set.Add("own_key", exports, "handler")
	set.Add("store", exports, "handler", module.closure("/function", handler))
	return set
}

// point is a new number, on a line of its own.
func (w writer) point() int {
	*w.points++
	w.set.Add("position", *w.points, "code", *w.points)
	return *w.points
}

// define adds a fact whose first columns are the procedure and a new variable.
func (w writer) define(relation string, rest ...any) int {
	variable := w.point()
	w.set.Add(relation, append([]any{w.procedure, variable}, rest...)...)
	return variable
}

// derive adds a fact whose first column is a new variable.
func (w writer) derive(relation string, rest ...any) int {
	variable := w.point()
	w.set.Add(relation, append([]any{variable}, rest...)...)
	return variable
}

func (w writer) text(text string) int { return w.define("literal", text) }

func (w writer) unknown() int { return w.define("constant", facts.Name("/unknown")) }

func (w writer) list(items ...int) int {
	list := w.define("allocate_array", len(items))
	for index, item := range items {
		w.set.Add("store", list, strconv.Itoa(index), item)
	}
	return list
}

func (w writer) mapping(entries named) int {
	mapping := w.define("allocate")
	for key, value := range entries {
		w.set.Add("own_key", mapping, key)
		w.set.Add("store", mapping, key, value)
	}
	return mapping
}

func (w writer) item(base int, key string) int { return w.derive("load_item", base, w.text(key)) }

func (w writer) closure(kind facts.Name, body func(w writer)) int {
	inner := writer{w.set, w.points, w.point()}
	w.set.Add("procedure", inner.procedure, kind, "")
	body(inner)
	return w.define("closure", inner.procedure)
}

// parameter can be given by its name, and by its position unless that is negative.
func (w writer) parameter(index int, name string) int {
	variable := w.point()
	w.set.Add("named_param", w.procedure, name, variable)
	if index >= 0 {
		w.set.Add("param", w.procedure, index, variable)
	}
	return variable
}

func (w writer) call(callee int, byName named, byPosition ...int) int {
	return w.pass(w.define("call", callee), byName, byPosition...)
}

func (w writer) method(receiver int, key string, byName named) int {
	return w.pass(w.define("call_method", receiver, key), byName)
}

func (w writer) pass(site int, byName named, byPosition ...int) int {
	w.set.Add("arg_count", site, len(byPosition))
	for index, argument := range byPosition {
		w.set.Add("arg", site, index, argument)
	}
	for name, argument := range byName {
		w.set.Add("named_arg", site, name, argument)
	}
	return site
}
