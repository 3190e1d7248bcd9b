package config

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

// Declare writes what a stack consists of.
func Declare(set *facts.Set, stack *model.Stack, options Options) {
	set.Add("stack", stack.ID, stack.Folder, stack.Name)
	for _, parameter := range stack.Parameters {
		for _, value := range parameter.Value.Scalars() {
			set.Add("parameter", stack.ID, parameter.Key, value.Text())
		}
	}
	for _, provided := range stack.Provides {
		for _, value := range provided.Value.Scalars() {
			set.Add("provides", provided.Key, value.Text())
		}
	}
	for _, resource := range stack.LeftOut {
		for path, value := range resource.Properties.Scalars() {
			set.Add("left_out_name", resource.LogicalID, resource.Type, path, value.Text())
		}
	}
	supplied := options.Env.For(stack.File, stack.Name)
	for _, resource := range stack.Resources {
		if resource.Hidden || resource.Type == model.TriggerType || resource.Type == model.RouteType {
			continue
		}
		declareResource(set, resource)
		if resource.Type == model.FunctionType {
			declareEnvironment(set, resource, supplied)
		}
	}
}

func declareResource(set *facts.Set, resource *model.Resource) {
	set.Add("resource", resource.ID, resource.Type, resource.Name, resource.Stack.ID)
	set.Add("declared_at", resource.ID, resource.Pos.File, resource.Pos.Line)
	for _, alias := range resource.Aliases {
		set.Add("resource_alias", resource.ID, alias)
	}
	for path, value := range resource.Properties.Scalars() {
		if !isDocument(resource.Type, path) {
			set.Add("property", resource.ID, path, value.Text())
		}
	}
	if resource.Type == "AWS::SecretsManager::Secret" {
		declareSecretFields(set, resource)
	}
}

// declareSecretFields gives each field of a secret's JSON as a property, such as SecretString.table.
func declareSecretFields(set *facts.Set, secret *model.Resource) {
	written := cmp.Or(secret.Get("SecretString"), secret.Get("GenerateSecretString", "SecretStringTemplate"))
	for _, text := range written.Alternatives() {
		fields, _ := text.Embedded() // A secret need not be JSON.
		if !fields.Is(doc.Map) {
			continue
		}
		for path, value := range fields.Scalars() {
			set.Add("property", secret.ID, "SecretString."+path, value.Text())
		}
	}
}

// isDocument is true of code and definitions, which have relations of their own, and of what is
// passed to a nested stack, which may be a NoEcho parameter there.
func isDocument(resourceType, path string) bool {
	key, _, _ := strings.Cut(path, ".")
	switch resourceType {
	case model.FunctionType:
		return path == "Code.ZipFile"
	case "AWS::StepFunctions::StateMachine":
		return key == "Definition"
	case "AWS::ApiGateway::RestApi", "AWS::ApiGatewayV2::Api":
		return key == "Body"
	case "AWS::CloudFormation::Stack":
		return key == "Parameters"
	}
	return false
}

func declareEnvironment(set *facts.Set, function *model.Resource, supplied map[string]string) {
	for _, variable := range function.Get("Environment", "Variables").Pairs() {
		for _, value := range variable.Value.Scalars() {
			set.Add("environment", function.ID, variable.Key, value.Text())
		}
		set.Add("environment_at", function.ID, variable.Key, variable.Value.Pos.File, variable.Value.Pos.Line)
	}
	for _, key := range slices.Sorted(maps.Keys(supplied)) {
		set.Add("supplied_environment", function.ID, key, supplied[key])
	}
}
