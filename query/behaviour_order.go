package query

import (
	"cmp"
	"slices"

	"github.com/svcgraph/svcgraph/facts"
)

// programOrder places an effect by its call: the list, latest first, of the sites, procedures and
// roles (see rules/values/variables.mg) that lead to it.
type programOrder struct {
	regions map[int][]pointRegion // around each site, outermost first
	dropped map[int]bool          // sites whose promise nothing waits for
}

type pointRegion struct {
	id int
	TraceRegion
}

type placedEffect struct {
	effect
	// turns counts the callbacks on the way that run only after their caller has finished.
	turns int
	path  []int
	// echo marks the analysis's second way to a site: a guess at a library's call, or recursion.
	echo, recursive bool
}

func newProgramOrder(tables map[string][]graphRow) programOrder {
	order := programOrder{regions: map[int][]pointRegion{}, dropped: map[int]bool{}}
	for _, row := range tables["trace_region"] {
		site, _ := row[0].(int)
		id, _ := row[1].(int)
		order.regions[site] = append(order.regions[site], pointRegion{id, TraceRegion{Kind: row.text(2), Position: row.position(3)}})
	}
	for _, row := range tables["dropped"] {
		site, _ := row[0].(int)
		order.dropped[site] = true
	}
	return order
}

func (o programOrder) place(e effect, call any) placedEffect {
	p := placedEffect{effect: e}
	steps, _ := call.([]any)
	site, waited := 0, false
	for i, step := range slices.Backward(steps) {
		switch step := step.(type) {
		case int:
			site, p.path = step, append(p.path, step)
			for _, region := range o.regions[site] {
				isOtherCallback := region.id == site && region.Kind == "catch" && (i == 0 || steps[i-1] != facts.Name("/catch"))
				if !isOtherCallback && !slices.Contains(p.within, region.TraceRegion) {
					p.within = append(p.within, region.TraceRegion)
				}
			}
		case [2]any:
			p.echo, p.recursive = true, true
		case facts.Name:
			switch step {
			case "/held":
				p.echo, waited = true, true
			case "/executor", "/wrapped": // something waits for the callbacks inside
				waited = true
			case "/response", "/then", "/catch", "/callback":
				if !waited && (step == "/response" || o.dropped[site]) {
					p.turns++
				}
			}
		}
	}
	return p
}

func inProgramOrder(placed []placedEffect) []effect {
	slices.SortStableFunc(placed, func(a, b placedEffect) int {
		return cmp.Or(cmp.Compare(a.turns, b.turns), slices.Compare(a.path, b.path))
	})
	type identity struct {
		op, target string
		at         Position
	}
	plain, recursive := map[identity]bool{}, map[identity]bool{}
	for _, p := range placed {
		id := identity{p.op, p.target, p.at}
		plain[id], recursive[id] = plain[id] || !p.echo, recursive[id] || p.recursive
	}
	var effects []effect
	last := map[identity][]int{}
	for _, p := range placed {
		id := identity{p.op, p.target, p.at}
		if path, seen := last[id]; p.echo && (plain[id] || seen) || seen && slices.Equal(path, p.path) {
			i := slices.IndexFunc(effects, func(e effect) bool { return identity{e.op, e.target, e.at} == id })
			if i >= 0 {
				effects[i].route = effects[i].route.with(p.route)
			}
			continue
		}
		if recursive[id] {
			p.within = append(p.within, TraceRegion{Kind: "loop", Condition: "recursion", Position: p.at})
		}
		last[id], effects = p.path, append(effects, p.effect)
	}
	return effects
}

// with gives a route that has the triggers of both.
func (r route) with(other route) route {
	both := route{}
	for _, one := range []route{r, other} {
		for source, targets := range one {
			both[source] = slices.Compact(slices.Sorted(slices.Values(slices.Concat(both[source], targets))))
		}
	}
	return both
}

// withOneResponse keeps the first response that always happens, or else the last that is not an
// error handler's. A function that has none responds by returning.
func withOneResponse(effects []effect, returnsAt Position) []effect {
	chosen := -1
	for i, e := range effects {
		if e.op == opRespond && !slices.ContainsFunc(e.within, func(r TraceRegion) bool { return r.Kind == "catch" }) {
			if chosen = i; len(e.within) == 0 {
				break
			}
		}
	}
	var kept []effect
	for i, e := range effects {
		if e.op != opRespond || i == chosen {
			kept = append(kept, e)
		}
	}
	if chosen < 0 {
		kept = append(kept, effect{op: opRespond, at: returnsAt})
	}
	return kept
}
