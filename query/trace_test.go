package query_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/query"
)

const templateHead = `Transform: AWS::Serverless-2016-10-31
Globals: {Function: {Runtime: nodejs20.x}}
Resources:
`

func application(template, code string) *txtar.Archive {
	return &txtar.Archive{Files: []txtar.File{
		{Name: "template.yml", Data: []byte(templateHead + template)},
		{Name: "a.js", Data: []byte("const AWS = require('aws-sdk');\n" + code)},
	}}
}

// randomApplication wires functions at random, with filters, cycles and a machine.
func randomApplication(random *rand.Rand) *txtar.Archive {
	const functions = 6
	pick := func(options ...string) string {
		return strings.NewReplacer(
			"#", fmt.Sprint(random.IntN(functions)), "@", fmt.Sprint(random.IntN(2)), "%", fmt.Sprint(random.IntN(2)),
		).Replace(options[random.IntN(len(options))])
	}
	var template, code strings.Builder
	for i := range 2 {
		fmt.Fprintf(&template, `
  B%[1]d: {Type: AWS::S3::Bucket, Properties: {BucketName: b%[1]d}}
  Q%[1]d: {Type: AWS::SQS::Queue, Properties: {QueueName: q%[1]d}}
  D%[1]d: {Type: AWS::DynamoDB::Table, Properties: {TableName: d%[1]d}}
  E%[1]d: {Type: AWS::Events::EventBus, Properties: {Name: e%[1]d}}
  T%[1]d: {Type: AWS::SNS::Topic, Properties: {TopicName: t%[1]d, Subscription: [{Protocol: sqs, Endpoint: %[2]s}]}}
  R%[1]d: {Type: AWS::Events::Rule, Properties: {EventBusName: e%[1]d, EventPattern: {source: [s0, s1]}, Targets: [{Id: t, Arn: %[3]s}]}}`,
			i, pick("!GetAtt Q@.Arn"), pick("!GetAtt E@.Arn", "!Ref T@", "!Ref M"))
	}
	task := func(next string) string { return pick("{Type: Task, Resource: !GetAtt F#.Arn, " + next + "}") }
	fmt.Fprintf(&template, `
  M:
    Type: AWS::Serverless::StateMachine
    Properties:
      Name: m
      Definition:
        StartAt: A
        States:
          A: %s
          B: {Type: Choice, Choices: [{Variable: $.x, IsPresent: true, Next: %s}], Default: C}
          C: {Type: Parallel, End: true, Branches: [{StartAt: L, States: {L: %s}}, {StartAt: R, States: {R: %s}}]}
          D: %s`,
		task("Next: B, Catch: [{ErrorEquals: [States.ALL], Next: D}]"), pick("A", "D"), task("End: true"), task("End: true"), task("End: true"))
	for i := range functions {
		fmt.Fprintf(&template, "\n  F%[1]d: {Type: AWS::Serverless::Function, Properties: {FunctionName: f%[1]d, Handler: a.f%[1]d, Events: {E: %s}}}", i, pick(
			"{Type: Api, Properties: {Method: get, Path: /p#}}",
			"{Type: S3, Properties: {Bucket: !Ref B@, Events: 's3:ObjectCreated:*', Filter: {S3Key: {Rules: [{Name: prefix, Value: k%}]}}}}",
			"{Type: SQS, Properties: {Queue: !GetAtt Q@.Arn}}",
			"{Type: SNS, Properties: {Topic: !Ref T@}}",
			"{Type: DynamoDB, Properties: {Stream: !GetAtt D@.StreamArn}}",
			"{Type: EventBridgeRule, Properties: {EventBusName: e@, Pattern: {source: [s%]}}}"))
		fmt.Fprintf(&code, "exports.f%d = async (event) => {\n", i)
		for range random.IntN(3) {
			fmt.Fprintf(&code, "  %s await new AWS.%s.promise();\n", pick("", "if (event.x)", "for (const x of event.list)"), pick(
				"S3().putObject({Bucket: 'b@', Key: 'k%'})", "S3().getObject({Bucket: 'b@'})", "S3().deleteObject({Bucket: 'b@'})",
				"SQS().sendMessage({QueueUrl: 'q@'})", "SNS().publish({TopicArn: 't@'})",
				"DynamoDB().putItem({TableName: 'd@'})", "DynamoDB().scan({TableName: 'd@'})",
				"EventBridge().putEvents({Entries: [{EventBusName: 'e@', Source: 's%'}]})",
				"Lambda().invoke({FunctionName: 'f#'})", "Lambda().invoke({FunctionName: 'f#', InvocationType: 'Event'})",
				"StepFunctions().startExecution({stateMachineArn: 'm'})"))
		}
		code.WriteString("};\n")
	}
	return application(template.String(), code.String())
}

func started(d *query.Derivation) []string {
	var functions []string
	for _, step := range d.Steps {
		if (step.Rule == "START" || step.Rule == "INVOKE") && strings.HasPrefix(step.Node, "function:") {
			functions = append(functions, step.Node)
		}
	}
	return functions
}

func TestTraceStartsOnlyWhatReachesPredicts(t *testing.T) {
	starts, cycles := 0, 0
	for seed := range uint64(40) {
		result := evaluateArchive(t, randomApplication(rand.New(rand.NewPCG(seed, 0))))
		graph, err := query.ReadGraph(result)
		if err != nil {
			t.Fatal(err)
		}
		rows, err := result.Rows("reaches")
		if err != nil {
			t.Fatal(err)
		}
		reaches := map[[2]any]bool{}
		for _, row := range rows {
			reaches[[2]any(row)] = true
		}
		trace := func(entry, fail string) []string {
			derivation, err := query.Trace(result, entry, query.TraceOptions{Fail: fail})
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			functions := started(derivation)
			for _, function := range functions {
				if function != entry && !reaches[[2]any{entry, function}] {
					t.Errorf("seed %d: the trace of %s starts %s, which it does not reach", seed, entry, function)
				}
			}
			starts, cycles = starts+len(functions), cycles+len(derivation.Pending)
			return functions
		}
		for _, node := range graph.Nodes {
			if functions := trace(node.ID, ""); len(functions) > 0 {
				trace(node.ID, functions[0])
			}
		}
	}
	if starts < 1000 || cycles < 100 {
		t.Errorf("the applications are too tame: %d starts, %d cycles", starts, cycles)
	}
}

func TestTraceEndsWhenRequestsMultiply(t *testing.T) {
	var template, code strings.Builder
	for i := range 40 {
		fmt.Fprintf(&template, "  F%[1]d: {Type: AWS::Serverless::Function, Properties: {FunctionName: f%[1]d, Handler: a.f%[1]d}}\n", i)
		call := fmt.Sprintf("await new AWS.Lambda().invoke({FunctionName: 'f%d'}).promise();", i+1)
		fmt.Fprintf(&code, "exports.f%d = async () => { %s %s };\n", i, call, call)
	}
	derivation, err := query.Trace(evaluateArchive(t, application(template.String(), code.String())), "F0", query.TraceOptions{})
	if err != nil {
		t.Fatal(err)
	}
	atLimit := func(r query.TraceRequest) bool { return strings.Contains(r.Note, "limit") }
	if len(derivation.Steps) > 11_000 || !slices.ContainsFunc(derivation.Pending, atLimit) {
		t.Errorf("%d steps, pending %v", len(derivation.Steps), derivation.Pending)
	}
}
