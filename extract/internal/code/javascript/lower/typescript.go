package lower

import (
	"strconv"
	"strings"
)

// container gives the object behind an enum or a namespace. Declarations of one name share it.
func (l *lowerer) container(name *node) point {
	names := strings.Split(name.Source(), ".")
	b := l.lookup(strings.TrimSpace(names[0]))
	if b == nil || b.owner != l.proc {
		return l.Object(l.proc.id)
	}
	if b.current == 0 {
		l.setVersion(b, l.Object(l.proc.id))
	}
	object := b.current
	for _, inner := range names[1:] {
		outer := object
		object = l.Object(l.proc.id)
		l.Init(outer, inner, object)
	}
	return object
}

func (l *lowerer) enum(n *node) {
	object := l.container(n.Field("name"))
	next, counting := 0, true
	l.inScope(func() {
		for member := range n.Field("body").Children {
			name, written := member, member.Field("value")
			var value point
			switch {
			case written != nil:
				name, value = member.Field("name"), l.value(written)
				number, err := strconv.Atoi(written.Text)
				next, counting = number, err == nil
			case counting:
				value = l.literal(strconv.Itoa(next), member)
			default:
				value = l.unknown()
			}
			next++
			l.Init(object, keyOrAny(name), value)
			l.declareLazily(keyOrAny(name), func() point { return value })
		}
	})
}

func (l *lowerer) namespace(n *node) {
	outer := l.exports.target
	l.exports.target = l.container(n.Field("name"))
	l.inScope(func() {
		l.hoistVars(n.Field("body"))
		l.statements(n.Field("body"))
	})
	l.exports.target = outer
}
