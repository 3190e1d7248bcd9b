package query_test

import (
	"testing"

	"github.com/svcgraph/svcgraph/query"
)

func TestGraphFind(t *testing.T) {
	graph := &query.Graph{Nodes: []query.Node{
		{ID: "bucket:Originals", Kind: "bucket", Name: "Originals", Aliases: []string{"photos-dev"}, Stack: "a"},
		{ID: "function:a/save", Kind: "function", Name: "save", Stack: "a"},
		{ID: "function:b/save", Kind: "function", Name: "save", Stack: "b"},
		{ID: "http:POST /photos", Kind: "http", Name: "POST /photos", Stack: "a"},
	}}
	for text, want := range map[string]string{
		"bucket:Originals":   "bucket:Originals",
		"Originals":          "bucket:Originals",
		"photos-dev":         "bucket:Originals",
		"bucket:a/Originals": "bucket:Originals",
		"b/save":             "function:b/save",
		"POST /photos":       "http:POST /photos",
		"save":               "\"save\" names 2 nodes; choose one:\n  \"function:a/save\"\n  \"function:b/save\"",
		"bucket:orignals":    "there is no node \"bucket:orignals\"; the nearest are:\n  \"bucket:Originals\"",
		"POST":               "there is no node \"POST\"; the nearest are:\n  \"http:POST /photos\"",
	} {
		node, err := graph.Find(text)
		got := node.ID
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("Find(%q) gives %s, want %s", text, got, want)
		}
	}
}
