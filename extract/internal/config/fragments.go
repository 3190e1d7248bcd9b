package config

import (
	"fmt"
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
		if slices.ContainsFunc(result.Diagnostics, func(d source.Diagnostic) bool { return d.Code == "undefined-reference" }) {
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
			} else if len(results[j].Written) < len(results[i].Written) && holds(path.Dir(whole.File), part.File) {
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

// explainFragments recognises the fragments of a template that has not been built: files that refer
// to each other's resources. One diagnostic for each such set replaces their undefined references.
func explainFragments(results []Result) {
	declarers := map[string][]int{}
	for i, result := range results {
		for name := range result.Written {
			declarers[name] = append(declarers[name], i)
		}
	}
	sets, example := make([]int, len(results)), map[int]string{}
	for i := range sets {
		sets[i] = i
	}
	for i, result := range results {
		for _, name := range result.Undefined {
			if len(declarers[name]) != 1 || result.Written == nil || !mayBeMerged(result, results[declarers[name][0]]) {
				continue
			}
			other := declarers[name][0]
			if example[i] == "" {
				example[i] = fmt.Sprintf("%s, which %s declares", name, results[other].Stacks[0].File)
			}
			for j, joined := 0, sets[other]; j < len(sets); j++ {
				if sets[j] == joined {
					sets[j] = sets[i]
				}
			}
		}
	}
	sizes, explained := map[int]int{}, map[int]bool{}
	for _, set := range sets {
		sizes[set]++
	}
	for i := range results {
		if sizes[sets[i]] == 1 {
			continue
		}
		results[i].Diagnostics = slices.DeleteFunc(results[i].Diagnostics, func(d source.Diagnostic) bool { return d.Code == "undefined-reference" })
		if example[i] != "" && !explained[sets[i]] {
			explained[sets[i]] = true
			message := fmt.Sprintf("this file refers to %s, so it seems to be one of %d fragments that a build merges into a template; "+
				"build that first, since the edges between fragments are missing", example[i], sizes[sets[i]])
			results[i].Diagnostics = append(results[i].Diagnostics, source.Diagnostic{Code: "undefined-reference", Message: message, File: results[i].Stacks[0].File, Line: 1})
		}
	}
}

// mayBeMerged is false of two versions of one template, and of the templates of two projects.
func mayBeMerged(a, b Result) bool {
	if len(a.Stacks) == 0 || len(b.Stacks) == 0 {
		return false
	}
	for name := range a.Written {
		if _, shared := b.Written[name]; shared {
			return false
		}
	}
	isProject := func(result Result) bool { return strings.HasPrefix(path.Base(result.Stacks[0].File), "template.") }
	return !isProject(a) || !isProject(b)
}
