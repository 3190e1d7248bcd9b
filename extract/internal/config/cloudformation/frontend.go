package cloudformation

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/config/sam"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// FrontEnd finds CloudFormation and SAM templates by their content.
type FrontEnd struct{}

// Description implements config.FrontEnd.
func (FrontEnd) Description() string { return "a SAM or CloudFormation template of any name" }

// written is a template as its file has it.
type written struct {
	file    string
	root    *doc.Node
	builtIn string // the folder of the whole, if root is merged from fragments
}

// Find implements config.FrontEnd.
func (FrontEnd) Find(tree *source.Tree, files []string) (found []config.Config, others []string) {
	data := slices.DeleteFunc(slices.Clone(files), func(file string) bool { return !config.MayBeData(file) })
	roots := make([]*doc.Node, len(data))
	within := doc.WithinTotal(tree, data, func(i int) int {
		roots[i] = readTemplate(tree, data[i])
		return roots[i].Weight()
	})
	var templates []written
	taken := map[string]bool{}
	for i, root := range roots[:within] {
		if root != nil {
			templates, taken[data[i]] = append(templates, written{file: data[i], root: root}), true
		}
	}
	for _, t := range templates {
		if isPackagedCopy(t, templates) {
			continue
		}
		if original, isCopy := renamedSource(t, templates); isCopy {
			tree.Report("assumed-copy", "this looks like an old packaged copy of "+original+", so it is skipped; give it as the PATH to have it read", t.file, 1)
			continue
		}
		found = append(found, config.Config{File: t.file, Compile: func(options config.Options) config.Result { return t.compile(tree, options) }})
	}
	return found, slices.DeleteFunc(files, func(file string) bool { return taken[file] })
}

// readTemplate gives nil for a file that is no template.
func readTemplate(tree *source.Tree, file string) *doc.Node {
	text, err := tree.ReadText(file)
	if err == nil && !looksLikeTemplate(text) {
		return nil
	}
	var root *doc.Node
	if err == nil {
		root, err = doc.Parse(file, text)
	}
	if err != nil && config.HasDataExtension(file) {
		doc.Report(tree, err, doc.Pos{File: file, Line: 1})
	}
	if err != nil || !isTemplate(root) {
		return nil
	}
	root, _ = doc.Read(tree, file) // for what it reports
	return root
}

func looksLikeTemplate(text string) bool {
	return config.HasKey(text, "Resources") && (strings.Contains(text, "AWS::") || strings.Contains(text, "Custom::")) ||
		config.HasKey(text, "AWSTemplateFormatVersion")
}

func isTemplate(root *doc.Node) bool {
	return root.Get("AWSTemplateFormatVersion") != nil || slices.ContainsFunc(root.Get("Resources").Pairs(), func(entry doc.Entry) bool {
		return strings.Contains(entry.Value.Get("Type").Text(), "::") || strings.HasPrefix(entry.Key, "Fn::")
	})
}

// compile evaluates the template as its samconfig, if any, deploys it.
func (t written) compile(tree *source.Tree, options config.Options) config.Result {
	deployed := t.file
	if t.builtIn != "" {
		deployed = path.Join(t.builtIn, "template.yaml")
	}
	deployment := sam.ReadDeployment(tree, deployed, options.Stage)
	parameters := map[string]string{}
	maps.Copy(parameters, deployment.Parameters)
	maps.Copy(parameters, options.Params.For(t.file, deployment.StackName))
	result := Compile(tree, t.file, t.root, Options{
		StackName: deployment.StackName, Region: cmp.Or(options.Region, deployment.Region),
		Parameters: parameters, NestedParameters: options.Params.Naming, Folder: t.builtIn,
	})
	result.Merge = func(members, incomplete []string) config.Result {
		return mergeFragments(tree, members, incomplete, options)
	}
	return result
}
