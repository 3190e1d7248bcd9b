// Package tree prints a graph as text: each entry point, and under it the flow that follows.
package tree

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// maxIndent is the depth at which a tree goes on from the margin.
const maxIndent = 16

// Options say how the graph was cut down, so that the text claims nothing about what is left out.
type Options struct {
	From    []string // the nodes to start with
	Partial bool
	Style   terminal.Style
}

type printer struct {
	*flow.Index
	Options
	text    strings.Builder
	shown   []bool // by edge
	open    []bool // by edge: it hangs under the line being printed, or under one that leads to it
	pending []string
	later   [][]int
}

// Write prints the graph.
func Write(w io.Writer, g *query.Graph, options Options) error {
	p := &printer{Index: flow.NewIndex(g), Options: options, shown: make([]bool, len(g.Edges)), open: make([]bool, len(g.Edges))}
	for _, id := range options.From {
		p.root(id, p.Out[id], "")
	}
	starts := p.Starts()
	crowds, inCrowd := p.crowds(starts)
	for _, id := range starts {
		if inCrowd[id] {
			continue
		}
		if edges := p.unshown(p.Out[id]); p.Node[id].Entry && !slices.Contains(p.From, id) && (len(edges) > 0 || !p.Partial) {
			p.root(id, p.Out[id], "")
		} else if len(edges) > 0 {
			p.root(id, edges, p.origin(id))
		}
	}
	for _, crowd := range crowds {
		p.crowd(crowd)
	}
	p.alone()
	p.unresolved()
	p.summary()
	_, err := io.WriteString(w, p.text.String())
	return err
}

func (p *printer) unshown(edges []int) []int {
	return slices.DeleteFunc(slices.Clone(edges), func(edge int) bool { return p.shown[edge] })
}

// origin explains a tree that does not begin at an entry point.
func (p *printer) origin(id string) string {
	switch {
	case p.Partial:
		return ""
	case !flow.IsActor(p.Node[id].Kind):
		return "events from outside the flows above"
	case len(p.In[id]) == 0:
		return "nothing in the application starts it"
	default:
		return "no entry point leads here"
	}
}

func (p *printer) root(id string, edges []int, note string) {
	p.line(p.Style.Bold(p.name(id)), note, nil)
	p.branch(edges, "", 0)
	p.text.WriteString("\n")
	if len(p.pending) > 0 {
		id, edges := p.pending[0], p.later[0]
		p.pending, p.later = p.pending[1:], p.later[1:]
		p.root(id, edges, "continued")
	}
}

// A step is one line: the edges to one node, and what they set off.
type step struct {
	to   string
	ops  []string
	at   []query.Position
	next []int
}

func (p *printer) steps(edges []int) []*step {
	var steps []*step
	byTarget := map[string]*step{}
	for _, i := range edges {
		edge := p.Edges[i]
		s := byTarget[edge.To]
		if s == nil {
			s = &step{to: edge.To}
			byTarget[edge.To], steps = s, append(steps, s)
		}
		s.ops, s.at, s.next = append(s.ops, edge.Op), append(s.at, edge.At...), append(s.next, p.Next(i)...)
	}
	for _, s := range steps {
		s.ops = slices.Compact(s.ops) // The entry points of a crowd repeat one.
		slices.Sort(s.next)
		s.next = slices.Compact(s.next)
	}
	// Leaves first: they would be lost below a long subtree.
	slices.SortStableFunc(steps, func(a, b *step) int { return cmp.Compare(min(len(a.next), 1), min(len(b.next), 1)) })
	return steps
}

func (p *printer) branch(edges []int, indent string, depth int) {
	for _, edge := range edges {
		p.shown[edge] = true
	}
	steps := p.steps(edges)
	for i, s := range steps {
		fork, below := "├─ ", "│  "
		if i == len(steps)-1 {
			fork, below = "└─ ", "   "
		}
		own := slices.DeleteFunc(slices.Clone(edges), func(edge int) bool { return p.Edges[edge].To != s.to })
		p.mark(own, true)
		note := p.stop(s, depth)
		p.line(p.Style.Dim(indent+fork)+terminal.Safe(strings.Join(s.ops, ", "))+" → "+p.name(s.to), note, s.at)
		if note == "" {
			p.branch(s.next, indent+below, depth+1)
		}
		p.mark(own, false)
	}
}

func (p *printer) mark(edges []int, open bool) {
	for _, edge := range edges {
		p.open[edge] = open
	}
}

// stop says why what a step sets off is not printed under it, or is "" if it is.
func (p *printer) stop(s *step, depth int) string {
	switch {
	case len(s.next) == 0:
		return ""
	case len(p.unshown(s.next)) > 0 && depth < maxIndent:
		return ""
	case len(p.unshown(s.next)) > 0:
		p.pending, p.later = append(p.pending, s.to), append(p.later, s.next)
		for _, edge := range s.next {
			p.shown[edge] = true
		}
		return "continued below"
	case slices.ContainsFunc(s.next, func(edge int) bool { return p.open[edge] }):
		return "cycle"
	default:
		return "see above"
	}
}

func (p *printer) name(id string) string {
	switch node := p.Node[id]; {
	case flow.IsUnresolved(node):
		return p.Style.Yellow(terminal.Safe(id))
	case flow.IsActor(node.Kind):
		return p.Style.Bold(terminal.Safe(id))
	default:
		return terminal.Safe(id)
	}
}

func (p *printer) line(text, note string, at []query.Position) {
	p.text.WriteString(text)
	if note != "" {
		p.text.WriteString(" (" + note + ")")
	}
	if len(at) > 0 {
		p.text.WriteString("  " + p.Style.Dim(Positions(at)))
	}
	p.text.WriteString("\n")
}

// alone lists the nodes that have no edge.
func (p *printer) alone() {
	heading := "No edges:\n"
	for _, node := range p.Nodes {
		if len(p.Out[node.ID])+len(p.In[node.ID]) == 0 && !slices.Contains(p.From, node.ID) {
			p.line(heading+"  "+p.name(node.ID), "", node.At)
			heading = ""
		}
	}
	if heading == "" {
		p.text.WriteString("\n")
	}
}

// unresolved lists the unresolved nodes. A call in shared code has one for each function, and those
// are listed as one.
func (p *printer) unresolved() {
	type place struct {
		node   query.Node
		at     []query.Position
		others int
	}
	var places []*place
	byKey := map[string]*place{}
	for _, node := range p.Nodes {
		if !flow.IsUnresolved(node) {
			continue
		}
		at := node.At
		if in := p.In[node.ID]; len(at) == 0 && len(in) > 0 {
			at = p.Edges[in[0]].At
		}
		if key := fmt.Sprint(node.Kind, node.Name, at, node.Unresolved); byKey[key] != nil {
			byKey[key].others++
		} else {
			byKey[key] = &place{node: node, at: at}
			places = append(places, byKey[key])
		}
	}
	heading := "Not resolved:\n"
	for _, place := range places {
		note := ""
		if place.others > 0 {
			note = fmt.Sprintf("and %d more", place.others)
		}
		p.line(heading+"  "+p.name(place.node.ID), note, place.at)
		heading = ""
		for _, u := range place.node.Unresolved {
			p.line("    "+terminal.Safe(u.Reason), "", nil)
			if u.Hint != "" {
				p.line("    resolve it with "+p.Style.Bold(terminal.Safe(u.Hint)), "", nil)
			}
		}
	}
	if heading == "" {
		p.text.WriteString("\n")
	}
}

func (p *printer) summary() {
	functions := 0
	for _, node := range p.Nodes {
		if node.Kind == "function" {
			functions++
		}
	}
	p.line(p.Style.Dim(fmt.Sprintf("%s, %s, %s", terminal.Count(functions, "function"),
		terminal.Count(len(p.Nodes)-functions, "other node"), terminal.Count(len(p.Edges), "edge"))), "", nil)
}

// Positions writes the first of some positions as file:line, and how many more there are.
func Positions(at []query.Position) string {
	if len(at) == 0 {
		return ""
	}
	text := terminal.Safe(at[0].File)
	if at[0].Line > 0 {
		text += fmt.Sprintf(":%d", at[0].Line)
	}
	others := map[query.Position]bool{}
	for _, position := range at {
		others[position] = true
	}
	if len(others) > 1 {
		text += fmt.Sprintf(" +%d", len(others)-1)
	}
	return text
}
