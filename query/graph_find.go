package query

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

const maxNodeSuggestions = 5

// Find returns the one node that has text as its id, or else as its name or an alias, with or
// without "kind:" or "stack/" before it. The error lists the candidates or the nearest ids.
func (g *Graph) Find(text string) (Node, error) {
	var named []Node
	for _, node := range g.Nodes {
		if node.ID == text {
			return node, nil
		}
		if slices.Contains(node.spellings(), text) {
			named = append(named, node)
		}
	}
	switch {
	case len(named) == 1:
		return named[0], nil
	case len(named) > 1:
		return Node{}, fmt.Errorf("%q names %d nodes; choose one:%s", text, len(named), listIDs(named))
	case len(g.Nodes) == 0:
		return Node{}, fmt.Errorf("there is no node %q: the graph is empty", text)
	}
	return Node{}, fmt.Errorf("there is no node %q; the nearest are:%s", text, listIDs(g.nearest(text)))
}

func (n Node) spellings() []string {
	spellings := []string{n.ID, strings.TrimPrefix(n.ID, n.Kind+":")}
	for _, name := range append([]string{n.Name}, n.Aliases...) {
		spellings = append(spellings, name, n.Kind+":"+name)
		if n.Stack != "" {
			spellings = append(spellings, n.Stack+"/"+name, n.Kind+":"+n.Stack+"/"+name)
		}
	}
	return spellings
}

// nearest returns the nodes that are about as near to text as the nearest one.
func (g *Graph) nearest(text string) []Node {
	text = strings.ToLower(text)
	distance := map[string]int{}
	for _, node := range g.Nodes {
		least := len(text) + len(node.ID)
		for _, spelling := range node.spellings() {
			spelling = strings.ToLower(spelling)
			least = min(least, levenshtein.ComputeDistance(text, spelling))
			if strings.Contains(spelling, text) {
				least = min(least, 1)
			}
		}
		distance[node.ID] = least
	}
	nodes := slices.Clone(g.Nodes)
	slices.SortStableFunc(nodes, func(a, b Node) int { return cmp.Compare(distance[a.ID], distance[b.ID]) })
	bound := distance[nodes[0].ID] + 1
	nodes = slices.DeleteFunc(nodes, func(node Node) bool { return distance[node.ID] > bound })
	return nodes[:min(len(nodes), maxNodeSuggestions)]
}

func listIDs(nodes []Node) string {
	const most = 20
	var list strings.Builder
	for _, node := range nodes[:min(len(nodes), most)] {
		fmt.Fprintf(&list, "\n  %q", node.ID)
	}
	if len(nodes) > most {
		fmt.Fprintf(&list, "\n  and %d more", len(nodes)-most)
	}
	return list.String()
}
