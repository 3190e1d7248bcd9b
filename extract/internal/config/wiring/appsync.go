package wiring

import (
	"cmp"
	"regexp"
	"slices"
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
)

// dataSources knows which AppSync data sources each resolver uses.
type dataSources struct {
	of   map[*model.Resource][]dataSourceUse
	used map[*model.Resource]bool
}

// dataSourceUse is a resolver, or a function of its pipeline, with its data source.
type dataSourceUse struct{ user, source *model.Resource }

func (a *application) findDataSources() dataSources {
	type key struct{ api, name string }
	byName := map[key]*model.Resource{}
	for _, source := range a.ofType["AWS::AppSync::DataSource"] {
		byName[key{a.apiOf(source).Text(), source.Get("Name").Text()}] = source
	}
	found := dataSources{map[*model.Resource][]dataSourceUse{}, map[*model.Resource]bool{}}
	for _, resolver := range a.ofType["AWS::AppSync::Resolver"] {
		users := []*model.Resource{resolver}
		for _, step := range resolver.Get("PipelineConfig", "Functions").Each() {
			users = append(users, a.Referent(step.Text()))
		}
		for _, user := range users {
			for _, name := range user.Get("DataSourceName").Each() {
				if source := cmp.Or(a.Referent(name.Text()), byName[key{a.apiOf(resolver).Text(), name.Text()}]); source != nil {
					found.of[resolver] = append(found.of[resolver], dataSourceUse{user, source})
					found.used[source] = true
				}
			}
		}
	}
	return found
}

func (w *wirer) resolver() {
	for _, use := range w.dataSources.of[w.Resource] {
		request := cmp.Or(use.user.Get("RequestMappingTemplate"), use.user.Get("Code")).Text()
		w.connectDataSource("AppSync "+w.label("TypeName")+"."+w.label("FieldName"), use.source, w.withEnvironment(request))
	}
}

// AppSync's own limits, which also bound what withEnvironment can make.
const (
	maxResolverText     = 64 << 10
	maxEnvironmentValue = 512
)

var environmentUse = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`"?\$?\{?\b(?:ctx|context)\.env\.(\w+)\}?"?`)
})

// withEnvironment writes the API's environment variables, as strings, into a resolver's request.
func (w *wirer) withEnvironment(request string) string {
	variables := w.Referent(w.apiOf(w.Resource).Text()).Get("EnvironmentVariables")
	if variables == nil || len(request) > maxResolverText {
		return request
	}
	return environmentUse().ReplaceAllStringFunc(request, func(use string) string {
		value := variables.Get(environmentUse().FindStringSubmatch(use)[1]).Text()
		if value == "" || len(value) > maxEnvironmentValue {
			return use
		}
		return `"` + value + `"`
	})
}

// dataSource wires one whose resolvers are not in sight.
func (w *wirer) dataSource() {
	if !w.dataSources.used[w.Resource] {
		w.connectDataSource("AppSync "+w.label("Name"), w.Resource, "")
	}
}

func (w *wirer) connectDataSource(label string, source *model.Resource, request string) {
	signedFor := serviceNamed(source.Get("HttpConfig", "AuthorizationConfig", "AwsIamConfig", "SigningServiceName").Text())
	w.connect(w.entryPoint("/external", label, w.Pos), slices.Concat(
		w.end(source.Get("LambdaConfig", "LambdaFunctionArn"), function),
		w.end(source.Get("DynamoDBConfig", "TableName"), table),
		w.end(source.Get("EventBridgeConfig", "EventBusArn"), bus),
		w.callTargets(call{service: signedFor, request: request, pos: w.Pos}),
	), w.Pos)
}
