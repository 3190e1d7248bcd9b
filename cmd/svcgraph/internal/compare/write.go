package compare

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/diagram"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/tree"
	"github.com/svcgraph/svcgraph/query"
)

// Text writes the difference for a terminal.
func (d *Difference) Text(w io.Writer, style terminal.Style) error {
	if d.IsEmpty() {
		_, err := io.WriteString(w, "No differences.\n")
		return err
	}
	sections := []string{
		section(style, "Nodes", d.Removed.Nodes, d.Added.Nodes, func(n query.Node) (string, []query.Position) { return n.ID, n.At }),
		section(style, "Edges", d.Removed.Edges, d.Added.Edges, func(e query.Edge) (string, []query.Position) {
			return fmt.Sprintf("%s -%s-> %s", e.From, e.Op, e.To), e.At
		}),
		section(style, "Findings", d.Removed.Findings, d.Added.Findings, func(f query.Finding) (string, []query.Position) {
			return fmt.Sprintf("%s: %s [%s]", f.Severity, f.Message, f.Check), []query.Position{f.Position}
		}),
	}
	_, err := io.WriteString(w, strings.Join(slices.DeleteFunc(sections, func(text string) bool { return text == "" }), "\n"))
	return err
}

func section[T any](style terminal.Style, title string, removed, added []T, describe func(T) (string, []query.Position)) string {
	if len(removed)+len(added) == 0 {
		return ""
	}
	var out strings.Builder
	out.WriteString(style.Bold(title) + "\n")
	for i, item := range slices.Concat(removed, added) {
		text, at := describe(item)
		if text = terminal.Safe(text); i < len(removed) {
			out.WriteString(style.Red("- " + text))
		} else {
			out.WriteString(style.Green("+ " + text))
		}
		if where := tree.Positions(at); where != "" {
			out.WriteString("  " + style.Dim(where))
		}
		out.WriteString("\n")
	}
	return out.String()
}

// Mermaid draws what changed, with the nodes that it touches. A finding hangs from its node.
func (d *Difference) Mermaid(w io.Writer) error {
	if d.IsEmpty() {
		_, err := io.WriteString(w, "flowchart LR\n  same[\"No differences\"]\n")
		return err
	}
	var g query.Graph
	options := diagram.Options{NodeChanges: map[string]diagram.Change{}, EdgeChanges: map[int]diagram.Change{}}
	known := map[string]bool{}
	for _, node := range d.after.Nodes {
		known[node.ID] = true
	}
	touched := map[string]bool{}
	add := func(side Side, change diagram.Change, current func(string) string) {
		addNode := func(node query.Node) {
			g.Nodes, options.NodeChanges[node.ID], known[node.ID] = append(g.Nodes, node), change, true
		}
		addEdge := func(from, op, to string) {
			options.EdgeChanges[len(g.Edges)], touched[from], touched[to] = change, true, true
			g.Edges = append(g.Edges, query.Edge{From: from, Op: op, To: to})
		}
		for _, node := range side.Nodes {
			node.ID = current(node.ID)
			addNode(node)
		}
		for _, edge := range side.Edges {
			addEdge(current(edge.From), edge.Op, current(edge.To))
		}
		for _, finding := range side.Findings {
			id := fmt.Sprint("finding ", len(g.Nodes))
			addNode(query.Node{ID: id, Kind: string(finding.Severity), Name: finding.Check})
			if known[current(finding.Node)] {
				addEdge(current(finding.Node), "finding", id)
			}
		}
	}
	add(d.Added, diagram.Added, func(id string) string { return id })
	add(d.Removed, diagram.Removed, d.current)
	for _, node := range d.after.Nodes {
		if touched[node.ID] && options.NodeChanges[node.ID] == 0 {
			g.Nodes = append(g.Nodes, node)
		}
	}
	return diagram.New(&g, options).Mermaid(w)
}
