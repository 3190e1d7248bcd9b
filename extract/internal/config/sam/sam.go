// Package sam rewrites the AWS::Serverless resources of an evaluated stack as the plain resources
// that the SAM transform would make, with the same logical ids. Policies and connectors stay as
// they are written, for package iam to read.
package sam

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

const (
	typePrefix      = "AWS::Serverless::"
	implicitRestAPI = "ServerlessRestApi"
	implicitHTTPAPI = "ServerlessHttpApi"
)

// Report records a diagnostic.
type Report func(code string, pos doc.Pos, format string, args ...any)

type expansion struct {
	stack   *model.Stack
	globals *doc.Node
	report  Report
}

// Expand rewrites the stack in place.
func Expand(stack *model.Stack, globals *doc.Node, report Report) {
	e := expansion{stack: stack, globals: globals, report: report}
	for _, resource := range slices.Clone(stack.Resources) {
		e.expand(resource)
	}
}

func (e expansion) expand(resource *model.Resource) {
	kind, isSAM := strings.CutPrefix(resource.Type, typePrefix)
	if !isSAM {
		return
	}
	resource.SAMType = resource.Type
	e.applyGlobals(resource, e.globals.Get(kind))
	switch kind {
	case "Function":
		e.function(resource)
	case "StateMachine":
		resource.Type = "AWS::StepFunctions::StateMachine"
		rename(resource.Properties, "Name", "StateMachineName", "Role", "RoleArn", "Type", "StateMachineType", "DefinitionUri", "DefinitionS3Location")
		e.events(resource)
	case "Api":
		e.restAPI(resource)
	case "HttpApi":
		e.httpAPI(resource)
	case "WebSocketApi":
		e.webSocketAPI(resource)
	case "GraphQLApi":
		e.graphQLAPI(resource)
	case "SimpleTable":
		resource.Type = "AWS::DynamoDB::Table"
	case "LayerVersion":
		resource.Type = "AWS::Lambda::LayerVersion"
		rename(resource.Properties, "ContentUri", "Content")
		if resource.Get("LayerName") == nil {
			resource.Properties.Set("LayerName", resource.Pos.Text(resource.LogicalID))
		}
	case "Application":
		resource.Type = "AWS::CloudFormation::Stack"
		rename(resource.Properties, "Location", "TemplateURL")
	case "CapacityProvider":
		resource.Type = "AWS::Lambda::CapacityProvider"
	}
}

// AddConnectors declares the connectors that are embedded in a resource.
func AddConnectors(source *model.Resource, connectors *doc.Node) {
	for _, entry := range connectors.Pairs() {
		if properties := entry.Value.Get("Properties"); properties.Is(doc.Map) {
			pos := entry.Value.Pos
			properties.Set("Source", pos.Map().Set("Id", pos.Text(source.LogicalID)))
			expansion{stack: source.Stack}.add(source.LogicalID+entry.Key, typePrefix+"Connector", properties, pos)
		}
	}
}

// add declares a generated resource. It never takes the id of another.
func (e expansion) add(logicalID, resourceType string, properties *doc.Node, pos doc.Pos) *model.Resource {
	for e.stack.Resource(logicalID) != nil {
		logicalID += "_"
	}
	resource := &model.Resource{LogicalID: logicalID, Name: logicalID, Type: resourceType, Properties: properties, Pos: pos}
	e.stack.Add(resource)
	return resource
}

func ref(resource *model.Resource, pos doc.Pos) *doc.Node { return pos.Text(symbol.Ref(resource.ID)) }

// rename takes pairs of an old key and a new one.
func rename(properties *doc.Node, pairs ...string) *doc.Node {
	for pair := range slices.Chunk(pairs, 2) {
		value := properties.Get(pair[0])
		properties.Delete(pair[0])
		properties.Set(pair[1], value)
	}
	return properties
}

// take moves keys from a map to a new one.
func take(properties *doc.Node, keys ...string) *doc.Node {
	taken := properties.Pos.Map()
	for _, key := range keys {
		taken.Set(key, properties.Get(key))
	}
	properties.Delete(keys...)
	return taken
}
