package tree

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/graphtest"
	"github.com/svcgraph/svcgraph/query"
)

func render(t *testing.T, g *query.Graph) string {
	t.Helper()
	var text strings.Builder
	if err := Write(&text, g, Options{}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestTree(t *testing.T) {
	g := graphtest.Parse(`
		http:a trigger function:save
		http:b trigger function:save
		function:save upload bucket:photos function:resize
		function:save select table:index
		function:save update table:index
		bucket:photos trigger function:resize
		bucket:photos trigger function:tidy
		function:resize read bucket:photos
		function:resize invoke function:save
		function:cron notify topic:?1
		function:ping invoke function:pong
		function:pong invoke function:ping
		function:idle`)
	g.Nodes[len(g.Nodes)-1].Unresolved = []query.Unresolved{{Reason: "TOPIC is not set\x1b", Hint: "--env TOPIC=NAME"}}
	g.Edges[2].At = []query.Position{{File: "cron.js", Line: 3}, {File: "cron.js", Line: 9}}
	want := `http:a
└─ trigger → function:save
   ├─ select, update → table:index
   └─ upload → bucket:photos
      └─ trigger → function:resize
         ├─ read → bucket:photos
         └─ invoke → function:save (cycle)

http:b
└─ trigger → function:save (see above)

function:cron (nothing in the application starts it)
└─ notify → topic:?1  cron.js:3 +1

bucket:photos (events from outside the flows above)
└─ trigger → function:tidy

function:ping (no entry point leads here)
└─ invoke → function:pong
   └─ invoke → function:ping (cycle)

No edges:
  function:idle

Not resolved:
  topic:?1  cron.js:3 +1
    TOPIC is not set\x1b
    resolve it with --env TOPIC=NAME

7 functions, 5 other nodes, 12 edges
`
	if diff := cmp.Diff(want, render(t, g)); diff != "" {
		t.Error(diff)
	}
}

func TestLongChainReturnsToTheMargin(t *testing.T) {
	var chain strings.Builder
	for i := range 100 {
		fmt.Fprintf(&chain, "function:f%d invoke function:f%d\n", i, i+1)
	}
	text := render(t, graphtest.Parse(chain.String()))
	if got := strings.Count(text, "invoke"); got != 100 {
		t.Errorf("%d edges are shown, want 100", got)
	}
	if strings.Contains(text, strings.Repeat("   ", maxIndent+1)) || !strings.Contains(text, "\nfunction:f17 (continued)\n") {
		t.Errorf("the tree is not continued:\n%s", text)
	}
}
