package serverless

import (
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

func (c *compiler) topicEvent(fn *function, event *doc.Node) {
	topic := event.Get("arn")
	if topic == nil {
		if topic = c.required(event, "topicName"); topic == nil {
			return
		}
	}
	name := text(event.Get("topicName"), sourceName(topic))
	if event.Get("arn") == nil && !isReference(topic) {
		id := "SNSTopic" + alphanumeric(topic.Text())
		label(c.declare(topic.Pos, id, "AWS::SNS::Topic", object{"TopicName": topic}), topic.Text())
		topic = build(topic.Pos, ref(id))
	}
	c.add(event.Pos, normalised(fn.key)+"SnsSubscription"+alphanumeric(name), "AWS::SNS::Subscription", object{
		"TopicArn": topic, "Protocol": "lambda", "Endpoint": arn(fn.id),
		"FilterPolicy": event.Get("filterPolicy"), "FilterPolicyScope": event.Get("filterPolicyScope"),
		"RedrivePolicy": optional("deadLetterTargetArn", redriveTarget(event.Get("redrivePolicy"))),
	})
}

func redriveTarget(policy *doc.Node) *doc.Node {
	if queue := policy.Get("deadLetterTargetRef"); queue != nil {
		return build(queue.Pos, arn(queue.Text()))
	}
	if export := policy.Get("deadLetterTargetImport", "arn"); export != nil {
		return build(export.Pos, object{"Fn::ImportValue": export})
	}
	return policy.Get("deadLetterTargetArn")
}

func (c *compiler) queueEvent(fn *function, event *doc.Node) {
	if queue := c.required(event, "arn"); queue != nil {
		c.poll(fn, "SQS", queue, event)
		fn.grant(queue, "sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:GetQueueAttributes")
	}
}

func (c *compiler) streamEvent(fn *function, event *doc.Node) {
	stream := c.required(event, "arn")
	if stream == nil {
		return
	}
	kind := text(event.Get("type"), serviceOf(stream))
	c.poll(fn, upperFirst(kind), stream, event)
	if kind != "" {
		fn.grant(stream, kind+":GetRecords", kind+":GetShardIterator", kind+":DescribeStream", kind+":ListStreams")
	}
}

// poll generates the event source mapping of a queue or stream.
func (c *compiler) poll(fn *function, kind string, source, event *doc.Node) {
	properties := object{
		"EventSourceArn": source, "FunctionName": arn(fn.id),
		"Enabled": !isFalse(event.Get("enabled")), "MaximumRetryAttempts": event.Get("maximumRetryAttempts"),
	}
	if kind != "SQS" { // all that tells a stream from a queue, if its ARN comes from another stack
		properties["StartingPosition"] = text(event.Get("startingPosition"), "TRIM_HORIZON")
	}
	var filters array
	for _, pattern := range event.Get("filterPatterns").Each() {
		filters = append(filters, object{"Pattern": jsonText(pattern)})
	}
	if filters != nil {
		properties["FilterCriteria"] = object{"Filters": filters}
	}
	if failed := c.destination(fn, event.Get("destinations", "onFailure")); failed != nil {
		properties["DestinationConfig"] = object{"OnFailure": object{"Destination": failed}}
	}
	id := normalised(fn.key) + "EventSourceMapping" + kind + alphanumeric(sourceName(source))
	id = c.add(event.Pos, id, "AWS::Lambda::EventSourceMapping", properties)
	if sourceKind, ok := map[string]string{"SQS": "queue", "Kinesis": "stream", "Dynamodb": "table"}[kind]; ok {
		c.generated[id].Set("Metadata", build(event.Pos, object{"svcgraph": object{"sourceKind": sourceKind}})) // an imported ARN does not tell
	}
}

// jsonText gives a value where CloudFormation wants JSON in a string.
func jsonText(value *doc.Node) *doc.Node {
	if value == nil || value.Is(doc.String) {
		return value
	}
	return value.Pos.Text(value.JSON())
}

// bufferedTopicEvent is the snsSqs event of serverless-sns-sqs-lambda: a queue between topic and function.
func (c *compiler) bufferedTopicEvent(fn *function, event *doc.Node) {
	name, topic := c.required(event, "name"), c.required(event, "topicArn")
	if name == nil || topic == nil {
		return
	}
	prefix := text(event.Get("prefix"), c.name+"-"+c.Stage+"-"+upperFirst(fn.key))
	id := lettersAndDigits(name.Text())
	queue := object{"QueueName": prefix + "Queue"}
	if !isFalse(event.Get("deadLetterQueueEnabled")) {
		c.declare(event.Pos, id+"DeadLetterQueue", "AWS::SQS::Queue", object{"QueueName": prefix + "DeadLetterQueue"})
		queue["RedrivePolicy"] = object{"deadLetterTargetArn": arn(id + "DeadLetterQueue")}
	}
	c.declare(event.Pos, id+"Queue", "AWS::SQS::Queue", queue)
	c.add(event.Pos, "Subscribe"+id+"Topic", "AWS::SNS::Subscription", object{
		"TopicArn": topic, "Protocol": "sqs", "Endpoint": arn(id + "Queue"),
		"FilterPolicy": event.Get("filterPolicy"), "RawMessageDelivery": event.Get("rawMessageDelivery"),
	})
	c.queueEvent(fn, build(event.Pos, object{"arn": arn(id + "Queue"), "enabled": event.Get("enabled")}))
}

// deadLetter gives the target that serverless-plugin-lambda-dead-letter sets, or creates, for a function.
func (c *compiler) deadLetter(fn *function) *doc.Node {
	settings := fn.Get("deadLetter")
	if queue := setting(settings.Get("sqs"), "queueName"); queue != nil {
		id := c.add(queue.Pos, normalised(fn.key)+"DeadLetterQueue", "AWS::SQS::Queue", object{"QueueName": queue})
		return build(queue.Pos, arn(id))
	}
	if topic := settings.Get("sns"); topic != nil {
		id := c.add(topic.Pos, normalised(fn.key)+"DeadLetterTopic", "AWS::SNS::Topic", object{"TopicName": topic})
		return build(topic.Pos, ref(id))
	}
	if resource := settings.Get("targetArn", "GetResourceArn"); resource != nil {
		return build(resource.Pos, arn(resource.Text()))
	}
	return settings.Get("targetArn")
}
