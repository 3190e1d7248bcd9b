package query

import (
	"cmp"

	"github.com/svcgraph/svcgraph/query/internal/choice"
)

// opRespond is the one effect that is not an edge.
const opRespond = "respond"

// behaviour is what each function and machine does, and in which order. Traces and prewarming
// plans are walks over it. Its maps are keyed by node id.
type behaviour struct {
	*links
	deliveryOps map[[2]string]string // what a trigger from one node to another does to it
	outside     map[string]route     // where what comes from outside to a node goes
	handlers    map[string]Position
	onSuccess   map[string][]effect // destinations
	effects     map[string][]effect // of each function, with one opRespond
	machines    map[string]*state   // the first state of each machine
	reading     map[string]bool     // the operations that change nothing
}

// An effect is one step of a function or a state that the rest of the application can see.
type effect struct {
	op, target string
	at         Position
	within     []TraceRegion
	waits      bool // for the invoked function or machine to respond
	route      route
	note       string
}

// A route lists, for each node that an event comes to, the triggers that it sets off there.
type route map[string][]string

// A state is one of a machine's.
type state struct {
	name, kind string
	at         Position
	effects    []effect
	next       transition
	options    []transition // of a Choice, the default last
	catcher    transition   // the first that takes a function's death
	retries    bool         // after a function's death
	catchers   []*state     // all of them
	parent     *state       // the Parallel or Map around it
	branches   []*state
	branchMove choice.Move
}

type transition struct {
	to        *state
	move      choice.Move
	condition *choice.Condition // nil for a default
}

func (t transition) label() string {
	if t.condition == nil {
		return "otherwise"
	}
	return t.condition.String()
}

// passive states take no step of the semantics.
func (s *state) passive() bool {
	return s.kind == "pass" || s.kind == "wait" || s.kind == "succeed" || s.kind == "fail"
}

// firstActive skips passive states. It gives nil if they end the thread, or go round.
func (s *state) firstActive() *state {
	seen := map[*state]bool{}
	for ; s != nil && !seen[s]; s = s.next.to {
		if !s.passive() {
			return s
		}
		seen[s] = true
	}
	return nil
}

// isRelayed reports whether a state's effect is to run a function and wait for it.
func (b *behaviour) isRelayed(e effect) bool {
	return e.op == opInvoke && e.waits && b.nodes[e.target].Kind == kindFunction
}

// isOwn reports whether the application declares a node. What any other does is not known.
func (b *behaviour) isOwn(id string) bool { return len(b.nodes[id].At) > 0 }

// start is where a function's code begins, or else where the node is declared.
func (b *behaviour) start(id string) Position { return cmp.Or(b.handlers[id], b.position(id)) }
