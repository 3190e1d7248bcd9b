package rules

import (
	"context"

	"github.com/svcgraph/svcgraph/rules/internal/engine"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/stock"
	"github.com/svcgraph/svcgraph/rules/internal/store"
	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// evaluation is a program's relations, as one engine or the other derives them.
type evaluation struct {
	relations
	Program *program.Program
	Values  *value.Table
	// undefined reports whether a built-in in the rule was given values that it does not apply to.
	undefined func(*program.Rule) bool
	extend    func(*program.Program) *evaluation
	native    *engine.Evaluation // Has the proofs and the costs. Nil under Mangle.
}

type relations interface {
	Compute(ctx context.Context, targets ...int) error
	Rows(ctx context.Context, id int) ([][]value.Value, error)
	Table(id int) *store.Table
}

func byNative(e *engine.Evaluation) *evaluation {
	return &evaluation{
		relations: e, Program: e.Program, Values: e.Values, native: e,
		undefined: func(rule *program.Rule) bool { return e.Costs[rule].Undefined },
		extend:    func(p *program.Program) *evaluation { return byNative(e.Extend(p)) },
	}
}

func byMangle(e *stock.Evaluation) *evaluation {
	return &evaluation{
		relations: e, Program: e.Program, Values: e.Values, undefined: e.Undefined,
		extend: func(p *program.Program) *evaluation { return byMangle(e.Extend(p)) },
	}
}
