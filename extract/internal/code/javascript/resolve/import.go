package resolve

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"
)

// builtins are the modules of Node that need no "node:". No alias or local package hides them.
var builtins = []string{
	"assert", "async_hooks", "buffer", "child_process", "cluster", "console", "crypto", "dgram",
	"diagnostics_channel", "dns", "events", "fs", "fs/promises", "http", "http2", "https", "inspector",
	"module", "net", "os", "path", "perf_hooks", "process", "querystring", "readline", "stream",
	"stream/promises", "string_decoder", "timers", "timers/promises", "tls", "tty", "url", "util", "v8",
	"vm", "worker_threads", "zlib",
}

// Import resolves a specifier that is written in the file from. file is given only for Local.
func (r *Resolver) Import(from, specifier string, layerDirs []string) (file string, kind Kind) {
	if strings.HasPrefix(specifier, "node:") || slices.Contains(builtins, specifier) {
		return "", Package
	}
	specifier, _, _ = strings.Cut(strings.TrimPrefix(specifier, "file://"), "?")
	if isRelative(specifier) {
		if file, kind = r.importPath(path.Dir(from), specifier); kind == Missing {
			file, kind = found(r.inOtherCase(path.Join(path.Dir(from), specifier)))
		}
	} else {
		file, kind = r.importName(from, specifier, layerDirs)
	}
	if kind != Local {
		return "", kind
	}
	if file = r.tree.Real(file); r.tree.Excluded(file) || isDeclaration(file) {
		return "", Package
	}
	return file, Local
}

func isRelative(specifier string) bool {
	head, _, _ := strings.Cut(specifier, "/")
	return head == "." || head == ".."
}

func inNodeModules(name string) bool { return strings.Contains("/"+name+"/", "/node_modules/") }

// importPath resolves a path, relative to dir.
func (r *Resolver) importPath(dir, relative string) (string, Kind) {
	if layer, inside, ok := strings.Cut(relative, "nodejs/node_modules/"); ok {
		return r.importFromLayers(inside, []string{path.Join(dir, layer)})
	}
	if inNodeModules(relative) {
		return "", Package
	}
	name, file := path.Join(dir, relative), ""
	if strings.HasSuffix(relative, "/") || strings.HasSuffix(relative, ".") {
		file = r.loadFolder(name)
	}
	if file == "" {
		file = r.load(name)
	}
	switch {
	case file != "" && !isDeclaration(file):
		return file, Local
	case file != "", r.tree.IsFile(name), r.withExtension(stem(name), ".d.ts", "/index.d.ts", ".node") != "":
		return "", Package
	}
	return "", Missing
}

// inOtherCase finds what a bundler would where the file system ignores letter case.
func (r *Resolver) inOtherCase(name string) string {
	return first(append([]string{""}, codeExtensions...), func(extension string) string {
		return r.load(r.tree.Respell(stem(name) + extension))
	})
}

func (r *Resolver) importName(from, specifier string, layerDirs []string) (string, Kind) {
	// The application's aliases and module roots do not reach into what is installed.
	if name, _ := SplitPackage(specifier); inNodeModules(from) && isPackageName(name) {
		if folder := r.installed(path.Dir(from), name, nil); inNodeModules(folder) && r.layerPackage(name, layerDirs) == "" {
			return "", Package
		}
	}
	file, aliasKind, claimed := r.importAlias(path.Dir(from), specifier)
	if aliasKind == Local {
		return file, Local
	}
	// An alias for declarations or for node_modules leaves the code itself to be found.
	if file, kind := r.importUnaliased(from, specifier, layerDirs, claimed); kind != Missing {
		return file, kind
	}
	return "", aliasKind
}

func (r *Resolver) importUnaliased(from, specifier string, layerDirs []string, claimed bool) (string, Kind) {
	dir := path.Dir(from)
	switch {
	case strings.HasPrefix(specifier, "/"):
		return r.importAbsolute(dir, specifier, layerDirs)
	case strings.HasPrefix(specifier, "#"):
		return r.importInternal(dir, specifier)
	}

	name, subpath := SplitPackage(specifier)
	_, version := r.dependency(dir, name)
	if version == "" || specifier != name {
		if file := r.inModuleRoots(dir, specifier); file != "" && file != from {
			return file, Local
		}
	}
	if folder := cmp.Or(r.localPackage(dir, name), r.layerPackage(name, layerDirs)); folder != "" {
		return found(r.loadPackage(folder, subpath))
	}
	if version == "" {
		if file := cmp.Or(r.looseInLayers(specifier, layerDirs), r.inLayersFolder(dir, name, subpath)); file != "" {
			return file, Local
		}
	}
	if version == "" && !claimed {
		if file := r.beside(from, specifier, layerDirs); file != "" {
			return file, Local
		}
	}
	if version == "" && (claimed || !isPackageName(name)) {
		return "", Missing
	}
	return "", Package
}

// beside takes a name that nothing shows to be a package for a file next to the importer, as some
// bundlers do. Without a manifest, or with a layer, the name may well be a package after all.
func (r *Resolver) beside(from, specifier string, layerDirs []string) string {
	dir := path.Dir(from)
	name, _ := SplitPackage(specifier)
	if inNodeModules(from) || len(layerDirs) > 0 || r.enclosingPackage(dir) == "" || isSDK(name) || isKnown(name) ||
		strings.EqualFold(stem(specifier), stem(path.Base(from))) {
		return ""
	}
	if r.installed(dir, name, nil) != "" || r.lockFor(dir, name) != nil {
		return ""
	}
	file := r.load(path.Join(dir, specifier))
	if file == "" {
		file = r.inOtherCase(path.Join(dir, specifier))
	}
	if !isCode(file) || file == from {
		return ""
	}
	message := fmt.Sprintf("the import %q names no declared package, so it is taken to mean this file; "+
		"write it with \"./\", or declare the package", specifier)
	r.tree.Report("assumed-import", message, file, 1)
	return file
}

func found(file string) (string, Kind) {
	if file == "" {
		return "", Missing
	}
	return file, Local
}

// importAlias tries the aliases of the enclosing folders, nearest first. claimed tells that one
// of them makes the specifier the application's own, although no file was found.
func (r *Resolver) importAlias(dir, specifier string) (file string, kind Kind, claimed bool) {
	for _, parent := range r.parents(dir) {
		for _, alias := range r.settings(parent).aliases {
			star, ok := matchPattern(alias.pattern, specifier)
			if !ok {
				continue
			}
			for _, target := range alias.targets {
				switch file, targetKind := r.importPath(".", strings.ReplaceAll(target, "*", star)); targetKind {
				case Local:
					return file, Local, true
				case Package:
					kind = Package
				case Missing:
				}
			}
			if alias.mayMatchLibraries() {
				continue
			}
			claimed = true
			respelled := first(alias.targets, func(target string) string { return r.inOtherCase(strings.ReplaceAll(target, "*", star)) })
			if kind == Missing && respelled != "" && !isDeclaration(respelled) {
				return respelled, Local, true
			}
		}
	}
	return "", kind, claimed
}

func (r *Resolver) inModuleRoots(dir, specifier string) string {
	return first(r.parents(dir), func(parent string) string {
		return first(joinAll(r.settings(parent).moduleRoots, specifier), r.load)
	})
}

// importAbsolute resolves a path of the Lambda sandbox, where /opt holds the layers and /var/task
// the function's own code.
func (r *Resolver) importAbsolute(dir, specifier string, layerDirs []string) (string, Kind) {
	if _, inside, ok := strings.Cut(specifier, "/node_modules/"); ok {
		return r.importFromLayers(inside, layerDirs)
	}
	if rest, ok := under(specifier, "/var/task"); ok {
		return found(first(joinAll(r.parents(dir), rest), r.load))
	}
	if rest, ok := under(specifier, "/opt"); ok {
		return found(r.inLayers(rest, layerDirs))
	}
	return "", Missing
}

// importInternal resolves "#name" through the imports of the enclosing package.
func (r *Resolver) importInternal(dir, specifier string) (string, Kind) {
	folder := r.enclosingPackage(dir)
	for _, target := range subpathTargets(r.manifest(folder).Get("imports"), specifier) {
		if isRelative(target) {
			if file, kind := r.importPath(folder, target); kind != Missing {
				return file, kind
			}
			continue
		}
		name, subpath := SplitPackage(target)
		if local := r.localPackage(folder, name); local != "" {
			return found(r.loadPackage(local, subpath))
		}
		return "", Package
	}
	return "", Missing
}
