package resolve

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// maxBraces bounds the alternatives in a pattern, each of which multiplies the work of matching it.
const maxBraces = 4

// readWorkspaces gives, by name, the folders of the workspace packages that dir declares.
func (r *Resolver) readWorkspaces(dir string) map[string]string {
	var folders, excluded []string
	for _, pattern := range r.workspacePatterns(dir) {
		if strings.Count(pattern, "{") > maxBraces {
			message := fmt.Sprintf("a workspace pattern with more than %d braces is ignored", maxBraces)
			r.tree.Report("limit", message, path.Join(dir, "package.json"), 1)
		} else if negated, ok := strings.CutPrefix(pattern, "!"); ok {
			excluded = append(excluded, path.Join(dir, negated))
		} else {
			folders = append(folders, r.matchFolders(dir, path.Clean(pattern))...)
		}
	}
	packages := map[string]string{}
	for _, folder := range folders {
		if slices.ContainsFunc(excluded, func(pattern string) bool { return doublestar.MatchUnvalidated(pattern, folder) }) {
			continue
		}
		if name := r.manifest(folder).Get("name").Text(); name != "" && packages[name] == "" {
			packages[name] = folder
		}
	}
	return packages
}

func (r *Resolver) workspacePatterns(dir string) []string {
	declared := r.manifest(dir).Get("workspaces")
	if declared.Is(doc.Map) {
		declared = declared.Get("packages")
	}
	patterns := texts(declared)
	if file := path.Join(dir, "pnpm-workspace.yaml"); r.tree.IsFile(file) {
		patterns = append(patterns, texts(r.parse(file, nil).Get("packages"))...)
	}
	if lerna := r.json(path.Join(dir, "lerna.json")); lerna != nil {
		if patterns = append(patterns, texts(lerna.Get("packages"))...); len(patterns) == 0 {
			patterns = []string{"packages/*"}
		}
	}
	for _, project := range r.json(path.Join(dir, "rush.json")).Get("projects").Each() {
		patterns = append(patterns, project.Get("projectFolder").Text())
	}
	return patterns
}

// matchFolders expands a pattern without looking into node_modules.
func (r *Resolver) matchFolders(dir, pattern string) []string {
	base, rest := doublestar.SplitPattern(pattern)
	dir = path.Join(dir, base)
	if !isPattern(rest) {
		return []string{path.Join(dir, rest)}
	}
	var matches []string
	var visit func(relative string, depth int)
	visit = func(relative string, depth int) {
		if doublestar.MatchUnvalidated(rest, relative) {
			matches = append(matches, path.Join(dir, relative))
		}
		if depth > strings.Count(rest, "/") && !strings.Contains(rest, "**") {
			return
		}
		for _, name := range r.subfolders(path.Join(dir, relative)) {
			visit(path.Join(relative, name), depth+1)
		}
	}
	visit(".", 0)
	return matches
}

func isPattern(name string) bool { return strings.ContainsAny(name, "*?[{") }

// subfolders names the folders in dir, except hidden ones, node_modules and links.
func (r *Resolver) subfolders(dir string) []string {
	return slices.DeleteFunc(r.tree.List(dir), func(name string) bool {
		child := path.Join(dir, name)
		return name == "node_modules" || name[0] == '.' || !r.tree.IsDir(child) || r.tree.IsLink(child)
	})
}
