package serverless

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// sourceLabels name the events whose source is outside the graph.
var sourceLabels = map[string]string{
	"kafka": "Kafka", "msk": "Kafka", "activemq": "MQ", "rabbitmq": "MQ", "alb": "ALB",
	"alexaSkill": "Alexa skill", "alexaSmartHome": "Alexa smart home", "iotFleetProvisioning": "IoT provisioning",
}

func (c *compiler) events(fn *function) {
	for i, event := range c.eventList(fn.Get("events"), "function "+fn.key) {
		c.event(fn, i+1, event.Key, event.Value)
	}
	for _, edge := range fn.Get("lambdaAtEdge").Each() { // serverless-plugin-cloudfront-lambda-edge
		c.external(edge.Pos, fn, "CloudFront "+edge.Get("eventType").Text())
	}
}

// eventList gives each event's kind with its settings.
func (c *compiler) eventList(events *doc.Node, owner string) []doc.Entry {
	var list []doc.Entry
	for _, event := range flatten(events) {
		if event.Text() == "alexaSkill" {
			list = append(list, doc.Entry{Key: event.Text(), Value: event})
			continue
		}
		entries := c.block(event, "an event of "+owner).Pairs()
		switch {
		case len(entries) > 1 && !present(entries[0].Value):
			c.Report("invalid-event", fmt.Sprintf("the %s event of %s is empty: indent the lines below it", entries[0].Key, owner), event.Pos)
		case len(entries) == 1 && !present(entries[0].Value) && entries[0].Key != "alexaSkill":
			c.Report("invalid-event", fmt.Sprintf("the %s event of %s is empty", entries[0].Key, owner), event.Pos)
		default:
			list = append(list, entries...)
		}
	}
	return list
}

func (c *compiler) event(fn *function, number int, kind string, event *doc.Node) {
	switch kind {
	case "http":
		c.restEvent(fn, event)
	case "httpApi":
		c.httpEvent(fn, event)
	case "websocket":
		c.websocketEvent(fn, event)
	case "s3", "existingS3":
		c.bucketEvent(fn, event, kind == "existingS3" || isTrue(event.Get("existing")))
	case "sns":
		c.topicEvent(fn, event)
	case "snsSqs":
		c.bufferedTopicEvent(fn, event)
	case "sqs":
		c.queueEvent(fn, event)
	case "stream":
		c.streamEvent(fn, event)
	case "schedule":
		c.schedule(normalised(fn.key), fn.counter, arn(fn.id), event)
	case "cloudwatchEvent":
		c.rule(normalised(fn.key)+"EventsRuleCloudWatchEvent"+fn.next(kind), arn(fn.id), event, object{"EventPattern": c.required(event, "event")})
	case "eventBridge":
		c.busEvent(fn, number, event)
	case "cognitoUserPool":
		c.userPoolEvent(fn, event)
	case "iot":
		c.declare(event.Pos, normalised(fn.key)+"IotTopicRule"+fn.next(kind), "AWS::IoT::TopicRule", object{
			"RuleName": event.Get("name"),
			"TopicRulePayload": object{
				"Sql": event.Get("sql"), "RuleDisabled": isFalse(event.Get("enabled")),
				"Actions": array{object{"Lambda": object{"FunctionArn": arn(fn.id)}}},
			},
		})
	case "cloudwatchLog":
		c.declare(event.Pos, normalised(fn.key)+"LogsSubscriptionFilterCloudWatchLog"+fn.next(kind), "AWS::Logs::SubscriptionFilter", object{
			"LogGroupName": setting(event, "logGroup"), "FilterPattern": event.Get("filter"), "DestinationArn": arn(fn.id),
		})
	case "kafka", "msk", "activemq", "rabbitmq":
		c.external(event.Pos, fn, strings.TrimSpace(sourceLabels[kind]+" "+cmp.Or(event.Get("topic"), event.Get("queue")).Text()))
		fn.grant(event.Get("basicAuthArn"), "secretsmanager:GetSecretValue")
		for _, secret := range event.Get("accessConfigurations").Pairs() {
			if !strings.HasPrefix(secret.Key, "vpc") {
				fn.grant(secret.Value, "secretsmanager:GetSecretValue")
			}
		}
	case "alb":
		c.external(event.Pos, fn, strings.Join(append([]string{sourceLabels[kind]}, texts(event.Get("conditions", "path"))...), " "))
	case "cloudFront":
		c.external(event.Pos, fn, "CloudFront "+event.Get("eventType").Text())
	case "alexaSkill", "alexaSmartHome", "iotFleetProvisioning":
		c.external(event.Pos, fn, sourceLabels[kind])
	default:
		c.Report("unsupported-event", fmt.Sprintf("function %s has an event of the unknown kind %q", fn.key, kind), event.Pos)
	}
}

// required gives the setting without which an event means nothing, and reports its absence.
func (c *compiler) required(event *doc.Node, key string) *doc.Node {
	value := setting(event, key)
	if !present(value) {
		c.Report("invalid-event", fmt.Sprintf("the event has no %q", key), event.Pos)
		return nil
	}
	return value
}

func (c *compiler) bucketEvent(fn *function, event *doc.Node, existing bool) {
	bucket := c.required(event, "bucket")
	if bucket == nil {
		return
	}
	names := cmp.Or(event.Get("event"), event.Get("events"), event.Pos.Text("s3:ObjectCreated:*"))
	var rules array
	for _, rule := range event.Get("rules").Each() {
		for _, entry := range rule.Pairs() {
			rules = append(rules, object{"Name": entry.Key, "Value": entry.Value})
		}
	}
	var filter object
	if rules != nil {
		filter = object{"S3Key": object{"Rules": rules}}
	}
	if existing || variables.IsIntrinsic(bucket) {
		c.add(event.Pos, normalised(fn.key)+"CustomS31", model.TriggerType, object{
			"Kind": "bucket", "Source": bucket, "Events": items(names.Each()), "Filter": filter, "Target": arn(fn.id),
		})
		return
	}
	resource := c.bucket(bucket)
	for _, name := range names.Each() {
		notification := build(event.Pos, object{"Event": name, "Filter": filter, "Function": arn(fn.id)})
		appendAt(resource, notification, "Properties", "NotificationConfiguration", "LambdaConfigurations")
	}
}

// bucket declares the bucket of an s3 event, with the settings that provider.s3 has under its key.
func (c *compiler) bucket(key *doc.Node) *doc.Node {
	settings := c.provider.Get("s3", key.Text())
	properties := object{"BucketName": cmp.Or(settings.Get("name"), key)}
	for _, entry := range settings.Pairs() {
		if entry.Key != "name" {
			properties[upperFirst(entry.Key)] = entry.Value
		}
	}
	resource := c.declare(key.Pos, "S3Bucket"+alphanumeric(key.Text()), "AWS::S3::Bucket", properties)
	label(resource, key.Text())
	return resource
}

func (c *compiler) userPoolEvent(fn *function, event *doc.Node) {
	pool, trigger := c.required(event, "pool"), event.Get("trigger").Text()
	if pool == nil {
		return
	}
	// The trigger stands apart from the pool, which `resources` often redefines whole.
	c.external(event.Pos, fn, "Cognito "+trigger)
	if !isTrue(event.Get("existing")) {
		c.declare(event.Pos, "CognitoUserPool"+alphanumeric(pool.Text()), "AWS::Cognito::UserPool", object{"UserPoolName": pool})
	}
}
