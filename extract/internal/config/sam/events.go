package sam

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// event is one entry under the Events of a function or state machine.
type event struct {
	id         string // the logical id of what it generates
	properties *doc.Node
	target     *doc.Node
	pos        doc.Pos
}

func (e expansion) events(owner *model.Resource) {
	for _, entry := range owner.Get("Events").Pairs() {
		pos := entry.Value.Pos
		properties := entry.Value.Get("Properties")
		if !properties.Is(doc.Map) {
			properties = pos.Map()
		}
		e.event(entry.Value.Get("Type").Text(), event{owner.LogicalID + entry.Key, properties, ref(owner, pos), pos})
	}
	owner.Properties.Delete("Events")
}

func (e expansion) event(eventType string, v event) {
	for _, key := range requiredProperties(eventType) {
		if v.properties.Get(key) == nil {
			e.report("invalid-event", v.pos, "this %s event has no %s, so it is left out", eventType, key)
			return
		}
	}
	switch eventType {
	case "Api":
		e.route(v, v.properties.Get("RestApiId"), implicitRestAPI, "Api")
	case "HttpApi":
		e.route(v, v.properties.Get("ApiId"), implicitHTTPAPI, "HttpApi")
	case "S3":
		rename(v.properties, "Bucket", "Source").Set("Kind", v.pos.Text("bucket")).Set("Target", v.target)
		e.add(v.id, model.TriggerType, v.properties, v.pos)
	case "SNS":
		e.subscription(v)
	case "SQS":
		e.mapping(v, "Queue", "queue")
	case "Kinesis":
		e.mapping(v, "Stream", "stream")
	case "DynamoDB":
		e.mapping(v, "Stream", "table")
	case "MSK", "SelfManagedKafka":
		e.mapping(v, "Stream", "Kafka")
	case "MQ":
		e.mapping(v, "Broker", "MQ")
	case "DocumentDB":
		v.properties.Set("DocumentDBEventSourceConfig", take(v.properties, "DatabaseName", "CollectionName", "FullDocument"))
		e.mapping(v, "Cluster", "DocumentDB")
	case "Schedule", "CloudWatchEvent", "EventBridgeRule":
		e.rule(v)
	case "ScheduleV2":
		e.add(v.id, "AWS::Scheduler::Schedule", v.properties.Set("Target", e.ruleTarget(v)), v.pos)
	case "CloudWatchLogs":
		e.add(v.id, "AWS::Logs::SubscriptionFilter", v.properties.Set("DestinationArn", v.target), v.pos)
	case "IoTRule":
		action := v.pos.Map().Set("Lambda", v.pos.Map().Set("FunctionArn", v.target))
		e.add(v.id, "AWS::IoT::TopicRule", v.pos.Map().Set("TopicRulePayload", v.properties.Set("Actions", v.pos.List(action))), v.pos)
	case "Cognito":
		for _, trigger := range v.properties.Get("Trigger").Each() {
			e.external(v.id+trigger.Text(), "Cognito "+trigger.Text(), v.target)
		}
	case "AlexaSkill":
		e.external(v.id, "Alexa skill", v.target)
	default:
		e.report("invalid-event", v.pos, "%q is not a type of SAM event, so the event is left out", eventType)
	}
}

func requiredProperties(eventType string) []string {
	switch eventType {
	case "Api":
		return []string{"Path", "Method"}
	case "S3":
		return []string{"Bucket", "Events"}
	case "SNS":
		return []string{"Topic"}
	case "SQS":
		return []string{"Queue"}
	case "Kinesis", "DynamoDB":
		return []string{"Stream"}
	case "Schedule":
		return []string{"Schedule"}
	case "ScheduleV2":
		return []string{"ScheduleExpression"}
	case "CloudWatchEvent", "EventBridgeRule":
		return []string{"Pattern"}
	case "Cognito":
		return []string{"Trigger"}
	}
	return nil
}

func (e expansion) external(id, label string, target *doc.Node) {
	pos := target.Pos
	e.add(id, model.TriggerType, pos.Map().Set("Kind", pos.Text("external")).Set("Source", pos.Text(label)).Set("Target", target), pos)
}

func (e expansion) route(v event, api *doc.Node, implicitID, kind string) {
	if api == nil {
		if e.stack.Resource(implicitID) == nil {
			e.expand(e.add(implicitID, typePrefix+kind, v.pos.Map().Set("StageName", v.pos.Text(ImplicitStage(implicitID))), v.pos))
		}
		api = ref(e.stack.Resource(implicitID), v.pos)
	} else if named := e.stack.Resource(api.Text()); named != nil { // SAM takes a bare logical id too.
		api = ref(named, v.pos)
	}
	for _, path := range cmp.Or(v.properties.Get("Path"), v.pos.Text("$default")).Alternatives() {
		key := strings.ToUpper(cmp.Or(v.properties.Get("Method").Text(), "ANY")) + " " + path.Text()
		e.add(v.id, model.RouteType, v.pos.Map().Set("ApiId", api).Set("RouteKey", v.pos.Text(key)).Set("Target", v.target), v.pos)
	}
}

// mapping keeps the kind of source, which the ARN of another stack's resource would not tell.
func (e expansion) mapping(v event, sourceKey, sourceKind string) {
	rename(v.properties, sourceKey, "EventSourceArn").Set("FunctionName", v.target)
	mapping := e.add(v.id, "AWS::Lambda::EventSourceMapping", v.properties, v.pos)
	mapping.Metadata = v.pos.Map().Set("svcgraph", v.pos.Map().Set("sourceKind", v.pos.Text(sourceKind)))
}

func (e expansion) subscription(v event) {
	protocol, endpoint := "lambda", v.target
	if through := v.properties.Get("SqsSubscription"); through != nil && through.Text() != "false" {
		if protocol, endpoint = "sqs", through.Get("QueueArn"); endpoint == nil {
			endpoint = ref(e.add(v.id+"Queue", "AWS::SQS::Queue", v.pos.Map(), v.pos), v.pos)
		}
		properties := v.pos.Map().Set("Queue", endpoint).Set("Enabled", through.Get("Enabled"))
		e.mapping(event{v.id + "EventSourceMapping", properties, v.target, v.pos}, "Queue", "queue")
	}
	v.properties.Delete("SqsSubscription")
	rename(v.properties, "Topic", "TopicArn").Set("Protocol", v.pos.Text(protocol)).Set("Endpoint", endpoint)
	e.add(v.id, "AWS::SNS::Subscription", v.properties, v.pos)
}

func (e expansion) rule(v event) {
	if v.properties.Get("Enabled").Text() == "false" {
		v.properties.Set("State", v.pos.Text("DISABLED"))
	}
	v.properties.Delete("Enabled", "Target")
	rename(v.properties, "Schedule", "ScheduleExpression", "Pattern", "EventPattern", "RuleName", "Name")
	e.add(v.id, "AWS::Events::Rule", v.properties.Set("Targets", v.pos.List(e.ruleTarget(v))), v.pos)
}

func (e expansion) ruleTarget(v event) *doc.Node {
	target := take(v.properties, "Input", "InputPath", "InputTransformer", "DeadLetterConfig", "RetryPolicy").Set("Arn", v.target)
	target.Pos = v.pos
	if dead := target.Get("DeadLetterConfig"); dead.Get("Type") != nil && dead.Get("Arn") == nil {
		queue := e.add(cmp.Or(dead.Get("QueueLogicalId").Text(), v.id+"Queue"), "AWS::SQS::Queue", dead.Pos.Map(), dead.Pos)
		dead.Set("Arn", ref(queue, dead.Pos))
	}
	return target
}
