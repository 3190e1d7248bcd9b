package serverless

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// A compiler collects the template of one service.
type compiler struct {
	*service
	functions  []*function
	byKey      map[string]*function
	resources  doc.Builder
	generated  map[string]*doc.Node // the same resources, by logical id
	outputs    doc.Builder
	statements []*doc.Node // what plugins add to the provider's statements
	packaging  *doc.Node
	old        bool // the Framework is older than version 4
}

func newCompiler(s *service) *compiler {
	return &compiler{
		service: s, byKey: map[string]*function{}, generated: map[string]*doc.Node{},
		resources: doc.Builder{Map: s.Root.Pos.Map()}, outputs: doc.Builder{Map: s.Root.Pos.Map()},
		packaging: s.Get("package"), old: s.beforeVersion4(),
	}
}

// declare generates a resource, unless one has that id already, and gives whichever it is.
func (c *compiler) declare(at doc.Pos, id, kind string, properties object) *doc.Node {
	if c.generated[id] == nil {
		c.generated[id] = build(at, object{"Type": kind, "Properties": properties})
		c.resources.Put(id, c.generated[id])
	}
	return c.generated[id]
}

// add generates a resource. If the id is taken, it gets a number, so that no event is lost.
func (c *compiler) add(at doc.Pos, id, kind string, properties object) string {
	free := id
	for n := 2; c.generated[free] != nil; n++ {
		free = id + strconv.Itoa(n)
	}
	c.declare(at, free, kind, properties)
	return free
}

// label gives a generated resource the name by which its author knows it.
func label(resource *doc.Node, name string) {
	if _, inner, ok := symbol.Parse(name); ok && inner != "" {
		name = inner[strings.LastIndex(inner, "#")+1:]
	}
	resource.Set("Metadata", build(resource.Pos, object{"svcgraph": object{"name": variables.Plain(name)}}))
}

// external wires a function to a source that is no resource of the graph.
func (c *compiler) external(at doc.Pos, fn *function, source string) {
	c.add(at, normalised(fn.key)+"Trigger", model.TriggerType, object{
		"Kind": "external", "Source": variables.Plain(source), "Target": arn(fn.id),
	})
}

// output generates a stack output, under the export name that the Framework gives it.
func (c *compiler) output(at doc.Pos, key string, value any) {
	c.outputs.Put(key, build(at, object{"Value": value, "Export": object{"Name": "sls-" + c.name + "-" + c.Stage + "-" + key}}))
}

// finish lays the user's resources over the generated ones.
func (c *compiler) finish() *doc.Node {
	for _, entry := range c.Get("outputs").Pairs() { // the Dashboard's, read by ${output:...}
		c.outputs.Put(entry.Key, build(entry.Value.Pos, object{"Value": entry.Value}))
	}
	own := c.ownResources()
	c.declareImplied(own, c.resources.Map)
	template := merge(build(c.Root.Pos, object{"Resources": c.resources.Map, "Outputs": c.outputs.Map}), own)
	c.extend(template.Get("Resources"), own.Get("extensions"))
	for _, parameter := range c.provider.Get("stackParameters").Each() {
		template.Get("Parameters", parameter.Get("ParameterKey").Text()).Set("Default", parameter.Get("ParameterValue"))
	}
	template = withoutKey(substitutePseudoParameters(template), "extensions")
	hints := object{"stackName": c.stackName(), "region": c.Region, "stage": c.Stage}
	if len(c.plugins) > 0 {
		hints["plugins"] = true
	}
	return template.Set("Metadata", assign(template.Get("Metadata"), build(c.Root.Pos, object{"svcgraph": hints})))
}

// ownResources gives the template that the user wrote. The parts that
// serverless-plugin-additional-stacks deploys separately count as part of it.
func (c *compiler) ownResources() *doc.Node {
	parts := flatten(c.Get("resources"))
	for _, stack := range c.Get("custom", "additionalStacks").Pairs() {
		parts = append(parts, stack.Value)
	}
	for i, part := range parts {
		if !part.Is(doc.Map) {
			continue
		}
		parts[i] = assign(nil, part)
		for _, section := range []string{"Resources", "Outputs", "extensions"} {
			parts[i].Set(section, c.block(part.Get(section), "resources."+section))
		}
	}
	return c.block(c.Root.Pos.List(parts...), "resources")
}

// extend applies resources.extensions, which replaces properties where `resources` would merge them.
func (c *compiler) extend(resources, extensions *doc.Node) {
	for _, extension := range extensions.Pairs() {
		resource := resources.Get(extension.Key)
		if resource == nil {
			c.Report("invalid-configuration", "resources.extensions names "+extension.Key+", which the service does not have", extension.Value.Pos)
			continue
		}
		extended := assign(resource, extension.Value)
		extended.Pos = resource.Pos
		for _, key := range []string{"Properties", "Metadata"} {
			extended.Set(key, assign(resource.Get(key), extension.Value.Get(key)))
		}
		resources.Set(extension.Key, extended)
	}
}

func withoutKey(block *doc.Node, key string) *doc.Node {
	kept := block.Pos.Map()
	for _, entry := range block.Entries {
		if entry.Key != key {
			kept.Entries = append(kept.Entries, entry)
		}
	}
	return kept
}

// text is a setting's text, or its default.
func text(node *doc.Node, otherwise string) string { return cmp.Or(node.Text(), otherwise) }
