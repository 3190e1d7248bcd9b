package resolve

import (
	"path"
	"slices"
	"strings"
)

// notSource names folders that hold no deployed source.
var notSource = []string{"test", "tests", "__tests__", "__mocks__", "coverage", "cdk.out"}

// sourceIndex lists what is under a folder, for when configuration does not say where to look.
type sourceIndex struct {
	modules  map[string][]string // each end of a path, without its extension -> files
	packages map[string][]string // name -> folders
}

func (r *Resolver) indexSources(root string) sourceIndex {
	index := sourceIndex{modules: map[string][]string{}, packages: map[string][]string{}}
	var visit func(dir string)
	visit = func(dir string) {
		if name := r.manifest(dir).Get("name").Text(); name != "" {
			index.packages[name] = append(index.packages[name], dir)
		}
		for _, name := range r.tree.List(dir) {
			if file := path.Join(dir, name); isCode(file) && !isComponent(file) && r.loadCode(stem(file)) == file && !r.tree.Excluded(file) {
				index.add(file)
			}
		}
		for _, name := range r.subfolders(dir) {
			if !isOutputFolder(name) && !slices.Contains(notSource, name) {
				visit(path.Join(dir, name))
			}
		}
	}
	visit(root)
	return index
}

// isComponent is true of a front end's files, which often share a handler's name.
func isComponent(file string) bool { return path.Ext(file) == ".jsx" || path.Ext(file) == ".tsx" }

func (index sourceIndex) add(file string) {
	for end, more := stem(file), true; more; _, end, more = strings.Cut(end, "/") {
		key := looseName(end)
		index.modules[key] = append(index.modules[key], file)
	}
}

// looseName makes CreateUser, create-user and create_user the same.
func looseName(name string) string {
	return strings.Map(func(c rune) rune {
		if c == '-' || c == '_' {
			return -1
		}
		return c
	}, strings.ToLower(name))
}

// onlySource finds the file under root whose path ends in the first of the endings that any file
// has. If several files have it, there is no answer.
func (r *Resolver) onlySource(root string, endings ...string) string {
	modules := r.sources(root).modules
	for _, ending := range endings {
		switch files := modules[looseName(ending)]; len(files) {
		case 0:
		case 1:
			return files[0]
		default:
			return ""
		}
	}
	return ""
}
