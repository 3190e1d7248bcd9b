package sam

import (
	"cmp"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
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
	if properties.Get("Role") == nil {
		e.role(function)
	}
	properties.Delete("FunctionUrlConfig", "EventInvokeConfig")
	e.events(function)
}

// role declares the generated role, with what SAM grants for the function's events and destinations.
func (e expansion) role(function *model.Resource) {
	pos := function.Pos
	managed, statements := pos.List(), pos.List()
	for _, entry := range function.Get("Events").Pairs() {
		pollers := map[string]string{"SQS": "SQSQueue", "Kinesis": "Kinesis", "DynamoDB": "DynamoDB"}
		if poller := pollers[entry.Value.Get("Type").Text()]; poller != "" {
			managed.Items = append(managed.Items, entry.Value.Pos.Text("arn:aws:iam::aws:policy/service-role/AWSLambda"+poller+"ExecutionRole"))
		}
	}
	for _, entry := range append(function.Get("EventInvokeConfig", "DestinationConfig").Pairs(), doc.Entry{Value: function.Get("DeadLetterConfig")}) {
		actions := map[string]string{"SQS": "sqs:SendMessage", "SNS": "sns:Publish", "Lambda": "lambda:InvokeFunction", "EventBridge": "events:PutEvents", "S3Bucket": "s3:PutObject"}
		if action := actions[entry.Value.Get("Type").Text()]; action != "" {
			at := entry.Value.Pos
			target := cmp.Or(entry.Value.Get("Destination"), entry.Value.Get("TargetArn"))
			statements.Items = append(statements.Items, at.Map().Set("Effect", at.Text("Allow")).Set("Action", at.Text(action)).Set("Resource", target))
		}
	}
	policy := pos.Map().Set("PolicyDocument", pos.Map().Set("Statement", statements))
	e.add(function.LogicalID+"Role", "AWS::IAM::Role", pos.Map().Set("ManagedPolicyArns", managed).Set("Policies", pos.List(policy)), pos)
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
