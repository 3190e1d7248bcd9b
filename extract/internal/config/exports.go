package config

import (
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// maxExportName is above what CloudFormation allows, with room for the names of parameters.
const maxExportName = 512

// exportUse is an export as one stack provides or imports it.
type exportUse struct {
	name  string
	stack *model.Stack
	value *doc.Node // what is provided, or where it is imported
}

// joinExports gives an import the one export of another stack that differs from it only in a
// stack's name that is not known, as ${Core}-Table does from ${AWS::StackName}-Table.
func joinExports(tree *source.Tree, stacks []*model.Stack) {
	exports, provided := findExports(stacks)
	if len(exports) == 0 {
		return
	}
	imports := findImports(stacks, provided)
	fitting := map[exportUse]map[exportUse]bool{}
	fit := func(imported, export exportUse) {
		if fitting[imported] == nil {
			fitting[imported] = map[exportUse]bool{}
		}
		if imported.stack != export.stack {
			fitting[imported][export] = true
		}
	}
	matchStackNames(exports, imports, func(export, imported exportUse) { fit(imported, export) })
	matchStackNames(imports, exports, fit)

	reported := map[[2]*model.Stack]bool{}
	for _, imported := range imports {
		if len(fitting[imported]) != 1 {
			continue
		}
		for export := range fitting[imported] {
			export.stack.Provides = append(export.stack.Provides, doc.Entry{Key: symbol.Of("export", imported.name), Value: export.value})
			if pair := [2]*model.Stack{imported.stack, export.stack}; !reported[pair] {
				reported[pair] = true
				message := fmt.Sprintf("%s and its like are taken to come from %s, the only stack whose exports fit", imported.name, export.stack.File)
				tree.Report("assumed-export", message, imported.value.Pos.File, imported.value.Pos.Line)
			}
		}
	}
}

func findExports(stacks []*model.Stack) (exports []exportUse, names map[string]bool) {
	names = map[string]bool{}
	for _, stack := range stacks {
		for _, provided := range stack.Provides {
			if kind, name, _ := symbol.Parse(provided.Key); kind == "export" {
				exports, names[name] = append(exports, exportUse{name, stack, provided.Value}), true
			}
		}
	}
	return exports, names
}

// findImports lists each stack's first use of each export that is not provided.
func findImports(stacks []*model.Stack, provided map[string]bool) []exportUse {
	var imports []exportUse
	for _, stack := range stacks {
		seen := map[string]bool{}
		for _, resource := range stack.Resources {
			resource.Properties.Walk(func(node *doc.Node) {
				for piece := range symbol.Pieces(node.Scalar) {
					if kind, name, _ := symbol.Parse(piece); kind == "export" && !provided[name] && !seen[name] {
						imports, seen[name] = append(imports, exportUse{name, stack, node}), true
					}
				}
			})
		}
	}
	return imports
}

// matchStackNames pairs each pattern with the names that it would be, given some name for its stack.
func matchStackNames(patterns, names []exportUse, match func(pattern, name exportUse)) {
	byEnd := map[string][]exportUse{}
	for _, pattern := range patterns {
		if before, after, found := cutStackName(pattern.name); found && before+after != "" {
			byEnd[after] = append(byEnd[after], pattern)
		}
	}
	for _, name := range names {
		for end := len(name.name); end > 0 && len(name.name) <= maxExportName; end-- {
			for _, pattern := range byEnd[name.name[end:]] {
				if before, _, _ := cutStackName(pattern.name); len(before) < end && strings.HasPrefix(name.name, before) {
					match(pattern, name)
				}
			}
		}
	}
}

// cutStackName cuts around the first {placeholder} that has "stack" in its name.
func cutStackName(name string) (before, after string, found bool) {
	for after = name; ; {
		_, rest, opened := strings.Cut(after, "{")
		var placeholder string
		if placeholder, after, found = strings.Cut(rest, "}"); !opened || !found {
			return "", "", false
		}
		if strings.Contains(strings.ToLower(placeholder), "stack") {
			return name[:len(name)-len(rest)-1], after, true
		}
	}
}
