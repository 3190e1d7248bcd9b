package serverless

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// purpose is what a file is to the Framework.
type purpose int

const (
	unrelated purpose = iota
	definesService
	included // resources that only make sense once a service includes them
	packaged // a template that the Framework, or a plugin of it, wrote out
)

func purposeOf(tree *source.Tree, file string) purpose {
	text, err := tree.ReadText(file)
	if hasUsualName(file) {
		if err == nil && isScript(file) && !mayConfigure(tree, file, text) {
			return unrelated
		}
		return definesService
	}
	contains := func(part string) bool { return strings.Contains(text, part) }
	asService := config.HasKey(text, "service") && config.HasKey(text, "provider")
	asTemplate := config.HasKey(text, "Resources") || config.HasKey(text, "AWSTemplateFormatVersion")
	hasVariables := asTemplate && slices.ContainsFunc([]string{"${self:", "${opt:", "${sls:", "${file(", "${param:"}, contains)
	hasArtifacts := asTemplate && (contains(".serverless") || contains("serverless/"))
	if !asService && !hasVariables && !hasArtifacts {
		return unrelated
	}
	switch root, err := doc.Parse(file, text); {
	case err != nil:
	case isService(root) && (root.Get("provider", "name").Text() == "aws" || root.Get("functions") != nil):
		return definesService
	case hasVariables && root.Get("Transform") == nil:
		return included
	case slices.ContainsFunc(root.Get("Resources").Pairs(), isFromService):
		return packaged
	}
	return unrelated
}

// hasUsualName reports whether the file's name is one that the Framework looks for. A YAML or JSON
// file of any other name can be compiled too, if isService holds for its content.
func hasUsualName(file string) bool {
	return path.Base(file) == "serverless"+path.Ext(file) && (isData(file) || isScript(file))
}

// isService reports whether a document is a Serverless Framework configuration.
func isService(root *doc.Node) bool {
	return root.Get("service") != nil && root.Get("provider") != nil
}

// mayConfigure tells a serverless.js that is a configuration from one that is a handler.
func mayConfigure(tree *source.Tree, file, text string) bool {
	return strings.Contains(text, "service") && strings.Contains(text, "provider") ||
		config.HasKey(text, "service") && (strings.Contains(text, "functions") || strings.Contains(text, "resources")) ||
		!strings.Contains(text, "handler") && tree.IsFile(path.Join(path.Dir(file), "package.json"))
}

// isFromService is true of a resource that the Serverless Framework, or a plugin of it, wrote out.
func isFromService(entry doc.Entry) bool {
	properties := entry.Value.Get("Properties")
	return strings.Contains(properties.Get("CodeUri").Text(), ".serverless") ||
		strings.HasPrefix(properties.Get("Code", "S3Key").Text(), "serverless/")
}
