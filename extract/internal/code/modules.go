package code

import (
	"context"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

const (
	// batchSize bounds how many lowered files wait in memory to be added.
	batchSize = 128
	// batchBytes bounds the text of a batch, so that bundles are lowered one at a time.
	batchBytes = 4 << 20
)

type reader struct {
	tree      *source.Tree
	set       *facts.Set
	program   *ir.Program
	languages []Language

	modules map[string]*module
	order   []*module // those that were lowered, as they were met
}

type module struct {
	Module // nil if it could not be read

	path     string
	language Language
	inline   *doc.Node
	read     bool
	targets  []target // one for each import
}

// target is what an import was found to mean, under all the sets of layers so far.
type target struct {
	candidates []Candidate
	missing    error
}

func (m *module) id() int { return m.Code().Unit.ID(m.Code().Procedure) }

func (r *reader) module(file string, language Language) *module {
	if r.modules[file] == nil {
		r.modules[file] = &module{path: file, language: language}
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
				m.resolveImports(layers)
				return nil
			})
		}
		_ = group.Wait() // faults are diagnostics
		for _, m := range batch {
			if !m.read && m.Module != nil {
				r.program.Add(m.Code().Unit)
				r.order = append(r.order, m)
			}
			m.read = true
			for _, t := range m.targets {
				for _, candidate := range t.candidates {
					visit(r.module(candidate.File, m.language))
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
	from, err := r.source(m)
	if err == nil {
		m.Module, err = m.language.Lower(from)
	}
	if err != nil {
		r.tree.Report("unreadable-file", err.Error(), m.path, 1)
		return
	}
	m.targets = make([]target, len(m.Code().Imports))
	if line := m.Code().ErrorLine; line > 0 {
		r.tree.Report("syntax-error", "this line could not be parsed; the rest of the file is read as far as it can be", m.path, line)
	}
}

func (r *reader) source(m *module) (Source, error) {
	if m.inline == nil {
		text, err := r.tree.ReadText(m.path)
		return Source{File: m.path, Text: text}, err
	}
	text, skipped := m.inline.Text(), m.inline.Pos.Line
	if !strings.Contains(text, "\n") { // a block starts below its key, a single line beside it
		skipped--
	}
	return Source{File: m.path, Text: text, Inline: true, SkippedLines: skipped}, nil
}

func (m *module) resolveImports(layers []string) {
	for i := range m.targets {
		t := &m.targets[i]
		var candidates []Candidate
		candidates, t.missing = m.Resolve(i, layers)
		for _, candidate := range candidates {
			if !slices.Contains(t.candidates, candidate) {
				t.candidates = append(t.candidates, candidate)
			}
		}
	}
}
