package cloudformation

// This file does what a build does to a template before CloudFormation sees it: the directives of
// cfn-include and Rain, and the tags such as !IncludeYaml that projects define for themselves.

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

func isBuildDirective(entry doc.Entry) bool {
	name, isCall := strings.CutPrefix(entry.Key, "Fn::")
	if !isCall && !strings.HasPrefix(name, "Rain::") {
		return false
	}
	return isMerge(entry) || (strings.Contains(strings.ToLower(name), "include") || name == "Rain::Embed") && len(includedFiles(entry.Value)) > 0
}

func isMerge(entry doc.Entry) bool {
	return (entry.Key == "Fn::Merge" || entry.Key == "Fn::DeepMerge") && entry.Value.Is(doc.List)
}

// includedFiles reads one path or several, without any #mark that tells the build when to skip one.
func includedFiles(argument *doc.Node) (files []string) {
	if location := argument.Get("location"); location != nil && argument.Get("query") == nil {
		argument = location
	}
	for _, item := range argument.Each() {
		for written := range strings.FieldsFuncSeq(item.Text(), func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
			file, _, _ := strings.Cut(written, "#")
			files = append(files, file)
		}
	}
	return files
}

// assemble gives the value that a build puts in place of a directive.
func (s *scope) assemble(directive doc.Entry, including []string) *doc.Node {
	s.Unbuilt = true
	pos := directive.Value.Pos
	var parts []*doc.Node
	if isMerge(directive) {
		parts = s.expand(directive.Value, including).Each()
	} else {
		asText := strings.HasSuffix(directive.Key, "Embed") || strings.Contains(directive.Key, "Text") ||
			slices.Contains([]string{"literal", "string"}, directive.Value.Get("type").Text())
		context := directive.Value.Get("context")
		if context != nil {
			context = s.expand(context, including)
		}
		for _, file := range includedFiles(directive.Value) {
			if asText || !config.HasDataExtension(file) {
				parts = append(parts, withContext(s.includeText(pos.Text(file)), context))
			} else {
				parts = append(parts, s.includeFile(pos.Text(file), pos, including))
			}
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	merged := overlay(pos, parts)
	s.unread[merged] = slices.ContainsFunc(parts, func(part *doc.Node) bool { return s.unread[part] })
	return merged
}

func (s *scope) includeText(location *doc.Node) *doc.Node {
	file, found := s.locate(s.unminified(location), location.Pos, "missing-include")
	if !found {
		return s.unreadValue(location.Pos)
	}
	text, err := s.ReadText(file)
	if err != nil {
		doc.Report(s, err, location.Pos)
		return s.unreadValue(location.Pos)
	}
	if slices.Contains([]string{".js", ".cjs", ".mjs"}, path.Ext(file)) {
		// A text of several lines starts below its position, so the code keeps its own line numbers.
		return doc.Pos{File: file}.Text(text + "\n")
	}
	return location.Pos.Text(text)
}

// unminified gives NAME.js for a NAME.min.js that the build has not written yet.
func (s *scope) unminified(location *doc.Node) *doc.Node {
	written, folder := location.Text(), path.Dir(location.Pos.File)
	extension := path.Ext(written)
	stem, isMinified := strings.CutSuffix(written, ".min"+extension)
	minified, original := path.Join(folder, written), path.Join(folder, stem+extension)
	if !isMinified || s.tree.IsFile(minified) || !s.tree.IsFile(original) {
		return location
	}
	s.report("local-copy", location.Pos, "%s is read in place of %s", original, minified)
	return location.Pos.Text(stem + extension)
}

var contextPlaceholder = regexp.MustCompile(`\{\{\w+\}\}`)

// withContext fills each {{name}} of a text as cfn-include does: one without a value is dropped.
func withContext(text, context *doc.Node) *doc.Node {
	placeholders := contextPlaceholder.FindAllString(text.Text(), -1)
	if context == nil || len(placeholders) == 0 {
		return text
	}
	pos, values := text.Pos, byKey(context)
	parts := pos.List()
	for i, literal := range contextPlaceholder.Split(text.Text(), -1) {
		if i > 0 {
			if value := values[strings.Trim(placeholders[i-1], "{}")]; value != nil {
				parts.Items = append(parts.Items, value)
			}
		}
		parts.Items = append(parts.Items, pos.Text(literal))
	}
	return pos.Map().Set("Fn::Join", pos.List(pos.Text(""), parts))
}

// overlay merges maps at every depth. Of two values that are not both maps, the later counts.
func overlay(pos doc.Pos, parts []*doc.Node) *doc.Node {
	merged, layers := doc.Builder{Map: pos.Map()}, map[string][]*doc.Node{}
	for _, part := range parts {
		for _, entry := range part.Pairs() {
			merged.Put(entry.Key, entry.Value)
			layers[entry.Key] = append(layers[entry.Key], entry.Value)
		}
	}
	for i, entry := range merged.Map.Entries {
		if len(layers[entry.Key]) > 1 && entry.Value.Is(doc.Map) {
			merged.Map.Entries[i].Value = overlay(entry.Value.Pos, layers[entry.Key])
		}
	}
	return merged.Map
}
