package resolve

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
)

// inLayers finds a path under /opt. Later layers overwrite earlier ones.
func (r *Resolver) inLayers(name string, layerDirs []string) string {
	// `sam build` and most build scripts add the nodejs folder themselves.
	inner := strings.TrimPrefix(name+"/", "nodejs/")
	for _, layer := range layerRoots(layerDirs) {
		candidates := []string{name, inner, path.Join("nodejs", inner), path.Join("src", name), path.Join("src", inner), path.Join("nodejs/src", inner)}
		if file := first(candidates, func(candidate string) string { return r.load(path.Join(layer, candidate)) }); file != "" {
			return file
		}
	}
	// A layer that is attached by its ARN may still have its source in this tree.
	if strings.HasPrefix(name, "nodejs/") {
		return r.sources(".").Only(stem(name), path.Join(name, "index"))
	}
	return ""
}

// layerRoots lists the folders that may become /opt, last layer first.
func layerRoots(layerDirs []string) []string {
	var roots []string
	for i := len(layerDirs) - 1; i >= 0; i-- {
		if layer := path.Clean(layerDirs[i]); recipe.IsArchive(layer) {
			roots = append(roots, strings.TrimSuffix(layer, path.Ext(layer)), path.Dir(layer))
		} else {
			roots = append(roots, layer)
		}
	}
	return roots
}

// importFromLayers resolves a specifier that can only mean a package in a layer.
func (r *Resolver) importFromLayers(specifier string, layerDirs []string) (string, Kind) {
	name, subpath := SplitPackage(specifier)
	if folder := r.layerPackage(name, layerDirs); folder != "" {
		return found(r.loadPackage(folder, subpath))
	}
	return "", Package
}

// layerPackage gives the folder, or the single file, of a package of the application's own that a
// layer puts on Node's search path.
func (r *Resolver) layerPackage(name string, layerDirs []string) string {
	if name == "aws-sdk" || strings.HasPrefix(name, "@aws-sdk/") {
		return ""
	}
	return first(layerRoots(layerDirs), func(layer string) string {
		return first(r.searchPath(layer), func(dir string) string { return r.packageOfLayer(dir, name) })
	})
}

// searchPath lists the folders of a layer whose node_modules Node may come to search.
func (r *Resolver) searchPath(layer string) []string {
	dirs := []string{path.Join(layer, "nodejs"), layer}
	for _, runtime := range r.subfolders(dirs[0]) {
		if strings.HasPrefix(runtime, "node") { // node20 and the like
			dirs = append(dirs, path.Join(dirs[0], runtime))
		}
	}
	return dirs
}

// looseInLayers finds a single file in a layer's node_modules, which no package manager put there.
func (r *Resolver) looseInLayers(specifier string, layerDirs []string) string {
	if strings.Contains(specifier, "/") {
		return ""
	}
	return first(layerRoots(layerDirs), func(layer string) string {
		return r.withExtension(path.Join(layer, "nodejs/node_modules", strings.TrimSuffix(specifier, ".js")), ".js")
	})
}

// inLayersFolder finds a package in a folder named layers, for a layer that configuration does not place.
func (r *Resolver) inLayersFolder(dir, name, subpath string) string {
	return first(r.parents(dir), func(parent string) string {
		folder := path.Join(parent, "layers", path.Base(name))
		if r.manifest(folder).Get("name").Text() != name || r.layerPackage(name, []string{folder}) != folder {
			return ""
		}
		return r.loadPackage(folder, subpath)
	})
}

func (r *Resolver) packageOfLayer(dir, name string) string {
	if local := r.localPackage(dir, name); local != "" {
		return local
	}
	if _, version := r.dependency(dir, name); version != "" {
		return ""
	}
	if r.manifest(dir).Get("name").Text() == name {
		return dir
	}
	folder := path.Join(dir, "node_modules", name)
	if file := r.loadCode(folder); file != "" || !r.tree.IsDir(folder) || r.isPublished(folder) {
		return file
	}
	return folder
}

// isPublished reports whether a package seems to have come from a registry.
func (r *Resolver) isPublished(folder string) bool {
	manifest := r.manifest(folder)
	if manifest.Get("private").Text() == "true" {
		return false
	}
	return slices.ContainsFunc([]string{"_resolved", "repository", "homepage"}, func(field string) bool {
		return manifest.Get(field) != nil
	})
}
