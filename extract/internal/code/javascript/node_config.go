package javascript

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/lower"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// The formats that the package "config" loads.
var (
	codeFormats   = []string{".ts", ".js", ".cjs", ".mjs"}
	jsonFormats   = []string{".json", ".jsonc", ".json5"}
	yamlFormats   = []string{".yaml", ".yml"}
	unreadFormats = []string{".toml", ".hjson", ".properties", ".xml", ".cson", ".coffee", ".iced"}
)

// unknownValue is an undeclared name, so a value that is not followed.
const unknownValue = "data"

// addSettings lets each import of the package "config" also load the files of a config folder. They
// are candidates under a path that has no value, so only the package's model chooses among them.
func (m *module) addSettings() {
	unit := m.lowered.Unit
	for _, request := range m.lowered.Imports {
		if request.Specifier != "config" || request.Computed != 0 {
			continue
		}
		if _, kind := m.language.resolver.Import(unit.File, request.Specifier, nil); kind != resolve.Package {
			continue
		}
		if files := m.language.settingsFiles(path.Dir(unit.File)); len(files) > 0 {
			request.Computed = unit.New()
			m.settings[len(m.lowered.Imports)] = files
			m.lowered.Imports = append(m.lowered.Imports, lower.Import{Import: request.Import})
		}
	}
}

// settingsFiles lists the nearest config folder with settings, within the enclosing package.
func (l *language) settingsFiles(dir string) []code.Candidate {
	formats := slices.Concat(codeFormats, jsonFormats, yamlFormats, unreadFormats)
	for _, parent := range l.tree.Parents(dir) {
		var files []code.Candidate
		for _, name := range l.tree.List(path.Join(parent, "config")) {
			format := path.Ext(name)
			stem, file := strings.TrimSuffix(name, format), path.Join(parent, "config", name)
			compiled := format == ".js" && l.tree.IsFile(strings.TrimSuffix(file, format)+".ts")
			if slices.Contains(formats, format) && path.Ext(stem) != ".d" && !compiled && l.tree.IsFile(file) && !l.tree.Excluded(file) {
				files = append(files, code.Candidate{Specifier: stem, File: file})
			}
		}
		if slices.ContainsFunc(files, func(file code.Candidate) bool {
			return slices.Contains([]string{"default", "development", "production", "custom-environment-variables"}, file.Specifier)
		}) {
			return files
		}
		if l.tree.IsFile(path.Join(parent, "package.json")) {
			break
		}
	}
	return nil
}

// dataLiteral spells a file of data as an expression. It reports false for code.
func (l *language) dataLiteral(from code.Source) (string, bool) {
	switch format := path.Ext(from.File); {
	case from.Inline:
	case slices.Contains(jsonFormats, format):
		return from.Text, true
	case slices.Contains(yamlFormats, format):
		root, err := doc.Parse(from.File, from.Text)
		if err != nil {
			doc.Report(l.tree, err, doc.Pos{File: from.File, Line: 1})
			return unknownValue, true
		}
		if !root.Is(doc.Map) {
			return "{}", true
		}
		return root.JSON(), true
	case slices.Contains(unreadFormats, format):
		l.tree.Report("unreadable-file", "settings in this format are not read, so a name that they may give is unknown; JSON, YAML and JavaScript are read", from.File, 1)
		return unknownValue, true
	}
	return "", false
}
