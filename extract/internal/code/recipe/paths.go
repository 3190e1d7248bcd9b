package recipe

import (
	"path"
	"path/filepath"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// anchor stands for the analysed folder where a script works with absolute paths. It is deep
// enough for paths that go up from there.
const anchor = anchorRoot + "/1/2/3/4/5/6/7/8/9/10/11/12"

const anchorRoot = "/svcgraph"

// Absolute gives a path of the tree as a script would see it.
func Absolute(name string) string {
	if path.IsAbs(name) {
		return name
	}
	return path.Join(anchor, name)
}

// InTree reports whether a path was made from one that Absolute gave.
func InTree(name string) bool { return strings.HasPrefix(name, anchorRoot+"/") }

// Join gives the path in the tree that a script in dir means. A path outside the tree, or one that
// starts with a symbol, comes out absolute: it names no file, but still links two commands.
func Join(dir, name string) string {
	if before, _, _, _, found := symbol.Cut(name); path.IsAbs(name) || found && before == "" && strings.Contains(name, "/") {
		dir = "/"
	}
	joined := path.Join(Absolute(dir), name)
	if relative, err := filepath.Rel(anchor, joined); err == nil && InTree(joined) {
		return filepath.ToSlash(relative)
	}
	return joined
}

func unknown(name string) string { return symbol.Of("env", name) }

// maxMatches bounds the paths that are tried for one pattern.
const maxMatches = 20000

// Glob lists what a pattern matches from dir, spelt as the pattern is. As in a shell, it leaves
// out hidden names. It does not look into node_modules.
func Glob(tree *source.Tree, dir, pattern string) []string {
	const maxBraces = 4
	if strings.Count(pattern, "{") > maxBraces {
		return nil
	}
	base, rest := doublestar.SplitPattern(strings.TrimSuffix(pattern, "/"))
	prefix := strings.TrimSuffix(strings.TrimSuffix(pattern, "/"), rest)
	var matches []string
	tried := 0
	var visit func(relative string, depth int)
	visit = func(relative string, depth int) {
		for _, name := range tree.List(path.Join(Join(dir, base), relative)) {
			if tried++; name[0] == '.' || name == "node_modules" || tried > maxMatches {
				continue
			}
			name = path.Join(relative, name)
			file := path.Join(Join(dir, base), name)
			switch {
			case !doublestar.MatchUnvalidated(rest, name):
			case !strings.HasSuffix(pattern, "/"):
				matches = append(matches, prefix+name)
			case tree.IsDir(file):
				matches = append(matches, prefix+name+"/")
			}
			if (depth < strings.Count(rest, "/") || strings.Contains(rest, "**")) && !tree.IsLink(file) {
				visit(name, depth+1)
			}
		}
	}
	visit(".", 0)
	return matches
}
