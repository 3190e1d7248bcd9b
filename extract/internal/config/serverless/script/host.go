package script

import (
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dop251/goja"

	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/resolve"
	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/dotenv"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// mount is where scripts see the analysed folder. Its depth leaves room for paths that start with "..".
const mount = "/source/_/_/_/_/_/_/_/_/_/_/_/app"

func absolute(file string) string { return path.Join(mount, file) }

func relative(file string) string {
	inTree, err := filepath.Rel(mount, file)
	if err != nil {
		return file
	}
	return filepath.ToSlash(inTree)
}

// withoutMount makes an absolute path in a result relative to the working directory.
func (r *run) withoutMount(text string) string {
	if strings.HasPrefix(text, "/source/_/") {
		if inService, err := filepath.Rel(absolute(r.Dir), text); err == nil {
			return filepath.ToSlash(inService)
		}
	}
	return strings.ReplaceAll(text, absolute(r.Dir), ".")
}

// host is all that runtime.js can reach outside the interpreter. Paths are absolute, under mount.
func (r *run) host() map[string]any {
	return map[string]any{
		"file": absolute(r.File), "cwd": absolute(r.Dir), "address": r.array(r.Address),
		"env": r.object(r.Env), "options": r.object(r.Options), "stage": r.Stage, "region": r.Region,
		"symbolic": r.Symbolic, "included": r.Included,

		"isFile":   func(file string) bool { return r.askAbout(askIsFile, file).OK },
		"isDir":    func(file string) bool { return r.askAbout(askIsDir, file).OK },
		"list":     func(dir string) goja.Value { return r.array(r.askAbout(askList, dir).Names) },
		"relative": relative,
		"read": func(file string) goja.Value {
			if read := r.askAbout(askRead, file); read.OK {
				return r.vm.ToValue(read.Text)
			}
			return goja.Undefined()
		},
		"resolve": r.resolve,
		"compile": r.compileModule,
		"mark":    r.mark,
		"parse":   r.parse,
		"dotenv": func(file, text string) goja.Value {
			return r.value(dotenv.Parse(relative(file), text, r.Env))
		},
		"symbol":  symbol.Of,
		"miss":    func() { r.Missed = true },
		"standIn": func(object *goja.Object, text goja.Value) { r.standIns[object], _ = goja.AssertFunction(text) },
		"survive": r.survive,
		"here":    r.here,
		"note":    r.note,

		"get":      func(keys ...string) goja.Value { return r.value(r.ask(question{Topic: askValue, Keys: keys}).Node) },
		"variable": func(text string) goja.Value { return r.value(r.ask(question{Topic: askVariable, Text: text}).Node) },
		"keys": func(keys ...string) goja.Value {
			if block := r.ask(question{Topic: askKeys, Keys: keys}); block.OK {
				return r.array(block.Names)
			}
			return goja.Undefined()
		},
	}
}

func (r *run) askAbout(topic topic, file string) answer {
	return r.ask(question{Topic: topic, File: relative(file)})
}

func (r *run) note(code, message, file string, line int) {
	if note := (source.Diagnostic{Code: code, Message: message, File: file, Line: line}); !slices.Contains(r.Notes, note) {
		r.Notes = append(r.Notes, note)
	}
}

// survive notes that an imported module threw, so that the rest of the configuration can do
// without it. It refuses if a run with symbols is still to come, in which the module may succeed.
func (r *run) survive(thrown goja.Value) bool {
	if r.Missed && !r.Symbolic {
		return false
	}
	problem := r.thrown(thrown)
	r.note("unreadable-include", problem.Message, problem.Pos.File, problem.Pos.Line)
	return true
}

// here gives the user's file and line that is running.
func (r *run) here() goja.Value {
	at := r.position(r.vm.CaptureCallStack(0, nil))
	return r.vm.NewArray(at.File, at.Line)
}

// resolve gives the file that an import names: undefined for a package and null if it is missing.
func (r *run) resolve(from, specifier string) goja.Value {
	if path.IsAbs(specifier) {
		inFolder, _ := filepath.Rel(path.Dir(from), specifier)
		specifier = "./" + filepath.ToSlash(inFolder)
	}
	switch found := r.ask(question{Topic: askImport, File: relative(from), Text: specifier}); found.Kind {
	case resolve.Local:
		return r.vm.ToValue(absolute(found.Text))
	case resolve.Package:
		return goja.Undefined()
	default:
		return goja.Null()
	}
}

func (r *run) compileModule(file string) goja.Value {
	m := r.module(relative(file))
	if m.err != nil {
		panic(r.vm.NewGoError(m.err))
	}
	return must(r.vm.RunProgram(m.program))
}

func (r *run) mark(call goja.FunctionCall) goja.Value {
	object, isObject := call.Argument(0).(*goja.Object)
	if index := call.Argument(1).ToInteger(); isObject && index >= 0 && index < int64(len(r.places)) {
		r.written[object] = r.places[index]
	}
	return call.Argument(0)
}

// parse reads YAML or JSON. Text that comes from no file counts as written in the script.
func (r *run) parse(file, text string) goja.Value {
	name := r.File
	if file != "" {
		name = relative(file)
	}
	node, err := doc.Parse(name, text)
	if err != nil {
		panic(r.vm.NewGoError(err))
	}
	if file == "" {
		moveTo(node, r.position(r.vm.CaptureCallStack(0, nil)))
	}
	return r.value(node)
}

func moveTo(node *doc.Node, at doc.Pos) {
	node.Pos = at
	for _, item := range node.Items {
		moveTo(item, at)
	}
	for _, entry := range node.Entries {
		moveTo(entry.Value, at)
	}
}

func (r *run) array(texts []string) goja.Value {
	list := doc.Pos{}.List()
	for _, text := range texts {
		list.Items = append(list.Items, list.Pos.Text(text))
	}
	return r.value(list)
}

func (r *run) object(texts map[string]string) goja.Value {
	block := doc.Pos{File: r.File, Line: 1}.Map()
	for _, key := range slices.Sorted(maps.Keys(texts)) {
		block.Entries = append(block.Entries, doc.Entry{Key: key, Value: block.Pos.Text(texts[key])})
	}
	return r.value(block)
}
