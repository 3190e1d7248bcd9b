package wiring

import (
	"cmp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

// bucket reads notifications in CloudFormation's spelling and in that of the S3 API.
func (w *wirer) bucket(source []end) {
	written := w.Get("NotificationConfiguration")
	for _, form := range []struct {
		list, target string
		kind         facts.Name
	}{
		{"LambdaConfigurations", "Function", function}, {"LambdaFunctionConfigurations", "LambdaFunctionArn", function},
		{"QueueConfigurations", "Queue", queue}, {"QueueConfigurations", "QueueArn", queue},
		{"TopicConfigurations", "Topic", topic}, {"TopicConfigurations", "TopicArn", topic},
	} {
		for _, notification := range written.Get(form.list).Each() {
			w.notification(source, notification, w.end(notification.Get(form.target), form.kind))
		}
	}
	if toBus := written.Get("EventBridgeConfiguration"); toBus != nil && toBus.Get("EventBridgeEnabled").Text() != "false" {
		w.connect(source, w.bus(nil, toBus.Pos), toBus.Pos, changes(bucket)...)
	}
	for _, rule := range w.Get("ReplicationConfiguration", "Rules").Each() {
		w.connect(source, w.end(rule.Get("Destination", "Bucket"), bucket), rule.Pos, "/upload").
			calling("s3", "PutObject").optionIf(rule.Get("Status").Text() == "Disabled", "/disabled")
	}
}

func (w *wirer) notification(source []end, written *doc.Node, targets []end) {
	var byKey alternative
	for _, rule := range append(at(written, "Filter.S3Key.Rules"), at(written, "Filter.Key.FilterRules")...) {
		if name := strings.ToLower(rule.Get("Name").Text()); name == "prefix" || name == "suffix" {
			var tests []test
			for _, value := range rule.Get("Value").Alternatives() {
				tests = append(tests, test{facts.Name("/" + name), value.Text()})
			}
			byKey = append(byKey, condition{"s3.object.key", tests})
		}
	}
	for _, name := range cmp.Or(written.Get("Event"), written.Get("Events"), written.Pos.Text("s3:ObjectCreated:*")).Each() {
		eventName, conditions := strings.TrimPrefix(name.Text(), "s3:"), byKey
		ops := bucketOps(eventName)
		if len(ops) == 1 && !strings.HasSuffix(eventName, "*") {
			conditions = append(alternative{{"eventName", []test{{"/equals", eventName}}}}, byKey...)
		}
		w.connect(source, targets, written.Pos, ops...).filter([]alternative{conditions})
	}
}

func bucketOps(eventName string) []facts.Name {
	switch {
	case strings.HasPrefix(eventName, "ObjectCreated"):
		return []facts.Name{"/upload"}
	case strings.HasPrefix(eventName, "ObjectRemoved"):
		return []facts.Name{"/remove"}
	case strings.HasPrefix(eventName, "«"):
		return changes(bucket)
	}
	return []facts.Name{"/other"} // restores, tags, expiry: nothing that an upload or a removal sets off
}

func (w *wirer) shortTrigger() {
	switch kind := w.Get("Kind").Text(); kind {
	case "external":
		w.external(w.label("Source"), w.Get("Target"), function)
	case "bucket":
		w.notification(w.end(w.Get("Source"), bucket), w.Properties, w.end(w.Get("Target"), function))
	default:
		w.connect(w.end(w.Get("Source"), facts.Name("/"+kind)), w.end(w.Get("Target"), function), w.Pos)
	}
}

func (w *wirer) subscription(source []end, written *doc.Node) {
	var kind facts.Name
	switch protocol := strings.ToLower(written.Get("Protocol").Text()); {
	case protocol == "lambda":
		kind = function
	case protocol == "sqs":
		kind = queue
	case protocol == "firehose":
		kind = stream
	case strings.HasPrefix(protocol, "«") && w.identified(written.Get("Endpoint").Text()) != nil:
		kind = anyKind
	default: // e-mail, SMS and web hooks leave the application
		return
	}
	root := "MessageAttributes"
	if written.Get("FilterPolicyScope").Text() == "MessageBody" {
		root = "Message"
	}
	w.connect(source, w.end(written.Get("Endpoint"), kind), written.Pos).
		optionIf(written.Get("RawMessageDelivery").Text() == "true", "/raw").
		filter(w.patterns(root, written.Get("FilterPolicy").Alternatives()))
	w.redrive(source, written.Get("RedrivePolicy"))
}

func (w *wirer) redrive(source []end, policy *doc.Node) {
	for _, alternative := range policy.Alternatives() {
		w.destination(source, "/on_failure", w.parse(alternative).Get("deadLetterTargetArn"), queue)
	}
}
