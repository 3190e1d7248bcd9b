package layout

import "slices"

// layers is a connected graph in which every link joins neighbouring columns.
type layers struct {
	Graph
	columns [][]*vertex
	frames  []*frame // each after its parent
	chains  []chain
	count   int // of vertices
	size    Point
}

// A vertex is a node, a place where an edge passes a column, or a border of a frame.
type vertex struct {
	node             *Node
	frame            *frame
	border           border
	w, h             int
	column, position int
	left, right      []*link
	key, pushedTo    int // for sorting its column; pushedTo, if not 0, is its next key
	variable, y      int // for placing its centre
}

type border int

const (
	topBorder    border = -1
	bottomBorder border = 1
)

// A link joins two vertices. Its ports are the heights of its ends, from their centres.
type link struct {
	left, right         *vertex
	leftPort, rightPort int
	weight              int
}

// A frame is a group with the columns that it spans.
type frame struct {
	group       *Group
	parent      *frame
	first, last int
	tops        []*vertex // by column, from first
	top, bottom int       // variables
	pushedTo    int       // if not 0, its key when it is next sorted
}

func (f *frame) spans(column int) bool { return f.first <= column && column <= f.last }

func (f *frame) depth() int {
	if f == nil {
		return 0
	}
	return 1 + f.parent.depth()
}

// A chain is the links that an edge was cut into, from left to right. An edge from a node to
// itself has two, both to its label in the next column.
type chain struct {
	edge     *Edge
	links    []*link
	label    *vertex
	backward bool
}

func newLayers(g Graph) *layers {
	l := &layers{Graph: g}
	backward := backwardEdges(g)
	columnOf := spreadForLabels(g, rank(g, backward), backward)
	frames := map[*Group]*frame{}
	vertices := map[*Node]*vertex{}
	for _, node := range g.Nodes {
		vertices[node] = l.add(&vertex{node: node, w: node.W, h: node.H, column: columnOf[node],
			frame: l.stretch(frames, node.Group, columnOf[node])})
	}
	for _, edge := range g.Edges {
		if edge.From == edge.To {
			l.stretch(frames, edge.From.Group, columnOf[edge.From]+1)
		}
	}
	for _, edge := range g.Edges {
		if l.count > maxVertices {
			return l
		}
		left, right := ends(edge, backward[edge])
		l.cut(chain{edge: edge, backward: backward[edge]}, vertices[left], vertices[right])
	}
	for _, f := range l.frames {
		f.tops = l.addBorder(f, topBorder)
		l.addBorder(f, bottomBorder)
	}
	return l
}

// spreadForLabels turns ranks into columns, with a column for labels after each rank that needs one.
func spreadForLabels(g Graph, ranks map[*Node]int, backward map[*Edge]bool) map[*Node]int {
	var wanted []int
	for _, rank := range ranks {
		wanted = append(wanted, 2*rank)
	}
	for _, edge := range g.Edges {
		switch {
		case edge.From == edge.To, edge.Label.W > 0 && !backward[edge]:
			wanted = append(wanted, 2*ranks[edge.From]+1)
		case edge.Label.W > 0:
			wanted = append(wanted, 2*ranks[edge.From]-1)
		}
	}
	slices.Sort(wanted)
	wanted = slices.Compact(wanted)
	columns := map[*Node]int{}
	for node, rank := range ranks {
		columns[node], _ = slices.BinarySearch(wanted, 2*rank)
	}
	return columns
}

// stretch returns the frame of a group, having made it and those around it span a column.
func (l *layers) stretch(frames map[*Group]*frame, group *Group, column int) *frame {
	if group == nil {
		return nil
	}
	parent := l.stretch(frames, group.Parent, column)
	f := frames[group]
	if f == nil {
		f = &frame{group: group, parent: parent, first: column, last: column}
		frames[group] = f
		l.frames = append(l.frames, f)
	}
	f.first, f.last = min(f.first, column), max(f.last, column)
	return f
}

func (l *layers) add(v *vertex) *vertex {
	for len(l.columns) <= v.column {
		l.columns = append(l.columns, nil)
	}
	v.position = len(l.columns[v.column])
	l.columns[v.column] = append(l.columns[v.column], v)
	l.count++
	return v
}

func join(left, right *vertex, weight int) *link {
	k := &link{left: left, right: right, weight: weight}
	left.right = append(left.right, k)
	right.left = append(right.left, k)
	return k
}

// cut makes the vertices and links of an edge. Its label goes next to the node that it leaves.
func (l *layers) cut(c chain, left, right *vertex) {
	labelColumn := left.column + 1
	if c.backward {
		labelColumn = right.column - 1
	}
	pass := func(column int) *vertex {
		v := l.add(&vertex{column: column, frame: frameAt(column, left.frame, right.frame)})
		if column == labelColumn {
			v.w, v.h, c.label = c.edge.Label.W, c.edge.Label.H, v
		}
		return v
	}
	if left == right {
		turn := pass(labelColumn)
		turn.h = max(turn.h, 2*portGap)
		c.links = []*link{join(left, turn, strongWeight), join(left, turn, strongWeight)}
	} else {
		previous := left
		for column := left.column + 1; column < right.column; column++ {
			next := pass(column)
			c.links = append(c.links, join(previous, next, weight(c.edge)))
			previous = next
		}
		c.links = append(c.links, join(previous, right, weight(c.edge)))
	}
	l.chains = append(l.chains, c)
}

// frameAt keeps an edge inside the frames of its ends for as long as they last.
func frameAt(column int, left, right *frame) *frame {
	for left != nil && !left.spans(column) {
		left = left.parent
	}
	for right != nil && !right.spans(column) {
		right = right.parent
	}
	if right.depth() > left.depth() {
		return right
	}
	return left
}

// addBorder links one side of a frame from column to column, so that crossing it counts too.
func (l *layers) addBorder(f *frame, side border) []*vertex {
	var vertices []*vertex
	for column := f.first; column <= f.last; column++ {
		v := l.add(&vertex{column: column, frame: f, border: side})
		if len(vertices) > 0 {
			join(vertices[len(vertices)-1], v, strongWeight)
		}
		vertices = append(vertices, v)
	}
	return vertices
}
