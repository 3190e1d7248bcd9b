package report

import (
	"cmp"
	"io"
	"net/url"
	"path"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// object is a part of a SARIF log. The standard is deep and we use each level once.
type object = map[string]any

// SARIF writes a SARIF 2.1.0 log. Paths are put under base, so that a code-scanning service finds
// them from the folder in which the command ran.
func SARIF(w io.Writer, findings []query.Finding, base string) error {
	rules, results, index := []object{}, []object{}, map[string]int{}
	for _, f := range findings {
		if _, ok := index[f.Check]; !ok {
			index[f.Check] = len(rules)
			rules = append(rules, object{"id": f.Check, "shortDescription": message(f.Check), "help": message(cmp.Or(f.Advice, f.Check))})
		}
		var steps []object
		for _, step := range f.Witness {
			at := location(step.Position, base)
			at["message"] = message(step.Text)
			steps = append(steps, object{"location": at})
		}
		results = append(results, object{
			"ruleId": f.Check, "ruleIndex": index[f.Check], "level": f.Severity, "message": message(f.Message),
			"locations": []object{location(f.Position, base)},
			"codeFlows": []object{{"threadFlows": []object{{"locations": steps}}}},
		})
	}
	return terminal.WriteJSON(w, object{
		"$schema": "https://json.schemastore.org/sarif-2.1.0.json",
		"version": "2.1.0",
		"runs":    []object{{"tool": object{"driver": object{"name": "svcgraph", "rules": rules}}, "results": results}},
	})
}

func message(text string) object { return object{"text": text} }

func location(at query.Position, base string) object {
	if at.File == "" {
		return object{}
	}
	uri := url.URL{Path: path.Join(base, at.File)}
	physical := object{"artifactLocation": object{"uri": uri.String()}}
	if at.Line > 0 {
		physical["region"] = object{"startLine": at.Line}
	}
	return object{"physicalLocation": physical}
}
