package extract

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"path"
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/cloudformation"
	"github.com/svcgraph/svcgraph/extract/internal/discover"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/model"
	"github.com/svcgraph/svcgraph/extract/internal/sam"
	"github.com/svcgraph/svcgraph/extract/internal/serverless"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// compile evaluates the configurations side by side, and keeps those that are no part of another.
func compile(ctx context.Context, tree *source.Tree, configs []discover.Config, options Options) ([]*model.Stack, error) {
	results := make([]cloudformation.Result, len(configs))
	files := make([]string, len(configs))
	for i, config := range configs {
		files[i] = config.File
	}
	within := doc.WithinTotal(tree, files, func(i int) int {
		switch config := configs[i]; {
		case ctx.Err() != nil:
		case config.Template == nil:
			results[i] = compileService(tree, config.File, options)
		default:
			results[i] = compileTemplate(tree, config, options)
		}
		return weight(results[i].Stacks)
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}

	var stacks []*model.Stack
	for _, result := range outermost(tree, configs[:within], results[:within]) {
		stacks = append(stacks, result.Stacks...)
		for _, d := range result.Diagnostics {
			tree.Report(d.Code, d.Message, d.File, d.Line)
		}
	}
	reportUnknownStacks(tree, stacks, options)
	return stacks, nil
}

func weight(stacks []*model.Stack) (values int) {
	const valuesPerResource = 16 // for its names and its facts
	for _, stack := range stacks {
		for _, resource := range stack.Resources {
			values += valuesPerResource + resource.Properties.Weight() + resource.Metadata.Weight()
		}
		for _, entry := range slices.Concat(stack.Parameters, stack.Provides) {
			values += entry.Value.Weight()
		}
	}
	return values
}

// outermost leaves out nested stacks, included files and merged fragments. Of a cycle it keeps the first.
func outermost(tree *source.Tree, configs []discover.Config, results []cloudformation.Result) []cloudformation.Result {
	isPart, covered, incomplete := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for i, result := range results {
		maps.Copy(isPart, result.Parts)
		if slices.ContainsFunc(result.Diagnostics, func(d source.Diagnostic) bool { return d.Code == "undefined-reference" }) {
			incomplete[configs[i].File] = true
		}
	}
	for file := range discover.Fragments(configs, incomplete) {
		covered[tree.Real(file)] = true
	}
	var kept []cloudformation.Result
	for _, inCycle := range []bool{false, true} {
		for i, config := range configs {
			if file := tree.Real(config.File); isPart[file] == inCycle && !covered[file] {
				kept = append(kept, results[i])
				covered[file] = true
				maps.Copy(covered, results[i].Parts)
			}
		}
	}
	return kept
}

func compileTemplate(tree *source.Tree, config discover.Config, options Options) cloudformation.Result {
	given := cloudformation.Options{NestedParameters: nestedParameters(options), Parameters: map[string]string{}}
	if stack := config.CDK; stack != nil {
		stack.Prepare(config.File, config.Template)
		given.StackName, given.Region, given.Prepare = stack.Name, cmp.Or(stack.Region, options.Region), stack.Prepare
	} else {
		deployment := sam.ReadDeployment(tree, config.File, options.Stage)
		given.StackName, given.Region = deployment.StackName, cmp.Or(options.Region, deployment.Region)
		maps.Copy(given.Parameters, deployment.Parameters)
	}
	maps.Copy(given.Parameters, valuesFor(options.Params, config.File, given.StackName))
	return cloudformation.Compile(tree, config.File, config.Template, given)
}

func compileService(tree *source.Tree, file string, options Options) cloudformation.Result {
	given := serverless.Options{
		Stage: options.Stage, Region: options.Region,
		Params: valuesFor(options.Params, file, ""), Env: valuesFor(options.Env, file, ""),
	}
	template, err := serverless.Compile(tree, file, given)
	// Values may be meant for the stack by its name, which only the first compilation tells.
	name := template.Get("Metadata", "svcgraph", "stackName").Text()
	if params, env := valuesFor(options.Params, file, name), valuesFor(options.Env, file, name); !maps.Equal(params, given.Params) || !maps.Equal(env, given.Env) {
		given.Params, given.Env = params, env
		template, err = serverless.Compile(tree, file, given)
	}
	if err != nil {
		problem := source.Diagnostic{Code: "unreadable", Message: err.Error(), File: file, Line: 1}
		if refusal, ok := errors.AsType[*doc.Error](err); ok {
			problem.Message, problem.File, problem.Line = refusal.Message, refusal.Pos.File, refusal.Pos.Line
		}
		return cloudformation.Result{Diagnostics: []source.Diagnostic{problem}}
	}
	return cloudformation.Compile(tree, file, template, cloudformation.Options{Parameters: given.Params, NestedParameters: nestedParameters(options)})
}

// nestedParameters gives a nested template only the values that name it, since a deployment
// would not pass the others on.
func nestedParameters(options Options) func(string) map[string]string {
	return func(file string) map[string]string { return qualified(options.Params, path.Dir(file), file) }
}

func reportUnknownStacks(tree *source.Tree, stacks []*model.Stack, options Options) {
	if len(stacks) == 0 {
		return
	}
	for flag, values := range map[string]map[string]string{"--param": options.Params, "--env": options.Env} {
		for key := range values {
			qualifier, _ := splitKey(key)
			if qualifier != "" && !slices.ContainsFunc(stacks, func(stack *model.Stack) bool {
				return qualifier == stack.Folder || qualifier == stack.File || qualifier == stack.Name
			}) {
				tree.Report("unknown-stack", flag+" "+key+" has no effect: no stack has the folder, file or name "+qualifier, stacks[0].File, 1)
			}
		}
	}
}
