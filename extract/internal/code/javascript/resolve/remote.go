package resolve

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// templateFolders are the usual names of a folder that keeps a project's templates apart from its source.
var templateFolders = []string{
	"cf", "cfn", "cloudformation", "deploy", "deployment", "deployments", "iac", "infra", "infrastructure",
	"sam", "stacks", "template", "templates",
}

// remoteSource looks near the template for code that is uploaded by other means. Nothing
// confirms the match, so it is reported.
func (r *Resolver) remoteSource(fn code.Function, module string) string {
	id := symbol.Unscoped(fn.ID)
	names := slices.DeleteFunc([]string{fn.Archive, withoutVersion(fn.Archive), id, withoutKind(id)}, func(name string) bool { return name == "" })
	folder := cmp.Or(fn.StackDir, ".")
	roots := slices.Compact([]string{folder, projectOf(folder)})
	file := first(roots, func(root string) string {
		return first(names, func(name string) string { return r.sourceNamed(root, name, module) })
	})
	if slices.Contains(usualModules, path.Base(module)) {
		roots = roots[:1]
	}
	if file == "" {
		file = first(roots, func(root string) string { return r.sourceOfModule(root, module) })
	}
	if file != "" {
		message := fmt.Sprintf("the code of %s is deployed from elsewhere; %s is taken to be its handler %s", id, file, fn.Handler)
		r.tree.Report("assumed-handler", message, fn.Pos.File, fn.Pos.Line)
	}
	return file
}

// sourceNamed finds a module in the only package, folder or file of a name.
func (r *Resolver) sourceNamed(root, name, module string) string {
	var folders []string
	for packageName, found := range r.sources(root).packages {
		if looseName(path.Base(packageName)) == looseName(name) {
			folders = append(folders, found...)
		}
	}
	if folder := only(folders); folder != "" {
		if file := cmp.Or(r.inFolder(folder, module), r.builtInPackage(folder, module)); file != "" {
			return file
		}
	}
	return r.onlySource(root, namedAfter(name, module)...)
}

func (r *Resolver) sourceOfModule(root, module string) string {
	if _, rest, built := splitOutput(module); built {
		return r.onlySource(root, module, path.Join(rest...))
	}
	return r.onlySource(root, module)
}

// projectOf gives the folder that holds a template's folder of templates. Going up from any other
// folder would reach the next project of a collection.
func projectOf(folder string) string {
	for inner := folder; path.Base(inner) != "." && path.Base(inner) != ".." && inner != "/"; inner = path.Dir(inner) {
		if slices.Contains(templateFolders, looseName(path.Base(inner))) {
			return path.Dir(inner)
		}
	}
	return folder
}

// withoutVersion turns orders-v1.2.0 into orders.
func withoutVersion(name string) string {
	rest := strings.TrimSuffix(strings.TrimRight(name, "0123456789."), "v")
	if unversioned := strings.TrimRight(rest, "-_"); unversioned != rest {
		return unversioned
	}
	return name
}

// withoutKind turns OrdersLambdaFunction and FunctionOrders into Orders.
func withoutKind(id string) string {
	for _, kind := range []string{"Function", "Lambda"} {
		id = strings.TrimPrefix(strings.TrimSuffix(id, kind), kind)
	}
	return id
}
