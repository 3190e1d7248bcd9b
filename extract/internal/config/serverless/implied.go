package serverless

import (
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// impliedTypes are the resources that the Framework generates but that play no part in the
// graph. They are declared only for a service that refers to them or overrides them.
var impliedTypes = []struct{ pattern, kind string }{
	{"ServerlessDeploymentBucket", "AWS::S3::Bucket"},
	{"ServerlessDeploymentBucketPolicy", "AWS::S3::BucketPolicy"},
	{"IamRoleCustomResourcesLambdaExecution", "AWS::IAM::Role"},
	{"*LogGroup", "AWS::Logs::LogGroup"},
	{"*LambdaPermission*", "AWS::Lambda::Permission"},
	{"*StreamConsumer", "AWS::Kinesis::StreamConsumer"},
	{"*AlbListenerRule*", "AWS::ElasticLoadBalancingV2::ListenerRule"},
	{"*Alb*TargetGroup*", "AWS::ElasticLoadBalancingV2::TargetGroup"},
	{"ApiGatewayApiKey*", "AWS::ApiGateway::ApiKey"},
	{"ApiGatewayUsagePlanKey*", "AWS::ApiGateway::UsagePlanKey"},
	{"ApiGatewayUsagePlan*", "AWS::ApiGateway::UsagePlan"},
	{"ApiGatewayDeployment*", "AWS::ApiGateway::Deployment"},
	{"ApiGatewayStage", "AWS::ApiGateway::Stage"},
	{"ApiGateway*Model", "AWS::ApiGateway::Model"},
	{"ApiGateway*RequestValidator", "AWS::ApiGateway::RequestValidator"},
	{"HttpApiStage", "AWS::ApiGatewayV2::Stage"},
	{"WebsocketsDeploymentStage", "AWS::ApiGatewayV2::Stage"},
	{"CloudFrontDistribution", "AWS::CloudFront::Distribution"},
	{"*GraphQlSchema", "AWS::AppSync::GraphQLSchema"},
	{"*GraphQlApiKey*", "AWS::AppSync::ApiKey"},
	{"*GraphQlApiCloudWatchLogsRole", "AWS::IAM::Role"},
	{"*GraphQlApiLogGroupRole", "AWS::IAM::Role"},
}

// declareImplied declares the implied resources that the user's template or the generated one mentions.
func (c *compiler) declareImplied(own, generated *doc.Node) {
	written := map[string]bool{}
	for _, section := range []string{"Resources", "Parameters"} {
		for _, entry := range own.Get(section).Pairs() {
			written[entry.Key] = entry.Value.Get("Type") != nil
		}
	}
	mention := func(id string, at doc.Pos) {
		if written[id] || c.generated[id] != nil {
			return
		}
		for _, implied := range impliedTypes {
			if matches, _ := path.Match(implied.pattern, id); matches {
				c.declare(at, id, implied.kind, object{})
				return
			}
		}
	}
	for _, section := range []string{"Resources", "extensions"} {
		for _, entry := range own.Get(section).Pairs() {
			mention(entry.Key, entry.Value.Pos)
		}
	}
	eachReference(own, mention)
	eachReference(generated, mention)
}

// eachReference visits the logical ids that Ref, Fn::GetAtt and Fn::Sub name.
func eachReference(node *doc.Node, visit func(id string, at doc.Pos)) {
	if node == nil {
		return
	}
	for _, item := range node.Items {
		eachReference(item, visit)
	}
	for _, entry := range node.Entries {
		switch entry.Key {
		case "Ref", "Fn::GetAtt":
			visit(sourceName(node), node.Pos)
		case "Fn::Sub":
			for _, name := range strings.Split(strings.Join(texts(entry.Value), ""), "${")[1:] {
				if end := strings.IndexAny(name, ".}"); end > 0 {
					visit(name[:end], node.Pos)
				}
			}
		}
		eachReference(entry.Value, visit)
	}
}
