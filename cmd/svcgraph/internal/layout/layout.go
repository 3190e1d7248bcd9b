// Package layout places a directed graph in columns, left to right, after Sugiyama.
//
// Each connected part goes through four stages:
//
//  1. rank.go turns edges round until there is no cycle and gives every node a column.
//  2. layers.go cuts edges into one vertex for each column that they pass. A label is such a
//     vertex with a size, and a group has a top and a bottom vertex in each of its columns, so
//     keeping vertices apart keeps nodes, labels and groups apart.
//  3. order.go sorts each column so that few edges cross.
//  4. place.go gives coordinates that make edges short and straight.
//
// Stages 1 and 4 are the same linear program, solved in simplex.go (Gansner et al., "A Technique
// for Drawing Directed Graphs"). All arithmetic that decides a position is in integers and all
// budgets count steps, so a graph has the same layout on every machine.
package layout

import (
	"cmp"
	"errors"
	"slices"
)

// Limits on what is laid out. Past them a picture is neither quick nor readable.
const (
	MaxNodes    = 600
	MaxEdges    = 1500
	maxVertices = 30000
)

// ErrTooLarge means that the graph is past the limits.
var ErrTooLarge = errors.New("the graph is too large to lay out")

const partGap = 36

// A Point is in pixels, with Y growing downwards.
type Point struct{ X, Y int }

// A Box is a rectangle with its top left corner at X, Y.
type Box struct{ X, Y, W, H int }

// A Node comes with a size, and is given a place. It grows taller if many edges meet it.
type Node struct {
	Box
	Group *Group
}

// A Group is a frame around nodes and other groups. It must hold at least one node.
type Group struct {
	Box
	Parent     *Group
	TitleWidth int
}

// An Edge comes with the size of its label, if any, and is given a route.
type Edge struct {
	From, To *Node
	Label    Box
	// Weak edges are the first to point backwards and the last to be kept short.
	Weak bool
	// Route runs from From to To, level at every point. Two points at different heights are
	// to be joined by a curve.
	Route []Point
}

// A Graph is what to lay out. Cycles are opened by a search from the earliest nodes.
type Graph struct {
	Nodes []*Node
	Edges []*Edge
	// Haste divides the effort spent on uncrossing edges, for a caller with many graphs to lay out.
	Haste int
}

// Arrange fills in the graph's boxes and routes, and returns the size of the whole.
func Arrange(g Graph) (Point, error) {
	if len(g.Nodes) > MaxNodes || len(g.Edges) > MaxEdges {
		return Point{}, ErrTooLarge
	}
	var parts []*layers
	vertices := 0
	for _, part := range connectedParts(g) {
		layered := newLayers(part)
		if vertices += layered.count; vertices > maxVertices {
			return Point{}, ErrTooLarge
		}
		parts = append(parts, layered)
	}
	for _, part := range parts {
		part.order(orderBudget / vertices / max(g.Haste, 1))
		part.place()
	}
	return pack(parts), nil
}

// connectedParts splits a graph where neither an edge nor a group holds it together.
func connectedParts(g Graph) []Graph {
	leaders := map[any]any{}
	leader := func(item any) any {
		for leaders[item] != nil {
			item = leaders[item]
		}
		return item
	}
	join := func(a, b any) {
		if a, b = leader(a), leader(b); a != b {
			leaders[a] = b
		}
	}
	for _, node := range g.Nodes {
		for group := node.Group; group != nil; group = group.Parent {
			join(node, group)
		}
	}
	for _, edge := range g.Edges {
		join(edge.From, edge.To)
	}
	var parts []Graph
	index := map[any]int{}
	for _, node := range g.Nodes {
		i, known := index[leader(node)]
		if !known {
			i = len(parts)
			index[leader(node)] = i
			parts = append(parts, Graph{})
		}
		parts[i].Nodes = append(parts[i].Nodes, node)
	}
	for _, edge := range g.Edges {
		part := &parts[index[leader(edge.From)]]
		part.Edges = append(part.Edges, edge)
	}
	return parts
}

// pack puts the parts in rows, the longest flows first.
func pack(parts []*layers) Point {
	slices.SortStableFunc(parts, func(a, b *layers) int { return cmp.Compare(len(b.columns), len(a.columns)) })
	width, area := 0, 0
	for _, part := range parts {
		width = max(width, part.size.X)
		area += (part.size.X + partGap) * (part.size.Y + partGap)
	}
	for width*width < area {
		width += partGap
	}
	var at, size Point
	for _, part := range parts {
		if at.X > 0 && at.X+part.size.X > width {
			at = Point{0, size.Y + partGap}
		}
		part.move(at)
		size = Point{max(size.X, at.X+part.size.X), max(size.Y, at.Y+part.size.Y)}
		at.X += part.size.X + partGap
	}
	return size
}

func (l *layers) move(by Point) {
	shift := func(box *Box) { box.X, box.Y = box.X+by.X, box.Y+by.Y }
	for _, node := range l.Nodes {
		shift(&node.Box)
	}
	for _, f := range l.frames {
		shift(&f.group.Box)
	}
	for _, edge := range l.Edges {
		shift(&edge.Label)
		for i, point := range edge.Route {
			edge.Route[i] = Point{point.X + by.X, point.Y + by.Y}
		}
	}
}
