package program

import (
	"fmt"
	"strings"

	"codeberg.org/TauCeti/mangle-go/ast"
)

// Describe returns the string arguments of the declaration's descriptors of one kind, such as doc.
func (r *Relation) Describe(descriptor string) []string {
	if r.Decl == nil {
		return nil
	}
	var texts []string
	for _, atom := range r.Decl.Descr {
		for _, arg := range atom.Args {
			if text, ok := arg.(ast.Constant); ok && atom.Predicate.Symbol == descriptor {
				texts = append(texts, text.Symbol)
			}
		}
	}
	return texts
}

// Argument returns the name of an argument: the declared one, else one that a rule's head gives it.
func (r *Relation) Argument(column int) string {
	if r.Decl != nil {
		return r.Decl.DeclaredAtom.Args[column].String()
	}
	for _, rule := range r.Rules {
		if variable, ok := rule.Clause.Head.Args[column].(ast.Variable); ok {
			return variable.Symbol
		}
	}
	return fmt.Sprintf("Arg%d", column+1)
}

// Signature returns the relation as an atom of named arguments.
func (r *Relation) Signature() string {
	arguments := make([]string, r.Arity)
	for column := range arguments {
		arguments[column] = r.Argument(column)
	}
	return r.Name + "(" + strings.Join(arguments, ", ") + ")"
}

// Type returns "string", "name" or "number" if an argument is declared to be just that, else "".
func (r *Relation) Type(column int) string {
	if r.Decl == nil || len(r.Decl.Bounds) != 1 {
		return ""
	}
	if bound, ok := r.Decl.Bounds[0].Bounds[column].(ast.Constant); ok {
		switch bound.Symbol {
		case "/string", "/name", "/number":
			return bound.Symbol[1:]
		}
	}
	return ""
}

// Width returns the number of values in a row: those of a per-actor relation begin with the actor.
func (r *Relation) Width() int {
	if r.Local {
		return 1 + r.Arity
	}
	return r.Arity
}
