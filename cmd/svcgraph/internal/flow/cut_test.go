package flow

import (
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/graphtest"
)

const application = `
	http:put trigger function:save
	function:save upload bucket:photos function:resize
	bucket:photos trigger function:resize
	bucket:photos trigger function:tidy
	function:resize insert table:index
	http:get trigger function:show
	function:show read bucket:photos
	function:idle`

func TestCut(t *testing.T) {
	for _, test := range []struct {
		name  string
		cut   Cut
		nodes string
		edges int
	}{
		{"a write goes on through the triggers that it fires", Cut{From: []string{"put"}}, "photos resize save put index", 4},
		{"a read goes no further", Cut{From: []string{"get"}}, "photos show get", 2},
		{"a resource starts all its triggers", Cut{From: []string{"photos"}, Depth: 1}, "photos resize tidy", 2},
		{"a reader does not lead to what is triggered", Cut{To: []string{"index"}}, "photos resize save put index", 4},
		{"readers and writers lead to a resource", Cut{To: []string{"photos"}, Depth: 1}, "photos save show", 2},
		{"both ends", Cut{From: []string{"save"}, To: []string{"resize"}, Depth: 2}, "photos resize save", 2},
		{"ends too far apart", Cut{From: []string{"save"}, To: []string{"index"}, Depth: 2}, "save index", 0},
		{"depth alone counts from every start", Cut{Depth: 1}, "photos idle resize save show tidy get put", 4},
		{"flow passes through what is hidden", Cut{From: []string{"put"}, Hide: []string{"bucket", "queue"}}, "resize save put index", 2},
		{"hiding keeps the rest", Cut{Hide: []string{"http"}}, "photos idle resize save show tidy index", 5},
	} {
		part, _, err := test.cut.Apply(graphtest.Parse(application))
		if err != nil {
			t.Fatal(err)
		}
		var names []string
		for _, node := range part.Nodes {
			names = append(names, node.Name)
		}
		if got := strings.Join(names, " "); got != test.nodes || len(part.Edges) != test.edges {
			t.Errorf("%s: got %s with %d edges, want %s with %d", test.name, got, len(part.Edges), test.nodes, test.edges)
		}
	}
}

func TestCutRefusesUnknownNames(t *testing.T) {
	for want, cut := range map[string]Cut{
		`"function:resize"`:                      {From: []string{"resise"}},
		`--to: there is no node "x"`:             {To: []string{"x"}},
		`this graph has bucket, function, http,`: {Hide: []string{"buckets"}},
	} {
		if _, _, err := cut.Apply(graphtest.Parse(application)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
