package wiring

import (
	"cmp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Limits on what is read from one integration, far above what API Gateway accepts or needs.
const (
	maxTargets           = 32
	maxStageVariable     = 4096
	maxStageVariableUses = 64
)

// integration is what a route does, whichever of API Gateway's three spellings it has.
type integration struct {
	kind, subtype, method      string
	uri, parameters, templates *doc.Node
	pos                        doc.Pos
}

func readIntegration(written *doc.Node) integration {
	get := func(keys ...string) *doc.Node {
		for _, key := range keys {
			if value := cmp.Or(written.Get(key), written.Get(strings.ToLower(key[:1])+key[1:])); value != nil {
				return value
			}
		}
		return nil
	}
	return integration{
		kind:    strings.ToUpper(get("Type", "IntegrationType").Text()),
		subtype: get("IntegrationSubtype").Text(), method: get("IntegrationHttpMethod", "IntegrationMethod", "HttpMethod").Text(),
		uri: get("Uri", "IntegrationUri"), parameters: get("RequestParameters"), templates: get("RequestTemplates"),
		pos: written.Pos,
	}
}

// integrate connects a route to what its integration calls.
func (w *wirer) integrate(r route, written *doc.Node) {
	if !written.Is(doc.Map) {
		return
	}
	in := readIntegration(written)
	for _, request := range w.withStageVariables(r.api, in.request(), in.pos) {
		if in.subtype != "" {
			name, method, _ := strings.Cut(in.subtype, "-")
			w.reportOtherService(strings.ToLower(name), in.pos)
			c := call{serviceNamed(strings.ToLower(name)), method, request, in.pos}
			w.connectRoute(r, w.callTargets(c), in.pos).calling(c.name, c.method)
		}
		for _, alternative := range in.uri.Alternatives() {
			for _, uri := range w.withStageVariables(r.api, alternative.Text(), in.pos) {
				w.integrateURI(r, in, uri, request)
			}
		}
	}
}

// request joins an integration's parameters, as lines of name=value, and its mapping templates.
func (in integration) request() string {
	var request strings.Builder
	for _, pair := range in.parameters.Pairs() {
		for _, value := range pair.Value.Alternatives() {
			text := value.Text()
			if name, isVariable := strings.CutPrefix(text, "stageVariables."); isVariable {
				text = "${stageVariables." + name + "}"
			} else if strings.HasPrefix(text, "method.") || strings.HasPrefix(text, "context.") {
				text = symbol.Unknown
			}
			request.WriteString(pair.Key + "=" + text + "\n")
		}
	}
	for _, template := range at(in.templates, "*") {
		request.WriteString(template.Text() + "\n")
	}
	return request.String()
}

func (w *wirer) integrateURI(r route, in integration, uri, request string) {
	pos := in.uri.Pos
	if in.kind == "MOCK" {
		return
	}
	if strings.HasPrefix(in.kind, "HTTP") {
		for _, resource := range w.Mentioned(uri) {
			if resource.Type == "AWS::Lambda::Url" {
				w.connectRoute(r, w.end(resource.Get("TargetFunctionArn"), function), pos)
				return
			}
		}
		w.reportNoNode("a web server", pos)
		return
	}
	name, action, direct := parseServiceURI(uri)
	if !direct || name == "lambda" && strings.Contains(action, "/functions/") {
		v := w.connectRoute(r, w.end(pos.Text(invokedFunction(uri)), function), pos).
			optionIf(strings.Contains(request, "X-Amz-Invocation-Type='Event'") || strings.Contains(action, "/invoke-async"), "/async")
		if in.kind == "AWS" {
			v.mappingTemplates(r.api, in)
		}
		return
	}
	if bucketName, isHost := strings.CutSuffix(name, ".s3"); isHost {
		name, action = "s3", "path/"+bucketName+"/"+strings.TrimPrefix(action, "path/")
	}
	w.reportOtherService(name, pos)
	c := call{serviceNamed(name), "", request, pos}
	if method, isAction := strings.CutPrefix(action, "action/"); isAction {
		c.method, _, _ = strings.Cut(method, "&")
		c.request += strings.TrimPrefix(method, c.method)
	} else {
		c.addPath(symbol.Split(strings.TrimPrefix(action, "path/"), "/"), in.method)
	}
	if strings.Trim(c.method, "/") == "" {
		c.method = requestedMethod(c.request)
	}
	w.connectRoute(r, w.callTargets(c), pos).calling(c.name, c.method)
}

// parseServiceURI takes apart arn:aws:apigateway:REGION:SERVICE:ACTION.
func parseServiceURI(uri string) (service, action string, ok bool) {
	const serviceField = 4
	fields := symbol.Split(strings.TrimSpace(uri), ":")
	if len(fields) < serviceField+2 || fields[2] != "apigateway" {
		return "", "", false
	}
	return fields[serviceField], strings.Join(fields[serviceField+1:], ":"), true
}

// invokedFunction is the function in an invocation URI, or the text itself if it is none.
func invokedFunction(uri string) string {
	const marker = "/functions/"
	if _, action, direct := parseServiceURI(uri); direct {
		_, uri, _ = strings.Cut(action, marker)
		uri = symbol.Split(uri, "/")[0]
	}
	return uri
}

// addPath reads the resource out of a request to S3 or SQS, which have it in the URL.
func (c *call) addPath(segments []string, httpMethod string) {
	segment := func(text string) string {
		if name, isVariable := strings.CutPrefix(text, "{"); isVariable {
			values := fieldValues(c.request, "path."+strings.TrimSuffix(name, "}"))
			return cmp.Or(append(values, symbol.Unknown)...)
		}
		return text
	}
	switch last := segments[len(segments)-1]; {
	case c.kind == bucket && segments[0] == "":
		c.method, c.service = "ListBuckets", service{}
	case c.kind == bucket:
		c.request = "Bucket=" + segment(segments[0])
		c.method = map[string]string{"GET": "GetObject", "HEAD": "HeadObject", "PUT": "PutObject", "POST": "PutObject", "DELETE": "DeleteObject"}[strings.ToUpper(httpMethod)]
	case c.kind == queue && len(segments) > 1 && cmp.Or(last, segments[len(segments)-2]) != "":
		c.request += "QueueUrl=" + segment(cmp.Or(last, segments[len(segments)-2])) + "\n"
	}
}

// requestedMethod is the Action of a form, or the end of the X-Amz-Target header.
func requestedMethod(request string) string {
	_, override, _ := strings.Cut(request, `X-Amz-Target`)
	for _, value := range append(fieldValues(request, "Action"), leadingValue(strings.TrimLeft(override, "\"'] \t="))) {
		if value != "" && !symbol.In(value) {
			return value[strings.LastIndex(value, ".")+1:]
		}
	}
	return ""
}

func (a *application) findStageVariables() map[string][]doc.Entry {
	variables := map[string][]doc.Entry{}
	for _, resourceType := range []string{"AWS::ApiGateway::Stage", "AWS::ApiGatewayV2::Stage", "AWS::ApiGateway::Deployment"} {
		for _, stage := range a.ofType[resourceType] {
			written := cmp.Or(stage.Get("Variables"), stage.Get("StageVariables"), stage.Get("StageDescription", "Variables"))
			api := a.apiOf(stage).Text()
			variables[api] = append(variables[api], written.Pairs()...)
		}
	}
	return variables
}

// withStageVariables gives the text as each stage of the API has it.
func (a *application) withStageVariables(api *doc.Node, text string, pos doc.Pos) []string {
	texts := []string{plainStageVariables(text)}
	for range maxStageVariableUses + 1 {
		var filled []string
		for _, text := range texts {
			filled = append(filled, a.fillStageVariable(api, text)...)
		}
		if slices.Equal(filled, texts) {
			return texts
		}
		if texts = filled; len(texts) > maxTargets {
			a.report("limit", pos, "stage variables give this integration more than %d forms; the rest are not read", maxTargets)
			texts = texts[:maxTargets]
		}
	}
	a.report("limit", pos, "this integration uses stage variables more than %d times; the rest are not filled in", maxStageVariableUses)
	return texts
}

// fillStageVariable replaces the first ${stageVariables.name} or $stageVariables.name.
func (a *application) fillStageVariable(api *doc.Node, text string) []string {
	before, rest, found := strings.Cut(text, "stageVariables.")
	before, braced := strings.CutSuffix(before, "{")
	if !found {
		return []string{text}
	}
	after := strings.TrimLeft(rest, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")
	name := rest[:len(rest)-len(after)]
	if before = strings.TrimSuffix(before, "$"); braced {
		after = strings.TrimPrefix(after, "}")
	}
	var filled []string
	for _, variable := range a.stageVariables[api.Text()] {
		if variable.Key == name {
			for _, value := range variable.Value.Alternatives() {
				if len(value.Text()) > maxStageVariable {
					a.report("limit", value.Pos, "the stage variable %s is longer than %d bytes, so it is not known", name, maxStageVariable)
				} else if len(filled) <= maxTargets {
					filled = append(filled, before+value.Text()+after)
				}
			}
		}
	}
	if len(filled) == 0 {
		return []string{before + symbol.Unknown + after}
	}
	return filled
}
