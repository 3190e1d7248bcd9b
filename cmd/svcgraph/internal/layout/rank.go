package layout

// How much it matters that an edge, or a group, spans few columns.
const (
	strongWeight = 4
	weakWeight   = 1
	groupWeight  = 24
)

// backwardEdges chooses the edges to turn round so that no cycle is left.
func backwardEdges(g Graph) map[*Edge]bool {
	strong := map[*Node][]*Edge{}
	entered := map[*Node]bool{}
	for _, edge := range g.Edges {
		if !edge.Weak && edge.From != edge.To {
			strong[edge.From] = append(strong[edge.From], edge)
			entered[edge.To] = true
		}
	}
	backward := map[*Edge]bool{}
	after := map[*Node][]*Node{}
	keep := func(edge *Edge, turned bool) {
		backward[edge] = turned
		left, right := ends(edge, turned)
		after[left] = append(after[left], right)
	}
	seen, open := map[*Node]bool{}, map[*Node]bool{}
	var search func(*Node)
	search = func(node *Node) {
		if seen[node] {
			return
		}
		seen[node], open[node] = true, true
		for _, edge := range strong[node] {
			keep(edge, open[edge.To])
			search(edge.To)
		}
		open[node] = false
	}
	for _, node := range g.Nodes {
		if !entered[node] {
			search(node)
		}
	}
	for _, node := range g.Nodes {
		search(node)
	}
	for _, edge := range g.Edges {
		if edge.Weak && edge.From != edge.To {
			keep(edge, leadsTo(after, edge.To, edge.From, map[*Node]bool{}))
		}
	}
	return backward
}

func leadsTo(after map[*Node][]*Node, from, to *Node, seen map[*Node]bool) bool {
	seen[from] = true
	for _, next := range after[from] {
		if next == to || !seen[next] && leadsTo(after, next, to, seen) {
			return true
		}
	}
	return false
}

func ends(edge *Edge, backward bool) (left, right *Node) {
	if backward {
		return edge.To, edge.From
	}
	return edge.From, edge.To
}

func weight(edge *Edge) int {
	if edge.Weak {
		return weakWeight
	}
	return strongWeight
}

// rank numbers the nodes so that edges run from lower to higher, and edges and groups are short.
func rank(g Graph, backward map[*Edge]bool) map[*Node]int {
	var p program
	variables := map[*Node]int{}
	sides := map[*Group][2]int{}
	for _, node := range g.Nodes {
		variables[node] = p.variable()
		for group := node.Group; group != nil; group = group.Parent {
			if _, known := sides[group]; !known {
				sides[group] = [2]int{p.variable(), p.variable()}
				p.require(sides[group][0], sides[group][1], 0, groupWeight)
			}
			p.require(sides[group][0], variables[node], 0, 0)
			p.require(variables[node], sides[group][1], 0, 0)
		}
	}
	for _, edge := range g.Edges {
		if left, right := ends(edge, backward[edge]); left != right {
			p.require(variables[left], variables[right], 1, weight(edge))
		}
	}
	values := p.solve()
	ranks := map[*Node]int{}
	for node, variable := range variables {
		ranks[node] = values[variable]
	}
	return ranks
}
