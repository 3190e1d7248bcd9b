package query_test

import (
	"context"
	"fmt"
	"log"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// Extract an application's facts, run the rules over them, then read the graph or ask a question.
func Example() {
	ctx := context.Background()
	set, err := extract.Extract(ctx, "../examples/image-pipeline", extract.Options{})
	if err != nil {
		log.Fatal(err)
	}

	program, err := rules.Load()
	if err != nil {
		log.Fatal(err)
	}
	result := program.Evaluate(ctx, set)

	graph, err := query.ReadGraph(result)
	if err != nil {
		log.Fatal(err)
	}
	for _, edge := range graph.Edges {
		if edge.Op == "upload" {
			fmt.Println(edge.From, "uploads to", edge.To, "in", edge.At[0].File)
		}
	}

	answer, err := result.Query(ctx, rules.Source{Name: "example", Text: "calls(Caller, Callee)"})
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range answer.Rows {
		fmt.Println(row[0], "starts", row[1])
	}
	// Output:
	// function:Resize uploads to bucket:Thumbnails in src/storage.js
	// function:Upload uploads to bucket:Originals in src/storage.js
	// function:Upload starts function:Resize
}
