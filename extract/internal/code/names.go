package code

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// outputFolders are the usual names of build output.
var outputFolders = []string{
	"dist", "build", "built", "out", "output", "compiled", "bundle", "bundles", "target", "artifacts",
	".dist", ".build", ".out", ".output", ".webpack", ".esbuild", ".serverless", ".aws-sam",
}

// templateFolders are the usual names of a folder that keeps a project's templates apart from its source.
var templateFolders = []string{
	"cf", "cfn", "cloudformation", "deploy", "deployment", "deployments", "iac", "infra", "infrastructure",
	"sam", "stacks", "template", "templates",
}

// usualModules are names that say nothing about which function a file belongs to.
var usualModules = []string{"index", "handler", "app", "main", "lambda", "bundle"}

// usualArchives are names that say nothing about what an archive holds.
var usualArchives = []string{"function", "functions", "lambdas", "package", "code", "source", "src", "artifact", "archive", "latest", "deploy"}

var (
	version = regexp.MustCompile(`(^|[-_.])(v?[0-9][0-9.]*|[0-9a-f]{7,})$`)
	// placeholder is what a release script replaces in a template, such as %%VERSION%%.
	placeholder = regexp.MustCompile(`%%\w+%%|\{\{\w+\}\}|__[A-Z_]+__`)
	kind        = regexp.MustCompile(`^(?i:lambda|function)[-_]?|([-_]?(?i:lambda|function|handler)|Fn|[-_]fn)+$`)
)

func isOutputFolder(name string) bool {
	return slices.Contains(outputFolders, name) || strings.HasPrefix(name, "dist-")
}

func isUsualModule(module string) bool { return slices.Contains(usualModules, path.Base(module)) }

// SplitOutput cuts a path at its first folder that is named like build output.
func SplitOutput(output string) (project string, rest []string, ok bool) {
	segments := strings.Split(output, "/")
	at := slices.IndexFunc(segments, isOutputFolder)
	if at < 0 || source.TooDeep(output) {
		return "", nil, false
	}
	return path.Join(".", path.Join(segments[:at]...)), segments[at+1:], true
}

// projectOf gives the folder that holds a template's folder of templates, or else the template's own.
func projectOf(folder string) string {
	for inner := folder; path.Base(inner) != "." && path.Base(inner) != ".." && inner != "/"; inner = path.Dir(inner) {
		if slices.Contains(templateFolders, looseName(path.Base(inner))) {
			return path.Dir(inner)
		}
	}
	return folder
}

// looseName makes CreateUser, create-user and create_user the same.
func looseName(name string) string {
	return strings.Map(func(c rune) rune {
		if c == '-' || c == '_' {
			return -1
		}
		return c
	}, strings.ToLower(name))
}

// plainName drops from the last part of a path an archive's extension and whatever is unknown.
func plainName(location string) string {
	segments := symbol.Split(location, "/")
	name := symbol.Replace(segments[len(segments)-1], func(string, string) string { return "" })
	if name = placeholder.ReplaceAllString(name, ""); recipe.IsArchive(name) {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	return strings.Trim(name, "-_.")
}

// withoutVersion turns orders-v1.2.0 and orders-9f3c2e1 into orders.
func withoutVersion(name string) string { return version.ReplaceAllString(name, "") }

// withoutKind turns OrdersLambdaFunction, FunctionOrders and orders-handler into their subject.
func withoutKind(name string) string { return kind.ReplaceAllString(name, "") }

// tellingName is the last part of an archive's or a folder's path that says what is in it: orders,
// in orders.zip as in orders/1.2/function.zip.
func tellingName(location string) string {
	for _, segment := range slices.Backward(symbol.Split(location, "/")) {
		name := plainName(segment)
		subject := strings.ToLower(withoutVersion(name))
		if subject != "" && !isUsualModule(subject) && !isOutputFolder(segment) && !isOutputFolder(subject) && !slices.Contains(usualArchives, subject) {
			return name
		}
	}
	return ""
}

// sharedPrefix gives the words with which all of several names start, such as "shop-".
func sharedPrefix(names []string) string {
	if len(names) < 2 {
		return ""
	}
	prefix := names[0]
	for _, name := range names {
		for !strings.HasPrefix(name, prefix) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	return prefix[:strings.LastIndexAny(prefix, "-_")+1]
}

// distinct drops repeats and empty texts, and keeps the order.
func distinct(texts []string) []string {
	seen := map[string]bool{"": true}
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool {
		repeated := seen[text]
		seen[text] = true
		return repeated
	})
}

func within(name, dir string) bool {
	return name == dir || strings.HasPrefix(name, dir+"/") || path.Base(dir) == "." && !strings.HasPrefix(name, "..") ||
		path.Base(dir) == ".." && !strings.HasPrefix(name, dir+"/..")
}
