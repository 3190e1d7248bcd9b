package wiring

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
)

// wireOthers has the destinations, and the external sources that need more than a hook.
func (w *wirer) wireOthers() {
	switch w.Type {
	case "AWS::Lambda::Function":
		w.destination(w.self(), "/on_failure", w.Get("DeadLetterConfig", "TargetArn"), anyKind)
	case "AWS::Lambda::EventInvokeConfig":
		source := w.end(w.Get("FunctionName"), function)
		w.destination(source, "/on_failure", w.Get("DestinationConfig", "OnFailure", "Destination"), anyKind)
		w.destination(source, "/on_success", w.Get("DestinationConfig", "OnSuccess", "Destination"), anyKind)
	case "AWS::SQS::Queue":
		w.redrive(w.self(), w.Get("RedrivePolicy"))
	case "AWS::Events::EventBus":
		w.destination(w.self(), "/on_failure", w.Get("DeadLetterConfig", "Arn"), queue)
	case "AWS::Lambda::Permission": // the only trace that a skill leaves in a template
		if strings.HasPrefix(w.Get("Principal").Text(), "alexa-") {
			w.external("Alexa skill", w.Get("FunctionName"), function)
		}
	case "AWS::Cognito::UserPool":
		for _, pair := range w.Get("LambdaConfig").Pairs() {
			if pair.Key != "KMSKeyID" {
				w.external("Cognito "+strings.TrimSuffix(pair.Key, "Config"), cmp.Or(pair.Value.Get("LambdaArn"), pair.Value), function)
			}
		}
	case "AWS::IoT::TopicRule":
		w.topicRule()
	case "AWS::ElasticLoadBalancingV2::TargetGroup", "AWS::VpcLattice::TargetGroup":
		if strings.EqualFold(cmp.Or(w.Get("TargetType"), w.Get("Type")).Text(), "lambda") {
			w.hooks([]hook{{"load balancer", "", "Targets.Id", function}})
		}
	case "AWS::Config::ConfigRule":
		if w.Get("Source", "Owner").Text() == "CUSTOM_LAMBDA" {
			w.external("Config rule "+w.Name, w.Get("Source", "SourceIdentifier"), function)
		}
	case "AWS::Budgets::Budget":
		for _, subscriber := range at(w.Properties, "NotificationsWithSubscribers.Subscribers") {
			if subscriber.Get("SubscriptionType").Text() == "SNS" {
				w.external("budget "+w.Name, subscriber.Get("Address"), topic)
			}
		}
	case "AWS::Logs::AccountPolicy":
		w.external("logs of the account", w.parse(w.Get("PolicyDocument")).Get("DestinationArn"), anyKind)
	default:
		if w.IsCustom() {
			w.customResource()
		}
	}
}

func (w *wirer) topicRule() {
	payload := w.Get("TopicRulePayload")
	label := "IoT " + w.Name
	sql := payload.Get("Sql").Text()
	if from := max(strings.LastIndex(sql, "FROM "), strings.LastIndex(sql, "from ")); from >= 0 {
		if quoted := strings.Split(sql[from:], "'"); len(quoted) > 2 {
			label = "IoT " + w.readable(quoted[1])
		}
	}
	for _, action := range []struct {
		path string
		kind facts.Name
	}{
		{"Lambda.FunctionArn", function}, {"StepFunctions.StateMachineName", machine}, {"S3.BucketName", bucket},
		{"DynamoDB.TableName", table}, {"DynamoDBv2.PutItem.TableName", table}, {"Sqs.QueueUrl", queue},
		{"Sns.TargetArn", topic}, {"Kinesis.StreamName", stream}, {"Firehose.DeliveryStreamName", stream},
	} {
		for _, target := range at(payload, "Actions."+action.path) {
			w.external(label, target, action.kind).optionIf(payload.Get("RuleDisabled").Text() == "true", "/disabled")
		}
		for _, target := range at(payload, "ErrorAction."+action.path) {
			w.destination(w.entryPoint("/external", label, w.Pos), "/on_failure", target, action.kind)
		}
	}
}
