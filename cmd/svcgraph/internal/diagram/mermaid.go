package diagram

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
)

// Mermaid's own limits, which a page that embeds a diagram cannot raise.
const (
	maxMermaidLinks = 500
	maxMermaidText  = 50_000
)

// Mermaid writes the diagram as a flowchart.
func (d *Diagram) Mermaid(w io.Writer) error {
	var out strings.Builder
	out.WriteString("flowchart LR\n")
	d.mermaidGroup(&out, nil, "  ")
	for _, link := range d.Links {
		// With no legend, every link is labelled.
		label := link.label()
		if label == "" {
			label = strings.Join(link.Ops, ", ")
		}
		if label != "" {
			label = `|"` + mermaidText(label) + `"|`
		}
		fmt.Fprintf(&out, "  %s %s%s %s\n", link.From.key, link.line.mermaid, label, link.To.key)
	}
	d.mermaidNodeStyles(&out)
	d.mermaidLinkStyles(&out)
	if len(d.Links) > maxMermaidLinks || out.Len() > maxMermaidText {
		return &TooLargeError{len(d.Nodes), len(d.Links), fmt.Sprintf("Mermaid draws at most %d links and %d characters", maxMermaidLinks, maxMermaidText)}
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func (d *Diagram) mermaidGroup(out *strings.Builder, parent *Group, indent string) {
	d.walk(parent, func(node *Node) {
		opening, closing, _ := strings.Cut(lookOf(node.Kind).mermaid, " ")
		caption := map[Change]string{Added: "new ", Removed: "removed "}[node.Change] + node.Caption
		fmt.Fprintf(out, "%s%s%s\"<small>%s</small><br>%s\"%s\n", indent, node.key, opening, mermaidText(caption), mermaidText(node.Label), closing)
	}, func(group *Group) {
		fmt.Fprintf(out, "%ssubgraph %s[\"%s\"]\n", indent, group.key, mermaidText(group.Title))
		d.mermaidGroup(out, group, indent+"  ")
		out.WriteString(indent + "end\n")
	})
}

// styleGroups collects items by style, in the order in which the styles first appear.
type styleGroups struct {
	styles []string
	items  map[string][]string
}

func (s *styleGroups) add(style, item string) {
	if s.items == nil {
		s.items = map[string][]string{}
	}
	if s.items[style] == nil {
		s.styles = append(s.styles, style)
	}
	s.items[style] = append(s.items[style], item)
}

func (d *Diagram) mermaidNodeStyles(out *strings.Builder) {
	var groups styleGroups
	for _, node := range d.Nodes {
		c, extra := lookOf(node.Kind).colour, ""
		switch {
		case node.Change == Added:
			c, extra = addedColour, ",stroke-width:3px"
		case node.Change == Removed:
			c, extra = removeColour, ",stroke-width:3px"
		case node.Unresolved:
			c, extra = alarm, ",stroke-width:2px,stroke-dasharray:5 3"
		case d.showsChanges:
			c = muted
		}
		groups.add(fmt.Sprintf("fill:%s,stroke:%s,color:%s%s", c.tint(), c, ink, extra), node.key)
	}
	for _, group := range d.Groups {
		groups.add("fill:#8881,stroke:#8888", group.key)
	}
	for i, style := range groups.styles {
		fmt.Fprintf(out, "  classDef c%d %s\n  class %s c%[1]d\n", i, style, strings.Join(groups.items[style], ","))
	}
}

// mermaidLinkStyles leaves triggers in the theme's own colour, which suits a light or a dark page.
func (d *Diagram) mermaidLinkStyles(out *strings.Builder) {
	var groups styleGroups
	for i, link := range d.Links {
		switch {
		case link.Change == Added:
			groups.add(fmt.Sprintf("stroke:%s,stroke-width:3px", addedColour), strconv.Itoa(i))
		case link.Change == Removed:
			groups.add(fmt.Sprintf("stroke:%s,stroke-width:3px", removeColour), strconv.Itoa(i))
		case link.line != &triggerLine:
			groups.add(fmt.Sprintf("stroke:%s,stroke-width:%spx", link.line.colour, link.line.width), strconv.Itoa(i))
		}
	}
	for _, style := range groups.styles {
		fmt.Fprintf(out, "  linkStyle %s %s\n", strings.Join(groups.items[style], ","), style)
	}
}

// mermaidText writes as a character code whatever could be read as Mermaid, Markdown or HTML.
func mermaidText(text string) string {
	var safe strings.Builder
	text = shorten(text)
	for i, r := range text {
		plain := unicode.IsLetter(r) && r != 'ﬂ' || r == '?' || r == '/' ||
			i > 0 && (unicode.IsDigit(r) || strings.ContainsRune(" ,.-+{}", r))
		// Mermaid's lexer finds "direction LR" even inside quotes.
		if plain && !strings.HasSuffix(text[:i], "direction") {
			safe.WriteRune(r)
		} else {
			fmt.Fprintf(&safe, "#%d;", r)
		}
		// Line breaks, formulas and icons are looked for after the codes are read. An empty tag parts them.
		if rest := text[i:]; strings.HasPrefix(rest, `\n`) || strings.HasPrefix(rest, "$$") || strings.HasPrefix(rest, ":fa-") {
			safe.WriteString("<wbr>")
		}
	}
	if safe.Len() == 0 {
		return "#32;"
	}
	return safe.String()
}
