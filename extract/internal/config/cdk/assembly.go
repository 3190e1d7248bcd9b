// Package cdk reads a synthesized cloud assembly, and rewrites its templates so that they read
// like written ones: with the constructs' names, local code, and none of CDK's own helpers.
package cdk

import (
	"cmp"
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// manifestName is the file that lists an assembly's stacks.
const manifestName = "manifest.json"

// Stack is a stack of an assembly.
type Stack struct {
	Template, Name, Region string

	assets map[string]string   // the file or folder for an object key or an image tag
	paths  map[string][]string // construct paths by logical id; nested stacks may repeat an id
	scopes map[string]string   // the construct path of each template
}

// isAssembly reports whether a folder holds the output of `cdk synth`.
func isAssembly(tree *source.Tree, folder string) bool {
	text, err := tree.ReadText(path.Join(folder, manifestName))
	return err == nil && (tree.IsFile(path.Join(folder, "cdk.out")) ||
		strings.Contains(text, `"aws:cloudformation:stack"`) || strings.Contains(text, `"cdk:cloud-assembly"`))
}

// outputFolder is where the project with this cdk.json is synthesized to.
func outputFolder(tree *source.Tree, settings string) string {
	text, _ := tree.ReadText(settings)
	parsed, _ := doc.Parse(settings, text)
	return path.Join(path.Dir(settings), cmp.Or(parsed.Get("output").Text(), "cdk.out"))
}

// stacksOf lists the stacks of an assembly, with those of its stages.
func stacksOf(tree *source.Tree, folder string) []*Stack {
	return readAssembly(tree, folder, map[string]bool{})
}

func readAssembly(tree *source.Tree, folder string, seen map[string]bool) []*Stack {
	if seen[tree.Real(folder)] {
		tree.Report("cycle", "this assembly contains itself", path.Join(folder, manifestName), 1)
		return nil
	}
	seen[tree.Real(folder)] = true
	artifacts := read(tree, path.Join(folder, manifestName)).Get("artifacts")
	assets := map[string]string{}
	var stacks []*Stack
	for _, entry := range artifacts.Pairs() {
		properties := entry.Value.Get("properties")
		switch entry.Value.Get("type").Text() {
		case "cdk:cloud-assembly":
			stacks = append(stacks, readAssembly(tree, path.Join(folder, properties.Get("directoryName").Text()), seen)...)
		case "cdk:asset-manifest":
			addAssets(assets, folder, read(tree, path.Join(folder, properties.Get("file").Text())))
		case "aws:cloudformation:stack":
			stacks = append(stacks, readStack(tree, folder, entry, assets))
		}
	}
	return stacks
}

func readStack(tree *source.Tree, folder string, artifact doc.Entry, assets map[string]string) *Stack {
	written := artifact.Value
	stack := &Stack{
		Template: path.Join(folder, written.Get("properties", "templateFile").Text()),
		Name:     cmp.Or(written.Get("properties", "stackName").Text(), artifact.Key),
		assets:   assets, paths: map[string][]string{},
	}
	stack.scopes = map[string]string{stack.Template: cmp.Or(written.Get("displayName").Text(), artifact.Key)}
	if environment := written.Get("environment").Text(); environment != "" && !strings.HasSuffix(environment, "unknown-region") {
		stack.Region = path.Base(environment)
	}
	constructs := written.Get("metadata").Pairs()
	if file := written.Get("additionalMetadataFile"); file != nil {
		constructs = append(constructs, read(tree, path.Join(folder, file.Text())).Pairs()...)
	}
	for _, construct := range constructs {
		for _, note := range construct.Value.Each() {
			if id := note.Get("data").Text(); note.Get("type").Text() == "aws:cdk:logicalId" {
				stack.paths[id] = append(stack.paths[id], strings.TrimPrefix(construct.Key, "/"))
			}
		}
	}
	return stack
}

func addAssets(assets map[string]string, folder string, manifest *doc.Node) {
	for _, asset := range append(manifest.Get("files").Pairs(), manifest.Get("dockerImages").Pairs()...) {
		local := cmp.Or(asset.Value.Get("source", "path"), asset.Value.Get("source", "directory")).Text()
		if local == "" {
			continue
		}
		if !path.IsAbs(local) {
			local = path.Join(folder, local)
		}
		for _, destination := range asset.Value.Get("destinations").Pairs() {
			assets[path.Base(cmp.Or(destination.Value.Get("objectKey"), destination.Value.Get("imageTag")).Text())] = local
		}
	}
}

func read(tree *source.Tree, file string) *doc.Node {
	content, err := doc.Read(tree, file)
	if err != nil {
		doc.Report(tree, err, doc.Pos{File: file, Line: 1})
	}
	return content
}
