package sam

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

func (e expansion) restAPI(api *model.Resource) {
	api.Type = "AWS::ApiGateway::RestApi"
	rename(api.Properties, "DefinitionBody", "Body", "DefinitionUri", "BodyS3Location")
	stage := take(api.Properties, "StageName", "Variables").Set("RestApiId", ref(api, api.Pos))
	e.add(api.LogicalID+stageID(stage.Get("StageName").Text()), "AWS::ApiGateway::Stage", stage, api.Pos)
	e.authorizers(api, "AWS::ApiGateway::Authorizer", "RestApiId")
	e.domain(api, "AWS::ApiGateway::BasePathMapping", "RestApiId", "BasePath")
}

func (e expansion) httpAPI(api *model.Resource) {
	rename(api.Properties, "DefinitionBody", "Body", "DefinitionUri", "BodyS3Location")
	e.secondGeneration(api, "HTTP")
	e.authorizers(api, "AWS::ApiGatewayV2::Authorizer", "ApiId")
}

func (e expansion) webSocketAPI(api *model.Resource) {
	e.secondGeneration(api, "WEBSOCKET")
	for _, entry := range api.Get("Routes").Pairs() {
		pos := entry.Value.Pos
		route := pos.Map().Set("ApiId", ref(api, pos)).Set("RouteKey", pos.Text(entry.Key)).Set("Target", entry.Value.Get("FunctionArn"))
		e.add(api.LogicalID+strings.TrimPrefix(entry.Key, "$")+"Route", model.RouteType, route, pos)
	}
	if function := api.Get("Auth", "AuthArn"); function != nil {
		name := cmp.Or(api.Get("Auth", "Name").Text(), api.LogicalID)
		e.authorizer(api, "AWS::ApiGatewayV2::Authorizer", "ApiId", name, function)
	}
}

// secondGeneration does what HTTP and WebSocket APIs have in common.
func (e expansion) secondGeneration(api *model.Resource, protocol string) {
	api.Type = "AWS::ApiGatewayV2::Api"
	api.Properties.Set("ProtocolType", api.Pos.Text(protocol))
	stage := take(api.Properties, "StageName", "StageVariables").Set("ApiId", ref(api, api.Pos))
	e.add(api.LogicalID+stageID(cmp.Or(stage.Get("StageName").Text(), "$default")), "AWS::ApiGatewayV2::Stage", stage, api.Pos)
	e.domain(api, "AWS::ApiGatewayV2::ApiMapping", "ApiId", "ApiMappingKey")
}

func stageID(name string) string {
	const alphanumeric = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
	switch {
	case name == "$default":
		return "ApiGatewayDefaultStage"
	case strings.TrimLeft(name, alphanumeric) != "":
		return "Stage"
	}
	return name + "Stage"
}

func (e expansion) authorizers(api *model.Resource, resourceType, apiKey string) {
	for _, entry := range api.Get("Auth", "Authorizers").Pairs() {
		if function := entry.Value.Get("FunctionArn"); function != nil {
			e.authorizer(api, resourceType, apiKey, entry.Key, function)
		}
	}
}

func (e expansion) authorizer(api *model.Resource, resourceType, apiKey, name string, function *doc.Node) {
	pos := function.Pos
	e.add(api.LogicalID+name, resourceType, pos.Map().Set(apiKey, ref(api, pos)).Set("Name", pos.Text(name)).Set("AuthorizerUri", function), pos)
}

func (e expansion) domain(api *model.Resource, resourceType, apiKey, pathKey string) {
	name := api.Get("Domain", "DomainName")
	if name == nil {
		return
	}
	pos := name.Pos
	for _, basePath := range cmp.Or(api.Get("Domain", "BasePath"), pos.Text("")).Each() {
		mapping := pos.Map().Set("DomainName", name).Set(apiKey, ref(api, pos)).Set(pathKey, basePath)
		e.add(api.LogicalID+resourceType[strings.LastIndex(resourceType, ":")+1:], resourceType, mapping, pos)
	}
}

func (e expansion) graphQLAPI(api *model.Resource) {
	api.Type = "AWS::AppSync::GraphQLApi"
	api.Properties.Delete("SchemaInline")
	for _, auth := range append(api.Get("Auth", "Additional").Each(), api.Get("Auth")) {
		if function := auth.Get("LambdaAuthorizer", "AuthorizerUri"); function != nil {
			e.external(api.LogicalID+"Authorizer", "authorizer "+api.LogicalID, function)
		}
	}
	written := take(api.Properties, "DataSources", "Functions", "Resolvers")
	sources := e.dataSources(api, written.Get("DataSources"))
	functions := map[string]*doc.Node{}
	for _, entry := range written.Get("Functions").Pairs() {
		pos, source := entry.Value.Pos, entry.Value.Get("DataSource")
		properties := pos.Map().Set("ApiId", ref(api, pos)).Set("DataSourceName", cmp.Or(sources[source.Text()], source))
		functions[entry.Key] = ref(e.add(api.LogicalID+entry.Key, "AWS::AppSync::FunctionConfiguration", properties, pos), pos)
	}
	for _, fields := range written.Get("Resolvers").Pairs() {
		for _, field := range fields.Value.Pairs() {
			pos := field.Value.Pos
			pipeline := pos.List()
			for _, step := range field.Value.Get("Pipeline").Each() {
				pipeline.Items = append(pipeline.Items, cmp.Or(functions[step.Text()], step))
			}
			e.add(api.LogicalID+fields.Key+field.Key, "AWS::AppSync::Resolver", pos.Map().Set("ApiId", ref(api, pos)).
				Set("TypeName", pos.Text(fields.Key)).Set("FieldName", cmp.Or(field.Value.Get("FieldName"), pos.Text(field.Key))).
				Set("PipelineConfig", pos.Map().Set("Functions", pipeline)), pos)
		}
	}
}

// dataSources declares them, and gives a reference to each by its key.
func (e expansion) dataSources(api *model.Resource, written *doc.Node) map[string]*doc.Node {
	sources := map[string]*doc.Node{}
	add := func(entry doc.Entry, suffix, configKey string, config *doc.Node) {
		pos := entry.Value.Pos
		properties := pos.Map().Set("ApiId", ref(api, pos)).Set("Name", cmp.Or(entry.Value.Get("Name"), pos.Text(entry.Key))).Set(configKey, config)
		sources[entry.Key] = ref(e.add(api.LogicalID+entry.Key+suffix, "AWS::AppSync::DataSource", properties, pos), pos)
	}
	for _, entry := range written.Get("DynamoDb").Pairs() {
		add(entry, "DynamoDBDataSource", "DynamoDBConfig", take(entry.Value, "TableName"))
	}
	for _, entry := range written.Get("Lambda").Pairs() {
		add(entry, "LambdaDataSource", "LambdaConfig", entry.Value.Pos.Map().Set("LambdaFunctionArn", entry.Value.Get("FunctionArn")))
	}
	return sources
}
