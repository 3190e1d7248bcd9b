package analysis

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/facts"
)

// toyRules are all the rules of a made-up language that resembles Python. Its package dynamodb is a
// client whose methods take their input as named arguments.
const toyRules = `
built_in_global(/toy, "environ", /environment).
method_behaviour(/toy, "lower", {/edit: /lower}).

package_of(Variable, Import) :- import_package(_, Variable, Import).
package_value(/toy, "dynamodb", {/client: fn:pair("dynamodb", /toy)}).

toy_request(Call, Service, Name) :-
  actor_language(/toy), method_call(Call, Client, Name), client_of(Client, Service).

sdk_call(Call, Service, Name) :- toy_request(Call, Service, Name).
want_arguments_of(Call) :- toy_request(Call, _, _).
path_value(Call, "", Input) :- toy_request(Call, _, _), named_arguments(Call, Input).
`

func (w writer) request(method string, input named) int {
	return w.method(w.define("import_package", "dynamodb"), method, input)
}

func (w writer) scan(table int) int { return w.request("Scan", named{"TableName": table}) }

func (w writer) put(table int) int { return w.request("PutItem", named{"TableName": table}) }

// toyHandlers have what JavaScript's front end never writes. The comments show each as Python.
var toyHandlers = []struct {
	name, edges string
	write       func(w writer)
}{
	{"arguments by name and by position", "insert b, insert d, select a, select c", func(w writer) {
		// def move(source, target): scan(source); put(target)
		move := w.closure("/function", func(w writer) {
			w.scan(w.parameter(0, "source"))
			w.put(w.parameter(1, "target"))
		})
		w.call(move, named{"target": w.text("b"), "source": w.text("a")})
		w.call(move, named{"target": w.text("d")}, w.text("c"))
	}},
	{"a default counts only where no name is given", "insert usual, select given", func(w writer) {
		// def move(source="unused", *, target="usual"): scan(source); put(target)
		move := w.closure("/function", func(w writer) {
			w.scan(w.derive("fallback", w.parameter(0, "source"), w.text("unused")))
			w.put(w.derive("fallback", w.parameter(-1, "target"), w.text("usual")))
		})
		w.call(move, named{"source": w.text("given")})
	}},
	{"a mapping is spread into names", "select a", func(w writer) {
		// read(**{"table": "a", "label": "b"})
		read := w.closure("/function", func(w writer) {
			w.scan(w.parameter(0, "table"))
			w.parameter(1, "label")
		})
		w.set.Add("spread_named_arg", w.call(read, nil), w.mapping(named{"table": w.text("a"), "label": w.text("b")}))
	}},
	{"the remaining names are passed on", "select a, select b", func(w writer) {
		// def read(**options): dynamodb.Scan(**options)
		read := w.closure("/function", func(w writer) {
			options := w.define("rest_named_param")
			w.set.Add("spread_named_arg", w.request("Scan", nil), options)
		})
		w.call(read, named{"TableName": w.text("a"), "IndexName": w.text("index")})
		w.call(read, named{"TableName": w.text("b")})
	}},
	{"items of mappings, lists and the environment", "insert second, select configured, select stored", func(w writer) {
		// names = {"other": "unused"}; names["main"] = "stored"
		names := w.mapping(named{"other": w.text("unused")})
		w.set.Add("store_item", names, w.text("main"), w.text("stored"))
		w.scan(w.item(names, "main"))
		w.put(w.item(w.list(w.text("first"), w.text("second")), "1"))
		w.scan(w.item(w.define("global", "environ"), "TABLE"))
	}},
	{"an instance keeps items apart from attributes", "insert attribute, select item", func(w writer) {
		// box.table = "attribute"; box["table"] = "item"
		box := w.pass(w.define("construct", w.closure("/class", func(writer) {})), nil)
		w.set.Add("store", box, "table", w.text("attribute"))
		w.set.Add("store_item", box, w.text("table"), w.text("item"))
		w.put(w.derive("load", box, "table"))
		w.scan(w.item(box, "table"))
	}},
	{"a store counts in an item and in what is passed by name", "insert named, select item", func(w writer) {
		// def name(*, settings): settings["main"]["table"] = "item"
		name := w.closure("/function", func(w writer) {
			w.set.Add("store_item", w.item(w.parameter(-1, "settings"), "main"), w.text("table"), w.text("item"))
		})
		main := w.mapping(nil)
		w.call(name, named{"settings": w.mapping(named{"main": main})})
		w.scan(w.item(main, "table"))
		// def write(**options): options["TableName"] = "named"; dynamodb.PutItem(**options)
		w.call(w.closure("/function", func(w writer) {
			options := w.define("rest_named_param")
			w.set.Add("store_item", options, w.text("TableName"), w.text("named"))
			w.set.Add("spread_named_arg", w.request("PutItem", nil), options)
		}), nil)
	}},
	{"a loop keeps its items apart", "insert b, select a", func(w writer) {
		// for job in jobs: getattr(dynamodb, job["method"])(TableName=job["table"])
		jobs := w.list(
			w.mapping(named{"method": w.text("Scan"), "table": w.text("a")}),
			w.mapping(named{"method": w.text("PutItem"), "table": w.text("b")}))
		w.define("iterate", jobs, w.closure("/arrow", func(w writer) {
			job := w.parameter(0, "job")
			site := w.define("call_computed", w.define("import_package", "dynamodb"), w.item(job, "method"))
			w.pass(site, named{"TableName": w.item(job, "table")})
		}))
	}},
	{"a handler of errors runs, and what it caught is unknown", "insert failures, select ?", func(w writer) {
		// try: raise "thrown"
		// except Exception as error: put("failures"); scan(error)
		region := w.derive("region", facts.Name("/catch"), w.procedure)
		w.set.Add("protected_by", w.define("throw", w.text("thrown")), region)
		caught := w.unknown()
		w.set.Add("catch", w.procedure, region, caught)
		w.set.Add("within", w.put(w.text("failures")), region)
		w.set.Add("within", w.scan(caught), region)
	}},
	{"a computed value is not its operand", "select ?", func(w writer) {
		// name = "a"; scan(name * 2)
		doubled := w.unknown()
		w.set.Add("computed_from", doubled, w.text("a"))
		w.scan(doubled)
	}},
	{"built-ins are those of the module's language", "insert ?, select loud", func(w writer) {
		w.scan(w.method(w.text("LOUD"), "lower", nil))
		w.put(w.method(w.text("LOUD"), "toLowerCase", nil))
		w.put(w.derive("load", w.derive("load", w.define("global", "process"), "env"), "TABLE"))
	}},
	{"a spread name hides the default", "select given", func(w writer) {
		// def read(table="unused"): scan(table)
		// read(**{"table": "given"})
		read := w.closure("/function", func(w writer) {
			w.scan(w.derive("fallback", w.parameter(0, "table"), w.text("unused")))
		})
		w.set.Add("spread_named_arg", w.call(read, nil), w.mapping(named{"table": w.text("given")}))
	}},
	{"the remaining names leave out those that are taken", "select b", func(w writer) {
		// def read(TableName, **rest): dynamodb.Scan(TableName="b", **rest)
		// read(TableName="a")
		read := w.closure("/function", func(w writer) {
			w.parameter(0, "TableName")
			rest := w.define("rest_named_param")
			w.set.Add("spread_named_arg", w.scan(w.text("b")), rest)
		})
		w.call(read, named{"TableName": w.text("a")})
	}},
	{"a spread mapping that lacks a name leaves the default", "select fallback", func(w writer) {
		// def read(table="fallback"): scan(table)
		// read(**{})
		read := w.closure("/function", func(w writer) {
			w.scan(w.derive("fallback", w.parameter(0, "table"), w.text("fallback")))
		})
		w.set.Add("spread_named_arg", w.call(read, nil), w.mapping(named{}))
	}},
	{"the remaining names keep those of a spread mapping", "select a", func(w writer) {
		// def read(**rest): scan(rest.TableName)
		// read(**{"TableName": "a"})
		read := w.closure("/function", func(w writer) { w.scan(w.derive("load", w.define("rest_named_param"), "TableName")) })
		w.set.Add("spread_named_arg", w.call(read, nil), w.mapping(named{"TableName": w.text("a")}))
	}},
}

// TestAnotherLanguage shows that a language needs only its facts and a few rules of its own.
func TestAnotherLanguage(t *testing.T) {
	languageRan = true
	withToy := withInternal(toyRules)
	for _, c := range toyHandlers {
		t.Run(c.name, func(t *testing.T) {
			result := withToy.Evaluate(covered(t), writeFunction("/toy", c.write))
			edges := rows(t, result, "edge", func(row []any) string {
				table := strings.TrimPrefix(row[2].(string), "table:")
				if strings.HasPrefix(table, "?") {
					table = "?"
				}
				return fmt.Sprint(row[1])[1:] + " " + table
			})
			if diff := cmp.Diff(strings.Split(c.edges, ", "), edges); diff != "" {
				t.Errorf("edges (-want +got):\n%s", diff)
			}
		})
	}
}
