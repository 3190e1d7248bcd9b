package config

import (
	"context"
	"maps"
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// compile evaluates the configurations side by side, and keeps those that are no part of another.
func compile(ctx context.Context, tree *source.Tree, configs []Config, options Options) ([]*model.Stack, error) {
	results := make([]Result, len(configs))
	files := make([]string, len(configs))
	for i, config := range configs {
		files[i] = config.File
	}
	within := doc.WithinTotal(tree, files, func(i int) int {
		if ctx.Err() == nil {
			results[i] = configs[i].Compile(options)
			results[i].file = configs[i].File
		}
		return weight(results[i].Stacks)
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}

	var stacks []*model.Stack
	for _, result := range mergeUnbuilt(outermost(tree, configs[:within], results[:within])) {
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
func outermost(tree *source.Tree, configs []Config, results []Result) []Result {
	isPart, covered := map[string]bool{}, map[string]bool{}
	for _, result := range results {
		maps.Copy(isPart, result.Parts)
	}
	for _, file := range fragments(configs, results) {
		covered[tree.Real(file)] = true
	}
	var kept []Result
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

func reportUnknownStacks(tree *source.Tree, stacks []*model.Stack, options Options) {
	if len(stacks) == 0 {
		return
	}
	for flag, values := range map[string]Values{"--param": options.Params, "--env": options.Env} {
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
