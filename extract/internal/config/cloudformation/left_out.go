package cloudformation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// missedTypes are the types of resource that run code or start it. The absence of any other, such
// as an alarm that only production has, is not worth a diagnostic.
var missedTypes = []string{
	"AWS::Lambda::Function", "AWS::Serverless::Function", "AWS::StepFunctions::StateMachine", "AWS::Serverless::StateMachine",
	"AWS::ApiGateway::RestApi", "AWS::ApiGateway::Method", "AWS::ApiGatewayV2::Api", "AWS::ApiGatewayV2::Route",
	"AWS::Serverless::Api", "AWS::Serverless::HttpApi", "AWS::Lambda::Url", "AWS::AppSync::Resolver",
	"AWS::Lambda::EventSourceMapping", "AWS::SNS::Subscription", "AWS::Events::Rule", "AWS::Scheduler::Schedule",
	"AWS::Pipes::Pipe", "AWS::IoT::TopicRule", "AWS::SES::ReceiptRule",
}

// addLeftOut keeps the name of a resource whose condition is false. Often the condition only asks
// whether it has to be created, and the application uses the existing one by that name.
func (s *scope) addLeftOut(logicalID string, written *doc.Node) {
	reported, names := len(s.Diagnostics), written.Pos.Map()
	for _, key := range []string{"TableName", "BucketName", "QueueName", "TopicName", "DeliveryStreamName", "Name"} {
		if name := written.Get("Properties", key); name != nil {
			names.Set(key, s.settled(name))
		}
	}
	if s.work <= maxWork { // Nothing is missed of a resource that is not deployed.
		s.Diagnostics = s.Diagnostics[:reported]
	}
	s.stack.LeftOut = append(s.stack.LeftOut, &model.Resource{LogicalID: logicalID, Type: written.Get("Type").Text(), Properties: names})
}

// reportLeftOut says, once for each false condition, what it leaves out and which parameters decide it.
func (s *scope) reportLeftOut(resources *doc.Node) {
	var conditions []string
	leftOut := map[string][]string{}
	for _, entry := range resources.Pairs() {
		if isMissed(entry.Value) && !s.exists(entry.Value) {
			condition := entry.Value.Get("Condition").Text()
			if leftOut[condition] == nil {
				conditions = append(conditions, condition)
			}
			leftOut[condition] = append(leftOut[condition], entry.Key)
		}
	}
	for _, condition := range conditions {
		names, verb, remedy := leftOut[condition], "is", ""
		if len(names) > 1 {
			verb = "are"
		}
		if parameters := s.parametersOf(condition); len(parameters) > 0 {
			remedy = "; --param can change that, through " + inWords(parameters)
		}
		s.report("condition-false", s.resources[names[0]].Pos, "%s %s left out, because %s is false%s", inWords(names), verb, condition, remedy)
	}
}

func isMissed(written *doc.Node) bool {
	switch written.Get("Properties", "Protocol").Text() {
	case "email", "email-json", "sms", "http", "https": // Such a subscription has no edge anyway.
		return false
	}
	return slices.Contains(missedTypes, written.Get("Type").Text())
}

// parametersOf lists the parameters that a condition depends on, also through other conditions.
func (s *scope) parametersOf(condition string) (parameters []string) {
	seen := map[string]bool{}
	for queue := []string{condition}; len(queue) > 0; queue = queue[1:] {
		s.conditions[queue[0]].Walk(func(node *doc.Node) {
			if name := node.Get("Condition").Text(); name != "" && !seen[name] {
				queue, seen[name] = append(queue, name), true
			}
			if name := node.Get("Ref").Text(); s.parameters[name] != nil && !slices.Contains(parameters, name) {
				parameters = append(parameters, name)
			}
		})
	}
	return parameters
}

// inWords lists the first few names, as in "A, B, C and 2 more".
func inWords(names []string) string {
	const maxListed = 4
	if more := len(names) - (maxListed - 1); more > 1 {
		names = append(slices.Clip(names[:maxListed-1]), fmt.Sprint(more, " more"))
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
