// Package text implements the external predicates that rules use to take strings apart.
package text

// Primitives maps a predicate's name to its implementation: inputs in order, outputs in order.
var Primitives = map[string]func(in []any, emit func(out ...any)){}
