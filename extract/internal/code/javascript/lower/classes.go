package lower

import (
	"slices"
	"strconv"
)

// Hidden bindings of a class body.
const (
	superClass   = "super"
	superMembers = "super.*"
	ownMembers   = "this.*"
)

// classDeclaration takes the export statement around the class, if any, for its decorators.
func (l *lowerer) classDeclaration(n, exported *node) {
	name := n.Field("name").Source()
	l.write(name, l.class(n, name, exported), n)
}

// class lowers a class to its constructor, with the methods on the constructor's prototype.
func (l *lowerer) class(n *node, name string, exported *node) point {
	constructor := l.newProcedure("/class", name, n)
	class, prototype := l.Closure(l.proc.id, constructor.id), l.Object(l.proc.id)
	constructor.prototype = prototype
	l.OwnKey(constructor.id, "prototype")
	l.OwnKey(constructor.id, "name")
	l.Store(class, "prototype", prototype)
	l.Init(prototype, "constructor", class)

	var parent, parentPrototype point
	if heritage := n.Find("class_heritage").Child(); heritage != nil && !heritage.Is("implements_clause") {
		if heritage.Is("extends_clause") {
			heritage = heritage.Field("value")
		}
		parent = l.value(heritage)
		parentPrototype = l.load(parent, "prototype", n)
		l.Inherit(class, parent)
		l.Inherit(prototype, parentPrototype)
	}
	inBody := func(members point, lower func()) {
		l.inScope(func() {
			if own := n.Field("name"); own != nil {
				l.declareLazily(own.Text, func() point { return class })
			}
			l.declareLazily("this", func() point { return class })
			l.declareLazily(ownMembers, func() point { return prototype })
			if parent != 0 {
				l.declareLazily(superClass, func() point { return parent })
				l.declareLazily(superMembers, func() point { return members })
			}
			lower()
		})
	}
	body := n.Field("body")
	inBody(parentPrototype, func() {
		for member := range body.Children {
			if member.Is("method_definition") && !isStatic(member) && !isConstructor(member) {
				l.method(prototype, prototype, member)
			}
		}
		l.later(constructor, func() { l.constructor(n, parent != 0) })
	})
	inBody(parent, func() {
		for member := range body.Children {
			l.staticMember(constructor.id, class, member)
		}
	})
	l.inScope(func() {
		if own := n.Field("name"); own != nil { // as in @Service(Orders.name)
			l.declareLazily(own.Text, func() point { return class })
		}
		l.decorators(class, n, exported)
	})
	return class
}

func isStatic(member *node) bool { return member.Find("static") != nil }

func isConstructor(member *node) bool {
	return member.Is("method_definition") && member.Field("name").Source() == "constructor"
}

// fieldName is nil for a member that is not a field.
func fieldName(member *node) *node {
	if member.Is("public_field_definition") {
		return member.Field("name")
	}
	return member.Field("property")
}

func constructorOf(class *node) *node {
	for member := range class.Field("body").Children {
		if isConstructor(member) {
			return member
		}
	}
	return nil
}

func (l *lowerer) staticMember(origin, class point, member *node) {
	switch {
	case !isStatic(member):
	case member.Is("class_static_block"):
		l.statement(member.Field("body"))
	case member.Is("method_definition"):
		l.method(origin, class, member)
	default:
		l.field(origin, class, member)
	}
}

func (l *lowerer) field(origin, base point, member *node) {
	if name, value := fieldName(member), member.Field("value"); name != nil && value != nil {
		target := l.property(base, name)
		l.initialise(origin, target, l.valueNamed(value, target.key))
	}
}

// constructor lowers what new runs: parameter properties, fields and the constructor's body.
func (l *lowerer) constructor(class *node, derived bool) {
	l.declareReceiver()
	written, this := constructorOf(class), l.read("this", class)
	l.parameters(written)
	eachParameter(written, func(_ int, parameter, pattern *node) {
		if parameter.Find("accessibility_modifier") != nil || parameter.Find("readonly") != nil {
			l.initialise(l.proc.prototype, place{base: this, key: pattern.Text}, l.value(pattern))
		}
	})
	for member := range class.Field("body").Children {
		switch {
		case isStatic(member):
		case isSameForAll(member.Field("value")): // on the prototype, a subclass's field hides it
			l.field(l.proc.prototype, l.read(ownMembers, class), member)
		default:
			l.field(l.proc.prototype, this, member)
		}
	}
	if written != nil {
		l.body(written)
	} else if derived {
		args := []argument{{l.read("arguments", class), true}}
		l.finishCall(l.CallOn(l.proc.id, l.read(superClass, class), this), class, args)
	}
}

// isSameForAll reports whether a field's value is a text that does not depend on the instance.
func isSameForAll(value *node) bool {
	same := value != nil
	value.Walk(func(n *node) bool {
		same = same && !isFunction(n) && !slices.Contains([]string{"this", "new_expression", "call_expression", "object", "array"}, n.Kind)
		return same
	})
	return same
}

// decorators records the decorators of a class and, as TypeScript's metadata does, the declared
// types that an injection container would go by.
func (l *lowerer) decorators(class point, n, exported *node) {
	record := func(slot string, holder *node) (any bool) {
		for child := range holder.Children {
			if child.Is("decorator") {
				l.Decorator(class, slot, l.value(child.Child()))
				any = true
			}
		}
		return any
	}
	decorated := record("", n)
	decorated = record("", exported) || decorated

	var loose []*node // TypeScript's grammar puts a method's decorators beside it
	for member := range n.Field("body").Children {
		if member.Is("decorator") {
			loose = append(loose, member)
			continue
		}
		name := fieldName(member)
		if name == nil {
			name = member.Field("name")
		}
		for _, decorator := range loose {
			l.Decorator(class, keyOrAny(name), l.value(decorator.Child()))
		}
		loose = nil
		if record(keyOrAny(name), member) {
			l.declaredType(class, keyOrAny(name), member)
		}
	}
	eachParameter(constructorOf(n), func(index int, parameter, _ *node) {
		if slot := strconv.Itoa(index); record(slot, parameter) || decorated {
			l.declaredType(class, slot, parameter)
		}
	})
}

func (l *lowerer) declaredType(class point, slot string, declaration *node) {
	typ := declaration.Field("type").Child()
	if typ.Is("generic_type") {
		typ = typ.Field("name")
	}
	if typ.Is("type_identifier") && l.lookup(typ.Text) != nil {
		l.DeclaredType(class, slot, l.value(typ))
	}
}
