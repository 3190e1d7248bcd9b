package layout

import "math"

// simplexBudget bounds the steps spent improving a solution. Every solution on the way is valid.
const simplexBudget = 60_000_000

// A program asks for integers such that value[to] - value[from] >= least for every constraint,
// with the smallest weighted sum of those differences. The constraints must have no cycle.
type program struct {
	constraints []constraint
	touching    [][]int
	value       []int
}

type constraint struct{ from, to, least, weight int }

func (p *program) variable() int {
	p.touching = append(p.touching, nil)
	return len(p.touching) - 1
}

func (p *program) require(from, to, least, weight int) {
	p.touching[from] = append(p.touching[from], len(p.constraints))
	p.touching[to] = append(p.touching[to], len(p.constraints))
	p.constraints = append(p.constraints, constraint{from, to, least, weight})
}

func (p *program) slack(c int) int {
	k := p.constraints[c]
	return p.value[k.to] - p.value[k.from] - k.least
}

func (p *program) other(c, variable int) int {
	return p.constraints[c].from + p.constraints[c].to - variable
}

// solve runs the network simplex method: it keeps a spanning tree of constraints that have no
// slack, and swaps one out while loosening it would lower the sum. The least value is 0.
func (p *program) solve() []int {
	p.longestPaths()
	n := len(p.value)
	t := &tree{program: p, member: make([]bool, len(p.constraints)), up: make([]int, n), first: make([]int, n),
		size: make([]int, n), pull: make([]int, n), own: make([]int, n), walk: make([]int, n)}
	for _, k := range p.constraints {
		t.own[k.from] += k.weight
		t.own[k.to] -= k.weight
	}
	t.span()
	t.up[0] = -1
	t.index(0, 0)
	for v := t.mostStrained(); v >= 0 && t.steps < simplexBudget; v = t.mostStrained() {
		t.exchange(v)
	}
	t.centre()
	least := math.MaxInt
	for _, value := range p.value {
		least = min(least, value)
	}
	for i := range p.value {
		p.value[i] -= least
	}
	return p.value
}

func (p *program) longestPaths() {
	p.value = make([]int, len(p.touching))
	waiting := make([]int, len(p.touching))
	for _, k := range p.constraints {
		waiting[k.to]++
	}
	var ready []int
	for v, count := range waiting {
		if count == 0 {
			ready = append(ready, v)
		}
	}
	for i := 0; i < len(ready); i++ {
		for _, c := range p.touching[ready[i]] {
			if k := p.constraints[c]; k.from == ready[i] {
				p.value[k.to] = max(p.value[k.to], p.value[k.from]+k.least)
				if waiting[k.to]--; waiting[k.to] == 0 {
					ready = append(ready, k.to)
				}
			}
		}
	}
}

// A tree spans a program's variables. Those below v are walk[first[v]:][:size[v]].
type tree struct {
	*program
	member            []bool // by constraint
	up                []int  // the constraint that leads to the parent
	walk, first, size []int
	own, pull         []int // weight leaving less weight arriving: of a variable, and of its subtree
	cursor, steps     int
}

// span grows a tree of tight constraints, moving the tree up to the nearest variable outside.
// Values inside are kept less the distance moved, so that a move costs nothing.
func (t *tree) span() {
	inside := make([]bool, len(t.value))
	var leaving, arriving queue
	moved := 0
	add := func(v int) {
		inside[v] = true
		t.value[v] -= moved
		for _, c := range t.touching[v] {
			switch {
			case inside[t.other(c, v)]:
			case t.constraints[c].from == v:
				leaving.push(t.slack(c), c)
			default:
				arriving.push(t.slack(c), c)
			}
		}
	}
	spent := func(c int) bool { return inside[t.constraints[c].from] && inside[t.constraints[c].to] }
	for add(0); ; {
		out, hasOut := leaving.peek(spent)
		in, hasIn := arriving.peek(spent)
		switch {
		case hasOut && (!hasIn || out.key-moved <= in.key+moved):
			moved, t.member[out.item] = out.key, true
			add(t.constraints[out.item].to)
		case hasIn:
			moved, t.member[in.item] = -in.key, true
			add(t.constraints[in.item].from)
		default:
			return
		}
	}
}

// index numbers the subtree of v from at, and returns the next free number.
func (t *tree) index(v, at int) int {
	t.first[v], t.walk[at], t.pull[v] = at, v, t.own[v]
	at++
	for _, c := range t.touching[v] {
		if t.member[c] && c != t.up[v] {
			child := t.other(c, v)
			t.up[child] = c
			at = t.index(child, at)
			t.pull[v] += t.pull[child]
		}
	}
	t.size[v] = at - t.first[v]
	t.steps += len(t.touching[v])
	return at
}

func (t *tree) below(v, top int) bool {
	return t.first[v] >= t.first[top] && t.first[v] < t.first[top]+t.size[top]
}

// cutValue is how much the sum grows when the constraint above v is loosened by one.
func (t *tree) cutValue(v int) int {
	if t.constraints[t.up[v]].from == v {
		return t.pull[v]
	}
	return -t.pull[v]
}

// mostStrained picks the variable below the constraint to swap out next, or -1 if none is worth it.
func (t *tree) mostStrained() int {
	const candidates = 40
	best, found := -1, 0
	for range t.up {
		t.cursor, t.steps = (t.cursor+1)%len(t.up), t.steps+1
		if v := t.cursor; t.up[v] >= 0 && t.cutValue(v) < 0 {
			if best < 0 || t.cutValue(v) < t.cutValue(best) {
				best = v
			}
			if found++; found == candidates {
				break
			}
		}
	}
	return best
}

// obstacle finds the constraint that first stops the one above v from being loosened, or -1.
func (t *tree) obstacle(v int) int {
	sinks := t.constraints[t.up[v]].from == v
	best, least := -1, math.MaxInt
	for _, u := range t.walk[t.first[v]:][:t.size[v]] {
		t.steps += len(t.touching[u])
		for _, c := range t.touching[u] {
			if (t.constraints[c].to == u) == sinks && !t.below(t.other(c, u), v) && t.slack(c) < least {
				if best, least = c, t.slack(c); least == 0 {
					return best
				}
			}
		}
	}
	return best
}

func (t *tree) loosen(v, by int) {
	if by == 0 {
		return
	}
	if t.constraints[t.up[v]].from == v {
		by = -by
	}
	for _, u := range t.walk[t.first[v]:][:t.size[v]] {
		t.value[u] += by
	}
}

func (t *tree) exchange(v int) {
	entering := t.obstacle(v)
	t.loosen(v, t.slack(entering))
	top := t.constraints[entering].from
	for !t.below(t.constraints[entering].to, top) {
		top = t.other(t.up[top], top)
	}
	t.member[t.up[v]], t.member[entering] = false, true
	t.index(top, t.first[top])
}

// centre moves whatever is free to move at no cost to the middle of its range, which puts a node
// between its two children instead of beside one.
func (t *tree) centre() {
	for _, v := range t.walk[1:] {
		if t.cutValue(v) == 0 && t.steps < 2*simplexBudget {
			if c := t.obstacle(v); c >= 0 {
				t.loosen(v, t.slack(c)/2)
			}
		}
	}
}
