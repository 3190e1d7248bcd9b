package code

import (
	"cmp"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
)

// stack is what the functions of the templates in one folder say about one another.
type stack struct {
	prefix   string              // with which the names of all their archives start
	archives map[string][]string // by handler
}

func groupByStack(functions []Function) map[string]*stack {
	stacks, names := map[string]*stack{}, map[string][]string{}
	for _, function := range functions {
		folder := cmp.Or(function.StackDir, ".")
		if stacks[folder] == nil {
			stacks[folder] = &stack{archives: map[string][]string{}}
		}
		if function.CodeDir == "" {
			archives := stacks[folder].archives
			archives[function.Handler] = append(archives[function.Handler], function.Archive)
			names[folder] = append(names[folder], tellingName(function.Archive))
		}
	}
	for folder, stack := range stacks {
		stack.prefix = sharedPrefix(distinct(names[folder]))
		for handler, archives := range stack.archives {
			stack.archives[handler] = distinct(archives)
		}
	}
	return stacks
}

// sharesHandler is true if another archive has the same handler, so that one file cannot serve both.
func (q *query) sharesHandler() bool {
	stack := q.stacks[q.StackDir]
	return q.Given == "" && stack != nil && len(stack.archives[q.Handler]) > 1
}

// names lists what the function's source may be called, the likeliest first.
func (q *query) names() []string {
	name := tellingName(q.Archive)
	if q.CodeDir != "" && q.Given == "" {
		name = tellingName(strings.TrimPrefix(q.CodeDir, q.project()+"/"))
	}
	short := withoutVersion(name)
	if stack := q.stacks[q.StackDir]; stack != nil {
		short = strings.TrimPrefix(short, stack.prefix)
	}
	id := q.logicalID()
	return distinct([]string{name, withoutVersion(name), short, withoutKind(short), id, withoutKind(id)})
}

// project is the folder around which the source is looked for.
func (q *query) project() string {
	if q.CodeDir == "" || q.Given != "" {
		return q.StackDir
	}
	if project, _, built := SplitOutput(path.Join(q.CodeDir, q.Module)); built {
		return project
	}
	return q.nearestFolder(q.CodeDir)
}

// isOutput tells code that a build makes from a plain folder. One of those that lacks the module is
// not searched: the function would fail in Lambda too.
func (q *query) isOutput() bool {
	_, _, built := SplitOutput(path.Join(q.CodeDir, q.Module))
	return built || q.Given != "" || recipe.IsArchive(q.CodeDir) || q.isIgnored(path.Dir(path.Join(q.CodeDir, q.Module)))
}

// isIgnored is true of a folder that is absent, and that a .gitignore names without any pattern.
func (q *query) isIgnored(folder string) bool {
	present := q.nearestFolder(folder)
	if present == folder {
		return false
	}
	absent, _, _ := strings.Cut(strings.TrimPrefix(folder, present+"/"), "/")
	return slices.ContainsFunc(q.tree.Parents(present), func(dir string) bool {
		text, _ := q.tree.ReadText(path.Join(dir, ".gitignore"))
		return slices.ContainsFunc(strings.Fields(text), func(line string) bool {
			line = strings.Trim(strings.TrimPrefix(strings.TrimSuffix(line, "/*"), "**/"), "/")
			return line == absent || path.Join(dir, line) == path.Join(present, absent)
		})
	})
}

func (q *query) isNear(root string) bool { return within(root, projectOf(q.project())) }

// nearest widens the search from the function's project to the root until find gives files, and
// takes the only one that can be the handler. It leaves out neighbours that have their own stacks.
func (q *query) nearest(find func(root string) []string) string {
	for _, root := range q.tree.Parents(q.project()) {
		if q.Given != "" && root != q.tree.Parents(q.Given)[0] {
			break
		}
		files := slices.DeleteFunc(distinct(find(root)), func(file string) bool { return !q.layout.MayExport(file, q.Export) })
		own := slices.DeleteFunc(slices.Clone(files), func(file string) bool { return !q.isNear(root) && q.isNeighbours(file) })
		if len(own) == 1 {
			return own[0]
		}
		if len(q.candidates) == 0 {
			q.candidates = files
		}
		if len(own) > 1 {
			break
		}
	}
	return ""
}

func (q *query) isNeighbours(file string) bool {
	return slices.ContainsFunc(enclosing(path.Dir(file)), func(dir string) bool { return !within(q.project(), dir) && q.hasStack(dir) })
}

// stackFile matches the usual names of a stack's configuration.
var stackFile = regexp.MustCompile(`^(serverless|template|samconfig|cloudformation)\.(ya?ml|json|toml)$|^serverless\.ts$|^cdk\.json$|\.tf$`)

// hasStack goes by the names of files for a folder outside the analysed one, whose stacks are not read.
func (q *query) hasStack(dir string) bool {
	return q.owners[dir] || !within(dir, ".") && slices.ContainsFunc(q.tree.List(dir), func(name string) bool {
		return stackFile.MatchString(name) || slices.Contains(templateFolders, name)
	})
}

// fromOuterFolder covers a path that counts from a folder above: the code's, as with
// "sam build --base-dir", or the handler's in an archive of the whole repository.
func (q *query) fromOuterFolder() string {
	written := "."
	switch {
	case q.Given != "":
		return ""
	case q.CodeDir == "" || recipe.IsArchive(q.CodeDir):
		if _, _, built := SplitOutput(q.Module); !strings.Contains(q.Module, "/") || tellingName(q.Module) == "" || built && strings.Count(q.Module, "/") == 1 {
			return ""
		}
	case q.tree.Check(q.CodeDir) == nil:
		return ""
	default:
		relative, err := filepath.Rel(q.StackDir, q.CodeDir)
		if written = filepath.ToSlash(relative); err != nil || tellingName(written) == "" {
			return ""
		}
	}
	for _, outer := range q.tree.Parents(q.StackDir) {
		if file := q.inFolder(path.Join(outer, written)); file != "" && !q.isNeighbours(file) {
			return file
		}
	}
	return ""
}

// byName takes the only file that is named after the function's code, the function or the handler.
func (q *query) byName() string {
	if q.CodeDir != "" && !q.isOutput() {
		return q.outsidePlainFolder()
	}
	module := q.Module
	if _, rest, built := SplitOutput(module); built && len(rest) > 0 {
		module = path.Join(rest...)
	}
	var ways []func(root string) []string
	ending := func(ends ...string) {
		for _, end := range ends {
			ways = append(ways, func(root string) []string { return q.index(root).files.get(end) })
		}
	}
	if _, rest, built := SplitOutput(path.Join(q.CodeDir, q.Module)); built && len(rest) > 1 && !recipe.IsArchive(q.CodeDir) {
		ending(path.Join(rest...))
		if tellingName(rest[len(rest)-2]) != "" {
			ending(namedAfter(rest[len(rest)-2], rest[len(rest)-1])...)
		}
	}
	for _, name := range q.names() {
		ways = append(ways, func(root string) []string { return q.inFoldersNamed(root, name) })
		ending(namedAfter(name, module)...)
	}
	if tellingName(module) != "" {
		ending(module)
	}
	subjects := q.names()
	if !isUsualModule(module) {
		ending(path.Base(module))
		subjects = []string{path.Base(module)}
	}
	for _, subject := range subjects { // A bundler may have renamed the file.
		ways = append(ways, func(root string) []string { return q.entriesNamed(root, subject) })
	}
	for _, way := range ways {
		if file := q.nearest(way); file != "" {
			return file
		}
	}
	return q.soleSource(module)
}

// outsidePlainFolder takes a bundle of the module's name where the template names no folder, as one
// that a build completes may not. Any other file of that name is only suggested.
func (q *query) outsidePlainFolder() string {
	if isUsualModule(q.Module) {
		return ""
	}
	if q.CodeDir == q.StackDir {
		if file := q.nearest(func(root string) []string { return q.bundled(root, q.Module) }); file != "" {
			return file
		}
	}
	if len(q.candidates) == 0 {
		named := slices.Clone(q.index(projectOf(q.StackDir)).files.get(path.Base(q.Module)))
		q.candidates = slices.DeleteFunc(named, func(file string) bool { return !q.layout.MayExport(file, q.Export) })
	}
	return ""
}

// namedAfter lists the path endings of source that is built into a folder or archive of this name.
func namedAfter(name, module string) []string {
	ends := []string{path.Join(name, module), path.Join(name, "src", module)}
	if slices.Contains([]string{"bundle", "index", "main"}, module) {
		ends = append(ends, path.Join(name, "index"), path.Join(name, "src/index"), name)
	}
	return ends
}

func (q *query) inFoldersNamed(root, name string) (files []string) {
	for _, suffix := range []string{"", "lambda", "function", "handler"} {
		for _, folder := range q.index(root).folders.get(name + suffix) {
			files = append(files, q.inFolder(folder))
		}
	}
	return files
}

// entriesNamed lists files such as orders/handler, orders/src/app and ordersHandler.
func (q *query) entriesNamed(root, name string) []string {
	index := q.index(root).files
	files := slices.Clone(index.get(name))
	for _, usual := range usualModules {
		files = slices.Concat(files, index.get(path.Join(name, usual)), index.get(path.Join(name, "src", usual)))
	}
	return slices.Concat(files, index.get(name+"handler"), index.get(name+".handler"), index.get(name+"lambda"))
}

// soleSource covers a project with one source for a module of a usual name. Nothing ties such a file
// to the function, so the search does not widen.
func (q *query) soleSource(module string) string {
	project := q.project()
	_, rest, built := SplitOutput(path.Join(q.CodeDir, q.Module))
	if q.sharesHandler() || built && len(rest) > 1 && q.Given == "" && !recipe.IsArchive(q.CodeDir) && tellingName(path.Join(rest...)) != "" {
		return ""
	}
	roots := []string{project}
	if outer := projectOf(project); q.Given == "" && outer != project && q.layout.Package(outer) != nil {
		roots = append(roots, outer)
	}
	for _, root := range roots {
		index := q.index(root).files
		for _, files := range [][]string{q.bundled(root, module), index.get(module), index.get(path.Join(module, "index")), {q.layout.Entry(root, module)}} {
			files = slices.DeleteFunc(distinct(files), func(file string) bool { return !within(file, root) || !q.layout.MayExport(file, q.Export) })
			if len(files) > 0 {
				return only(files)
			}
		}
	}
	return ""
}
