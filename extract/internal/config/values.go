package config

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// Values are those of --param or --env. A key is NAME, or STACK:NAME.
type Values map[string]string

// For narrows the values to one stack. The more exactly a key names it, the more it counts.
func (v Values) For(file, stackName string) map[string]string {
	return v.qualified("", path.Dir(file), stackName, file)
}

// Naming gives only the values whose keys name a file. A nested template gets those, since a
// deployment would not pass the others on.
func (v Values) Naming(file string) map[string]string { return v.qualified(path.Dir(file), file) }

// qualified takes the values whose keys have one of the qualifiers. Later ones win.
func (v Values) qualified(qualifiers ...string) map[string]string {
	narrowed := map[string]string{}
	keys := slices.Sorted(maps.Keys(v))
	for i, wanted := range qualifiers {
		if slices.Index(qualifiers, wanted) < i {
			continue
		}
		for _, key := range keys {
			if qualifier, name := splitKey(key); qualifier == wanted {
				narrowed[name] = v[key]
			}
		}
	}
	return narrowed
}

// splitKey takes apart [STACK:]NAME, where NAME may be a pseudo parameter such as AWS::StackName.
func splitKey(key string) (qualifier, name string) {
	qualifier, name, found := strings.Cut(key, ":")
	if !found || strings.HasPrefix(name, ":") {
		return "", key
	}
	return path.Clean(qualifier), name
}
