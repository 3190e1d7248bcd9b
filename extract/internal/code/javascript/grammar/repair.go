package grammar

import "github.com/svcgraph/svcgraph/extract/internal/code/syntax"

// repair mends what a grammar misreads, and takes away the call that respell put around a decorator.
func repair(n *syntax.Node) {
	if n.Kind == "decorator" && n.Child().Field("function").Source() == decoratorCall {
		n.First = n.Child().Field("arguments").Child()
	}
	repairGenericCall(n)
}

// repairGenericCall mends a fault of the TypeScript grammar, which reads await a.b<T>(x) as (await a.b)<T>(x),
// and likewise after any other operator. The call moves down to the operator's last operand.
func repairGenericCall(call *syntax.Node) {
	for call.Kind == "call_expression" && call.First != nil && call.Find("type_arguments") != nil {
		operation := call.First
		if operation.Kind != "await_expression" && operation.Kind != "unary_expression" && operation.Kind != "binary_expression" {
			return
		}
		link := &operation.First
		for *link != nil && (*link).Next != nil {
			link = &(*link).Next
		}
		operand := *link
		if operand == nil || operand == operation.First {
			return
		}
		// The two nodes trade kinds, so that nothing above them has to change.
		call.Kind, call.First, operation.Kind, operation.First = operation.Kind, operation.First, call.Kind, operand
		operand.Next, operation.Next, *link = operation.Next, nil, operation
		operand.SwapRole(operation)
		operation.Line = operand.Line
		call = operation
	}
}
