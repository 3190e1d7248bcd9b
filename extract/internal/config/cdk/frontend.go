package cdk

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/config/cloudformation"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// FrontEnd finds the stacks that CDK has synthesized.
type FrontEnd struct{}

// Description implements config.FrontEnd.
func (FrontEnd) Description() string { return "CDK's cdk.out" }

// Find implements config.FrontEnd. It leaves only the files outside CDK's output.
func (FrontEnd) Find(tree *source.Tree, files []string) (configs []config.Config, others []string) {
	folders := assemblyFolders(tree, files)
	inside := func(file string) bool {
		return slices.ContainsFunc(folders, func(folder string) bool { return folder == "." || strings.HasPrefix(file, folder+"/") })
	}
	onlyTemplate := len(files) == 1 && strings.HasSuffix(files[0], ".template.json")
	seen := map[string]bool{} // A stage's assembly is found both by itself and through its parent.
	for _, folder := range folders {
		for _, stack := range stacksOf(tree, folder) {
			if seen[stack.Template] || tree.Excluded(stack.Template) || onlyTemplate && stack.Template != files[0] {
				continue
			}
			seen[stack.Template] = true
			if template, err := doc.Read(tree, stack.Template); err != nil {
				doc.Report(tree, err, doc.Pos{File: stack.Template, Line: 1})
			} else {
				configs = append(configs, stack.config(tree, template))
			}
		}
	}
	if onlyTemplate && len(configs) == 0 {
		return nil, files
	}
	return configs, slices.DeleteFunc(files, inside)
}

func (s *Stack) config(tree *source.Tree, template *doc.Node) config.Config {
	return config.Config{File: s.Template, Compile: func(options config.Options) config.Result {
		s.Prepare(s.Template, template)
		return cloudformation.Compile(tree, s.Template, template, cloudformation.Options{
			StackName: s.Name, Region: cmp.Or(s.Region, options.Region), Prepare: s.Prepare,
			Parameters: options.Params.For(s.Template, s.Name), NestedParameters: options.Params.Naming,
		})
	}}
}

func assemblyFolders(tree *source.Tree, files []string) []string {
	var folders []string
	for _, file := range files {
		folder := path.Dir(file)
		switch name := path.Base(file); {
		case name == "cdk.json" && !strings.Contains("/"+folder, "/asset."):
			if folder = outputFolder(tree, file); isAssembly(tree, folder) {
				folders = append(folders, folder)
			} else {
				tree.Report("cdk-not-synthesized", "this CDK project has no "+path.Base(folder)+"; run `cdk synth` in its folder first", file, 1)
			}
		case (name == manifestName || len(files) == 1 && strings.HasSuffix(name, ".template.json")) && isAssembly(tree, folder):
			folders = append(folders, folder)
		}
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}
