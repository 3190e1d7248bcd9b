package lower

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
		return l.compiledAsync(n)
	case l.proc.machine != nil && function.Source() == l.proc.machine.state+".sent":
		return l.proc.machine.sent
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
	return l.placeSite(site, at)
}

// placeSite records where a site is: its line, its region and the try block around it.
func (l *lowerer) placeSite(site point, at *node) point {
	l.numSites++
	if l.proc.protected != nil {
		*l.proc.protected = append(*l.proc.protected, site)
	}
	if l.proc.region != l.proc.id {
		l.Within(site, l.proc.region)
	}
	return l.At(site, l.line(at))
}
