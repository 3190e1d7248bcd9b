package diagram

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
)

// Kinds of shape that are not kinds of node.
const (
	stackKind = "stack"
	stepKind  = "step"
)

// A colour is 0xRRGGBB.
type colour uint32

const (
	white        colour = 0xffffff
	ink          colour = 0x1f2328
	night        colour = 0x0d1117
	muted        colour = 0x59636e
	frameFill    colour = 0xf6f8fa
	frameStroke  colour = 0xd1d9e0
	alarm        colour = 0xcf222e
	addedColour  colour = 0x1a7f37
	removeColour        = alarm
)

func (c colour) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

// towards mixes in a percentage of another colour.
func (c colour) towards(other colour, percent colour) colour {
	var mixed colour
	for shift := 0; shift < 24; shift += 8 {
		mixed |= ((c>>shift&0xff)*(100-percent) + (other>>shift&0xff)*percent) / 100 << shift
	}
	return mixed
}

func (c colour) tint() colour { return c.towards(white, 88) }

// A look is how a kind of node is drawn in each format.
type look struct {
	name    string // a kind, and a class in style sheets
	colour  colour
	shape   shape
	dot     string
	mermaid string // the brackets, with a space for the label
}

var looks = []look{
	{"http", 0x4f46e5, shape{radius: 22}, `shape=box style="filled,rounded" peripheries=2`, "([ ])"},
	{"schedule", 0x8a6d00, shape{right: profile{14, 0, 14}}, "shape=cds", "(( ))"},
	{"external", 0x57606a, shape{left: profile{0, 12, 0}}, "shape=invhouse", "> ]"},
	{"function", 0xc2570c, shape{radius: 8}, `shape=box style="filled,rounded"`, "( )"},
	{"machine", 0xbe185d, shape{radius: 3, detail: sideBars}, "shape=box peripheries=2", "[[ ]]"},
	{stepKind, 0xbe185d, shape{radius: 1}, "shape=box", "[ ]"},
	{"bucket", 0x1a7f37, shape{left: profile{0, 5, 10}, right: profile{0, 5, 10}}, "shape=invtrapezium", `[\ /]`},
	{"table", 0x0969da, shape{detail: cylinder}, "shape=cylinder", "[( )]"},
	{"queue", 0x0e7490, shape{left: profile{12, 6, 0}, right: profile{0, 6, 12}}, "shape=parallelogram", "[/ /]"},
	{"stream", 0x7e22ce, shape{left: profile{0, 11, 0}, right: profile{11, 0, 11}}, "shape=polygon sides=4 skew=-0.3", `[\ \]`},
	{"topic", 0xa21caf, shape{left: profile{12, 0, 12}, right: profile{12, 0, 12}}, "shape=hexagon", "{{ }}"},
	{"bus", 0x0f766e, shape{left: profile{10, 5, 0}, right: profile{10, 5, 0}}, "shape=trapezium", `[/ \]`},
	{"service", 0x656d76, shape{radius: 9, detail: cutCorners}, "shape=octagon", "[ ]"},
	{stackKind, 0x475569, shape{radius: 4, detail: pile}, "shape=box3d", "[[ ]]"},

	// Kinds that users' rules add take one of these.
	{"added-0", 0x4d7c0f, shape{radius: 2, detail: topBar}, "shape=tab", "[ ]"},
	{"added-1", 0x92400e, shape{left: profile{14, 0, 14}}, "shape=note", "[ ]"},
	{"added-2", 0x0369a1, shape{left: profile{0, 9, 0}, right: profile{0, 9, 0}}, "shape=component", "[ ]"},
	{"added-3", 0x9f1239, shape{right: profile{14, 7, 0}}, "shape=folder", "[ ]"},
	{"added-4", 0x5b21b6, shape{right: profile{0, 12, 0}}, "shape=house", "[ ]"},
}

const spareLooks = 5

// lookIndex depends on the kind alone, so that a kind looks the same in every picture.
func lookIndex(kind string) int {
	own := len(looks) - spareLooks
	if i := slices.IndexFunc(looks[:own], func(l look) bool { return l.name == kind }); i >= 0 {
		return i
	}
	return own + int(crc32.ChecksumIEEE([]byte(kind))%spareLooks)
}

func lookOf(kind string) look { return looks[lookIndex(kind)] }

// A line is how a link is drawn. Merged edges take the strongest of their lines.
type line struct {
	name, meaning string
	strength      int
	colour, dark  colour
	width, dashes string
	weak          bool // control does not pass along it
	dot, mermaid  string
}

var (
	triggerLine = line{"trigger", "triggers or invokes", 6, 0x24292f, 0xe6edf3, "2", "", false, "bold", "==>"}
	stepLine    = line{"next", "next step", 5, 0xbe185d, 0xf472b6, "1.6", "", false, "solid", "-->"}
	writeLine   = line{"write", "writes", 4, 0x0969da, 0x58a6ff, "1.5", "", false, "solid", "-->"}
	failureLine = line{"failure", "on failure", 3, alarm, 0xff7b72, "1.5", "1.5 3.5", false, "dotted", "-.->"}
	readLine    = line{"read", "reads", 2, 0x6e7781, 0x9198a1, "1.2", "5 4", true, "dashed", "-.->"}
	serviceLine = line{"call", "calls a service", 1, 0x8c959f, 0x768390, "1", "", true, "solid", "-->"}

	lines = []*line{&triggerLine, &stepLine, &writeLine, &readLine, &serviceLine, &failureLine}
)

// lineOf counts an operation that users' rules add as a write.
func lineOf(op string) *line {
	switch {
	case op == flow.Trigger, op == "invoke":
		return &triggerLine
	case flow.IsRead(op):
		return &readLine
	case op == "service":
		return &serviceLine
	case op == "on_failure":
		return &failureLine
	default:
		return &writeLine
	}
}

// StyleSheet is the CSS for dark surroundings. Light colours are attributes of the shapes
// themselves, for the many SVG viewers that know little CSS.
func StyleSheet() string {
	var css strings.Builder
	css.WriteString("@media (prefers-color-scheme: dark) {\n")
	fmt.Fprintf(&css, ".paper{fill:%s}.plate{fill:%[1]s}.framed>.plate,.frame{fill:#161b22}.frame{stroke:#3d444d}.name{fill:#f0f6fc}.note{fill:#9198a1}\n", night)
	tone := func(class string, c colour) {
		fmt.Fprintf(&css, ".%[1]s .shape{fill:%[2]s;stroke:%[3]s}.%[1]s .caption{fill:%[4]s}\n",
			class, c.towards(night, 75), c.towards(white, 35), c.towards(white, 55))
	}
	for _, l := range looks {
		tone("k-"+l.name, l.colour)
	}
	tone("unresolved", alarm)
	for _, l := range lines {
		fmt.Fprintf(&css, ".l-%[1]s .line{stroke:%[2]s}.l-%[1]s .head,.l-%[1]s text{fill:%[2]s}\n", l.name, l.dark)
	}
	return css.String() + "}\n"
}

// kinds lists the kinds in a diagram, in the order of looks.
func (d *Diagram) kinds() []string {
	var kinds []string
	for _, node := range d.Nodes {
		if !slices.Contains(kinds, node.Kind) {
			kinds = append(kinds, node.Kind)
		}
	}
	slices.SortStableFunc(kinds, func(a, b string) int { return lookIndex(a) - lookIndex(b) })
	return kinds
}

func (d *Diagram) lines() []*line {
	return slices.DeleteFunc(slices.Clone(lines), func(l *line) bool {
		return !slices.ContainsFunc(d.Links, func(link *Link) bool { return link.line == l })
	})
}
