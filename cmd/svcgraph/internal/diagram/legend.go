package diagram

import (
	"slices"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/layout"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
)

// The size of a legend's icons, in pixels.
const (
	IconWidth  = 28
	IconHeight = 16
)

// A Key is an item of the legend.
type Key struct {
	Kind string `json:"kind"` // "" unless it stands for a kind of node
	Text string `json:"text"`
	Icon string `json:"icon"` // SVG markup
}

// Legend explains the shapes and lines that the diagram uses.
func (d *Diagram) Legend() []Key {
	var keys []Key
	addShape := func(kind, text string, unresolved bool) {
		var c canvas
		c.shape("", kind, unresolved, layout.Box{W: IconWidth, H: IconHeight}, 2)
		keys = append(keys, Key{kind, text, c.String() + "</g>"})
	}
	for _, kind := range d.kinds() {
		addShape(kind, shorten(terminal.Safe(kind)), false)
	}
	if slices.ContainsFunc(d.Nodes, func(node *Node) bool { return node.Unresolved }) {
		addShape(stepKind, "unresolved", true)
		keys[len(keys)-1].Kind = ""
	}
	for _, l := range d.lines() {
		var c canvas
		c.printf(`<g class="l-%s">`, l.name)
		c.arrow(l, []layout.Point{{Y: IconHeight / 2}, {X: IconWidth, Y: IconHeight / 2}}, true)
		keys = append(keys, Key{Text: l.meaning, Icon: c.String() + "</g>"})
	}
	return keys
}

// legend draws the keys in rows under a picture, and returns the bottom right corner.
func (c *canvas) legend(d *Diagram, picture layout.Point) layout.Point {
	const minWidth, above, rowHeight, textGap, keyGap = 560, 28, 24, 6, 20
	at, end := layout.Point{Y: picture.Y + above}, picture
	keys, room := d.Legend(), max(picture.X, minWidth)
	firstLine, total := len(keys)-len(d.lines()), -keyGap
	for _, key := range keys {
		total += IconWidth + textGap + labelFont.measure(key.Text) + keyGap
	}
	for i, key := range keys {
		textWidth := labelFont.measure(key.Text)
		width := IconWidth + textGap + textWidth
		if at.X > 0 && (at.X+width > room || i == firstLine && total > room) {
			at = layout.Point{Y: at.Y + rowHeight}
		}
		c.printf(`<g class="key" transform="translate(%d %d)">%s`, at.X, at.Y, key.Icon)
		c.text("note", key.Text, labelFont, muted, layout.Point{X: width - textWidth/2, Y: IconHeight - 4})
		c.WriteString("</g>\n")
		end = layout.Point{X: max(end.X, at.X+width), Y: at.Y + IconHeight}
		at.X += width + keyGap
	}
	return end
}
