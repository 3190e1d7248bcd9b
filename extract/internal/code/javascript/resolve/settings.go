package resolve

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// settings is what the compilers and bundlers that are configured in one folder do.
type settings struct {
	aliases     []alias           // most specific first
	moduleRoots []string          // folders in which a bare specifier is looked up, as with baseUrl
	mirrors     []mirror          // builds that keep the layout of the source
	bundles     map[string]string // output without extension -> entry; "" where builds disagree
	outDirs     []string
}

// alias maps a specifier to paths. Both may hold one "*".
type alias struct {
	pattern string
	targets []string
}

// mirror says that out/x is built from x in the first of the roots that has it.
type mirror struct {
	out   string
	roots []string
	outer []string // further roots, for an x that keeps the folders that it has there
}

// mayMatchLibraries is true of "*" and "@*", which say nothing about whose a specifier is.
func (a alias) mayMatchLibraries() bool {
	return strings.HasPrefix(strings.TrimPrefix(a.pattern, "@"), "*")
}

func (r *Resolver) readSettings(dir string) *settings {
	s := &settings{bundles: map[string]string{}}
	names := r.tree.List(dir)
	for _, name := range []string{"tsconfig.json", "jsconfig.json"} {
		r.readCompiler(s, path.Join(dir, name))
	}
	for _, name := range names {
		switch {
		case strings.HasPrefix(name, "tsconfig") && strings.HasSuffix(name, ".json") && name != "tsconfig.json":
			r.readCompiler(s, path.Join(dir, name))
		case bundlerOf(name) != "":
			r.readBundler(s, dir, name)
		}
	}
	manifest := r.manifest(dir)
	for _, script := range manifest.Get("scripts").Pairs() {
		s.addScript(dir, script.Value.Text())
	}
	s.addAliases(dir, manifest.Get("_moduleAliases"))
	s.addModuleRoots(dir, manifest.Get("_moduleDirectories"))
	slices.SortStableFunc(s.aliases, func(a, b alias) int { return compareSpecificity(a.pattern, b.pattern) })
	return s
}

// addAliases reads the table that webpack, Babel, Vite and module-alias share: a name stands for
// a path and for everything under it, unless it ends in "$".
func (s *settings) addAliases(dir string, table *doc.Node) {
	add := func(name string, target *doc.Node) {
		if name == "" || !target.Is(doc.String) {
			return
		}
		folder := path.Join(dir, target.Text())
		name, exact := strings.CutSuffix(strings.TrimSuffix(name, "/"), "$")
		if s.aliases = append(s.aliases, alias{name, []string{folder}}); !exact {
			s.aliases = append(s.aliases, alias{name + "/*", []string{folder + "/*"}})
		}
	}
	for _, entry := range table.Pairs() {
		add(entry.Key, entry.Value)
	}
	for _, item := range table.Each() {
		add(item.Get("find").Text(), item.Get("replacement"))
	}
}

func (s *settings) addModuleRoots(dir string, roots *doc.Node) {
	for _, root := range texts(roots) {
		if !inNodeModules(root) {
			s.moduleRoots = append(s.moduleRoots, path.Join(dir, root))
		}
	}
}

func (s *settings) addMirror(m mirror) {
	// A build that writes among its sources makes no path a sign of output.
	if !slices.ContainsFunc(m.roots, func(root string) bool { _, inside := under(root, m.out); return inside }) {
		s.mirrors = append(s.mirrors, m)
		s.addOutDir(m.out)
	}
}

func (s *settings) addBundle(output, entry string) {
	if known, ok := s.bundles[stem(output)]; ok && stem(known) != stem(entry) {
		entry = ""
	}
	s.bundles[stem(output)] = entry
}

func (s *settings) addOutDir(out string) {
	if !slices.Contains(s.outDirs, out) {
		s.outDirs = append(s.outDirs, out)
	}
}
