// Package cloudformation evaluates a template, as a deployment would, to the stacks of package model.
//
// The steps are CloudFormation's own: parameters get their values, macros are expanded, conditions
// choose the resources, intrinsic functions are evaluated, and nested stacks are evaluated in turn.
// SAM comes last, when there are no intrinsic functions left to get in its way. What only a
// deployment can know becomes a symbol, and a choice that depends on it keeps every alternative.
package cloudformation

import (
	"cmp"
	"fmt"
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/config/sam"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Limits on one template with its includes and nested stacks.
const (
	maxIncludeDepth = 32
	maxStackDepth   = 32
	maxStacks       = 2500 // as many resources as CloudFormation changes in one operation
	maxEvalDepth    = 1000
	maxAlternatives = 32
	maxText         = 4 << 20
	maxWork         = 64 << 20 // roughly the bytes of the values that are made, beyond those written
	workPerValue    = 128
	workPerRead     = 16 << 10
)

// Options are the values that a deployment would be given.
type Options struct {
	StackName, Region string
	// Parameters are the values for the outermost template.
	Parameters map[string]string
	// NestedParameters gives the values for a nested template, where its parent passes none.
	NestedParameters func(file string) map[string]string
	// Prepare may rewrite a nested template once it has been read.
	Prepare func(file string, template *doc.Node)
	// Folder is where a build would write a template that it merges from fragments. Otherwise it is empty.
	Folder string
}

// Compile evaluates a template, and may change it.
func Compile(tree *source.Tree, file string, template *doc.Node, options Options) config.Result {
	c := &compilation{Result: config.Result{Parts: map[string]bool{}}, tree: tree, options: options}
	template.Walk(func(node *doc.Node) { c.work -= workPerValue + 2*len(node.Scalar) })
	given := map[string]*doc.Node{}
	for name, value := range options.Parameters {
		given[name] = template.Pos.Text(value)
	}
	hints := template.Get("Metadata", "svcgraph")
	name := cmp.Or(options.Parameters["AWS::StackName"], hints.Get("stackName").Text(), options.StackName)
	c.region = cmp.Or(hints.Get("region").Text(), options.Region, symbol.Region)
	c.hasPlugins = hints.Get("plugins") != nil
	outermost := c.newScope(file, file, name, nil)
	outermost.stack.Folder = cmp.Or(options.Folder, outermost.stack.Folder)
	outermost.evaluate(template, given)
	c.Diagnostics = withoutRepeats(c.Diagnostics)
	delete(c.Parts, file)
	if hints == nil && len(template.Get("Resources").Pairs()) == 0 {
		c.report("invalid-resource", template.Pos, "this template has no Resources; are they misspelt or indented wrongly?")
		c.Stacks = nil
	}
	return c.Result
}

// compilation is what a template shares with its nested stacks.
type compilation struct {
	config.Result
	tree    *source.Tree
	options Options
	region  string
	work    int
	depth   int
	// hasPlugins is true of a Serverless Framework service whose plugins may declare resources.
	hasPlugins bool
}

func (c *compilation) report(code string, pos doc.Pos, format string, args ...any) {
	c.Report(code, fmt.Sprintf(format, args...), pos.File, pos.Line)
}

// Report and ReadText make a compilation the doc.Files of its parts.
func (c *compilation) Report(code, message, file string, line int) {
	if c.spend(workPerValue+len(message), doc.Pos{File: file, Line: line}) {
		c.Diagnostics = append(c.Diagnostics, source.Diagnostic{Code: code, Message: message, File: file, Line: line})
	}
}

func (c *compilation) ReadText(file string) (string, error) {
	text, err := c.tree.ReadText(file)
	const workPerByte = 8
	work := workPerRead + workPerByte*len(text)
	if !c.Parts[file] && c.work <= maxWork { // What is written once is no expansion.
		c.work -= 2 * work
	}
	c.Parts[file] = true
	if !c.spend(work, doc.Pos{File: file, Line: 1}) {
		return "", err
	}
	return text, err
}

// spend reports whether there is budget left, and says so the first time that there is none.
func (c *compilation) spend(work int, pos doc.Pos) bool {
	if c.work > maxWork {
		return false
	}
	if c.work += work; c.work > maxWork {
		c.Diagnostics = append(c.Diagnostics, source.Diagnostic{
			Code: "limit", File: pos.File, Line: pos.Line,
			Message: fmt.Sprintf("the template expands by more than %d MiB; the rest of it is not evaluated", maxWork>>20),
		})
	}
	return c.work <= maxWork
}

// scope evaluates one stack.
type scope struct {
	*compilation
	stack      *model.Stack
	parent     *scope
	parameters map[string]*doc.Node
	blanks     map[string]bool // the parameters whose empty default only awaits a value
	mappings   *doc.Node
	conditions map[string]*doc.Node
	resources  map[string]*doc.Node
	outputs    map[string]*doc.Node
	decided    map[string]truth
	nested     map[string]*scope
	pending    map[string]bool    // what is being evaluated, so that a cycle shows
	unread     map[*doc.Node]bool // the values that lack what an include or a macro would add
	// isPartial is true if parameters or resources are unread, so that any name may be declared.
	isPartial bool
}

func (c *compilation) newScope(id, file, name string, parent *scope) *scope {
	stack := &model.Stack{ID: id, File: file, Folder: path.Dir(file), Name: cmp.Or(name, "«stack:"+id+"#StackName»")}
	c.Stacks = append(c.Stacks, stack)
	return &scope{
		compilation: c, stack: stack, parent: parent,
		parameters: map[string]*doc.Node{}, outputs: map[string]*doc.Node{},
		decided: map[string]truth{}, nested: map[string]*scope{}, pending: map[string]bool{}, unread: map[*doc.Node]bool{},
	}
}

func (s *scope) evaluate(template *doc.Node, given map[string]*doc.Node) {
	s.includeTopLevel(template)
	section := func(name string) *doc.Node { return s.section(template, name) }
	parameters := section("Parameters")
	s.bindParameters(parameters, given)
	s.mappings = section("Mappings")
	s.conditions = byKey(section("Conditions"))
	s.blanks = s.findBlanks(parameters, given)
	resources := section("Resources")
	s.resources = byKey(resources)
	s.isPartial = s.unread[parameters] || s.unread[resources]
	if s.parent == nil && template.Get("Metadata", "svcgraph") == nil {
		s.Written = map[string]string{}
		for name, written := range s.resources {
			s.Written[name] = written.Get("Type").Text()
		}
	}
	for _, entry := range resources.Pairs() {
		s.addResource(entry.Key, entry.Value)
	}
	s.reportLeftOut(resources)
	s.addOptionalStacks(resources)
	s.addOutputs(section("Outputs"))
	sam.Expand(s.stack, s.settled(section("Globals")), s.report)
	for _, resource := range s.stack.Resources {
		s.loadDocuments(resource)
		s.provideParameter(resource)
	}
	for _, entry := range resources.Pairs() {
		if entry.Value.Get("Type").Text() != "" && !s.exists(entry.Value) {
			s.addLeftOut(entry.Key, entry.Value)
		}
	}
}

func byKey(section *doc.Node) map[string]*doc.Node {
	values := make(map[string]*doc.Node, len(section.Pairs()))
	for _, entry := range section.Pairs() {
		values[entry.Key] = entry.Value
	}
	return values
}

func (s *scope) addResource(logicalID string, written *doc.Node) {
	resourceType := written.Get("Type").Text()
	s.Parts[written.Pos.File] = true
	if resourceType == "" {
		s.reportUntyped(logicalID, written)
		return
	}
	if !s.exists(written) {
		return
	}
	s.checkAttributes(logicalID, written)
	resource := &model.Resource{
		LogicalID: logicalID, Type: resourceType, Pos: written.Pos,
		Properties: s.settled(written.Get("Properties")), Metadata: s.settled(written.Get("Metadata")),
	}
	if !resource.Properties.Is(doc.Map) {
		resource.Properties = written.Pos.Map()
	}
	applyHints(resource)
	s.stack.Add(resource)
	if strings.HasPrefix(resourceType, "AWS::Serverless::") {
		sam.IgnoreGlobals(resource, written.Get("IgnoreGlobals"))
	}
	sam.AddConnectors(resource, s.settled(written.Get("Connectors")))
	if isNestedStack(written) {
		s.nestedStack(logicalID)
	}
}

// applyHints reads what a front end says of a resource that it generated.
func applyHints(resource *model.Resource) {
	hints := resource.Metadata.Get("svcgraph")
	resource.Name = cmp.Or(hints.Get("name").Text(), resource.LogicalID)
	resource.Hidden = hints.Get("hidden").Text() == "true"
	if resource.Name != resource.LogicalID {
		resource.Aliases = []string{resource.LogicalID}
	}
	for _, alias := range hints.Get("aliases").Each() {
		resource.Aliases = append(resource.Aliases, alias.Text())
	}
}

func (s *scope) addOutputs(outputs *doc.Node) {
	for _, entry := range outputs.Pairs() {
		s.outputs[entry.Key] = entry.Value.Pos.Text(symbol.Unknown) // It is declared, though it may have no value.
		if !s.exists(entry.Value) {
			continue
		}
		value := s.settled(entry.Value.Get("Value"))
		if value == nil {
			continue
		}
		s.outputs[entry.Key] = value
		if s.parent == nil && !strings.HasPrefix(s.stack.Name, "«stack:") {
			s.provide("output", s.stack.Name+"."+entry.Key, value)
		}
		for _, name := range s.settled(entry.Value.Get("Export", "Name")).Alternatives() {
			s.provide("export", name.Text(), value)
		}
	}
}

func (s *scope) provideParameter(resource *model.Resource) {
	switch resource.Type {
	case "AWS::SSM::Parameter":
		for _, name := range resource.Get("Name").Alternatives() {
			s.provide("ssm", name.Text(), resource.Get("Value"))
		}
	case "Custom::CrossRegionExportWriter": // CDK's
		for _, entry := range resource.Get("WriterProps", "exports").Pairs() {
			s.provide("ssm", entry.Key, entry.Value)
		}
	}
}

func (s *scope) provide(kind, name string, value *doc.Node) {
	if value != nil && name != "" && !strings.Contains(name, symbol.Unknown) {
		s.stack.Provides = append(s.stack.Provides, doc.Entry{Key: symbol.Of(kind, name), Value: value})
	}
}

// named is the symbol of an export, output or SSM parameter that the stack uses.
func named(kind, name string) string {
	if name == "" || strings.Contains(name, symbol.Unknown) {
		return symbol.Unknown
	}
	return symbol.Of(kind, name)
}
