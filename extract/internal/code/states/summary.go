package states

import (
	"fmt"

	"github.com/svcgraph/svcgraph/facts"
)

// maxSummaryParts bounds the rows for one condition or one output. JSONata blocks can name a
// value and use it twice, so a short expression can stand for a vast one.
const maxSummaryParts = 500

// summary writes the little of a state's data flow that a trace needs to decide a Choice.
type summary struct {
	set   *facts.Set
	state string
	parts int
}

// operand is a path, JSON, or empty for whatever is computed.
func operand(v *value) string {
	switch {
	case v.form == formLiteral:
		return v.literal.JSON()
	case v.form == formRoot && v.name == rootExecution:
		return "$$.Execution.Input"
	case v.form == formRoot && v.name != rootResult:
		return v.name
	case v.form == formField:
		if base := operand(v.parts[0]); base != "" {
			return base + "." + v.name
		}
	}
	return ""
}

func (s *summary) condition(place string, v *value) {
	s.parts++
	switch {
	case v.form != formTest || s.parts > maxSummaryParts:
		s.set.Add("choice_test", s.state, place, "=", operand(v), "true")
	case v.name == "and" || v.name == "or" || v.name == "not":
		s.set.Add("choice_test", s.state, place, v.name, "", "")
		for i, part := range v.parts {
			s.condition(fmt.Sprint(place, ".", i), part)
		}
	case len(v.parts) == 1:
		s.set.Add("choice_test", s.state, place, v.name, operand(v.parts[0]), "")
	default:
		s.set.Add("choice_test", s.state, place, v.name, operand(v.parts[0]), operand(v.parts[1]))
	}
}

// data gives one row for each path; of the rows that cover a path, the longest holds.
func (s *summary) data(kind facts.Name, index int, path string, v *value) {
	s.parts++
	base, fields := "{}", v
	if v.form == formMerge && len(v.parts) == 2 {
		base, fields = operand(v.parts[0]), v.parts[1]
	}
	if fields.form != formObject || s.parts > maxSummaryParts {
		s.set.Add("state_data", s.state, kind, index, path, operand(v))
		return
	}
	s.set.Add("state_data", s.state, kind, index, path, base)
	for i, key := range fields.keys {
		s.data(kind, index, path+"."+key, fields.parts[i])
	}
}

// summarise reports whether the summary is whole.
func (m *machine) summarise(state string, e exit) bool {
	s := summary{set: m.set, state: state}
	if e.condition != nil {
		s.condition(fmt.Sprint(e.index), e.condition)
	}
	s.data(e.kind, e.index, rootInput, e.output)
	if e.assigned != nil {
		for i, name := range e.assigned.keys {
			s.data(e.kind, e.index, "$"+name, e.assigned.parts[i])
		}
	}
	return s.parts <= maxSummaryParts
}
