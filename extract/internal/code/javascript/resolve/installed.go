package resolve

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// maxPackageSize bounds the JavaScript of a package that is read without being asked for.
const maxPackageSize = 2 << 20

// dependencyGroups are the parts of a manifest that list what a package needs when it runs.
var dependencyGroups = []string{"dependencies", "optionalDependencies", "peerDependencies"}

// notShipped are the folders of a package whose code it does not load.
var notShipped = []string{"node_modules", "test", "tests", "__tests__", "coverage", "docs", "examples"}

// importsOfName are apart because an expression that starts with a fixed text is many times faster.
var importsOfName = []*regexp.Regexp{importAfter("require("), importAfter("import("), importAfter("from")}

func importAfter(keyword string) *regexp.Regexp {
	return regexp.MustCompile(regexp.QuoteMeta(keyword) + `\s*["']((?:@[\w.-]+/)?\w[\w.-]*)`)
}

// installed gives the real folder of a package, as Node finds it from dir: in an enclosing
// node_modules, or else in a layer. Beside the real folder, pnpm keeps the package's dependencies.
func (r *Resolver) installed(dir, name string, layerDirs []string) string {
	holders := r.parents(dir)
	for _, layer := range layerRoots(layerDirs) {
		holders = slices.Concat(holders, r.searchPath(layer))
	}
	return first(holders, func(holder string) string {
		if folder := path.Join(holder, "node_modules", name); r.tree.IsDir(folder) && !r.tree.Excluded(folder) {
			return r.tree.Real(folder)
		}
		return ""
	})
}

// installedClient gives the client that the package in a folder depends on, if any.
func (r *Resolver) installedClient(folder string) string {
	return findClient(folder,
		func(folder string) []string { return needs(r.manifest(folder)) },
		func(folder, name string) string { return r.installed(folder, name, nil) })
}

// needs leaves out optional peers, which a package lists for the sake of a few of its users.
func needs(manifest *doc.Node) (names []string) {
	for _, group := range dependencyGroups {
		for _, entry := range manifest.Get(group).Pairs() {
			if group != "peerDependencies" || !isOptionalPeer(manifest, entry.Key) {
				names = append(names, entry.Key)
			}
		}
	}
	return names
}

func isOptionalPeer(manifest *doc.Node, name string) bool {
	return manifest.Get("peerDependenciesMeta", name, "optional").Text() == "true"
}

// undeclaredClient looks for a client in the code of a package. Since Lambda supplies the SDK, a
// package often lists it only for development, and a company's own may not list it at all.
func (r *Resolver) undeclaredClient(dir, name, folder string) string {
	manifest := r.manifest(folder)
	developedWith := slices.ContainsFunc(manifest.Get("devDependencies").Pairs(), func(entry doc.Entry) bool {
		return isClient(entry.Key) && (strings.HasPrefix(name, "@") || !isOptionalPeer(manifest, entry.Key))
	})
	if developedWith || !r.isPublished(folder) || r.isPrivate(dir, name) {
		return r.importedClients(folder)
	}
	return ""
}

func (r *Resolver) importedClient(folder string) string {
	return first(r.contents(folder).files, func(file string) string {
		text, _ := r.tree.ReadText(file) // If the package is read, that is when a fault is reported.
		for _, form := range importsOfName {
			for _, match := range form.FindAllStringSubmatch(text, -1) {
				if isClient(match[1]) {
					return match[1]
				}
			}
		}
		return ""
	})
}

// contents are a package's code files, as far as they fit in maxPackageSize.
type contents struct {
	files    []string
	tooLarge bool
}

func (r *Resolver) listContents(folder string) (all contents) {
	var size int64
	for queue := []string{folder}; len(queue) > 0; queue = queue[1:] {
		for _, name := range r.tree.List(queue[0]) {
			switch child := path.Join(queue[0], name); {
			case isCode(name) && !isDeclaration(name):
				if size += r.tree.Size(child); size > maxPackageSize {
					all.tooLarge = true
					return all
				}
				all.files = append(all.files, child)
			case !slices.Contains(notShipped, name) && r.tree.IsDir(child) && !r.tree.IsLink(child):
				queue = append(queue, child)
			}
		}
	}
	return all
}
