package resolve

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
)

// formatFolders part the output of a package that is built more than once.
var formatFolders = []string{"cjs", "esm", "es", "mjs", "commonjs", "node"}

// declaredSource finds the source from which a configured build makes output.
func (r *Resolver) declaredSource(output string) string {
	return first(r.parents(path.Dir(output)), func(dir string) string { return r.builtBy(r.settings(dir), output) })
}

func (r *Resolver) builtBy(s *settings, output string) string {
	for _, name := range []string{stem(output), path.Join(output, "index")} {
		if entry := s.bundles[name]; entry != "" {
			return r.loadSource(entry)
		}
	}
	for _, mirror := range s.mirrors {
		rest, ok := under(output, mirror.out)
		if !ok || grammar.IsTypeScript(r.loadCode(stem(output))) {
			continue
		}
		roots := mirror.roots
		if strings.Contains(rest, "/") {
			roots = slices.Concat(roots, mirror.outer)
		}
		if file := first(joinAll(roots, rest), r.loadSource); file != "" {
			return file
		}
	}
	return ""
}

// conventionalSource finds the source of output that does not exist, by the usual layouts:
// dist/a/b.js comes from src/a/b, a/src/b or a/b, provided that only one of them is there.
func (r *Resolver) conventionalSource(output string) string {
	project, rest, ok := code.SplitOutput(output)
	if !ok {
		return r.sourceOfLib(output)
	}
	if len(rest) > 1 && slices.Contains(formatFolders, rest[0]) {
		rest = rest[1:]
	}
	var files []string
	for i := range max(len(rest), 1) {
		files = append(files, r.loadSource(path.Join(project, path.Join(rest[:i]...), "src", path.Join(rest[i:]...))))
	}
	if file := only(files); file != "" {
		return file
	}
	return only([]string{
		r.loadSource(path.Join(project, path.Join(rest...))),
		r.loadSource(path.Join(project, "lib", path.Join(rest...))),
		r.loadSource(path.Join(project, "source", path.Join(rest...))),
	})
}

// sourceOfLib covers a package that is built into lib, a name that elsewhere holds source.
func (r *Resolver) sourceOfLib(output string) string {
	project := r.enclosingPackage(path.Dir(output))
	lib := path.Join(project, "lib")
	rest, ok := under(output, lib)
	if !ok || r.tree.IsDir(lib) {
		return ""
	}
	if format, inner, nested := strings.Cut(rest, "/"); nested && slices.Contains(formatFolders, format) {
		rest = inner
	}
	return r.loadSource(path.Join(project, "src", rest))
}

// only gives the one file that was found, and nothing if there are several.
func only(files []string) string {
	files = slices.DeleteFunc(slices.Clone(files), func(file string) bool { return file == "" })
	if files = slices.Compact(files); len(files) == 1 {
		return files[0]
	}
	return ""
}
