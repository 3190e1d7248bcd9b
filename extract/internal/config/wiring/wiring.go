// Package wiring finds what starts what in plain CloudFormation, and writes it as the facts event
// and trigger. Every front end arrives here, so each AWS event source is written once.
package wiring

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// Emit writes the events, triggers, entry points and destinations of the stacks.
func Emit(tree *source.Tree, set *facts.Set, stacks []*model.Stack) {
	app := &application{
		tree: tree, set: set, Index: model.NewIndex(stacks),
		ofType: map[string][]*model.Resource{}, provided: map[string]bool{}, notifiers: map[*model.Resource]bool{},
	}
	for _, stack := range stacks {
		for _, entry := range stack.Provides {
			app.provided[entry.Key] = true
		}
		for _, resource := range stack.Resources {
			app.ofType[resource.Type] = append(app.ofType[resource.Type], resource)
		}
	}
	app.stageVariables = app.findStageVariables()
	app.dataSources = app.findDataSources()
	hooks := hooks()
	for _, stack := range stacks {
		for _, resource := range stack.Resources {
			w := &wirer{application: app, Resource: resource}
			w.wire()
			w.hooks(hooks[resource.Type])
		}
	}
}

type application struct {
	model.Index
	tree           *source.Tree
	set            *facts.Set
	ofType         map[string][]*model.Resource
	stageVariables map[string][]doc.Entry // by the text that names the API
	dataSources    dataSources
	provided       map[string]bool          // the symbols that some stack gives a value
	notifiers      map[*model.Resource]bool // the answers of setsNotifications
}

func (a *application) report(code string, pos doc.Pos, format string, args ...any) {
	a.tree.Report(code, fmt.Sprintf(format, args...), pos.File, pos.Line)
}

// wirer writes the facts that one resource gives. Their ids begin with its id.
type wirer struct {
	*application
	*model.Resource
	events, references int
}

func (w *wirer) wire() {
	switch w.Type {
	case "AWS::ApiGateway::RestApi", "AWS::ApiGatewayV2::Api":
		w.api()
	case "AWS::ApiGateway::Method":
		w.restMethod()
	case "AWS::ApiGatewayV2::Route":
		w.httpRoute()
	case model.RouteType:
		w.shortRoute()
	case "AWS::ApiGateway::Authorizer", "AWS::ApiGatewayV2::Authorizer":
		w.authorizer(w.apiOf(w.Resource), w.label("Name"), w.Get("AuthorizerUri"))
	case "AWS::ApiGateway::BasePathMapping", "AWS::ApiGateway::BasePathMappingV2", "AWS::ApiGatewayV2::ApiMapping":
		w.domain()
	case "AWS::Lambda::Url":
		w.functionURL()
	case "AWS::AppSync::Resolver":
		w.resolver()
	case "AWS::AppSync::DataSource":
		w.dataSource()
	case "AWS::S3::Bucket":
		w.bucket(w.self())
	case "Custom::S3BucketNotifications":
		w.bucket(w.end(w.Get("BucketName"), bucket))
	case model.TriggerType:
		w.shortTrigger()
	case "AWS::SNS::Topic":
		for _, subscription := range w.Get("Subscription").Each() {
			w.subscription(w.self(), subscription)
		}
	case "AWS::SNS::Subscription":
		w.subscription(w.end(w.Get("TopicArn"), topic), w.Properties)
	case "AWS::Lambda::EventSourceMapping":
		w.mapping()
	case "AWS::Pipes::Pipe":
		w.pipe()
	case "AWS::KinesisFirehose::DeliveryStream":
		w.firehose()
	case "AWS::DynamoDB::Table", "AWS::DynamoDB::GlobalTable":
		w.tableStream()
	case "AWS::Events::Rule":
		w.rule()
	case "AWS::Scheduler::Schedule":
		w.schedule()
	default:
		w.wireOthers()
	}
}

// Kinds of node that configuration can name.
const (
	anyKind  facts.Name = "/any"
	function facts.Name = "/function"
	machine  facts.Name = "/machine"
	bucket   facts.Name = "/bucket"
	table    facts.Name = "/table"
	queue    facts.Name = "/queue"
	stream   facts.Name = "/stream"
	topic    facts.Name = "/topic"
	bus      facts.Name = "/bus"
	entry    facts.Name = "/entry" // any entry point; never written
)

// changes lists what can happen to a source and set off its events.
func changes(kind facts.Name) []facts.Name {
	switch kind {
	case entry:
		return []facts.Name{"/request"}
	case table:
		return []facts.Name{"/insert", "/update", "/delete"}
	case bucket:
		return []facts.Name{"/upload", "/remove"}
	case queue, stream:
		return []facts.Name{"/enqueue"}
	case topic, bus:
		return []facts.Name{"/notify"}
	}
	return append(changes(stream), changes(table)...)
}

// event is a triggering condition, with what it starts.
type event struct {
	*wirer
	id string // empty if there is nothing to connect, which makes every method do nothing
}

// connect makes each source start each target. Without ops, any change of a source does.
func (w *wirer) connect(sources, targets []end, pos doc.Pos, ops ...facts.Name) event {
	if len(sources) == 0 || len(targets) == 0 {
		return event{wirer: w}
	}
	v := event{w, w.ID + "/" + strconv.Itoa(w.events)}
	w.events++
	w.declare(v.id, pos)
	for _, source := range sources {
		w.write(source)
		sourceOps := ops
		if len(ops) == 0 {
			sourceOps = changes(source.kind)
		}
		for _, op := range sourceOps {
			v.add("event", source.id, op)
		}
	}
	for _, target := range targets {
		w.write(target)
		v.add("trigger", target.id)
	}
	return v
}

func (v event) add(relation string, args ...any) {
	if v.id != "" {
		v.set.Add(relation, append([]any{v.id}, args...)...)
	}
}

func (v event) optionIf(holds bool, option facts.Name) event {
	if holds {
		v.add("event_option", option)
	}
	return v
}

func (w *wirer) declare(id string, pos doc.Pos) { w.set.Add("declared_at", id, pos.File, pos.Line) }

// destination records where the failures or results of the sources go.
func (w *wirer) destination(sources []end, outcome facts.Name, target *doc.Node, kind facts.Name) {
	for _, to := range w.end(target, kind) {
		for _, from := range sources {
			w.write(from)
			w.write(to)
			w.set.Add("destination", from.id, outcome, to.id, target.Pos.File, target.Pos.Line)
		}
	}
}

// label is a property that names the resource for people, or else its own name.
func (w *wirer) label(keys ...string) string {
	if text := w.Get(keys...).Text(); text != "" {
		return w.readable(text)
	}
	return w.Name
}

// at gives the values at a path whose steps are separated by dots. It looks into every list on
// the way, and the step * is any key.
func at(root *doc.Node, path string) []*doc.Node {
	nodes := root.Each()
	for step := range strings.SplitSeq(path, ".") {
		var next []*doc.Node
		for _, node := range nodes {
			for _, pair := range node.Pairs() {
				if step == "*" || step == pair.Key {
					next = append(next, pair.Value.Each()...)
				}
			}
		}
		nodes = next
	}
	return nodes
}
