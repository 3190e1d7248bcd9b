package cloudformation

import "strings"

// subPart is a literal run of an Fn::Sub template, or the name of a variable in it.
type subPart struct {
	text     string
	variable bool
}

// parseSub splits a template at its ${variables}. ${!text} is the literal ${text}.
func parseSub(template string) []subPart {
	var parts []subPart
	for {
		before, rest, opened := strings.Cut(template, "${")
		if opened && strings.HasPrefix(rest, "!") {
			parts, template = append(parts, subPart{text: before + "${"}), rest[1:]
			continue
		}
		name, after, closed := strings.Cut(rest, "}")
		if !closed {
			return append(parts, subPart{text: template})
		}
		parts = append(parts, subPart{text: before}, subPart{text: strings.TrimSpace(name), variable: true})
		template = after
	}
}
