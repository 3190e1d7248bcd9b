package code

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/javascript"
	"github.com/svcgraph/svcgraph/extract/internal/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// link says what each of a module's imports holds.
func (r *reader) link(m *module) {
	id := m.file.Unit.ID
	for i, request := range m.file.Imports {
		procedure, variable, t := id(request.Procedure), id(request.Variable), m.targets[i]
		linked, keyedDefault := false, false
		for _, local := range t.locals {
			imported := r.modules[local.file]
			if imported.file == nil {
				continue
			}
			linked, keyedDefault = true, keyedDefault || imported.file.HasDefault
			if request.Computed != 0 {
				r.set.Add("import_candidate", variable, id(request.Computed), local.specifier, imported.id())
			} else {
				r.set.Add("import", procedure, variable, imported.id())
			}
		}
		if !linked { // code that cannot be read is treated as any library is
			r.set.Add("import_package", procedure, variable, strings.TrimPrefix(request.Specifier, "node:"))
		}
		if t.kind == resolve.Missing {
			r.reportMissing(m, request)
		}
		if request.Default == 0 {
			continue
		}
		if keyedDefault {
			r.set.Add("load", id(request.Default), variable, "default")
		} else {
			r.set.Add("assign", id(request.Default), variable)
		}
	}
}

func (r *reader) reportMissing(m *module, request javascript.Import) {
	if request.Computed != 0 {
		r.tree.Report("dynamic-import", "this import's path is only known at run time, so the module is not read", m.path, request.Line)
		return
	}
	message := fmt.Sprintf("no file for the import %q", request.Specifier)
	if err := r.tree.Check(path.Join(path.Dir(m.path), request.Specifier)); errors.Is(err, source.ErrOutsideRoot) {
		message += ": " + err.Error()
	}
	r.tree.Report("missing-import", message, m.path, request.Line)
}
