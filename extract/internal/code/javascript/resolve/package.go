package resolve

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// conditions are the export conditions that can hold in Lambda or in a bundler that targets it.
var conditions = []string{"source", "node", "import", "require", "module", "module-sync", "production", "default"}

// manifest is a folder's package.json, or nil.
func (r *Resolver) manifest(dir string) *doc.Node {
	if dir == "" {
		return nil
	}
	return r.json(path.Join(dir, "package.json"))
}

// enclosingPackage is the nearest folder, from dir upwards, that has a package.json.
func (r *Resolver) enclosingPackage(dir string) string {
	return first(r.parents(dir), func(parent string) string {
		if r.manifest(parent) == nil {
			return ""
		}
		return parent
	})
}

// SplitPackage takes "@scope/name/lib/x" apart into "@scope/name" and "./lib/x".
func SplitPackage(specifier string) (name, subpath string) {
	length := 1
	if strings.HasPrefix(specifier, "@") {
		length = 2
	}
	segments := strings.Split(strings.TrimSuffix(specifier, "/"), "/")
	length = min(length, len(segments))
	return strings.Join(segments[:length], "/"), strings.Join(append([]string{"."}, segments[length:]...), "/")
}

// isPackageName tells a library's name from an alias such as "@/lib", "@lib" or "~".
func isPackageName(name string) bool {
	if scoped, ok := strings.CutPrefix(name, "@"); ok {
		return strings.Index(scoped, "/") > 0
	}
	return name != "" && name != "src" && !strings.ContainsAny(name[:1], "~$._")
}

// dependency finds the nearest package.json, from dir upwards, that depends on name.
func (r *Resolver) dependency(dir, name string) (folder, version string) {
	for _, parent := range r.parents(dir) {
		manifest := r.manifest(parent)
		for _, group := range []string{"dependencies", "devDependencies", "optionalDependencies", "peerDependencies"} {
			if declared := manifest.Get(group, name); declared != nil {
				return parent, cmp.Or(declared.Text(), "*")
			}
		}
	}
	return "", ""
}

// localPackage gives the folder of a package whose source is in the tree, as seen from dir.
func (r *Resolver) localPackage(dir, name string) string {
	if own := r.enclosingPackage(dir); r.manifest(own).Get("name").Text() == name && r.manifest(own).Get("exports") != nil {
		return own
	}
	declaredIn, version := r.dependency(dir, name)
	if target, ok := localVersion(version); ok {
		folder := path.Join(declaredIn, target)
		if !recipe.IsArchive(folder) {
			return folder
		}
		if packed := r.packedFrom(folder, name); packed != "" {
			return packed
		}
	}
	if alias, ok := strings.CutPrefix(version, "workspace:"); ok && strings.LastIndex(alias, "@") > 0 {
		name = alias[:strings.LastIndex(alias, "@")]
	}
	return first(r.parents(dir), func(parent string) string {
		return cmp.Or(r.workspaces(parent)[name], r.linkedPackage(parent, name))
	})
}

// localVersion gives the path in a dependency such as "file:../shared".
func localVersion(version string) (string, bool) {
	for _, protocol := range []string{"file:", "link:", "portal:"} {
		if target, ok := strings.CutPrefix(version, protocol); ok {
			return target, true
		}
	}
	version = strings.TrimPrefix(version, "workspace:")
	return version, isRelative(version)
}

// packedFrom finds the package from which `npm pack` made an archive.
func (r *Resolver) packedFrom(archive, name string) string {
	if folder := path.Dir(archive); r.manifest(folder).Get("name").Text() == name {
		return folder
	}
	if folders := r.sources(".").Packages[name]; len(folders) == 1 {
		return folders[0]
	}
	return ""
}

// linkedPackage follows a link from node_modules back into the application.
func (r *Resolver) linkedPackage(dir, name string) string {
	link := path.Join(dir, "node_modules", name)
	if !r.tree.IsDir(link) {
		return ""
	}
	if folder := r.tree.Real(link); !inNodeModules(folder) {
		return folder
	}
	return ""
}

// loadPackage finds a subpath, "." or "./x", of a local package. Unlike Node, it also gives what
// exports leaves out, since bundlers and older TypeScript do.
func (r *Resolver) loadPackage(folder, subpath string) string {
	if isCode(folder) && r.tree.IsFile(folder) {
		return folder
	}
	exports := r.manifest(folder).Get("exports")
	if pairs := exports.Pairs(); exports != nil && (len(pairs) == 0 || !strings.HasPrefix(pairs[0].Key, ".")) {
		exports = exports.Pos.Map().Set(".", exports)
	}
	for _, target := range subpathTargets(exports, subpath) {
		if file := r.load(path.Join(folder, target)); file != "" {
			return file
		}
	}
	if subpath == "." {
		return cmp.Or(r.loadFolder(folder), r.loadCode(path.Join(folder, "src/index")))
	}
	return first(joinAll([]string{folder, path.Join(folder, "src")}, subpath), r.load)
}

// subpathTargets looks a key up in the exports or imports of a package.
func subpathTargets(table *doc.Node, key string) []string {
	var best doc.Entry
	var bestStar string
	for _, entry := range table.Pairs() {
		if star, ok := matchPattern(entry.Key, key); ok && (best.Value == nil || compareSpecificity(entry.Key, best.Key) < 0) {
			best, bestStar = entry, star
		}
	}
	targets := conditionalTargets(best.Value)
	for i, target := range targets {
		targets[i] = strings.ReplaceAll(target, "*", bestStar)
	}
	return targets
}

func conditionalTargets(node *doc.Node) []string {
	if node.Is(doc.String) {
		return []string{node.Text()}
	}
	var targets []string
	for _, entry := range node.Pairs() {
		if slices.Contains(conditions, entry.Key) {
			targets = append(targets, conditionalTargets(entry.Value)...)
		}
	}
	if node.Is(doc.List) {
		for _, item := range node.Items {
			targets = append(targets, conditionalTargets(item)...)
		}
	}
	return targets
}

// matchPattern matches a pattern with at most one "*", and gives what that stands for.
func matchPattern(pattern, text string) (star string, ok bool) {
	prefix, suffix, wild := strings.Cut(pattern, "*")
	if !wild {
		return "", pattern == text
	}
	if star, ok = strings.CutPrefix(text, prefix); !ok {
		return "", false
	}
	return strings.CutSuffix(star, suffix)
}

// compareSpecificity orders patterns as Node and TypeScript try them: exact ones, then by the
// length of the part before the "*".
func compareSpecificity(a, b string) int {
	if starA, starB := strings.Index(a, "*"), strings.Index(b, "*"); (starA < 0) != (starB < 0) {
		return cmp.Compare(starA, starB)
	} else if starA != starB {
		return cmp.Compare(starB, starA)
	}
	return cmp.Compare(len(b), len(a))
}
