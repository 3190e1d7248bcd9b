// Package resolve finds the source file that a handler or an import names.
//
// It follows Node and TypeScript, but for a checkout that may be neither installed nor built.
// So local packages are found from manifests, not from node_modules; an installed package is
// read only if it calls AWS or a database itself; and a path into build output leads to the source that would be built there.
package resolve

import (
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Kind tells what an import leads to.
type Kind uint8

// The kinds of import.
const (
	Missing Kind = iota // the application's own code, but there is no such file
	Local               // a JavaScript, TypeScript or JSON file of the application
	Package             // declarations, an asset, or a library, of which Library tells more
)

// Resolver answers for one tree. It is safe for concurrent use.
type Resolver struct {
	tree         *source.Tree
	readPackages []string // Glob patterns.

	readOnRequest sync.Map // The names of the installed packages that a pattern has matched.
	idlePatterns  sync.Once

	// Each of these takes a file or a folder and remembers its answer.
	json       func(file string) *doc.Node
	parents    func(dir string) []string
	settings   func(dir string) *settings
	workspaces func(dir string) map[string]string
	sources    func(dir string) *code.Index // for an import that nothing declares

	locks           func(dir string) lock
	ownScopes       func(dir string) []string
	contents        func(folder string) contents
	clients         func(folder string) string
	importedClients func(folder string) string
}

// New makes a Resolver.
func New(tree *source.Tree, readPackages ...string) *Resolver {
	r := &Resolver{tree: tree, readPackages: readPackages}
	r.json = remember(r.readJSON)
	r.parents = remember(tree.Parents)
	r.settings = remember(r.readSettings)
	r.workspaces = remember(r.readWorkspaces)
	r.sources = remember(func(root string) *code.Index { return code.NewIndex(r.tree, r, root) })
	r.locks = remember(r.readLocks)
	r.ownScopes = remember(r.readOwnScopes)
	r.contents = remember(r.listContents)
	r.clients = remember(r.installedClient)
	r.importedClients = remember(r.importedClient)
	return r
}

// remember computes each answer once. compute must not ask for its own answer.
func remember[V any](compute func(string) V) func(string) V {
	var answers sync.Map
	return func(key string) V {
		answer, ok := answers.Load(key)
		if !ok {
			answer, _ = answers.LoadOrStore(key, sync.OnceValue(func() V { return compute(key) }))
		}
		return answer.(func() V)()
	}
}

// first gives the first file that find yields for the candidates. Throughout the package, an
// empty path means that nothing was found.
func first(candidates []string, find func(string) string) string {
	for _, candidate := range candidates {
		if file := find(candidate); file != "" {
			return file
		}
	}
	return ""
}
