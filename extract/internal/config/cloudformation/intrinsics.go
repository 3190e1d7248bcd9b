package cloudformation

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

func (s *scope) intrinsic(name string, argument *doc.Node) *doc.Node {
	pos, arguments := argument.Pos, argument.Each()
	if wanted := operandCount(name); len(arguments) < wanted {
		s.report("invalid-intrinsic", pos, "%s has %d of its %d operands", name, len(arguments), wanted)
		return pos.Text(symbol.Unknown)
	}
	switch name {
	case "Ref", "Fn::GetAtt":
		return s.combine(func(texts []string) *doc.Node { return s.reference(strings.Join(texts, "."), pos) }, s.values(arguments)...)
	case "Fn::Sub":
		return s.sub(arguments)
	case "Fn::Join":
		return s.choose(func(picked []*doc.Node) *doc.Node { return s.join(picked[0].Text(), picked[1], pos) }, s.values(arguments[:2])...)
	case "Fn::Split":
		return s.combine(func(texts []string) *doc.Node { return s.split(texts[0], texts[1], pos) }, s.values(arguments[:2])...)
	case "Fn::Select":
		return s.selectItem(arguments[0], arguments[1])
	case "Fn::If":
		return s.branch(arguments[0], arguments[1], arguments[2])
	case "Fn::FindInMap":
		return s.findInMap(arguments)
	case "Fn::ImportValue":
		return s.mapTexts(s.value(argument), func(export string) string { return named("export", export) })
	case "Fn::GetStackOutput":
		return s.combine(func(texts []string) *doc.Node { return pos.Text(named("output", texts[0]+"."+texts[1])) },
			s.value(argument.Get("StackName")), s.value(argument.Get("OutputName")))
	case "Fn::Base64":
		return s.value(argument) // Whoever reads it decodes it.
	case "Fn::ToJsonString":
		return s.concatenate([]string{s.settled(argument).JSON()}, "", pos)
	case "Fn::Length":
		if list := s.value(argument); list.Is(doc.List) && !list.IsEither() {
			return &doc.Node{Kind: doc.Number, Scalar: strconv.Itoa(len(list.Items))}
		}
	case "Fn::Equals", "Fn::And", "Fn::Or", "Fn::Not":
		if outcome := s.test(pos.Map().Set(name, argument)); outcome != undecided {
			return &doc.Node{Kind: doc.Bool, Scalar: strconv.FormatBool(outcome == yes)}
		}
	case "Fn::GetAZs", "Fn::Cidr":
	default:
		s.report("unsupported-intrinsic", pos, "%s is not a function of CloudFormation; its value is unknown, unless a build replaces it first", name)
	}
	return pos.Text(symbol.Unknown)
}

func operandCount(name string) int {
	switch name {
	case "Fn::If", "Fn::FindInMap":
		return 3
	case "Fn::Join", "Fn::Split", "Fn::Select":
		return 2
	case "Ref", "Fn::GetAtt", "Fn::Sub", "Fn::ImportValue":
		return 1
	}
	return 0
}

func (s *scope) values(written []*doc.Node) []*doc.Node {
	values := make([]*doc.Node, len(written))
	for i, node := range written {
		values[i] = s.value(node)
	}
	return values
}

func (s *scope) concatenate(texts []string, separator string, pos doc.Pos) *doc.Node {
	size := 0
	for _, text := range texts {
		size += len(text) + len(separator)
	}
	if size > maxText {
		s.report("limit", pos, "a text grows beyond %d MiB; its value is unknown", maxText>>20)
	}
	if size > maxText || !s.spend(size, pos) {
		return pos.Text(symbol.Unknown)
	}
	return pos.Text(strings.Join(texts, separator))
}

func (s *scope) join(separator string, list *doc.Node, pos doc.Pos) *doc.Node {
	return s.combine(func(texts []string) *doc.Node { return s.concatenate(texts, separator, pos) }, list.Each()...)
}

func (s *scope) split(separator, text string, pos doc.Pos) *doc.Node {
	if _, _, alone := symbol.Parse(text); alone {
		return pos.Text(text)
	}
	if !s.spend(workPerValue*strings.Count(text, separator), pos) {
		return pos.Text(symbol.Unknown)
	}
	list := pos.List()
	for _, part := range symbol.Split(text, separator) {
		list.Items = append(list.Items, pos.Text(part))
	}
	return list
}

func (s *scope) selectItem(index, list *doc.Node) *doc.Node {
	var separator string
	if split := list.Get("Fn::Split").Each(); len(split) > 0 {
		separator = split[0].Text()
	}
	return s.choose(func(picked []*doc.Node) *doc.Node {
		at, err := strconv.Atoi(picked[0].Text())
		items := picked[1].Each()
		switch {
		case picked[1].IsScalar():
			return list.Pos.Text(partOfSymbol(picked[1].Text(), separator, at))
		case err != nil:
			return s.either(items...)
		case at >= 0 && at < len(items):
			return items[at]
		}
		return list.Pos.Text(symbol.Unknown)
	}, s.value(index), s.value(list))
}

// partOfSymbol stands for one item of a text that is unknown. The name cut from an ARN or a URL
// still identifies the same resource.
func partOfSymbol(text, separator string, at int) string {
	const regionField, accountField = 3, 4
	kind, name, ok := symbol.Parse(text)
	switch {
	case !ok || kind == "unknown":
		return symbol.Unknown
	case separator == ":" && at == regionField:
		return symbol.Region
	case separator == ":" && at == accountField:
		return symbol.Account
	case separator == ":" && at > accountField, strings.Contains(separator, "/") && at > 0, kind == "ref":
		return text
	}
	return symbol.Of(kind, name+"["+separator+strconv.Itoa(at)+"]")
}

func (s *scope) findInMap(arguments []*doc.Node) *doc.Node {
	return s.combine(func(keys []string) *doc.Node {
		found := []*doc.Node{s.mappings}
		for _, key := range keys {
			found = s.lookUp(found, key)
		}
		if len(arguments) > 3 && (len(found) == 0 || symbol.In(strings.Join(keys, ""))) {
			found = append(found, arguments[3].Get("DefaultValue"))
		}
		pos := arguments[0].Pos
		if len(found) == 0 {
			s.report("undefined-reference", pos, "Mappings has nothing at %s", strings.Join(keys, "."))
			return pos.Text(symbol.Unknown)
		}
		if !s.enter("mapping "+strings.Join(keys, "."), pos) {
			return pos.Text(symbol.Unknown)
		}
		defer delete(s.pending, "mapping "+strings.Join(keys, "."))
		return s.either(s.values(found)...)
	}, s.values(arguments[:3])...)
}

// lookUp takes a key from each map. A key that is not known may be any of them.
func (s *scope) lookUp(maps []*doc.Node, key string) []*doc.Node {
	var found []*doc.Node
	anyKey := symbol.In(key)
	for _, mapping := range maps {
		if mapping == nil || !s.spend(len(mapping.Entries), mapping.Pos) {
			continue
		}
		for _, entry := range mapping.Entries {
			if anyKey || entry.Key == key {
				found = append(found, entry.Value)
			}
		}
	}
	return found
}

// sub evaluates Fn::Sub. A variable has the same alternative wherever it is used.
func (s *scope) sub(arguments []*doc.Node) *doc.Node {
	template, pos := arguments[0], arguments[0].Pos
	if !template.IsScalar() {
		template = s.value(template)
	}
	var variables map[string]*doc.Node
	if len(arguments) > 1 {
		variables = byKey(arguments[1])
	}
	return s.combine(func(texts []string) *doc.Node {
		parts := parseSub(texts[0])
		var values []*doc.Node
		slots := map[string]int{}
		for _, part := range parts {
			if _, seen := slots[part.text]; part.variable && !seen {
				slots[part.text] = len(values)
				values = append(values, s.subVariable(part.text, variables, pos))
			}
		}
		return s.combine(func(values []string) *doc.Node {
			filled := make([]string, len(parts))
			for i, part := range parts {
				if filled[i] = part.text; part.variable {
					filled[i] = values[slots[part.text]]
				}
			}
			return s.concatenate(filled, "", pos)
		}, values...)
	}, template)
}

func (s *scope) subVariable(name string, variables map[string]*doc.Node, pos doc.Pos) *doc.Node {
	switch {
	case variables[name] != nil:
		return cmp.Or(s.value(variables[name]), pos.Text(""))
	case strings.HasPrefix(name, "stageVariables."): // API Gateway's own, which SAM lets through
		return pos.Text("${" + name + "}")
	}
	return s.reference(name, pos)
}
