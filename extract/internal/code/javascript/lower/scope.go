package lower

import "github.com/svcgraph/svcgraph/extract/internal/code/ir"

type scope struct {
	parent   *scope
	bindings map[string]*binding
}

// binding is a declared name.
type binding struct {
	name      string
	owner     *procedure
	immutable bool         // so it can share a variable with the value that it is given
	fromParam bool         // it is a parameter or a part of one
	fromEnv   bool         // it is an environment variable
	create    func() point // makes the value on first use, for imports, this and arguments

	current  point
	versions []point
	setIn    point // the region of the latest version
	setAfter int   // how many sites preceded it
	merged   point // what nested functions read
	written  point // what nested functions assign
}

func (l *lowerer) declare(name string, immutable bool) *binding {
	if b := l.scope.bindings[name]; b != nil {
		return b
	}
	if l.scope.bindings == nil {
		l.scope.bindings = map[string]*binding{}
	}
	b := &binding{name: name, owner: l.proc, immutable: immutable}
	l.scope.bindings[name] = b
	return b
}

func (l *lowerer) declareLazily(name string, create func() point) {
	l.declare(name, true).create = create
}

func (l *lowerer) lookup(name string) *binding {
	for s := l.scope; s != nil; s = s.parent {
		if b := s.bindings[name]; b != nil {
			return b
		}
	}
	return nil
}

func (l *lowerer) inScope(lower func()) {
	outer := l.scope
	l.scope = &scope{parent: outer}
	lower()
	l.scope = outer
}

// read gives the value of a name at this place.
func (l *lowerer) read(name string, at *node) point {
	b := l.lookup(name)
	if b == nil {
		return l.At(l.Global(l.proc.id, name), l.line(at))
	}
	if b.create != nil {
		b.current, b.create = b.create(), nil
		b.versions = append(b.versions, b.current)
	}
	if b.owner != l.proc {
		return l.capture(b, l.proc)
	}
	if b.current == 0 {
		l.setVersion(b, l.either(l.undefined()))
	}
	return b.current
}

// write assigns to a name.
func (l *lowerer) write(name string, value point, at *node) {
	b := l.lookup(name)
	switch {
	case b == nil:
		l.GlobalWrite(name, l.named(value, name, at))
	case b.owner != l.proc:
		l.writeCaptured(b, l.gated(l.named(value, name, at)))
	case b.immutable:
		l.Variable(value, name, l.line(at))
		l.setVersion(b, value)
	default:
		l.setVersion(b, l.named(value, name, at))
	}
}

func (l *lowerer) named(value point, name string, at *node) point {
	copied := l.either(value)
	l.Variable(copied, name, l.line(at))
	if keys := l.literalKeys[value]; keys != nil {
		l.literalKeys[copied] = keys
	}
	return copied
}

func (l *lowerer) setVersion(b *binding, version point) {
	// No nested function can see a version that is replaced before anything is called.
	if last := len(b.versions) - 1; last >= 0 && b.setIn == l.proc.region && b.setAfter == l.numSites {
		b.versions = b.versions[:last]
	}
	b.versions = append(b.versions, version)
	b.setIn, b.setAfter = l.proc.region, l.numSites
	l.setCurrent(b, version)
}

// allVersions gives a variable of the binding's owner that holds every value that it ever has.
func (l *lowerer) allVersions(b *binding) point {
	if b.merged == 0 {
		if len(b.versions) == 1 {
			b.merged = b.versions[0]
		} else {
			b.merged = l.either(b.versions...)
		}
	}
	return b.merged
}

// capture hands a binding's values down to a nested procedure, through those in between.
func (l *lowerer) capture(b *binding, proc *procedure) point {
	if proc == b.owner {
		return l.allVersions(b)
	}
	if proc.captured[b] == 0 {
		scope, outer := l.outward(b, proc)
		if proc.captured == nil {
			proc.captured = map[*binding]point{}
		}
		proc.captured[b] = l.Capture(proc.id, scope, l.capture(b, outer))
	}
	return proc.captured[b]
}

// outward is the next procedure on the way to a binding's owner. A module runs only once, so its
// variables are reached directly.
func (l *lowerer) outward(b *binding, proc *procedure) (scope string, outer *procedure) {
	if b.owner == l.module {
		return "/module", l.module
	}
	return "/outer", proc.parent
}

// writeCaptured assigns from a nested function, which may run at any time: every version gets the value.
func (l *lowerer) writeCaptured(b *binding, value point) {
	if b.immutable {
		return
	}
	if b.written == 0 {
		b.written = l.New()
		l.Assign(l.allVersions(b), b.written)
		for _, version := range b.versions {
			l.Assign(version, b.written)
		}
	}
	for proc := l.proc; proc != b.owner; {
		scope, outer := l.outward(b, proc)
		variable := b.written
		if outer != b.owner {
			variable = l.New()
		}
		l.CaptureWrite(proc.id, scope, variable, value)
		proc, value = outer, variable
	}
}

// hoistVars declares the var statements of a function, at any depth.
func (l *lowerer) hoistVars(n *node) {
	for child := range n.Children {
		switch child.Kind {
		case "variable_declaration":
			l.declareAll(child, false)
		case "for_in_statement":
			if child.Field("kind").Is("var") {
				l.declarePattern(child.Field("left"), false)
			}
			l.hoistVars(child)
		case "statement_block", "if_statement", "else_clause", "for_statement", "while_statement", "do_statement",
			"try_statement", "catch_clause", "finally_clause", "switch_statement", "switch_body", "switch_case",
			"switch_default", "labeled_statement", "export_statement", "with_statement", "ERROR":
			l.hoistVars(child)
		}
	}
}

// hoistBlock declares what a block's own statements declare, and gives functions their values.
func (l *lowerer) hoistBlock(block *node) {
	for child := range block.Children {
		if child.Is("export_statement") || child.Is("expression_statement") && child.Child().Is("internal_module") {
			l.hoistBlock(child)
			continue
		}
		name := child.Field("name")
		switch child.Kind {
		case "lexical_declaration":
			l.declareAll(child, child.Field("kind").Is("const"))
		case "class_declaration", "abstract_class_declaration":
			l.declare(name.Source(), true)
		case "enum_declaration", "internal_module", "module":
			l.declare(rootName(name), true)
		case "function_declaration", "generator_function_declaration":
			l.declare(name.Source(), false)
			l.write(name.Source(), l.function(child, name.Source()), child)
		case "import_statement":
			l.importStatement(child)
		case "import_alias":
			l.declare(child.Child().Source(), true)
		case "switch_case", "switch_default", "ERROR":
			l.hoistBlock(child)
		}
	}
}

func (l *lowerer) declareAll(declaration *node, immutable bool) {
	for declarator := range declaration.Children {
		l.declarePattern(declarator.Field("name"), immutable)
	}
}

func (l *lowerer) declarePattern(pattern *node, immutable bool) {
	eachName(pattern, func(name string) { l.declare(name, immutable) })
}

// isGlobalObject reports whether an expression is the global object, whose keys are global names.
func (l *lowerer) isGlobalObject(n *node) bool {
	n = unwrap(n)
	return n.Is("identifier") && (n.Text == "global" || n.Text == "globalThis") && l.lookup(n.Text) == nil
}

// isBuiltin reports whether an expression is this dotted global name, such as Object.assign.
func (l *lowerer) isBuiltin(n *node, name string) bool {
	return n.Source() == name && l.lookup(rootName(n)) == nil
}

// keyOrAny is the key that a property name or index has, if the source shows it.
func keyOrAny(n *node) string {
	if key, ok := staticKey(n); ok {
		return key
	}
	return ir.Any
}
