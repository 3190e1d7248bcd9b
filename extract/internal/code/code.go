// Package code reads the code of an application: it starts at each function's handler and follows
// imports, so that a module that no handler can reach is never opened.
//
// Each source language is a Language in a folder of its own. State machines have neither handlers
// nor imports, so package states lowers them by itself, to the same IR.
package code

import (
	"context"
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// start is a function with the module and export at which it starts.
type start struct {
	function Function
	module   *module
	export   string
}

// Emit adds the facts of the functions' code. It stops early if ctx is done.
func Emit(ctx context.Context, tree *source.Tree, set *facts.Set, program *ir.Program, languages []Language, functions []Function) {
	r := &reader{tree: tree, set: set, program: program, languages: languages, modules: map[string]*module{}}

	// What an import means depends on the function's layers, so functions are taken layer set by layer set.
	var starts []start
	var layerSets [][]string
	var roots [][]*module
	finder := newFinder(r, functions)
	for _, function := range functions {
		m, export := finder.findHandler(function)
		if m == nil {
			continue
		}
		starts = append(starts, start{function, m, export})
		group := slices.IndexFunc(layerSets, func(layers []string) bool { return slices.Equal(layers, function.LayerDirs) })
		if group < 0 {
			group = len(layerSets)
			layerSets, roots = append(layerSets, function.LayerDirs), append(roots, nil)
		}
		roots[group] = append(roots[group], m)
	}
	for group, layers := range layerSets {
		r.follow(ctx, roots[group], layers)
	}
	if ctx.Err() != nil {
		return
	}

	for _, m := range r.order {
		r.link(m)
	}
	for _, s := range starts {
		if s.module.Module != nil {
			set.Add("handler", s.function.ID, s.module.id(), s.export)
		}
	}
}
