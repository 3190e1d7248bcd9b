package cloudformation

import (
	"regexp"
	"slices"
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

var resourceParameter = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(arn|url|(queue|topic|table|bucket|function|lambda|stream|bus|machine)[-_]?(name)?)$`)
})

// findBlanks lists the parameters that a deployment is meant to fill in, though they have a default.
// Such a default is empty, the parameter is named for a resource, and no condition treats it as a switch.
func (s *scope) findBlanks(declared *doc.Node, given map[string]*doc.Node) map[string]bool {
	blanks := map[string]bool{}
	for _, entry := range declared.Pairs() {
		value := s.parameters[entry.Key]
		blanks[entry.Key] = given[entry.Key] == nil && value.Is(doc.String) && value.Text() == "" && resourceParameter().MatchString(entry.Key)
	}
	for _, condition := range s.conditions {
		condition.Walk(func(node *doc.Node) { delete(blanks, node.Get("Ref").Text()) })
	}
	return blanks
}

// openBlanks lets each environment variable that is just such a parameter also have the value that
// a deployment would give it.
func (s *scope) openBlanks(written, evaluated *doc.Node) {
	for _, variable := range written.Pairs() {
		name := variable.Value.Get("Ref").Text()
		if parts := slices.DeleteFunc(parseSub(variable.Value.Get("Fn::Sub").Text()), func(part subPart) bool { return part.text == "" }); len(parts) == 1 && parts[0].variable {
			name = parts[0].text
		}
		if s.blanks[name] {
			evaluated.Set(variable.Key, doc.Either(evaluated.Get(variable.Key), variable.Value.Pos.Text(symbol.Param(s.stack.ID, name))))
		}
	}
}

// passBlanks gives a nested stack the value that a deployment would give to each such parameter,
// unless a condition of its template treats that as a switch.
func (s *scope) passBlanks(written, template *doc.Node, given map[string]*doc.Node) {
	switches := map[string]bool{}
	template.Get("Conditions").Walk(func(node *doc.Node) { switches[node.Get("Ref").Text()] = true })
	for _, passed := range written.Pairs() {
		if name := passed.Value.Get("Ref").Text(); s.blanks[name] && !switches[passed.Key] {
			given[passed.Key] = passed.Value.Pos.Text(symbol.Param(s.stack.ID, name))
		}
	}
}
