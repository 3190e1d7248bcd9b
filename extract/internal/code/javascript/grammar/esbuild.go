package grammar

import (
	"path"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/go-sourcemap/sourcemap"

	"github.com/svcgraph/svcgraph/extract/internal/code/syntax"
)

// maxCompiledTokens keeps esbuild, whose parser is recursive, within the stack that Go allows.
const maxCompiledTokens = 200_000

// compile has esbuild write a file as plain JavaScript. If it cannot, it gives the line at fault.
func compile(file, text string) (result api.TransformResult, errorLine int) {
	loader := api.LoaderJSX
	if path.Ext(file) == ".tsx" {
		loader = api.LoaderTSX
	} else if IsTypeScript(file) {
		loader = api.LoaderTS
	}
	// Each of the two kinds of decorator allows something that the other does not.
	for _, experimental := range []string{"false", "true"} {
		result = api.Transform(text, api.TransformOptions{
			Loader: loader, Sourcemap: api.SourceMapExternal, SourcesContent: api.SourcesContentExclude,
			TsconfigRaw: `{"compilerOptions": {"experimentalDecorators": ` + experimental + `}}`,
		})
		if len(result.Errors) == 0 {
			return result, 0
		}
		if errorLine = max(errorLine, 1); result.Errors[0].Location != nil {
			errorLine = max(errorLine, result.Errors[0].Location.Line)
		}
	}
	return result, errorLine
}

// parseCompiled parses what esbuild wrote, and gives each node its line in the source.
func parseCompiled(result api.TransformResult) (tree syntax.Tree, ok bool) {
	lines, err := sourcemap.Parse("", result.Map)
	if err != nil {
		return tree, false
	}
	compiled := string(result.Code)
	text, _ := respell(compiled, tokenize(compiled), false)
	latest := 1
	tree, err = javaScript().ParseCompiled(text, func(line, column int) int {
		if _, _, line, _, found := lines.Source(line, column); found {
			latest = line
		}
		return latest
	})
	return tree, err == nil && tree.ErrorLine == 0
}
