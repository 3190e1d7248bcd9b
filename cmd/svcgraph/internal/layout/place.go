package layout

import (
	"cmp"
	"slices"
)

// Distances, in pixels.
const (
	// TitleHeight is the room at the top of a group.
	TitleHeight = 30
	// Padding lies between a group's sides and its contents.
	Padding = 12

	nodeGap    = 16 // above and below a node or frame
	lineGap    = 7  // between two edges or labels
	portGap    = 16 // between the edges that meet a node, where there is room
	minPortGap = 7
	portMargin = 10 // from a node's corner to its first edge
	columnGap  = 44
	labelGap   = 18
	maxBendGap = 150
)

// place gives coordinates to everything.
func (l *layers) place() {
	for _, column := range l.columns {
		for _, v := range column {
			v.spreadPorts()
		}
	}
	l.placeVertically()
	starts, widths := l.placeColumns()
	for i, column := range l.columns {
		for _, v := range column {
			if v.node != nil {
				v.node.Box = v.box(starts[i], widths[i])
			}
		}
	}
	for _, c := range l.chains {
		l.route(c, starts, widths)
	}
}

func (v *vertex) box(start, width int) Box {
	return Box{start + (width-v.w)/2, v.y - v.h/2, v.w, v.h}
}

// spreadPorts gives each link its own place on a node's side, in the order of the other ends.
func (v *vertex) spreadPorts() {
	most := max(len(v.left), len(v.right))
	if v.node != nil {
		v.h = max(v.h, (most-1)*minPortGap+2*portMargin)
	}
	for _, left := range []bool{true, false} {
		links := v.links(left)
		if len(links) < 2 {
			continue
		}
		slices.SortStableFunc(links, func(a, b *link) int { return cmp.Compare(a.other(v).position, b.other(v).position) })
		gap := min(portGap, (v.h-2*portMargin)/(len(links)-1))
		for i, k := range links {
			if port := (2*i - len(links) + 1) * gap / 2; left {
				k.rightPort = port
			} else {
				k.leftPort = port
			}
		}
	}
}

// placeVertically keeps each column in order and apart, with links as level as they can be.
func (l *layers) placeVertically() {
	var p program
	for _, f := range l.frames {
		f.top, f.bottom = p.variable(), p.variable()
		p.require(f.top, f.bottom, 0, 2*strongWeight)
	}
	for _, column := range l.columns {
		for i, v := range column {
			switch v.border {
			case topBorder:
				v.variable = v.frame.top
			case bottomBorder:
				v.variable = v.frame.bottom
			default:
				v.variable = p.variable()
			}
			if i > 0 {
				p.require(column[i-1].variable, v.variable, distance(column[i-1], v), 0)
			}
		}
	}
	for _, c := range l.chains {
		for _, k := range c.links {
			// The least sum of the distances from a point above both ends is their difference.
			above := p.variable()
			p.require(above, k.left.variable, -k.leftPort, k.stiffness())
			p.require(above, k.right.variable, -k.rightPort, k.stiffness())
		}
	}
	values := p.solve()
	top := values[l.columns[0][0].variable]
	for _, column := range l.columns {
		top = min(top, values[column[0].variable]-column[0].h/2)
	}
	for _, column := range l.columns {
		for _, v := range column {
			v.y = values[v.variable] - top
			l.size.Y = max(l.size.Y, v.y+(v.h+1)/2)
		}
	}
	for _, f := range l.frames {
		f.group.Y, f.group.H = values[f.top]-top, values[f.bottom]-values[f.top]
	}
}

// stiffness makes an edge bend where it fans out from a node rather than along the way.
func (k *link) stiffness() int {
	switch {
	case k.left.node == nil && k.right.node == nil:
		return 6 * k.weight
	case len(k.left.right) == 1 && len(k.right.left) == 1:
		return 3 * k.weight
	default:
		return 2 * k.weight
	}
}

// distance is the least between the centres of two neighbours in a column.
func distance(upper, lower *vertex) int {
	gap := nodeGap
	switch {
	case upper.border == topBorder:
		gap = TitleHeight
	case lower.border == bottomBorder:
		gap = Padding
	case upper.isLine() && lower.isLine():
		gap = lineGap
	case upper.isLine() || lower.isLine():
		gap = nodeGap * 2 / 3
	}
	return (upper.h+1)/2 + gap + (lower.h+1)/2
}

func (v *vertex) isLine() bool { return v.node == nil && v.border == 0 }

// placeColumns makes each column as wide as its contents and the titles above it, and leaves
// more room after it the further its links have to climb.
func (l *layers) placeColumns() (starts, widths []int) {
	n := len(l.columns)
	starts, widths = make([]int, n), make([]int, n)
	for i, column := range l.columns {
		for _, v := range column {
			widths[i] = max(widths[i], v.w)
		}
	}
	before, after := map[*frame]int{}, map[*frame]int{}
	opening, closing := make([]int, n), make([]int, n)
	for _, f := range slices.Backward(l.frames) {
		before[f], after[f] = before[f]+Padding, after[f]+Padding
		opening[f.first], closing[f.last] = max(opening[f.first], before[f]), max(closing[f.last], after[f])
		if f.parent != nil && f.parent.first == f.first {
			before[f.parent] = max(before[f.parent], before[f])
		}
		if f.parent != nil && f.parent.last == f.last {
			after[f.parent] = max(after[f.parent], after[f])
		}
		room := (f.last - f.first) * labelGap
		for _, width := range widths[f.first : f.last+1] {
			room += width
		}
		widths[f.last] += max(0, f.group.TitleWidth-room)
	}
	starts[0] = opening[0]
	for i := 1; i < n; i++ {
		gap := max(l.gapBefore(i), closing[i-1]+opening[i]+Padding)
		starts[i] = starts[i-1] + widths[i-1] + gap
	}
	l.size.X = starts[n-1] + widths[n-1] + closing[n-1]
	for _, f := range l.frames {
		f.group.X = starts[f.first] - before[f]
		f.group.W = starts[f.last] + widths[f.last] + after[f] - f.group.X
	}
	return starts, widths
}

func (l *layers) gapBefore(column int) int {
	hasNode := func(i int) bool {
		return slices.ContainsFunc(l.columns[i], func(v *vertex) bool { return v.node != nil })
	}
	gap := labelGap
	if hasNode(column-1) && hasNode(column) {
		gap = columnGap
	}
	climb := 0
	for _, v := range l.columns[column] {
		for _, k := range v.left {
			rise := k.left.y + k.leftPort - v.y - k.rightPort
			climb = max(climb, rise, -rise)
		}
	}
	return gap + min(maxBendGap, min(climb, labelGap)+climb/5)
}
