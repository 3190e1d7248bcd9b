package explorer

import (
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/diagram"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// collapseAbove is the number of nodes past which an application of several stacks opens collapsed.
const collapseAbove = 60

// carefulViews is how many pictures get the full effort of layout. Later ones get less and less.
const carefulViews = 3

// A view is one picture that the reader can choose. The page opens with the first that is drawn.
type view struct {
	ID      string  `json:"id"`
	Title   string  `json:"title"`
	Markup  string  `json:"markup"`
	Width   int     `json:"width"`
	Height  int     `json:"height"`
	Shapes  []shape `json:"shapes"`
	Links   []link  `json:"links"`
	Problem string  `json:"problem,omitempty"` // why it is not drawn

	diagram *diagram.Diagram
	edges   []int // for each edge that the diagram was made from, its index in the whole graph
}

type shape struct {
	ID      string   `json:"id"`
	Members []string `json:"members"`
}

type link struct {
	From  string `json:"from"`
	To    string `json:"to"`
	Edges []int  `json:"edges"`
}

func drawViews(x *flow.Index, machines []diagram.Machine) ([]*view, error) {
	views := planViews(x, machines)
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	problems := make([]error, len(views))
	for i, v := range views {
		group.Go(func() error {
			problems[i] = v.draw(1 + i/carefulViews)
			return nil
		})
	}
	if err := group.Wait(); err != nil || slices.Contains(problems, nil) {
		return views, err
	}
	return nil, problems[0]
}

func planViews(x *flow.Index, machines []diagram.Machine) []*view {
	all := make([]int, len(x.Edges))
	for i := range all {
		all[i] = i
	}
	views := []*view{{ID: "all", Title: "Whole application", diagram: diagram.New(x.Graph, diagram.Options{}), edges: all}}
	if stacks := diagram.Stacks(x.Graph); len(stacks) > 1 {
		views = append(views, &view{ID: "stacks", Title: "Stacks, collapsed", diagram: diagram.Collapsed(x.Graph), edges: all})
		if len(x.Nodes) > collapseAbove {
			slices.Reverse(views)
		}
		members := map[string][]string{}
		for _, node := range x.Nodes {
			home := diagram.Home(x, node)
			members[home] = append(members[home], node.ID)
		}
		for _, stack := range stacks {
			views = append(views, around(x, members[stack], diagram.StackPrefix+stack, "Stack "+diagram.StackTitle(stack), nil))
		}
	}
	for _, machine := range machines {
		if node, shown := x.Node[machine.ID]; shown {
			title := "Steps of " + terminal.Safe(node.Name)
			views = append(views, around(x, []string{node.ID}, "steps:"+node.ID, title, []diagram.Machine{machine}))
		}
	}
	return views
}

// around plans a view of some nodes and their neighbours.
func around(x *flow.Index, ids []string, id, title string, open []diagram.Machine) *view {
	v := &view{ID: id, Title: title}
	for _, node := range ids {
		v.edges = append(append(v.edges, x.In[node]...), x.Out[node]...)
	}
	slices.Sort(v.edges)
	v.edges = slices.Compact(v.edges)
	var part query.Graph
	for _, i := range v.edges {
		part.Edges, ids = append(part.Edges, x.Edges[i]), append(ids, x.Edges[i].From, x.Edges[i].To)
	}
	slices.Sort(ids)
	for _, node := range slices.Compact(ids) {
		part.Nodes = append(part.Nodes, x.Node[node])
	}
	v.diagram = diagram.New(&part, diagram.Options{Open: open})
	return v
}

func (v *view) draw(haste int) error {
	v.Shapes, v.Links = []shape{}, []link{}
	picture, err := v.diagram.Lay(haste)
	if err != nil {
		v.Problem = err.Error()
		return err
	}
	v.Markup = picture.Elements()
	v.Width, v.Height = picture.Size()
	for _, node := range picture.Nodes {
		v.Shapes = append(v.Shapes, shape{node.ID, node.Members})
	}
	for _, l := range picture.Links {
		edges := []int{}
		for _, edge := range l.Edges {
			edges = append(edges, v.edges[edge])
		}
		v.Links = append(v.Links, link{l.From.ID, l.To.ID, edges})
	}
	return nil
}
