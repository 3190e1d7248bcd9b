package diagram

import (
	"errors"
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/layout"
)

// Sizes, in pixels.
const (
	minNodeWidth = 72
	lineHeight   = 16
	nodeChrome   = 28 // the caption, and the margins above and below
	labelHeight  = 14
	labelMargin  = 3
	labelWrapAt  = 16 // characters
)

// A Picture is a diagram that has been laid out.
type Picture struct {
	*Diagram
	size   layout.Point
	nodes  map[*Node]*layout.Node
	links  map[*Link]*layout.Edge
	groups map[*Group]*layout.Group
}

// Lay lays the diagram out, less carefully with a haste above 1. The only error is a *TooLargeError.
func (d *Diagram) Lay(haste int) (*Picture, error) {
	p := &Picture{Diagram: d, nodes: map[*Node]*layout.Node{}, links: map[*Link]*layout.Edge{}, groups: map[*Group]*layout.Group{}}
	g := layout.Graph{Haste: haste}
	for _, group := range d.Groups {
		p.groups[group] = &layout.Group{Parent: p.groups[group.Parent], TitleWidth: titleFont.measure(shorten(group.Title))}
	}
	for _, node := range d.Nodes {
		p.nodes[node] = &layout.Node{Box: node.size(), Group: p.groups[node.Group]}
		g.Nodes = append(g.Nodes, p.nodes[node])
	}
	for _, link := range d.Links {
		edge := &layout.Edge{From: p.nodes[link.From], To: p.nodes[link.To], Weak: link.line.weak}
		for _, text := range link.labelLines() {
			edge.Label.W = max(edge.Label.W, labelFont.measure(text)+2*labelMargin)
			edge.Label.H += labelHeight
		}
		p.links[link], g.Edges = edge, append(g.Edges, edge)
	}
	var err error
	if p.size, err = layout.Arrange(g); errors.Is(err, layout.ErrTooLarge) {
		limit := fmt.Sprintf("the limits are %d and %d, or fewer where links are long", layout.MaxNodes, layout.MaxEdges)
		return nil, &TooLargeError{len(d.Nodes), len(d.Links), limit}
	}
	return p, err
}

func (n *Node) size() layout.Box {
	s := lookOf(n.Kind).shape
	box := layout.Box{W: captionFont.measure(shorten(n.Caption)), H: nodeChrome}
	for _, text := range wrap(n.Label) {
		box.W, box.H = max(box.W, nameFont.measure(text)), box.H+lineHeight
	}
	// An even width lets a cylinder's lid be two exact halves.
	box.W = max(minNodeWidth, (box.W+s.margin(s.left)+s.margin(s.right)+1)&^1)
	if s.detail == cylinder {
		box.H += 2 * lidHeight
	}
	return box
}

// labelLines breaks a long list of operations after its commas.
func (l *Link) labelLines() []string {
	var lines []string
	for word := range strings.SplitAfterSeq(l.label(), ", ") {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) <= labelWrapAt {
			lines[last] += word
		} else if word != "" {
			lines = append(lines, shorten(word))
		}
	}
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
	}
	return lines
}
