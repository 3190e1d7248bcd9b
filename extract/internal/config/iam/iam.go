// Package iam turns roles, policies, SAM policy templates and connectors into grants.
//
// It only flattens: every way to write a permission becomes a statement with principals, actions
// and resources. Whether a statement allows a call is decided by rules, across stacks.
package iam

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Emit adds the facts of facts/schema/grants.mg.
func Emit(set *facts.Set, stacks []*model.Stack) {
	for _, stack := range stacks {
		for _, resource := range stack.Resources {
			h := holder{set: set, stack: stack, resource: resource}
			h.emit()
		}
	}
}

// holder numbers the statements of one resource.
type holder struct {
	set      *facts.Set
	stack    *model.Stack
	resource *model.Resource
	count    int
}

func (h *holder) emit() {
	r := h.resource
	self := []string{symbol.Ref(r.ID)}
	switch r.Type {
	case "AWS::Lambda::Function", "AWS::StepFunctions::StateMachine":
		for _, role := range rolesOf(h.stack, r) {
			h.set.Add("runs_as", r.ID, role)
		}
		if ownRole(r) == nil { // SAM ignores Policies beside a Role
			h.samPolicies(r.Get("Policies"), self)
		}
	case "AWS::IAM::Role":
		for _, policy := range r.Get("Policies").Each() {
			h.document(policy.Get("PolicyDocument"), self)
		}
		for _, arn := range r.Get("ManagedPolicyArns").Each() {
			h.attach(arn, self)
		}
	case "AWS::IAM::Policy", "AWS::IAM::ManagedPolicy":
		h.document(r.Get("PolicyDocument"), texts(r.Get("Roles")))
	case "AWS::IAM::RolePolicy":
		h.document(r.Get("PolicyDocument"), texts(r.Get("RoleName")))
	case "AWS::Serverless::Connector":
		h.connector()
	default:
		h.resourcePolicy()
	}
}

func ownRole(actor *model.Resource) *doc.Node {
	if role := actor.Get("Role"); role != nil {
		return role
	}
	return actor.Get("RoleArn")
}

// rolesOf is empty where a plugin that we do not read makes the role.
func rolesOf(stack *model.Stack, actor *model.Resource) []string {
	if role := ownRole(actor); role != nil {
		return texts(role)
	}
	if actor.SAMType == "" {
		return nil
	}
	roles := []string{symbol.Ref(actor.ID)}
	if generated := stack.Resource(actor.LogicalID + "Role"); generated != nil && generated.Type == "AWS::IAM::Role" {
		roles = append(roles, symbol.Ref(generated.ID))
	}
	return roles
}

// samPolicies reads a mix of managed policies, policy documents and policy templates.
func (h *holder) samPolicies(policies *doc.Node, principals []string) {
	for _, policy := range flatten(policies) {
		switch {
		case policy.Is(doc.String):
			h.attach(policy, principals)
		case policy.Get("Statement") != nil:
			h.document(policy, principals)
		default:
			for _, entry := range policy.Pairs() {
				h.template(entry.Key, entry.Value, principals)
			}
		}
	}
}

func (h *holder) template(name string, parameters *doc.Node, principals []string) {
	entries := policyTemplates()[name]
	if len(entries) == 0 {
		h.unreadable(principals)
		return
	}
	h.canned(entries, origin{"/template", name, parameters.Pos}, principals, func(parameter string) []string {
		return texts(parameters.Get(parameter))
	})
}

// attach takes a managed policy's ARN, or the bare name that SAM allows.
func (h *holder) attach(policy *doc.Node, principals []string) {
	arn := policy.Text()
	name := arn[strings.LastIndex(arn, "/")+1:]
	if entries := managedPolicies()[name]; entries != nil && (arn == name || strings.Contains(arn, ":aws:policy/")) {
		h.canned(entries, origin{"/managed", name, policy.Pos}, principals, nil)
		return
	}
	if arn == "" {
		arn = symbol.Unknown
	}
	h.set.Add("attached_policy", h.resource.ID, arn)
}

// texts lists the scalars of a value, with a symbol in place of anything else.
func texts(node *doc.Node) []string {
	var all []string
	for _, item := range flatten(node) {
		if item.Is(doc.Map) {
			all = append(all, symbol.Unknown)
		} else {
			all = append(all, item.Text())
		}
	}
	return all
}

// flatten undoes the nesting that includes and undecided conditions leave in lists.
func flatten(node *doc.Node) []*doc.Node {
	if !node.Is(doc.List) {
		return node.Each()
	}
	var all []*doc.Node
	for _, item := range node.Items {
		all = append(all, flatten(item)...)
	}
	return all
}
