package diagram

import (
	"fmt"
	"io"
	"strings"
)

// DOT writes the diagram for Graphviz.
func (d *Diagram) DOT(w io.Writer) error {
	var out strings.Builder
	fmt.Fprintf(&out, `digraph svcgraph {
  graph [rankdir=LR fontname=Helvetica fontsize=13 labeljust=l nodesep=0.25 ranksep=0.4]
  node [fontname=Helvetica fontsize=12 style=filled fontcolor="%s"]
  edge [fontname=Helvetica fontsize=10 arrowsize=0.7]
`, ink)
	d.dotGroup(&out, nil, "  ")
	for _, link := range d.Links {
		label := link.label()
		if d.byEnds[linkKey{from: link.To, to: link.From}] != nil {
			// Graphviz draws two opposite edges on top of each other unless both have a label.
			label = strings.Join(link.Ops, ", ")
		}
		fmt.Fprintf(&out, "  %s -> %s [%s]\n", link.From.key, link.To.key, dotLine(link.line, label))
	}
	d.dotLegend(&out)
	out.WriteString("}\n")
	_, err := io.WriteString(w, out.String())
	return err
}

func (d *Diagram) dotGroup(out *strings.Builder, parent *Group, indent string) {
	d.walk(parent, func(node *Node) {
		l := lookOf(node.Kind)
		extra := ""
		if node.Unresolved {
			l.colour, extra = alarm, ` style="filled,dashed" penwidth=2`
		}
		label := dotString(append([]string{shorten(node.Caption)}, wrap(node.Label)...)...)
		fmt.Fprintf(out, "%s%s [label=%s %s%s]\n", indent, node.key, label, dotLook(l), extra)
	}, func(group *Group) {
		dotCluster(out, indent, group.key, group.Title)
		d.dotGroup(out, group, indent+"  ")
		out.WriteString(indent + "}\n")
	})
}

func dotCluster(out *strings.Builder, indent, key, title string) {
	fmt.Fprintf(out, "%ssubgraph cluster_%s {\n%[1]s  graph [label=%[3]s style=\"filled,rounded\" fillcolor=\"%s\" color=\"%s\"]\n",
		indent, key, dotString(shorten(title)), frameFill, frameStroke)
}

// dotLegend shows the lines; each node already says its kind. Its keys, having no underscore,
// are no node's.
func (d *Diagram) dotLegend(out *strings.Builder) {
	if len(d.Links) == 0 {
		return
	}
	dotCluster(out, "  ", "legend", "legend")
	out.WriteString("    node [shape=plaintext style=\"\" fontsize=10 height=0.2]\n")
	for _, l := range d.lines() {
		fmt.Fprintf(out, "    from%[1]s [label=\"\" width=0]\n    to%[1]s [label=%s]\n    from%[1]s -> to%[1]s [%[3]s]\n",
			l.name, dotString(l.meaning), dotLine(l, ""))
	}
	out.WriteString("  }\n")
}

func dotLook(l look) string {
	return fmt.Sprintf(`%s color="%s" fillcolor="%s"`, l.dot, l.colour, l.colour.tint())
}

func dotLine(l *line, label string) string {
	attributes := fmt.Sprintf(`style=%s color="%s"`, l.dot, l.colour)
	if !l.weak {
		attributes += " weight=4"
	}
	if label != "" {
		attributes += fmt.Sprintf(` label=%s fontcolor="%s"`, dotString(shorten(label)), l.colour)
	}
	return attributes
}

// dotString quotes lines of text. Graphviz reads backslash escapes and entities in a label.
func dotString(lines ...string) string {
	escaper := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", `\n`)
	return `"` + escaper.Replace(strings.Join(lines, "\n")) + `"`
}
