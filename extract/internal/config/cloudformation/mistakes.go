package cloudformation

// This file words the diagnostics about a template that is wrong or incomplete.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// attributes are the keys that may stand beside a resource's Properties.
var attributes = []string{
	"Type", "Properties", "Condition", "Metadata", "DependsOn", "DeletionPolicy", "UpdatePolicy",
	"UpdateReplacePolicy", "CreationPolicy", "Connectors", "IgnoreGlobals", "Version", "Description",
}

// intendedAttribute is the attribute that a key is, or is a misspelling of. Otherwise it is empty.
func intendedAttribute(key string) string {
	const lettersPerSlip = 4
	for _, attribute := range attributes {
		slips := min(2, (len(attribute)-1)/lettersPerSlip)
		if len(key) <= len(attribute)+slips && levenshtein.ComputeDistance(strings.ToLower(key), strings.ToLower(attribute)) <= slips {
			return attribute
		}
	}
	return ""
}

func (s *scope) checkAttributes(logicalID string, written *doc.Node) {
	for _, entry := range written.Pairs() {
		if slices.Contains(attributes, entry.Key) {
			continue
		}
		if intended := intendedAttribute(entry.Key); intended != "" {
			s.report("misplaced-property", entry.Value.Pos, "%s of %s is no attribute of a resource; did you mean %s?", entry.Key, logicalID, intended)
		} else {
			s.report("misplaced-property", entry.Value.Pos, "%s of %s is not under Properties, so it has no effect", entry.Key, logicalID)
		}
	}
}

func (s *scope) reportUntyped(logicalID string, written *doc.Node) {
	misspelt := slices.IndexFunc(written.Pairs(), func(entry doc.Entry) bool { return entry.Key != "Type" && intendedAttribute(entry.Key) == "Type" })
	directive, _, isCall := asIntrinsic(written)
	if strings.HasPrefix(logicalID, "Fn::") {
		directive, isCall = logicalID, true
	}
	switch {
	case s.unread[written]: // The include or macro has been reported.
	case isCall:
		s.report("unsupported-intrinsic", written.Pos, "%s cannot give a resource, so what it stands for is left out; if a build replaces it, build first", directive)
	case misspelt >= 0:
		entry := written.Entries[misspelt]
		s.report("invalid-resource", entry.Value.Pos, "%s is left out, because it has %s in place of Type", logicalID, entry.Key)
	default:
		s.report("invalid-resource", written.Pos, "%s has no Type, so it is left out; is it indented wrongly?", logicalID)
	}
}

func (s *scope) reportUndefined(name string, pos doc.Pos) {
	switch {
	case s.isPartial: // The include or macro that may declare it has been reported.
	case s.hasPlugins:
		s.report("undefined-reference", pos, "%s is not declared by the service, so its value is not known; it is misspelt, or a plugin declares it", name)
	default:
		s.report("undefined-reference", pos, "%s is neither a parameter nor a resource of this template", name)
		if s.parent == nil && !slices.Contains(s.Undefined, name) {
			s.Undefined = append(s.Undefined, name)
		}
	}
}

// withoutRepeats keeps, of each file's diagnostics about one missing name or file, the first with a count.
func withoutRepeats(diagnostics []source.Diagnostic) (kept []source.Diagnostic) {
	lines := map[source.Diagnostic][]int{}
	var causes []source.Diagnostic
	for _, d := range diagnostics {
		switch line := d.Line; d.Code {
		case "undefined-reference", "missing-template", "missing-include", "local-copy", "unsupported-macro", "unsupported-intrinsic":
			if d.Line = 0; lines[d] == nil {
				causes = append(causes, d)
			}
			lines[d] = append(lines[d], line)
		default:
			kept = append(kept, d)
		}
	}
	for _, cause := range causes {
		places := slices.Compact(slices.Sorted(slices.Values(lines[cause])))
		if cause.Line = places[0]; len(places) > 1 {
			cause.Message += fmt.Sprintf(" (%d places in this file)", len(places))
		}
		kept = append(kept, cause)
	}
	return kept
}
