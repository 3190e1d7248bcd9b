package config

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// fragments finds the files from which a build merges a template that is checked in too. All the
// resources of a fragment are in that larger template, in an enclosing folder. That could be
// chance, so one of them must also be incomplete: refer to what it does not declare. A file with a
// build's directives is likewise left out for the template that was built from it.
func fragments(configs []Config, results []Result) (files []string) {
	incomplete := map[string]bool{}
	for i, result := range results {
		if isIncomplete(result) {
			incomplete[configs[i].File] = true
		}
	}
	if len(incomplete) == 0 && !slices.ContainsFunc(results, func(result Result) bool { return result.Unbuilt }) {
		return nil
	}
	for i, whole := range configs {
		var parts []string
		for j, part := range configs {
			if !isSubset(results[j].Written, results[i].Written) {
				continue
			}
			if results[j].Unbuilt && !results[i].Unbuilt && IsNear(whole.File, part.File) && !results[j].Parts[whole.File] {
				files = slices.AppendSeq(append(files, part.File), maps.Keys(results[j].Parts))
			} else if len(results[j].Written) < len(results[i].Written) && Holds(path.Dir(whole.File), part.File) {
				parts = append(parts, part.File)
			}
		}
		if slices.ContainsFunc(parts, func(file string) bool { return incomplete[file] }) {
			files = append(files, parts...)
		}
	}
	return files
}

func isSubset(part, whole map[string]string) bool {
	if len(part) == 0 || len(part) > len(whole) {
		return false
	}
	for name, resourceType := range part {
		if whole[name] != resourceType {
			return false
		}
	}
	return true
}

// mergeUnbuilt replaces the fragments of a template that has not been built by that template.
func mergeUnbuilt(results []Result) []Result {
	var incomplete []string
	for _, result := range results {
		if result.Merge != nil && isIncomplete(result) {
			incomplete = append(incomplete, result.file)
		}
	}
	merged := map[string]bool{}
	var wholes []Result
	for _, set := range interdependent(results) {
		var members []string
		for _, i := range set {
			members = append(members, results[i].file)
		}
		if !slices.ContainsFunc(members, func(file string) bool { return merged[file] }) {
			whole := results[set[0]].Merge(members, incomplete)
			maps.Copy(merged, whole.Parts)
			wholes = append(wholes, whole)
		}
	}
	return append(slices.DeleteFunc(results, func(result Result) bool { return result.Merge != nil && merged[result.file] }), wholes...)
}

func isIncomplete(result Result) bool {
	return slices.ContainsFunc(result.Diagnostics, func(d source.Diagnostic) bool { return d.Code == "undefined-reference" })
}

// interdependent groups the indexes of files that refer to each other's resources, largest group first.
func interdependent(results []Result) (groups [][]int) {
	declarers := map[string][]int{}
	group := make([]int, len(results))
	for i, result := range results {
		group[i] = i
		for name := range result.Written {
			declarers[name] = append(declarers[name], i)
		}
	}
	for i, result := range results {
		for _, name := range result.Undefined {
			if len(declarers[name]) != 1 || !mayBeMerged(result, results[declarers[name][0]]) {
				continue
			}
			for j, joined := 0, group[declarers[name][0]]; j < len(group); j++ {
				if group[j] == joined {
					group[j] = group[i]
				}
			}
		}
	}
	groups = make([][]int, len(results))
	for i := range results {
		groups[group[i]] = append(groups[group[i]], i)
	}
	slices.SortStableFunc(groups, func(a, b []int) int { return len(b) - len(a) })
	return slices.DeleteFunc(groups, func(members []int) bool { return len(members) < 2 })
}

// mayBeMerged is false of two versions of one template, and of the templates of two projects.
func mayBeMerged(a, b Result) bool {
	if a.Merge == nil || b.Merge == nil {
		return false
	}
	for name := range a.Written {
		if _, shared := b.Written[name]; shared {
			return false
		}
	}
	isProject := func(result Result) bool { return strings.HasPrefix(path.Base(result.file), "template.") }
	return !isProject(a) || !isProject(b)
}
