package lower

import "slices"

// change is an entry in a procedure's log of assignments, by which a branch is undone.
type change struct {
	binding *binding
	version point // in the log, the version before; in an outcome, the version after
}

// outcome is what one way through a piece of code does to the local variables.
type outcome struct {
	changes   []change
	completes bool  // control goes on to the next statement
	region    point // where control is at the end
	tested    point
}

// breakTarget collects the states in which break statements leave a switch. It is nil in a loop,
// whose variables hold all their values anyway.
type breakTarget struct {
	mark  int
	exits []outcome
}

func (l *lowerer) setCurrent(b *binding, version point) {
	l.proc.log = append(l.proc.log, change{b, b.current})
	b.current = version
}

// since describes the present state as changes since a mark in the log.
func (l *lowerer) since(mark int) outcome {
	l.spend(len(l.proc.log) - mark)
	out := outcome{completes: true, region: l.proc.region, tested: l.proc.tested}
	seen := map[*binding]bool{}
	for _, entry := range l.proc.log[mark:] {
		if !seen[entry.binding] {
			seen[entry.binding] = true
			out.changes = append(out.changes, change{entry.binding, entry.binding.current})
		}
	}
	return out
}

// try lowers one way through the code, and then puts the variables and the region back.
func (l *lowerer) try(lower func() bool) outcome {
	proc := l.proc
	mark, region, tested := len(proc.log), proc.region, proc.tested
	completes := lower()
	out := l.since(mark)
	out.completes = completes
	for _, entry := range slices.Backward(proc.log[mark:]) {
		entry.binding.current = entry.version
	}
	proc.log, proc.region, proc.tested = proc.log[:mark], region, tested
	return out
}

// branch tries code that runs only if a condition holds.
func (l *lowerer) branch(condition *node, when test, lower func() bool) outcome {
	return l.try(func() bool {
		l.enter("/branch", condition, when)
		return lower()
	})
}

// enter starts a region. Each further requirement of its test is a region inside it.
func (l *lowerer) enter(kind string, at *node, when test) {
	l.proc.region = l.Region(kind, l.proc.region, l.line(at))
	for i, required := range when.holds {
		if i > 0 {
			l.proc.region = l.Region(kind, l.proc.region, l.line(at))
		}
		for _, c := range required {
			l.RegionTest(l.proc.region, c.subject, c.kind, c.cases)
		}
		l.proc.tested = l.proc.region
	}
}

// join goes on from the outcomes that complete, and reports whether any does.
func (l *lowerer) join(outcomes ...outcome) bool {
	outcomes = slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return !o.completes })
	if len(outcomes) == 1 {
		for _, c := range outcomes[0].changes {
			l.setCurrent(c.binding, c.version)
		}
		return true
	}
	var changed []*binding
	versions := map[*binding][]versionIn{}
	for i, out := range outcomes {
		for _, c := range out.changes {
			if versions[c.binding] == nil {
				changed = append(changed, c.binding)
			}
			versions[c.binding] = append(versions[c.binding], versionIn{i, c.version})
		}
	}
	for _, b := range changed {
		l.setCurrent(b, l.merge(b.current, versions[b], outcomes))
	}
	return len(outcomes) > 0
}

// versionIn is a variable's version in the outcome with this index.
type versionIn struct {
	outcome int
	version point
}

// merge makes the version that a variable has after outcomes, some of which change it.
func (l *lowerer) merge(earlier point, changes []versionIn, outcomes []outcome) point {
	l.spend(len(changes))
	merged := l.New()
	assign := func(version, tested point) {
		if version != 0 {
			l.AssignIn(merged, version, tested)
		}
	}
	if len(outcomes)-len(changes) > maxGatedOutcomes {
		l.ungated = l.ungated || earlier != 0
		assign(earlier, 0)
		for _, c := range changes {
			assign(c.version, outcomes[c.outcome].tested)
		}
		return merged
	}
	for i, out := range outcomes {
		version := earlier
		if len(changes) > 0 && changes[0].outcome == i {
			version, changes = changes[0].version, changes[1:]
		}
		assign(version, out.tested)
	}
	return merged
}

// choose lowers the two sides of a condition. If only one completes, what follows is still in it.
func (l *lowerer) choose(condition *node, when test, then, otherwise func() bool) bool {
	yes, no := l.branch(condition, when, then), l.branch(condition, when.opposite(), otherwise)
	if yes.completes != no.completes {
		if no.completes {
			yes = no
		}
		l.proc.region, l.proc.tested = yes.region, yes.tested
		return l.join(yes)
	}
	return l.join(yes, no)
}

func nothing() bool { return true }

// repeat lowers code that may run any number of times, or be left at any point. Each variable that
// it assigns holds, at its start and after it, every value that it has inside.
func (l *lowerer) repeat(n *node, lower func()) {
	type carried struct {
		binding *binding
		merged  point
		before  int
	}
	l.spend(len(n.Source()) / bytesPerStep)
	var variables []carried
	seen := map[*binding]bool{}
	eachAssigned(n, func(name string) {
		if b := l.lookup(name); b != nil && b.owner == l.proc && !b.immutable && !seen[b] {
			seen[b] = true
			merged := l.New()
			if b.current != 0 {
				l.Assign(merged, b.current)
			}
			l.setCurrent(b, merged)
			b.versions, b.setIn = append(b.versions, merged), 0
			variables = append(variables, carried{b, merged, len(b.versions)})
		}
	})
	region, tested := l.proc.region, l.proc.tested
	lower()
	l.proc.region, l.proc.tested = region, tested
	for _, v := range variables {
		l.spend(len(v.binding.versions) - v.before)
		for _, version := range v.binding.versions[v.before:] {
			l.Assign(v.merged, version)
		}
		v.binding.setIn = 0
		l.setCurrent(v.binding, v.merged)
	}
}

// eachAssigned yields the names that code assigns, outside nested functions.
func eachAssigned(n *node, yield func(name string)) {
	n.Walk(func(n *node) bool {
		switch n.Kind {
		case "assignment_expression", "augmented_assignment_expression", "for_in_statement":
			eachName(n.Field("left"), yield)
		case "update_expression":
			eachName(n.Field("argument"), yield)
		case "variable_declarator":
			eachName(n.Field("name"), yield)
		}
		return !isFunction(n)
	})
}
