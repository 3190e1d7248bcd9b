package script

import (
	"bytes"
	"fmt"
	"path"
	"reflect"
	"strings"

	"github.com/dop251/goja"
	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/parser"
	"github.com/evanw/esbuild/pkg/api"
	"github.com/go-sourcemap/sourcemap"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// A module is a source file compiled to a function of CommonJS's five variables, and two of ours.
type module struct {
	program *goja.Program
	lines   *sourcemap.Consumer
	err     error
}

// The wrapper takes a line of its own, which keeps the source map's columns right.
const (
	wrapperStart = "(function (exports, require, module, __filename, __dirname, __fileURL, " + markFunction + ") { return (%s function () {\n"
	wrapperEnd   = "\n}).call(exports) })"
	markFunction = "__writtenAt"
)

// A literal says where an object and its keys are written.
type literal struct {
	at   doc.Pos
	keys map[string]doc.Pos
}

func (in *interpreter) module(file string) *module {
	if in.modules[file] == nil {
		m := &module{}
		m.err = in.compile(m, file)
		in.modules[file] = m
	}
	return in.modules[file]
}

func (in *interpreter) compile(m *module, file string) error {
	read := in.ask(question{Topic: askRead, File: file})
	if !read.OK {
		return fault(file, read.Text)
	}
	text := read.Text
	loader := api.LoaderJS
	if extension := path.Ext(file); extension == ".tsx" {
		loader = api.LoaderTSX
	} else if strings.HasSuffix(extension, "ts") {
		loader = api.LoaderTS
	}
	if strings.HasPrefix(text, "#!") {
		text = "//" + text
	}
	output := transform(file, text, loader)
	start := fmt.Sprintf(wrapperStart, "")
	if disguised := disguiseAwaits(text, output.Errors); disguised != text {
		output, start = transform(file, disguised, loader), fmt.Sprintf(wrapperStart, "async")
		output.Code = bytes.ReplaceAll(output.Code, []byte(awaitDisguise), []byte("await "))
	}
	if len(output.Errors) > 0 {
		problem := fault(file, output.Errors[0].Text)
		if at := output.Errors[0].Location; at != nil {
			problem.Pos.Line = at.Line
		}
		return problem
	}
	m.lines, _ = sourcemap.Parse("", output.Map) // a file with no code has no mappings
	// With source maps on, the parser would open any file that a comment names.
	program, err := goja.Parse(file, start+string(output.Code)+wrapperEnd, parser.WithDisableSourceMaps)
	if err != nil {
		return fault(file, err.Error())
	}
	marker := marker{interpreter: in, module: m, program: program, seen: map[any]bool{}}
	marker.walk(reflect.ValueOf(program.Body))
	if m.program, err = goja.CompileAST(program, false); err != nil {
		return fault(file, err.Error())
	}
	return nil
}

func transform(file, text string, loader api.Loader) api.TransformResult {
	return api.Transform(text, api.TransformOptions{
		Loader: loader, Format: api.FormatCommonJS, Target: api.ES2022, Sourcefile: file,
		Sourcemap: api.SourceMapExternal, SourcesContent: api.SourcesContentExclude,
		Supported:   map[string]bool{"dynamic-import": false, "async-generator": false, "for-await": false},
		TsconfigRaw: `{"compilerOptions": {"experimentalDecorators": true}}`,
		Define:      map[string]string{"import.meta.url": "__fileURL", "import.meta.dirname": "__dirname", "import.meta.filename": "__filename"},
	})
}

// awaitDisguise has the precedence of await, and esbuild prints it as it is.
const awaitDisguise = "~+~+~"

// disguiseAwaits hides each top-level await, which esbuild refuses to put into CommonJS.
// Our wrapper can be an async function, so it is safe to put them back.
func disguiseAwaits(text string, refusals []api.Message) string {
	lines := strings.Split(text, "\n")
	for _, refusal := range refusals {
		if at := refusal.Location; at != nil && at.Line <= len(lines) && strings.HasPrefix(refusal.Text, "Top-level await") {
			if line := lines[at.Line-1]; at.Column < len(line) && strings.HasPrefix(line[at.Column:], "await") {
				lines[at.Line-1] = line[:at.Column] + awaitDisguise + line[at.Column+len(awaitDisguise):]
			}
		}
	}
	return strings.Join(lines, "\n")
}

// original maps a line and column of the compiled module to the line of the source.
func (m *module) original(file string, line, column int) doc.Pos {
	if m.lines != nil {
		if _, _, found, _, ok := m.lines.Source(line-1, column-1); ok {
			return doc.Pos{File: file, Line: found}
		}
	}
	return doc.Pos{File: file, Line: 1}
}

// A marker wraps each object literal in a call that tells the run where it is written.
// goja has no visitor for its syntax tree, hence the reflection.
type marker struct {
	*interpreter
	module  *module
	program *ast.Program
	seen    map[any]bool // declarations are reachable twice
}

func (m marker) walk(value reflect.Value) {
	switch value.Kind() {
	case reflect.Slice:
		for i := range value.Len() {
			m.walk(value.Index(i))
		}
	case reflect.Struct:
		for i := range value.NumField() {
			if value.Type().Field(i).IsExported() {
				m.walk(value.Field(i))
			}
		}
	case reflect.Pointer:
		if !value.IsNil() && !m.seen[value.Interface()] {
			m.seen[value.Interface()] = true
			m.walk(value.Elem())
		}
	case reflect.Interface:
		m.walk(value.Elem())
		if object, ok := value.Interface().(*ast.ObjectLiteral); ok && value.CanSet() {
			if call := reflect.ValueOf(m.mark(object)); call.Type().AssignableTo(value.Type()) {
				value.Set(call)
			}
		}
	default:
	}
}

func (m marker) mark(object *ast.ObjectLiteral) *ast.CallExpression {
	place := literal{at: m.position(object), keys: map[string]doc.Pos{}}
	for _, property := range object.Value {
		switch property := property.(type) {
		case *ast.PropertyShort:
			place.keys[property.Name.Name.String()] = m.position(property)
		case *ast.PropertyKeyed:
			if key, ok := property.Key.(*ast.StringLiteral); ok {
				place.keys[key.Value.String()] = m.position(key)
			}
		}
	}
	m.places = append(m.places, place)
	return &ast.CallExpression{
		Callee:          &ast.Identifier{Name: markFunction, Idx: object.LeftBrace},
		ArgumentList:    []ast.Expression{object, &ast.NumberLiteral{Value: int64(len(m.places) - 1), Idx: object.LeftBrace}},
		LeftParenthesis: object.LeftBrace, RightParenthesis: object.RightBrace,
	}
}

func (m marker) position(node ast.Node) doc.Pos {
	file := m.program.File
	at := file.Position(int(node.Idx0()) - file.Base())
	return m.module.original(file.Name(), at.Line, at.Column)
}
