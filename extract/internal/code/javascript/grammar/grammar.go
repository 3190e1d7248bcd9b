// Package grammar parses JavaScript, with or without Flow's annotations, and TypeScript.
//
// The tree-sitter grammars are older than the languages. A file that they reject is respelled, with
// its types erased and its lines kept, and parsed again. If that fails too, esbuild compiles it, and
// the source map gives the lines. It is also esbuild that says whether such a file is valid.
package grammar

/*
const void *tree_sitter_javascript(void);
const void *tree_sitter_typescript(void);
const void *tree_sitter_tsx(void);
*/
import "C"

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	// These packages hold the C functions above.
	_ "github.com/smacker/go-tree-sitter/javascript"
	_ "github.com/smacker/go-tree-sitter/typescript/tsx"
	_ "github.com/smacker/go-tree-sitter/typescript/typescript"

	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
)

var (
	javaScript = sync.OnceValue(func() *syntax.Grammar { return syntax.NewGrammar(C.tree_sitter_javascript(), repair) })
	typeScript = sync.OnceValue(func() *syntax.Grammar { return syntax.NewGrammar(C.tree_sitter_typescript(), repair) })
	tsx        = sync.OnceValue(func() *syntax.Grammar { return syntax.NewGrammar(C.tree_sitter_tsx(), repair) })
)

// IsTypeScript reports whether a file is named as TypeScript.
func IsTypeScript(file string) bool {
	return slices.Contains([]string{".ts", ".mts", ".cts", ".tsx"}, path.Ext(file))
}

// maxSourceBytes tells source from a bundle, which is not parsed twice for a stray comment.
const maxSourceBytes = 1 << 20

// Parse picks the grammar by the file's extension. The tree's lines are those of the text.
func Parse(file, text string) (syntax.Tree, error) {
	grammar, typed := javaScript(), IsTypeScript(file)
	if path.Ext(file) == ".tsx" {
		grammar = tsx()
	} else if typed {
		grammar = typeScript()
	}
	tree, err := grammar.Parse(text)
	if err != nil || tree.ErrorLine == 0 && (len(text) > maxSourceBytes || !isMisread(text)) {
		return tree, err
	}

	tokens := tokenize(text)
	decorated := slices.ContainsFunc(tokens, func(t token) bool {
		return t.text == "@" && (t.start == 0 || !isInWord(rune(text[t.start-1]))) // not an address in JSX text
	})
	respelled, hasTypes := respell(text, tokens, typed)
	if respelled != text {
		tree = better(tree, grammar, respelled)
	}
	if tree.ErrorLine != 0 && decorated && !typed { // Only TypeScript's grammar has decorators on parameters.
		tree = better(tree, tsx(), respelled)
	}
	if len(tokens) > maxCompiledTokens {
		return tree, nil
	}
	if hasTypes && !typed { // esbuild does not know Flow.
		text = respelled
	}
	compiled, errorLine := compile(file, text)
	switch {
	case errorLine != 0 && (typed || tree.ErrorLine != 0):
		tree.ErrorLine = errorLine
	case tree.ErrorLine != 0 && !decorated: // Compiling would lose the types that injection goes by.
		if whole, ok := parseCompiled(compiled); ok {
			return whole, nil
		}
	}
	return tree, nil
}

// better parses a text, and gives its tree unless the one so far has its first error further down.
func better(sofar syntax.Tree, grammar *syntax.Grammar, text string) syntax.Tree {
	tree, err := grammar.Parse(text)
	if err != nil || tree.ErrorLine != 0 && (sofar.ErrorLine == 0 || tree.ErrorLine < sofar.ErrorLine) {
		return sofar
	}
	return tree
}

var (
	usingDeclaration = regexp.MustCompile(`using\s+[^\s=]+\s*=`)
	importAsArgument = regexp.MustCompile(`<\s*(typeof\s+)?import\(`)
)

// isMisread reports whether a text may have syntax that a grammar accepts as something else: a using
// declaration as an assignment, or Flow's f<T>(x) and f<import("a").T>(x) as two comparisons.
func isMisread(text string) bool {
	return strings.Contains(text, "@flow") || usingDeclaration.MatchString(text) || importAsArgument.MatchString(text)
}

// Disposal tells whether the declaration that a text starts with was written with using, and with await using.
func Disposal(declaration string) (disposes, awaits bool) {
	awaits = strings.HasPrefix(declaration, awaitConst)
	return awaits || strings.HasPrefix(declaration, usingConst), awaits
}
