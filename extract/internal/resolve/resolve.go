// Package resolve finds the source file that a handler or an import names.
package resolve

import (
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Function is what configuration says about a function's code. Paths are as in facts.
type Function struct {
	ID          string
	Handler     string
	Runtime     string
	StackDir    string    // the folder of the configuration file
	CodeDir     string    // CodeUri, already joined to StackDir; empty if it is unknown or remote
	Inline      *doc.Node // code written in the template
	EntryPoints []string  // esbuild's, as written: relative to CodeDir
	LayerDirs   []string  // each layer's content, already joined to its stack's folder
	Pos         doc.Pos
}

// Kind tells what an import leads to.
type Kind uint8

// The kinds of import.
const (
	Missing Kind = iota // the application's own code, but there is no such file
	Local               // a file of the application
	Package             // a library, which is never read
)

// Resolver answers for one tree. It is safe for concurrent use.
type Resolver struct{ tree *source.Tree }

// New makes a Resolver.
func New(tree *source.Tree) *Resolver { return &Resolver{tree: tree} }

// Handler finds a function's source file. export is the dotted path within the module's exports;
// it is given even if no file is found.
func (r *Resolver) Handler(fn Function) (file, export string, ok bool) {
	dir, base := path.Split(fn.Handler)
	module, export, _ := strings.Cut(base, ".")
	file, ok = r.load(path.Join(fn.CodeDir, dir, module))
	return file, export, ok
}

// Import resolves a specifier that is written in the file from.
func (r *Resolver) Import(from, specifier string, _ []string) (file string, kind Kind) {
	if !strings.HasPrefix(specifier, ".") {
		return "", Package
	}
	if file, ok := r.load(path.Join(path.Dir(from), specifier)); ok {
		return file, Local
	}
	return "", Missing
}

func (r *Resolver) load(name string) (string, bool) {
	for _, suffix := range []string{"", ".ts", ".js", ".mjs", ".cjs", ".json", "/index.ts", "/index.js"} {
		if r.tree.IsFile(name + suffix) {
			return r.tree.Real(name + suffix), true
		}
	}
	return "", false
}
