package code

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Search finds the source of functions in one language, although what is deployed is often build
// output or an archive that the checkout lacks. It takes, in this order:
//
//  1. what the user gives;
//  2. what configuration says, traced back through the project's builds (trace.go);
//  3. the only file whose name fits (guess.go), which counts as assumed.
//
// It is not safe for concurrent use.
type Search struct {
	tree     *source.Tree
	layout   Layout
	declared func(Function) (file, export string)

	stacks  map[string]*stack // by folder
	owners  map[string]bool   // the folders of projects that have a stack
	indexes map[string]*Index
	recipes map[string][][]recipe.Step
	under   map[string]*builds
	above   map[string]*builds
}

// Match is the outcome of a search.
type Match struct {
	File, Export string
	Assumed      bool
	// Candidates are files that may be meant, where none is taken.
	Candidates []string
}

// NewSearch prepares a search for any of the functions. declared is the language's Handler.
func NewSearch(tree *source.Tree, layout Layout, declared func(Function) (file, export string), functions []Function) *Search {
	s := &Search{
		tree: tree, layout: layout, declared: declared, stacks: groupByStack(functions), owners: map[string]bool{},
		indexes: map[string]*Index{}, recipes: map[string][][]recipe.Step{}, under: map[string]*builds{}, above: map[string]*builds{},
	}
	for folder := range s.stacks {
		s.owners[projectOf(folder)] = true
	}
	return s
}

func (s *Search) index(root string) *Index {
	if s.indexes[root] == nil {
		s.indexes[root] = NewIndex(s.tree, s.layout, root)
	}
	return s.indexes[root]
}

// query is the search for one function.
type query struct {
	*Search
	Function
	Reading    // the one that is being tried
	candidates []string
	disputed   bool // builds make the module from several files, so no name can settle it
}

// Find looks for a function's handler.
func (s *Search) Find(function Function) Match {
	q := &query{Search: s, Function: function}
	q.StackDir = cmp.Or(q.StackDir, ".")
	switch {
	case q.Given != "" && s.tree.IsFile(q.Given):
		return q.inGivenFile()
	case q.Given != "":
		q.CodeDir, q.StackDir, q.Archive = q.Given, q.Given, cmp.Or(q.Archive, q.CodeDir)
	case path.IsAbs(q.CodeDir): // A path on its author's machine says nothing about this tree.
		q.CodeDir, q.Archive = "", q.CodeDir
	case q.CodeDir != "":
		q.CodeDir = s.tree.Respell(q.CodeDir)
	}
	if match := q.try(q.bySAMMakefile, q.inOutput); match.File != "" {
		return match
	}
	if file, export := s.declared(q.Function); file != "" && !q.disputed {
		return Match{File: file, Export: export}
	}
	if match := q.try(q.inBuiltFolder, q.besideArchive, q.inUploadedArchive, q.inNamedBundle); match.File != "" {
		return match
	}
	match := q.try(q.fromOuterFolder, q.byName)
	match.Assumed = match.File != "" && q.Given == ""
	return match
}

// try gives the first file that one of the ways finds for a reading of the handler.
func (q *query) try(ways ...func() string) Match {
	for _, way := range ways {
		for _, q.Reading = range q.layout.Readings(q.Handler) {
			if q.disputed {
				break
			}
			if file := way(); file != "" {
				return Match{File: q.tree.Real(file), Export: q.Export}
			}
		}
	}
	return Match{Candidates: q.candidates}
}

func (q *query) inGivenFile() Match {
	if q.layout.Stem(q.Given) == q.Given { // It is not in this language.
		return Match{}
	}
	readings := q.layout.Readings(q.Handler)
	named := slices.IndexFunc(readings, func(r Reading) bool { return path.Base(r.Module) == path.Base(q.layout.Stem(q.Given)) })
	if named < 0 {
		named = slices.IndexFunc(readings, func(r Reading) bool { return q.layout.MayExport(q.Given, r.Export) })
	}
	return Match{File: q.tree.Real(q.Given), Export: cmp.Or(readings[max(named, 0)].Export, "handler")}
}

// traced takes the file that builds lead to, if they agree.
func (q *query) traced(files []string) string {
	if files = distinct(files); len(files) > 1 {
		q.candidates, q.disputed = files, true
	}
	return only(files)
}

// inFolder finds the module as if the folder were the function's code.
func (q *query) inFolder(dir string) string {
	if file, export := q.declared(Function{Handler: q.Handler, CodeDir: dir, StackDir: dir}); export == q.Export {
		return file
	}
	return ""
}

func (q *query) logicalID() string { return symbol.Unscoped(q.ID) }

func (q *query) bySAMMakefile() string {
	if q.CodeDir == "" || len(q.EntryPoints) > 0 {
		return ""
	}
	for _, dir := range distinct([]string{q.CodeDir, q.StackDir}) {
		steps := q.steps(recipe.ForSAM(q.tree, dir, q.logicalID()))
		if slices.ContainsFunc(steps, func(step recipe.Step) bool { return within(step.To, recipe.Artifacts) }) {
			return q.traced(q.tracerAbove(dir).sources(path.Join(recipe.Artifacts, q.Module), steps, 0))
		}
	}
	return ""
}

// inOutput asks the builds that start above the code or the template. They know better than a
// language's usual layout does.
func (q *query) inOutput() string {
	if q.CodeDir == "" || len(q.EntryPoints) > 0 || q.Given != "" || !q.isOutput() {
		return ""
	}
	for _, dir := range distinct([]string{q.project(), q.StackDir}) {
		if files := q.tracerAbove(dir).sources(path.Join(q.CodeDir, q.Module), nil, 0); len(files) > 0 {
			return q.traced(files)
		}
	}
	return ""
}

// inBuiltFolder asks all the builds in the code's project, and in the template's.
func (q *query) inBuiltFolder() string {
	if q.CodeDir == "" {
		return ""
	}
	for _, root := range distinct([]string{q.project(), projectOf(q.StackDir)}) {
		if files := q.tracer(root).sources(path.Join(q.CodeDir, q.Module), nil, 0); len(files) > 0 {
			return q.traced(files)
		}
	}
	return ""
}

func (q *query) nearestFolder(name string) string {
	for !q.tree.IsDir(name) && name != path.Dir(name) {
		name = path.Dir(name)
	}
	return name
}

// besideArchive looks in the folders from which an archive is usually made. A handler's path may
// also start above the archive and lead down to it again, as in a workspace that is packed whole.
func (q *query) besideArchive() string {
	if !recipe.IsArchive(q.CodeDir) {
		return ""
	}
	folder := path.Dir(q.CodeDir)
	folders := []string{strings.TrimSuffix(q.CodeDir, path.Ext(q.CodeDir)), folder}
	if project, _, ok := SplitOutput(folder); ok {
		// One of many archives in an output folder is named after its source.
		if q.index(project).Only(namedAfter(plainName(q.CodeDir), q.Module)...) != "" {
			return ""
		}
		folder, folders = project, append(folders, project)
	}
	for _, outer := range q.tree.Parents(folder) {
		if within(path.Join(outer, q.Module), folder) {
			folders = append(folders, outer)
		}
	}
	for _, dir := range distinct(folders) {
		if file := q.inFolder(dir); file != "" {
			return file
		}
	}
	return ""
}

// inUploadedArchive looks for a build that makes an archive with the name that the code has in S3.
func (q *query) inUploadedArchive() string {
	name := withoutVersion(plainName(q.Archive))
	if q.CodeDir != "" || name == "" {
		return ""
	}
	ends := []string{path.Join(plainName(path.Dir(q.Archive)), name), name}
	return q.nearest(func(root string) (files []string) {
		for _, end := range ends {
			for _, archive := range distinct(q.buildsUnder(root).archives.get(end)) {
				files = append(files, q.tracer(root).sources(path.Join(archive, q.Module), nil, 0)...)
			}
			// Many projects make a function.zip, so such a name only counts close to the template.
			if len(files) > 0 && (tellingName(end) != "" || q.isNear(root) && !q.sharesHandler()) {
				return files
			}
			files = nil
		}
		return nil
	})
}

// inNamedBundle looks for a bundle that is named as the handler's module is or, if that name is a
// usual one, as the archive or the function is.
func (q *query) inNamedBundle() string {
	if q.CodeDir != "" && !q.isOutput() {
		return ""
	}
	var ends []string
	for _, name := range q.names() {
		if ends = append(ends, path.Join(name, q.Module)); isUsualModule(q.Module) {
			ends = append(ends, name)
		}
	}
	if tellingName(q.Module) != "" {
		ends = append(ends, q.Module)
	}
	for _, end := range ends {
		if file := q.nearest(func(root string) []string { return q.bundled(root, end) }); file != "" {
			return file
		}
	}
	return ""
}

// bundled lists the sources of the bundles whose paths have an ending.
func (q *query) bundled(root, end string) (files []string) {
	for _, output := range distinct(q.buildsUnder(root).bundles.get(end)) {
		files = append(files, q.tracer(root).sources(output, nil, 0)...)
	}
	return files
}
