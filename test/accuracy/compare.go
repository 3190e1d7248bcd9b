package main

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query"
)

// A verdict lists what a graph gets wrong. A vague edge is one to "?" that no label has: it finds
// nothing, but claims nothing false either.
type verdict struct{ missed, wrong, vague []edge }

func compare(l *labels, graph *query.Graph) (v verdict) {
	nodes := map[string]query.Node{}
	for _, node := range graph.Nodes {
		nodes[node.ID] = node
	}
	fitting := map[edge][]edge{}
	for _, e := range graph.Edges {
		drawn, isLabelled := edge{e.From, e.Op, e.To}, false
		for _, label := range slices.Concat(l.required, l.arguable) {
			if label.op == e.Op && names(label.from, nodes[e.From]) && names(label.to, nodes[e.To]) {
				fitting[label], isLabelled = append(fitting[label], drawn), true
			}
		}
		switch {
		case isLabelled || !slices.Contains(scored, e.Op):
		case nodes[e.To].Name == "?":
			v.vague = append(v.vague, drawn)
		default:
			v.wrong = append(v.wrong, drawn)
		}
	}
	v.missed = unmatched(l.required, fitting)
	return v
}

// unmatched gives each label an edge of its own, by augmenting paths, and returns those left without.
func unmatched(required []edge, fitting map[edge][]edge) (left []edge) {
	holder := map[edge]edge{}
	var claim func(label edge, tried map[edge]bool) bool
	claim = func(label edge, tried map[edge]bool) bool {
		for _, drawn := range fitting[label] {
			if tried[drawn] {
				continue
			}
			tried[drawn] = true
			if other, isHeld := holder[drawn]; !isHeld || claim(other, tried) {
				holder[drawn] = label
				return true
			}
		}
		return false
	}
	for _, label := range required {
		if !claim(label, map[edge]bool{}) {
			left = append(left, label)
		}
	}
	return left
}

// names reports whether one end of a label means the node.
func names(label string, node query.Node) bool {
	kind, alternatives, _ := strings.Cut(label, ":")
	if kind != node.Kind {
		return false
	}
	for name := range strings.SplitSeq(alternatives, "|") {
		for _, own := range append([]string{node.Name}, node.Aliases...) {
			if name == "*" || name == own || name == node.Stack+"/"+own || kind == "http" && route(name) == route(own) {
				return true
			}
		}
	}
	return false
}

// route spells "GET orders/" as "GET /orders".
func route(name string) string {
	method, path, _ := strings.Cut(name, " ")
	return method + " /" + strings.Trim(path, "/")
}
