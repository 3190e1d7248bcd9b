package discover

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/cdk"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// findAssemblies gives the stacks that CDK has synthesized, and the files outside its output.
func findAssemblies(tree *source.Tree, files []string) (configs []Config, others []string) {
	folders := assemblyFolders(tree, files)
	inside := func(file string) bool {
		return slices.ContainsFunc(folders, func(folder string) bool { return folder == "." || strings.HasPrefix(file, folder+"/") })
	}
	onlyTemplate := len(files) == 1 && strings.HasSuffix(files[0], ".template.json")
	seen := map[string]bool{} // A stage's assembly is found both by itself and through its parent.
	for _, folder := range folders {
		for _, stack := range cdk.Stacks(tree, folder) {
			if seen[stack.Template] || tree.Excluded(stack.Template) || onlyTemplate && stack.Template != files[0] {
				continue
			}
			seen[stack.Template] = true
			if template, err := doc.Read(tree, stack.Template); err != nil {
				doc.Report(tree, err, doc.Pos{File: stack.Template, Line: 1})
			} else {
				configs = append(configs, Config{stack.Template, template, stack})
			}
		}
	}
	if onlyTemplate && len(configs) == 0 {
		return nil, files
	}
	return configs, slices.DeleteFunc(files, inside)
}

func assemblyFolders(tree *source.Tree, files []string) []string {
	var folders []string
	for _, file := range files {
		folder := path.Dir(file)
		switch name := path.Base(file); {
		case name == "cdk.json" && !strings.Contains("/"+folder, "/asset."):
			if folder = cdk.OutputFolder(tree, file); cdk.IsAssembly(tree, folder) {
				folders = append(folders, folder)
			} else {
				tree.Report("cdk-not-synthesized", "this CDK project has no "+path.Base(folder)+"; run `cdk synth` in its folder first", file, 1)
			}
		case (name == cdk.Manifest || len(files) == 1 && strings.HasSuffix(name, ".template.json")) && cdk.IsAssembly(tree, folder):
			folders = append(folders, folder)
		}
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}
