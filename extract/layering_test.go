package extract_test

import (
	"go/build"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// shared are the folders that every front end, or every language, may stand on. Each other folder
// in config or code is one format or one language.
var shared = []string{"config/model", "config/wiring", "config/iam", "code/ir", "code/recipe", "code/syntax"}

// borrowed are the only imports of a format or language from outside its folder.
var borrowed = map[[2]string]string{
	{"config/cdk", "config/cloudformation"}:                 "it synthesizes CloudFormation",
	{"config/serverless", "config/cloudformation"}:          "it is compiled to CloudFormation",
	{"config/cloudformation", "config/sam"}:                 "SAM is a transform of CloudFormation",
	{"config/serverless/script", "code/javascript/resolve"}: "serverless.ts imports files as Node does",
}

// halfOf gives "config", "code", or "" for what both stand on.
func halfOf(folder string) string {
	if top, _, _ := strings.Cut(folder, "/"); top == "config" || top == "code" {
		return top
	}
	return ""
}

// formatOf gives the folder of the format or language that a package belongs to, if any.
func formatOf(folder string) string {
	parts := strings.Split(folder, "/")
	if halfOf(folder) == "" || len(parts) < 2 || slices.Contains(shared, parts[0]+"/"+parts[1]) {
		return ""
	}
	return parts[0] + "/" + parts[1]
}

// violation says what is wrong with an import by the package in a folder of internal.
func violation(from, imported string) string {
	to, internal := strings.CutPrefix(imported, "github.com/svcgraph/svcgraph/extract/internal/")
	switch {
	case strings.Contains(imported, "tree-sitter/") && (halfOf(from) != "code" || formatOf(from) == ""):
		return "a grammar belongs in its language's folder"
	case !internal, borrowed[[2]string{from, to}] != "":
	case halfOf(to) != "" && halfOf(to) != halfOf(from):
		return "only package extract joins configuration and code"
	case formatOf(to) != "" && formatOf(to) != formatOf(from):
		return "a format or language is reached through its interface"
	}
	return ""
}

func TestLayering(t *testing.T) {
	imports := 0
	err := filepath.WalkDir("internal", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		if entry.Name() == "testdata" {
			return fs.SkipDir
		}
		pkg, _ := build.ImportDir(dir, 0) // A folder without Go files imports nothing.
		from := strings.TrimPrefix(filepath.ToSlash(dir), "internal/")
		for _, imported := range pkg.Imports {
			imports++
			if reason := violation(from, imported); reason != "" {
				t.Errorf("%s imports %s, but %s", from, imported, reason)
			}
		}
		return nil
	})
	if err != nil || imports == 0 {
		t.Fatalf("read %d imports: %v", imports, err)
	}
}
