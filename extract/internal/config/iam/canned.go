package iam

import (
	_ "embed"
	"strings"
	"sync"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// The policies that AWS wrote. templates.txt explains their format.
var (
	//go:embed templates.txt
	templatesText string
	//go:embed managed.txt
	managedText string
	//go:embed connectors.txt
	connectorsText string

	policyTemplates   = table(templatesText)
	managedPolicies   = table(managedText)
	connectorProfiles = table(connectorsText)
)

// entry is one statement of a canned policy.
type entry struct{ actions, resources []string }

func table(text string) func() map[string][]entry {
	return sync.OnceValue(func() map[string][]entry {
		policies := map[string][]entry{}
		for line := range strings.Lines(text) {
			columns := strings.Split(line, "|")
			if strings.HasPrefix(line, "#") || len(columns) < 2 {
				continue
			}
			e := entry{actions: qualify(strings.Fields(columns[1])), resources: []string{"*"}}
			if len(columns) > 2 {
				e.resources = strings.Fields(columns[2])
			}
			for name := range strings.FieldsSeq(columns[0]) {
				policies[name] = append(policies[name], e)
			}
		}
		return policies
	})
}

// qualify gives an action without a service the service of the one before it.
func qualify(actions []string) []string {
	prefix := ""
	for i, action := range actions {
		if service, _, ok := strings.Cut(action, ":"); ok {
			prefix = service + ":"
		} else {
			actions[i] = prefix + action
		}
	}
	return actions
}

// canned emits a canned policy, with the values that argument gives to its parameters.
func (h *holder) canned(entries []entry, from origin, principals []string, argument func(string) []string) {
	only := facts.Name("/only")
	for _, e := range entries {
		number := h.begin("/allow", from, principals)
		for _, action := range e.actions {
			h.set.Add("grant_action", h.resource.ID, number, only, action, from.pos.File, from.pos.Line)
		}
		for _, pattern := range e.resources {
			for _, resource := range fill(pattern, argument) {
				h.set.Add("grant_resource", h.resource.ID, number, only, resource)
			}
		}
	}
}

func fill(pattern string, argument func(string) []string) []string {
	pattern = strings.Replace(pattern, "@", symbol.Region+":"+symbol.Account, 1)
	before, rest, found := strings.Cut(pattern, "{")
	if !found {
		return []string{pattern}
	}
	parameter, after, _ := strings.Cut(rest, "}")
	values := argument(parameter)
	if len(values) == 0 {
		values = []string{symbol.Unknown}
	}
	filled := make([]string, len(values))
	for i, value := range values {
		filled[i] = before + value + after
	}
	return filled
}
