package extract

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// givenCode tells which file or folder Options.Code gives each function.
func givenCode(tree *source.Tree, analysed string, stacks []*model.Stack, options Options) (map[*model.Resource]string, error) {
	all := model.Visible(stacks, model.FunctionType)
	given := map[*model.Resource]string{}
	for _, name := range slices.Sorted(maps.Keys(options.Code)) {
		named, err := functionsNamed(all, name)
		var location string
		if err == nil {
			location, err = locate(tree, analysed, options.Code[name])
		}
		if err == nil {
			for _, function := range named {
				given[function] = location
			}
			continue
		}
		if err = fmt.Errorf("--code %s=%s: %w", name, options.Code[name], err); options.UnusedCode != nil {
			err = options.UnusedCode(name, err)
		}
		if err != nil {
			return nil, err
		}
	}
	return given, nil
}

// functionsNamed finds the function of [STACK:]NAME. It gives several for a template that is nested more than once.
func functionsNamed(all []*model.Resource, given string) ([]*model.Resource, error) {
	qualifier, name := "", strings.TrimPrefix(given, "function:")
	if colon := strings.LastIndex(name, ":"); colon >= 0 {
		qualifier, name = path.Clean(name[:colon]), name[colon+1:]
	}
	var named, aliased []*model.Resource
	for _, function := range all {
		switch stack := function.Stack; {
		case !slices.Contains([]string{"", stack.File, stack.Folder, stack.Name}, qualifier):
		case function.Name == name:
			named = append(named, function)
		case function.LogicalID == name, function.Get("FunctionName").Text() == name, slices.Contains(function.Aliases, name):
			aliased = append(aliased, function)
		}
	}
	if len(named) == 0 {
		named = aliased
	}
	if len(named) == 0 {
		return nil, unknownFunction(all, name)
	}
	for _, other := range named {
		if other.Stack.File != named[0].Stack.File {
			return nil, fmt.Errorf("several stacks have such a function; write %s or %s", qualified(named[0]), qualified(other))
		}
	}
	return named, nil
}

func unknownFunction(all []*model.Resource, name string) error {
	if len(all) == 0 {
		return errors.New("the application has no functions")
	}
	distance := func(function *model.Resource) int {
		return levenshtein.ComputeDistance(strings.ToLower(function.Name), strings.ToLower(name))
	}
	nearest := slices.MinFunc(all, func(a, b *model.Resource) int { return distance(a) - distance(b) })
	return fmt.Errorf("there is no such function; the nearest is %s", flagNames(all)[nearest])
}

func qualified(function *model.Resource) string { return function.Stack.File + ":" + function.Name }

// flagNames gives each function the shortest name by which --code can tell it from the others.
func flagNames(all []*model.Resource) map[*model.Resource]string {
	count := map[string]int{}
	for _, function := range all {
		count[function.Name]++
	}
	names := map[*model.Resource]string{}
	for _, function := range all {
		if names[function] = function.Name; count[function.Name] > 1 {
			names[function] = qualified(function)
		}
	}
	return names
}

// locate finds a path that counts from the analysed folder, as those in diagnostics do, or else from
// the working directory, as the shell completes it.
func locate(tree *source.Tree, analysed, written string) (string, error) {
	name := path.Clean(filepath.ToSlash(written))
	err := tree.Check(name)
	if err != nil {
		if relative, ok := fromAnalysed(analysed, written); ok {
			name, err = relative, tree.Check(relative)
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return "", errors.New("no such file or folder")
	}
	return name, err
}

func fromAnalysed(analysed, written string) (string, bool) {
	if info, err := os.Stat(analysed); err == nil && !info.IsDir() {
		analysed = filepath.Dir(analysed)
	}
	paths := []string{analysed, written}
	for i := range paths {
		absolute, err := filepath.Abs(paths[i])
		if err == nil {
			paths[i], err = filepath.EvalSymlinks(absolute)
		}
		if err != nil {
			return "", false
		}
	}
	relative, err := filepath.Rel(paths[0], paths[1])
	return filepath.ToSlash(relative), err == nil
}
