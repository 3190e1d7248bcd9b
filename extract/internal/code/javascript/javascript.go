// Package javascript is the code.Language of JavaScript and TypeScript on Node. Package grammar
// parses a file, package lower turns it into the IR, and package resolve finds the files.
package javascript

import (
	"fmt"
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/lower"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// maxJSONSize tells configuration from data: a larger JSON module is an unknown value.
const maxJSONSize = 32 << 10

type language struct {
	tree     *source.Tree
	resolver *resolve.Resolver
}

// New makes the language for a tree. The installed packages that match a pattern are read as code.
func New(tree *source.Tree, readPackages []string) code.Language {
	return &language{tree, resolve.New(tree, readPackages...)}
}

func (*language) Names() []string { return []string{"JavaScript", "TypeScript"} }

func (*language) Runs(function code.Function) bool {
	return (function.Runtime == "" || strings.HasPrefix(function.Runtime, "nodejs")) &&
		(function.Image == "" || strings.Contains(function.Image, "node"))
}

func (l *language) Handler(function code.Function) (file, export string) {
	if function.Inline != nil {
		return "", strings.TrimPrefix(path.Ext(function.Handler), ".")
	}
	return l.resolver.Handler(function)
}

func (l *language) Lower(from code.Source) (code.Module, error) {
	text := from.Text
	if literal, isData := l.dataLiteral(from); isData {
		if len(literal) > maxJSONSize {
			message := fmt.Sprintf("this JSON module is larger than %d KiB, so its values are not followed and a name taken from it is unknown", maxJSONSize>>10)
			l.tree.Report("limit", message, from.File, 1)
			literal = unknownValue
		}
		text = "module.exports = " + literal
	}
	lowered, err := lower.Lower(from.File, text, from.SkippedLines)
	if err != nil {
		return nil, err
	}
	for _, limit := range lowered.Limits {
		l.tree.Report("limit", limit.Message, from.File, limit.Line)
	}
	return newModule(l, lowered), nil
}
