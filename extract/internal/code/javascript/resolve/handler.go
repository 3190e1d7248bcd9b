package resolve

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/grammar"
)

// Handler finds a function's source file. export is the dotted path within the module's exports;
// it is given even if no file is found.
func (r *Resolver) Handler(fn code.Function) (file, export string) {
	if path.IsAbs(fn.CodeDir) { // A path on its author's machine says nothing about this tree.
		fn.CodeDir = ""
	} else if fn.CodeDir != "" {
		fn.CodeDir = r.tree.Respell(fn.CodeDir)
	}
	readings := readHandler(fn.Handler)
	for _, find := range []func(code.Function, string) string{r.fromEntryPoints, r.inCode, r.inFunctionLayers, r.bySearch} {
		for _, reading := range readings {
			if file := find(fn, reading.module); isCode(file) {
				return r.tree.Real(file), reading.export
			}
		}
	}
	return "", readings[0].export
}

// maxHandlerLength is far above the 128 characters that Lambda allows.
const maxHandlerLength = 1024

type reading struct{ module, export string }

// readHandler lists the ways to cut a handler into module and export. Lambda cuts at the first dot
// of the last segment; the plugins that bundle for it also allow dots in a file's name.
func readHandler(handler string) []reading {
	handler = strings.ReplaceAll(strings.TrimSpace(handler), `\`, "/")
	var readings []reading
	for i := strings.LastIndex(handler, "/") + 2; i < min(len(handler), maxHandlerLength); i++ {
		if handler[i] == '.' {
			readings = append(readings, reading{path.Clean(handler[:i]), handler[i+1:]})
		}
	}
	if len(readings) == 0 {
		return []reading{{path.Clean(handler), ""}}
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
	module = strings.TrimPrefix(module, "/var/task/")
	switch location := fn.CodeDir; {
	case location == "":
		return ""
	case r.tree.IsDir(location) || !isCode(location) && !isArchive(location):
		return cmp.Or(r.inFolder(location, module), r.builtInPackage(location, module))
	case isCode(location):
		return r.singleFile(location, module)
	}
	return r.inArchive(fn.CodeDir, module)
}

func (r *Resolver) inFolder(dir, module string) string {
	name := path.Join(dir, module)
	if file := r.declaredSource(name); file != "" {
		return file
	}
	// A folder beside a package.json that is named like output is output, even if checked in.
	if project, _, ok := splitOutput(path.Dir(name)); ok && r.manifest(project) != nil {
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
	if project, _, ok := splitOutput(dir); ok {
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

// inArchive looks in the folders from which an archive is usually made.
func (r *Resolver) inArchive(archive, module string) string {
	unpacked := strings.TrimSuffix(archive, path.Ext(archive))
	folders := []string{unpacked, path.Dir(archive)}
	if project, _, ok := splitOutput(path.Dir(archive)); ok {
		// One of many archives in an output folder is named after its source.
		if file := r.onlySource(project, namedAfter(path.Base(unpacked), module)...); file != "" {
			return file
		}
		folders = append(folders, project)
	}
	return first(folders, func(folder string) string {
		return cmp.Or(r.inFolder(folder, module), r.builtInPackage(folder, module))
	})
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

// usualModules are names that say nothing about which function a file belongs to.
var usualModules = []string{"app", "bundle", "handler", "index", "lambda", "main"}

// bySearch looks for the source of output that no readable configuration explains. A plain folder
// that lacks the module is not searched: that function would fail in Lambda too.
func (r *Resolver) bySearch(fn code.Function, module string) string {
	if fn.CodeDir == "" {
		return r.remoteSource(fn, module)
	}
	location, packed := fn.CodeDir, isArchive(fn.CodeDir)
	var endings []string
	if packed {
		location, endings = path.Dir(location), namedAfter(strings.TrimSuffix(path.Base(location), path.Ext(location)), module)
	}
	project, rest, built := splitOutput(path.Join(location, module))
	switch {
	case built && len(rest) > 1:
		endings = append(append(endings, path.Join(rest...)), namedAfter(rest[len(rest)-2], rest[len(rest)-1])...)
		if name := rest[len(rest)-1]; !slices.Contains(usualModules, name) {
			endings = append(endings, name)
		}
	case built && len(rest) == 1:
		endings = append(endings, rest[0], path.Join(rest[0], "index"))
	case packed:
		project, endings = location, append(endings, module)
	default:
		project = location
	}
	if len(endings) > 0 {
		if file := r.onlySource(project, endings...); file != "" {
			return file
		}
	}
	if (len(rest) <= 1 && isBundleName(module)) || (len(rest) == 1 && slices.Contains([]string{"main", "index"}, rest[0])) {
		return r.packageEntry(project)
	}
	return ""
}

// namedAfter lists the path endings of source that is built into a folder or archive of this name.
func namedAfter(name, module string) []string {
	endings := []string{path.Join(name, module), path.Join(name, "src", module)}
	if isBundleName(module) || module == "index" || module == "main" {
		endings = append(endings, path.Join(name, "index"), path.Join(name, "src/index"), name)
	}
	return endings
}

func isBundleName(module string) bool { return path.Base(module) == "bundle" }

// packageEntry is what a bundler starts from unless it is told otherwise.
func (r *Resolver) packageEntry(dir string) string {
	if r.manifest(dir) == nil {
		return ""
	}
	return cmp.Or(r.loadCode(path.Join(dir, "src/index")), r.loadFolder(dir))
}
