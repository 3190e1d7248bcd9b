package code

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/internal/symbol"
)

const noHandler = "%s names no handler, so its calls are not in the graph"

// finder gives functions their handlers.
type finder struct {
	*reader
	searches map[Language]*Search
}

func newFinder(r *reader, functions []Function) finder {
	f := finder{r, map[Language]*Search{}}
	for _, language := range r.languages {
		f.searches[language] = NewSearch(r.tree, language.Layout(), language.Handler, functions)
	}
	return f
}

// findHandler gives the module and export at which a function starts, or reports why it has none.
// Where the runtime is not known, the first language that has a file for the handler takes it.
func (f finder) findHandler(function Function) (*module, string) {
	report := func(code, format string, args ...any) {
		f.tree.Report(code, fmt.Sprintf(format, args...), function.Pos.File, function.Pos.Line)
	}
	name := symbol.Unscoped(function.ID)
	languages := slices.DeleteFunc(slices.Clone(f.languages), func(language Language) bool { return !language.Runs(function) })
	switch {
	case len(languages) == 0 && function.Runtime != "":
		report("unsupported-runtime", "%s runs on %s; only %s are read, so its calls are not in the graph", name, function.Runtime, f.languageNames())
		return nil, ""
	case len(languages) == 0:
		report("unsupported-runtime", noHandler, name)
		return nil, ""
	case function.Handler == "" && function.Inline == nil && !f.tree.IsFile(function.Given):
		report("unsupported-runtime", noHandler+"; name its handler's file with %s", name, codeFlag(function, "FILE"))
		return nil, ""
	case function.Inline.Text() == symbol.Unknown && function.Given == "":
		report("remote-code", "the inline code of %s is not known, so its calls are not in the graph; name its source with %s", name, codeFlag(function, "FILE"))
		return nil, ""
	}
	var candidates []string
	for _, language := range languages {
		if function.Inline != nil && function.Given == "" {
			_, export := language.Handler(function)
			return &module{path: function.Inline.Pos.File, language: language, inline: function.Inline}, export
		}
		match := f.searches[language].Find(function)
		if match.Assumed {
			report("assumed-handler", "%s is taken to be the handler %s of %s, as the only file that fits; confirm or correct that with %s",
				match.File, function.Handler, name, codeFlag(function, match.File))
		}
		if match.File != "" {
			return f.module(match.File, language), match.Export
		}
		candidates = append(candidates, match.Candidates...)
	}
	switch {
	case function.Given != "":
		report("missing-handler", "%s, which --code names, has no source file for the handler %s of %s; %s",
			function.Given, function.Handler, name, remedy(function, candidates))
	case function.CodeDir == "":
		report("remote-code", "the code of %s is deployed from elsewhere, and no source for %s was found here; %s", name, function.Handler, remedy(function, candidates))
	default:
		f.set.Add("missing_code", function.ID, function.Pos.File, function.Pos.Line)
		report("missing-handler", "no source file for the handler %s of %s; %s", function.Handler, name, remedy(function, candidates))
	}
	return nil, ""
}

func remedy(function Function, candidates []string) string {
	const maxListed = 3
	if len(candidates) == 0 {
		return "say where it is with " + codeFlag(function, "PATH")
	}
	listed := strings.Join(candidates[:min(len(candidates), maxListed)], " or ")
	if more := len(candidates) - maxListed; more > 0 {
		listed += fmt.Sprintf(" or %d more", more)
	}
	return fmt.Sprintf("it may be %s: choose with %s", listed, codeFlag(function, candidates[0]))
}

var plainArgument = regexp.MustCompile(`^[\w@+=:,./-]*$`)

// codeFlag spells the flag so that it can be pasted into a shell.
func codeFlag(function Function, path string) string {
	argument := function.Name + "=" + path
	if !plainArgument.MatchString(argument) {
		argument = "'" + strings.ReplaceAll(argument, "'", `'\''`) + "'"
	}
	return "--code " + argument
}

func (r *reader) languageNames() string {
	var names []string
	for _, language := range r.languages {
		names = append(names, language.Names()...)
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
