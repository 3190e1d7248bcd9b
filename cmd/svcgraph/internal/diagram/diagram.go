// Package diagram draws a graph. New decides what is shown, once for all formats: labels,
// groups, merged edges and the steps of opened machines. Each format then only spells it.
package diagram

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// A Diagram is what a picture of a graph shows.
type Diagram struct {
	Nodes  []*Node
	Links  []*Link
	Groups []*Group // each after its parent

	byID   map[string]*Node
	byEnds map[linkKey]*Link
	keys   map[string]bool

	showsChanges bool
}

// A Node is a shape: a node of the graph, a step of a machine or a collapsed stack.
type Node struct {
	ID, Kind       string
	Caption, Label string
	Group          *Group
	Unresolved     bool
	Change         Change
	Members        []string // the ids of the graph's nodes that it stands for
	key            string
}

// A Link is a line: all the edges from one shape to another.
type Link struct {
	From, To *Node
	Ops      []string
	Change   Change
	Edges    []int // indexes into the graph's edges
	line     *line
}

type linkKey struct {
	from, to *Node
	change   Change
}

// A Group is a frame: a stack or an opened machine.
type Group struct {
	Title  string
	Parent *Group
	key    string
}

// A Change marks a part of a diagram of differences.
type Change int

// The changes. The zero Change is none.
const (
	Added Change = iota + 1
	Removed
)

// Options vary a diagram.
type Options struct {
	Open        []Machine
	NodeChanges map[string]Change
	EdgeChanges map[int]Change
}

// New makes the diagram of a graph.
func New(g *query.Graph, options Options) *Diagram {
	d := empty()
	d.showsChanges = len(options.NodeChanges)+len(options.EdgeChanges) > 0
	stacks := map[string]*Group{}
	if names := Stacks(g); len(names) > 1 {
		for _, stack := range names {
			stacks[stack] = d.addGroup("stack", StackTitle(stack), nil)
		}
	}
	for _, node := range entriesFirst(g.Nodes) {
		shape := d.addGraphNode(node)
		shape.Group, shape.Change = stacks[node.Stack], options.NodeChanges[node.ID]
	}
	makers := map[edgeKey][]*Node{}
	for _, machine := range options.Open {
		d.open(machine, makers)
	}
	for i, edge := range g.Edges {
		sources := makers[edgeKey{edge.From, edge.Op, edge.To}]
		if len(sources) == 0 {
			sources = []*Node{d.byID[edge.From]}
		}
		for _, from := range sources {
			link := d.addLink(linkKey{from, d.byID[edge.To], options.EdgeChanges[i]}, edge.Op, lineOf(edge.Op))
			link.Edges = append(link.Edges, i)
		}
	}
	return d
}

// Collapsed makes a diagram with one shape for each stack. A node that no stack declares is
// folded into the stack that uses it, if only one does.
func Collapsed(g *query.Graph) *Diagram {
	d, x := empty(), flow.NewIndex(g)
	shapes := map[string]*Node{}
	for _, stack := range Stacks(g) {
		d.addNode(&Node{ID: StackPrefix + stack, Kind: stackKind, Label: StackTitle(stack)})
	}
	for _, node := range g.Nodes {
		if stack := Home(x, node); stack == "" {
			shapes[node.ID] = d.addGraphNode(node)
		} else {
			shape := d.byID[StackPrefix+stack]
			shape.Members = append(shape.Members, node.ID)
			shape.Caption = terminal.Count(len(shape.Members), "node")
			shapes[node.ID] = shape
		}
	}
	for i, edge := range g.Edges {
		if from, to := shapes[edge.From], shapes[edge.To]; from != to {
			link := d.addLink(linkKey{from: from, to: to}, edge.Op, lineOf(edge.Op))
			link.Edges = append(link.Edges, i)
		}
	}
	return d
}

// StackPrefix begins the ID of a collapsed stack. No node's id does, as a kind has no space.
const StackPrefix = "the stack:"

// Home is the stack that declares a node, else the only stack that uses it, else "".
func Home(x *flow.Index, node query.Node) string {
	if node.Stack != "" {
		return node.Stack
	}
	var stacks []string
	for _, i := range slices.Concat(x.In[node.ID], x.Out[node.ID]) {
		stacks = append(stacks, cmp.Or(x.Node[x.Edges[i].From].Stack, x.Node[x.Edges[i].To].Stack))
	}
	if stacks = slices.Compact(stacks); len(stacks) == 1 {
		return stacks[0]
	}
	return ""
}

// Stacks lists the stacks of a graph's nodes.
func Stacks(g *query.Graph) []string {
	var stacks []string
	for _, node := range g.Nodes {
		if node.Stack != "" {
			stacks = append(stacks, node.Stack)
		}
	}
	slices.Sort(stacks)
	return slices.Compact(stacks)
}

// StackTitle is what a stack's folder is called in a picture.
func StackTitle(stack string) string {
	if stack == "." {
		return "(top folder)"
	}
	return terminal.Safe(stack)
}

func empty() *Diagram {
	return &Diagram{byID: map[string]*Node{}, byEnds: map[linkKey]*Link{}, keys: map[string]bool{}}
}

// entriesFirst orders nodes so that a cycle is drawn from where the outside enters it.
func entriesFirst(nodes []query.Node) []query.Node {
	order := func(node query.Node) int {
		switch {
		case node.Entry:
			return 0
		case flow.IsActor(node.Kind):
			return 2
		default:
			return 1
		}
	}
	return slices.SortedStableFunc(slices.Values(nodes), func(a, b query.Node) int { return cmp.Compare(order(a), order(b)) })
}

func (d *Diagram) addGraphNode(node query.Node) *Node {
	shape := &Node{ID: node.ID, Kind: node.Kind, Caption: node.Kind, Label: node.Name,
		Unresolved: flow.IsUnresolved(node), Members: []string{node.ID}}
	// Stacks often reuse a name like "handler", and then it is the folder that says what this one does.
	if long := node.Stack + "/" + node.Name; flow.IsActor(node.Kind) && strings.HasSuffix(node.ID, ":"+long) && path.Base(node.Stack) != node.Name {
		shape.Label = long
	}
	if shape.Unresolved {
		shape.Caption = "unresolved " + node.Kind
	}
	return d.addNode(shape)
}

func (d *Diagram) addNode(node *Node) *Node {
	node.Label, node.Caption = terminal.Safe(node.Label), terminal.Safe(node.Caption)
	node.key = d.newKey(node.Kind, node.Label)
	d.Nodes, d.byID[node.ID] = append(d.Nodes, node), node
	return node
}

func (d *Diagram) addGroup(kind, title string, parent *Group) *Group {
	group := &Group{Title: title, Parent: parent, key: d.newKey(kind, title)}
	d.Groups = append(d.Groups, group)
	return group
}

func (d *Diagram) addLink(ends linkKey, op string, style *line) *Link {
	link := d.byEnds[ends]
	if link == nil {
		link = &Link{From: ends.from, To: ends.to, Change: ends.change, line: style}
		d.Links, d.byEnds[ends] = append(d.Links, link), link
	}
	if op = terminal.Safe(op); op != "" && !slices.Contains(link.Ops, op) {
		link.Ops = append(link.Ops, op)
	}
	if style.strength > link.line.strength {
		link.line = style
	}
	return link
}

// newKey makes an identifier that is valid in DOT and Mermaid, and stable as the graph changes.
func (d *Diagram) newKey(kind, name string) string {
	const maxLength = 48
	word := func(text string) string {
		return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !isAlphanumeric(r) }), "_")
	}
	base := word(kind) + "_" + word(name)
	if base[0] <= '9' {
		base = "_" + base
	}
	base = base[:min(len(base), maxLength)]
	key := base
	for n := 2; d.keys[key]; n++ {
		key = fmt.Sprintf("%s_%d", base, n)
	}
	d.keys[key] = true
	return key
}

func isAlphanumeric(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// label is the text on a link. There is none where the line's style says it all.
func (l *Link) label() string {
	text := strings.Join(l.Ops, ", ")
	switch {
	case l.Change == Added:
		return "+ " + text
	case l.Change == Removed:
		return "− " + text
	case text == flow.Trigger, text == "service", text == "invoke" && l.From.Kind != "function":
		return ""
	default:
		return text
	}
}

// walk visits the nodes and groups directly inside a group, or with nil the whole diagram.
func (d *Diagram) walk(parent *Group, visitNode func(*Node), visitGroup func(*Group)) {
	for _, node := range d.Nodes {
		if node.Group == parent {
			visitNode(node)
		}
	}
	for _, group := range d.Groups {
		if group.Parent == parent {
			visitGroup(group)
		}
	}
}

// A TooLargeError says that a diagram cannot be drawn, and how to draw less.
type TooLargeError struct {
	Nodes, Links int
	Limit        string
}

func (e *TooLargeError) Error() string {
	return fmt.Sprintf("the graph has %d nodes and %d links, too many to lay out (%s);\n"+
		"narrow it with --from NODE, --to NODE, --depth N or --hide KIND", e.Nodes, e.Links, e.Limit)
}
