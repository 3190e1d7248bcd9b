package value

import "slices"

// Copier brings the values of a layer into another table. Contexts share long tails, so it copies
// each value only once.
type Copier struct {
	to, from *Table
	copies   []Value // For each of the layer's own values, its copy plus one.
}

// Copier returns a copier into t, which is the layer's parent or another layer on it. The layer
// must not change while it is in use.
func (t *Table) Copier(layer *Table) *Copier {
	return &Copier{to: t, from: layer, copies: make([]Value, layer.Len())}
}

// Copy returns the value that equals one of the layer's.
func (c *Copier) Copy(v Value) Value {
	if !c.from.Owns(v) {
		return v
	}
	known := &c.copies[v-c.from.base]
	if *known == 0 {
		*known = 1 + c.copy(v)
	}
	return *known - 1
}

func (c *Copier) copy(v Value) Value {
	layer, e := c.from.locate(v)
	switch e.kind {
	case Opaque:
		return c.to.OfConstant(layer.opaque[v])
	case String, Name:
		return c.to.OfText(e.kind, layer.texts[e.start])
	case Number:
		return c.to.Of(Number, layer.parts[e.start:e.end]...)
	}
	parts := slices.Clone(layer.parts[e.start:e.end])
	for i, part := range parts {
		parts[i] = c.Copy(part)
	}
	return c.to.Of(e.kind, parts...)
}
