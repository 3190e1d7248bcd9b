package explorer

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/load"
	"github.com/svcgraph/svcgraph/query"
)

// A Step is a part of the explanation of an edge. Source is its line of source text, if known.
type Step struct {
	query.WitnessStep
	Source string `json:"source,omitempty"`
}

// Stories explains each edge at its first position, and points at its others.
func Stories(a *load.Analysis, g *query.Graph) ([][]Step, error) {
	explainer, err := query.NewExplainer(a.Result)
	if err != nil {
		return nil, err
	}
	variables := variablesByLine(a)
	stories := make([][]Step, len(g.Edges))
	for i, edge := range g.Edges {
		var first query.Position
		if len(edge.At) > 0 {
			first = edge.At[0]
		}
		told, err := explainer.EdgeStory(edge, first)
		if err != nil {
			return nil, err
		}
		for _, at := range edge.At {
			if !slices.ContainsFunc(told, func(step query.WitnessStep) bool { return step.Position == at }) {
				told = append(told, query.WitnessStep{Text: "the edge also comes from here", Position: at})
			}
		}
		stories[i] = make([]Step, len(told))
		for j, step := range told {
			stories[i][j].WitnessStep = step
			if j > 0 && told[j-1].Position == step.Position {
				continue
			}
			// A line that sets a variable which the step is not about may hold a secret.
			if keys := variables[step.Position]; len(keys) == 0 || len(keys) == 1 && strings.Contains(step.Text, keys[0]) {
				stories[i][j].Source, _ = a.Source(step.File, step.Line)
			}
		}
	}
	return stories, nil
}

func variablesByLine(a *load.Analysis) map[query.Position][]string {
	variables := map[query.Position][]string{}
	for row := range a.Facts.Rows("environment_at") {
		at := query.Position{File: row[2].(string), Line: row[3].(int)}
		if key := row[1].(string); !slices.Contains(variables[at], key) {
			variables[at] = append(variables[at], key)
		}
	}
	return variables
}
