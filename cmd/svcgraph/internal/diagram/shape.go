package diagram

import (
	"fmt"
	"math"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/layout"
)

// A shape is a box whose sides may be drawn in, so it stretches to any size.
type shape struct {
	left, right profile
	radius      int // of the corners
	detail      detail
}

// A profile is how far a side is drawn in at its top, middle and bottom.
type profile [3]int

type detail int

const (
	sideBars detail = iota + 1
	topBar
	cylinder
	cutCorners
	pile
)

// lidHeight is half the height of a cylinder's lid.
const lidHeight = 5

// margin is the width that a side takes from the text.
func (s shape) margin(side profile) int {
	margin := 9 + max(side[0]*2/3, side[1], side[2]*2/3) + s.radius/6
	if s.detail == sideBars {
		margin += 5
	}
	return margin
}

// inset is how far inside a box its outline is, on one side at one height.
func (s shape) inset(box layout.Box, at layout.Point) int {
	side := s.left
	if at.X > box.X {
		side = s.right
	}
	half, off := box.H/2, at.Y-box.Y-box.H/2
	end := side[2]
	if off < 0 {
		end, off = side[0], -off
	}
	inset := side[1] + (end-side[1])*off/half
	if radius := min(s.radius, half); off > half-radius {
		rise := off - half + radius
		inset += radius - int(math.Sqrt(float64(radius*radius-rise*rise)))
	}
	return inset
}

// outline is the shape's SVG path. A scale of 2 or more shrinks its features, for an icon.
func (s shape) outline(b layout.Box, scale int) string {
	x, y, w, h := b.X, b.Y, b.W, b.H
	r := min(s.radius, h/2)
	if s.radius < h {
		r /= scale
	}
	switch {
	case s.detail == cylinder:
		lid := (lidHeight + scale - 1) / scale
		arc := func(dx, sweep int) string { return fmt.Sprintf("a%d %d 0 0 %d %d 0", w/2, lid, sweep, dx) }
		return fmt.Sprintf("M%d %d%sv%d%szm%d 0%s", x, y+lid, arc(w, 1), h-2*lid, arc(-w, 1), w, arc(-w, 1))
	case s.detail == cutCorners:
		return fmt.Sprintf("M%d %dh%dl%d %[4]dv%dl-%[4]d %[4]dh-%[3]dl-%[4]d -%[4]dv-%[5]dz", x+r, y, w-2*r, r, h-2*r)
	case s.left != profile{} || s.right != profile{}:
		var path strings.Builder
		for i, inset := range s.left {
			fmt.Fprintf(&path, "L%d %d", x+inset/scale, y+h*i/2)
		}
		for i := 2; i >= 0; i-- {
			fmt.Fprintf(&path, "L%d %d", x+w-s.right[i]/scale, y+h*i/2)
		}
		return "M" + path.String()[1:] + "z"
	}
	corner := func(dx, dy int) string { return fmt.Sprintf("a%d %[1]d 0 0 1 %d %d", r, dx, dy) }
	path := fmt.Sprintf("M%d %dh%d%sv%d%sh%d%sv%d%sz", x+r, y,
		w-2*r, corner(r, r), h-2*r, corner(-r, r), 2*r-w, corner(-r, -r), 2*r-h, corner(r, -r))
	switch bar := 6 / scale; s.detail {
	case sideBars:
		path += fmt.Sprintf("M%d %dv%dM%d %[2]dv%[3]d", x+bar, y, h, x+w-bar)
	case topBar:
		path += fmt.Sprintf("M%d %dh%d", x, y+bar/2+1, w)
	case pile:
		path += fmt.Sprintf("M%d %dh%dM%d %dh%d", x+r, y+h+bar/2, w-2*r, x+r+bar, y+h+bar, w-2*r-2*bar)
	default:
	}
	return path
}
