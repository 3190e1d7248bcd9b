package code

import (
	"context"
	"path"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/ir"
	"github.com/svcgraph/svcgraph/extract/internal/javascript"
	"github.com/svcgraph/svcgraph/extract/internal/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

const (
	// batchSize bounds how many lowered files wait in memory to be added.
	batchSize = 128
	// batchBytes bounds the text of a batch, so that bundles are lowered one at a time.
	batchBytes = 4 << 20
	// maxJSONSize tells configuration from data: a larger JSON module is an unknown value.
	maxJSONSize = 32 << 10
)

type reader struct {
	tree     *source.Tree
	set      *facts.Set
	program  *ir.Program
	resolver *resolve.Resolver

	modules map[string]*module
	order   []*module // those that were lowered, as they were met
}

type module struct {
	path    string
	inline  *doc.Node
	read    bool
	file    *javascript.File // nil if it could not be read
	targets []target         // one for each of file.Imports
}

func (m *module) id() int { return m.file.Unit.ID(m.file.Module) }

func (r *reader) module(file string) *module {
	if r.modules[file] == nil {
		r.modules[file] = &module{path: file}
	}
	return r.modules[file]
}

// follow reads every module that the roots can reach, in a fixed order.
func (r *reader) follow(ctx context.Context, roots []*module, layers []string) {
	var queue []*module
	seen := map[*module]bool{}
	visit := func(m *module) {
		if !seen[m] {
			seen[m] = true
			queue = append(queue, m)
		}
	}
	for _, m := range roots {
		visit(m)
	}
	for len(queue) > 0 && ctx.Err() == nil {
		batch := r.nextBatch(queue)
		queue = queue[len(batch):]
		var group errgroup.Group
		group.SetLimit(runtime.GOMAXPROCS(0))
		for _, m := range batch {
			group.Go(func() error {
				if !m.read {
					r.lower(m)
				}
				r.resolveImports(m, layers)
				return nil
			})
		}
		_ = group.Wait() // faults are diagnostics
		for _, m := range batch {
			if !m.read && m.file != nil {
				r.program.Add(m.file.Unit)
				r.order = append(r.order, m)
			}
			m.read = true
			for _, t := range m.targets {
				for _, local := range t.locals {
					visit(r.module(local.file))
				}
			}
		}
	}
}

func (r *reader) nextBatch(queue []*module) []*module {
	batch := queue[:min(len(queue), batchSize)]
	var size int64
	for i, m := range batch {
		if !m.read && m.inline == nil {
			if size += r.tree.Size(m.path); size > batchBytes {
				return batch[:max(i, 1)]
			}
		}
	}
	return batch
}

func (r *reader) lower(m *module) {
	text, skipped, err := r.text(m)
	if err == nil {
		m.file, err = javascript.Lower(m.path, text, skipped)
	}
	if err != nil {
		r.tree.Report("unreadable-file", err.Error(), m.path, 1)
		return
	}
	m.targets = make([]target, len(m.file.Imports))
	if line := m.file.ErrorLine; line > 0 {
		r.tree.Report("syntax-error", "this line could not be parsed; the rest of the file is read as far as it can be", m.path, line)
	}
}

// text gives a module's code, and the number of lines that precede it in its file.
func (r *reader) text(m *module) (text string, skipped int, err error) {
	if m.inline != nil {
		text, skipped = m.inline.Text(), m.inline.Pos.Line
		if !strings.Contains(text, "\n") { // a block starts below its key, a single line beside it
			skipped--
		}
		return text, skipped, nil
	}
	text, err = r.tree.ReadText(m.path)
	if path.Ext(m.path) != ".json" {
		return text, 0, err
	}
	if len(text) > maxJSONSize {
		text = "data" // an undeclared name, so a value that is not followed
	}
	return "module.exports = " + text, 0, err
}

// target is what an import was found to mean.
type target struct {
	kind   resolve.Kind
	locals []local
}

type local struct{ specifier, file string }

func (r *reader) resolveImports(m *module, layers []string) {
	for i := range m.targets {
		request, t := m.file.Imports[i], &m.targets[i]
		if request.Bundled {
			t.kind = resolve.Package
			continue
		}
		for _, specifier := range r.specifiers(m, request) {
			file, kind := r.resolver.Import(m.path, specifier, layers)
			if found := (local{specifier, file}); kind == resolve.Local && !slices.Contains(t.locals, found) {
				t.locals = append(t.locals, found)
			}
			if t.kind != resolve.Local {
				t.kind = kind
			}
		}
	}
}

// specifiers lists what an import may ask for. For ./jobs/${name}.js that is each file that fits.
func (r *reader) specifiers(m *module, request javascript.Import) []string {
	if request.Computed == 0 {
		return []string{request.Specifier}
	}
	if !strings.HasPrefix(request.Specifier, ".") {
		return nil
	}
	dir, prefix := path.Split(request.Specifier)
	var found []string
	for _, name := range r.tree.List(path.Join(path.Dir(m.path), dir)) {
		stem := strings.TrimSuffix(name, path.Ext(name))
		if strings.HasPrefix(name, prefix) && !strings.Contains(stem, ".test") && !strings.Contains(stem, ".spec") {
			found = append(found, dir+stem+request.Suffix)
		}
	}
	return found
}
