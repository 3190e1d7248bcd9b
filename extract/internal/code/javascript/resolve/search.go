package resolve

import "github.com/svcgraph/svcgraph/extract/internal/code"

// sourceIndex lists what is under a folder, for an import that nothing declares.
type sourceIndex struct {
	*code.Index
	packages map[string][]string // name -> folders
}

func (r *Resolver) indexSources(root string) sourceIndex {
	index := code.NewIndex(r.tree, r, root)
	return sourceIndex{index, index.Packages}
}

func (r *Resolver) onlySource(root string, endings ...string) string {
	return r.sources(root).Only(endings...)
}
