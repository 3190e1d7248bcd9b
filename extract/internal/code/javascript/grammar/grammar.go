// Package grammar parses JavaScript and TypeScript.
package grammar

/*
const void *tree_sitter_javascript(void);
const void *tree_sitter_typescript(void);
const void *tree_sitter_tsx(void);
*/
import "C"

import (
	"path"
	"slices"
	"sync"

	// These packages hold the C functions above.
	_ "github.com/smacker/go-tree-sitter/javascript"
	_ "github.com/smacker/go-tree-sitter/typescript/tsx"
	_ "github.com/smacker/go-tree-sitter/typescript/typescript"

	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
)

var (
	javaScript = sync.OnceValue(func() *syntax.Grammar { return syntax.NewGrammar(C.tree_sitter_javascript(), nil) })
	typeScript = sync.OnceValue(func() *syntax.Grammar { return syntax.NewGrammar(C.tree_sitter_typescript(), repair) })
	tsx        = sync.OnceValue(func() *syntax.Grammar { return syntax.NewGrammar(C.tree_sitter_tsx(), repair) })
)

// IsTypeScript reports whether a file is named as TypeScript.
func IsTypeScript(file string) bool {
	return slices.Contains([]string{".ts", ".mts", ".cts", ".tsx"}, path.Ext(file))
}

// Parse picks the grammar by the file's extension.
func Parse(file, text string) (syntax.Tree, error) {
	switch {
	case path.Ext(file) == ".tsx":
		return tsx().Parse(text)
	case IsTypeScript(file):
		return typeScript().Parse(text)
	}
	return javaScript().Parse(text)
}
