package compare

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/graphtest"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

func side(text string, findings ...query.Finding) Side {
	g := graphtest.Parse(text)
	return Side{g.Nodes, g.Edges, findings}
}

func finding(node string, line int) query.Finding {
	return query.Finding{Check: "policy", Severity: "error", Node: node, Message: node + " is not allowed", Position: query.Position{File: "f.js", Line: line}}
}

func inStack(stack string, s Side) Side {
	for i := range s.Nodes {
		s.Nodes[i].Stack = stack
	}
	return s
}

func TestSides(t *testing.T) {
	for _, test := range []struct {
		name          string
		before, after Side
		want          string
	}{
		{
			"unresolved nodes and findings that only moved",
			side("function:f read bucket:?1\nfunction:g read bucket:?2", finding("bucket:?1", 3)),
			side("function:f read bucket:?2\nfunction:g read bucket:?1", finding("bucket:?2", 9)),
			"No differences.\n",
		},
		{
			"one more unresolved call",
			side("function:f read bucket:?1"),
			side("function:f read bucket:?1\nfunction:f read bucket:?2"),
			"Nodes\n+ bucket:?2\n\nEdges\n+ function:f -read-> bucket:?2\n",
		},
		{
			"another unresolved node under the same id",
			side("function:f read bucket:?1\nfunction:g"),
			side("function:g read bucket:?1\nfunction:f"),
			"Nodes\n- bucket:?1\n+ bucket:?1\n\nEdges\n- function:f -read-> bucket:?1\n+ function:g -read-> bucket:?1\n",
		},
		{
			"an id that changes because another stack takes the name",
			inStack("a", side("function:f insert table:t", finding("function:f", 1))),
			side("function:a/f insert table:a/t\nfunction:b/f", finding("function:a/f", 1)),
			"Nodes\n+ function:b/f\n",
		},
		{
			"an operation and a finding change",
			side("function:f insert table:t", finding("function:f", 1)),
			side("function:f update table:t"),
			"Edges\n- function:f -insert-> table:t\n+ function:f -update-> table:t\n\nFindings\n- error: function:f is not allowed [policy]  f.js:1\n",
		},
	} {
		var text strings.Builder
		if err := Sides(test.before, test.after).Text(&text, terminal.Style{}); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(test.want, text.String()); diff != "" {
			t.Errorf("%s: %s", test.name, diff)
		}
	}
}

func TestMermaidShowsOnlyWhatChanged(t *testing.T) {
	d := Sides(side("function:f insert table:t\nfunction:idle"), side("function:f upload bucket:b\nfunction:idle", finding("function:f", 1)))
	var text strings.Builder
	if err := d.Mermaid(&text); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"new bucket", "removed table", `|"#43; upload"| bucket_b`, `|"#8722; insert"| table_t`, "| error_policy"} {
		if !strings.Contains(text.String(), want) || strings.Contains(text.String(), "idle") {
			t.Errorf("want %s and no idle function in\n%s", want, text.String())
		}
	}
}
