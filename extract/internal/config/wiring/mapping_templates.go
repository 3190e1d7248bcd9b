package wiring

// This file reads the event that an API's mapping template makes for a function. Velocity is not
// run: constants and stage variables are kept, and every other reference is unknown.

import (
	"regexp"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

var (
	stageVariableLookup  = regexp.MustCompile(`stageVariables(?:\.get\(\s*['"](\w+)['"]\s*\)|\[\s*['"](\w+)['"]\s*\])`)
	escapedStageVariable = regexp.MustCompile(`\$util\.escapeJavaScript\(\s*\$\{?stageVariables\.(\w+)\}?\s*\)`)
	velocityAssignment   = regexp.MustCompile(`(?m)^[ \t]*(?:#set\s*\(.*\)|##.*)[ \t\r]*$`)
	velocityBranch       = regexp.MustCompile(`#\{?(?:if|foreach)\b`)
	velocityReference    = regexp.MustCompile(`\$!?(?:\{[^{}]*\}|[a-zA-Z](?:[\w.]|\[[^\[\]]*\]|\((?:[^()]|\([^()]*\))*\))*)`)
)

// plainStageVariables rewrites the other ways to read a stage variable as stageVariables.name.
func plainStageVariables(text string) string {
	text = stageVariableLookup.ReplaceAllString(text, "stageVariables.$1$2")
	return escapedStageVariable.ReplaceAllString(text, "$${stageVariables.$1}")
}

// mappingTemplates records the event if each template is a JSON object of a fixed shape. Otherwise
// the event stays unknown, and a name that is taken from it is reported as unresolved.
func (v event) mappingTemplates(api *doc.Node, in integration) {
	var inputs []*doc.Node
	for _, template := range at(in.templates, "*") {
		if velocityBranch.MatchString(template.Text()) {
			return
		}
		for _, text := range v.withStageVariables(api, velocityAssignment.ReplaceAllString(template.Text(), ""), in.pos) {
			// YAML takes the symbols that stand without quotes.
			input, err := doc.Parse("", strings.TrimSpace(velocityReference.ReplaceAllString(text, symbol.Unknown)))
			if err != nil || !input.Is(doc.Map) {
				return
			}
			inputs = append(inputs, input)
		}
	}
	for _, input := range inputs {
		v.input(input)
	}
}
