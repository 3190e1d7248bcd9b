package layout

import "slices"

// route runs an edge level through each column and lets it change height between them, where
// there is nothing to hit.
func (l *layers) route(c chain, starts, widths []int) {
	across := func(k *link) []Point {
		left, right := k.left.column, k.right.column
		leftY, rightY := k.left.y+k.leftPort, k.right.y+k.rightPort
		from, to := k.left.box(starts[left], widths[left]), k.right.box(starts[right], widths[right])
		return []Point{{from.X + from.W, leftY}, {starts[left] + widths[left], leftY}, {starts[right], rightY}, {to.X, rightY}}
	}
	var route []Point
	merged := false
	for i, k := range c.links {
		points := across(k)
		if c.edge.From == c.edge.To && i == 1 {
			slices.Reverse(points)
		}
		if merged = i > 0 && !merged && l.isOneSlope(c.links[i-1], k); merged {
			route, points = route[:len(route)-2], points[2:]
		}
		route = append(route, points...)
	}
	if c.backward {
		slices.Reverse(route)
	}
	c.edge.Route = slices.Compact(route)
	if c.edge.Label.W > 0 {
		c.edge.Label = c.label.box(starts[c.label.column], widths[c.label.column])
	}
}

// isOneSlope reports whether two links climb the same way with nothing beside the vertex between
// them, so that one curve can replace two steps.
func (l *layers) isOneSlope(first, second *link) bool {
	from, middle, to := first.left.y+first.leftPort, first.right, second.right.y+second.rightPort
	if first.right != second.left || (middle.y-from)*(to-middle.y) <= 0 {
		return false
	}
	top, bottom := min(from, to), max(from, to)
	return !slices.ContainsFunc(l.columns[middle.column], func(v *vertex) bool {
		return v.w > 0 && v.y-v.h/2 <= bottom+1 && top-1 <= v.y+v.h/2
	})
}
