package ir

import "strconv"

var (
	literalRow       = &relation{"literal", "pps"}
	constantRow      = &relation{"constant", "ppn"}
	concatRow        = &relation{"concat", "ppi"}
	concatPartRow    = &relation{"concat_part", "pip"}
	allocateRow      = &relation{"allocate", "pp"}
	allocateArrayRow = &relation{"allocate_array", "ppi"}
	closureRow       = &relation{"closure", "ppp"}
	assignRow        = &relation{"assign", "pp"}
	assignInRow      = &relation{"assign_in", "ppp"}
	fallbackRow      = &relation{"fallback", "ppp"}
	computedFromRow  = &relation{"computed_from", "pp"}
	compareRow       = &relation{"compare", "pp"}
	loadRow          = &relation{"load", "pps"}
	loadComputedRow  = &relation{"load_computed", "ppp"}
	storeRow         = &relation{"store", "psp"}
	storeComputedRow = &relation{"store_computed", "ppp"}
	accessorRow      = &relation{"accessor", "pnsp"}
	ownKeyRow        = &relation{"own_key", "ps"}
	inheritRow       = &relation{"inherit", "pp"}
	underlayRow      = &relation{"underlay", "pp"}
	decoratorRow     = &relation{"decorator", "psp"}
	declaredTypeRow  = &relation{"declared_type", "psp"}
)

// Literal makes a string.
func (u *Unit) Literal(procedure Point, text string) Point {
	return u.define(literalRow, text, procedure)
}

// Constant makes Unknown, Undefined, True or False.
func (u *Unit) Constant(procedure Point, constant string) Point {
	return u.define(constantRow, constant, procedure)
}

// Concat makes a string of parts.
func (u *Unit) Concat(procedure Point, parts ...Point) Point {
	text := u.define(concatRow, "", procedure, Point(len(parts)))
	for index, part := range parts {
		u.add(concatPartRow, "", text, Point(index), part)
	}
	return text
}

// Object makes an empty object.
func (u *Unit) Object(procedure Point) Point { return u.define(allocateRow, "", procedure) }

// Array makes an array of these items.
func (u *Unit) Array(procedure Point, items ...Point) Point {
	array := u.define(allocateArrayRow, "", procedure, Point(len(items)))
	for index, item := range items {
		u.Store(array, strconv.Itoa(index), item)
	}
	return array
}

// Collection makes an array of unknown length. Store its items under Any.
func (u *Unit) Collection(procedure Point) Point {
	return u.define(allocateArrayRow, "", procedure, -1)
}

// Closure makes a function value.
func (u *Unit) Closure(procedure, inner Point) Point {
	return u.define(closureRow, "", procedure, inner)
}

// Assign is to = from.
func (u *Unit) Assign(to, from Point) { u.add(assignRow, "", to, from) }

// AssignIn is to = from in a region that has a test, or anywhere if region is zero.
func (u *Unit) AssignIn(to, from, region Point) {
	if region == 0 {
		u.Assign(to, from)
		return
	}
	u.add(assignInRow, "", to, from, region)
}

// Fallback gives first, or second where first is absent.
func (u *Unit) Fallback(first, second Point) Point {
	to := u.New()
	u.add(fallbackRow, "", to, first, second)
	return to
}

// Computed makes the unknown value that an operator computes from its operands.
func (u *Unit) Computed(procedure Point, operands ...Point) Point {
	to := u.Constant(procedure, Unknown)
	for _, from := range operands {
		u.add(computedFromRow, "", to, from)
	}
	return to
}

// Compare is left == right.
func (u *Unit) Compare(left, right Point) { u.add(compareRow, "", left, right) }

// Load gives base.key.
func (u *Unit) Load(base Point, key string) Point {
	to := u.New()
	u.add(loadRow, key, to, base)
	return to
}

// LoadComputed gives base[key].
func (u *Unit) LoadComputed(base, key Point) Point {
	to := u.New()
	u.add(loadComputedRow, "", to, base, key)
	return to
}

// Store is base.key = from.
func (u *Unit) Store(base Point, key string, from Point) { u.add(storeRow, key, base, from) }

// StoreComputed is base[key] = from.
func (u *Unit) StoreComputed(base, key, from Point) { u.add(storeComputedRow, "", base, key, from) }

// Init gives a key to an object that Object has just made.
func (u *Unit) Init(object Point, key string, from Point) {
	u.OwnKey(object, key)
	u.Store(object, key, from)
}

// OwnKey says that the object or class made at a point has a key from the start.
func (u *Unit) OwnKey(point Point, key string) { u.add(ownKeyRow, key, point) }

// Accessor gives base a /get or /set function for a key.
func (u *Unit) Accessor(base Point, kind, key string, closure Point) {
	u.addTwo(accessorRow, kind, key, base, closure)
}

// Inherit lets an object or class take the keys that it lacks from parent.
func (u *Unit) Inherit(object, parent Point) { u.add(inheritRow, "", object, parent) }

// Spread makes the object {...below, ...top}; below may be zero. Keys added with Init hide both.
func (u *Unit) Spread(procedure, below, top Point) Point {
	object := u.Object(procedure)
	u.Inherit(object, top)
	if below != 0 {
		u.add(underlayRow, "", object, below)
	}
	return object
}

// Decorator records a decorator of a class or of one of its slots.
func (u *Unit) Decorator(class Point, slot string, decorator Point) {
	u.add(decoratorRow, slot, class, decorator)
}

// DeclaredType records the class that is the declared type of a slot.
func (u *Unit) DeclaredType(class Point, slot string, typ Point) {
	u.add(declaredTypeRow, slot, class, typ)
}
