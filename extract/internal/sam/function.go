package sam

import (
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/model"
)

func (e expansion) function(function *model.Resource) {
	function.Type = "AWS::Lambda::Function"
	properties := function.Properties
	switch inline := properties.Get("InlineCode"); {
	case inline != nil:
		properties.Set("Code", inline.Pos.Map().Set("ZipFile", inline))
	case properties.Get("ImageUri") != nil:
		properties.Set("Code", take(properties, "ImageUri"))
	default:
		properties.Set("Code", properties.Get("CodeUri"))
	}
	properties.Delete("InlineCode", "CodeUri")
	rename(properties, "DeadLetterQueue", "DeadLetterConfig")

	if url := properties.Get("FunctionUrlConfig"); url.Is(doc.Map) {
		e.add(function.LogicalID+"Url", "AWS::Lambda::Url", url.Set("TargetFunctionArn", ref(function, url.Pos)), url.Pos)
	}
	if config := properties.Get("EventInvokeConfig"); config.Is(doc.Map) {
		e.eventInvokeConfig(function, config)
	}
	for _, hook := range properties.Get("DeploymentPreference", "Hooks").Pairs() {
		e.external(function.LogicalID+hook.Key, "CodeDeploy "+hook.Key, hook.Value)
	}
	properties.Delete("FunctionUrlConfig", "EventInvokeConfig")
	e.events(function)
}

func (e expansion) eventInvokeConfig(function *model.Resource, config *doc.Node) {
	id := function.LogicalID + "EventInvokeConfig"
	for _, entry := range config.Get("DestinationConfig").Pairs() {
		if suffix, resourceType := generatedDestination(entry.Value); suffix != "" {
			pos := entry.Value.Pos
			entry.Value.Set("Destination", ref(e.add(id+entry.Key+suffix, resourceType, pos.Map(), pos), pos))
		}
	}
	e.add(id, "AWS::Lambda::EventInvokeConfig", config.Set("FunctionName", ref(function, config.Pos)), config.Pos)
}

// generatedDestination tells what SAM makes for a destination that names only its Type.
func generatedDestination(destination *doc.Node) (suffix, resourceType string) {
	if destination.Get("Destination") != nil {
		return "", ""
	}
	switch destination.Get("Type").Text() {
	case "SQS":
		return "Queue", "AWS::SQS::Queue"
	case "SNS":
		return "Topic", "AWS::SNS::Topic"
	}
	return "", ""
}
