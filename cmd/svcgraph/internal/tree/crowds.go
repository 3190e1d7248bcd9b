package tree

import (
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
)

// leastCrowd is how many entry points must do the same to be printed together.
const leastCrowd = 3

// crowds finds the entry points that all do the same to the same resources, as alarms that notify
// one topic do. Routes, and entry points that start a function or a machine, keep trees of their own.
func (p *printer) crowds(starts []string) (crowds [][]string, inCrowd map[string]bool) {
	place := map[string]int{}
	for _, id := range starts {
		node := p.Node[id]
		if !node.Entry || node.Kind == "http" || slices.Contains(p.From, id) ||
			slices.ContainsFunc(p.Out[id], func(edge int) bool { return flow.IsActor(p.Node[p.Edges[edge].To].Kind) }) {
			continue
		}
		key := ""
		for _, edge := range p.Out[id] {
			key += fmt.Sprintf("%q %q %d\n", p.Edges[edge].Op, p.Edges[edge].To, p.Sequel[edge])
		}
		if _, known := place[key]; !known {
			place[key], crowds = len(crowds), append(crowds, nil)
		}
		crowds[place[key]] = append(crowds[place[key]], id)
	}
	crowds = slices.DeleteFunc(crowds, func(crowd []string) bool { return len(crowd) < leastCrowd })
	inCrowd = map[string]bool{}
	for _, id := range slices.Concat(crowds...) {
		inCrowd[id] = true
	}
	return crowds, inCrowd
}

// crowd prints a line for each entry point, and then the one flow that they share.
func (p *printer) crowd(ids []string) {
	var edges []int
	for _, id := range ids {
		edges = append(edges, p.Out[id]...)
	}
	last := len(ids) - 1
	for _, id := range ids[:last] {
		p.line(p.Style.Bold(p.name(id)), "", nil)
	}
	p.root(ids[last], edges, fmt.Sprintf("and each of the %d above", last))
}
