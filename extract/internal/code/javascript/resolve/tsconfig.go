package resolve

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// tsconfig is a configuration file, then those that it extends, in the order in which they win.
type tsconfig []*doc.Node

func (c tsconfig) get(keys ...string) *doc.Node {
	for _, file := range c {
		if value := file.Get(keys...); value != nil {
			return value
		}
	}
	return nil
}

// path makes a path of text, which counts from base unless it starts with ${configDir}.
func (c tsconfig) path(base, text string) string {
	text = strings.ReplaceAll(text, `\`, "/")
	if rest, ok := strings.CutPrefix(text, "${configDir}"); ok {
		return path.Join(path.Dir(c[0].Pos.File), rest)
	}
	return path.Join(base, text)
}

// paths gives a setting's paths, which count from the file that sets it.
func (c tsconfig) paths(keys ...string) []string {
	var paths []string
	setting := c.get(keys...)
	for _, text := range texts(setting) {
		paths = append(paths, c.path(path.Dir(setting.Pos.File), text))
	}
	return paths
}

func (r *Resolver) readCompiler(s *settings, file string) {
	config := r.extend(nil, file, nil)
	baseURL := config.paths("compilerOptions", "baseUrl")
	s.moduleRoots = append(s.moduleRoots, baseURL...)

	for _, entry := range config.get("compilerOptions", "paths").Pairs() {
		base := path.Dir(entry.Value.Pos.File)
		if len(baseURL) > 0 {
			base = baseURL[0]
		}
		targets := texts(entry.Value)
		for i, target := range targets {
			targets[i] = config.path(base, target)
		}
		s.aliases = append(s.aliases, alias{entry.Key, targets})
	}

	for _, out := range config.paths("compilerOptions", "outDir") {
		roots, outer := r.inputRoots(config)
		s.addMirror(mirror{out, roots, outer})
	}
}

// inputRoots lists what rootDir can be. Left unset, it is the folder that all inputs share, which
// an import from outside the project moves up to an outer one.
func (r *Resolver) inputRoots(config tsconfig) (roots, outer []string) {
	if roots = config.paths("compilerOptions", "rootDir"); len(roots) > 0 {
		return roots, nil
	}
	for _, input := range slices.Concat(config.paths("include"), config.paths("files")) {
		if isPattern(input) || isCode(input) {
			input, _ = doublestar.SplitPattern(input)
		}
		roots = append(roots, input)
	}
	dir := path.Dir(config[0].Pos.File)
	return append(roots, dir, path.Join(dir, "src")), r.parents(path.Join(dir, ".."))
}

// extend adds a file and its bases to config. trail is the files that led here.
func (r *Resolver) extend(config tsconfig, file string, trail []string) tsconfig {
	root := r.json(file)
	if root == nil || slices.Contains(config, root) {
		return config
	}
	config, trail = append(config, root), append(trail, file)
	for _, base := range slices.Backward(root.Get("extends").Each()) {
		switch target := r.findBase(path.Dir(file), base.Text()); {
		case slices.Contains(trail, target):
			r.tree.Report("include-cycle", fmt.Sprintf("%s extends itself", target), file, base.Pos.Line)
		case target != "":
			config = r.extend(config, target, trail)
		case isRelative(base.Text()) && !inNodeModules(base.Text()):
			r.tree.Report("missing-include", fmt.Sprintf("cannot find %s, which this file extends", base.Text()), file, base.Pos.Line)
		}
	}
	return config
}

// findBase locates what extends names. The bases that registries publish set no paths.
func (r *Resolver) findBase(dir, name string) string {
	if !isRelative(name) {
		var packageName string
		packageName, name = SplitPackage(name)
		if dir = r.localPackage(dir, packageName); dir == "" {
			return ""
		}
	}
	file := path.Join(dir, name)
	if file = first([]string{file, file + ".json", path.Join(file, "tsconfig.json")}, r.existing); file == "" {
		return ""
	}
	return r.tree.Real(file)
}

func (r *Resolver) existing(file string) string { return r.withExtension(file, "") }
