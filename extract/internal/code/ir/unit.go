package ir

import "sync"

// Point is a procedure, variable, site or region of one unit. The zero Point is none.
type Point int32

// Any is the key of a collection's items, and of keys that are not known.
const Any = "[]"

// Keys is the key that, when loaded, gives the keys of an object.
const Keys = "{}"

// The values of the constant relation.
const (
	Unknown   = "/unknown"
	Undefined = "/undefined"
	True      = "/true"
	False     = "/false"
)

const rowsPerBlock = 256

// blocks are reused once their rows are in the fact set, or they would be a quarter of all garbage.
var blocks = sync.Pool{New: func() any { return new([rowsPerBlock]row) }}

// Unit collects the facts of one file. Its methods are named after the relations that they write.
type Unit struct {
	File string

	rows     []row   // the latest
	earlier  [][]row // full blocks, since one growing slice would leave five times its size as garbage
	last     Point
	offset   int
	numbered bool
}

// NewUnit starts the facts of a file.
func NewUnit(file string) *Unit { return &Unit{File: file} }

// ID is the number that a point has in the facts, once the unit is in a Program.
func (u *Unit) ID(point Point) int { return u.offset + int(point) }

// New makes a point, such as a variable that Assign will fill.
func (u *Unit) New() Point {
	u.last++
	return u.last
}

// Len is the number of facts so far.
func (u *Unit) Len() int { return len(u.earlier)*rowsPerBlock + len(u.rows) }

func (u *Unit) add(r *relation, text string, numbers ...Point) {
	if len(u.rows) == rowsPerBlock {
		u.earlier, u.rows = append(u.earlier, u.rows), nil
	}
	if u.rows == nil {
		u.rows = blocks.Get().(*[rowsPerBlock]row)[:0]
	}
	added := row{relation: r, texts: [2]string{text}}
	copy(added.numbers[:], numbers)
	u.rows = append(u.rows, added)
}

func (u *Unit) addTwo(r *relation, first, second string, numbers ...Point) {
	u.add(r, first, numbers...)
	u.rows[len(u.rows)-1].texts[1] = second
}

// define adds a row (procedure, new variable, rest...).
func (u *Unit) define(r *relation, text string, procedure Point, rest ...Point) Point {
	variable := u.New()
	u.add(r, text, procedure, variable)
	copy(u.rows[len(u.rows)-1].numbers[2:], rest)
	return variable
}

var (
	moduleRow       = &relation{"module", "pfp"}
	languageRow     = &relation{"language", "pn"}
	procedureRow    = &relation{"procedure", "pns"}
	positionRow     = &relation{"position", "pfi"}
	variableRow     = &relation{"variable", "psfi"}
	paramRow        = &relation{"param", "pip"}
	restParamRow    = &relation{"rest_param", "pip"}
	selfRow         = &relation{"self", "pp"}
	returnRow       = &relation{"return", "pp"}
	asynchronousRow = &relation{"asynchronous", "p"}
	captureRow      = &relation{"capture", "pnpp"}
	captureWriteRow = &relation{"capture_write", "pnpp"}
	globalRow       = &relation{"global", "pps"}
	globalWriteRow  = &relation{"global_write", "sp"}
	regionRow       = &relation{"region", "pnp"}
	withinRow       = &relation{"within", "pp"}
	regionTestRow   = &relation{"region_test", "ppn"}
	regionCaseRow   = &relation{"region_case", "pp"}
)

// Module marks the file's top-level procedure.
func (u *Unit) Module(procedure, exports Point, language string) {
	u.add(moduleRow, "", procedure, exports)
	u.add(languageRow, language, procedure)
}

// Procedure makes a procedure.
func (u *Unit) Procedure(kind, name string, line int) Point {
	procedure := u.New()
	u.addTwo(procedureRow, kind, name, procedure)
	return u.At(procedure, line)
}

// At records the line of a point and returns the point.
func (u *Unit) At(point Point, line int) Point {
	u.add(positionRow, "", point, Point(line))
	return point
}

// Variable records the name that the source gives to a variable.
func (u *Unit) Variable(variable Point, name string, line int) {
	u.add(variableRow, name, variable, Point(line))
}

// Param makes a parameter.
func (u *Unit) Param(procedure Point, index int) Point {
	variable := u.New()
	u.add(paramRow, "", procedure, Point(index), variable)
	return variable
}

// RestParam makes the array of the arguments from index on.
func (u *Unit) RestParam(procedure Point, index int) Point {
	variable := u.New()
	u.add(restParamRow, "", procedure, Point(index), variable)
	return variable
}

// Self makes the variable for the object on which a procedure is called.
func (u *Unit) Self(procedure Point) Point { return u.define(selfRow, "", procedure) }

// Return adds a result to a procedure.
func (u *Unit) Return(procedure, variable Point) { u.add(returnRow, "", procedure, variable) }

// Asynchronous marks an async procedure.
func (u *Unit) Asynchronous(procedure Point) { u.add(asynchronousRow, "", procedure) }

// Capture gives a procedure the value of a variable of its /outer procedure or its /module.
func (u *Unit) Capture(procedure Point, scope string, outer Point) Point {
	variable := u.New()
	u.add(captureRow, scope, procedure, outer, variable)
	return variable
}

// CaptureWrite assigns to a variable of the /outer procedure or the /module.
func (u *Unit) CaptureWrite(procedure Point, scope string, variable, from Point) {
	u.add(captureWriteRow, scope, procedure, variable, from)
}

// Global reads an undeclared name.
func (u *Unit) Global(procedure Point, name string) Point {
	return u.define(globalRow, name, procedure)
}

// GlobalWrite assigns to an undeclared name.
func (u *Unit) GlobalWrite(name string, from Point) { u.add(globalWriteRow, name, from) }

// Region makes a region inside a region or a procedure.
func (u *Unit) Region(kind string, parent Point, line int) Point {
	region := u.New()
	u.add(regionRow, kind, region, parent)
	return u.At(region, line)
}

// Within puts a site in a region.
func (u *Unit) Within(site, region Point) { u.add(withinRow, "", site, region) }

// RegionTest gives a region the condition under which it runs.
func (u *Unit) RegionTest(region, variable Point, test string, cases []Point) {
	u.add(regionTestRow, test, region, variable)
	for _, one := range cases {
		u.add(regionCaseRow, "", region, one)
	}
}
