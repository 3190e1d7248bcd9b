package states

import (
	"maps"
	"strconv"
	"strings"

	"github.com/blues/jsonata-go/jparse"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// jsonata evaluates the JSONata query language. It only parses; nothing in it is run.
type jsonata struct {
	bound map[string]*value // $states, and the variables of enclosing blocks
	pos   doc.Pos
}

func newJSONata(input, result, context *value) jsonata {
	states := object().with("input", input).with("result", result).with("context", context)
	return jsonata{bound: map[string]*value{"states": states}}
}

// template reads a field in which any string may be an expression between {% and %}.
// It gives otherwise if the field is absent.
func (j jsonata) template(node *doc.Node, otherwise *value) *value {
	if node == nil {
		return otherwise
	}
	return structure(node, func(key string, node *doc.Node) (string, *value) {
		text, opened := strings.CutPrefix(strings.TrimSpace(node.Text()), "{%")
		text, closed := strings.CutSuffix(text, "%}")
		if !opened || !closed {
			return key, nil
		}
		j.pos = node.Pos
		return key, j.evaluate(parseJSONata(text))
	})
}

func parseJSONata(text string) (node jparse.Node) {
	if len(text) > maxExpressionBytes {
		return nil
	}
	// The parser lets some of its own panics through on malformed text.
	defer func() { _ = recover() }()
	node, _ = jparse.Parse(text)
	return node
}

func (j jsonata) evaluate(node jparse.Node) *value {
	switch n := node.(type) {
	case *jparse.StringNode:
		return literal(j.pos.Text(n.Value))
	case *jparse.NumberNode:
		return literal(&doc.Node{Kind: doc.Number, Scalar: strconv.FormatFloat(n.Value, 'f', -1, 64), Pos: j.pos})
	case *jparse.BooleanNode:
		return literal(&doc.Node{Kind: doc.Bool, Scalar: strconv.FormatBool(n.Value), Pos: j.pos})
	case *jparse.NullNode:
		return literal(&doc.Node{Pos: j.pos})
	case *jparse.VariableNode:
		if v, ok := j.bound[n.Name]; ok {
			return v
		}
		if n.Name != "" && n.Name != "$" {
			return root("$" + n.Name)
		}
	case *jparse.PathNode:
		v := j.evaluate(n.Steps[0])
		for _, step := range n.Steps[1:] {
			v = j.step(v, step)
		}
		return v
	case *jparse.PredicateNode:
		return subscript(j.evaluate(n.Expr), n.Filters)
	case *jparse.ObjectNode:
		result := object()
		for _, pair := range n.Pairs {
			if key, ok := pair[0].(*jparse.StringNode); ok {
				result.with(key.Value, j.evaluate(pair[1]))
			}
		}
		return result
	case *jparse.ArrayNode:
		return compound(formArray, j.each(n.Items...)...)
	case *jparse.StringConcatenationNode:
		return compound(formConcat, j.each(n.LHS, n.RHS)...)
	case *jparse.ConditionalNode:
		return compound(formEither, j.each(n.Then, n.Else)...)
	case *jparse.BlockNode:
		return j.block(n.Exprs)
	case *jparse.FunctionCallNode:
		return j.call(n.Func, n.Args)
	case *jparse.FunctionApplicationNode:
		if call, ok := n.RHS.(*jparse.FunctionCallNode); ok {
			return j.call(call.Func, append([]jparse.Node{n.LHS}, call.Args...))
		}
		return j.call(n.RHS, []jparse.Node{n.LHS})
	case *jparse.BooleanOperatorNode:
		return test(n.Type.String(), j.each(n.LHS, n.RHS)...)
	case *jparse.ComparisonOperatorNode:
		if n.Type != jparse.ComparisonIn {
			return test(n.Type.String(), j.each(n.LHS, n.RHS)...)
		}
	}
	return unknown()
}

func (j jsonata) each(nodes ...jparse.Node) []*value {
	values := make([]*value, len(nodes))
	for i, node := range nodes {
		values[i] = j.evaluate(node)
	}
	return values
}

func (j jsonata) step(v *value, step jparse.Node) *value {
	switch n := step.(type) {
	case *jparse.NameNode:
		return v.get(n.Value)
	case *jparse.PredicateNode:
		return subscript(j.step(v, n.Expr), n.Filters)
	}
	return unknown()
}

func subscript(v *value, filters []jparse.Node) *value {
	for _, filter := range filters {
		if index, ok := filter.(*jparse.NumberNode); ok && index.Value >= 0 {
			v = v.get(strconv.Itoa(int(index.Value)))
		} else {
			v = compound(formEither, v, v.element()) // JSONata unwraps a list of one
		}
	}
	return v
}

func (j jsonata) block(expressions []jparse.Node) *value {
	j.bound = maps.Clone(j.bound)
	last := unknown()
	for _, expression := range expressions {
		if assignment, ok := expression.(*jparse.AssignmentNode); ok {
			last = j.evaluate(assignment.Value)
			j.bound[assignment.Name] = last
		} else {
			last = j.evaluate(expression)
		}
	}
	return last
}

func (j jsonata) call(function jparse.Node, arguments []jparse.Node) *value {
	name, ok := function.(*jparse.VariableNode)
	if !ok || len(arguments) == 0 {
		return unknown()
	}
	first := j.evaluate(arguments[0])
	switch name.Name {
	case "string", "parse":
		return first
	case "merge":
		if first.form == formArray {
			return merge(first.parts...)
		}
		return first.element()
	case "not":
		return test("not", first)
	case "exists":
		return test("exists", first)
	}
	return unknown()
}
