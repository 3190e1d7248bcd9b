// Package rules derives an application's graph, and whatever else is asked, from its facts.
//
// The meaning of everything is in the Mangle files of this folder, which are embedded. Load adds a
// user's rules to them, and Evaluate gives a Result that derives each relation when it is first read.
package rules

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"sync"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules/internal/program"
	"github.com/svcgraph/svcgraph/rules/internal/syntax"
	"github.com/svcgraph/svcgraph/rules/internal/text"
)

//go:embed *.mg */*.mg */*/*.mg
var ruleFiles embed.FS

// Program is the built-in rules and a user's, checked. It is safe for concurrent use.
type Program struct{ checked *program.Program }

// Load checks a user's rules, if any, and adds them to the built-in ones. The error for a mistake
// gives its file, line and column, and quotes the line.
func Load(sources ...Source) (*Program, error) {
	checked, err := builtIn()
	if err != nil {
		return nil, err
	}
	units, err := parse(sources)
	if err == nil && len(units) > 0 {
		checked, err = checked.Extend(units...)
	}
	if err != nil {
		return nil, err
	}
	return &Program{checked}, nil
}

var builtIn = sync.OnceValues(func() (*program.Program, error) { return builtInWith() })

func builtInWith(sources ...Source) (*program.Program, error) {
	schema, err := parse(embedded(facts.Schema(), "facts"))
	if err != nil {
		return nil, err
	}
	units, err := parse(append(embedded(ruleFiles, "rules"), sources...))
	if err != nil {
		return nil, err
	}
	return program.New(schema, units, text.Primitives)
}

// embedded names each file by its path in the repository. Embedded files cannot fail to be read.
func embedded(files fs.FS, folder string) (sources []Source) {
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, _ error) error {
		if !entry.IsDir() {
			content, _ := fs.ReadFile(files, name)
			sources = append(sources, Source{path.Join(folder, name), string(content)})
		}
		return nil
	})
	return sources
}

func parse(sources []Source) ([]*syntax.Unit, error) {
	units := make([]*syntax.Unit, len(sources))
	for i, source := range sources {
		var err error
		if units[i], err = syntax.Parse(source.file()); err != nil {
			return nil, err
		}
	}
	return units, nil
}

// Warnings returns what in the user's rules is allowed, but probably not meant.
func (p *Program) Warnings() []error { return slices.Clone(p.checked.Warnings) }
