package lower

import (
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
)

// resource is the value of a using declaration, which is disposed of when its block ends.
type resource struct {
	name           *node
	value          point
	awaited        bool
	region, tested point
}

// acquire notes the value of a name, if the text of its declaration says using.
func (l *lowerer) acquire(declaration string, name *node) {
	if disposes, awaits := grammar.Disposal(declaration); disposes && name.Is("identifier") {
		l.proc.resources = append(l.proc.resources, resource{name, l.value(name), awaits, l.proc.region, l.proc.tested})
	}
}

// dispose calls the disposers of the resources after a mark. Each runs wherever its declaration
// does, however the block is left.
func (l *lowerer) dispose(mark int) {
	proc := l.proc
	region, tested := proc.region, proc.tested
	for _, r := range slices.Backward(proc.resources[mark:]) {
		proc.region, proc.tested = r.region, r.tested
		disposer, use := l.load(r.value, "Symbol.dispose", r.name), "/discarded"
		if r.awaited {
			disposer, use = l.Fallback(l.load(r.value, "Symbol.asyncDispose", r.name), disposer), "/awaited"
		}
		l.ResultUse(l.finishCall(l.CallOn(proc.id, disposer, r.value), r.name, nil), use)
	}
	proc.resources, proc.region, proc.tested = proc.resources[:mark], region, tested
}
