package serverless

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// appSync compiles the APIs of serverless-appsync-plugin: version 1 has them under custom,
// version 2 and the Framework's own version 4 at the top.
func (c *compiler) appSync() {
	apis := flatten(cmp.Or(c.Get("appSync"), c.Get("custom", "appSync")))
	for _, api := range apis {
		api, prefix := c.block(api, "appSync"), ""
		if len(apis) > 1 {
			prefix = lettersAndDigits(api.Get("name").Text())
		}
		c.graphQLAPI(prefix, api)
	}
}

func (c *compiler) graphQLAPI(prefix string, api *doc.Node) {
	id := prefix + graphQLAPIID
	properties := object{"Name": api.Get("name")}
	providers := append([]*doc.Node{api, api.Get("authentication")},
		cmp.Or(api.Get("additionalAuthentications"), api.Get("additionalAuthenticationProviders")).Each()...)
	for _, provider := range providers {
		settings := cmp.Or(provider.Get("lambdaAuthorizerConfig"), provider.Get("config"))
		if function := c.resolverFunction(api.Get("name").Text()+"Authorizer", settings); function != nil {
			properties["LambdaAuthorizerConfig"] = object{"AuthorizerUri": function}
		}
	}
	c.declare(api.Pos, id, "AWS::AppSync::GraphQLApi", properties)
	c.output(api.Pos, id+"Id", attribute(id, "ApiId"))
	c.output(api.Pos, id+"Url", attribute(id, "GraphQLUrl"))

	for _, source := range c.dataSources(api) {
		c.dataSource(prefix, source.Key, source.Value)
	}
}

// dataSources lists an API's data sources, with those written inside resolvers.
func (c *compiler) dataSources(api *doc.Node) []doc.Entry {
	var sources []doc.Entry
	inline := func(name string, owner *doc.Node) {
		if source := owner.Get("dataSource"); source.Is(doc.Map) {
			sources = append(sources, doc.Entry{Key: name, Value: source})
		}
	}
	for _, item := range flatten(api.Get("dataSources")) {
		if item.Get("type").Is(doc.String) {
			sources = append(sources, doc.Entry{Key: item.Get("name").Text(), Value: item})
		} else {
			sources = append(sources, c.block(item, "appSync.dataSources").Pairs()...)
		}
	}
	for _, function := range c.block(api.Get("pipelineFunctions"), "appSync.pipelineFunctions").Pairs() {
		inline(function.Key, function.Value)
	}
	for _, entry := range c.block(api.Get("resolvers"), "appSync.resolvers").Pairs() {
		kind, field, _ := strings.Cut(entry.Key, ".")
		name := text(entry.Value.Get("type"), kind) + "_" + text(entry.Value.Get("field"), field)
		inline(name, entry.Value)
		for i, step := range entry.Value.Get("functions").Each() {
			inline(name+"_"+strconv.Itoa(i), step)
		}
	}
	return sources
}

func (c *compiler) dataSource(prefix, name string, source *doc.Node) {
	settings := source.Get("config")
	properties := object{"ApiId": attribute(prefix+graphQLAPIID, "ApiId"), "Name": name, "Type": source.Get("type")}
	switch source.Get("type").Text() {
	case "AWS_LAMBDA":
		properties["LambdaConfig"] = optional("LambdaFunctionArn", c.resolverFunction(name, settings))
	case "AMAZON_DYNAMODB":
		properties["DynamoDBConfig"] = optional("TableName", settings.Get("tableName"))
	case "AMAZON_EVENTBRIDGE":
		properties["EventBridgeConfig"] = optional("EventBusArn", settings.Get("eventBusArn"))
	}
	c.add(source.Pos, prefix+"GraphQlDs"+lettersAndDigits(name), "AWS::AppSync::DataSource", properties)
}

// resolverFunction gives the function that settings name, or define in place under the given key.
func (c *compiler) resolverFunction(key string, settings *doc.Node) *doc.Node {
	if definition := settings.Get("function"); definition != nil {
		return build(definition.Pos, arn(c.addFunction(key, definition).id))
	}
	if function := cmp.Or(settings.Get("functionArn"), settings.Get("lambdaFunctionArn")); function != nil {
		return function
	}
	return c.functionNamed(settings.Get("functionName"))
}

// appSyncVariable resolves ${appsync:...}.
func appSyncVariable(address string) object {
	if name, ok := map[string]string{"id": "ApiId", "url": "GraphQLUrl", "arn": "Arn"}[address]; ok {
		return attribute(graphQLAPIID, name)
	}
	return nil
}
