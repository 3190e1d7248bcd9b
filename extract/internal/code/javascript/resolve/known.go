package resolve

import (
	_ "embed"
	"slices"
	"strings"
)

// knownList is generated from the rules. It spares reading the packages that they would not look at.
//
//go:embed known.txt
var knownList string

// isKnown reports whether the rules have a model of a package.
func isKnown(name string) bool { return listed("model", name) }

// isClient reports whether a package is a client of AWS or of a database.
func isClient(name string) bool { return listed("client", name) }

// isSDK reports whether a package is a part of the AWS SDK, which only its model can explain.
func isSDK(name string) bool { return listed("sdk", name) }

var knownAs = remember(func(role string) (names []string) {
	for line := range strings.Lines(knownList) {
		if name, ok := strings.CutPrefix(strings.TrimSpace(line), role+" "); ok {
			names = append(names, name)
		}
	}
	return names
})

func listed(role, name string) bool {
	return slices.ContainsFunc(knownAs(role), func(pattern string) bool {
		_, ok := matchPattern(pattern, name)
		return ok
	})
}
