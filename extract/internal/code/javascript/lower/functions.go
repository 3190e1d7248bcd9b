package lower

// function makes the value of a function, and schedules its body.
func (l *lowerer) function(n *node, name string) point {
	kind := "/function"
	switch n.Kind {
	case "arrow_function":
		kind = "/arrow"
	case "method_definition":
		kind = "/method"
	}
	ownName := ""
	if n.Is("function_expression") || n.Is("generator_function") {
		if ownName = n.Field("name").Source(); ownName != "" {
			name = ownName
		}
	}
	proc := l.newProcedure(kind, name, n)
	closure := l.Closure(l.proc.id, proc.id)
	l.inScope(func() {
		if ownName != "" {
			l.declareLazily(ownName, func() point { return closure })
		}
		l.later(proc, func() {
			if kind != "/arrow" {
				l.declareReceiver()
			}
			l.parameters(n)
			l.body(n)
		})
	})
	return closure
}

func (l *lowerer) declareReceiver() {
	id := l.proc.id
	l.declareLazily("this", func() point { return l.Self(id) })
	l.declareLazily("arguments", func() point { return l.RestParam(id, 0) })
}

// eachParameter yields a function's parameters, with the pattern of each.
func eachParameter(function *node, yield func(index int, parameter, pattern *node)) {
	if single := function.Field("parameter"); single != nil {
		yield(0, single, single)
	}
	index := 0
	for parameter := range function.Field("parameters").Children {
		pattern := parameter
		if typed := parameter.Field("pattern"); typed != nil {
			pattern = typed
		}
		if !pattern.Is("this") && !pattern.Is("decorator") {
			yield(index, parameter, pattern)
			index++
		}
	}
}

func (l *lowerer) parameters(function *node) {
	eachParameter(function, func(index int, parameter, pattern *node) {
		l.declarePattern(pattern, false)
		l.markOrigin(pattern, true, false)
		switch fallback := parameter.Field("value"); {
		case pattern.Is("rest_pattern"):
			l.bind(pattern.Child(), l.RestParam(l.proc.id, index))
		case pattern.Is("identifier") && fallback == nil:
			variable := l.Param(l.proc.id, index)
			l.Variable(variable, pattern.Text, l.line(pattern))
			l.setVersion(l.lookup(pattern.Text), variable)
		default:
			l.bind(pattern, l.orElse(l.Param(l.proc.id, index), fallback))
		}
	})
}

func (l *lowerer) body(function *node) {
	id, body := l.proc.id, function.Field("body")
	if function.Find("async") != nil {
		l.Asynchronous(id)
	}
	if function.Find("*") != nil {
		l.startGenerator()
	}
	if !body.Is("statement_block") {
		l.Return(id, l.used(body, "/returned"))
		return
	}
	l.hoistVars(body)
	if l.statements(body) {
		l.Return(id, l.gated(l.undefined()))
	}
}

// startGenerator makes the present procedure return a collection of what it yields.
func (l *lowerer) startGenerator() {
	l.proc.yields = l.Collection(l.proc.id)
	l.Return(l.proc.id, l.proc.yields)
}
