package diagram

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/graphtest"
	"github.com/svcgraph/svcgraph/query"
)

func describeLinks(d *Diagram) []string {
	var links []string
	for _, link := range d.Links {
		links = append(links, fmt.Sprintf("%s > %s: %s (%s)", link.From.Label, link.To.Label, strings.Join(link.Ops, " "), link.line.name))
	}
	slices.Sort(links)
	return links
}

func TestParallelEdgesTakeTheStrongestLine(t *testing.T) {
	d := New(graphtest.Parse(`
		function:f select table:t
		function:f update table:t
		table:t trigger function:f
		function:f read bucket:b
		function:f paint canvas:c`), Options{})
	want := []string{"f > b: read (read)", "f > c: paint (write)", "f > t: select update (write)", "t > f: trigger (trigger)"}
	if diff := cmp.Diff(want, describeLinks(d)); diff != "" {
		t.Error(diff)
	}
}

func TestOpenedMachine(t *testing.T) {
	g := graphtest.Parse(`
		machine:m invoke function:f
		machine:m notify topic:t`)
	d := New(g, Options{Open: []Machine{{ID: "machine:m", First: "both", States: []State{
		{ID: "both", Name: "Both", Type: "parallel", Branches: []string{"a", "b"}, Transitions: []Transition{{"next", "done"}, {"catch", "failed"}}},
		{ID: "a", Name: "A", Type: "task", Effects: []Effect{{"invoke", "function:f"}}},
		{ID: "b", Name: "B", Type: "choice", Transitions: []Transition{{"choice", "b"}, {"default", "c"}}},
		{ID: "c", Name: "C", Type: "pass"},
		{ID: "done", Name: "Done", Type: "succeed"},
		{ID: "failed", Name: "Failed", Type: "fail"},
	}}}})
	want := []string{
		"A > Done:  (next)", "A > f: invoke (trigger)", "B > B:  (next)", "B > C: default (next)", "Both > A:  (next)", "Both > B:  (next)",
		"Both > Failed: catch (next)", "C > Done:  (next)", "m > Both:  (next)", "m > t: notify (write)",
	}
	if diff := cmp.Diff(want, describeLinks(d)); diff != "" {
		t.Error(diff)
	}
}

func TestCollapsedFoldsInWhatOneStackUses(t *testing.T) {
	d := Collapsed(graphtest.Parse(`
		function:a/f enqueue queue:b/q
		function:a/f service service:ses
		function:a/f service service:kms
		function:b/g service service:kms
		queue:b/q trigger function:b/g`))
	want := []string{"a > b: enqueue (write)", "a > kms: service (call)", "b > kms: service (call)"}
	if diff := cmp.Diff(want, describeLinks(d)); diff != "" {
		t.Error(diff)
	}
}

func TestEveryKindHasItsOwnShape(t *testing.T) {
	shapes := map[shape]string{}
	for _, l := range looks {
		if other, taken := shapes[l.shape]; taken {
			t.Errorf("%s has the shape of %s", l.name, other)
		}
		shapes[l.shape] = l.name
	}
	if name := lookOf("canvas").name; !strings.HasPrefix(name, "added-") {
		t.Errorf("an added kind looks like %s", name)
	}
}

const hostile = "\"]</text>&lt;\\\n\x1b`"

func hostileDiagram() *Diagram {
	return New(&query.Graph{
		Nodes: []query.Node{{ID: hostile, Kind: hostile, Name: hostile, Stack: hostile}, {ID: "b", Kind: "bucket", Name: "", Stack: "."}},
		Edges: []query.Edge{{From: hostile, Op: hostile, To: "b"}},
	}, Options{})
}

func TestNamesStayTextInSVG(t *testing.T) {
	var out bytes.Buffer
	if err := hostileDiagram().SVG(&out); err != nil {
		t.Fatal(err)
	}
	found := 0
	for decoder := xml.NewDecoder(&out); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok && string(text) == "\"]</text>&lt;\\\\n\\x1b`" {
			found++
		}
	}
	if found != 6 {
		t.Errorf("found the name %d times, want it as tooltip, caption, name, title, label and key", found)
	}
}

func TestNamesStayTextInDOTAndMermaid(t *testing.T) {
	d := hostileDiagram()
	for escaped, write := range map[string]func(io.Writer) error{
		`\"]</text>&amp;lt;\\\\n\\x1b` + "`":                       d.DOT,
		"#34;#93;#60;/text#62;#38;lt#59;#92;#92;<wbr>n#92;x1b#96;": d.Mermaid,
	} {
		var out strings.Builder
		if err := write(&out); err != nil {
			t.Fatal(err)
		}
		if got := strings.Count(out.String(), escaped); got != 4 {
			t.Errorf("found %s %d times, want it as caption, name, title and label in\n%s", escaped, got, out.String())
		}
	}
}

func TestTooLargeNamesTheFlags(t *testing.T) {
	var star strings.Builder
	for i := range 700 {
		fmt.Fprintf(&star, "topic:t trigger function:f%d\n", i)
	}
	d := New(graphtest.Parse(star.String()), Options{})
	for _, write := range []func(io.Writer) error{d.SVG, d.Mermaid} {
		var out strings.Builder
		if err := write(&out); err == nil || !strings.Contains(err.Error(), "--from NODE") || out.Len() > 0 {
			t.Errorf("got %v and %d bytes", err, out.Len())
		}
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string]string{
		"Resize":                              "Resize",
		"PlayerProgressIdempotencyTable":      "PlayerProgress|IdempotencyTable",
		"GET /games/{gameId}/scoreboard/{id}": "GET /games/{gameId}|/scoreboard/{id}",
		strings.Repeat("x", 500) + "end":      strings.Repeat(strings.Repeat("x", wrapAt)+"|", 3) + "…" + strings.Repeat("x", wrapAt-4) + "end",
	} {
		if got := strings.Join(wrap(text), "|"); got != want {
			t.Errorf("wrap(%q) = %s, want %s", text, got, want)
		}
	}
}
