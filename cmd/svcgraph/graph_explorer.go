package main

import (
	"io"
	"slices"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/diagram"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/explorer"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/query"
)

// writeExplorer writes the page for a graph, which may be a part of the analysed one.
func writeExplorer(w io.Writer, a *load.Analysis, g *query.Graph, partial bool) (err error) {
	app := explorer.Application{Title: a.Title(), Graph: g}
	if app.Machines, err = diagram.ReadMachines(a.Result); err != nil {
		return err
	}
	if app.Findings, err = query.Findings(a.Result); err != nil {
		return err
	}
	app.Findings = slices.DeleteFunc(app.Findings, func(f query.Finding) bool {
		return partial && !slices.ContainsFunc(g.Nodes, func(node query.Node) bool { return node.ID == f.Node })
	})
	if app.Stories, err = explorer.Stories(a, g); err != nil {
		return err
	}
	return explorer.Write(w, app)
}
