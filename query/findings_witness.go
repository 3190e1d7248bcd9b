package query

import (
	"fmt"
	"slices"
)

// findingKey is how evidence and cycle_witness name a finding.
type findingKey struct {
	check, node string
	Position
}

// witnesses finds the shortest paths that explain findings.
type witnesses struct {
	*links
	evidence  map[findingKey][]WitnessStep
	cycles    map[findingKey]edgeKey // the edge with which a loop begins
	unguarded map[edgeKey]bool
	fromEntry map[string]*trail
}

// A trail is a path of edges, from its last.
type trail struct {
	Edge
	before *trail
}

func newWitnesses(graph *Graph, tables map[string][]graphRow) *witnesses {
	w := &witnesses{
		links:    newLinks(graph),
		evidence: map[findingKey][]WitnessStep{}, cycles: map[findingKey]edgeKey{}, unguarded: map[edgeKey]bool{},
	}
	keyOf := func(row graphRow) findingKey { return findingKey{row.text(0), row.text(1), row.position(2)} }
	for _, row := range tables["evidence"] {
		w.evidence[keyOf(row)] = append(w.evidence[keyOf(row)], WitnessStep{row.text(4), row.position(5)})
	}
	for _, row := range slices.Backward(tables["cycle_witness"]) {
		w.cycles[keyOf(row)] = edgeKey{row.text(1), row.text(4), row.text(5)}
	}
	for _, row := range tables["unguarded_step"] {
		w.unguarded[edgeKey{row.text(0), row.text(1), row.text(2)}] = true
	}
	var starts []Edge
	for _, node := range graph.Nodes {
		if node.Entry {
			starts = append(starts, w.outgoing[node.ID]...)
		}
	}
	w.fromEntry = w.explore(starts, func(Edge) bool { return true })
	return w
}

// of gives a loop's cycle, or else the way from an entry to the node; then the check's evidence.
func (w *witnesses) of(f Finding) []WitnessStep {
	key := findingKey{f.Check, f.Node, f.Position}
	path := w.fromEntry[f.Node]
	if first, ok := w.cycles[key]; ok {
		path = w.explore([]Edge{w.edges[first]}, func(e Edge) bool {
			return f.Severity == SeverityNote || !w.isActor(e.From) || w.unguarded[edgeKey{e.From, e.Op, e.To}]
		})[f.Node]
	}
	steps := []WitnessStep{}
	for ; path != nil; path = path.before {
		steps = append(steps, WitnessStep{fmt.Sprintf("%s -%s-> %s", path.From, path.Op, path.To), firstPosition(path.At)})
	}
	slices.Reverse(steps)
	if steps = append(steps, w.evidence[key]...); len(steps) == 0 {
		steps = append(steps, WitnessStep{f.Node, f.Position})
	}
	return steps
}

// explore gives a shortest trail to each node that control can reach from the starts.
func (w *witnesses) explore(starts []Edge, allowed func(Edge) bool) map[string]*trail {
	trails, seen := map[string]*trail{}, map[edgeKey]bool{}
	var queue []*trail
	extend := func(before *trail, e Edge) {
		if key := (edgeKey{e.From, e.Op, e.To}); !seen[key] && allowed(e) {
			seen[key], queue = true, append(queue, &trail{e, before})
		}
	}
	for _, e := range starts {
		extend(nil, e)
	}
	for i := 0; i < len(queue); i++ {
		last := queue[i]
		if trails[last.To] == nil {
			trails[last.To] = last
			if w.isActor(last.To) {
				for _, e := range w.outgoing[last.To] {
					extend(last, e)
				}
			}
		}
		for _, next := range last.Fires {
			extend(last, w.edges[edgeKey{last.To, opTrigger, next}])
		}
	}
	return trails
}
