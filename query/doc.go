// Package query reads what the rules have derived: the graph, the story of an edge, findings,
// traces and prewarming plans. Each starts from a [rules.Result].
package query
