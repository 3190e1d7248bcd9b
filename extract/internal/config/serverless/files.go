package serverless

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/script"
	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// files reads configuration files and includes, each one once.
type files struct {
	tree    *source.Tree
	scripts *script.Evaluator
	read    map[string]content
	called  map[call]content
}

// A call is a script's value at one address, as one resolver sees it.
type call struct {
	resolver      *variables.Resolver
	file, address string
}

type content struct {
	node *doc.Node
	err  error
}

func newFiles(tree *source.Tree) *files {
	return &files{tree: tree, scripts: script.New(tree), read: map[string]content{}, called: map[call]content{}}
}

func isData(file string) bool {
	return slices.Contains([]string{".yml", ".yaml", ".json"}, path.Ext(file))
}

func isScript(file string) bool {
	return slices.Contains([]string{".js", ".cjs", ".mjs", ".ts", ".cts", ".mts"}, path.Ext(file))
}

// configuration reads a top-level file, which is data unless its name says that it is a script.
func (f *files) configuration(file string, env map[string]string, options map[string]string) (*doc.Node, error) {
	if isScript(file) {
		return f.scripts.Evaluate(script.Call{File: file, Dir: path.Dir(file), Env: env, Options: options})
	}
	return f.document(file)
}

func (f *files) document(file string) (*doc.Node, error) {
	known, ok := f.read[file]
	if !ok {
		known.node, known.err = doc.Read(f.tree, file)
		f.read[file] = known
	}
	return known.node, known.err
}

// include serves ${file(...)}.
func (f *files) include(r *variables.Resolver, file string, address []string) (*doc.Node, []string, error) {
	file = f.tree.Respell(file)
	if err := f.tree.Check(file); err != nil {
		_, err = f.tree.ReadText(file) // for an error that names the file
		return nil, nil, err
	}
	if isScript(file) {
		value, err := f.evaluate(r, file, address)
		return value, nil, err
	}
	if isData(file) || path.Ext(file) == ".tfstate" {
		value, err := f.document(file)
		return value, address, err
	}
	known, ok := f.read[file]
	if !ok {
		text, err := f.tree.ReadText(file)
		known = content{doc.Pos{File: file, Line: 1}.Text(text), err}
		f.read[file] = known
	}
	return known.node, address, known.err
}

func (f *files) evaluate(r *variables.Resolver, file string, address []string) (*doc.Node, error) {
	key := call{r, file, strings.Join(address, ".")}
	known, ok := f.called[key]
	if !ok {
		f.called[key] = content{err: fmt.Errorf("%s asks for its own result", file)} // until there is one
		known.node, known.err = f.scripts.Evaluate(script.Call{
			File: file, Dir: path.Dir(r.File), Env: r.Env, Options: r.Options,
			Address: address, Service: r, Stage: r.Stage, Region: r.Region,
		})
		f.called[key] = known
	}
	return known.node, known.err
}

func (f *files) report(code, message string, at doc.Pos) {
	f.tree.Report(code, message, at.File, at.Line)
}
