package lower

import "github.com/svcgraph/svcgraph/extract/internal/code"

func (l *lowerer) newImport(specifier string, at *node) *Import {
	line := l.line(at)
	return &Import{Import: code.Import{Procedure: l.proc.id, Variable: l.At(l.New(), line), Specifier: specifier, Line: line}}
}

func (l *lowerer) addImport(request *Import) point {
	l.file.Imports = append(l.file.Imports, *request)
	return request.Variable
}

// imported gives one export of a module.
func (l *lowerer) imported(request *Import, name string, at *node) point {
	if name != "default" {
		return l.load(request.Variable, name, at)
	}
	if request.Default == 0 {
		request.Default = l.New()
	}
	return request.Default
}

// importStatement declares the names that an import binds. TypeScript drops an import whose names
// are only used as types, so there the module is asked for when a name is first used as a value.
func (l *lowerer) importStatement(n *node) {
	if n.Find("type") != nil {
		return
	}
	source, clause := n.Field("source"), n.Find("import_clause")
	if required := n.Find("import_require_clause"); required != nil {
		source = required.Field("source")
	}
	if source == nil {
		return
	}
	request, index := l.newImport(literalText(source), n), -1
	asked := func() *Import {
		if index < 0 {
			index = len(l.file.Imports)
			l.addImport(request)
		}
		return &l.file.Imports[index]
	}
	if !l.typed || clause == nil {
		asked()
	}
	whole := func() point { return asked().Variable }
	declare := func(name, alias string) {
		l.declareLazily(alias, func() point { return l.imported(asked(), name, n) })
	}
	if required := n.Find("import_require_clause"); required != nil {
		l.declareLazily(required.Child().Source(), whole)
	}
	for part := range clause.Children {
		switch part.Kind {
		case "identifier":
			declare("default", part.Text)
		case "namespace_import":
			l.declareLazily(part.Child().Source(), whole)
		case "named_imports":
			eachSpecifier(part, declare)
		}
	}
}

// isRequire accepts Node's require, and one that an ES module makes for itself at its top level.
func (l *lowerer) isRequire(n *node) bool {
	if n.Text != "require" {
		return false
	}
	b := l.lookup(n.Text)
	return b == nil || b.owner == l.module
}

// require lowers require(specifier) and import(specifier).
func (l *lowerer) require(specifier, at *node) point {
	if specifier = unwrap(specifier); specifier.Is("ternary_expression") {
		return l.chosen(specifier, func(side *node) point { return l.require(side, at) })
	}
	pieces := l.specifierPieces(specifier)
	request := l.newImport(pieces[0], at)
	if len(pieces) > 1 {
		request.Computed, request.Suffix = l.value(specifier), pieces[len(pieces)-1]
	}
	return l.addImport(request)
}

// specifierPieces gives the texts that a specifier is known to have around its unknown parts.
func (l *lowerer) specifierPieces(specifier *node) []string {
	pieces := []string{""}
	var add func(n *node)
	add = func(n *node) {
		n = unwrap(n)
		callee := n.Field("function").Source()
		switch last := &pieces[len(pieces)-1]; {
		case n.Is("string"):
			*last += literalText(n)
		case n.Source() == "__dirname":
			*last += "."
		case n.Is("template_string"):
			templateParts(n, func(text string, expression *node) {
				if expression != nil {
					add(expression)
				}
				pieces[len(pieces)-1] += text
			})
		case n.Is("binary_expression") && n.Field("operator").Is("+"):
			add(n.Field("left"))
			add(n.Field("right"))
		case (callee == "path.join" || callee == "path.resolve") && n.Field("arguments").Child().Source() == "__dirname":
			for arg := range n.Field("arguments").Children {
				if arg.Text != "__dirname" {
					pieces[len(pieces)-1] += "/"
				}
				add(arg)
			}
		default:
			pieces = append(pieces, "")
		}
	}
	add(specifier)
	return pieces
}
