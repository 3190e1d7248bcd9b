// Package recipe reads the commands by which a project builds and packs its code, from shell
// scripts, Makefiles and the files of CI services. It knows no programming language.
//
// Nothing is run. Variables, loops and changes of folder are followed, every branch is taken, and
// a value that only the machine knows becomes a symbol.
package recipe

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// Command is a program with its arguments, and the folder in which it starts.
type Command struct {
	Dir   string
	Words []string
}

// Path gives the path in the tree that an argument names.
func (c Command) Path(word string) string { return Join(c.Dir, word) }

// Recipe is the commands of one script, in order.
type Recipe []Command

// ScriptFolders hold scripts that are usually started from the folder above.
var ScriptFolders = []string{"scripts", "script", "bin", "tools", "ci", ".ci"}

// IsRecipe reports whether Read takes commands from a file of this name.
func IsRecipe(name string) bool {
	return isShell(name) || isBuildspec(name) || slices.Contains(makefileNames, name) || name == ".github"
}

func isShell(name string) bool { return path.Ext(name) == ".sh" || path.Ext(name) == ".bash" }

func isYAML(name string) bool { return path.Ext(name) == ".yml" || path.Ext(name) == ".yaml" }

func isBuildspec(name string) bool { return strings.HasPrefix(name, "buildspec") && isYAML(name) }

// Read gives the recipes that start in a folder.
func Read(tree *source.Tree, dir string) []Recipe {
	recipes := allTargets(tree, dir)
	for _, folder := range append([]string{"."}, ScriptFolders...) {
		for _, name := range tree.List(path.Join(dir, folder)) {
			switch file := path.Join(dir, folder, name); {
			case tree.Excluded(file):
			case isShell(name):
				s := newShell(tree, dir)
				s.runFile(file, nil)
				recipes = append(recipes, s.log.commands)
			case isBuildspec(name):
				recipes = append(recipes, codeBuild(tree, dir, readYAML(tree, file)))
			}
		}
	}
	workflows := path.Join(dir, ".github/workflows")
	for _, name := range tree.List(workflows) {
		for _, job := range readYAML(tree, path.Join(workflows, name)).Get("jobs").Pairs() {
			recipes = append(recipes, githubJob(tree, dir, job.Value))
		}
	}
	return recipes
}

// Script reads a text in the shell's language. Without a tree, patterns are left as they are.
func Script(tree *source.Tree, dir, text string) Recipe {
	s := newShell(tree, dir)
	s.run(text)
	return s.log.commands
}

// readYAML gives nil for a file that cannot be read. If code is not found for want of it, the
// function's own diagnostic says so.
func readYAML(tree *source.Tree, file string) *doc.Node {
	if !isYAML(file) || tree.Size(file) > maxScriptSize {
		return nil
	}
	text, _ := tree.ReadText(file)
	node, _ := doc.Parse(file, text)
	return node
}

func codeBuild(tree *source.Tree, dir string, buildspec *doc.Node) Recipe {
	s := newShell(tree, dir)
	s.setAll(buildspec.Get("env", "variables"))
	s.set("CODEBUILD_SRC_DIR", Absolute(dir))
	for _, phase := range buildspec.Get("phases").Pairs() {
		for _, command := range phase.Value.Get("commands").Each() {
			s.run(command.Text())
		}
	}
	return s.log.commands
}

func githubJob(tree *source.Tree, dir string, job *doc.Node) Recipe {
	s := newShell(tree, dir)
	s.setAll(job.Get("env"))
	s.set("GITHUB_WORKSPACE", Absolute(dir))
	for _, step := range job.Get("steps").Each() {
		inner := s.fork()
		inner.dir = Join(dir, cmp.Or(step.Get("working-directory"), job.Get("defaults", "run", "working-directory")).Text())
		inner.setAll(step.Get("env"))
		inner.run(workflowExpression.ReplaceAllLiteralString(step.Get("run").Text(), unknown("expression")))
	}
	return s.log.commands
}
