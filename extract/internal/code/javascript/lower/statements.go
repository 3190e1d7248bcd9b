package lower

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
)

// statements lowers a block in the present scope, and reports whether control can reach its end.
func (l *lowerer) statements(block *node) bool {
	l.hoistBlock(block)
	defer l.dispose(len(l.proc.resources))
	completes := true
	for child := range block.Children {
		completes = l.statement(child) && completes
	}
	return completes
}

// statement reports whether control can go on to the next statement.
func (l *lowerer) statement(n *node) (completes bool) {
	if n == nil {
		return true
	}
	completes = true
	switch n.Kind {
	case "statement_block":
		l.inScope(func() { completes = l.statements(n) })
	case "expression_statement", "else_clause", "finally_clause":
		return l.statement(n.Child())
	case "lexical_declaration", "variable_declaration":
		l.declaration(n)
	case "class_declaration", "abstract_class_declaration":
		l.classDeclaration(n, nil)
	case "return_statement":
		if l.proc.machine != nil && n.Child().Is("array") {
			return l.instruction(n.Child())
		}
		if steps := machineOf(n); steps != nil && l.proc.machine == nil {
			l.runMachine(steps)
			return false
		}
		l.Return(l.proc.id, l.gated(l.used(n.Child(), "/returned")))
		return false
	case "throw_statement":
		l.placeSite(l.Throw(l.proc.id, l.gated(l.value(n.Child()))), n)
		return false
	case "break_statement":
		if target := l.proc.breaks; target != nil {
			target.exits = append(target.exits, l.since(target.mark))
		}
		return false
	case "continue_statement":
		return false
	case "if_statement":
		condition := n.Field("condition")
		return l.choose(n, l.condition(condition),
			func() bool { return l.statement(n.Field("consequence")) },
			func() bool { return l.statement(n.Field("alternative")) })
	case "switch_statement":
		l.inScope(func() { completes = l.switchStatement(n) })
	case "try_statement":
		return l.tryStatement(n)
	case "for_statement", "for_in_statement", "while_statement", "do_statement":
		l.inScope(func() { l.loop(n) })
	case "labeled_statement", "with_statement":
		l.repeat(n, func() { l.statement(n.Field("body")) })
	case "export_statement":
		l.exportStatement(n)
	case "enum_declaration":
		l.enum(n)
	case "internal_module", "module":
		l.namespace(n)
	case "import_alias":
		l.write(n.Child().Text, l.value(n.LastChild()), n)
	case "ERROR":
		for child := range n.Children {
			l.statement(child)
		}
	case "function_declaration", "generator_function_declaration", "import_statement", // hoisted
		"interface_declaration", "type_alias_declaration", "ambient_declaration", "function_signature":
	default:
		l.evaluate(n)
	}
	return completes
}

func (l *lowerer) declaration(n *node) {
	for declarator := range n.Children {
		pattern, value := declarator.Field("name"), declarator.Field("value")
		if pattern == nil {
			continue
		}
		if library := l.hoistedLibrary(declarator); library != "" {
			l.bindHoisted(pattern, library)
		} else if value != nil {
			l.bind(pattern, l.valueNamed(value, pattern.Text))
			l.markOrigin(pattern, l.isFromParam(value), l.isFromEnv(value))
			l.acquire(n.Text, pattern)
		} else if b := l.lookup(pattern.Text); b != nil && (b.current == 0 || n.Is("lexical_declaration")) {
			l.write(pattern.Text, l.undefined(), pattern)
		}
	}
}

// clauseBody lowers the statements of a case, and reports whether control can reach their end.
func (l *lowerer) clauseBody(clause *node) bool {
	completes := true
	for child := range clause.Children {
		if child.Role() == "body" {
			completes = l.statement(child) && completes
		}
	}
	return completes
}

func (l *lowerer) switchStatement(n *node) bool {
	subject, body := n.Field("value"), n.Field("body")
	l.hoistBlock(body)
	var tested point
	if l.isFromParam(subject) {
		tested = l.value(subject)
	} else {
		l.evaluate(subject)
	}
	cases := map[*node]point{}
	var all []point
	for clause := range body.Children {
		if clause.Is("switch_case") {
			cases[clause] = l.value(clause.Field("value"))
			all = append(all, cases[clause])
		}
	}
	unmatched := oneOf(tested, all...).opposite()

	outer := l.proc.breaks
	target := &breakTarget{mark: len(l.proc.log)}
	l.proc.breaks = target
	var previous outcome // of the clause above, which may fall through
	var matching []point // the cases that lead to this clause, or nil after the default
	for clause := range body.Children {
		var when test
		switch {
		case !previous.completes && clause.Is("switch_default"):
			when, matching = unmatched, nil
		case !previous.completes:
			matching = []point{cases[clause]}
		case matching != nil && clause.Is("switch_case"):
			matching = append(matching, cases[clause])
		default:
			matching = nil
		}
		if matching != nil {
			when = oneOf(tested, matching...)
		}
		previous = l.branch(clause, when, func() bool {
			l.join(previous, outcome{completes: true})
			return l.clauseBody(clause)
		})
	}
	l.proc.breaks = outer
	exits := append(target.exits, previous)
	if body.Find("switch_default") == nil {
		exits = append(exits, l.branch(n, unmatched, nothing))
	}
	l.ungated = false
	completes := l.join(exits...)
	if l.ungated && tested != 0 {
		l.noteLimit(n, "more than %d cases of this switch leave a variable unchanged, so its earlier value counts in every case, which may add false edges", maxGatedOutcomes)
	}
	return completes
}

func (l *lowerer) tryStatement(n *node) bool {
	handler, outer := n.Field("handler"), l.proc.protected
	var protected []point
	if handler != nil {
		l.proc.protected = &protected
	}
	outcomes := []outcome{l.try(func() bool { return l.statement(n.Field("body")) })}
	l.proc.protected = outer
	if handler != nil {
		partly := outcome{changes: outcomes[0].changes, completes: true}
		outcomes = append(outcomes, l.try(func() (completes bool) {
			l.enter("/catch", handler, test{})
			l.join(partly, outcome{completes: true})
			l.inScope(func() {
				l.declarePattern(handler.Field("parameter"), false)
				l.bind(handler.Field("parameter"), l.Catch(l.proc.id, l.proc.region, protected))
				completes = l.statement(handler.Field("body"))
			})
			return completes
		}))
	}
	completes := l.join(outcomes...)
	if !completes { // finally still sees what was assigned
		l.join(outcome{changes: outcomes[0].changes, completes: true})
	}
	return l.statement(n.Field("finalizer")) && completes
}

func (l *lowerer) loop(n *node) {
	l.hoistBlock(n)
	defer l.dispose(len(l.proc.resources))
	l.statement(n.Field("initializer"))
	var item point
	if n.Is("for_in_statement") {
		key := ir.Any
		if n.Field("operator").Is("in") {
			key = ir.Keys
		}
		item = l.load(l.value(n.Field("right")), key, n)
		if indexesByItem(n) {
			l.loopAsCallback(n, item)
			return
		}
		if kind := n.Field("kind"); kind != nil && !kind.Is("var") {
			l.declarePattern(n.Field("left"), kind.Is("const"))
		}
	}
	outer := l.proc.breaks
	l.proc.breaks = nil
	l.repeat(n, func() {
		l.enter("/loop", n, test{})
		l.statement(n.Field("condition"))
		l.iteration(n, item)
		l.evaluate(n.Field("increment"))
	})
	l.proc.breaks = outer
}

// iteration lowers a loop's body, for an item if that is not zero.
func (l *lowerer) iteration(loop *node, item point) {
	defer l.dispose(len(l.proc.resources))
	if item != 0 {
		l.bind(loop.Field("left"), item)
		_, heading, _ := strings.Cut(loop.Text, "(")
		l.acquire(strings.TrimSpace(heading), loop.Field("left"))
	}
	l.statement(loop.Field("body"))
}

// indexesByItem reports whether a loop's body has x[item] or x[key] = value, as loops that copy or
// file values do, and could be a function's body.
func indexesByItem(loop *node) bool {
	names := map[string]bool{}
	eachName(loop.Field("left"), func(name string) { names[name] = true })
	indexes := false
	loop.Field("body").Walk(func(n *node) bool {
		stored := n.Field("left")
		indexes = indexes || n.Is("subscript_expression") && names[n.Field("index").Source()] ||
			n.Is("assignment_expression") && stored.Is("subscript_expression") && !stored.Field("index").Is("string")
		return !indexes
	})
	leaves := false
	loop.Field("body").Walk(func(n *node) bool {
		leaves = leaves || n.Is("return_statement") || n.Is("yield_expression")
		return !leaves && !isFunction(n)
	})
	return indexes && !leaves
}

// loopAsCallback lowers a loop's body as a closure, so that rules keep the items apart. Otherwise
// to[key] = from[key] would give every key every value.
func (l *lowerer) loopAsCallback(n *node, item point) {
	items := l.Collection(l.proc.id)
	l.Store(items, ir.Any, item)
	body := l.newProcedure("/arrow", "", n)
	l.later(body, func() {
		l.declarePattern(n.Field("left"), false)
		l.iteration(n, l.Param(body.id, 0))
	})
	l.placeSite(l.Iterate(l.proc.id, items, l.Closure(l.proc.id, body.id)), n)
}
