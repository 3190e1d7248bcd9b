package serverless

import (
	"cmp"
	"crypto/md5" //nolint:gosec // CDK's logical ids, not security
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// constructID is the logical id that CDK gives to a part of one of Lift's constructs.
func constructID(construct, part string) string {
	hash := md5.Sum([]byte(construct + "/" + part + "/Resource")) //nolint:gosec // as above
	human := lettersAndDigits(construct)
	if !strings.HasSuffix(construct, part) {
		human += part
	}
	return fmt.Sprintf("%s%X", human, hash[:4])
}

// constructVariable resolves ${construct:name.property}.
func constructVariable(address string) object {
	construct, property, _ := strings.Cut(address, ".")
	switch property {
	case "queueUrl":
		return ref(constructID(construct, "Queue"))
	case "queueArn":
		return arn(constructID(construct, "Queue"))
	case "dlqUrl":
		return ref(constructID(construct, "Dlq"))
	case "dlqArn":
		return arn(constructID(construct, "Dlq"))
	case "bucketName":
		return ref(constructID(construct, "Bucket"))
	case "bucketArn":
		return arn(constructID(construct, "Bucket"))
	case "assetsBucketName":
		return ref(constructID(construct, "Assets"))
	case "tableName":
		return ref(constructID(construct, "Table"))
	case "tableArn":
		return arn(constructID(construct, "Table"))
	case "tableStreamArn":
		return attribute(constructID(construct, "Table"), "StreamArn")
	case "busName":
		return ref(constructID(construct, "Bus"))
	}
	return nil
}

// constructs compiles the section of serverless-lift.
func (c *compiler) constructs() {
	for _, entry := range c.block(c.Get("constructs"), "constructs").Pairs() {
		name, construct := entry.Key, entry.Value
		switch kind := construct.Get("type").Text(); kind {
		case "queue":
			c.queueConstruct(name, construct)
		case "storage":
			id := c.part(name, construct, "Bucket", "AWS::S3::Bucket", object{})
			c.permit(construct, []string{"s3:PutObject", "s3:GetObject", "s3:DeleteObject", "s3:ListBucket", "s3:GetObjectAcl",
				"s3:PutObjectAcl", "s3:GetObjectTagging", "s3:PutObjectTagging", "s3:DeleteObjectTagging"}, arn(id), join(arn(id), "/*"))
		case "database/dynamodb-single-table":
			id := c.part(name, construct, "Table", "AWS::DynamoDB::Table", object{"StreamSpecification": object{"StreamViewType": "NEW_AND_OLD_IMAGES"}})
			c.permit(construct, []string{"dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:Query", "dynamodb:Scan", "dynamodb:PutItem",
				"dynamodb:DeleteItem", "dynamodb:BatchWriteItem", "dynamodb:UpdateItem", "dynamodb:ConditionCheckItem"}, arn(id), join(arn(id), "/index/*"))
		case "webhook":
			c.webhookConstruct(name, construct)
		case "static-website", "single-page-app":
			c.part(name, construct, "Bucket", "AWS::S3::Bucket", object{})
		case "server-side-website":
			c.part(name, construct, "Assets", "AWS::S3::Bucket", object{})
		case "vpc":
		default:
			c.statements = append(c.statements, construct.Pos.Text(symbol.Unknown))
			c.Report("unsupported-construct", fmt.Sprintf("construct %s has the unknown type %q", name, kind), construct.Pos)
		}
	}
}

// part generates one resource of a construct, with the user's extensions, and gives its id.
func (c *compiler) part(name string, construct *doc.Node, part, kind string, properties object) string {
	id := constructID(name, part)
	resource := c.declare(construct.Pos, id, kind, properties)
	resource.Set("Properties", merge(resource.Get("Properties"), construct.Get("extensions", strings.ToLower(part), "Properties")))
	if part == "Dlq" {
		name += part
	}
	label(resource, name)
	return id
}

func (c *compiler) permit(construct *doc.Node, actions []string, resources ...any) {
	if !isFalse(c.Get("lift", "automaticPermissions")) {
		c.statements = append(c.statements, allow(construct.Pos, actions, resources...))
	}
}

func (c *compiler) queueConstruct(name string, construct *doc.Node) {
	stem, suffix := c.stackName()+"-"+name, ""
	if isTrue(construct.Get("fifo")) {
		suffix = ".fifo"
	}
	failed := c.part(name, construct, "Dlq", "AWS::SQS::Queue", object{"QueueName": stem + "-dlq" + suffix})
	queue := c.part(name, construct, "Queue", "AWS::SQS::Queue", object{
		"QueueName": stem + suffix, "RedrivePolicy": object{"deadLetterTargetArn": arn(failed)},
	})
	c.permit(construct, []string{"sqs:SendMessage", "sqs:ChangeMessageVisibility"}, arn(queue))

	worker := construct.Get("worker")
	if worker.Is(doc.Map) {
		c.queueEvent(c.addFunction(name+"Worker", worker), build(worker.Pos, arn(queue)))
	} else if c.functionNamed(worker) != nil {
		c.queueEvent(c.byKey[worker.Text()], build(worker.Pos, arn(queue)))
	}
}

func (c *compiler) webhookConstruct(name string, construct *doc.Node) {
	at, stem := construct.Pos, lettersAndDigits(name)
	bus := c.part(name, construct, "Bus", "AWS::Events::EventBus", object{})
	api := c.add(at, constructID(name, "HttpApi"), "AWS::ApiGatewayV2::Api", object{"ProtocolType": "HTTP"})
	integration := c.add(at, stem+"Integration", "AWS::ApiGatewayV2::Integration", object{
		"ApiId": ref(api), "IntegrationType": "AWS_PROXY", "IntegrationSubtype": "EventBridge-PutEvents",
		"RequestParameters": object{
			"EventBusName": ref(bus), "Source": name, "Detail": "$request.body",
			"DetailType": cmp.Or(construct.Get("eventType"), at.Text("Webhook")),
		},
	})
	c.add(at, stem+"Route", "AWS::ApiGatewayV2::Route", object{
		"ApiId": ref(api), "Target": join("integrations/", ref(integration)),
		"RouteKey": text(construct.Get("method"), "POST") + " " + construct.Get("path").Text(),
	})
	if authorizer := construct.Get("authorizer"); authorizer != nil {
		c.add(authorizer.Pos, stem+"Authorizer", "AWS::ApiGatewayV2::Authorizer", object{
			"ApiId": ref(api), "Name": name + "-authorizer", "AuthorizerType": "REQUEST",
			"AuthorizerUri": c.invocation(arn(c.addFunction(name+"Authorizer", authorizer).id)),
		})
	}
}
