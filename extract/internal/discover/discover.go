// Package discover finds the configuration files of a source tree by their content.
package discover

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/cdk"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/serverless"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Config is a file that may be a stack of its own. It may yet turn out to be a part of another.
type Config struct {
	File     string
	Template *doc.Node  // nil for a Serverless Framework service
	CDK      *cdk.Stack // if CDK synthesized it
}

// Find lists the configurations, sorted by file. What looks like one but cannot be read is reported.
func Find(tree *source.Tree) []Config {
	files := slices.DeleteFunc(tree.Files(), func(file string) bool { return isGenerated(file) || isWorkflow(file) })
	configs, files := findAssemblies(tree, files)
	files = slices.DeleteFunc(files, func(file string) bool { return !serverless.Recognises(file) && !mayBeData(file) })
	found := make([]*Config, len(files))
	within := doc.WithinTotal(tree, files, func(i int) int {
		if found[i] = examine(tree, files[i]); found[i] == nil {
			return 0
		}
		return found[i].Template.Weight()
	})
	for _, config := range found[:within] {
		if config != nil {
			configs = append(configs, *config)
		}
	}
	slices.SortFunc(configs, func(a, b Config) int { return strings.Compare(a.File, b.File) })
	return withoutCopies(withoutFixtures(configs))
}

// withoutFixtures leaves out what only tests deploy or read, unless there is nothing else.
func withoutFixtures(configs []Config) []Config {
	if !slices.ContainsFunc(configs, func(config Config) bool { return !isFixture(config.File) }) {
		return configs
	}
	return slices.DeleteFunc(configs, func(config Config) bool { return isFixture(config.File) })
}

// isFixture spares a folder named just test with a configuration right in it, which is often a stage.
func isFixture(file string) bool {
	folders := strings.Split(path.Dir(file), "/")
	for i, folder := range folders {
		switch folder {
		case "tests", "__tests__", "fixtures", "__fixtures__", "__mocks__", "testdata":
			return true
		case "test":
			if i < len(folders)-1 {
				return true
			}
		}
	}
	return false
}

// isGenerated is true of what tools write: copies of the configuration, or other people's.
func isGenerated(file string) bool {
	for folder := range strings.SplitSeq(path.Dir(file), "/") {
		switch folder {
		case ".serverless", ".aws-sam", ".terraform", ".esbuild", ".webpack", ".build", ".sst", "site-packages", "#current-cloud-backend":
			return true
		}
	}
	return false
}

// isWorkflow is true of CI jobs, which are often named serverless.yml.
func isWorkflow(file string) bool { return strings.HasSuffix(path.Dir(file), ".github/workflows") }

func hasDataExtension(file string) bool {
	switch strings.ToLower(path.Ext(file)) {
	case ".yml", ".yaml", ".json", ".template":
		return true
	}
	return false
}

// mayBeData is false of code, prose, media and backups, which are not worth opening.
func mayBeData(file string) bool {
	const others = " js mjs cjs jsx ts mts cts tsx map vue svelte py pyc java kt scala class jar go rs rb php cs csproj fs swift c h cpp" +
		" sh ps1 bat tf tfstate sql graphql vtl html htm css scss md mdx rst adoc ipynb csv tsv xml toml lock log snap txtar diff patch" +
		" png jpg jpeg gif svg ico webp pdf mp3 mp4 mov wav woff woff2 ttf eot zip gz tgz tar whl so dll exe bin wasm node parquet" +
		" drawio docx pptx xlsx bak orig old swp j2 jinja ejs hbs erb example sample dist "
	extension := strings.ToLower(strings.TrimPrefix(path.Ext(file), "."))
	return !strings.HasSuffix(file, "~") && !strings.HasSuffix(file, "-lock.json") && !strings.HasPrefix(path.Base(file), "._") &&
		(extension == "" || !strings.Contains(others, " "+extension+" "))
}

func examine(tree *source.Tree, file string) *Config {
	text, err := tree.ReadText(file)
	switch {
	case serverless.Recognises(file):
		if err == nil && !hasDataExtension(file) && !mayConfigure(tree, file, text) {
			return nil
		}
		return &Config{File: file}
	case err != nil:
		if hasDataExtension(file) {
			tree.Report("unreadable", err.Error(), file, 1)
		}
		return nil
	}
	asTemplate := hasKey(text, "Resources") && (strings.Contains(text, "AWS::") || strings.Contains(text, "Custom::")) ||
		hasKey(text, "AWSTemplateFormatVersion")
	if !asTemplate && (!hasKey(text, "service") || !hasKey(text, "provider")) {
		return nil
	}
	root, err := doc.Parse(file, text)
	switch {
	case err != nil:
		if asTemplate && hasDataExtension(file) {
			doc.Report(tree, err, doc.Pos{File: file, Line: 1})
		}
	case serverless.IsService(root) && (root.Get("provider", "name").Text() == "aws" || root.Get("functions") != nil):
		return &Config{File: file}
	case isTemplate(root) && !isServiceFragment(root, text):
		root, _ = doc.Read(tree, file) // for what it reports
		return &Config{File: file, Template: root}
	}
	return nil
}

// mayConfigure tells a serverless.js that is a configuration from one that is a handler.
func mayConfigure(tree *source.Tree, file, text string) bool {
	return strings.Contains(text, "service") && strings.Contains(text, "provider") ||
		hasKey(text, "service") && (strings.Contains(text, "functions") || strings.Contains(text, "resources")) ||
		!strings.Contains(text, "handler") && tree.IsFile(path.Join(path.Dir(file), "package.json"))
}

// hasKey is a cheap test of whether a text has a key of YAML or JSON, at any depth.
func hasKey(text, key string) bool {
	for {
		_, after, found := strings.Cut(text, key)
		if !found || strings.HasPrefix(strings.TrimLeft(after, "\"' \t"), ":") {
			return found
		}
		text = after
	}
}

func isTemplate(root *doc.Node) bool {
	return root.Get("AWSTemplateFormatVersion") != nil || slices.ContainsFunc(root.Get("Resources").Pairs(), func(entry doc.Entry) bool {
		return strings.Contains(entry.Value.Get("Type").Text(), "::") || strings.HasPrefix(entry.Key, "Fn::")
	})
}

// isServiceFragment is true of resources that only make sense once a service includes them.
func isServiceFragment(root *doc.Node, text string) bool {
	return root.Get("Transform") == nil && slices.ContainsFunc([]string{"${self:", "${opt:", "${sls:", "${file(", "${param:"},
		func(variable string) bool { return strings.Contains(text, variable) })
}
