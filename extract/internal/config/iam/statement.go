package iam

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// origin says how a statement came to be.
type origin struct {
	kind facts.Name
	name string
	pos  doc.Pos
}

// document reads an identity policy.
func (h *holder) document(policy *doc.Node, principals []string) {
	statements := statementsOf(policy)
	if statements == nil {
		h.unreadable(principals)
	}
	for _, statement := range flatten(statements) {
		from := origin{kind: "/written"}
		switch statement.Get("Sid").Text() { // as packages serverless and cdk mark what their tools write
		case "SvcgraphGenerated":
			from.kind = "/generated"
		case "SvcgraphGrant":
			from.kind, from.name = "/template", "this grant"
		}
		h.statement(statement, from, principals)
	}
}

// statementsOf also reads a policy that is written as a string of JSON.
func statementsOf(policy *doc.Node) *doc.Node {
	if policy.Is(doc.String) {
		parsed, err := doc.Parse(policy.Pos.File, policy.Text())
		if err != nil {
			return nil
		}
		place(parsed, policy.Pos)
		policy = parsed
	}
	return policy.Get("Statement")
}

func place(node *doc.Node, pos doc.Pos) {
	if node == nil {
		return
	}
	node.Pos = pos
	for _, item := range node.Items {
		place(item, pos)
	}
	for _, entry := range node.Entries {
		place(entry.Value, pos)
	}
}

func (h *holder) statement(statement *doc.Node, from origin, principals []string) {
	actionSense, actions := either(statement, "Action")
	resourceSense, resources := either(statement, "Resource")
	if actions == nil || resources == nil || slices.ContainsFunc(texts(actions), symbol.In) {
		h.unreadable(principals)
		return
	}
	effect := facts.Name("/allow")
	if effects := texts(statement.Get("Effect")); len(effects) == 1 && strings.EqualFold(effects[0], "Deny") {
		effect = "/deny"
	}
	id, number := h.resource.ID, h.begin(effect, from, principals)
	for _, action := range flatten(actions) {
		h.set.Add("grant_action", id, number, actionSense, action.Text(), action.Pos.File, action.Pos.Line)
	}
	for _, resource := range texts(resources) {
		h.set.Add("grant_resource", id, number, resourceSense, resource)
	}
	if condition := statement.Get("Condition"); condition.Is(doc.String) {
		h.set.Add("grant_condition", id, number, symbol.Unknown)
	} else {
		for _, entry := range condition.Pairs() {
			h.set.Add("grant_condition", id, number, entry.Key)
		}
	}
}

// either reads Action or NotAction, Resource or NotResource.
func either(statement *doc.Node, key string) (sense facts.Name, value *doc.Node) {
	if value := statement.Get(key); value != nil {
		return "/only", value
	}
	return "/except", statement.Get("Not" + key)
}

func (h *holder) begin(effect facts.Name, from origin, principals []string) int {
	number := h.count
	h.count++
	h.set.Add("grant", h.resource.ID, number, effect, from.kind, from.name)
	for _, principal := range principals {
		h.set.Add("grant_principal", h.resource.ID, number, principal)
	}
	return number
}

// unreadable records that the principals may be allowed anything.
func (h *holder) unreadable(principals []string) {
	h.begin("/allow", origin{kind: "/written"}, principals)
	h.set.Add("attached_policy", h.resource.ID, symbol.Unknown)
}
