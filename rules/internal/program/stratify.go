package program

import (
	"slices"
	"strings"
)

// Reads calls visit for each relation that must be complete, or be derived together, with this one.
func (p *Program) Reads(id int, visit func(read int)) {
	if id == Subject || id == Refined || id == Incomplete {
		visit(Analysed)
	}
	for _, rule := range p.Relations[id].Rules {
		for i := range rule.Atoms {
			visit(rule.Atoms[i].Relation)
		}
	}
}

// PerActor reports whether a rule runs for each actor, and not once.
func (p *Program) PerActor(rule *Rule) bool {
	return p.Relations[rule.Relation].Local ||
		slices.ContainsFunc(rule.Atoms, func(atom Atom) bool { return p.Relations[atom.Relation].Local })
}

func (p *Program) stratify() error {
	p.findStrata()
	for number, stratum := range p.Strata {
		var local, changed bool
		var phase int
		for _, id := range stratum {
			local = local || id == Subject || id == Refined || id == WantRefinement
			changed = changed || p.Relations[id].Changed
			p.Reads(id, func(read int) {
				if other := &p.Relations[read]; other.Stratum != number {
					local, changed, phase = local || other.Local, changed || other.Changed, max(phase, other.Phase)
					if other.Summary {
						phase = max(phase, other.Phase+1)
					}
				}
			})
		}
		for _, id := range stratum {
			relation := &p.Relations[id]
			relation.Local, relation.Changed, relation.Phase = local && !relation.Summary, changed, phase
		}
		if err := p.checkCycles(stratum); err != nil {
			return err
		}
	}
	return p.checkGlobals()
}

// checkGlobals refuses per-actor rules for the relations that must exist outside any actor.
func (p *Program) checkGlobals() error {
	for id, relation := range p.Relations {
		if !relation.Local || !relation.Extracted && id != Analysed {
			continue
		}
		for _, rule := range relation.Rules {
			for _, atom := range rule.Atoms {
				if read := &p.Relations[atom.Relation]; read.Local && atom.Relation != id {
					return atom.At.Errorf("%s exists only for one actor at a time, so it can reach %s only through a summary",
						read.Name, relation.Name)
				}
			}
		}
	}
	return nil
}

// findStrata is Tarjan's algorithm for strongly connected components.
func (p *Program) findStrata() {
	const finished = 1 << 30
	var stack []int
	low := make([]int, len(p.Relations)) // The least place on the stack, from 1, that each reaches.
	var visit func(id int)
	visit = func(id int) {
		stack = append(stack, id)
		place := len(stack)
		low[id] = place
		p.Reads(id, func(read int) {
			if low[read] == 0 {
				visit(read)
			}
			low[id] = min(low[id], low[read])
		})
		if low[id] < place {
			return
		}
		stratum := slices.Sorted(slices.Values(stack[place-1:]))
		for _, member := range stratum {
			low[member], p.Relations[member].Stratum = finished, len(p.Strata)
		}
		stack, p.Strata = stack[:place-1], append(p.Strata, stratum)
	}
	for id := range p.Relations {
		if low[id] == 0 {
			visit(id)
		}
	}
}

// checkCycles refuses recursion through anything that needs a relation to be complete.
func (p *Program) checkCycles(stratum []int) error {
	var newest, culprit *Rule
	var newestAtom, culpritAtom Atom
	var reason string
	for _, id := range stratum {
		for _, rule := range p.Relations[id].Rules {
			for _, atom := range rule.Atoms {
				if p.Relations[atom.Relation].Stratum != p.Relations[id].Stratum {
					continue
				}
				if newest == nil || rule.ID > newest.ID {
					newest, newestAtom = rule, atom
				}
				if why := p.needsComplete(rule, atom); why != "" && (culprit == nil || rule.ID > culprit.ID) {
					culprit, culpritAtom, reason = rule, atom, why
				}
			}
		}
	}
	if culprit == nil {
		return nil
	}
	// Where a user's rule closes a cycle through ours, it is theirs that can be changed.
	blamed, atom := culprit, culpritAtom
	if newest.Clause.At.File != culprit.Clause.At.File {
		blamed, atom = newest, newestAtom
	}
	name := p.Relations[culpritAtom.Relation].Name
	return atom.At.Errorf("%s depends on itself (%s) through %s of %s, which needs all of %[4]s to be known first",
		p.Relations[blamed.Relation].Name, p.cycle(blamed.Relation, atom.Relation), reason, name)
}

func (p *Program) needsComplete(rule *Rule, atom Atom) string {
	switch late := p.Relations[rule.Relation].Late; {
	case atom.Negated && !late:
		return "a negation"
	case rule.Group != nil && !late:
		return "an aggregation"
	case p.Relations[atom.Relation].Summary:
		return "the per-function analysis"
	}
	return ""
}

// cycle writes a shortest cycle that begins with head reading premise.
func (p *Program) cycle(head, premise int) string {
	readBy := map[int]int{premise: head}
	for queue := []int{premise}; len(queue) > 0; queue = queue[1:] {
		p.Reads(queue[0], func(read int) {
			if _, seen := readBy[read]; !seen {
				readBy[read], queue = queue[0], append(queue, read)
			}
		})
	}
	names := []string{p.Relations[head].Name}
	for id := readBy[head]; id != head; id = readBy[id] {
		names = append(names, p.Relations[id].Name)
	}
	names = append(names, p.Relations[head].Name)
	slices.Reverse(names)
	return strings.Join(names, " -> ")
}
