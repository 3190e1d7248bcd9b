package serverless

import (
	"errors"
	"maps"
	"path"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/config/cloudformation"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// FrontEnd finds services by their file's name or content.
type FrontEnd struct{}

// Description implements config.FrontEnd.
func (FrontEnd) Description() string {
	return "a Serverless Framework service (serverless.yml, .json, .js or .ts)"
}

// Find implements config.FrontEnd. It keeps one service of each folder, and does not leave the
// templates that services include or were packaged to.
func (FrontEnd) Find(tree *source.Tree, files []string) (found []config.Config, others []string) {
	purposes := make([]purpose, len(files))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, file := range files {
		if hasUsualName(file) || config.MayBeData(file) {
			group.Go(func() error {
				purposes[i] = purposeOf(tree, file)
				return nil
			})
		}
	}
	_ = group.Wait() // No task fails.

	best := map[string]string{} // by folder
	for i, file := range files {
		if other, taken := best[path.Dir(file)]; purposes[i] == definesService && (!taken || rank(file) < rank(other)) {
			best[path.Dir(file)] = file
		}
	}
	for i, file := range files {
		if purposes[i] == definesService && isChosen(file, best[path.Dir(file)]) {
			found = append(found, config.Config{File: file, Compile: func(options config.Options) config.Result { return compileService(tree, file, options) }})
		}
	}
	for i, file := range files {
		isSource := func(service config.Config) bool { return config.IsNear(file, service.File) }
		if purposes[i] == unrelated || purposes[i] == packaged && !slices.ContainsFunc(found, isSource) {
			others = append(others, file)
		}
	}
	return found, others
}

// isChosen keeps every service of a folder in which none has the name that the Framework looks for.
func isChosen(file, best string) bool { return file == best || !hasUsualName(best) }

// rank is the order in which the Framework looks for its file.
func rank(file string) int {
	order := []string{".yml", ".yaml", ".json", ".js", ".cjs", ".mjs", ".ts", ".cts", ".mts"}
	if !hasUsualName(file) {
		return len(order)
	}
	return slices.Index(order, path.Ext(file))
}

func compileService(tree *source.Tree, file string, options config.Options) config.Result {
	given := Options{
		Stage: options.Stage, Region: options.Region,
		Params: options.Params.For(file, ""), Env: options.Env.For(file, ""),
	}
	template, err := templateOf(tree, file, given)
	// Values may be meant for the stack by its name, which only the first compilation tells.
	name := template.Get("Metadata", "svcgraph", "stackName").Text()
	if params, env := options.Params.For(file, name), options.Env.For(file, name); !maps.Equal(params, given.Params) || !maps.Equal(env, given.Env) {
		given.Params, given.Env = params, env
		template, err = templateOf(tree, file, given)
	}
	if err != nil {
		problem := source.Diagnostic{Code: "unreadable", Message: err.Error(), File: file, Line: 1}
		if refusal, ok := errors.AsType[*doc.Error](err); ok {
			problem.Message, problem.File, problem.Line = refusal.Message, refusal.Pos.File, refusal.Pos.Line
		}
		return config.Result{Diagnostics: []source.Diagnostic{problem}}
	}
	return cloudformation.Compile(tree, file, template, cloudformation.Options{Parameters: given.Params, NestedParameters: options.Params.Naming})
}
