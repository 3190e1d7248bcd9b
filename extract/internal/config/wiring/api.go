package wiring

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

const (
	anyPath      = "/{proxy+}"
	defaultRoute = "$default"
	anyMethodKey = "x-amazon-apigateway-any-method"
	// maxPathDepth ends a cycle of ParentIds.
	maxPathDepth = 100
)

// route is one way into an API. A WebSocket route has its key as path, and no method.
type route struct {
	api          *doc.Node
	method, path string
	pos          doc.Pos
}

func (*application) apiOf(resource *model.Resource) *doc.Node {
	return cmp.Or(resource.Get("RestApiId"), resource.Get("ApiId"), resource.Get("RestApiArn"), resource.Pos.Text(symbol.Unknown))
}

// keyedRoute reads "POST /path", "$default" or a WebSocket's key.
func (a *application) keyedRoute(api *doc.Node, key string, pos doc.Pos) route {
	declared := a.Referent(api.Text())
	method, path, hasMethod := strings.Cut(key, " ")
	switch {
	case declared.Get("ProtocolType").Text() == "WEBSOCKET", !hasMethod && key != defaultRoute:
		return route{api, "", key, pos}
	case !hasMethod:
		return route{api, "ANY", defaultRoute, pos}
	}
	return httpRoute(api, method, path, pos)
}

func httpRoute(api *doc.Node, method, path string, pos doc.Pos) route {
	if method == anyMethodKey || method == "*" || method == strings.ToUpper(anyMethodKey) {
		method = "ANY"
	}
	if path = strings.Trim(path, "/ "); path != defaultRoute {
		path = "/" + path
	}
	return route{api, strings.ToUpper(method), path, pos}
}

func (w *wirer) connectRoute(r route, targets []end, pos doc.Pos) event {
	if r.method == "" {
		return w.connect(w.entryPoint("/external", "WebSocket "+w.readable(r.path), r.pos), targets, pos)
	}
	if len(targets) == 0 {
		return event{wirer: w}
	}
	name := r.method + " " + w.readable(r.path)
	source := w.entryPoint("/http", name, r.pos)
	api := w.apiID(r.api)
	source[0].id = api + "/" + name
	path := r.path
	if path == defaultRoute {
		path = anyPath
	}
	w.set.Add("route", source[0].id, api, r.method, path)
	return w.connect(source, targets, pos)
}

// apiID is a declared API, or a reference to one that is shared by the routes of a stack.
func (w *wirer) apiID(api *doc.Node) string {
	if declared := w.Referent(api.Text()); declared != nil {
		return declared.ID
	}
	id := w.Stack.ID + "#" + w.readable(api.Text())
	w.set.Add("reference", id, anyKind, api.Text(), w.Stack.ID)
	return id
}

// api wires the routes that an API has in itself: an OpenAPI body, or a quickly created route.
func (w *wirer) api() {
	self, body := w.Pos.Text(symbol.Ref(w.ID)), w.Get("Body")
	if target := w.Get("Target"); target != nil && !strings.HasPrefix(target.Text(), "http") {
		w.proxy(w.keyedRoute(self, cmp.Or(w.Get("RouteKey").Text(), defaultRoute), target.Pos), target)
	}
	for _, path := range body.Get("paths").Pairs() {
		for _, operation := range followReference(body, path.Value).Pairs() {
			w.integrate(httpRoute(self, operation.Key, path.Key, operation.Value.Pos), integrationOf(body, operation.Value))
		}
	}
	for _, scheme := range cmp.Or(body.Get("securityDefinitions"), body.Get("components", "securitySchemes")).Pairs() {
		if own := w.Referent(symbol.Ref(w.ID + scheme.Key)); own != nil && strings.HasSuffix(own.Type, "::Authorizer") {
			continue // SAM's Auth replaces the scheme of the same name.
		}
		w.authorizer(self, scheme.Key, scheme.Value.Get("x-amazon-apigateway-authorizer", "authorizerUri"))
	}
}

func integrationOf(body, operation *doc.Node) *doc.Node {
	return followReference(body, operation.Get("x-amazon-apigateway-integration"))
}

// followReference follows a $ref within an OpenAPI document.
func followReference(body, node *doc.Node) *doc.Node {
	pointer, isLocal := strings.CutPrefix(node.Get("$ref").Text(), "#/")
	if !isLocal {
		return node
	}
	for key := range strings.SplitSeq(pointer, "/") {
		body = body.Get(strings.NewReplacer("~1", "/", "~0", "~").Replace(key))
	}
	return body
}

// proxy connects a route to a function, by its ARN or its invocation URI, or to a state machine.
func (w *wirer) proxy(r route, target *doc.Node) {
	for _, alternative := range target.Alternatives() {
		v := w.connectRoute(r, w.end(alternative.Pos.Text(invokedFunction(alternative.Text())), function), alternative.Pos)
		if resource := w.Referent(alternative.Text()); resource != nil && kindOfType(resource.Type) == machine {
			v.calling("sfn", "StartExecution")
		}
	}
}

func (w *wirer) shortRoute() {
	r := w.keyedRoute(w.apiOf(w.Resource), w.Get("RouteKey").Text(), w.Pos)
	body := w.Referent(r.api.Text()).Get("Body")
	for _, path := range body.Get("paths").Pairs() {
		for _, operation := range path.Value.Pairs() {
			if httpRoute(r.api, operation.Key, path.Key, r.pos) == r && integrationOf(body, operation.Value) != nil {
				return
			}
		}
	}
	w.proxy(r, w.Get("Target"))
}

func (w *wirer) restMethod() {
	path := ""
	parent := w.Referent(w.Get("ResourceId").Text())
	for depth := 0; parent.Get("PathPart") != nil && depth < maxPathDepth; depth++ {
		path = "/" + parent.Get("PathPart").Text() + path
		parent = w.Referent(parent.Get("ParentId").Text())
	}
	for _, method := range w.Get("HttpMethod").Alternatives() {
		w.integrate(httpRoute(w.apiOf(w.Resource), method.Text(), path, w.Pos), w.Get("Integration"))
	}
}

func (w *wirer) httpRoute() {
	for _, key := range w.Get("RouteKey").Alternatives() {
		r := w.keyedRoute(w.apiOf(w.Resource), key.Text(), w.Pos)
		for _, target := range w.Get("Target").Alternatives() {
			mentioned := w.Mentioned(target.Text())
			if len(mentioned) == 0 { // The integration belongs to another stack.
				w.proxy(r, target.Pos.Text(symbol.Unknown))
			}
			for _, integration := range mentioned {
				w.integrate(r, integration.Properties)
			}
		}
	}
}

func (w *wirer) authorizer(api *doc.Node, name string, uri *doc.Node) {
	for _, alternative := range uri.Alternatives() {
		for _, text := range w.withStageVariables(api, alternative.Text(), alternative.Pos) {
			target := invokedFunction(text)
			if w.Metadata.Get("svcgraph", "mayBeUserPool") != nil && w.isOutside(target) {
				w.report("assumed-kind", uri.Pos, "the authorizer %s is not known, and may be a Cognito user pool, so it has no edge; "+
					"if it is a function, give its ARN, or write type: token", w.readable(target))
				continue
			}
			w.external("authorizer "+name, uri.Pos.Text(target), function)
		}
	}
}

func (w *wirer) domain() {
	basePath := strings.Trim(cmp.Or(w.Get("BasePath"), w.Get("ApiMappingKey")).Text(), "/")
	for _, name := range cmp.Or(w.Get("DomainName"), w.Get("DomainNameArn")).Alternatives() {
		text := name.Text()
		if basePath != "" && basePath != "(none)" {
			text += "/" + basePath
		}
		w.set.Add("api_domain", w.apiID(w.apiOf(w.Resource)), text)
	}
}

func (w *wirer) functionURL() {
	source := w.entryPoint("/http", "URL", w.Pos)
	if w.connect(source, w.end(w.Get("TargetFunctionArn"), function), w.Pos).id != "" {
		w.set.Add("route", source[0].id, w.ID, "ANY", anyPath)
	}
}
