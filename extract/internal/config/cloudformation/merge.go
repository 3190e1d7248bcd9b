package cloudformation

// This file merges fragments that only a build script ties together, as with `rain merge` or yq.

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// mergeFragments compiles as one template the members, which refer to each other's resources, and
// the other fragments near them.
func mergeFragments(tree *source.Tree, members, incomplete []string, options config.Options) config.Result {
	folder := path.Dir(members[0])
	for slices.ContainsFunc(members, func(file string) bool { return !config.Holds(folder, file) }) {
		folder = path.Dir(folder)
	}
	var parts []written
	for _, file := range members {
		if root, err := doc.Read(tree, file); err == nil {
			parts = append(parts, written{file: file, root: root})
		}
	}
	all := withOtherFragments(tree, folder, parts, incomplete)
	if !slices.ContainsFunc(all, declaresParameters) {
		if wider := withOtherFragments(tree, path.Dir(folder), parts, incomplete); slices.ContainsFunc(wider, declaresParameters) {
			all, folder = wider, path.Dir(folder)
		}
	}

	whole := written{file: members[0]}
	if main := slices.IndexFunc(all, declaresParameters); main >= 0 {
		whole.file = all[main].file
	}
	roots := make([]*doc.Node, len(all))
	for i, part := range all {
		roots[i] = part.root
	}
	whole.root = overlay(doc.Pos{File: whole.file, Line: 1}, roots)
	whole.builtIn = buildFolder(tree, folder, whole.root)
	result := whole.compile(tree, options)
	for _, part := range all {
		result.Parts[part.file] = true
	}
	message := fmt.Sprintf("this file and %d others in %s are taken to be fragments of one template, since they refer to each other's resources; "+
		"build the template first to be certain", len(all)-1, folder+"/")
	result.Diagnostics = append(result.Diagnostics, source.Diagnostic{Code: "assumed-merge", Message: message, File: whole.file, Line: 1})
	return result
}

func declaresParameters(part written) bool { return part.root.Get("Parameters") != nil }

// withOtherFragments adds the files of a folder that cannot be deployed alone, since they are
// incomplete or have no resources, and the templates that alone declare a parameter of the others.
func withOtherFragments(tree *source.Tree, folder string, members []written, incomplete []string) []written {
	parts := slices.Clone(members)
	var complete []written
	for _, file := range tree.Files() {
		if !config.Holds(folder, file) || !config.HasDataExtension(file) || slices.ContainsFunc(members, func(t written) bool { return t.file == file }) {
			continue
		}
		switch part := (written{file: file, root: readSections(tree, file)}); {
		case part.root == nil || clashes(part, parts):
		case part.root.Get("Resources") == nil || slices.Contains(incomplete, file):
			parts = append(parts, part)
		case declaresParameters(part):
			complete = append(complete, part)
		}
	}
	if len(complete) == 1 && !slices.ContainsFunc(parts, declaresParameters) && !clashes(complete[0], parts) && usesParameters(parts, complete[0]) {
		parts = append(parts, complete[0])
	}
	return parts
}

// readSections gives nil unless a file has only sections of a template. Values for parameters are none.
func readSections(tree *source.Tree, file string) *doc.Node {
	sections := []string{"Parameters", "Conditions", "Mappings", "Globals", "Resources", "Outputs"}
	text, err := tree.ReadText(file)
	if err != nil || !slices.ContainsFunc(sections, func(key string) bool { return config.HasKey(text, key) }) {
		return nil
	}
	root, _ := doc.Parse(file, text) // What cannot be parsed is no fragment.
	sections = append(sections, "AWSTemplateFormatVersion", "Transform", "Description", "Metadata", "Rules")
	if !root.Is(doc.Map) || slices.ContainsFunc(root.Entries, func(entry doc.Entry) bool { return !slices.Contains(sections, entry.Key) }) ||
		slices.ContainsFunc(root.Get("Parameters").Pairs(), func(entry doc.Entry) bool { return entry.Value.Get("Type") == nil }) {
		return nil
	}
	return root
}

func clashes(candidate written, parts []written) bool {
	return slices.ContainsFunc(candidate.root.Get("Resources").Pairs(), func(entry doc.Entry) bool {
		return slices.ContainsFunc(parts, func(part written) bool { return part.root.Get("Resources", entry.Key) != nil })
	})
}

func usesParameters(parts []written, declarer written) (uses bool) {
	for _, part := range parts {
		part.root.Walk(func(node *doc.Node) {
			uses = uses || declarer.root.Get("Parameters", node.Get("Ref").Text()) != nil ||
				slices.ContainsFunc(parseSub(node.Text()), func(piece subPart) bool { return piece.variable && declarer.root.Get("Parameters", piece.text) != nil })
		})
	}
	return uses
}

// buildFolder is where the merged template's paths start: the nearest enclosing folder that has
// the code which it names, or failing that a project's manifest.
func buildFolder(tree *source.Tree, folder string, template *doc.Node) string {
	var code []string
	template.Walk(func(node *doc.Node) {
		if uri := path.Clean(node.Get("CodeUri").Text()); strings.Trim(uri, "./") != "" {
			code = append(code, uri)
		}
	})
	for _, signs := range [][]string{code, {"samconfig.toml", "package.json"}} {
		for candidate := folder; ; candidate = path.Dir(candidate) {
			if slices.ContainsFunc(signs, func(sign string) bool {
				return tree.IsFile(path.Join(candidate, sign)) || len(tree.List(path.Join(candidate, sign))) > 0
			}) {
				return candidate
			}
			if candidate == path.Dir(candidate) {
				break
			}
		}
	}
	return folder
}
