package javascript

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript/lower"
)

const (
	// maxChase bounds the definitions that are followed for one question, since they may form a cycle.
	maxChase = 200
	// gap stands for a part of a path that is not known.
	gap = "\x00"
)

// indirectImports finds the modules that a file loads by new Worker(file), or by a function from
// createRequire(). The files must be known before any rule runs, so this follows only the file's
// own definitions.
func indirectImports(file *lower.File) (imports []lower.Import) {
	if !slices.ContainsFunc(file.Imports, func(request lower.Import) bool {
		name := strings.TrimPrefix(request.Specifier, "node:")
		return name == "worker_threads" || name == "module"
	}) {
		return nil
	}
	d := readDefinitions(file)
	for _, site := range d.sites {
		request := code.Import{Procedure: d.rows[site].Points[0], Variable: site, Line: d.lines[site]}
		d.steps = 0
		switch name := d.name(site); {
		case len(d.args[site]) == 0:
			continue
		case name == "module.createRequire()()":
			request.Specifier = d.path(d.args[site][0])
		case name == "worker_threads.Worker()":
			request.Variable = file.Unit.At(file.Unit.New(), request.Line)
			if request.Specifier = d.path(d.args[site][0]); d.isWrittenOut(d.args[site][0]) && !path.IsAbs(request.Specifier) {
				request.Specifier = path.Join("/var/task", request.Specifier) // the working directory
			}
		default:
			continue
		}
		if strings.ContainsAny(request.Specifier, gap+"(") { // A worker may also be given its code.
			request.Specifier, request.Computed = "", d.args[site][0]
		}
		imports = append(imports, lower.Import{Import: request})
	}
	return imports
}

// definitions tell how each variable of a file gets its value.
type definitions struct {
	file     string
	rows     map[ir.Point]ir.Row
	copied   map[ir.Point]ir.Point
	imported map[ir.Point]string
	args     map[ir.Point][]ir.Point // also the parts of a built string
	lines    map[ir.Point]int
	sites    []ir.Point
	steps    int
}

func readDefinitions(file *lower.File) *definitions {
	d := &definitions{
		file: file.Unit.File, rows: map[ir.Point]ir.Row{}, copied: map[ir.Point]ir.Point{},
		imported: map[ir.Point]string{}, args: map[ir.Point][]ir.Point{}, lines: map[ir.Point]int{},
	}
	for _, request := range file.Imports {
		d.imported[request.Variable] = strings.TrimPrefix(request.Specifier, "node:")
		if request.Default != 0 {
			d.copied[request.Default] = request.Variable
		}
	}
	for row := range file.Unit.Rows {
		switch p := row.Points; row.Relation {
		case "assign":
			d.copied[p[0]] = p[1]
		case "capture":
			d.copied[p[2]] = p[1]
		case "load":
			d.rows[p[0]] = row
		case "call", "call_method", "construct":
			d.rows[p[1]], d.sites = row, append(d.sites, p[1])
		case "literal", "concat", "global":
			d.rows[p[1]] = row
		case "arg", "concat_part":
			d.args[p[0]] = append(d.args[p[0]], p[2])
		case "position":
			d.lines[p[0]] = int(p[1])
		}
	}
	return d
}

// source goes back through copies. It gives no point once a question has taken too many steps.
func (d *definitions) source(variable ir.Point) ir.Point {
	for d.steps++; d.steps < maxChase; d.steps++ {
		if d.copied[variable] == 0 {
			return variable
		}
		variable = d.copied[variable]
	}
	return 0
}

// name spells the way to a value from an import or a global, as in "path.join()".
func (d *definitions) name(variable ir.Point) string {
	variable = d.source(variable)
	switch row := d.rows[variable]; row.Relation {
	case "global":
		return row.Text
	case "load":
		return d.name(row.Points[1]) + "." + row.Text
	case "call", "construct":
		return d.name(row.Points[2]) + "()"
	case "call_method":
		return d.name(row.Points[2]) + "." + row.Text + "()"
	}
	return d.imported[variable]
}

func (d *definitions) isWrittenOut(variable ir.Point) bool {
	return d.rows[d.source(variable)].Relation == "literal"
}

// path spells a variable's value as a path from the file's folder.
func (d *definitions) path(variable ir.Point) string {
	variable = d.source(variable)
	row, args := d.rows[variable], d.args[variable]
	var parts []string
	for _, arg := range args {
		parts = append(parts, d.path(arg))
	}
	switch name := d.name(variable); {
	case row.Relation == "literal":
		return row.Text
	case row.Relation == "concat":
		return strings.Join(parts, "")
	case name == "__dirname", name == ".meta.dirname": // The IR has no name for import itself.
		return "."
	case name == "__filename", name == ".meta.filename", name == ".meta.url":
		return "./" + path.Base(d.file)
	case name == "process.cwd()", name == "process.env.LAMBDA_TASK_ROOT":
		return "/var/task"
	case len(parts) == 0:
	case name == "path.join()", name == "path.resolve()":
		return strings.Join(parts, "/")
	case name == "path.dirname()" && !strings.Contains(parts[0], gap):
		return path.Dir(parts[0])
	case (name == "URL()" || name == "url.URL()") && len(parts) == 2 && parts[1] == "./"+path.Base(d.file):
		return "./" + parts[0]
	case name == "url.fileURLToPath()", name == "require.resolve()", name == "module.createRequire().resolve()":
		return parts[0]
	}
	return gap
}
