package lower

// exports is the state of a module's exports, of both module systems: files mix them.
type exports struct {
	object   point
	target   point // where an export statement puts things: object, or a namespace
	used     bool  // something may have been put into object
	replaced bool  // module.exports is assigned
	named    []namedExport
}

type namedExport struct {
	target  point
	name    string
	binding *binding
}

func (l *lowerer) lowerModule(root *node) {
	l.module = l.newProcedure("/module", "", root)
	l.proc, l.scope = l.module, &scope{}
	id := l.module.id
	l.file.Unit, l.file.Module = l.Unit, id

	module, object := l.Object(id), l.Object(id)
	l.OwnKey(module, "exports")
	l.exports = exports{object: object, target: object}
	useExports := func() point {
		l.exports.used = true
		return object
	}
	l.declareLazily("module", func() point { return module })
	l.declareLazily("exports", useExports)
	l.declareLazily("this", useExports)

	l.scope = &scope{parent: l.scope}
	l.hoistVars(root)
	l.statements(root)
	for _, export := range l.exports.named {
		l.Init(export.target, export.name, l.allVersions(export.binding))
	}
	l.lowerPending()

	// An empty object beside the real exports would make every export seem possibly undefined.
	if l.exports.used || !l.exports.replaced {
		l.Store(module, "exports", object)
	}
	l.Module(id, l.Load(module, "exports"), "/javascript")
}

func (l *lowerer) exportStatement(n *node) {
	declaration, target := n.Field("declaration"), l.exports.target
	if n.Find("=") != nil { // TypeScript's spelling of module.exports =
		l.exports.replaced = true
		l.Store(l.read("module", n), "exports", l.value(n.LastChild()))
		return
	}
	l.exports.used, l.file.HasDefault = true, true
	switch {
	case n.Find("type") != nil:
	case declaration != nil:
		l.exportDeclaration(n, declaration)
	case n.Field("value").Is("class"):
		l.Init(target, "default", l.class(n.Field("value"), "default", n))
	case n.Field("value") != nil:
		l.Init(target, "default", l.valueNamed(n.Field("value"), "default"))
	case n.Field("source") != nil:
		l.reexport(n)
	default:
		eachSpecifier(n.Find("export_clause"), func(name, alias string) { l.exportName(name, alias, n) })
	}
}

func (l *lowerer) exportDeclaration(statement, declaration *node) {
	if declaration.Is("class_declaration") || declaration.Is("abstract_class_declaration") {
		l.classDeclaration(declaration, statement)
	} else {
		l.statement(declaration)
	}
	if name := rootName(declaration.Field("name")); statement.Find("default") != nil {
		l.exportName(name, "default", statement)
	} else if name != "" {
		l.exportName(name, name, statement)
	}
	for declarator := range declaration.Children {
		if declarator.Is("variable_declarator") {
			eachName(declarator.Field("name"), func(name string) { l.exportName(name, name, statement) })
		}
	}
}

// exportName exports a binding, whose value may be given further down. A name without one is a type.
func (l *lowerer) exportName(name, alias string, at *node) {
	b := l.lookup(name)
	if b == nil || b.owner != l.module {
		return
	}
	if b.create != nil {
		l.read(name, at)
	}
	l.exports.named = append(l.exports.named, namedExport{l.exports.target, alias, b})
}

func (l *lowerer) reexport(n *node) {
	target := l.exports.target
	request := l.newImport(literalText(n.Field("source")), n)
	switch clause, whole := n.Find("export_clause"), n.Find("namespace_export"); {
	case clause != nil:
		eachSpecifier(clause, func(name, alias string) { l.Init(target, alias, l.imported(request, name, n)) })
	case whole != nil:
		l.Init(target, keyOrAny(whole.Child()), request.Variable)
	default:
		l.Inherit(target, request.Variable)
	}
	l.file.Imports = append(l.file.Imports, *request)
}

// eachSpecifier yields the values that { name as alias } lists.
func eachSpecifier(clause *node, yield func(name, alias string)) {
	for specifier := range clause.Children {
		name, alias := specifier.Field("name"), specifier.Field("alias")
		if alias == nil {
			alias = name
		}
		if name != nil && specifier.Find("type") == nil {
			yield(specifierName(name), specifierName(alias))
		}
	}
}

func specifierName(n *node) string {
	if n.Is("string") {
		return literalText(n)
	}
	return n.Text
}
