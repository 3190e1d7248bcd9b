package layout

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	orderBudget = 100_000 // vertices times attempts
	maxAttempts = 150
	sweeps      = 6
	keyScale    = 1 << 20
)

// order sorts the columns to cross few links. A sweep never swaps two frames that it has already
// met, so it is tried from several starting orders, and the best result is kept.
func (l *layers) order(attempts int) {
	random := rand.New(rand.NewPCG(1, 1)) //nolint:gosec // The layout has to be repeatable.
	var best [][]*vertex
	fewest := math.MaxInt
	for attempt := 0; attempt < min(max(attempts, 1), maxAttempts) && fewest > 0; attempt++ {
		if attempt > 0 {
			l.restore(best)
			l.disturb(random, attempt%3 == 0)
		}
		for sweep := 0; (sweep < sweeps || attempt == 0 && sweep < 2*sweeps) && fewest > 0; sweep++ {
			l.sweep(sweep%2 == 0)
			if sweep > 0 {
				l.transpose() // Any sooner, it would undo a push before the neighbours have followed.
			}
			if crossings := l.crossings(); crossings < fewest {
				fewest, best = crossings, cloneColumns(l.columns)
			}
		}
	}
	l.restore(best)
}

func cloneColumns(columns [][]*vertex) [][]*vertex {
	clone := make([][]*vertex, len(columns))
	for i, column := range columns {
		clone[i] = slices.Clone(column)
	}
	return clone
}

func (l *layers) restore(columns [][]*vertex) {
	l.columns = cloneColumns(columns)
	for _, column := range l.columns {
		number(column)
	}
}

// disturb pushes one vertex and one frame to a random height, or else the whole first column and
// every frame.
func (l *layers) disturb(random *rand.Rand, all bool) {
	pick := func(n int) int { return int(random.Uint64() % uint64(n)) } //nolint:gosec // Both fit.
	height := func(column int) int { return 1 + pick(len(l.columns[max(column-1, 0)])*keyScale) }
	pushed := l.columns[0]
	if !all {
		column := l.columns[pick(len(l.columns))]
		pushed = column[pick(len(column)):][:1]
	}
	for _, v := range pushed {
		v.pushedTo = height(v.column)
	}
	chosen := pick(len(l.frames) + 1)
	for i, f := range l.frames {
		if all || i == chosen {
			f.pushedTo = height(f.first)
		}
	}
}

func number(column []*vertex) {
	for i, v := range column {
		v.position = i
	}
}

// sweep sorts each column by the mean position of its neighbours in the column before.
func (l *layers) sweep(rightwards bool) {
	for i := range l.columns {
		at, fixed := i, i-1
		if !rightwards {
			at = len(l.columns) - 1 - i
			fixed = at + 1
		}
		previous := 0
		for _, v := range l.columns[at] {
			sum, total := 0, 0
			for _, k := range v.links(rightwards) {
				sum, total = sum+k.weight*k.other(v).position, total+k.weight
			}
			// A vertex with no such neighbour follows the one above it.
			if v.key = previous; total > 0 {
				v.key = sum * keyScale / total
			} else if i == 0 {
				v.key = v.position * keyScale
			}
			previous = v.key
			v.key, v.pushedTo = cmp.Or(v.pushedTo, v.key), 0
		}
		l.columns[at] = arrange(l.columns[at], nil, fixed)
		number(l.columns[at])
	}
}

func (v *vertex) links(left bool) []*link {
	if left {
		return v.left
	}
	return v.right
}

func (k *link) other(v *vertex) *vertex {
	if k.left == v {
		return k.right
	}
	return k.left
}

// A block is what moves as one within a frame: a vertex, or an inner frame.
type block struct {
	frame    *frame
	vertices []*vertex
	key      int
}

// arrange sorts the vertices within a frame by key. An inner frame stays together, between its
// borders, and inner frames that are also in the fixed column keep the order they have there.
func arrange(vertices []*vertex, within *frame, fixed int) []*vertex {
	blocks := make([]block, 0, len(vertices))
	index := map[*frame]int{}
	for i, v := range vertices {
		if v.frame == within {
			key := v.key
			if v.border != 0 {
				key = int(v.border) * math.MaxInt
			}
			blocks = append(blocks, block{vertices: vertices[i : i+1], key: key})
			continue
		}
		inner := v.frame
		for inner.parent != within {
			inner = inner.parent
		}
		if _, known := index[inner]; !known {
			index[inner] = len(blocks)
			blocks = append(blocks, block{frame: inner})
		}
		blocks[index[inner]].vertices = append(blocks[index[inner]].vertices, v)
	}
	for i := range blocks {
		if b := &blocks[i]; b.frame != nil {
			b.key, b.frame.pushedTo = cmp.Or(b.frame.pushedTo, meanKey(b.vertices, fixed)), 0
			b.vertices = arrange(b.vertices, b.frame, fixed)
		}
	}
	slices.SortStableFunc(blocks, func(a, b block) int { return cmp.Compare(a.key, b.key) })
	keepFrameOrder(blocks, fixed)
	sorted := make([]*vertex, 0, len(vertices))
	for _, b := range blocks {
		sorted = append(sorted, b.vertices...)
	}
	return sorted
}

// meanKey is where a frame belongs: by its vertices with neighbours in the fixed column, if any.
func meanKey(vertices []*vertex, fixed int) int {
	var sum, count [2]int
	for _, v := range vertices {
		linked := min(1, len(v.links(fixed < v.column)))
		sum[linked] += v.key
		count[linked]++
	}
	if count[1] > 0 {
		return sum[1] / count[1]
	}
	return sum[0] / count[0]
}

func keepFrameOrder(blocks []block, fixed int) {
	var slots []int
	var continuing []block
	for i, b := range blocks {
		if b.frame != nil && b.frame.spans(fixed) {
			slots, continuing = append(slots, i), append(continuing, b)
		}
	}
	slices.SortFunc(continuing, func(a, b block) int {
		return cmp.Compare(a.frame.tops[fixed-a.frame.first].position, b.frame.tops[fixed-b.frame.first].position)
	})
	for i, slot := range slots {
		blocks[slot] = continuing[i]
	}
}

// transpose swaps neighbours within a frame while that uncrosses links.
func (l *layers) transpose() {
	const maxPasses = 6
	for pass, improved := 0, true; improved && pass < maxPasses; pass++ {
		improved = false
		for _, column := range l.columns {
			for i := 1; i < len(column); i++ {
				a, b := column[i-1], column[i]
				if a.frame == b.frame && a.border == 0 && b.border == 0 && swapGain(a, b, true)+swapGain(a, b, false) > 0 {
					column[i-1], column[i] = b, a
					a.position, b.position = i, i-1
					improved = true
				}
			}
		}
	}
}

func swapGain(upper, lower *vertex, left bool) int {
	gain := 0
	for _, a := range upper.links(left) {
		for _, b := range lower.links(left) {
			gain += a.weight * b.weight * cmp.Compare(a.other(upper).position, b.other(lower).position)
		}
	}
	return gain
}

// crossings sums the weights of crossing links, with a Fenwick tree for each pair of columns.
func (l *layers) crossings() int {
	total := 0
	for i := 1; i < len(l.columns); i++ {
		size := len(l.columns[i])
		below := make([]int, size+1)
		for _, v := range l.columns[i-1] {
			for _, k := range v.right {
				for at := size - k.right.position - 1; at > 0; at -= at & -at {
					total += k.weight * below[at]
				}
			}
			for _, k := range v.right {
				for at := size - k.right.position; at <= size; at += at & -at {
					below[at] += k.weight
				}
			}
		}
	}
	return total
}
