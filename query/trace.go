package query

import (
	"cmp"
	"fmt"

	"github.com/svcgraph/svcgraph/query/internal/choice"
	"github.com/svcgraph/svcgraph/rules"
)

// TraceOptions choose among the runs that the semantics allows.
type TraceOptions struct {
	// Fail names a function that dies once, after its effects and before it responds.
	Fail string
	// Input is JSON that decides Choice states. Without it, every branch is shown.
	Input string
}

// A Derivation is one request's way through the application, and the state in which it ends.
type Derivation struct {
	Entry string      `json:"entry"`
	Steps []TraceStep `json:"steps"`
	// Pending lists the requests that were not followed: they repeat a cycle, or came past the limit on steps.
	Pending   []TraceRequest `json:"pending"`
	Responses []TraceRequest `json:"responses"`
	// Writes counts the changes that each resource received.
	Writes []TraceCount `json:"writes"`
	// Invocations counts the starts of each function, and Executions those of each machine.
	Invocations []TraceCount `json:"invocations"`
	Executions  []TraceCount `json:"executions"`
	// Calls counts the requests that functions and machines sent to services.
	Calls []TraceCount `json:"calls"`
}

// A TraceStep applies one rule of the semantics, such as RECEIVE, START or INSERT.
type TraceStep struct {
	Rule string `json:"rule"`
	// Node is what the rule starts, ends or acts on.
	Node string `json:"node"`
	Position
	// Actor is the node that takes the step, if that is not Node.
	Actor string `json:"actor,omitempty"`
	// State is the name of the machine's state in which the step is taken.
	State string `json:"state,omitempty"`
	// Request numbers the request that is being served, from 1.
	Request int `json:"request"`
	// Within lists the branches and loops around the step, outermost first.
	Within []TraceRegion `json:"within,omitempty"`
	Note   string        `json:"note,omitempty"`
}

// A TraceRegion is code that may not run, or may run again.
type TraceRegion struct {
	// Kind is "branch", "catch" or "loop".
	Kind string `json:"kind"`
	// Condition is that of a Choice state's branch, "recursion", or "further calls".
	Condition string `json:"condition,omitempty"`
	Position
}

// A TraceRequest is a request with the node that it waits for, or that answered it.
type TraceRequest struct {
	Request int    `json:"request"`
	Node    string `json:"node"`
	Note    string `json:"note,omitempty"`
}

// A TraceCount says how often a trace shows something.
type TraceCount struct {
	Node  string `json:"node"`
	Op    string `json:"op,omitempty"`
	Count int    `json:"count"`
	// Varies is set if a branch or loop decides the number in a real run.
	Varies bool `json:"varies,omitempty"`
}

// Trace runs the operational semantics for one request to entry, which is a node's id or name.
// No code is run: a function's effects are those that the analysis found, in program order.
func Trace(result *rules.Result, entry string, options TraceOptions) (*Derivation, error) {
	var input *choice.Data
	if options.Input != "" {
		var err error
		if input, err = choice.NewData(options.Input); err != nil {
			return nil, fmt.Errorf("the input is not JSON: %w", err)
		}
	}
	app, err := readBehaviour(result)
	if err != nil {
		return nil, err
	}
	start, err := app.graph.Find(entry)
	if err != nil {
		return nil, err
	}
	var failing Node
	if options.Fail != "" {
		if failing, err = app.functions().Find(options.Fail); err != nil {
			return nil, err
		}
	}
	t := newTracer(app, start, failing.ID, input)
	t.run()
	if t.failing != "" {
		return nil, fmt.Errorf("%q cannot fail: a request to %q does not start it", failing.ID, start.ID)
	}
	return t.derivation, nil
}

func compareCounts(a, b TraceCount) int {
	return cmp.Or(cmp.Compare(a.Node, b.Node), cmp.Compare(a.Op, b.Op))
}
