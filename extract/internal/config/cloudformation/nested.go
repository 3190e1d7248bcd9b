package cloudformation

import (
	"cmp"
	"path"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

func isNestedStack(written *doc.Node) bool {
	resourceType := written.Get("Type").Text()
	return resourceType == "AWS::CloudFormation::Stack" || resourceType == "AWS::Serverless::Application"
}

func (s *scope) nestedOutput(logicalID, key string, pos doc.Pos) *doc.Node {
	child := s.nestedStack(logicalID)
	if child == nil {
		return pos.Text(symbol.Of("output", logicalID+"."+key))
	}
	if child.outputs[key] == nil {
		s.report("undefined-reference", pos, "%s has no output %s", child.stack.File, key)
		return pos.Text(symbol.Unknown)
	}
	return child.outputs[key]
}

// nestedStack evaluates a nested stack when it is first needed. It is nil if that cannot be done.
func (s *scope) nestedStack(logicalID string) *scope {
	if child, done := s.nested[logicalID]; done {
		return child
	}
	written := s.resources[logicalID]
	if written.Get("Metadata", "svcgraph", "hidden").Text() == "true" || !s.enter("nested stack "+logicalID, written.Pos) {
		return nil
	}
	defer delete(s.pending, "nested stack "+logicalID)
	properties := s.settled(written.Get("Properties"))
	s.nested[logicalID] = s.evaluateNested(logicalID, properties, written.Pos)
	return s.nested[logicalID]
}

// addOptionalStacks reads the local nested stacks whose condition is false. Their templates would
// otherwise be found as stacks of their own, cut off from what their parent passes.
func (s *scope) addOptionalStacks(resources *doc.Node) {
	for _, entry := range resources.Pairs() {
		if !isNestedStack(entry.Value) || s.exists(entry.Value) {
			continue
		}
		reported, properties := len(s.Diagnostics), entry.Value.Get("Properties")
		location := s.settled(cmp.Or(properties.Get("TemplateURL"), properties.Get("Location")))
		file, found := s.locate(location, entry.Value.Pos, "missing-template")
		if s.work <= maxWork { // Nothing is missed of a stack that is not deployed.
			s.Diagnostics = s.Diagnostics[:reported]
		}
		if found && !s.Parts[file] {
			s.nestedStack(entry.Key)
		}
	}
}

func (s *scope) evaluateNested(logicalID string, properties *doc.Node, pos doc.Pos) *scope {
	location := cmp.Or(properties.Get("TemplateURL"), properties.Get("Location"))
	if application := location.Get("ApplicationId"); application != nil {
		s.report("missing-template", pos, "%s is the published application %s, which is not read", logicalID, path.Base(application.Text()))
		return nil
	}
	file, found := s.locate(location, pos, "missing-template")
	if !found || !s.mayNest(file, pos) {
		return nil
	}
	template := s.read(file, pos)
	if template == nil {
		return nil
	}
	if s.options.Prepare != nil {
		s.options.Prepare(file, template)
	}
	given := byKey(properties.Get("Parameters"))
	s.passBlanks(s.resources[logicalID].Get("Properties", "Parameters"), template, given)
	if s.options.NestedParameters != nil {
		for name, value := range s.options.NestedParameters(file) {
			given[name] = cmp.Or(given[name], pos.Text(value))
		}
	}
	child := s.newScope(s.stack.ID+"#"+logicalID, file, "", s)
	child.evaluate(template, given)
	return child
}

func (s *scope) mayNest(file string, pos doc.Pos) bool {
	depth := 0
	for outer := s; outer != nil; outer = outer.parent {
		if outer.stack.File == file {
			s.report("cycle", pos, "%s is nested in itself", file)
			return false
		}
		depth++
	}
	switch {
	case depth > maxStackDepth:
		s.report("limit", pos, "stacks are nested more than %d deep", maxStackDepth)
	case len(s.Stacks) > maxStacks:
		s.report("limit", pos, "there are more than %d nested stacks", maxStacks)
	default:
		return true
	}
	return false
}
