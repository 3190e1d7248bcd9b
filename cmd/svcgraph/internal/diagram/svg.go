package diagram

import (
	"fmt"
	"html"
	"io"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/layout"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
)

const (
	pageMargin  = 20
	arrowLength = 8
	typeface    = `font-family="Helvetica, Arial, 'Liberation Sans', sans-serif"`
)

// A canvas collects SVG elements.
type canvas struct{ strings.Builder }

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(c, format, args...) }

// SVG writes the diagram as a picture with a legend.
func (d *Diagram) SVG(w io.Writer) error {
	p, err := d.Lay(1)
	if err != nil {
		return err
	}
	var legend, c canvas
	end := legend.legend(d, p.size)
	width, height := max(p.size.X, end.X)+2*pageMargin, end.Y+2*pageMargin
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="%d %[3]d %[1]d %[2]d" role="img" aria-label="Service call graph" %[4]s>`+"\n",
		width, height, -pageMargin, typeface)
	c.printf("<style>\n%s</style>\n", StyleSheet())
	c.printf(`<rect class="paper" x="%d" y="%[1]d" width="%d" height="%d" fill="%s"/>`+"\n", -pageMargin, width, height, white)
	c.WriteString(p.Elements() + legend.String() + "</svg>\n")
	_, err = io.WriteString(w, c.String())
	return err
}

// Size is the width and height of the picture's elements.
func (p *Picture) Size() (width, height int) { return p.size.X, p.size.Y }

// Elements is the picture as SVG markup. The elements of class "link" and those of class "node"
// come in the order of Links and Nodes.
func (p *Picture) Elements() string {
	var c canvas
	for _, group := range p.Groups {
		box := p.groups[group].Box
		c.printf(`<rect class="frame" x="%d" y="%d" width="%d" height="%d" rx="10" fill="%s" stroke="%s"/>`+"\n",
			box.X, box.Y, box.W, box.H, frameFill, frameStroke)
	}
	for _, link := range p.Links {
		c.link(link, p.links[link], p.isFramed(p.links[link].Label))
	}
	for _, group := range p.Groups {
		box, title := p.groups[group].Box, shorten(group.Title)
		width := titleFont.measure(title)
		c.WriteString(`<g class="framed">`)
		c.plate(layout.Box{X: box.X + layout.Padding - 2, Y: box.Y + 7, W: width + 4, H: 17}, true)
		c.text("note", title, titleFont, muted, layout.Point{X: box.X + layout.Padding + width/2, Y: box.Y + 20})
		c.WriteString("</g>\n")
	}
	for _, node := range p.Nodes {
		c.node(node, p.nodes[node].Box)
	}
	return c.String()
}

func (p *Picture) isFramed(label layout.Box) bool {
	return slices.ContainsFunc(p.Groups, func(group *Group) bool {
		box := p.groups[group].Box
		return box.X < label.X && label.X < box.X+box.W && box.Y < label.Y && label.Y < box.Y+box.H
	})
}

// text centres a text on a point of its baseline.
func (c *canvas) text(class, text string, f font, fill colour, at layout.Point) {
	weight := ""
	if f.bold {
		weight = ` font-weight="bold"`
	}
	c.printf(`<text class="%s" x="%d" y="%d" font-size="%d"%s fill="%s" text-anchor="middle" textLength="%d" lengthAdjust="spacingAndGlyphs">%s</text>`,
		class, at.X, at.Y, f.size, weight, fill, f.measure(text), html.EscapeString(text))
}

// plate hides the lines behind a text.
func (c *canvas) plate(box layout.Box, framed bool) {
	fill := white
	if framed {
		fill = frameFill
	}
	c.printf(`<rect class="plate" x="%d" y="%d" width="%d" height="%d" rx="3" fill="%s"/>`, box.X, box.Y, box.W, box.H, fill)
}

// shape opens the group of a shape and draws its outline.
func (c *canvas) shape(class, kind string, unresolved bool, box layout.Box, scale int) look {
	l, stroke := lookOf(kind), `stroke-width="1.4"`
	if class += "k-" + l.name; unresolved {
		class, l.colour, stroke = class+" unresolved", alarm, fmt.Sprintf(`stroke-width="2" stroke-dasharray="%d 3"`, 6/scale)
	}
	c.printf(`<g class="%s"><path class="shape" d="%s" fill="%s" stroke="%s" %s stroke-linejoin="round"/>`,
		class, l.shape.outline(box, scale), l.colour.tint(), l.colour, stroke)
	return l
}

func (c *canvas) node(node *Node, box layout.Box) {
	l := c.shape("node ", node.Kind, node.Unresolved, box, 1)
	c.printf("<title>%s</title>", html.EscapeString(terminal.Safe(node.ID)))
	lines := wrap(node.Label)
	at := layout.Point{
		X: box.X + (box.W+l.shape.margin(l.shape.left)-l.shape.margin(l.shape.right))/2,
		Y: box.Y + (box.H-len(lines)*lineHeight)/2 + 2,
	}
	if l.shape.detail == cylinder {
		at.Y += lidHeight
	}
	c.text("caption", shorten(node.Caption), captionFont, l.colour.towards(ink, 15), at)
	for _, text := range lines {
		at.Y += lineHeight
		c.text("name", text, nameFont, ink, at)
	}
	c.WriteString("</g>\n")
}

func (c *canvas) link(link *Link, edge *layout.Edge, framed bool) {
	class := "link l-" + link.line.name
	if framed {
		class += " framed"
	}
	c.printf(`<g class="%s">`, class)
	route := slices.Clone(edge.Route)
	route = slices.Insert(route, 0, onOutline(link.From, edge.From.Box, route[0]))
	route = append(route, onOutline(link.To, edge.To.Box, route[len(route)-1]))
	c.arrow(link.line, route, edge.Route[len(edge.Route)-1].X == edge.To.X)
	if label := edge.Label; label.W > 0 {
		c.plate(label, framed)
		for i, text := range link.labelLines() {
			c.text("label", text, labelFont, link.line.colour, layout.Point{X: label.X + label.W/2, Y: label.Y + (i+1)*labelHeight - 3})
		}
	}
	c.WriteString("</g>\n")
}

// onOutline moves a point from the side of a node's box to its outline.
func onOutline(node *Node, box layout.Box, at layout.Point) layout.Point {
	inset := lookOf(node.Kind).shape.inset(box, at)
	if at.X > box.X {
		inset = -inset
	}
	return layout.Point{X: at.X + inset, Y: at.Y}
}

// arrow draws a route, with a head at its end.
func (c *canvas) arrow(l *line, route []layout.Point, rightwards bool) {
	tip, back := route[len(route)-1], arrowLength
	if rightwards {
		back = -back
	}
	// The line stops at the base of the head, so that a curve enters it squarely.
	for i := len(route) - 1; i > 0 && (route[i].X-tip.X)*back < back*back; i-- {
		route[i].X = tip.X + back
	}
	c.printf(`<path class="line" d="%s" fill="none" stroke="%s" stroke-width="%s"`, pathThrough(route), l.colour, l.width)
	if l.dashes != "" {
		c.printf(` stroke-dasharray="%s"`, l.dashes)
	}
	c.printf(`/><path class="head" d="M%d %dl%d -4v8z" fill="%s"/>`, tip.X, tip.Y, back, l.colour)
}

func pathThrough(route []layout.Point) string {
	var path strings.Builder
	fmt.Fprintf(&path, "M%d %d", route[0].X, route[0].Y)
	drawn := route[0]
	for i, to := range route[1:] {
		from := route[i]
		switch {
		case from.Y == to.Y:
			continue
		case from.X == to.X:
			// An edge from a node to itself turns round here.
			fmt.Fprintf(&path, "H%dc10 0 10 %d 0 %[2]d", from.X, to.Y-from.Y)
		default:
			if from != drawn {
				fmt.Fprintf(&path, "H%d", from.X)
			}
			middle := (from.X + to.X) / 2
			fmt.Fprintf(&path, "C%d %d %[1]d %[3]d %d %[3]d", middle, from.Y, to.Y, to.X)
		}
		drawn = to
	}
	if last := route[len(route)-1]; last != drawn {
		fmt.Fprintf(&path, "H%d", last.X)
	}
	return path.String()
}
