package lower

import (
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
)

// place is something that can be read and assigned: a name, or a property of base.
type place struct {
	at       *node
	base     point
	key      string // the name, where base is zero
	computed point  // the key, where it is not written out
	global   bool   // the name is written as a key of the global object
}

func (l *lowerer) place(n *node) place {
	if !n.Is("member_expression") && !n.Is("subscript_expression") && !n.Is("nested_identifier") {
		return place{at: n, key: n.Text}
	}
	object, property := n.Field("object"), n.Field("property")
	if property == nil {
		property = n.Field("index")
	}
	if property == nil {
		return place{at: n, base: l.unknown(), key: ir.Any}
	}
	key, static := staticKey(property)
	switch {
	case static && l.isGlobalObject(object):
		return place{at: n, key: key, global: true}
	case object.Is("super"):
		return place{at: property, base: l.read(superMembers, n), key: keyOrAny(property)}
	case static:
		return place{at: property, base: l.value(object), key: key}
	}
	return place{at: property, base: l.value(object), computed: l.value(property)}
}

func (l *lowerer) readPlace(p place) point {
	switch {
	case p.global:
		return l.At(l.Global(l.proc.id, p.key), l.line(p.at))
	case p.base == 0:
		return l.read(p.key, p.at)
	case p.computed != 0:
		return l.At(l.LoadComputed(p.base, p.computed), l.line(p.at))
	}
	return l.load(p.base, p.key, p.at)
}

func (l *lowerer) writePlace(p place, value point) {
	switch {
	case p.global:
		l.GlobalWrite(p.key, value)
	case p.base == 0:
		l.write(p.key, value, p.at)
	case p.computed != 0:
		l.StoreComputed(p.base, p.computed, l.gated(value))
	default:
		l.Store(p.base, p.key, l.gated(value))
	}
}

func (l *lowerer) assignment(n *node) point {
	left, right := unwrap(n.Field("left")), n.Field("right")
	if left == nil || left.Is("object_pattern") || left.Is("array_pattern") {
		value := l.value(right)
		l.bind(left, value)
		return value
	}
	target := l.place(left)
	value := l.valueNamed(right, target.key)
	if !l.overwrite(left, target, value) {
		l.noteOwnKey(left, target, right)
		l.writePlace(target, value)
	}
	return value
}

// overwrite handles local.key = value where a local object literal already has the key, as when
// one request object is reused. The variable moves on to a changed copy, so that uses before and
// after the assignment each see their own value.
func (l *lowerer) overwrite(left *node, target place, value point) bool {
	keys := l.literalKeys[target.base]
	object := unwrap(left.Field("object"))
	if l.proc == l.module || !object.Is("identifier") || !slices.Contains(keys, target.key) {
		return false
	}
	b := l.lookup(object.Text)
	if b == nil || b.owner != l.proc {
		return false
	}
	changed := l.Spread(l.proc.id, 0, target.base)
	l.Init(changed, target.key, value)
	l.literalKeys[changed] = keys
	l.setVersion(b, changed)
	return true
}

// noteOwnKey records keys that an object is sure to have, though they are given by assignment:
// a module's exports, and what a constructor sets on this.
func (l *lowerer) noteOwnKey(left *node, target place, right *node) {
	if left.Text == "module.exports" {
		l.exports.replaced = true
	}
	if target.base == 0 || target.computed != 0 || l.proc.region != l.proc.id || strings.Contains(right.Source(), left.Text) {
		return
	}
	if l.proc.prototype != 0 && left.Field("object").Is("this") {
		l.OwnKey(l.proc.prototype, target.key)
	} else if target.base == l.exports.object || left.Field("object").Source() == "module.exports" {
		l.OwnKey(l.exports.object, target.key)
		l.file.HasDefault = l.file.HasDefault || target.key == "default"
	}
}

func (l *lowerer) augmentedAssignment(n *node) point {
	left, right := unwrap(n.Field("left")), unwrap(n.Field("right"))
	if left == nil || right == nil {
		return l.unknown()
	}
	target := l.place(left)
	var value point
	switch n.Field("operator").Source() {
	case "+=":
		value = l.addition(n, l.readPlace(target), chained(right, "+"))
	case "||=", "??=":
		value = l.orElse(l.readPlace(target), right)
	case "&&=":
		value = l.either(l.readPlace(target), l.value(right))
	default:
		value = l.computed(l.readPlace(target), right)
	}
	l.writePlace(target, value)
	return value
}

// bind assigns a value to a pattern.
func (l *lowerer) bind(pattern *node, value point) {
	if pattern = unwrap(pattern); pattern == nil {
		return
	}
	switch pattern.Kind {
	case "assignment_pattern":
		l.bind(pattern.Field("left"), l.orElse(value, pattern.Field("right")))
	case "object_pattern":
		for entry := range pattern.Children {
			l.bindProperty(entry, value)
		}
	case "array_pattern":
		eachItem(pattern, func(index int, item *node) {
			if item.Is("rest_pattern") {
				rest := l.Collection(l.proc.id)
				l.Store(rest, ir.Any, l.load(value, ir.Any, item))
				l.bind(item.Child(), rest)
			} else {
				l.bind(item, l.load(value, strconv.Itoa(index), item))
			}
		})
	default:
		l.writePlace(l.place(pattern), value)
	}
}

func (l *lowerer) bindProperty(entry *node, object point) {
	switch entry.Kind {
	case "shorthand_property_identifier_pattern":
		l.bind(entry, l.load(object, entry.Text, entry))
	case "object_assignment_pattern":
		left := entry.Field("left")
		l.bind(left, l.orElse(l.load(object, left.Source(), entry), entry.Field("right")))
	case "rest_pattern":
		l.bind(entry.Child(), l.Spread(l.proc.id, 0, object))
	case "pair_pattern":
		l.bind(entry.Field("value"), l.readPlace(l.property(object, entry.Field("key"))))
	}
}

// property is the place that a key in a literal, pattern or class names.
func (l *lowerer) property(base point, name *node) place {
	if key, ok := staticKey(name); ok {
		return place{at: name, base: base, key: key}
	}
	return place{at: name, base: base, computed: l.value(name.Child())}
}

func (l *lowerer) markOrigin(pattern *node, fromParam, fromEnv bool) {
	eachName(pattern, func(name string) {
		if b := l.lookup(name); b != nil {
			b.fromParam, b.fromEnv = fromParam, fromEnv
		}
	})
}
