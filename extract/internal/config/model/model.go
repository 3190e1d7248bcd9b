// Package model is where every configuration front end meets: a stack of plain CloudFormation
// resources whose intrinsic functions have been evaluated.
package model

import (
	"maps"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Types that front ends give to wiring which CloudFormation has no short form for.
const (
	// TriggerType ties a Source of some Kind, "bucket" or "external", to a Target. A bucket's has
	// Events and a Filter, and the Source of an external one is its label.
	TriggerType = "Svcgraph::Trigger"
	// RouteType ties the RouteKey of an ApiId to a Target, unless the API's Body does so itself.
	RouteType = "Svcgraph::Route"
)

// FunctionType is the type of a Lambda function.
const FunctionType = "AWS::Lambda::Function"

// Stack is one evaluated template. A nested stack is a Stack of its own.
type Stack struct {
	ID         string // the configuration file; a nested stack's is the id of its resource
	File       string // the template
	Folder     string // where its author would say it is
	Name       string // the deployed name, or a symbol
	Parameters []doc.Entry
	Provides   []doc.Entry // symbols of exports and outputs, with their values
	Resources  []*Resource // without those whose condition is known to be false
	LeftOut    []*Resource // those others, with only the properties that may name them

	byID map[string]*Resource
}

// Resource is a written or generated resource.
//
// Its Properties hold no intrinsic functions. Ref and every GetAtt of a resource are the text
// «ref:ID», which may be part of a longer text, and whatever else is only known at deployment is
// a symbol too. AWS::NoValue is left out. An Fn::If that cannot be decided keeps both branches:
// in a list it gives the items of both, two maps are merged, and two texts become a doc.Either,
// so read with Each whatever may be in doubt.
//
// SAM types have become their plain types, and keep the properties that only SAM knows: a
// function or state machine written in SAM has Policies, and no Role unless its author gave one.
// A connector, embedded or not, is a resource of type AWS::Serverless::Connector.
type Resource struct {
	ID         string // STACK#LogicalID
	LogicalID  string
	Type       string
	SAMType    string // the AWS::Serverless type that it was written as, if any
	Name       string // what its author calls it
	Aliases    []string
	Hidden     bool // a deployment tool's own helper
	Properties *doc.Node
	Metadata   *doc.Node
	Pos        doc.Pos
	Stack      *Stack
}

// Add appends a resource, and gives it its ID.
func (s *Stack) Add(resource *Resource) {
	if s.byID == nil {
		s.byID = map[string]*Resource{}
	}
	resource.ID, resource.Stack = s.ID+"#"+resource.LogicalID, s
	s.byID[resource.ID] = resource
	s.Resources = append(s.Resources, resource)
}

// Resource finds a resource of this stack by its logical id, or returns nil.
func (s *Stack) Resource(logicalID string) *Resource { return s.byID[s.ID+"#"+logicalID] }

// ReferentID is the id of the resource that a text is exactly a reference to, or empty.
func ReferentID(text string) string {
	if kind, id, _ := symbol.Parse(text); kind == "ref" {
		return id
	}
	return ""
}

// Get follows keys from the resource's Properties. It accepts a nil Resource.
func (r *Resource) Get(keys ...string) *doc.Node {
	if r == nil {
		return nil
	}
	return r.Properties.Get(keys...)
}

// IsCustom reports whether the resource is a custom one, whose attributes may be anything.
func (r *Resource) IsCustom() bool {
	return strings.HasPrefix(r.Type, "Custom::") || r.Type == "AWS::CloudFormation::CustomResource"
}

// Index finds the resources of many stacks by id, since nested stacks pass references around.
type Index map[string]*Resource

// NewIndex lists the resources of the stacks.
func NewIndex(stacks []*Stack) Index {
	index := Index{}
	for _, stack := range stacks {
		maps.Copy(index, stack.byID)
	}
	return index
}

// Referent is the resource that a text is exactly a reference to, or nil.
func (x Index) Referent(text string) *Resource { return x[ReferentID(text)] }

// Mentioned lists the resources that a text holds references to.
func (x Index) Mentioned(text string) []*Resource {
	var mentioned []*Resource
	for piece := range symbol.Pieces(text) {
		if resource := x.Referent(piece); resource != nil {
			mentioned = append(mentioned, resource)
		}
	}
	return mentioned
}

// Visible lists the resources of a type that are not hidden.
func Visible(stacks []*Stack, resourceType string) []*Resource {
	var visible []*Resource
	for _, stack := range stacks {
		for _, resource := range stack.Resources {
			if resource.Type == resourceType && !resource.Hidden {
				visible = append(visible, resource)
			}
		}
	}
	return visible
}
