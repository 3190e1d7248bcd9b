package query

import (
	"cmp"
	"slices"
)

// Completeness says how much of an application a graph accounts for. The graph's diagnostics give
// the reason for each shortfall.
type Completeness struct {
	// Complete is whether all the lists below are empty.
	Complete bool `json:"complete"`
	// Functions is how many the application declares, and FunctionsRead how many of them were read,
	// fully or in part.
	Functions     int `json:"functions"`
	FunctionsRead int `json:"functions_read"`
	// UnreadFunctions are the ids of those whose code was not found, or is in another language.
	UnreadFunctions []string `json:"unread_functions"`
	// PartlyReadFunctions are the ids of those that load or call something that was not followed.
	PartlyReadFunctions []string `json:"partly_read_functions"`
	// UnreadConfiguration is where a template, an include or a resource was left out.
	UnreadConfiguration []Position `json:"unread_configuration"`
	// UnresolvedNames are the ids of the nodes that stand for an unknown resource.
	UnresolvedNames []string        `json:"unresolved_names"`
	UnreachedCalls  []UnreachedCall `json:"unreached_calls"`
}

// An UnreachedCall is an SDK call or SQL statement that is in a function's code but gives no edge.
type UnreachedCall struct {
	// Call is a service and its operation, as in "s3 PutObject", or "SQL".
	Call string `json:"call"`
	// Cause is "not_run" if no function runs the code, and "not_followed" if one does but no client
	// is seen to send the request.
	Cause string `json:"cause"`
	Position
}

// newCompleteness has empty lists, so that JSON shows none as null.
func newCompleteness() *Completeness {
	return &Completeness{
		UnreadFunctions: []string{}, PartlyReadFunctions: []string{}, UnreadConfiguration: []Position{},
		UnresolvedNames: []string{}, UnreachedCalls: []UnreachedCall{},
	}
}

// finish adds what follows from the nodes, and from the rows that have been added.
func (c *Completeness) finish(nodes []Node) {
	for _, node := range nodes {
		if node.Name == "?" || len(node.Unresolved) > 0 {
			c.UnresolvedNames = append(c.UnresolvedNames, node.ID)
		}
	}
	slices.SortStableFunc(c.UnreachedCalls, func(a, b UnreachedCall) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	c.FunctionsRead = c.Functions - len(c.UnreadFunctions)
	c.Complete = len(c.UnreadFunctions)+len(c.PartlyReadFunctions)+len(c.UnreadConfiguration)+
		len(c.UnresolvedNames)+len(c.UnreachedCalls) == 0
}

func (c *Completeness) addFunction(r graphRow) {
	c.Functions++
	switch r.text(1) {
	case "not_at_all":
		c.UnreadFunctions = append(c.UnreadFunctions, r.text(0))
	case "partly":
		c.PartlyReadFunctions = append(c.PartlyReadFunctions, r.text(0))
	}
}

func (c *Completeness) addConfiguration(r graphRow) {
	c.UnreadConfiguration = append(c.UnreadConfiguration, r.position(0))
}

func (c *Completeness) addCall(r graphRow) {
	c.UnreachedCalls = append(c.UnreachedCalls, UnreachedCall{r.text(0), r.text(1), r.position(2)})
}
