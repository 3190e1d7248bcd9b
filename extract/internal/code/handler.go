package code

import (
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/internal/symbol"
)

// findHandler gives the module and export at which a function starts, or reports why it has none.
// Where the runtime is not known, the first language that has a file for the handler takes it.
func (r *reader) findHandler(function Function) (*module, string) {
	report := func(code, format string, args ...any) {
		r.tree.Report(code, fmt.Sprintf(format, args...), function.Pos.File, function.Pos.Line)
	}
	name := symbol.Unscoped(function.ID)
	languages := slices.DeleteFunc(slices.Clone(r.languages), func(language Language) bool { return !language.Runs(function) })
	switch {
	case len(languages) == 0 && function.Runtime != "":
		report("unsupported-runtime", "%s runs on %s; only %s are read, so its calls are not in the graph", name, function.Runtime, r.languageNames())
		return nil, ""
	case len(languages) == 0, function.Handler == "" && function.Inline == nil:
		report("unsupported-runtime", "%s names no handler, as with a container image, so its calls are not in the graph", name)
		return nil, ""
	}
	for _, language := range languages {
		switch file, export := language.Handler(function); {
		case function.Inline != nil:
			return &module{path: function.Inline.Pos.File, language: language, inline: function.Inline}, export
		case file != "":
			return r.module(file, language), export
		}
	}
	if function.CodeDir == "" {
		report("remote-code", "the code of %s is deployed from elsewhere, and no source for %s was found here", name, function.Handler)
	} else {
		r.set.Add("missing_code", function.ID, function.Pos.File, function.Pos.Line)
		report("missing-handler", "no source file for the handler %s of %s", function.Handler, name)
	}
	return nil, ""
}

func (r *reader) languageNames() string {
	var names []string
	for _, language := range r.languages {
		names = append(names, language.Names()...)
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
