package query

import (
	"cmp"
	"maps"
	"slices"
)

// maxChains is how many chains of calls are followed through one step. There can be exponentially
// many.
const maxChains = 100

// A codeStep is a node of the graph in rules/trace/order.mg, which explains its marks.
type codeStep struct {
	number                        int
	point                         int
	placed                        bool // it has a point
	enters, later, awaited, guess bool
	regions                       []TraceRegion // outermost first
	outer                         []*codeStep
}

type codeSteps map[int]*codeStep

func (g codeSteps) at(value any) *codeStep {
	number, _ := value.(int)
	if g[number] == nil {
		g[number] = &codeStep{number: number}
	}
	return g[number]
}

func readSteps(tables map[string][]graphRow) codeSteps {
	g := codeSteps{}
	for _, row := range tables["trace_link"] {
		inner := g.at(row[1])
		inner.outer = append(inner.outer, g.at(row[0]))
	}
	for _, row := range tables["trace_point"] {
		step := g.at(row[0])
		step.point, step.placed = row[1].(int)
	}
	for _, row := range tables["trace_mark"] {
		switch step := g.at(row[0]); row.text(1) {
		case "enters":
			step.enters = true
		case "later":
			step.later = true
		case "awaited":
			step.awaited = true
		case "guess":
			step.guess = true
		}
	}
	for _, row := range tables["trace_region"] {
		step := g.at(row[0])
		step.regions = append(step.regions, TraceRegion{Kind: row.text(2), Position: row.position(3)})
	}
	return g
}

// A placedEffect is an effect at the end of one chain of calls.
type placedEffect struct {
	effect
	turns  int   // how many callbacks on the way run only after their caller has finished
	points []int // the sites and procedures on the way, outermost first
	place  int   // as in chain
	// The chain goes through a guess at what a library calls, or through a cycle.
	guessed, recursive bool
}

// A chain is one way to a step.
type chain struct {
	*codeStep
	caller *chain
	// place numbers the chain's points, but the rounds of a recursion have the same places.
	place   int
	walking bool
	cyclic  bool // it leads back to itself
	crowded bool // it also stands for the chains past maxChains
}

// chainWalk follows the chains of calls to one function's effects, depth first.
type chainWalk struct {
	effects map[*codeStep][]effect
	inner   map[*codeStep][]*codeStep
	chains  map[*codeStep][]*chain
	places  map[[2]int]int // by the caller's place and the point
	running map[int]int    // the place of each procedure on the present chain
	ends    []*chain
}

func placeEffects(effects map[*codeStep][]effect) []placedEffect {
	w := chainWalk{
		effects: effects, inner: map[*codeStep][]*codeStep{}, chains: map[*codeStep][]*chain{},
		places: map[[2]int]int{}, running: map[int]int{},
	}
	start := &chain{codeStep: &codeStep{}}
	w.link(start.codeStep)
	w.descend(start)
	var placed []placedEffect
	for _, end := range w.ends {
		for _, e := range effects[end.codeStep] {
			placed = append(placed, end.lead(e))
		}
	}
	return placed
}

// link finds the steps that lead to an effect, and hangs the outermost on the root.
func (w *chainWalk) link(root *codeStep) {
	seen := map[*codeStep]bool{}
	for queue := slices.Collect(maps.Keys(w.effects)); len(queue) > 0; queue = queue[1:] {
		step := queue[0]
		if seen[step] {
			continue
		}
		seen[step], queue = true, append(queue, step.outer...)
		for _, outer := range step.outer {
			w.inner[outer] = append(w.inner[outer], step)
		}
		if len(step.outer) == 0 {
			w.inner[root] = append(w.inner[root], step)
		}
	}
	for _, steps := range w.inner {
		slices.SortFunc(steps, func(a, b *codeStep) int { return cmp.Or(a.point-b.point, a.number-b.number) })
	}
}

func (w *chainWalk) descend(caller *chain) {
	for _, step := range w.inner[caller.codeStep] {
		c, earlier := &chain{codeStep: step, caller: caller, place: w.placeOf(step, caller)}, w.chains[step]
		switch last := len(earlier) - 1; {
		case last >= 0 && earlier[last].walking:
			earlier[last].cyclic = true
		case last >= 0 && w.recurs(step) && earlier[last].place == c.place: // a round that was walked
		case len(earlier) == maxChains:
			earlier[last].crowded = true
		default:
			w.visit(c)
		}
	}
}

func (w *chainWalk) visit(c *chain) {
	w.chains[c.codeStep] = append(w.chains[c.codeStep], c)
	if len(w.effects[c.codeStep]) > 0 {
		w.ends = append(w.ends, c)
	}
	if c.enters && !w.recurs(c.codeStep) {
		w.running[c.point] = c.place
		defer delete(w.running, c.point)
	}
	c.walking = true
	w.descend(c)
	c.walking = false
}

// recurs reports whether a step enters a procedure that is already running.
func (w *chainWalk) recurs(step *codeStep) bool { return step.enters && w.running[step.point] > 0 }

func (w *chainWalk) placeOf(step *codeStep, caller *chain) int {
	if !step.placed {
		return caller.place
	}
	if w.recurs(step) {
		return w.running[step.point]
	}
	key := [2]int{caller.place, step.point}
	if w.places[key] == 0 {
		w.places[key] = len(w.places) + 1
	}
	return w.places[key]
}

// lead gives an effect what the chain says of it.
func (c *chain) lead(e effect) placedEffect {
	var links []*chain
	for link := c; link != nil; link = link.caller {
		links = append(links, link)
	}
	p := placedEffect{effect: e, place: c.place}
	awaited, crowded, inside := false, false, map[TraceRegion]bool{}
	for _, link := range slices.Backward(links) {
		if link.placed {
			p.points = append(p.points, link.point)
		}
		for _, region := range link.regions {
			if !inside[region] {
				inside[region], p.within = true, append(p.within, region)
			}
		}
		if awaited = awaited || link.awaited; link.later && !awaited {
			p.turns++
		}
		p.guessed, p.recursive, crowded = p.guessed || link.guess, p.recursive || link.cyclic, crowded || link.crowded
	}
	if crowded {
		p.within = append(p.within, TraceRegion{Kind: "loop", Condition: "further calls", Position: e.at})
	}
	return p
}
