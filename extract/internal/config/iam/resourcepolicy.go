package iam

import (
	"regexp"
	"slices"
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// resourcePolicy reads the policies by which a resource itself admits a role.
func (h *holder) resourcePolicy() {
	r := h.resource
	switch r.Type {
	case "AWS::S3::BucketPolicy":
		h.admit(statementsOf(r.Get("PolicyDocument")), r.Get("Bucket"))
	case "AWS::SQS::QueuePolicy":
		h.admit(statementsOf(r.Get("PolicyDocument")), r.Get("Queues"))
	case "AWS::SQS::QueueInlinePolicy":
		h.admit(statementsOf(r.Get("PolicyDocument")), r.Get("Queue"))
	case "AWS::SNS::TopicPolicy":
		h.admit(statementsOf(r.Get("PolicyDocument")), r.Get("Topics"))
	case "AWS::SNS::TopicInlinePolicy":
		h.admit(statementsOf(r.Get("PolicyDocument")), r.Get("TopicArn"))
	case "AWS::DynamoDB::Table":
		h.admit(statementsOf(r.Get("ResourcePolicy", "PolicyDocument")), r.Pos.Text(symbol.Ref(r.ID)))
	case "AWS::Kinesis::ResourcePolicy":
		h.admit(statementsOf(r.Get("ResourcePolicy")), r.Get("ResourceArn"))
	case "AWS::SecretsManager::ResourcePolicy":
		h.admit(statementsOf(r.Get("ResourcePolicy")), r.Get("SecretId"))
	case "AWS::Events::EventBusPolicy":
		h.admit(r.Get("Statement"), r.Get("EventBusName"))
	case "AWS::Lambda::Permission":
		h.admit(r.Pos.Map().
			Set("Action", r.Get("Action")).
			Set("Principal", r.Pos.Map().Set("AWS", r.Get("Principal"))), r.Get("FunctionName"))
	}
}

// admit reads statements that reach no further than their owners, whatever their Resource says.
func (h *holder) admit(statements, owners *doc.Node) {
	for _, statement := range flatten(statements) {
		principals := rolesAdmitted(statement)
		if len(principals) == 0 {
			continue
		}
		resources := texts(statement.Get("Resource"))
		if owners != nil && (len(resources) == 0 || slices.Contains(resources, "*")) {
			narrowed := *statement
			narrowed.Entries = slices.Clone(statement.Entries)
			statement = narrowed.Set("Resource", owners)
		}
		h.statement(statement, origin{kind: "/resource_policy"}, principals)
	}
}

// A service is no role, and naming an account leaves the decision to the role's own policies.
var notRole = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[a-z0-9.-]+$|\.amazonaws\.com$|:root$|«aws:[a-z]+»$`)
})

func rolesAdmitted(statement *doc.Node) []string {
	if statement.Get("NotPrincipal") != nil && statement.Get("Effect").Text() != "Deny" {
		return []string{"*"}
	}
	principal := statement.Get("Principal")
	if principal.Is(doc.Map) {
		principal = principal.Get("AWS")
	}
	return slices.DeleteFunc(texts(principal), notRole().MatchString)
}
