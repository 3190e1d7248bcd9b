// Package serverless compiles a Serverless Framework service to the CloudFormation template
// that `serverless package` would write: the same logical ids and physical names, with every
// position pointing at the user's files.
//
// Only what bears on the call graph or on permissions is generated. Where the Framework deploys
// a custom resource to attach an event, the template has a Svcgraph::Trigger instead.
package serverless

import (
	"fmt"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Options are the values that a deployment would be given.
type Options struct {
	Stage, Region string
	Params, Env   map[string]string
}

// templateOf reads a service and gives its template. Faults that leave the rest usable are reported
// to the tree. The error is a *doc.Error unless the file could not be read at all.
func templateOf(tree *source.Tree, file string, opts Options) (*doc.Node, error) {
	f := newFiles(tree)
	defer f.scripts.Close()
	return compile(f, file, opts)
}

func compile(f *files, file string, opts Options) (*doc.Node, error) {
	s, err := load(f, file, opts)
	if err != nil {
		return nil, err
	}
	if name := s.provider.Get("name"); name.Text() != "" && name.Text() != "aws" && !isUnknown(name) {
		return nil, &doc.Error{Pos: name.Pos, Message: fmt.Sprintf("the provider is %q, and only aws is analysed", name.Text())}
	}
	c := newCompiler(s)
	c.readFunctions()
	c.constructs()
	c.appSync()
	c.layers()
	c.requirementsLayer()
	for _, fn := range c.functions {
		c.function(fn)
		c.events(fn)
	}
	c.roles()
	c.stateMachines()
	c.serviceProxies()
	c.pipes()
	c.domains()
	c.publishedParameters()
	return c.finish(), nil
}
