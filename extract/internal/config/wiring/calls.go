package wiring

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// service is one that API Gateway or Scheduler can call directly.
type service struct {
	name   string // as the SDK has it
	kind   facts.Name
	fields []string // those of a request that identify the resource
}

// serviceNamed takes the name that a service has in ARNs, in the SDK or in CDK.
func serviceNamed(name string) service {
	inARN, inSDK := name, name
	switch name {
	case "states", "sfn", "stepfunctions":
		inARN, inSDK = "states", "sfn"
	case "events", "eventbridge":
		inARN, inSDK = "events", "eventbridge"
	}
	kind, ok := arnKinds[inARN]
	if !ok {
		return service{}
	}
	return service{inSDK, kind, nameFields[serviceKind{inSDK, kind}]}
}

// call is an API call that configuration makes. Its request is text, in JSON, form encoding or
// the Velocity language, so identifiers are looked for in it rather than parsed out of it.
type call struct {
	service
	method  string
	request string
	pos     doc.Pos
}

func (w *wirer) callTargets(c call) []end {
	if c.name == "" || strings.HasPrefix(c.method, "List") && c.kind != bucket {
		return nil
	}
	var names []string
	for _, field := range c.fields {
		names = append(names, fieldValues(c.request, field)...)
	}
	if len(names) > maxTargets {
		w.report("limit", c.pos, "this request names more than %d targets; the rest are not known", maxTargets)
		names = append(names[:maxTargets], symbol.Unknown)
	}
	if len(names) == 0 { // A batch has its tables as keys, and PartiQL has them in its statement.
		for _, resource := range w.Mentioned(c.request) {
			if kindOfType(resource.Type) == c.kind {
				names = append(names, symbol.Ref(resource.ID))
			}
		}
	}
	switch {
	case len(names) > 0:
	case c.kind == bus:
		names = []string{"default"}
	case c.kind == topic && strings.Contains(c.request, "PhoneNumber"),
		c.kind == machine && c.method != "" && !strings.HasPrefix(c.method, "Start"):
		return nil
	default:
		names = []string{symbol.Unknown}
	}
	alternatives := make([]*doc.Node, len(names))
	for i, name := range names {
		alternatives[i] = c.pos.Text(name)
	}
	return w.end(doc.Either(alternatives...), c.kind)
}

// reportOtherService says that a direct call goes to a service whose resources are not nodes.
func (w *wirer) reportOtherService(name string, pos doc.Pos) {
	if serviceNamed(name).name == "" {
		w.reportNoNode("the service "+name, pos)
	}
}

func (w *wirer) reportNoNode(target string, pos doc.Pos) {
	w.report("no-node", pos, "the target is %s, which svcgraph does not draw, so there is no edge", w.readable(target))
}

// quotes are what may stand around a name or a value, in JSON that may itself be quoted.
const quotes = "\\\"'` \t\n"

// fieldValues finds each "field": "value" and field=value, in any letter case of the first letter.
func fieldValues(request, field string) []string {
	var values []string
	for _, spelling := range []string{strings.ToUpper(field[:1]) + field[1:], strings.ToLower(field[:1]) + field[1:]} {
		for rest := request; len(values) <= maxTargets; {
			before, after, found := strings.Cut(rest, spelling)
			if !found {
				break
			}
			rest = after
			after = strings.TrimLeft(after, quotes)
			if strings.HasSuffix(before, "$") || !strings.HasPrefix(after, ":") && !strings.HasPrefix(after, "=") {
				continue
			}
			value := leadingValue(after[1:])
			if after[0] == ':' && strings.HasPrefix(strings.TrimSpace(after[1:]), value) && !strings.HasPrefix(value, "$") {
				value = "" // Without quotes it is an expression of JavaScript.
			}
			values = append(values, resolveVelocity(value, request))
		}
	}
	return values
}

// leadingValue cuts a value from the start of a text, and takes off its quotes and encoding.
func leadingValue(text string) string {
	text = strings.TrimLeft(text, quotes)
	for _, encoder := range []string{"$util.urlEncode(", "$util.escapeJavaScript("} {
		text = strings.TrimLeft(strings.TrimPrefix(text, encoder), quotes)
	}
	var value strings.Builder
	for piece, isSymbol := range symbol.Pieces(text) {
		if stop := strings.IndexAny(piece, quotes+"&,)"); !isSymbol && stop >= 0 {
			return value.String() + piece[:stop]
		}
		value.WriteString(piece)
	}
	return value.String()
}

// resolveVelocity looks up a variable that the template sets. Any other comes from the request.
func resolveVelocity(value, template string) string {
	if name, isVariable := strings.CutPrefix(value, "$"); isVariable {
		name = "$" + strings.Trim(name, "{}")
		for statement := range strings.SplitSeq(template, "#set") {
			variable, assigned, _ := strings.Cut(statement, "=")
			if strings.Trim(variable, "( \t") == name {
				value = leadingValue(assigned)
			}
		}
	}
	if strings.Contains(value, "$") || strings.HasPrefix(value, "<") {
		return symbol.Unknown
	}
	return cmp.Or(value, symbol.Unknown)
}

func (v event) calling(service, method string) event {
	if service != "" && method != "" {
		v.add("trigger_call", service, strings.ToUpper(method[:1])+method[1:])
	}
	return v
}
