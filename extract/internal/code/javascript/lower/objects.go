package lower

import "github.com/svcgraph/svcgraph/extract/internal/code/ir"

// object lowers an object literal. Each spread starts a new object that lies over the one so far.
func (l *lowerer) object(n *node) point {
	if l.isBulkData(n) {
		return l.unknown()
	}
	var object point
	var keys []string
	for entry := range n.Children {
		if entry.Is("spread_element") {
			object = l.Spread(l.proc.id, object, l.value(entry.Child()))
			continue
		}
		if object == 0 {
			object = l.Object(l.proc.id)
		}
		switch name, value := entry.Field("key"), entry.Field("value"); entry.Kind {
		case "shorthand_property_identifier":
			l.Init(object, entry.Text, l.value(entry))
			keys = append(keys, entry.Text)
		case "method_definition":
			l.method(object, object, entry)
		case "pair":
			if name == nil {
				continue
			}
			target := l.property(object, name)
			l.initialise(object, target, l.memberValue(value, target.key))
			if value = unwrap(value); target.computed == 0 && !value.Is("null") && !value.Is("undefined") {
				keys = append(keys, target.key)
			}
		}
	}
	if object == 0 {
		return l.Object(l.proc.id)
	}
	l.literalKeys[object] = keys
	return object
}

// initialise gives a new object or class, made at origin, one of its keys.
func (l *lowerer) initialise(origin point, target place, value point) {
	if target.computed != 0 {
		l.StoreComputed(target.base, target.computed, value)
		return
	}
	l.OwnKey(origin, target.key)
	l.Store(target.base, target.key, value)
}

// method lowers a method, getter or setter of the object made at origin.
func (l *lowerer) method(origin, base point, n *node) {
	name := n.Field("name")
	if name == nil {
		return
	}
	target := l.property(base, name)
	closure := l.memberValue(n, target.key)
	for _, kind := range []string{"get", "set"} {
		if n.Find(kind) != nil {
			if target.computed != 0 { // a symbol, most likely, which is known by its name
				target.key = name.Child().Source()
			}
			l.OwnKey(origin, target.key)
			l.Accessor(base, "/"+kind, target.key, closure)
			return
		}
	}
	l.initialise(origin, target, closure)
}

func (l *lowerer) memberValue(n *node, key string) point {
	if function := unwrap(n); isFunction(function) {
		if library, ok := bundledLibrary(key); ok {
			return l.libraryStandIn(function, library)
		}
		return l.function(function, key)
	}
	return l.valueNamed(n, key)
}

func (l *lowerer) array(n *node) point {
	if l.isBulkData(n) {
		return l.unknown()
	}
	var items []point
	ordered := true
	eachItem(n, func(index int, item *node) {
		if item.Is("spread_element") {
			items = append(items, l.load(l.value(item.Child()), ir.Any, item))
		} else {
			items = append(items, l.value(item))
		}
		ordered = ordered && !item.Is("spread_element") && index == len(items)-1
	})
	if ordered && len(items) > 0 {
		return l.Array(l.proc.id, items...)
	}
	array := l.Collection(l.proc.id)
	for _, item := range items {
		l.Store(array, ir.Any, item)
	}
	return array
}
