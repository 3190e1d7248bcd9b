package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/query"
)

func TestEveryFileOfLabelsIsValid(t *testing.T) {
	files, err := filepath.Glob("labels/*/*.truth")
	if err != nil || len(files) == 0 {
		t.Fatalf("there are no labels: %v", err)
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err == nil {
			_, err = parseLabels(file, string(text))
		}
		if err != nil {
			t.Error(err)
		}
	}
}

func TestABadLineIsNamed(t *testing.T) {
	if _, err := parseLabels("a.truth", "repo a/b\nfunction:f -eat-> table:t"); err == nil || !strings.HasPrefix(err.Error(), "a.truth:2: ") {
		t.Errorf("got %v", err)
	}
}

func TestAnEdgeFindsOneLabelAtMost(t *testing.T) {
	l, err := parseLabels("a.truth", `repo a/b
		commit 0123
		http:GET orders/ -trigger-> function:f  # a comment
		function:f -select-> table:*
		function:f -select-> table:Orders|orders-dev
		function:f -select-> table:shop/Users
		function:f -insert-> table:*
		function:f -insert-> table:Orders
		? function:f -delete-> table:Orders`)
	if err != nil {
		t.Fatal(err)
	}
	graph := &query.Graph{Nodes: []query.Node{
		{ID: "route", Kind: "http", Name: "GET /orders"}, {ID: "f", Kind: "function", Name: "f"},
		{ID: "orders", Kind: "table", Name: "Orders"}, {ID: "unknown", Kind: "table", Name: "?"},
		{ID: "users", Kind: "table", Name: "People", Aliases: []string{"Users"}, Stack: "shop"},
	}}
	for _, e := range []string{
		"route trigger f", "f select orders", "f select users", "f select unknown", "f insert orders",
		"f delete orders", "f update orders", "f update unknown", "f dead-letter orders",
	} {
		parts := strings.Fields(e)
		graph.Edges = append(graph.Edges, query.Edge{From: parts[0], Op: parts[1], To: parts[2]})
	}
	want := "{[function:f -insert-> table:Orders] [f -update-> orders] [f -update-> unknown]}"
	v := compare(l, graph)
	if got := fmt.Sprintf("{%v %v %v}", v.missed, v.wrong, v.vague); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
