package javascript

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/lower"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// module is a lowered file, with what JavaScript adds to an import: files that fit a pattern,
// installed packages, and default exports.
type module struct {
	language  *language
	lowered   *lower.File
	file      code.File
	libraries map[int]resolve.Library  // by import
	settings  map[int][]code.Candidate // by import
}

func newModule(l *language, lowered *lower.File) *module {
	m := &module{l, lowered, code.File{Unit: lowered.Unit, Procedure: lowered.Module, ErrorLine: lowered.ErrorLine}, map[int]resolve.Library{}, map[int][]code.Candidate{}}
	lowered.Imports = append(lowered.Imports, indirectImports(lowered)...)
	m.addSettings()
	for _, request := range lowered.Imports {
		request.Specifier = strings.TrimPrefix(request.Specifier, "node:")
		m.file.Imports = append(m.file.Imports, request.Import)
	}
	return m
}

func (m *module) Code() *code.File { return &m.file }

func (m *module) Resolve(index int, layerDirs []string) (candidates []code.Candidate, err error) {
	if files := m.settings[index]; files != nil {
		return files, nil
	}
	request, from := m.lowered.Imports[index], m.file.Unit.File
	isLibrary := request.Bundled
	for _, specifier := range m.specifiers(request) {
		file, kind := m.language.resolver.Import(from, specifier, layerDirs)
		if isLibrary = kind == resolve.Package; isLibrary && request.Computed == 0 {
			file = m.installedFile(index, layerDirs)
		}
		if file != "" {
			candidates = append(candidates, code.Candidate{Specifier: specifier, File: file})
		}
	}
	if isLibrary || len(candidates) > 0 {
		return candidates, nil
	}
	if err := m.language.tree.Check(path.Join(path.Dir(from), request.Specifier)); errors.Is(err, source.ErrOutsideRoot) {
		return nil, fmt.Errorf("no file for the import %q: %w", request.Specifier, err)
	}
	return nil, fmt.Errorf("no file for the import %q", request.Specifier)
}

// installedFile gives the module to read for an import of a package, if there is one. The package may
// be installed in the layers of only some functions.
func (m *module) installedFile(index int, layerDirs []string) string {
	library := m.language.resolver.Library(m.file.Unit.File, m.lowered.Imports[index].Specifier, layerDirs)
	if library.Name != "" && m.libraries[index].File == "" {
		m.libraries[index] = library
	}
	return library.File
}

func (m *module) YieldsToModel(index int) bool {
	return m.libraries[index].File != "" && !m.libraries[index].Asked
}

func (m *module) Resolved() { m.language.resolver.ReportIdlePatterns(m.file.Unit.File) }

// specifiers lists what an import may ask for. For ./jobs/${name}.js that is each file that fits.
func (m *module) specifiers(request lower.Import) []string {
	switch {
	case request.Bundled:
		return nil
	case request.Computed == 0:
		return []string{request.Specifier}
	case !strings.HasPrefix(request.Specifier, "."):
		return nil
	}
	dir, prefix := path.Split(request.Specifier)
	var found []string
	for _, name := range m.language.tree.List(path.Join(path.Dir(m.file.Unit.File), dir)) {
		stem := strings.TrimSuffix(name, path.Ext(name))
		if strings.HasPrefix(name, prefix) && !strings.Contains(stem, ".test") && !strings.Contains(stem, ".spec") {
			found = append(found, dir+stem+request.Suffix)
		}
	}
	return found
}

// Link gives a default import the export of that name or, where there is none, all the exports. It
// also says why a package that may call AWS is not read.
func (m *module) Link(set *facts.Set, index int, imported []code.Module) {
	request, id := m.lowered.Imports[index], m.file.Unit.ID
	if library := m.libraries[index]; library.Cause != "" && len(imported) == 0 {
		set.Add("unread_package", id(request.Variable), library.Name, library.Cause, library.Client)
	}
	switch {
	case request.Default == 0:
	case slices.ContainsFunc(imported, hasDefault):
		set.Add("load", id(request.Default), id(request.Variable), "default")
	default:
		set.Add("assign", id(request.Default), id(request.Variable))
	}
}

func hasDefault(imported code.Module) bool {
	m, ours := imported.(*module)
	return ours && m.lowered.HasDefault
}
