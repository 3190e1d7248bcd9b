package query

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query/internal/choice"
)

// maxTraceSteps is where a trace stops starting requests. Paths that fork and join can make
// their number grow exponentially.
const maxTraceSteps = 10_000

// tracer applies the rules. Requests are served one at a time, oldest first, except that a caller
// who waits has its callee served at once.
type tracer struct {
	*behaviour
	entry      Node
	failing    string // until it has failed
	input      *choice.Data
	derivation *Derivation
	queue      []delivery
	requests   int

	writes, invocations, executions, calls tally
}

// A delivery is an event or a call on its way from one node to another.
type delivery struct {
	from, to string
	op       string // opTrigger for an event
	at       Position
	route    route
	request  int  // the one that it is part of, or starts
	numbered bool // the request is its own
	waits    bool // the sender waits for the response
	lineage
}

// A lineage is what led to a step.
type lineage struct {
	causes []string // the functions, machines and triggers on the way
	varies bool     // a branch or loop is on the way
}

func (l lineage) after(cause string) lineage {
	l.causes = append(slices.Clip(l.causes), cause)
	return l
}

// An instance is a running function, or the virtual one that stands for a machine.
type instance struct {
	node, state string
	at          Position
	request     int
	within      []TraceRegion
	busy        bool // it has taken a step since it started
	lineage
}

func newTracer(app *behaviour, entry Node, failing string, input *choice.Data) *tracer {
	return &tracer{
		behaviour: app, entry: entry, failing: failing, input: input, requests: 1,
		writes: tally{}, invocations: tally{}, executions: tally{}, calls: tally{},
		derivation: &Derivation{Entry: entry.ID, Pending: []TraceRequest{}, Responses: []TraceRequest{}},
	}
}

func (t *tracer) run() {
	outside := &instance{node: t.entry.ID, at: t.position(t.entry.ID), request: 1}
	for _, edge := range t.outgoing[outside.node] { // an undeclared node is where it is first used
		outside.at = cmp.Or(outside.at, firstPosition(edge.At))
	}
	t.step(outside, "RECEIVE", outside.node, outside.at, "")
	if t.isActor(outside.node) {
		t.queue = []delivery{{to: outside.node, request: 1, numbered: true, waits: true}}
	} else {
		t.fire(outside, outside.node, t.outside[outside.node])
		t.answerOutside(outside)
	}
	for i := 0; i < len(t.queue); i++ {
		t.deliver(t.queue[i])
	}
	d := t.derivation
	d.Writes, d.Calls = t.writes.sorted(), t.calls.sorted()
	d.Invocations, d.Executions = t.invocations.sorted(), t.executions.sorted()
}

// answerOutside hands the first request to the first function, or has the platform answer it.
func (t *tracer) answerOutside(outside *instance) {
	if first := slices.IndexFunc(t.queue, func(d delivery) bool { return t.isActor(d.to) }); first >= 0 {
		t.queue[first].numbered = true
		t.queue[first].waits = t.entry.Kind == "http"
		return
	}
	direct := t.queue
	t.queue = nil
	for _, d := range direct {
		t.deliver(d)
	}
	outside.busy = true
	t.respond(outside, outside.at, "the platform answers")
}

// fire queues the events that a step of by sets off at source.
func (t *tracer) fire(by *instance, source string, r route) {
	for _, target := range r[source] {
		at := firstPosition(t.edges[edgeKey{source, opTrigger, target}].At)
		t.queue = append(t.queue, delivery{from: source, to: target, op: opTrigger, at: at, route: r, request: by.request, lineage: by.lineage})
	}
}

func (t *tracer) deliver(d delivery) {
	cause := d.to
	if !t.isActor(d.to) { // services alone can form a cycle too
		cause = fmt.Sprintln(d.request, d.from, d.to)
	}
	switch {
	case slices.Contains(d.causes, cause):
		t.leavePending(t.requestFor(d), d.to, "it would repeat a cycle")
		return
	case t.full():
		t.leavePending(t.requestFor(d), d.to, noteFull)
		return
	}
	d.lineage = d.after(cause)
	platform := &instance{node: d.from, request: t.requestFor(d), lineage: d.lineage}
	if kind := t.nodes[d.from].Kind; d.op == opTrigger && (kind == "queue" || kind == "stream") {
		t.step(platform, "DEQUEUE", d.from, d.at, "")
	}
	switch t.nodes[d.to].Kind {
	case kindFunction:
		t.serve(d, platform.request)
	case kindMachine:
		t.execute(d, platform.request)
	default:
		op := cmp.Or(t.deliveryOps[[2]string{d.from, d.to}], "service")
		t.step(platform, ruleOf(op), d.to, d.at, "")
		t.countWrite(op, d.to, d.varies)
		t.fire(platform, d.to, d.route)
	}
}

// requestFor gives what starts a function or machine a request of its own.
func (t *tracer) requestFor(d delivery) int {
	if d.numbered || !t.isActor(d.to) {
		return d.request
	}
	t.requests++
	return t.requests
}

// serve starts a function, and again if it dies: its request is still pending.
func (t *tracer) serve(d delivery, request int) {
	note := ""
	for {
		f := &instance{node: d.to, at: cmp.Or(t.start(d.to), d.at), request: request, lineage: d.lineage}
		t.step(f, "START", f.node, f.at, note)
		t.invocations.add(f.node, "", f.varies)
		if t.runFunction(f, true) {
			t.die(f, "")
			t.succeed(f, d)
			return
		}
		t.die(f, noteFails)
		note = "the platform retries"
		if d.waits {
			note = "if the caller retries"
		}
	}
}

// succeed sends the record of an asynchronous invocation to the function's destination.
func (t *tracer) succeed(f *instance, d delivery) {
	if d.waits || slices.Contains([]string{"queue", "stream", "table"}, t.nodes[d.from].Kind) {
		return
	}
	for _, e := range t.onSuccess[f.node] {
		t.queue = append(t.queue, delivery{from: f.node, to: e.target, op: e.op, at: e.at, route: e.route, request: f.request, lineage: f.lineage})
	}
}

const (
	noteFails = "fails before it responds"
	noteFull  = "the trace reached its limit on steps"
)

// runFunction takes a function's steps, and reports whether it succeeded.
func (t *tracer) runFunction(f *instance, responds bool) bool {
	fails := f.node == t.failing
	if fails {
		t.failing = ""
	}
	for _, e := range t.effects[f.node] {
		switch {
		case e.op != opRespond:
			t.perform(f, e)
		case responds && !fails:
			t.respond(f, e.at, "")
		}
	}
	return !fails
}

func (t *tracer) perform(actor *instance, e effect) {
	within := *actor
	within.within = slices.Concat(actor.within, e.within)
	within.varies = actor.varies || len(e.within) > 0
	actor.busy = true
	t.step(&within, ruleOf(e.op), e.target, e.at, e.note)
	t.calls.add(e.target, e.op, within.varies)
	t.countWrite(e.op, e.target, within.varies)
	if e.op != opInvoke || !t.isActor(e.target) {
		t.fire(&within, e.target, e.route)
		return
	}
	if !t.isOwn(e.target) {
		return
	}
	call := delivery{from: actor.node, to: e.target, op: e.op, at: e.at, waits: e.waits, lineage: within.lineage}
	if e.waits {
		t.deliver(call)
	} else {
		t.queue = append(t.queue, call)
	}
}

func (t *tracer) countWrite(op, node string, varies bool) {
	if !t.reading[op] && op != "service" && op != opInvoke {
		t.writes.add(node, op, varies)
	}
}

// compute shows the local work of an instance that has nothing else to show.
func (t *tracer) compute(i *instance) {
	if !i.busy {
		i.busy = true
		t.step(i, "COMPUTE", i.node, i.at, "")
	}
}

func (t *tracer) respond(i *instance, at Position, note string) {
	t.compute(i)
	t.step(i, "RESPOND", i.node, at, note)
	if i.varies && len(i.within) > 0 {
		note = cmp.Or(note, "on one branch")
	}
	t.derivation.Responses = append(t.derivation.Responses, TraceRequest{i.request, i.node, note})
}

func (t *tracer) die(i *instance, note string) { t.step(i, "DIE", i.node, i.at, note) }

func (t *tracer) full() bool { return len(t.derivation.Steps) >= maxTraceSteps }

func (t *tracer) leavePending(request int, node, why string) {
	t.derivation.Pending = append(t.derivation.Pending, TraceRequest{request, node, why})
}

func (t *tracer) step(by *instance, rule, node string, at Position, note string) {
	step := TraceStep{Rule: rule, Node: node, Position: at, State: by.state, Request: by.request, Within: by.within, Note: note}
	if by.node != node {
		step.Actor = by.node
	}
	t.derivation.Steps = append(t.derivation.Steps, step)
}

// ruleOf names the rule for an operation, a user's own included.
func ruleOf(op string) string {
	if op == "output" {
		return "SERVICE"
	}
	return strings.ToUpper(op)
}

// tally counts by node and operation.
type tally map[[2]string]TraceCount

func (t tally) add(node, op string, varies bool) {
	key := [2]string{node, op}
	t[key] = TraceCount{Node: node, Op: op, Count: t[key].Count + 1, Varies: t[key].Varies || varies}
}

func (t tally) sorted() []TraceCount {
	counts := make([]TraceCount, 0, len(t))
	for _, count := range t {
		counts = append(counts, count)
	}
	slices.SortFunc(counts, compareCounts)
	return counts
}
