package query

import (
	"cmp"
	"maps"
	"slices"

	"github.com/svcgraph/svcgraph/query/internal/choice"
)

// An execution runs a machine as a relay: one instance holds the request, invokes the next and
// dies, and the last one responds. Choice states and service calls are the work of a virtual
// function that has the machine's id.
type execution struct {
	*tracer
	machine string
	shown   map[*state]bool
}

// A thread is a place in a machine or in one of its branches.
type thread struct {
	holder  *instance // nil before anything has started
	lent    bool      // the holder waits for this branch, and outlives it
	entered bool      // the holder was invoked for the coming state
	nested  bool      // the thread ends without a response
	data    *choice.Data
	path    []*state
	within  []TraceRegion
	request int
	lineage
}

func (t *tracer) execute(d delivery, request int) {
	t.executions.add(d.to, "", d.varies)
	x := execution{tracer: t, machine: d.to, shown: map[*state]bool{}}
	x.walk(t.machines[d.to], thread{data: t.input, request: request, lineage: d.lineage})
}

// walk follows a thread to its end, and reports whether it ended without an error.
func (x *execution) walk(s *state, th thread) bool {
	for ; s != nil; s, th.data = s.next.to, th.data.After(s.next.move) {
		if why := x.reasonToStop(s, th); why != "" {
			x.stop(s, th, why)
			return true
		}
		x.shown[s], th.path = true, append(slices.Clip(th.path), s)
		switch s.kind {
		case "choice":
			return x.choose(s, th)
		case "fail":
			return x.end(s, th, "the execution fails in "+s.name)
		case "task", "parallel", "map":
			if !x.attempt(s, &th) {
				if s.catcher.to == nil {
					return x.end(s, th, "nothing catches the error, so the execution fails")
				}
				th.data = th.data.After(s.catcher.move)
				return x.walk(s.catcher.to, th)
			}
		}
	}
	return x.end(nil, th, "")
}

const noteShown = "continues as shown above"

func (x *execution) reasonToStop(s *state, th thread) string {
	switch {
	case slices.Contains(th.path, s):
		return "it would repeat a cycle"
	case x.full():
		return noteFull
	case x.shown[s] && !s.passive():
		return noteShown
	}
	return ""
}

// stop ends a thread at a state that is not followed again.
func (x *execution) stop(s *state, th thread, why string) {
	x.step(x.virtual(s, th), "COMPUTE", x.machine, s.at, why)
	x.release(&th)
	if why != noteShown {
		x.leavePending(th.request, x.machine, why+" at "+s.name)
	}
}

func (x *execution) end(s *state, th thread, failure string) bool {
	if !th.nested {
		if th.holder == nil {
			x.handTo(x.machine, cmp.Or(s, &state{at: x.position(x.machine)}), &th)
		}
		at := th.holder.at
		if s != nil {
			at = s.at
		}
		x.respond(th.holder, at, failure)
	}
	x.release(&th)
	return failure == ""
}

func (x *execution) release(th *thread) {
	if th.holder != nil && !th.lent {
		x.die(th.holder, "")
	}
	th.holder, th.lent = nil, false
}

func (x *execution) virtual(s *state, th thread) *instance {
	return &instance{node: x.machine, state: s.name, at: s.at, request: th.request, within: th.within, lineage: th.lineage}
}

// handTo makes node the holder for a state.
func (x *execution) handTo(node string, s *state, th *thread) {
	if th.entered {
		th.entered = false
		return
	}
	next := x.virtual(s, *th)
	if node != x.machine {
		next.node, next.at, next.lineage = node, cmp.Or(x.start(node), s.at), th.after(node)
		x.invocations.add(node, "", th.varies)
	}
	switch {
	case th.holder == nil:
		x.step(next, "START", node, next.at, "")
	case th.holder.node == x.machine && node == x.machine && !th.lent:
		next.busy = th.holder.busy // the virtual function goes on
	default:
		x.compute(th.holder)
		caller := *th.holder
		caller.state, caller.within = s.name, th.within
		x.step(&caller, "INVOKE", node, s.at, "")
		x.release(th)
	}
	th.holder, th.lent = next, false
}

// attempt runs a state, and once more if it fails and has a retrier.
func (x *execution) attempt(s *state, th *thread) bool {
	try := x.task
	if s.kind != "task" {
		try = x.fork
	}
	failing := x.failing
	if try(s, th) {
		return true
	}
	return s.retries && failing != x.failing && try(s, th)
}

func (x *execution) task(s *state, th *thread) bool {
	for _, node := range x.holdersOf(s) {
		x.handTo(node, s, th)
		if node == x.machine {
			x.serviceCalls(s, th)
		} else if !x.runFunction(th.holder, false) {
			x.die(th.holder, noteFails)
			th.holder = nil
			return false
		}
	}
	return true
}

// holdersOf lists the functions that a state waits for, or else the machine.
func (x *execution) holdersOf(s *state) []string {
	var holders []string
	for _, e := range s.effects {
		if x.isRelayed(e) {
			holders = append(holders, e.target)
		}
	}
	if len(holders) < len(s.effects) || holders == nil {
		holders = append(holders, x.machine)
	}
	return holders
}

func (x *execution) serviceCalls(s *state, th *thread) {
	for _, e := range s.effects {
		if !x.isRelayed(e) {
			x.perform(th.holder, e)
		}
	}
}

// fork invokes every branch before any of them runs. The holder waits for all, then goes on.
func (x *execution) fork(s *state, th *thread) bool {
	if th.holder == nil || th.entered || len(s.effects) > 0 {
		x.handTo(x.machine, s, th)
		x.serviceCalls(s, th)
	}
	threads := make([]thread, len(s.branches))
	for i, first := range s.branches {
		branch := *th
		branch.lent, branch.nested, branch.data = true, true, th.data.After(s.branchMove)
		if s.kind == "map" {
			branch.enter(TraceRegion{Kind: "loop", Position: s.at})
		}
		if active := first.firstActive(); active != nil {
			x.handTo(x.holdersOf(active)[0], active, &branch)
			branch.entered = true
		}
		threads[i] = branch
	}
	before, succeeded := maps.Clone(x.shown), true
	for i, first := range s.branches {
		succeeded = x.walk(first, threads[i]) && succeeded
	}
	x.shown = before // a retry shows the branches again
	return succeeded
}

func (th *thread) enter(region TraceRegion) {
	th.within, th.varies = append(slices.Clip(th.within), region), true
}

// choose follows each branch that the input does not rule out.
func (x *execution) choose(s *state, th thread) bool {
	x.handTo(x.machine, s, &th)
	var open []transition
	for _, option := range s.options {
		verdict := option.condition.Decide(th.data)
		if verdict != choice.False {
			open = append(open, option)
		}
		if verdict == choice.True {
			break
		}
	}
	note := ""
	if len(open) == 1 {
		note = open[0].label()
	}
	th.holder.busy = true
	x.step(th.holder, "COMPUTE", x.machine, s.at, note)
	if len(open) == 0 {
		return x.end(s, th, "no rule matches, so the execution fails")
	}
	succeeded, failing := false, x.failing
	for _, option := range open {
		branch, holder := th, *th.holder
		branch.holder, branch.data = &holder, th.data.After(option.move)
		if len(open) > 1 {
			branch.enter(TraceRegion{Kind: "branch", Condition: option.label(), Position: s.at})
			holder.within, holder.varies = branch.within, true
		}
		ended := x.walk(option.to, branch)
		if !ended && failing != x.failing && th.nested {
			return false // the failure that was asked for is the one to follow
		}
		succeeded, failing = succeeded || ended, x.failing
	}
	return succeeded
}
