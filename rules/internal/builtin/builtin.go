// Package builtin runs Mangle's built-in functions and predicates, and external predicates, on
// interned values. The hot ones are written out here; the rest go through Mangle's own packages.
package builtin

import (
	"codeberg.org/TauCeti/mangle-go/ast"
	manglebuiltin "codeberg.org/TauCeti/mangle-go/builtin"
	"codeberg.org/TauCeti/mangle-go/functional"
	"codeberg.org/TauCeti/mangle-go/unionfind"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// Op appends the outputs of each solution to out, and returns the number of solutions or Undefined.
type Op func(t *value.Table, in, out []value.Value) ([]value.Value, int)

// Undefined means that the operation does not apply to its inputs. Mangle stops with an error
// there. We reorder premises, so the one that would have ruled the inputs out may be yet to come:
// the premise just does not hold, and neither does its negation.
const Undefined = -1

// textSteps is what a primitive or a regular expression costs, in steps of a join, on a short text.
const textSteps = 40

// Primitive implements an external predicate. Values are string, facts.Name or int; any other
// input arrives as nil.
type Primitive = func(in []any, emit func(out ...any))

func holds(out []value.Value, condition bool) ([]value.Value, int) {
	if condition {
		return out, 1
	}
	return out, 0
}

// Same yields its input.
func Same(_ *value.Table, in, out []value.Value) ([]value.Value, int) { return append(out, in[0]), 1 }

// Different holds of two unequal inputs.
func Different(_ *value.Table, in, out []value.Value) ([]value.Value, int) {
	return holds(out, in[0] != in[1])
}

// External adapts a primitive.
func External(primitive Primitive) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		args, longest, solutions := make([]any, len(in)), 0, 0
		for i, v := range in {
			args[i] = t.Scalar(v)
			if text, ok := args[i].(string); ok {
				longest = max(longest, len(text))
			}
		}
		t.Walked += textSteps + longest/8
		primitive(args, func(results ...any) {
			solutions++
			for _, result := range results {
				if text, ok := result.(string); ok && len(text) > longest {
					value.CheckLength(len(text))
				}
				out = append(out, t.OfGo(result))
			}
		})
		return out, solutions
	}
}

func constants(t *value.Table, in []value.Value) []ast.BaseTerm {
	terms := make([]ast.BaseTerm, len(in))
	for i, v := range in {
		terms[i] = t.Constant(v)
	}
	return terms
}

func delegateFunction(symbol ast.FunctionSym) Op {
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		result, err := functional.EvalApplyFn(ast.ApplyFn{Function: symbol, Args: constants(t, in)}, nil)
		if err != nil {
			return out, Undefined
		}
		return append(out, t.OfConstant(result)), 1
	}
}

// delegatePredicate serves predicates whose inputs come first, followed by at most one output.
func delegatePredicate(symbol ast.PredicateSym) Op {
	output := ast.Variable{Symbol: "Output"}
	return func(t *value.Table, in, out []value.Value) ([]value.Value, int) {
		args := constants(t, in)
		if len(in) < symbol.Arity {
			args = append(args, output)
		}
		ok, solutions, err := manglebuiltin.Decide(ast.Atom{Predicate: symbol, Args: args}, new(unionfind.New()))
		if err != nil {
			return out, Undefined
		}
		if ok && len(in) < symbol.Arity {
			if result, bound := solutions[0].Get(output).(ast.Constant); bound {
				out = append(out, t.OfConstant(result))
			}
		}
		return holds(out, ok)
	}
}

// Arities returns the number of arguments, or -1 for any, of each built-in predicate and function.
func Arities() map[string]int {
	arities := map[string]int{}
	for symbol := range manglebuiltin.Predicates {
		arities[symbol.Symbol] = symbol.Arity
	}
	for symbol := range manglebuiltin.Functions {
		arities[symbol.Symbol] = symbol.Arity
	}
	return arities
}

// Predicate returns a built-in predicate and which of its arguments are inputs.
func Predicate(symbol ast.PredicateSym) (op Op, inputs []bool, ok bool) {
	mode, ok := manglebuiltin.Predicates[symbol]
	if !ok {
		return nil, nil, false
	}
	for _, argument := range mode {
		inputs = append(inputs, argument == ast.ArgModeInput)
	}
	if op = nativePredicate(symbol.Symbol); op == nil {
		op = delegatePredicate(symbol)
	}
	return op, inputs, true
}

// Function returns a built-in function, or nil.
func Function(symbol ast.FunctionSym) Op {
	if !manglebuiltin.IsBuiltinFunction(symbol) || symbol.Symbol == "fn:group_by" {
		return nil
	}
	if op := nativeFunction(symbol); op != nil {
		return op
	}
	return delegateFunction(symbol)
}
