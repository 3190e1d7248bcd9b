// Package wrapper writes the JavaScript module that carries out prewarming plans.
package wrapper

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/template"

	"github.com/svcgraph/svcgraph/query"
)

//go:embed prewarm.cjs.tmpl
var source string

// module fills the template. Every name in it has been through quote or variableName.
type module struct {
	Example string
	Plan    []function
	Needs   []need
}

type function struct {
	Key     string
	Targets []string
}

type need struct{ Function, Statement, Variables string }

// Write makes a CommonJS module. Deployed has each function that can be wrapped, with its name if
// configuration fixes one. Any other is left out, since it would take a mock for a real event.
func Write(w io.Writer, plans []query.WarmPlan, deployed map[string]string) error {
	targets := targetsOf(plans, deployed)
	functions := slices.Sorted(maps.Keys(targets))
	variables := variablesOf(functions)
	m := module{Example: quote("KEY")}
	for _, id := range functions {
		f := function{Key: quote(key(id))}
		var arns, unnamed []string
		for _, target := range targets[id] {
			variable, name := variables[target], deployed[target]
			if name == "" {
				f.Targets = append(f.Targets, fmt.Sprintf("{ variable: %s }", quote(variable)))
				name, unnamed = "<"+variable+">", append(unnamed, variable)
			} else {
				f.Targets = append(f.Targets, fmt.Sprintf("{ variable: %s, name: %s }", quote(variable), quote(name)))
			}
			arns = append(arns, quote("arn:aws:lambda:*:*:function:"+name))
		}
		m.Plan = append(m.Plan, f)
		if arns != nil {
			statement := `{"Effect": "Allow", "Action": "lambda:InvokeFunction", "Resource": [` + strings.Join(arns, ", ") + `]}`
			m.Needs = append(m.Needs, need{f.Key, statement, strings.Join(unnamed, " ")})
		}
	}
	if len(m.Needs) > 0 {
		m.Example = m.Needs[0].Function
	}
	return template.Must(template.New("").Parse(source)).Execute(w, m)
}

// targetsOf maps each function that needs wrapping to those that it warms.
func targetsOf(plans []query.WarmPlan, deployed map[string]string) map[string][]string {
	wrappable := func(functions []string) []string {
		return slices.DeleteFunc(slices.Clone(functions), func(id string) bool {
			_, ok := deployed[id]
			return !ok
		})
	}
	targets := map[string][]string{}
	for _, plan := range plans {
		for _, target := range wrappable(plan.Warm) {
			if _, listed := targets[target]; !listed {
				targets[target] = nil
			}
			for _, first := range wrappable(plan.First) {
				if !slices.Contains(targets[first], target) {
					targets[first] = append(targets[first], target)
				}
			}
		}
	}
	return targets
}

func key(id string) string { return strings.TrimPrefix(id, "function:") }

func variablesOf(functions []string) map[string]string {
	variables, taken := map[string]string{}, map[string]bool{}
	for _, id := range functions {
		name := variableName(id)
		for taken[name] {
			name += "_"
		}
		variables[id], taken[name] = name, true
	}
	return variables
}

func variableName(id string) string {
	return "PREWARM_" + strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, strings.ToUpper(key(id)))
}

// quote makes a string literal that is safe in a line comment too.
func quote(text string) string {
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	return strings.TrimSuffix(quoted.String(), "\n")
}
