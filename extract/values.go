package extract

import (
	"maps"
	"path"
	"slices"
	"strings"
)

// valuesFor narrows Params or Env to one stack. The more exactly a key names it, the more it counts.
func valuesFor(values map[string]string, file, stackName string) map[string]string {
	return qualified(values, "", path.Dir(file), stackName, file)
}

// qualified takes the values whose keys have one of the qualifiers. Later ones win.
func qualified(values map[string]string, qualifiers ...string) map[string]string {
	narrowed := map[string]string{}
	keys := slices.Sorted(maps.Keys(values))
	for i, wanted := range qualifiers {
		if slices.Index(qualifiers, wanted) < i {
			continue
		}
		for _, key := range keys {
			if qualifier, name := splitKey(key); qualifier == wanted {
				narrowed[name] = values[key]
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
