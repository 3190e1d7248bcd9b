package main

import (
	"io"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/diagram"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/explorer"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/query"
)

func writeExplorer(w io.Writer, a *load.Analysis, g *query.Graph) (err error) {
	app := explorer.Application{Title: a.Title(), Graph: g}
	if app.Machines, err = diagram.ReadMachines(a.Result); err != nil {
		return err
	}
	for _, edge := range g.Edges {
		story := []explorer.Step{}
		for _, at := range edge.At {
			source, _ := a.Source(at.File, at.Line)
			story = append(story, explorer.Step{Text: edge.Op, Position: at, Source: source})
		}
		app.Stories = append(app.Stories, story)
	}
	return explorer.Write(w, app)
}
