package serverless

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// appSync compiles the APIs of serverless-appsync-plugin: version 1 has them under custom,
// version 2 and the Framework's own version 4 at the top.
func (c *compiler) appSync() {
	apis := cmp.Or(c.Get("appSync"), c.Get("custom", "appSync"))
	for _, api := range flatten(apis) {
		api, prefix := c.block(api, "appSync"), ""
		if apis.Is(doc.List) {
			prefix = alphanumeric(api.Get("name").Text())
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

	for _, item := range flatten(api.Get("dataSources")) {
		if item.Get("type").Is(doc.String) { // version 1 has a list where version 2 has a map
			item = item.Pos.Map().Set(item.Get("name").Text(), item)
		}
		for _, source := range c.block(item, "appSync.dataSources").Pairs() {
			c.dataSource(prefix, source.Key, source.Value)
		}
	}
	c.resolvers(prefix, api)
}

// resolvers generates a resolver for each data source that a field uses, directly or in its pipeline.
func (c *compiler) resolvers(prefix string, api *doc.Node) {
	// sourceOf gives the name of a data source, which may be written in place.
	sourceOf := func(name string, user *doc.Node) string {
		source := user.Get("dataSource")
		if !source.Is(doc.Map) {
			return source.Text()
		}
		c.dataSource(prefix, name, source)
		return name
	}
	steps := map[string]string{}
	for _, step := range flatten(api.Get("functionConfigurations")) {
		steps[step.Get("name").Text()] = step.Get("dataSource").Text()
	}
	for _, step := range c.block(api.Get("pipelineFunctions"), "appSync.pipelineFunctions").Pairs() {
		steps[step.Key] = sourceOf(step.Key, step.Value)
	}
	resolvers := slices.Clone(c.block(api.Get("resolvers"), "appSync.resolvers").Pairs())
	for _, template := range flatten(api.Get("mappingTemplates")) {
		resolvers = append(resolvers, doc.Entry{Value: template})
	}
	for _, resolver := range resolvers {
		kind, field, _ := strings.Cut(resolver.Key, ".")
		kind, field = text(resolver.Value.Get("type"), kind), text(resolver.Value.Get("field"), field)
		sources := []string{sourceOf(kind+"_"+field, resolver.Value)}
		for i, step := range resolver.Value.Get("functions").Each() {
			sources = append(sources, cmp.Or(sourceOf(kind+"_"+field+"_"+strconv.Itoa(i), step), steps[step.Text()]))
		}
		for _, source := range sources {
			if source != "" {
				c.add(resolver.Value.Pos, prefix+"GraphQlResolver"+lettersAndDigits(kind+field), "AWS::AppSync::Resolver", object{
					"ApiId": attribute(prefix+graphQLAPIID, "ApiId"), "TypeName": kind, "FieldName": field, "DataSourceName": source,
				})
			}
		}
	}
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
