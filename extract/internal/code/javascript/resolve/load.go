package resolve

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
)

// codeExtensions is in order of preference: where both exist, JavaScript is the compiled TypeScript.
var codeExtensions = []string{".ts", ".tsx", ".mts", ".cts", ".js", ".mjs", ".cjs", ".jsx"}

// compiledFrom lists the sources that TypeScript lets an import name by their output.
var compiledFrom = map[string][]string{
	".js":  {".ts", ".tsx", ".js", ".jsx"},
	".jsx": {".tsx", ".jsx"},
	".mjs": {".mts", ".mjs"},
	".cjs": {".cts", ".cjs"},
}

func isCode(name string) bool { return slices.Contains(codeExtensions, path.Ext(name)) }

func isDeclaration(name string) bool {
	return grammar.IsTypeScript(name) && strings.HasSuffix(stem(name), ".d")
}

// stem drops the extension of a code file.
func stem(name string) string {
	if isCode(name) {
		return strings.TrimSuffix(name, path.Ext(name))
	}
	return name
}

// load finds what require(name) would read, or the source of that.
func (r *Resolver) load(name string) string {
	if file := r.orSource(name, r.loadFile); file != "" {
		return file
	}
	return r.loadFolder(name)
}

// orSource prefers the source from which a build makes name to what load finds there.
func (r *Resolver) orSource(name string, load func(string) string) string {
	if file := r.declaredSource(name); file != "" {
		return file
	}
	if file := load(name); file != "" {
		return file
	}
	return r.conventionalSource(name)
}

func (r *Resolver) loadFile(name string) string {
	if file := r.withExtension(stem(name), compiledFrom[path.Ext(name)]...); file != "" {
		return file
	}
	if (isCode(name) || path.Ext(name) == ".json") && r.tree.IsFile(name) {
		return name
	}
	if file := r.withExtension(name, codeExtensions...); file != "" {
		return file
	}
	return r.withExtension(name, ".json")
}

func (r *Resolver) loadFolder(dir string) string {
	if !r.tree.IsDir(dir) {
		return ""
	}
	manifest := r.manifest(dir)
	for _, field := range []string{"source", "main", "module"} {
		if main := manifest.Get(field).Text(); main != "" {
			if file := r.orSource(path.Join(dir, main), r.loadFileOrIndex); file != "" {
				return file
			}
		}
	}
	return r.loadFile(path.Join(dir, "index"))
}

func (r *Resolver) loadFileOrIndex(name string) string {
	return first([]string{name, path.Join(name, "index")}, r.loadFile)
}

// loadSource finds a module whatever extension its output has.
func (r *Resolver) loadSource(name string) string {
	if path.Ext(name) == ".json" && r.tree.IsFile(name) {
		return name
	}
	return first([]string{stem(name), path.Join(name, "index")}, r.loadCode)
}

func (r *Resolver) loadCode(name string) string { return r.withExtension(name, codeExtensions...) }

func (r *Resolver) withExtension(name string, extensions ...string) string {
	if base := path.Base(name); base == "." || base == ".." {
		return ""
	}
	for _, extension := range extensions {
		if r.tree.IsFile(name + extension) {
			return name + extension
		}
	}
	return ""
}

// under gives the rest of name after the folder dir.
func under(name, dir string) (rest string, ok bool) {
	switch {
	case name == dir:
		return ".", true
	case dir == ".":
		return name, name != ".." && !strings.HasPrefix(name, "../")
	}
	return strings.CutPrefix(name, dir+"/")
}

// joinAll puts name in each of the folders.
func joinAll(dirs []string, name string) []string {
	joined := make([]string, len(dirs))
	for i, dir := range dirs {
		joined[i] = path.Join(dir, name)
	}
	return joined
}
