package cloudformation

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// settled evaluates a value to the form that model.Resource describes.
func (s *scope) settled(written *doc.Node) *doc.Node { return settle(s.value(written)) }

// value evaluates the intrinsic functions in a value. AWS::NoValue and null give nil, and a
// choice that cannot be made gives a doc.Either.
func (s *scope) value(written *doc.Node) *doc.Node {
	if written == nil || written.Kind == doc.Null {
		return nil
	}
	pos := written.Pos
	if !s.spend(workPerValue, pos) {
		return pos.Text(symbol.Unknown)
	}
	if s.depth >= maxEvalDepth {
		s.report("limit", pos, "values depend on each other more than %d deep", maxEvalDepth)
		return pos.Text(symbol.Unknown)
	}
	s.depth++
	defer func() { s.depth-- }()

	if name, argument, ok := asIntrinsic(written); ok {
		return s.placed(s.intrinsic(name, argument), pos)
	}
	switch written.Kind {
	case doc.List:
		list := pos.List()
		for _, item := range written.Items {
			if value := s.value(item); value != nil {
				list.Items = append(list.Items, value)
			} else if item.Is(doc.Null) {
				list.Items = append(list.Items, item)
			}
		}
		return list
	case doc.Map:
		evaluated := pos.Map()
		for _, entry := range written.Entries {
			if value := s.value(entry.Value); value != nil {
				if entry.Key == "Variables" && value.Is(doc.Map) {
					s.openBlanks(entry.Value, value)
				}
				evaluated.Entries = append(evaluated.Entries, doc.Entry{Key: entry.Key, Value: value})
			}
		}
		return evaluated
	}
	return s.placed(written, pos)
}

func asIntrinsic(written *doc.Node) (name string, argument *doc.Node, ok bool) {
	if len(written.Pairs()) != 1 {
		return "", nil, false
	}
	entry := written.Entries[0]
	return entry.Key, entry.Value, entry.Key == "Ref" || strings.HasPrefix(entry.Key, "Fn::")
}

// placed finishes a text, which counts as written where it is used.
func (s *scope) placed(value *doc.Node, pos doc.Pos) *doc.Node {
	if value.IsEither() {
		alternatives := make([]*doc.Node, len(value.Items))
		for i, item := range value.Items {
			alternatives[i] = s.placed(item, pos)
		}
		return doc.Either(alternatives...)
	}
	if !value.IsScalar() {
		return value
	}
	if !s.spend(len(value.Scalar), pos) {
		return pos.Text(symbol.Unknown)
	}
	return &doc.Node{Kind: value.Kind, Scalar: resolveDynamic(value.Scalar), Pos: pos}
}

// either is doc.Either, within the limit.
func (s *scope) either(alternatives ...*doc.Node) *doc.Node {
	value := doc.Either(alternatives...)
	if len(value.Alternatives()) > maxAlternatives {
		return s.tooManyAlternatives(value.Pos)
	}
	return value
}

func (s *scope) tooManyAlternatives(pos doc.Pos) *doc.Node {
	s.report("limit", pos, "this value has more than %d alternatives, so it is not known; --param or --region may decide it", maxAlternatives)
	return pos.Text(symbol.Unknown)
}

// choose applies a function to each way of picking one alternative of every operand.
func (s *scope) choose(apply func(picked []*doc.Node) *doc.Node, operands ...*doc.Node) *doc.Node {
	ways := 1
	for _, operand := range operands {
		if ways *= max(len(operand.Alternatives()), 1); ways > maxAlternatives {
			return s.tooManyAlternatives(operand.Pos)
		}
	}
	results := make([]*doc.Node, ways)
	picked := make([]*doc.Node, len(operands))
	for way := range ways {
		rest := way
		for i, operand := range operands {
			if picked[i] = operand; operand.IsEither() {
				picked[i] = operand.Items[rest%len(operand.Items)]
				rest /= len(operand.Items)
			}
		}
		results[way] = apply(picked)
	}
	return s.either(results...)
}

// combine is choose for operands that are texts. An absent one is empty.
func (s *scope) combine(apply func(texts []string) *doc.Node, operands ...*doc.Node) *doc.Node {
	return s.choose(func(picked []*doc.Node) *doc.Node {
		texts := make([]string, len(picked))
		for i, operand := range picked {
			if texts[i] = commaSeparated(operand).Text(); operand.Is(doc.Map) {
				texts[i] = symbol.Unknown
			}
		}
		return apply(texts)
	}, operands...)
}

func (s *scope) mapTexts(value *doc.Node, change func(string) string) *doc.Node {
	if value == nil {
		return nil
	}
	return s.combine(func(texts []string) *doc.Node { return value.Pos.Text(change(texts[0])) }, value)
}

// settle leaves a doc.Either only where the alternatives are texts.
func settle(value *doc.Node) *doc.Node {
	switch {
	case value.IsEither():
		return merge(value.Items)
	case value.Is(doc.List):
		list := value.Pos.List()
		for _, item := range value.Items {
			for _, alternative := range item.Alternatives() {
				list.Items = append(list.Items, settle(alternative))
			}
		}
		return list
	case value.Is(doc.Map):
		for i, entry := range value.Entries {
			value.Entries[i].Value = settle(entry.Value)
		}
	}
	return value
}

// merge makes one value that has what any of the alternatives has.
func merge(alternatives []*doc.Node) *doc.Node {
	is := func(kind doc.Kind) bool {
		return slices.ContainsFunc(alternatives, func(node *doc.Node) bool { return node.Is(kind) })
	}
	pos := alternatives[0].Pos
	switch {
	case is(doc.List):
		list := pos.List()
		for _, alternative := range alternatives {
			list.Items = append(list.Items, alternative.Each()...)
		}
		return settle(list)
	case is(doc.Map):
		merged, values := doc.Builder{Map: pos.Map()}, map[string]*doc.Node{}
		for _, alternative := range alternatives {
			for _, entry := range alternative.Pairs() {
				values[entry.Key] = doc.Either(values[entry.Key], entry.Value)
				merged.Put(entry.Key, values[entry.Key])
			}
		}
		return settle(merged.Map)
	}
	return doc.Either(alternatives...)
}
