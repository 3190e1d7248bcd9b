package states

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// intrinsic evaluates the States functions through which a name can pass.
func (j jsonPath) intrinsic(call string, pos doc.Pos) *value {
	name, texts, ok := splitCall(call)
	if !ok {
		return unknown()
	}
	arguments := make([]*value, len(texts))
	for i, text := range texts {
		arguments[i] = j.expression(text, pos)
	}
	if name == "States.Array" {
		return compound(formArray, arguments...)
	}
	if len(arguments) == 0 {
		return unknown()
	}
	switch name {
	case "States.Format":
		return format(texts[0], arguments[1:], pos)
	case "States.JsonMerge":
		return merge(arguments[:min(2, len(arguments))]...)
	case "States.ArrayGetItem":
		return arguments[0].element()
	case "States.JsonToString", "States.StringToJson", "States.ArrayUnique":
		return arguments[0]
	case "States.ArrayPartition":
		return compound(formArray, compound(formEither, arguments[0]))
	}
	return unknown()
}

func splitCall(call string) (name string, arguments []string, ok bool) {
	open := strings.IndexByte(call, '(')
	if open < 0 {
		return "", nil, false
	}
	for rest := call[open:]; rest[0] != ')'; {
		end := closing(rest, ',', ')')
		if end < 0 {
			return "", nil, false
		}
		if argument := strings.TrimSpace(rest[1:end]); argument != "" {
			arguments = append(arguments, argument)
		}
		rest = rest[end:]
	}
	return strings.TrimSpace(call[:open]), arguments, true
}

// format puts the arguments in place of each {} of a quoted template.
func format(quoted string, arguments []*value, pos doc.Pos) *value {
	if !strings.HasPrefix(quoted, "'") {
		return unknown()
	}
	result := compound(formConcat)
	for i, piece := range strings.Split(strings.TrimSuffix(quoted[1:], "'"), "{}") {
		if i > len(arguments) {
			return unknown()
		}
		if i > 0 {
			result.parts = append(result.parts, arguments[i-1])
		}
		if piece != "" {
			result.parts = append(result.parts, literal(pos.Text(unescape(piece))))
		}
	}
	return result
}

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\{`, `{`, `\}`, `}`).Replace(text)
}
