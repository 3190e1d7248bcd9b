package sam

import (
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

const ignoreGlobals = "IgnoreGlobals"

// IgnoreGlobals hands the resource attribute of that name on to Expand.
func IgnoreGlobals(resource *model.Resource, keys *doc.Node) {
	resource.Properties.Set(ignoreGlobals, keys)
}

func (expansion) applyGlobals(resource *model.Resource, globals *doc.Node) {
	ignored := resource.Get(ignoreGlobals).Each()
	resource.Properties.Delete(ignoreGlobals)
	for _, entry := range globals.Pairs() {
		if !slices.ContainsFunc(ignored, func(key *doc.Node) bool { return key.Text() == "*" || key.Text() == entry.Key }) {
			resource.Properties.Set(entry.Key, inherit(entry.Value, resource.Get(entry.Key)))
		}
	}
}

// inherit merges maps and joins lists; any other value of the resource's own wins.
// The result shares no map with the globals, since expansion changes maps.
func inherit(global, own *doc.Node) *doc.Node {
	isList := func(node *doc.Node) bool { return node.Is(doc.List) && !node.IsEither() }
	switch {
	case global.Is(doc.Map) && (own == nil || own.Is(doc.Map)):
		if own == nil {
			own = global.Pos.Map()
		}
		for _, entry := range global.Entries {
			own.Set(entry.Key, inherit(entry.Value, own.Get(entry.Key)))
		}
	case own == nil:
		return global
	case isList(global) && isList(own):
		return own.Pos.List(slices.Concat(global.Items, own.Items)...)
	}
	return own
}
