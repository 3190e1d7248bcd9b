package code

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
)

// Limits on tracing one path back. What lies beyond them is left to the search by name.
const (
	maxTraceDepth = 8
	maxTraceWork  = 100000 // in steps that are tried
	workOfTaking  = 100    // a step that fits
)

// builds is what the recipes and the configured tools of some folders make.
type builds struct {
	// made has the steps by what they make, without any extension. Each comes last in a list that has
	// the earlier steps of its recipe before it.
	made     map[string][][]recipe.Step
	archives endings // by their plain names
	bundles  endings // the outputs of bundlers
}

func newBuilds(recipes [][]recipe.Step) *builds {
	b := &builds{made: map[string][][]recipe.Step{}, archives: endings{}, bundles: endings{}}
	for _, steps := range recipes {
		for i, step := range steps {
			for _, key := range distinct([]string{step.To, strings.TrimSuffix(step.To, path.Ext(step.To))}) {
				b.made[key] = append(b.made[key], steps[:i+1])
			}
			if step.Bundle {
				b.bundles.add(step.To, step.To)
			}
			for _, outer := range enclosing(step.To) {
				if recipe.IsArchive(outer) {
					b.archives.add(path.Join(plainName(path.Dir(outer)), withoutVersion(plainName(outer))), outer)
				}
			}
		}
	}
	return b
}

// enclosing lists a path and the folders that are named in it.
func enclosing(name string) []string {
	var all []string
	for ; name != path.Dir(name); name = path.Dir(name) {
		all = append(all, name)
	}
	return all
}

// recipesIn lists the steps of each build that starts in a folder.
func (s *Search) recipesIn(dir string) [][]recipe.Step {
	if known, ok := s.recipes[dir]; ok {
		return known
	}
	recipes := recipe.Read(s.tree, dir)
	if manifest := s.layout.Package(dir); manifest != nil {
		for _, script := range manifest.Scripts {
			recipes = append(recipes, recipe.Script(s.tree, dir, script))
		}
	}
	var all [][]recipe.Step
	for _, step := range s.layout.Builds(dir) { // They have no order.
		all = append(all, []recipe.Step{step})
	}
	for _, commands := range recipes {
		all = append(all, s.steps(commands))
	}
	s.recipes[dir] = all
	return all
}

func (s *Search) steps(commands recipe.Recipe) []recipe.Step {
	var steps []recipe.Step
	for _, command := range commands {
		steps = append(append(steps, command.Steps(s.tree)...), s.layout.Steps(command)...)
	}
	return steps
}

func (s *Search) buildsIn(dirs []string) *builds {
	var recipes [][]recipe.Step
	for _, dir := range distinct(dirs) {
		recipes = append(recipes, s.recipesIn(dir)...)
	}
	return newBuilds(recipes)
}

// buildsUnder gathers the builds that start in a folder, below it or above it.
func (s *Search) buildsUnder(root string) *builds {
	if s.under[root] == nil {
		s.under[root] = s.buildsIn(slices.Concat(s.index(root).projects, s.tree.Parents(root)))
	}
	return s.under[root]
}

// tracer follows a path back through copies, archives and bundles to source files.
type tracer struct {
	*builds
	layout Layout
	work   int
}

func (s *Search) tracer(root string) *tracer {
	return &tracer{builds: s.buildsUnder(root), layout: s.layout}
}

// tracerAbove knows only the builds that start in a folder or above it, which takes no walk.
func (s *Search) tracerAbove(dir string) *tracer {
	if s.above[dir] == nil {
		s.above[dir] = s.buildsIn(s.tree.Parents(dir))
	}
	return &tracer{builds: s.above[dir], layout: s.layout}
}

// sources lists the files from which builds make a module. The latest of the earlier steps that
// makes it counts alone, since a recipe may fill one folder again for each function. Else a
// step that makes the module itself wins over one that makes its folder.
func (t *tracer) sources(module string, earlier []recipe.Step, depth int) []string {
	if depth >= maxTraceDepth || t.work > maxTraceWork {
		return nil
	}
	for i := range slices.Backward(earlier) {
		if files := t.through(earlier[:i+1], module, depth); len(files) > 0 {
			return files
		}
	}
	var files []string
	for _, outer := range enclosing(module) {
		for _, steps := range t.made[outer] {
			files = append(files, t.through(steps, module, depth)...)
		}
		if len(files) > 0 {
			break
		}
	}
	if t.work > maxTraceWork { // Another answer may be among those that were not tried.
		return nil
	}
	return distinct(files)
}

// through takes the last of the steps backwards.
func (t *tracer) through(steps []recipe.Step, module string, depth int) []string {
	if t.work++; t.work > maxTraceWork {
		return nil
	}
	last := len(steps) - 1
	origin, ok := steps[last].Origin(module)
	if !ok {
		return nil
	}
	t.work += workOfTaking
	if files := t.sources(t.layout.Stem(origin), steps[:last], depth+1); len(files) > 0 {
		return files
	}
	return distinct([]string{t.layout.Source(t.layout.Stem(origin))})
}
