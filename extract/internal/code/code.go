// Package code reads the code of an application: it starts at each function's handler and follows
// imports, so that a module that no handler can reach is never opened.
package code

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/ir"
	"github.com/svcgraph/svcgraph/extract/internal/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// start is a function with the module and export at which it starts.
type start struct {
	function resolve.Function
	module   *module
	export   string
}

// Emit adds the facts of the functions' code. It stops early if ctx is done.
func Emit(ctx context.Context, tree *source.Tree, set *facts.Set, program *ir.Program, functions []resolve.Function) {
	r := &reader{tree: tree, set: set, program: program, resolver: resolve.New(tree), modules: map[string]*module{}}

	// What an import means depends on the function's layers, so functions are taken layer set by layer set.
	var starts []start
	var layerSets [][]string
	var roots [][]*module
	for _, function := range functions {
		m, export := r.findHandler(function)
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
		if s.module.file != nil {
			set.Add("handler", s.function.ID, s.module.id(), s.export)
		}
	}
}

func (r *reader) findHandler(function resolve.Function) (*module, string) {
	report := func(code, message string) {
		r.tree.Report(code, message, function.Pos.File, function.Pos.Line)
	}
	name := function.ID[strings.LastIndex(function.ID, "#")+1:]
	runtimeKnown := function.Runtime != "" && !symbol.In(function.Runtime)
	if runtimeKnown && !strings.HasPrefix(function.Runtime, "nodejs") {
		report("unsupported-runtime", fmt.Sprintf("%s runs on %s; only JavaScript and TypeScript are read, so its calls are not in the graph", name, function.Runtime))
		return nil, ""
	}
	if inline := function.Inline; inline != nil {
		m := &module{path: inline.Pos.File, inline: inline}
		return m, strings.TrimPrefix(path.Ext(function.Handler), ".")
	}
	if function.Handler == "" {
		report("unsupported-runtime", name+" names no handler, as with a container image, so its calls are not in the graph")
		return nil, ""
	}
	file, export, ok := r.resolver.Handler(function)
	switch {
	case ok:
		return r.module(file), export
	case function.CodeDir == "":
		report("remote-code", fmt.Sprintf("the code of %s is deployed from elsewhere, and no source for %s was found here", name, function.Handler))
	default:
		r.set.Add("missing_code", function.ID, function.Pos.File, function.Pos.Line)
		report("missing-handler", fmt.Sprintf("no source file for the handler %s of %s", function.Handler, name))
	}
	return nil, ""
}
