package lower

// This file undoes what compilers make of newer syntax for older targets.

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
)

// spreadHelpers are the names under which compilers write {...a, ...b} for older targets.
var spreadHelpers = []string{"__assign", "__spreadValues", "__spreadProps", "_extends", "_objectSpread"}

// isSpread recognises Object.assign({}, a, b), also where its first argument is another such call.
func (l *lowerer) isSpread(call *node) bool {
	function, first := unwrap(call.Field("function")), unwrap(call.Field("arguments").Child())
	assigns := l.isBuiltin(function, "Object.assign") || slices.Contains(spreadHelpers, function.Source())
	return assigns && (first.Is("object") || first.Is("call_expression") && l.isSpread(first))
}

// assignToLiteral lowers such a call as a spread, which keeps the order of precedence.
func (l *lowerer) assignToLiteral(args *node) point {
	var object point
	for arg := range args.Children {
		switch {
		case object == 0:
			object = l.value(arg)
		case arg.Is("spread_element"):
			object = l.Spread(l.proc.id, object, l.either(l.load(l.value(arg.Child()), ir.Any, arg), l.undefined()))
		default:
			object = l.Spread(l.proc.id, object, l.value(arg))
		}
	}
	return object
}

// isCompiledAsync recognises the arguments of helper(this, arguments, ..., function* () {}), as
// which TypeScript and esbuild write the body of an async function.
func isCompiledAsync(args *node) bool {
	first, body := args.Child(), args.LastChild()
	return (first.Is("this") || isNothing(first)) && first.Next != body &&
		(body.Is("generator_function") || machineOf(body.Field("body").LastChild()) != nil)
}

func isNothing(n *node) bool { return n.Is("null") || n.Source() == "void 0" }

func (l *lowerer) compiledAsync(call *node) point {
	args := call.Field("arguments")
	self := args.Child()
	var passed []argument
	if list := self.Next; !isNothing(list) {
		if only := list.Child(); list.Is("array") && only.Is("spread_element") && only.Next == nil {
			list = only.Child() // a copy would lose the order
		}
		passed = []argument{{l.value(list), true}}
	}
	return l.finishCall(l.CallOn(l.proc.id, l.value(args.LastChild()), l.value(self)), call, passed)
}

// machine is a generator that TypeScript has compiled for ES5:
//
//	return __generator(this, function (state) { switch (state.label) { case 0: ... } });
//
// Its steps end in return [INSTRUCTION, OPERAND].
type machine struct {
	state string
	sent  point // what the latest yield gave
}

const (
	instructionReturn   = "2"
	instructionJump     = "3"
	instructionYield    = "4"
	instructionDelegate = "5"
)

// machineOf gives the inner function of such a return statement.
func machineOf(statement *node) *node {
	if !statement.Is("return_statement") {
		return nil
	}
	call := unwrap(statement.Child())
	steps := call.Field("arguments").LastChild()
	if !steps.Is("function_expression") || !strings.HasSuffix(unwrap(call.Field("function")).Source(), "__generator") {
		return nil
	}
	return steps
}

// runMachine lowers the steps in place, in order. If there are jumps, each step may be left out.
func (l *lowerer) runMachine(steps *node) {
	proc, body := l.proc, steps.Field("body")
	if proc.yields == 0 {
		l.startGenerator()
	}
	proc.machine = &machine{state: steps.Field("parameters").Child().Source(), sent: l.unknown()}
	defer func() { proc.machine = nil }()
	l.hoistVars(body)
	dispatch := body.Child()
	if !dispatch.Is("switch_statement") || unwrap(dispatch.Field("value")).Source() != proc.machine.state+".label" {
		l.statements(body)
		return
	}
	jumps := strings.Contains(dispatch.Text, "["+instructionJump)
	for clause := range dispatch.Field("body").Children {
		step := func() bool {
			l.clauseBody(clause)
			return true
		}
		if jumps {
			l.join(l.branch(clause, test{}, step), outcome{completes: true})
		} else {
			step()
		}
	}
}

// instruction lowers the array that a step returns, and reports whether the function goes on.
func (l *lowerer) instruction(array *node) bool {
	code := array.Child()
	if code == nil {
		return true
	}
	switch code.Text {
	case instructionReturn:
		result := l.undefined()
		if code.Next != nil {
			result = l.used(code.Next, "/returned")
		}
		l.Return(l.proc.id, l.gated(result))
		return false
	case instructionYield, instructionDelegate:
		l.proc.machine.sent = l.used(code.Next, "/awaited")
		l.Store(l.proc.yields, ir.Any, l.proc.machine.sent)
	}
	return true
}
