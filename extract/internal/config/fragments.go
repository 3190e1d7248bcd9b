package config

import (
	"path"
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// fragments finds the files from which a build merges a template that is checked in too. All the
// resources of a fragment are in that larger template, in an enclosing folder. That could be
// chance, so one of them must also be incomplete: refer to what it does not declare.
func fragments(configs []Config, results []Result) (files []string) {
	incomplete := map[string]bool{}
	for i, result := range results {
		if slices.ContainsFunc(result.Diagnostics, func(d source.Diagnostic) bool { return d.Code == "undefined-reference" }) {
			incomplete[configs[i].File] = true
		}
	}
	if len(incomplete) == 0 {
		return nil
	}
	for i, whole := range configs {
		var parts []string
		for j, part := range configs {
			if isProperSubset(results[j].Written, results[i].Written) && holds(path.Dir(whole.File), part.File) {
				parts = append(parts, part.File)
			}
		}
		if slices.ContainsFunc(parts, func(file string) bool { return incomplete[file] }) {
			files = append(files, parts...)
		}
	}
	return files
}

func isProperSubset(part, whole map[string]string) bool {
	if len(part) == 0 || len(part) >= len(whole) {
		return false
	}
	for name, resourceType := range part {
		if whole[name] != resourceType {
			return false
		}
	}
	return true
}
