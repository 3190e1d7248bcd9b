package states

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

// call is a request that a state sends to an API.
type call struct {
	service, method string
	wait            facts.Name // see task_wait; empty for a plain request
	bare            bool       // the state's result is the response's Payload
	request         *value
	pos             doc.Pos
}

// newCall reads a Resource. It gives nil for an activity, whose worker comes for its input.
func (m *machine) newCall(resource *doc.Node, arguments *value) *call {
	arn := resource.Text()
	if arn == "" || strings.Contains(arn, ":activity:") || m.isActivity(arn) {
		return nil
	}
	service, action, ok := integration(arn)
	if !ok {
		request := object().with("FunctionName", literal(resource)).with("Payload", arguments)
		return &call{service: "lambda", method: "Invoke", bare: true, request: request, pos: resource.Pos}
	}
	method, pattern, _ := strings.Cut(action, ".")
	c := &call{service: service, method: strings.ToUpper(method[:1]) + method[1:], request: arguments, pos: resource.Pos}
	switch {
	case pattern == "waitForTaskToken":
		c.wait = "/callback"
	case strings.HasPrefix(pattern, "sync"):
		c.wait = "/completion"
	}
	return c
}

// integration takes apart arn:PARTITION:states:::[aws-sdk:]SERVICE:ACTION.
func integration(arn string) (service, action string, ok bool) {
	_, rest, found := strings.Cut(arn, ":states:")
	if !found {
		return "", "", false
	}
	// The region and account are usually empty, and may be symbols, which hold colons.
	fields := strings.Split(strings.TrimSuffix(rest, ":2"), ":")
	if len(fields) < 2 {
		return "", "", false
	}
	service, action = fields[len(fields)-2], fields[len(fields)-1]
	switch service {
	case "states":
		service = "sfn"
	case "events":
		service = "eventbridge"
	}
	return service, action, service != "" && action != "" && action[0] != '.'
}

// itemCalls lists what a distributed Map reads its items with and writes its results with.
func (m *machine) itemCalls(state *doc.Node, arguments func(*doc.Node) *value) []*call {
	var calls []*call
	for _, field := range []string{"ItemReader", "ResultWriter"} {
		part := state.Get(field)
		if c := m.newCall(part.Get("Resource"), arguments(part)); c != nil {
			calls = append(calls, c)
		}
	}
	return calls
}
