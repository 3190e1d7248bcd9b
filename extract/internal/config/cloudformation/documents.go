package cloudformation

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// loadDocuments gives an API its Body and a state machine its Definition, however they are written.
func (s *scope) loadDocuments(resource *model.Resource) {
	switch resource.Type {
	case "AWS::ApiGateway::RestApi", "AWS::ApiGatewayV2::Api":
		if body := resource.Get("Body"); body.Is(doc.String) {
			resource.Properties.Set("Body", s.parseEmbedded(body))
		} else if location := resource.Get("BodyS3Location"); body == nil && location != nil {
			resource.Properties.Set("Body", s.readBody(location))
		}
		// API Gateway itself fills these in when it imports a document.
		variables := map[string]*doc.Node{}
		for _, name := range []string{"AWS::Region", "AWS::AccountId", "AWS::Partition"} {
			variables[name] = s.reference(name, resource.Pos)
		}
		s.substituteAll(resource.Get("Body"), variables)
	case "AWS::StepFunctions::StateMachine":
		definition := s.definition(resource)
		resource.Properties.Delete("Definition", "DefinitionString")
		resource.Properties.Set("Definition", definition)
	}
}

func (s *scope) readBody(location *doc.Node) *doc.Node {
	file, found := s.locate(location, location.Pos, "missing-include")
	if !found {
		return nil
	}
	return s.settled(s.expand(s.read(file, location.Pos), []string{file}))
}

func (s *scope) definition(machine *model.Resource) *doc.Node {
	substitutions := byKey(machine.Get("DefinitionSubstitutions"))
	var definition *doc.Node
	switch text, location := machine.Get("DefinitionString"), machine.Get("DefinitionS3Location"); {
	case machine.Get("Definition").Is(doc.String):
		definition = s.parseDefinition(machine.Get("Definition"), substitutions)
	case machine.Get("Definition") != nil:
		definition = machine.Get("Definition")
	case text != nil:
		var alternatives []*doc.Node
		for _, alternative := range text.Alternatives() {
			alternatives = append(alternatives, s.parseDefinition(alternative, substitutions))
		}
		definition = settle(doc.Either(alternatives...))
	case location != nil:
		definition = s.readDefinition(location, substitutions)
	default:
		s.report("invalid-resource", machine.Pos, "%s has no definition", machine.Name)
	}
	s.substituteAll(definition, substitutions)
	if written := machine.Get("DefinitionSubstitutions"); written == nil || written.Is(doc.Map) {
		s.reportPlaceholders(machine, definition)
	}
	return definition
}

// reportPlaceholders finds each ${placeholder} that is left where a task names a resource.
// Elsewhere it may be meant literally, as in a shell command.
func (s *scope) reportPlaceholders(machine *model.Resource, definition *doc.Node) {
	for path, value := range definition.Scalars() {
		if !slices.ContainsFunc([]string{".Resource", "Arn", "ARN", "Name", "Url", ".Bucket"}, func(end string) bool { return strings.HasSuffix(path, end) }) {
			continue
		}
		for _, part := range parseSub(value.Text()) {
			if part.variable && !strings.HasPrefix(value.Text(), "{%") {
				s.report("undefined-reference", value.Pos, "nothing fills in ${%s}, so it names no resource; add it to the DefinitionSubstitutions of %s", part.text, machine.Name)
			}
		}
	}
}

func (s *scope) substituteAll(document *doc.Node, substitutions map[string]*doc.Node) {
	document.Walk(func(node *doc.Node) {
		node.Scalar = s.substitute(node.Scalar, substitutions, node.Pos)
		for i, entry := range node.Entries {
			node.Entries[i].Key = s.substitute(entry.Key, substitutions, node.Pos)
		}
	})
}

func (s *scope) readDefinition(location *doc.Node, substitutions map[string]*doc.Node) *doc.Node {
	file, found := s.locate(location, location.Pos, "missing-include")
	if !found {
		return nil
	}
	text, err := s.ReadText(file)
	if err != nil {
		doc.Report(s, err, location.Pos)
		return nil
	}
	return s.parseDefinition(doc.Pos{File: file}.Text(text+"\n"), substitutions)
}

// parseDefinition also takes a text that only its substitutions make valid: "Seconds": ${Delay}.
func (s *scope) parseDefinition(text *doc.Node, substitutions map[string]*doc.Node) *doc.Node {
	if definition, err := text.Embedded(); err == nil && definition.Is(doc.Map) {
		return definition
	}
	return s.parseEmbedded(text.Pos.Text(s.substitute(text.Text(), substitutions, text.Pos)))
}

func (s *scope) parseEmbedded(text *doc.Node) *doc.Node {
	document, err := text.Embedded()
	switch {
	case err != nil:
		doc.Report(s, err, text.Pos)
	case document.Is(doc.Map):
		return document
	case text.Text() != symbol.Unknown: // which has been reported
		s.report("invalid-resource", doc.Pos{File: text.Pos.File, Line: max(text.Pos.Line, 1)}, "this document is not known, or is not a map")
	}
	return nil
}

// substitute applies DefinitionSubstitutions, which leave any other ${text} alone.
func (s *scope) substitute(text string, substitutions map[string]*doc.Node, pos doc.Pos) string {
	if len(substitutions) == 0 || !strings.Contains(text, "${") {
		return text
	}
	var texts []string
	for _, part := range parseSub(text) {
		switch value := substitutions[part.text]; {
		case !part.variable:
			texts = append(texts, part.text)
		case value != nil:
			texts = append(texts, commaSeparated(value).Text())
		default:
			texts = append(texts, "${"+part.text+"}")
		}
	}
	return s.concatenate(texts, "", pos).Text()
}
