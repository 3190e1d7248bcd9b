package resolve

import (
	"cmp"
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
)

// Handler finds a function's source file where its configuration says that it is. export is the
// dotted path within the module's exports; it is given even if no file is found.
func (r *Resolver) Handler(fn code.Function) (file, export string) {
	readings := r.Readings(fn.Handler)
	for _, find := range []func(code.Function, string) string{r.fromEntryPoints, r.inCode, r.inFunctionLayers} {
		for _, reading := range readings {
			if file := find(fn, reading.Module); isCode(file) {
				return r.tree.Real(file), reading.Export
			}
		}
	}
	return "", readings[0].Export
}

// maxHandlerLength is far above the 128 characters that Lambda allows.
const maxHandlerLength = 1024

// Readings lists the ways to cut a handler into module and export. Lambda cuts at the first dot
// of the last segment; the plugins that bundle for it also allow dots in a file's name.
func (*Resolver) Readings(handler string) []code.Reading {
	handler = strings.TrimPrefix(strings.ReplaceAll(strings.TrimSpace(handler), `\`, "/"), "/var/task/")
	var readings []code.Reading
	for i := strings.LastIndex(handler, "/") + 2; i < min(len(handler), maxHandlerLength); i++ {
		if handler[i] == '.' {
			readings = append(readings, code.Reading{Module: path.Clean(handler[:i]), Export: handler[i+1:]})
		}
	}
	if len(readings) == 0 {
		return []code.Reading{{Module: path.Clean(handler)}}
	}
	return readings
}

// fromEntryPoints finds the entry point that esbuild turns into the module.
func (r *Resolver) fromEntryPoints(fn code.Function, module string) string {
	var all, named, exact []string
	shared := sharedFolder(fn.EntryPoints)
	for _, entry := range fn.EntryPoints {
		if isPattern(entry) {
			entry = path.Join(shared, module)
		}
		file := r.loadSource(path.Join(cmp.Or(fn.CodeDir, fn.StackDir), entry))
		if file == "" && strings.Count(path.Clean(entry), "/") > 1 { // as with sam build --base-dir
			file = first(joinAll(r.parents(fn.StackDir), entry), r.loadSource)
		}
		all = append(all, file)
		if path.Base(stem(entry)) == path.Base(module) {
			named = append(named, file)
		}
		if name := stem(path.Clean(entry)); name == module || name == path.Join(shared, module) {
			exact = append(exact, file)
		}
	}
	if file := cmp.Or(only(exact), only(named)); file != "" || len(all) != 1 {
		return file
	}
	// SAM adds the handler's own file to entry points that leave it out.
	if strings.HasPrefix(path.Base(stem(all[0])), path.Base(module)+".") || r.inCode(fn, module) != "" {
		return ""
	}
	return all[0]
}

// inCode looks where the function's code is said to be.
func (r *Resolver) inCode(fn code.Function, module string) string {
	switch location := fn.CodeDir; {
	case location == "":
		return ""
	case r.tree.IsDir(location) || !isCode(location) && !recipe.IsArchive(location):
		return cmp.Or(r.inFolder(location, module), r.builtInPackage(location, module))
	case isCode(location):
		return r.singleFile(location, module)
	}
	return ""
}

func (r *Resolver) inFolder(dir, module string) string {
	name := path.Join(dir, module)
	if file := r.declaredSource(name); file != "" {
		return file
	}
	// A folder beside a package.json that is named like output is output, even if checked in.
	if project, _, ok := code.SplitOutput(path.Dir(name)); ok && r.manifest(project) != nil {
		if file := r.conventionalSource(name); strings.Contains("/"+file, "/src/") || grammar.IsTypeScript(file) {
			return file
		}
	}
	return cmp.Or(r.loadCode(name), r.load(name))
}

// builtInPackage covers a build whose output is deployed in place of the folder that is named.
func (r *Resolver) builtInPackage(dir, module string) string {
	s := r.settings(dir)
	if file := first(joinAll(s.outDirs, module), func(output string) string { return r.builtBy(s, output) }); file != "" {
		return file
	}
	// A compiler configured in a folder beside its output, with an outDir such as ../dist.
	if project, _, ok := code.SplitOutput(dir); ok {
		if file := r.builtBy(r.settings(path.Join(project, "src")), path.Join(dir, module)); file != "" {
			return file
		}
	}
	if file := r.loadSource(path.Join(dir, "src", module)); grammar.IsTypeScript(file) || r.tree.IsFile(path.Join(dir, "Makefile")) {
		return file
	}
	return ""
}

// singleFile covers code that is one file, which is often a bundle.
func (r *Resolver) singleFile(file, module string) string {
	if isBundleName(module) {
		return cmp.Or(r.declaredSource(file), r.packageEntry(path.Dir(file)), r.load(file))
	}
	return r.load(file)
}

func (r *Resolver) inFunctionLayers(fn code.Function, module string) string {
	if len(fn.LayerDirs) == 0 || inNodeModules(module) && !path.IsAbs(module) {
		return ""
	}
	if !path.IsAbs(module) {
		module = "/opt/nodejs/node_modules/" + module
	}
	file, _ := r.importAbsolute(fn.StackDir, module, fn.LayerDirs)
	return file
}

func isBundleName(module string) bool { return path.Base(module) == "bundle" }

// packageEntry is what a bundler starts from unless it is told otherwise.
func (r *Resolver) packageEntry(dir string) string {
	if r.manifest(dir) == nil {
		return ""
	}
	return cmp.Or(r.loadCode(path.Join(dir, "src/index")), r.loadFolder(dir))
}
