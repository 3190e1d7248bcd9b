package code

// link says what each of a module's imports holds.
func (r *reader) link(m *module) {
	id := m.Code().Unit.ID
	packages, _ := m.Module.(PackageReader)
	if packages != nil {
		packages.Resolved()
	}
	for i, request := range m.Code().Imports {
		procedure, variable, t := id(request.Procedure), id(request.Variable), m.targets[i]
		yields := packages != nil && packages.YieldsToModel(i)
		var linked []Module
		for _, candidate := range t.candidates {
			imported := r.modules[candidate.File]
			if imported.Module == nil {
				continue
			}
			linked = append(linked, imported.Module)
			switch {
			case request.Computed != 0:
				r.set.Add("import_candidate", variable, id(request.Computed), candidate.Specifier, imported.id())
			case yields:
				r.set.Add("installed_module", variable, imported.id())
			default:
				r.set.Add("import", procedure, variable, imported.id())
			}
		}
		if len(linked) == 0 || yields { // code that cannot be read is treated as any library is
			r.set.Add("import_package", procedure, variable, request.Specifier)
		}
		if len(t.candidates) == 0 && t.missing != nil {
			r.reportMissing(m, request, t.missing)
		}
		m.Link(r.set, i, linked)
	}
}

func (r *reader) reportMissing(m *module, request Import, cause error) {
	if request.Computed != 0 {
		r.tree.Report("dynamic-import", "this import's path is only known at run time, so the module is not read", m.path, request.Line)
	} else {
		r.tree.Report("missing-import", cause.Error(), m.path, request.Line)
	}
}
