package serverless

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// pluginVariable resolves the variable sources that plugins add.
func pluginVariable(source, address string, at doc.Pos) *doc.Node {
	switch source {
	case "construct":
		return cmp.Or(build(at, constructVariable(address)), at.Text(symbol.Unknown))
	case "appsync":
		return cmp.Or(build(at, appSyncVariable(address)), at.Text(symbol.Unknown))
	}
	return nil
}

// requirementsLayer declares the layer of serverless-python-requirements, which version 4 has built in.
func (c *compiler) requirementsLayer() {
	if layer := c.Get("custom", "pythonRequirements", "layer"); present(layer) && !isFalse(layer) {
		c.declare(layer.Pos, "PythonRequirementsLambdaLayer", "AWS::Lambda::LayerVersion", object{"LayerName": layer.Get("name")})
	}
}

// domains compiles the custom domains of serverless-domain-manager, and version 4's provider.domain.
func (c *compiler) domains() {
	for _, domain := range flatten(c.Root.Pos.List(
		c.Get("custom", "customDomain"), c.Get("custom", "customDomains"), c.provider.Get("domain"), c.provider.Get("domains"),
	)) {
		c.domain(domain, strings.ToLower(domain.Get("apiType").Text()))
		for _, kind := range []string{"rest", "http", "websocket"} {
			c.domain(domain.Get(kind), kind)
		}
	}
}

func (c *compiler) domain(settings *doc.Node, kind string) {
	name := cmp.Or(settings.Get("domainName"), setting(settings, "name"))
	if name == nil || isFalse(settings.Get("enabled")) {
		return
	}
	if kind == "" && c.generated[restAPIID] == nil && c.generated[httpAPIID] != nil {
		kind = "http"
	}
	id, shared := restAPIID, c.provider.Get("apiGateway", "restApiId")
	switch kind {
	case "http":
		id, shared = httpAPIID, c.provider.Get("httpApi", "id")
	case "websocket":
		id, shared = websocketAPIID, c.provider.Get("apiGateway", "websocketApiId")
	}
	if shared == nil && c.generated[id] == nil {
		return
	}
	c.add(name.Pos, id+"DomainMapping", "AWS::ApiGatewayV2::ApiMapping", object{
		"ApiId": cmp.Or(shared, build(name.Pos, ref(id))), "DomainName": name,
		"ApiMappingKey": strings.TrimPrefix(settings.Get("basePath").Text(), "(none)"),
	})
}

// serviceProxies compiles the routes of serverless-apigateway-service-proxy, which reach a service with no function between.
func (c *compiler) serviceProxies() {
	for _, entry := range c.eventList(c.Get("custom", "apiGatewayServiceProxies"), "apiGatewayServiceProxies") {
		proxy, uri := entry.Value, "arn:aws:apigateway:"+c.Region+":"
		integration := object{"Type": "AWS"}
		call := func(service, action, parameter string, target any) {
			integration["Uri"], integration["RequestTemplates"] = uri+service+":action/"+action, requestTemplate(parameter, target)
		}
		switch entry.Key {
		case "sqs":
			integration["Uri"] = join(uri+"sqs:path/"+symbol.Account+"/", proxy.Get("queueName"))
		case "s3":
			integration["Uri"] = join(uri+"s3:path/", proxy.Get("bucket"), "/{object}")
			integration["IntegrationHttpMethod"] = strings.ToUpper(strings.TrimSuffix(proxy.Get("action").Text(), "Object"))
		case "sns":
			call("sns", "Publish", "TopicArn", join("arn:aws:sns:"+c.Region+":"+symbol.Account+":", proxy.Get("topicName")))
		case "kinesis":
			call("kinesis", text(proxy.Get("action"), "PutRecord"), "StreamName", proxy.Get("streamName"))
		case "dynamodb":
			call("dynamodb", proxy.Get("action").Text(), "TableName", proxy.Get("tableName"))
		case "eventbridge":
			call("events", "PutEvents", "EventBusName", proxy.Get("eventBusName"))
		default:
			c.Report("unsupported-event", fmt.Sprintf("a service proxy is of the unknown kind %q", entry.Key), proxy.Pos)
			continue
		}
		c.restMethod(proxy, integration)
	}
}

// pipes compiles the EventBridge pipes of serverless-pipes. Each end is written under the name of its service.
func (c *compiler) pipes() {
	end := func(byService *doc.Node) *doc.Node {
		for _, entry := range byService.Pairs() {
			return entry.Value.Get("arn")
		}
		return nil
	}
	for _, entry := range c.block(c.Get("pipes"), "pipes").Pairs() {
		pipe := entry.Value
		if isFalse(pipe.Get("enabled")) {
			continue
		}
		parameters := object{"FilterCriteria": optional("Filters", pipe.Get("filter"))}
		for _, source := range pipe.Get("source").Pairs() { // A source without settings is taken for a queue.
			switch {
			case source.Key == "dynamodb":
				parameters["DynamoDBStreamParameters"] = object{}
			case strings.HasPrefix(source.Key, "kinesis"):
				parameters["KinesisStreamParameters"] = object{}
			}
		}
		c.add(pipe.Pos, alphanumeric(entry.Key)+"Pipe", "AWS::Pipes::Pipe", object{
			"Source": end(pipe.Get("source")), "Target": end(pipe.Get("target")),
			"Enrichment":       c.functionNamed(pipe.Get("enrichment", "name")),
			"SourceParameters": parameters,
		})
	}
}

// publishedParameters compiles the SSM parameters that serverless-ssm-publish writes after deployment.
func (c *compiler) publishedParameters() {
	for _, parameter := range c.Get("custom", "ssmPublish", "params").Each() {
		value := parameter.Get("value")
		if output := parameter.Get("source"); output != nil {
			value = output.Pos.Text(symbol.Of("output", c.stackName()+"."+output.Text()))
		}
		c.add(parameter.Pos, "PublishedParameter", "AWS::SSM::Parameter", object{"Name": parameter.Get("path"), "Type": "String", "Value": value})
	}
}
