package cloudformation

import (
	"slices"
	"strings"
	"unicode"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// includeTopLevel merges in what the Transform section includes.
func (s *scope) includeTopLevel(template *doc.Node) {
	for _, transform := range template.Get("Transform").Each() {
		if transform.Get("Name").Text() != "AWS::Include" {
			continue
		}
		for _, section := range s.include(transform, nil).Pairs() {
			if written := template.Get(section.Key); written.Is(doc.Map) {
				written.Entries = append(written.Entries, section.Value.Pairs()...)
			} else {
				template.Set(section.Key, section.Value)
			}
		}
	}
}

// section expands one section of a template. A build may fill it from the same section of other templates.
func (s *scope) section(template *doc.Node, name string) *doc.Node {
	written := template.Get(name)
	isAssembled := slices.ContainsFunc(written.Pairs(), isBuildDirective)
	expanded := s.expand(written, nil)
	if inner := expanded.Get(name); isAssembled && inner.Is(doc.Map) {
		s.unread[inner] = s.unread[expanded]
		return inner
	}
	return expanded
}

// expand applies Fn::Transform, Fn::ForEach and a build's directives. including lists the files that led here.
func (s *scope) expand(written *doc.Node, including []string) *doc.Node {
	if written == nil {
		return nil
	}
	for i, item := range written.Items {
		written.Items[i] = s.expand(item, including)
	}
	if !slices.ContainsFunc(written.Entries, isMacro) {
		for i, entry := range written.Entries {
			written.Entries[i].Value = s.expand(entry.Value, including)
		}
		return written
	}
	expanded := doc.Builder{Map: written.Pos.Map()}
	for _, entry := range written.Entries {
		var results []*doc.Node
		switch {
		case entry.Key == "Fn::Transform":
			for _, transform := range entry.Value.Each() {
				results = append(results, s.include(transform, including))
			}
		case isBuildDirective(entry):
			results = append(results, s.assemble(entry, including))
		case isMacro(entry):
			results = s.forEach(entry.Value, including)
		default:
			expanded.Put(entry.Key, s.expand(entry.Value, including))
		}
		if len(written.Entries) == 1 && len(results) == 1 && !strings.HasPrefix(entry.Key, "Fn::ForEach") {
			return results[0]
		}
		for _, result := range results {
			if s.unread[result] {
				s.unread[expanded.Map] = true
			}
			for _, added := range result.Pairs() {
				expanded.Put(added.Key, added.Value)
			}
		}
	}
	return expanded.Map
}

func isMacro(entry doc.Entry) bool {
	return entry.Key == "Fn::Transform" || strings.HasPrefix(entry.Key, "Fn::ForEach") || isBuildDirective(entry)
}

func (s *scope) include(transform *doc.Node, including []string) *doc.Node {
	pos := transform.Pos
	if name := transform.Get("Name").Text(); name != "AWS::Include" {
		s.report("unsupported-macro", pos, "the macro %s is not run; what it would add is missing", name)
		return s.unreadValue(pos)
	}
	return s.includeFile(s.value(transform.Get("Parameters", "Location")), pos, including)
}

func (s *scope) includeFile(location *doc.Node, pos doc.Pos, including []string) *doc.Node {
	file, found := s.locate(location, pos, "missing-include")
	switch {
	case !found:
	case file == s.stack.File || slices.Contains(including, file):
		s.report("cycle", pos, "%s includes itself", file)
	case len(including) >= maxIncludeDepth:
		s.report("limit", pos, "includes are nested more than %d deep", maxIncludeDepth)
	default:
		if content := s.read(file, pos); content != nil {
			return s.expand(content, append(slices.Clip(including), file))
		}
	}
	return s.unreadValue(pos)
}

// unreadValue stands for what an include or a macro that has been reported would give.
func (s *scope) unreadValue(pos doc.Pos) *doc.Node {
	value := pos.Text(symbol.Unknown)
	s.unread[value] = true
	return value
}

// forEach gives one copy of the loop's body for each item of its collection.
func (s *scope) forEach(loop *doc.Node, including []string) []*doc.Node {
	if len(loop.Items) != 3 {
		s.report("invalid-intrinsic", loop.Pos, "Fn::ForEach takes an identifier, a collection and a body")
		return nil
	}
	var copies []*doc.Node
	for _, item := range s.settled(loop.Items[1]).Each() {
		binding := loopBinding{scope: s, identifier: loop.Items[0].Text(), value: item.Text(), inKey: item.Text()}
		if symbol.In(binding.value) {
			s.report("unknown-collection", loop.Pos, "the items of this loop are not known, so one copy stands for all; give them with --param")
			binding.inKey = binding.identifier
		}
		if s.work > maxWork {
			break
		}
		copies = append(copies, s.expand(binding.copy(loop.Items[2]), including))
	}
	return copies
}

type loopBinding struct {
	scope                    *scope
	identifier, value, inKey string
}

func (b loopBinding) copy(body *doc.Node) *doc.Node {
	if len(body.Entries) == 1 && body.Get("Ref").Text() == b.identifier {
		return body.Pos.Text(b.value)
	}
	if !b.scope.spend(workPerValue, body.Pos) {
		return &doc.Node{Pos: body.Pos}
	}
	copied := &doc.Node{Kind: body.Kind, Scalar: b.fill(body.Scalar, b.value, body.Pos), Pos: body.Pos}
	for _, item := range body.Items {
		copied.Items = append(copied.Items, b.copy(item))
	}
	for _, entry := range body.Entries {
		copied.Entries = append(copied.Entries, doc.Entry{Key: b.fill(entry.Key, b.inKey, body.Pos), Value: b.copy(entry.Value)})
	}
	return copied
}

// fill replaces ${identifier} by the value, and &{identifier} by its letters and digits.
func (b loopBinding) fill(text, value string, pos doc.Pos) string {
	name := "{" + b.identifier + "}"
	uses := strings.Count(text, name)
	if uses == 0 || !b.scope.spend(len(text)+uses*len(value), pos) {
		return text
	}
	alphanumeric := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, b.inKey)
	return strings.NewReplacer("$"+name, value, "&"+name, alphanumeric).Replace(text)
}
