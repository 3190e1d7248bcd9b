package code

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// notSource names folders that hold no deployed source.
var notSource = []string{"node_modules", "test", "tests", "__tests__", "__mocks__", "coverage", "cdk.out"}

// Index lists what is under a folder, for when configuration does not say where to look.
type Index struct {
	// Packages has the folders of packages by their names.
	Packages map[string][]string

	files    endings
	folders  endings  // by their paths, and by the names of their packages
	projects []string // the folders in which a build may start
}

// endings finds things by the ends of their paths, however those are spelt.
type endings map[string][]string

func (e endings) add(name, thing string) {
	for end, more := name, true; more; _, end, more = strings.Cut(end, "/") {
		key := looseName(end)
		if known := e[key]; len(known) == 0 || known[len(known)-1] != thing {
			e[key] = append(known, thing)
		}
	}
}

func (e endings) get(end string) []string { return e[looseName(end)] }

// NewIndex walks through the source under root.
func NewIndex(tree *source.Tree, layout Layout, root string) *Index {
	index := &Index{Packages: map[string][]string{}, files: endings{}, folders: endings{}}
	var visit func(dir string)
	visit = func(dir string) {
		names, manifest := tree.List(dir), layout.Package(dir)
		if manifest != nil || dir == root || slices.ContainsFunc(names, recipe.IsRecipe) {
			index.projects = append(index.projects, dir)
		}
		if index.folders.add(dir, dir); manifest != nil && manifest.Name != "" {
			index.Packages[manifest.Name] = append(index.Packages[manifest.Name], dir)
			index.folders.add(path.Base(manifest.Name), dir)
		}
		for _, name := range names {
			switch child := path.Join(dir, name); {
			case tree.Excluded(child):
			case !tree.IsDir(child):
				if layout.MayHoldHandler(child) {
					index.files.add(layout.Stem(child), child)
				}
			case name[0] != '.' && !tree.IsLink(child) && !isOutputFolder(name) && !slices.Contains(notSource, name):
				visit(child)
			}
		}
	}
	visit(root)
	return index
}

// Only finds the file whose module ends in the first of the endings that any has. If several files
// have it, there is no answer.
func (index *Index) Only(ends ...string) string {
	for _, end := range ends {
		if files := index.files.get(end); len(files) > 0 {
			return only(files)
		}
	}
	return ""
}

func only(files []string) string {
	if len(files) == 1 {
		return files[0]
	}
	return ""
}
