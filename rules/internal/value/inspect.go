package value

// Kind returns the shape of v.
func (t *Table) Kind(v Value) Kind {
	if v >= firstNumber {
		return Number
	}
	_, e := t.locate(v)
	return e.kind
}

// Size estimates the bytes that v takes when written out, up to the limit on that.
func (t *Table) Size(v Value) int {
	if v >= firstNumber {
		return 0
	}
	_, e := t.locate(v)
	return int(e.size)
}

func (t *Table) tooLargeToWrite(v Value) bool { return t.Size(v) == maxWrittenBytes }

// Text returns the text of v, if it is of the given kind.
func (t *Table) Text(v Value, kind Kind) (string, bool) {
	if v < firstNumber {
		if owner, e := t.locate(v); e.kind == kind {
			return owner.texts[e.start], true
		}
	}
	return "", false
}

// Parts returns the two halves of a Cons or Pair, or a Struct's keys and values in turn, if v is of
// the given kind.
func (t *Table) Parts(v Value, kind Kind) ([]Value, bool) {
	if v < firstNumber {
		if owner, e := t.locate(v); e.kind == kind {
			return owner.parts[e.start:e.end], true
		}
	}
	return nil, false
}

// Int returns the number that v is, if it is one.
func (t *Table) Int(v Value) (int64, bool) {
	if v >= firstNumber {
		return int64(v - firstNumber), true
	}
	if halves, ok := t.Parts(v, Number); ok {
		return int64(halves[0])<<32 | int64(halves[1]), true
	}
	return 0, false
}

// Elements appends the elements of a list to buffer, and reports whether v is a list.
func (t *Table) Elements(buffer []Value, v Value) ([]Value, bool) {
	for {
		cell, ok := t.Parts(v, Cons)
		if !ok {
			return buffer, t.Kind(v) == Nil
		}
		t.Walked++
		buffer, v = append(buffer, cell[0]), cell[1]
	}
}

// FromFirstNumber returns the first number in a list, and the rest of the list after it.
func (t *Table) FromFirstNumber(list Value) ([]Value, bool) {
	cell, ok := t.Parts(list, Cons)
	for ok && t.Kind(cell[0]) != Number {
		cell, ok = t.Parts(cell[1], Cons)
	}
	return cell, ok
}

// Selector picks a part of a compound: a half of a Cons or Pair, or the field of a Struct.
type Selector struct {
	Kind Kind
	Key  Value // The half, 0 or 1, or the field's key.
}

// Select returns the part of v, if it has one.
func (t *Table) Select(v Value, s Selector) (Value, bool) {
	parts, ok := t.Parts(v, s.Kind)
	if s.Kind == FirstNumber {
		parts, ok = t.FromFirstNumber(v)
	}
	if ok && s.Kind != Struct {
		return parts[s.Key], true
	}
	for i := 0; i < len(parts); i += 2 {
		if parts[i] == s.Key {
			return parts[i+1], true
		}
	}
	return 0, false
}
