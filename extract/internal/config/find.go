package config

import (
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// find lists the configurations, sorted by file. It leaves out what only tests deploy or read,
// unless there is nothing else.
func find(tree *source.Tree, frontEnds []FrontEnd) []Config {
	files := slices.DeleteFunc(tree.Files(), func(file string) bool { return isGenerated(file) || isWorkflow(file) })
	configs := findAmong(tree, frontEnds, slices.DeleteFunc(slices.Clone(files), isFixture))
	if len(configs) == 0 && slices.ContainsFunc(files, isFixture) {
		configs = findAmong(tree, frontEnds, files)
	}
	slices.SortFunc(configs, func(a, b Config) int { return strings.Compare(a.File, b.File) })
	return configs
}

func findAmong(tree *source.Tree, frontEnds []FrontEnd, files []string) (configs []Config) {
	for _, frontEnd := range frontEnds {
		var found []Config
		found, files = frontEnd.Find(tree, files)
		configs = append(configs, found...)
	}
	return configs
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
