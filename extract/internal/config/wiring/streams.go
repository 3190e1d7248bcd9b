package wiring

import (
	"cmp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

func (w *wirer) mapping() {
	hint := w.Metadata.Get("svcgraph", "sourceKind").Text()
	var ops []facts.Name
	switch {
	case hint != "":
	case w.Get("Topics") != nil || w.Get("SelfManagedEventSource") != nil:
		hint = "Kafka"
	case w.Get("Queues") != nil:
		hint = "MQ"
	case w.Get("DocumentDBEventSourceConfig") != nil:
		hint = "DocumentDB"
	case w.Get("StartingPosition") == nil && slices.ContainsFunc(w.Get("EventSourceArn").Each(), w.isUnidentified):
		ops = changes(queue) // Lambda demands a starting position of every stream.
	}
	source := w.polledSource(w.Get("EventSourceArn"), hint, w.Properties)
	target := w.end(w.Get("FunctionName"), function)
	w.connect(source, target, w.Pos, ops...).
		optionIf(w.Get("Enabled").Text() == "false", "/disabled").
		filter(w.patterns("", at(w.Properties, "FilterCriteria.Filters.Pattern")))
	w.destination(target, "/on_failure", w.Get("DestinationConfig", "OnFailure", "Destination"), anyKind)
}

// isUnidentified is true of a value that names no resource here, and does not say its kind.
func (w *wirer) isUnidentified(value *doc.Node) bool {
	resource := w.identified(value.Text())
	return (resource == nil || resource.IsCustom()) && kindOfARN(value.Text()) == anyKind && !w.provided[value.Text()]
}

// polledSource is a queue, stream or table, or an entry point for a broker or a database.
// The hint is one of those kinds, the name of the other source, or empty.
func (w *wirer) polledSource(arn *doc.Node, hint string, settings *doc.Node) []end {
	switch kind := facts.Name("/" + hint); kind {
	case "/":
		return w.end(arn, anyKind)
	case queue, stream, table:
		return w.end(arn, kind)
	}
	var names []string
	for _, path := range []string{"Topics", "Queues", "TopicName", "QueueName", "DocumentDBEventSourceConfig.DatabaseName"} {
		for _, name := range at(settings, path) {
			names = append(names, w.readable(name.Text()))
		}
	}
	return w.entryPoint("/external", hint+" "+strings.Join(names, ", "), w.Pos)
}

func (w *wirer) pipe() {
	parameters := w.Get("SourceParameters")
	hint, settings := "", parameters
	for _, pair := range parameters.Pairs() {
		if kind := pipeSourceKind(pair.Key); kind != "" {
			hint, settings = kind, pair.Value
		}
	}
	if hint == "" && kindOfARN(w.Get("Source").Text()) == anyKind {
		hint = "queue" // Every other kind of source must have settings.
	}
	source := w.polledSource(w.Get("Source"), hint, settings)
	filter := w.patterns("", at(parameters, "FilterCriteria.Filters.Pattern"))
	step := func(target, template *doc.Node) event {
		if target == nil {
			return event{wirer: w}
		}
		return w.connect(source, w.end(target, anyKind), target.Pos).optionIf(true, "/pipe").
			optionIf(w.Get("DesiredState").Text() == "STOPPED", "/disabled").filter(filter).template(template, nil)
	}
	step(w.Get("Enrichment"), w.Get("EnrichmentParameters", "InputTemplate"))
	if w.Get("Enrichment") != nil { // The target gets what the enrichment returns.
		step(w.Get("Target"), nil).optionIf(true, "/reshaped")
	} else {
		step(w.Get("Target"), w.Get("TargetParameters", "InputTemplate"))
	}
	w.destination(source, "/on_failure", settings.Get("DeadLetterConfig", "Arn"), anyKind)
}

func pipeSourceKind(parametersKey string) string {
	switch strings.TrimSuffix(parametersKey, "Parameters") {
	case "SqsQueue":
		return "queue"
	case "KinesisStream":
		return "stream"
	case "DynamoDBStream":
		return "table"
	case "ManagedStreamingKafka", "SelfManagedKafka":
		return "Kafka"
	case "ActiveMQBroker", "RabbitMQBroker":
		return "MQ"
	}
	return ""
}

func (w *wirer) firehose() {
	if arn := w.Get("KinesisStreamSourceConfiguration", "KinesisStreamARN"); arn != nil {
		w.connect(w.end(arn, stream), w.self(), arn.Pos)
	}
	if kafka := w.Get("MSKSourceConfiguration"); kafka != nil {
		w.connect(w.polledSource(nil, "Kafka", kafka), w.self(), kafka.Pos)
	}
	for _, pair := range w.Properties.Pairs() {
		if !strings.HasSuffix(pair.Key, "DestinationConfiguration") {
			continue
		}
		// Redshift loads from the bucket in S3Configuration; the others keep what they reject there.
		delivered, rejected := pair.Value.Get("BucketARN"), pair.Value.Get("S3Configuration", "BucketARN")
		if strings.HasPrefix(pair.Key, "Redshift") {
			delivered, rejected = rejected, nil
		}
		if delivered != nil {
			w.connect(w.self(), w.end(delivered, bucket), delivered.Pos).calling("s3", "PutObject")
		}
		w.destination(w.self(), "/on_failure", cmp.Or(rejected, pair.Value.Get("S3BackupConfiguration", "BucketARN")), bucket)
		w.processors(pair.Value.Get("ProcessingConfiguration"))
	}
}

func (w *wirer) processors(processing *doc.Node) {
	for _, parameter := range at(processing, "Processors.Parameters") {
		if parameter.Get("ParameterName").Text() == "LambdaArn" {
			w.connect(w.self(), w.end(parameter.Get("ParameterValue"), function), parameter.Pos).
				optionIf(processing.Get("Enabled").Text() == "false", "/disabled")
		}
	}
}

func (w *wirer) tableStream() {
	const path = "KinesisStreamSpecification.StreamArn"
	for _, arn := range append(at(w.Properties, path), at(w.Properties, "Replicas."+path)...) {
		w.connect(w.self(), w.end(arn, stream), arn.Pos)
	}
}
