package wiring

import (
	"cmp"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/model"
)

// dataSources knows which AppSync data sources each resolver uses.
type dataSources struct {
	of   map[*model.Resource][]*model.Resource
	used map[*model.Resource]bool
}

func (a *application) findDataSources() dataSources {
	type key struct{ api, name string }
	byName := map[key]*model.Resource{}
	for _, source := range a.ofType["AWS::AppSync::DataSource"] {
		byName[key{a.apiOf(source).Text(), source.Get("Name").Text()}] = source
	}
	found := dataSources{map[*model.Resource][]*model.Resource{}, map[*model.Resource]bool{}}
	for _, resolver := range a.ofType["AWS::AppSync::Resolver"] {
		names := resolver.Get("DataSourceName").Each()
		for _, step := range resolver.Get("PipelineConfig", "Functions").Each() {
			names = append(names, a.Referent(step.Text()).Get("DataSourceName"))
		}
		for _, name := range names {
			if source := cmp.Or(a.Referent(name.Text()), byName[key{a.apiOf(resolver).Text(), name.Text()}]); source != nil {
				found.of[resolver] = append(found.of[resolver], source)
				found.used[source] = true
			}
		}
	}
	return found
}

func (w *wirer) resolver() {
	for _, source := range w.dataSources.of[w.Resource] {
		w.connectDataSource("AppSync "+w.label("TypeName")+"."+w.label("FieldName"), source.Properties)
	}
}

// dataSource wires one whose resolvers are not in sight.
func (w *wirer) dataSource() {
	if !w.dataSources.used[w.Resource] {
		w.connectDataSource("AppSync "+w.label("Name"), w.Properties)
	}
}

func (w *wirer) connectDataSource(label string, properties *doc.Node) {
	targets := w.end(properties.Get("LambdaConfig", "LambdaFunctionArn"), function)
	targets = append(targets, w.end(properties.Get("DynamoDBConfig", "TableName"), table)...)
	targets = append(targets, w.end(properties.Get("EventBridgeConfig", "EventBusArn"), bus)...)
	w.connect(w.entryPoint("/external", label, w.Pos), targets, w.Pos)
}
