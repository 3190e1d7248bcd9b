package javascript

import (
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/ir"
)

type argument struct {
	value  point
	spread bool
}

// call lowers a call, a tagged template or a new expression.
func (l *lowerer) call(n *node) point {
	id := l.proc.id
	if n.Is("new_expression") {
		callee, args := l.value(n.Field("constructor")), l.arguments(n)
		return l.finishCall(l.Construct(id, callee), n, args)
	}
	function := unwrap(n.Field("function"))
	switch {
	case function == nil:
		return l.unknown()
	case function.Is("import") || l.isRequire(function):
		return l.require(n.Field("arguments").Child(), n)
	case l.isSpread(n):
		return l.assignToLiteral(n.Field("arguments"))
	case isCompiledAsync(n.Field("arguments")):
		args := n.Field("arguments")
		return l.finishCall(l.CallOn(id, l.value(lastChild(args)), l.value(args.Child())), n, nil)
	case function.Is("super") || function.Field("object").Is("super"):
		callee := l.superCallee(function)
		args := l.arguments(n)
		return l.finishCall(l.CallOn(id, callee, l.read("this", n)), n, args)
	case !function.Is("member_expression") && !function.Is("subscript_expression"):
		callee, args := l.value(function), l.arguments(n)
		return l.finishCall(l.Call(id, callee), n, args)
	}
	method := l.place(function)
	args := l.arguments(n)
	switch {
	case method.base == 0:
		return l.finishCall(l.Call(id, l.readPlace(method)), n, args)
	case method.computed != 0:
		return l.finishCall(l.CallComputed(id, method.base, method.computed), method.at, args)
	}
	return l.finishCall(l.CallMethod(id, method.base, method.key), method.at, args)
}

// isCompiledAsync recognises the arguments of helper(this, ..., function* () {}), as which
// TypeScript and esbuild write the body of an async function for older targets.
func isCompiledAsync(args *node) bool {
	first, body := args.Child(), lastChild(args)
	return (first.Is("this") || first.Is("null") || first.Source() == "void 0") && first.Next != body && body.Is("generator_function")
}

func (l *lowerer) superCallee(function *node) point {
	if function.Is("super") {
		return l.read(superClass, function)
	}
	return l.value(function)
}

func (l *lowerer) arguments(call *node) []argument {
	list := call.Field("arguments")
	if list.Is("template_string") {
		return []argument{{value: l.template(list)}}
	}
	var args []argument
	for arg := range list.Children {
		if arg.Is("spread_element") {
			args = append(args, argument{l.value(arg.Child()), true})
		} else {
			args = append(args, argument{value: l.value(arg)})
		}
	}
	return args
}

func (l *lowerer) finishCall(site point, at *node, args []argument) point {
	l.numSites++
	certain := len(args)
	for index, arg := range args {
		if arg.spread {
			l.SpreadArg(site, index, arg.value)
			certain = min(certain, index)
		} else {
			l.Arg(site, index, arg.value)
		}
	}
	l.ArgCount(site, certain)
	if l.proc.region != l.proc.id {
		l.Within(site, l.proc.region)
	}
	return l.At(site, l.line(at))
}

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
