package serverless

import (
	"cmp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// route reads "METHOD path" or {method, path}. The path has no slash at either end.
func (c *compiler) route(event *doc.Node) (method, path string, ok bool) {
	method, path = event.Get("method").Text(), event.Get("path").Text()
	if fields := strings.Fields(event.Text()); len(fields) == 2 {
		method, path = fields[0], fields[1]
	} else if method == "" || event.Get("path") == nil {
		c.Report("invalid-event", `a route needs a method and a path, as in "GET /users"`, event.Pos)
		return "", "", false
	}
	if method == "*" {
		method = "any"
	}
	return strings.ToUpper(method), strings.Trim(path, "/"), true
}

// invocation is the URI by which API Gateway calls a function.
func (c *compiler) invocation(function any) object {
	return join("arn:aws:apigateway:"+c.Region+":lambda:path/2015-03-31/functions/", function, "/invocations")
}

func (c *compiler) endpoint(scheme, api, path string) object {
	return join(scheme+"://", ref(api), ".execute-api."+c.Region+".amazonaws.com"+path)
}

// restAPI gives the id of the service's REST API, which may be another stack's.
func (c *compiler) restAPI(at doc.Pos) any {
	if shared := c.provider.Get("apiGateway", "restApiId"); present(shared) {
		return shared
	}
	if c.generated[restAPIID] == nil {
		name := text(c.provider.Get("apiName"), c.apiName(c.provider.Get("apiGateway")))
		c.declare(at, restAPIID, "AWS::ApiGateway::RestApi", object{"Name": name})
		c.output(at, "ServiceEndpoint", c.endpoint("https", restAPIID, "/"+c.Stage))
	}
	return ref(restAPIID)
}

func (c *compiler) apiName(settings *doc.Node) string {
	if isTrue(settings.Get("shouldStartNameWithService")) {
		return c.name + "-" + c.Stage
	}
	return c.Stage + "-" + c.name
}

func (c *compiler) restEvent(fn *function, event *doc.Node) {
	integration := object{"Type": "AWS_PROXY", "Uri": c.invocation(arn(fn.id))}
	switch strings.ToLower(strings.ReplaceAll(event.Get("integration").Text(), "_", "-")) {
	case "lambda", "aws":
		integration["Type"] = "AWS"
	case "mock":
		integration = object{"Type": "MOCK"}
	case "http", "http-proxy":
		integration = object{"Type": "HTTP_PROXY", "Uri": event.Get("request", "uri")}
	}
	if isTrue(event.Get("async")) {
		integration["Type"] = "AWS"
		integration["RequestParameters"] = object{"integration.request.header.X-Amz-Invocation-Type": "'Event'"}
	}
	c.restMethod(event, integration)
}

// restMethod generates a route of the REST API, with a resource for each step of its path.
func (c *compiler) restMethod(event *doc.Node, integration object) {
	method, path, ok := c.route(event)
	if !ok {
		return
	}
	api := c.restAPI(event.Pos)
	parent := cmp.Or(c.provider.Get("apiGateway", "restApiRootResourceId"), build(event.Pos, attribute(restAPIID, "RootResourceId")))
	id := ""
	for _, part := range pathParts(path) {
		id += pathID(part)
		// Paths that differ only in case or punctuation would share an id.
		for taken := c.generated["ApiGatewayResource"+id]; taken != nil && !isStep(taken, parent, part); taken = c.generated["ApiGatewayResource"+id] {
			id += "X"
		}
		c.declare(event.Pos, "ApiGatewayResource"+id, "AWS::ApiGateway::Resource", object{"RestApiId": api, "ParentId": parent, "PathPart": part})
		parent = build(event.Pos, ref("ApiGatewayResource"+id))
	}
	c.add(event.Pos, "ApiGatewayMethod"+id+upperFirst(strings.ToLower(method)), "AWS::ApiGateway::Method", object{
		"RestApiId": api, "ResourceId": parent, "HttpMethod": method, "Integration": integration,
		"AuthorizerId": c.restAuthorizer(api, event.Get("authorizer")),
	})
}

func isStep(resource, parent *doc.Node, part string) bool {
	properties := resource.Get("Properties")
	return properties.Get("PathPart").Text() == part && properties.Get("ParentId", "Ref").Text() == parent.Get("Ref").Text()
}

func pathParts(path string) []string {
	if symbol.In(path) { // a symbol may hold slashes
		return []string{path}
	}
	return strings.FieldsFunc(path, func(r rune) bool { return r == '/' })
}

func (c *compiler) restAuthorizer(api any, authorizer *doc.Node) any {
	if id := authorizer.Get("authorizerId"); id != nil {
		return id
	}
	name, function := c.authorizerFunction(authorizer)
	if function == nil {
		return nil
	}
	id := normalised(name) + "ApiGatewayAuthorizer"
	properties := object{"RestApiId": api, "Name": name, "Type": "TOKEN", "AuthorizerUri": c.invocation(function)}
	isPool, isCertain := isUserPool(authorizer, function)
	if isPool {
		properties = object{"RestApiId": api, "Name": name, "Type": "COGNITO_USER_POOLS", "ProviderARNs": array{function}}
	}
	resource := c.declare(authorizer.Pos, id, "AWS::ApiGateway::Authorizer", properties)
	if !isCertain {
		resource.Set("Metadata", build(authorizer.Pos, object{"svcgraph": object{"mayBeUserPool": true}}))
	}
	return ref(id)
}

// isUserPool tells a Cognito authorizer from a function. The Framework goes by the type, else by
// the ARN, so the answer is uncertain if that comes from a variable whose name gives no clue.
func isUserPool(authorizer, target *doc.Node) (isPool, isCertain bool) {
	says := func(words ...string) bool {
		name := strings.ToLower(sourceName(target))
		return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, word) })
	}
	switch kind := authorizer.Get("type").Text(); {
	case strings.EqualFold(kind, "COGNITO_USER_POOLS"), serviceOf(target) == "cognito-idp":
		return true, true
	case serviceOf(target) == "lambda":
		return false, true
	case authorizer.Get("claims") != nil, authorizer.Get("scopes") != nil:
		return kind == "" && isReference(setting(authorizer, "arn")), true
	case kind != "" || !isUnknown(target):
		return kind == "" && says("userpool") && !says("lambdafunction"), true
	case says("lambda", "function"):
		return false, true
	}
	return says("cognito", "pool"), says("cognito", "pool")
}

// authorizerFunction reads a function's key, an ARN, {name} or {arn}.
func (c *compiler) authorizerFunction(authorizer *doc.Node) (name string, function *doc.Node) {
	target := cmp.Or(authorizer.Get("arn"), setting(authorizer, "name"))
	switch {
	case !present(target) || isFalse(target) || strings.EqualFold(text(authorizer.Get("type"), target.Text()), "aws_iam"):
		return "", nil
	case isUnknown(target):
		return text(authorizer.Get("name"), variables.Plain(target.Text())), target
	case isReference(target):
		name = sourceName(target)
		return text(authorizer.Get("name"), name[strings.LastIndex(name, "-")+1:]), target
	}
	return target.Text(), c.functionNamed(target)
}

// functionNamed gives the ARN of the function whose key is given, and reports if there is none.
func (c *compiler) functionNamed(key *doc.Node) *doc.Node {
	if key == nil {
		return nil
	}
	if c.byKey[key.Text()] == nil {
		c.Report("invalid-configuration", "the service has no function "+key.Text(), key.Pos)
		return nil
	}
	return build(key.Pos, arn(functionID(key.Text())))
}

func (c *compiler) httpEvent(fn *function, event *doc.Node) {
	key, id := "$default", "HttpApiRouteDefault"
	if setting(event, "path").Text() != "*" {
		method, path, ok := c.route(event)
		if !ok {
			return
		}
		key = method + " /" + path
		id = "HttpApiRoute" + pathID(key)
	}
	settings := c.provider.Get("httpApi")
	api := cmp.Or(settings.Get("id"), build(event.Pos, ref(httpAPIID)))
	if settings.Get("id") == nil && c.generated[httpAPIID] == nil {
		c.declare(event.Pos, httpAPIID, "AWS::ApiGatewayV2::Api", object{
			"Name": text(settings.Get("name"), c.apiName(settings)), "ProtocolType": "HTTP",
		})
		c.output(event.Pos, "HttpApiId", api)
		c.output(event.Pos, "HttpApiUrl", c.endpoint("https", httpAPIID, ""))
	}
	integration := "HttpApiIntegration" + normalised(fn.key)
	c.declare(event.Pos, integration, "AWS::ApiGatewayV2::Integration", object{
		"ApiId": api, "IntegrationType": "AWS_PROXY", "IntegrationUri": arn(fn.id),
	})
	c.add(event.Pos, id, "AWS::ApiGatewayV2::Route", object{
		"ApiId": api, "RouteKey": key, "Target": join("integrations/", ref(integration)),
		"AuthorizerId": c.httpAuthorizer(api, event.Get("authorizer")),
	})
}

func (c *compiler) httpAuthorizer(api, authorizer *doc.Node) any {
	name := setting(authorizer, "name").Text()
	settings := c.provider.Get("httpApi", "authorizers", name)
	if settings == nil {
		return authorizer.Get("id")
	}
	properties := object{"ApiId": api, "Name": text(settings.Get("name"), name), "AuthorizerType": "JWT"}
	if function := cmp.Or(settings.Get("functionArn"), c.functionNamed(settings.Get("functionName"))); function != nil {
		properties["AuthorizerType"], properties["AuthorizerUri"] = "REQUEST", c.invocation(function)
	}
	id := "HttpApiAuthorizer" + normalised(name)
	c.declare(settings.Pos, id, "AWS::ApiGatewayV2::Authorizer", properties)
	return ref(id)
}

func (c *compiler) websocketEvent(fn *function, event *doc.Node) {
	route := c.required(event, "route")
	if route == nil {
		return
	}
	fn.grant(event.Pos.Text("arn:aws:execute-api:*:*:*/@connections/*"), "execute-api:ManageConnections")
	name, authorizer := c.authorizerFunction(event.Get("authorizer"))
	api := c.provider.Get("apiGateway", "websocketApiId")
	if api != nil { // nothing else in the template would tell that another stack's API is a WebSocket one
		c.external(event.Pos, fn, "WebSocket "+route.Text())
	} else {
		api = build(event.Pos, ref(websocketAPIID))
		c.websocketRoute(fn, route)
	}
	if authorizer != nil && serviceOf(authorizer) != "cognito-idp" {
		c.declare(authorizer.Pos, normalised(name)+"WebsocketsAuthorizer", "AWS::ApiGatewayV2::Authorizer", object{
			"ApiId": api, "Name": name, "AuthorizerType": "REQUEST", "AuthorizerUri": c.invocation(authorizer),
		})
	}
}

func (c *compiler) websocketRoute(fn *function, route *doc.Node) {
	c.declare(route.Pos, websocketAPIID, "AWS::ApiGatewayV2::Api", object{
		"Name": text(c.provider.Get("websocketsApiName"), c.Stage+"-"+c.name+"-websockets"), "ProtocolType": "WEBSOCKET",
	})
	c.output(route.Pos, "ServiceEndpointWebsocket", c.endpoint("wss", websocketAPIID, "/"+c.Stage))
	integration := normalised(fn.key) + "WebsocketsIntegration"
	c.declare(route.Pos, integration, "AWS::ApiGatewayV2::Integration", object{
		"ApiId": ref(websocketAPIID), "IntegrationType": "AWS_PROXY", "IntegrationUri": c.invocation(arn(fn.id)),
	})
	spelled := strings.NewReplacer("$", "S", "/", "Slash", "-", "Dash", "_", "Underscore", ".", "Period").Replace(route.Text())
	c.add(route.Pos, lettersAndDigits(spelled)+"WebsocketsRoute", "AWS::ApiGatewayV2::Route", object{
		"ApiId": ref(websocketAPIID), "RouteKey": route, "Target": join("integrations/", ref(integration)),
	})
}
