package lower

import (
	"path"
	"sort"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
)

// bundledLibrary recognises the key under which a bundler keeps a module that it copied from
// node_modules, and gives the name by which it was imported.
func bundledLibrary(key string) (string, bool) {
	at := strings.LastIndex(key, "node_modules/")
	if at < 0 {
		return "", false
	}
	name, subpath := resolve.SplitPackage(key[at+len("node_modules/"):])
	inner := strings.TrimPrefix(subpath[1:], "/")
	for _, entry := range []string{"dist", "lib/", "src/", "build/", "index.", "main."} {
		if strings.HasPrefix(inner, entry) {
			return name, true
		}
	}
	return path.Join(name, strings.TrimSuffix(inner, path.Ext(inner))), true
}

// libraryStandIn replaces the function that holds a bundled library with one that imports it.
func (l *lowerer) libraryStandIn(function *node, library string) point {
	proc := l.newProcedure("/function", library, function)
	l.later(proc, func() {
		request := l.newImport(library, function)
		request.Bundled = true
		value := l.addImport(request)
		eachParameter(function, func(index int, _, pattern *node) {
			if name := strings.ToLower(pattern.Text); strings.Contains(name, "module") {
				l.Store(l.Param(proc.id, index), "exports", value)
			} else if strings.Contains(name, "exports") {
				l.Inherit(l.Param(proc.id, index), value)
			}
		})
	})
	return l.Closure(l.proc.id, proc.id)
}

// section is the part of a bundle that esbuild copied from one file, which it names in a comment.
type section struct {
	line    int
	library string // if the file is of the AWS SDK
}

func bundleSections(text string) []section {
	if !strings.Contains(text, "node_modules/@aws-sdk/") {
		return nil
	}
	var sections []section
	for index, line := range strings.Split(text, "\n") {
		if file, ok := strings.CutPrefix(strings.TrimSuffix(line, "\r"), "// "); ok && !strings.Contains(file, " ") && path.Ext(file) != "" {
			library, _ := bundledLibrary(file)
			if !strings.HasPrefix(library, "@aws-sdk/") {
				library = ""
			}
			sections = append(sections, section{index + 1, library})
		}
	}
	return sections
}

// hoistedLibrary gives the package of the SDK whose ES module declared this top-level variable.
// A variable that holds a whole module is left to libraryStandIn.
func (l *lowerer) hoistedLibrary(declarator *node) string {
	after := sort.Search(len(l.sections), func(i int) bool { return l.sections[i].line > int(declarator.Line) })
	name := declarator.Field("name")
	if after == 0 || l.proc != l.module || !name.Is("identifier") || strings.Contains(name.Text, "_") {
		return ""
	}
	return l.sections[after-1].library
}

// bindHoisted binds a name to the library's export. The bundler numbers names that clash.
func (l *lowerer) bindHoisted(name *node, library string) {
	request := l.newImport(library, name)
	request.Bundled = true
	export := strings.TrimRight(name.Text, "0123456789")
	if !strings.HasSuffix(export, "Command") && !strings.HasSuffix(export, "Client") {
		export = name.Text // as S3 is
	}
	l.bind(name, l.load(l.addImport(request), export, name))
}
