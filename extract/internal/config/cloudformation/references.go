package cloudformation

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/sam"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

func (s *scope) bindParameters(declared *doc.Node, given map[string]*doc.Node) {
	s.parameters["AWS::AccountId"] = given["AWS::AccountId"]
	for _, entry := range declared.Pairs() {
		name, parameterType := entry.Key, entry.Value.Get("Type").Text()
		value := cmp.Or(given[name], entry.Value.Get("Default"))
		secret := strings.EqualFold(entry.Value.Get("NoEcho").Text(), "true")
		switch {
		case value == nil || value.Is(doc.Null) || value.Is(doc.Map) || secret:
			value = entry.Value.Pos.Text(symbol.Param(s.stack.ID, name))
		case strings.HasPrefix(parameterType, "AWS::SSM::Parameter::Value"):
			value = s.mapTexts(value, func(path string) string { return named("ssm", path) })
		default:
			value = s.mapTexts(commaSeparated(value), resolveDynamic)
		}
		s.stack.Parameters = append(s.stack.Parameters, doc.Entry{Key: name, Value: value})
		if parameterType == "CommaDelimitedList" || strings.HasPrefix(parameterType, "List<") {
			value = s.combine(func(texts []string) *doc.Node { return splitList(texts[0], value.Pos) }, value)
		}
		s.parameters[name] = value
	}
}

// commaSeparated writes a list as a parameter's value.
func commaSeparated(value *doc.Node) *doc.Node {
	if !value.Is(doc.List) || value.IsEither() {
		return value
	}
	texts := make([]string, len(value.Items))
	for i, item := range value.Items {
		texts[i] = item.Text()
	}
	return value.Pos.Text(strings.Join(texts, ","))
}

// splitList leaves a lone symbol as it is, since it may stand for any number of items.
func splitList(text string, pos doc.Pos) *doc.Node {
	if kind, _, ok := symbol.Parse(text); ok && kind != "ref" {
		return pos.Text(text)
	}
	list := pos.List()
	for _, item := range symbol.Split(text, ",") {
		list.Items = append(list.Items, pos.Text(strings.TrimSpace(item)))
	}
	return list
}

// reference evaluates Ref, Fn::GetAtt and the variables of Fn::Sub. The name is NAME or NAME.ATTRIBUTE.
func (s *scope) reference(name string, pos doc.Pos) *doc.Node {
	if value := s.parameters[name]; value != nil {
		s.spend(workPerValue*len(value.Items), pos)
		return value
	}
	switch name {
	case "AWS::NoValue":
		return nil
	case "AWS::NotificationARNs":
		return pos.List()
	}
	if text := s.pseudoParameter(name); text != "" {
		return pos.Text(text)
	}
	logicalID, attribute, _ := strings.Cut(name, ".")
	if symbol.In(name) && s.resources[logicalID] == nil {
		return pos.Text(symbol.Unknown)
	}
	if written := s.resources[logicalID]; written != nil {
		return s.attribute(logicalID, attribute, written, pos)
	}
	owner, generated := sam.Generates(logicalID, func(id string) string { return s.resources[id].Get("Type").Text() })
	switch {
	case !generated:
		s.reportUndefined(logicalID, pos)
		return pos.Text(symbol.Unknown)
	case attribute == "Stage":
		return pos.Text(sam.ImplicitStage(logicalID))
	}
	return pos.Text(symbol.Ref(s.stack.ID + "#" + owner))
}

func (s *scope) pseudoParameter(name string) string {
	switch name {
	case "AWS::Region":
		return s.region
	case "AWS::AccountId":
		return symbol.Account
	case "AWS::Partition":
		return "aws"
	case "AWS::URLSuffix":
		return "amazonaws.com"
	case "AWS::StackName":
		return s.stack.Name
	case "AWS::StackId":
		return "arn:aws:cloudformation:" + s.region + ":" + symbol.Account + ":stack/" + s.stack.Name + "/«stack:" + s.stack.ID + "#StackId»"
	}
	return ""
}

func (s *scope) attribute(logicalID, attribute string, written *doc.Node, pos doc.Pos) *doc.Node {
	resourceType := written.Get("Type").Text()
	output, isOutput := strings.CutPrefix(attribute, "Outputs.")
	switch {
	case !s.exists(written), attribute == "Version" && resourceType == "AWS::Lambda::Version", attribute == "Version.Version":
		return pos.Text(symbol.Unknown)
	case isOutput && isNestedStack(written):
		return s.nestedOutput(logicalID, output, pos)
	case attribute != "" && (strings.HasPrefix(resourceType, "Custom::") || resourceType == "AWS::CloudFormation::CustomResource"):
		return pos.Text(symbol.Of("output", logicalID+"."+attribute))
	}
	if property := standsFor(resourceType, attribute, written.Get("Properties")); property != nil {
		if !s.enter("resource "+logicalID, pos) {
			return pos.Text(symbol.Unknown)
		}
		defer delete(s.pending, "resource "+logicalID)
		return s.value(property)
	}
	if id := sam.Attribute(resourceType, logicalID, attribute, written.Get("Properties")); id != "" {
		logicalID = id
	}
	return pos.Text(symbol.Ref(s.stack.ID + "#" + logicalID))
}

// standsFor gives the property that a reference to a resource is as good as: a version or alias
// is its function, for one.
func standsFor(resourceType, attribute string, properties *doc.Node) *doc.Node {
	switch resourceType {
	case "AWS::Lambda::Alias", "AWS::Lambda::Version":
		return properties.Get("FunctionName")
	case "AWS::StepFunctions::StateMachineVersion":
		return properties.Get("StateMachineArn")
	case "AWS::StepFunctions::StateMachineAlias":
		if routes := properties.Get("RoutingConfiguration").Each(); len(routes) > 0 {
			return routes[0].Get("StateMachineVersionArn")
		}
		return properties.Get("DeploymentPreference", "StateMachineVersionArn")
	case "AWS::Kinesis::StreamConsumer":
		return properties.Get("StreamARN")
	case "AWS::ApiGateway::Stage", "AWS::ApiGatewayV2::Stage":
		return properties.Get("StageName")
	case "AWS::ApiGateway::DomainName", "AWS::ApiGateway::DomainNameV2", "AWS::ApiGatewayV2::DomainName":
		return properties.Get("DomainName")
	case "AWS::SSM::Parameter":
		if attribute == "Value" {
			return properties.Get("Value")
		}
	case "AWS::Serverless::Api", "AWS::Serverless::HttpApi", "AWS::Serverless::WebSocketApi":
		switch attribute {
		case "Stage":
			return cmp.Or(properties.Get("StageName"), doc.Pos{}.Text("$default"))
		case "DomainName":
			return properties.Get("Domain", "DomainName")
		}
	}
	return nil
}

// enter marks something as being evaluated, unless it already is.
func (s *scope) enter(what string, pos doc.Pos) bool {
	if s.pending[what] {
		s.report("cycle", pos, "the %s depends on itself", what)
		return false
	}
	s.pending[what] = true
	return true
}

// resolveDynamic replaces dynamic references by symbols. Secrets stay unknown.
func resolveDynamic(text string) string {
	const opening = "{{resolve:"
	if !strings.Contains(text, opening) {
		return text
	}
	var resolved strings.Builder
	for {
		before, rest, opened := strings.Cut(text, opening)
		inner, after, closed := strings.Cut(rest, "}}")
		if !opened || !closed {
			return resolved.String() + text
		}
		value := symbol.Unknown
		if parts := symbol.Split(inner, ":"); len(parts) > 1 && parts[0] == "ssm" {
			value = named("ssm", parts[1])
		}
		resolved.WriteString(before + value)
		text = after
	}
}
