package iam

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// endpoint is one end of a SAM connector.
type endpoint struct {
	kind  string // the last part of its type, as connectors.txt spells it
	arns  []string
	roles []string
}

func (h *holder) connector() {
	r := h.resource
	source := h.endpoint(r.Get("Source"))
	for _, node := range flatten(r.Get("Destination")) {
		actor, target, direction := source, h.endpoint(node), ">"
		if actor.kind != "Function" && actor.kind != "StateMachine" { // a function that polls its source
			actor, target, direction = target, actor, "<"
		}
		if len(actor.roles) == 0 {
			continue
		}
		if target.kind == "" {
			h.unreadable(actor.roles)
		}
		for _, permission := range flatten(r.Get("Permissions")) {
			entries := connectorProfiles()[actor.kind+direction+target.kind+"."+permission.Text()]
			from := origin{"/connector", permission.Text(), permission.Pos}
			h.canned(entries, from, actor.roles, func(string) []string { return target.arns })
		}
	}
}

func (h *holder) endpoint(node *doc.Node) endpoint {
	end := endpoint{arns: texts(node.Get("Arn")), roles: texts(node.Get("RoleName"))}
	resourceType := node.Get("Type").Text()
	if resource := h.stack.Resource(node.Get("Id").Text()); resource != nil {
		resourceType = resource.Type
		end.arns = []string{symbol.Ref(resource.ID)}
		if end.roles == nil {
			end.roles = rolesOf(h.stack, resource)
		}
	}
	end.kind = strings.TrimPrefix(resourceType[strings.LastIndex(resourceType, ":")+1:], "Simple")
	return end
}
