package states

import (
	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

// procedure is the code that a machine is lowered to.
type procedure struct {
	*ir.Unit
	body, input ir.Point
	variables   map[string]ir.Point
	positions   []position
}

// position is kept apart from the unit, since includes spread a definition over several files.
type position struct {
	point ir.Point
	doc.Pos
}

func newProcedure(name string, pos doc.Pos) *procedure {
	unit := ir.NewUnit(pos.File)
	body := unit.Procedure("/machine", name, pos.Line)
	return &procedure{Unit: unit, body: body, input: unit.Param(body, 0), variables: map[string]ir.Point{}}
}

func (p *procedure) addTo(program *ir.Program, set *facts.Set) {
	program.Add(p.Unit)
	for _, at := range p.positions {
		set.Add("position", p.ID(at.point), at.File, at.Line)
	}
}

func (p *procedure) at(point ir.Point, pos doc.Pos) ir.Point {
	p.positions = append(p.positions, position{point, pos})
	return point
}

func (p *procedure) site(request ir.Point, pos doc.Pos) ir.Point {
	site := p.at(p.New(), pos)
	p.Arg(site, 0, request)
	return site
}

func (p *procedure) collection(item ir.Point) ir.Point {
	list := p.Collection(p.body)
	p.Store(list, ir.Any, item)
	return list
}

// variable holds everything that any state assigns to $name.
func (p *procedure) variable(name string) ir.Point {
	if p.variables[name] == 0 {
		p.variables[name] = p.New()
	}
	return p.variables[name]
}

func (p *procedure) literal(node *doc.Node) ir.Point {
	switch {
	case node.Is(doc.Null):
		return p.Constant(p.body, ir.Undefined)
	case node.Is(doc.Bool) && node.Scalar == "true":
		return p.Constant(p.body, ir.True)
	case node.Is(doc.Bool):
		return p.Constant(p.body, ir.False)
	}
	return p.at(p.Literal(p.body, node.Scalar), node.Pos)
}

// frame lowers the values of one state, each once.
type frame struct {
	*procedure
	stateInput, result ir.Point
	lowered            map[*value]ir.Point
}

func (p *procedure) newFrame(input ir.Point) *frame {
	return &frame{procedure: p, stateInput: input, lowered: map[*value]ir.Point{}}
}

func (f *frame) assignVariables(assigned *value) {
	for i, name := range assigned.keys {
		f.Assign(f.variable("$"+name), f.lower(assigned.parts[i]))
	}
}

func (f *frame) lower(v *value) ir.Point {
	if f.lowered[v] == 0 {
		point := f.build(v)
		if point == 0 {
			point = f.Constant(f.body, ir.Unknown)
		}
		f.lowered[v] = point
	}
	return f.lowered[v]
}

func (f *frame) each(values []*value) []ir.Point {
	points := make([]ir.Point, len(values))
	for i, v := range values {
		points[i] = f.lower(v)
	}
	return points
}

// build gives zero for an unknown value.
func (f *frame) build(v *value) ir.Point {
	switch v.form {
	case formLiteral:
		return f.literal(v.literal)
	case formRoot:
		return f.root(v.name)
	case formField:
		return f.Load(f.lower(v.parts[0]), v.name)
	case formElement:
		return f.Load(f.lower(v.parts[0]), ir.Any)
	case formConcat:
		if len(v.parts) == 0 {
			return f.Literal(f.body, "")
		}
		return f.Concat(f.body, f.each(v.parts)...)
	case formObject:
		return f.fill(f.Object(f.body), v)
	case formArray:
		if len(v.parts) == 1 && v.parts[0].form == formEither {
			return f.collection(f.lower(v.parts[0]))
		}
		return f.Array(f.body, f.each(v.parts)...)
	case formMerge:
		merged := f.lower(v.parts[0])
		for _, top := range v.parts[1:] {
			if top.form == formObject {
				merged = f.fill(f.Spread(f.body, 0, merged), top)
			} else {
				merged = f.Spread(f.body, merged, f.lower(top))
			}
		}
		return merged
	case formEither:
		joined := f.New()
		for _, part := range f.each(v.parts) {
			f.Assign(joined, part)
		}
		return joined
	default:
		return 0
	}
}

func (f *frame) root(name string) ir.Point {
	switch name {
	case rootInput:
		return f.stateInput
	case rootResult:
		return f.result
	case rootExecution:
		return f.input
	}
	return f.variable(name)
}

func (f *frame) fill(object ir.Point, fields *value) ir.Point {
	for i, key := range fields.keys {
		f.Init(object, key, f.lower(fields.parts[i]))
	}
	return object
}
