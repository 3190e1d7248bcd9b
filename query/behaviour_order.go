package query

import (
	"cmp"
	"slices"
)

// inProgramOrder lists a function's effects, once for each place from which they are called.
func inProgramOrder(placed []placedEffect) []effect {
	slices.SortStableFunc(placed, func(a, b placedEffect) int {
		return cmp.Or(cmp.Compare(a.turns, b.turns), slices.Compare(a.points, b.points), cmp.Compare(a.op, b.op), cmp.Compare(a.target, b.target))
	})
	placed = withoutRounds(placed)
	certain := map[effectKey]bool{}
	for _, p := range placed {
		certain[p.key()] = certain[p.key()] || !p.guessed
	}
	var effects []effect
	first, last := map[effectKey]int{}, map[effectKey][]int{}
	for _, p := range placed {
		i, seen := first[p.key()]
		if p.guessed && (certain[p.key()] || seen) || seen && slices.Equal(last[p.key()], p.points) {
			if seen {
				effects[i].route = effects[i].route.with(p.route)
			}
			continue
		}
		if !seen {
			first[p.key()] = len(effects)
		}
		last[p.key()], effects = p.points, append(effects, p.effect)
	}
	return effects
}

type effectKey struct {
	op, target string
	at         Position
}

func (e effect) key() effectKey { return effectKey{e.op, e.target, e.at} }

// withoutRounds keeps one effect, as a loop, for all the rounds of a recursion.
func withoutRounds(placed []placedEffect) []placedEffect {
	type round struct {
		effectKey
		place int
	}
	rounds := map[round][]int{}
	for i, p := range placed {
		key := round{p.key(), p.place}
		rounds[key] = append(rounds[key], i)
	}
	var kept []placedEffect
	for i, p := range placed {
		all := rounds[round{p.key(), p.place}]
		if slices.ContainsFunc(all, func(j int) bool { return placed[j].recursive }) {
			if i != slices.MinFunc(all, func(a, b int) int { return len(placed[a].points) - len(placed[b].points) }) {
				continue
			}
			for _, j := range all {
				p.route = p.route.with(placed[j].route)
			}
			p.within = append(p.within, TraceRegion{Kind: "loop", Condition: "recursion", Position: p.at})
		}
		kept = append(kept, p)
	}
	return kept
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
