package discover

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// Fragments finds the files from which a build merges a template that is checked in too. All the
// resources of a fragment are in that larger template, in an enclosing folder. That could be
// chance, so one of them must also be incomplete: refer to what it does not declare.
func Fragments(configs []Config, incomplete map[string]bool) map[string]bool {
	fragments := map[string]bool{}
	if len(incomplete) == 0 {
		return fragments
	}
	for _, whole := range configs {
		folder, types := path.Dir(whole.File), map[string]string{}
		for _, entry := range whole.Template.Get("Resources").Pairs() {
			types[entry.Key] = entry.Value.Get("Type").Text()
		}
		var parts []string
		for _, part := range configs {
			resources := part.Template.Get("Resources").Pairs()
			if len(resources) > 0 && len(resources) < len(types) && holds(folder, part.File) &&
				!slices.ContainsFunc(resources, func(entry doc.Entry) bool { return types[entry.Key] != entry.Value.Get("Type").Text() }) {
				parts = append(parts, part.File)
			}
		}
		if slices.ContainsFunc(parts, func(file string) bool { return incomplete[file] }) {
			for _, file := range parts {
				fragments[file] = true
			}
		}
	}
	return fragments
}

func holds(outer, inner string) bool { return outer == "." || strings.HasPrefix(inner+"/", outer+"/") }
