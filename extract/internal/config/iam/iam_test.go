package iam

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

func TestEmit(t *testing.T) {
	for _, test := range []struct {
		name, resources string
		want            []string
	}{
		{"role", `
Role:
  Type: AWS::IAM::Role
  ManagedPolicyArns: ["arn:aws:iam::aws:policy/AmazonSQSFullAccess", "arn:aws:iam::1:policy/AmazonS3FullAccess"]
  Policies:
    - PolicyDocument:
        Statement:
          - {Effect: Allow, NotAction: "iam:*", Resource: "*"}
          - {Effect: Deny, Action: [s3:Put*], NotResource: [a, b], Condition: {Bool: {k: v}}}`,
			[]string{
				"/allow /managed AmazonSQSFullAccess: «ref:t#Role» may sqs:* on *",
				"/allow /written : «ref:t#Role» may !iam:* on *",
				"/deny /written : «ref:t#Role» may s3:Put* on !a !b if Bool",
				"attached_policy t#Role arn:aws:iam::1:policy/AmazonS3FullAccess",
			}},
		{"policy as a string", `
Policy:
  Type: AWS::IAM::Policy
  Roles: [one, two]
  PolicyDocument: '{"Statement": {"Effect": "Allow", "Action": "sns:Publish", "Resource": "*"}}'`,
			[]string{"/allow /written : one two may sns:Publish on *"}},
		{"SAM policies", `
F:
  Type: AWS::Lambda::Function
  SAM: true
  Policies:
    - AWSLambdaRole
    - SNSPublishMessagePolicy: {TopicName: news}
    - Statement: [{Effect: Allow, Action: "ses:SendEmail", Resource: "*"}]`,
			[]string{
				"/allow /managed AWSLambdaRole: «ref:t#F» may lambda:InvokeFunction on *",
				"/allow /template SNSPublishMessagePolicy: «ref:t#F» may sns:Publish on arn:aws:sns:«aws:region»:«aws:account»:news",
				"/allow /written : «ref:t#F» may ses:SendEmail on *",
				"runs_as t#F «ref:t#F»",
			}},
		{"a role overrides SAM policies", `
F: {Type: AWS::Lambda::Function, SAM: true, Role: other, Policies: AWSLambdaRole}`,
			[]string{"runs_as t#F other"}},
		{"a role that a plugin makes", `
M: {Type: AWS::StepFunctions::StateMachine}`, nil},
		{"unknown template", `
F: {Type: AWS::Lambda::Function, SAM: true, Policies: [{FuturePolicy: {}}]}`,
			[]string{"/allow /written : «ref:t#F» may  on ", "attached_policy t#F «unknown:»", "runs_as t#F «ref:t#F»"}},
		{"statements from a missing file", `
P: {Type: AWS::IAM::RolePolicy, RoleName: r, PolicyDocument: {Statement: "«file:iam.yml#»"}}`,
			[]string{"/allow /written : r may  on ", "attached_policy t#P «unknown:»"}},
		{"connectors", `
F: {Type: AWS::Lambda::Function, Role: r}
Q: {Type: AWS::SQS::Queue}
Out: {Type: AWS::Serverless::Connector, Source: {Id: F}, Destination: [{Type: AWS::SNS::Topic, Arn: a}], Permissions: [Write]}
In: {Type: AWS::Serverless::Connector, Source: {Id: Q}, Destination: {Id: F}, Permissions: [Write]}`,
			[]string{
				"/allow /connector Write: r may sns:Publish on a",
				"/allow /connector Write: r may sqs:DeleteMessage on «ref:t#Q»",
				"runs_as t#F r",
			}},
		{"resource policies", `
P:
  Type: AWS::SQS::QueuePolicy
  Queues: [jobs]
  PolicyDocument:
    Statement:
      - {Effect: Allow, Principal: {Service: sns.amazonaws.com}, Action: "sqs:*", Resource: "*"}
      - {Effect: Allow, Principal: {AWS: ["arn:aws:iam::1:root", "«ref:t#R»"]}, Action: "sqs:SendMessage", Resource: "*"}
Service: {Type: AWS::Lambda::Permission, Principal: s3.amazonaws.com, Action: "lambda:InvokeFunction", FunctionName: f}
Anyone: {Type: AWS::Lambda::Permission, Principal: "*", Action: "lambda:InvokeFunction", FunctionName: f}`,
			[]string{
				"/allow /resource_policy : * may lambda:InvokeFunction on f",
				"/allow /resource_policy : «ref:t#R» may sqs:SendMessage on jobs",
			}},
	} {
		t.Run(test.name, func(t *testing.T) {
			resources, err := doc.Parse("t.yml", test.resources)
			if err != nil {
				t.Fatal(err)
			}
			stack := &model.Stack{ID: "t"}
			for _, entry := range resources.Pairs() {
				stack.Add(&model.Resource{
					ID: "t#" + entry.Key, LogicalID: entry.Key, Properties: entry.Value,
					Type: entry.Value.Get("Type").Text(), SAMType: entry.Value.Get("SAM").Text(),
				})
			}
			set := facts.New()
			Emit(set, []*model.Stack{stack})
			if diff := cmp.Diff(test.want, describe(set)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

// describe writes each statement on one line, with ! for NotAction and NotResource.
func describe(set *facts.Set) []string {
	var lines []string
	for _, relation := range []string{"runs_as", "attached_policy"} {
		for row := range set.Rows(relation) {
			lines = append(lines, fmt.Sprint(relation, " ", row[0], " ", row[1]))
		}
	}
	for grant := range set.Rows("grant") {
		part := func(relation string, column int) string {
			var words []string
			for row := range set.Rows(relation) {
				if row[0] != grant[0] || row[1] != grant[1] {
					continue
				}
				word := row[column].(string)
				if row[2] == facts.Name("/except") {
					word = "!" + word
				}
				words = append(words, word)
			}
			slices.Sort(words)
			return strings.Join(words, " ")
		}
		line := fmt.Sprintf("%s %s %s: %s may %s on %s", grant[2], grant[3], grant[4],
			part("grant_principal", 2), part("grant_action", 3), part("grant_resource", 3))
		if condition := part("grant_condition", 2); condition != "" {
			line += " if " + condition
		}
		lines = append(lines, line)
	}
	slices.Sort(lines)
	return lines
}
