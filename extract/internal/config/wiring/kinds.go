// Code generated from the built-in rules by "UPDATE=1 go test". DO NOT EDIT.

package wiring

import "github.com/svcgraph/svcgraph/facts"

// typeKinds is the relation resource_kind.
var typeKinds = map[string]facts.Name{
	"AWS::DynamoDB::GlobalTable":           "/table",
	"AWS::DynamoDB::Table":                 "/table",
	"AWS::Events::EventBus":                "/bus",
	"AWS::Kinesis::Stream":                 "/stream",
	"AWS::KinesisFirehose::DeliveryStream": "/stream",
	"AWS::Lambda::Function":                "/function",
	"AWS::S3::Bucket":                      "/bucket",
	"AWS::S3Express::DirectoryBucket":      "/bucket",
	"AWS::SNS::Topic":                      "/topic",
	"AWS::SQS::Queue":                      "/queue",
	"AWS::StepFunctions::StateMachine":     "/machine",
}

// arnKinds is the relation arn_kind.
var arnKinds = map[string]facts.Name{
	"dynamodb": "/table",
	"events":   "/bus",
	"firehose": "/stream",
	"kinesis":  "/stream",
	"lambda":   "/function",
	"s3":       "/bucket",
	"sns":      "/topic",
	"sqs":      "/queue",
	"states":   "/machine",
}

type serviceKind struct {
	service string
	kind    facts.Name
}

// nameFields has, from sdk_operation, the fields of a service's requests that name their target.
var nameFields = map[serviceKind][]string{
	{"dynamodb", "/table"}:         {"TableArn", "TableName"},
	{"dynamodb-streams", "/table"}: {"StreamArn"},
	{"eventbridge", "/bus"}:        {"EventBusName"},
	{"firehose", "/stream"}:        {"DeliveryStreamName"},
	{"kinesis", "/queue"}:          {"QueueARN"},
	{"kinesis", "/stream"}:         {"ConsumerARN", "StreamARN", "StreamName"},
	{"lambda", "/function"}:        {"FunctionName"},
	{"s3", "/bucket"}:              {"Bucket"},
	{"sfn", "/machine"}:            {"stateMachineArn"},
	{"sns", "/topic"}:              {"TargetArn", "TopicArn"},
	{"sqs", "/queue"}:              {"QueueUrl"},
}
