package stock

import (
	"slices"

	"codeberg.org/TauCeti/mangle-go/ast"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// constants converts between the values in tables and Mangle's constants. Each is made once and shares
// its parts, so that Go's equality finds it again without a walk.
type constants struct {
	values  *value.Table
	terms   map[value.Value]ast.BaseTerm
	ofTerms map[ast.Constant]value.Value
}

func newConstants(values *value.Table) constants {
	return constants{values, map[value.Value]ast.BaseTerm{}, map[ast.Constant]value.Value{}}
}

func (c *constants) value(constant ast.Constant) value.Value {
	if constant.Type != ast.NumberType {
		if v, ok := c.ofTerms[constant]; ok {
			return v
		}
	}
	return c.values.OfConstant(constant)
}

func (c *constants) term(v value.Value) ast.BaseTerm {
	term := c.terms[v]
	if term == nil {
		constant := c.build(v)
		term = constant
		if c.terms[v] = term; constant.Type != ast.NumberType {
			c.ofTerms[constant] = v
		}
	}
	return term
}

func (c *constants) constant(v value.Value) ast.Constant { return c.term(v).(ast.Constant) }

func (c *constants) build(v value.Value) ast.Constant {
	c.values.CheckWritable(v) // Mangle compares compounds part by part.
	kind := c.values.Kind(v)
	if kind < value.Cons {
		return c.values.Constant(v)
	}
	parts, _ := c.values.Parts(v, kind)
	switch kind {
	case value.Cons:
		return ast.ListCons(new(c.constant(parts[0])), new(c.constant(parts[1])))
	case value.Pair:
		return ast.Pair(new(c.constant(parts[0])), new(c.constant(parts[1])))
	}
	fields := map[*ast.Constant]*ast.Constant{}
	for field := range slices.Chunk(parts, 2) {
		fields[new(c.constant(field[0]))] = new(c.constant(field[1]))
	}
	return *ast.Struct(fields)
}
