package resolve

import (
	"cmp"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// The methods in this file, with Readings, make a Resolver the code.Layout of Node.

// Stem drops the extension of a code file.
func (*Resolver) Stem(file string) string { return stem(file) }

// MayHoldHandler leaves out compiled copies, and a front end's files, which often share a handler's name.
func (r *Resolver) MayHoldHandler(file string) bool {
	return isCode(file) && path.Ext(file) != ".jsx" && path.Ext(file) != ".tsx" && r.loadCode(stem(file)) == file
}

// Source finds a module's file, or the source of that.
func (r *Resolver) Source(module string) string {
	if file := r.inFolder(path.Dir(module), path.Base(module)); isCode(file) {
		return file
	}
	return ""
}

// wholesaleExport matches the ways to export names without writing them.
var wholesaleExport = regexp.MustCompile(`export\s*[*=]|exports\s*(=\s*[^\s{]|=\s*\{[^}]*\.\.\.|[\[,)])`)

// MayExport looks only at a file's text. A file that cannot be read is reported when it is lowered.
func (r *Resolver) MayExport(file, export string) bool {
	text, _ := r.tree.ReadText(file)
	name, _, _ := strings.Cut(export, ".")
	return text == "" || strings.Contains(text, "export") && strings.Contains(text, name) || wholesaleExport.MatchString(text)
}

// Package reads a folder's package.json.
func (r *Resolver) Package(dir string) *code.Package {
	manifest := cmp.Or(r.manifest(dir), r.nxProject(dir))
	if manifest == nil {
		return nil
	}
	described := &code.Package{Name: r.manifest(dir).Get("name").Text()}
	for _, script := range manifest.Get("scripts").Pairs() {
		described.Scripts = append(described.Scripts, script.Value.Text())
	}
	return described
}

// Entry covers the names that bundlers give their output by default.
func (r *Resolver) Entry(dir, module string) string {
	if slices.Contains([]string{"bundle", "main", "index"}, module) {
		return r.packageEntry(dir)
	}
	return ""
}

// buildScriptName matches the scripts that are read although no command is seen to start them.
var buildScriptName = regexp.MustCompile(`(?i)^(es)?build|^bundle|^webpack|^rollup|^package-`)

// Builds covers compilers, bundlers, build scripts and Nx.
func (r *Resolver) Builds(dir string) []recipe.Step {
	s := &settings{bundles: map[string]string{}}
	for _, folder := range append([]string{".", "webpack", "config", "build"}, recipe.ScriptFolders...) {
		for _, name := range r.tree.List(path.Join(dir, folder)) {
			if isCode(name) && buildScriptName.MatchString(name) && (folder != "." || bundlerOf(name) == "") {
				r.readBundler(s, dir, path.Join(folder, name))
			}
		}
	}
	r.readNx(s, dir)
	return append(r.settings(dir).steps(), s.steps()...)
}

// Steps reads a bundler's command line, or the script or configuration file that a command names.
func (r *Resolver) Steps(command recipe.Command) []recipe.Step {
	s := &settings{bundles: map[string]string{}}
	r.addBundling(s, s.readCommand(command))
	runners := []string{"node", "tsx", "ts-node", "esno", "webpack", "rollup", "tsup", "vite"}
	if start := slices.IndexFunc(command.Words, func(word string) bool { return slices.Contains(runners, path.Base(word)) }); start >= 0 && len(s.bundles) == 0 {
		for _, word := range command.Words[start+1:] {
			if word = word[strings.LastIndex(word, "=")+1:]; isCode(word) && r.usesBundler(command.Path(word)) {
				r.readBundler(s, command.Dir, word)
				break
			}
		}
	}
	return s.steps()
}

var bundlerWord = regexp.MustCompile(`esbuild|webpack|rollup|rolldown|tsup|\bncc\b|\bvite\b`)

func (r *Resolver) usesBundler(file string) bool {
	if r.tree.Size(file) > maxScriptSize {
		return false
	}
	text, _ := r.tree.ReadText(file)
	return bundlerWord.MatchString(file) || bundlerWord.MatchString(text)
}

func (s *settings) steps() []recipe.Step {
	var steps []recipe.Step
	for _, output := range slices.Sorted(maps.Keys(s.bundles)) {
		if entry := s.bundles[output]; entry != "" {
			steps = append(steps, recipe.Step{From: entry, To: output, Bundle: true})
		}
	}
	for _, m := range s.mirrors {
		for _, root := range m.roots[:min(1, len(m.roots))] {
			steps = append(steps, recipe.Step{From: root, To: m.out})
		}
	}
	return steps
}

func (r *Resolver) nxProject(dir string) *doc.Node { return r.json(path.Join(dir, "project.json")) }

// readNx reads the targets of an Nx project, whose paths count from the workspace.
func (r *Resolver) readNx(s *settings, dir string) {
	targets := cmp.Or(r.nxProject(dir).Get("targets"), r.manifest(dir).Get("nx", "targets"))
	if targets == nil {
		return
	}
	workspace := cmp.Or(first(r.parents(dir), func(outer string) string { return r.existing(path.Join(outer, "nx.json")) }), "nx.json")
	workspace = path.Dir(workspace)
	expand := strings.NewReplacer("{workspaceRoot}", recipe.Absolute(workspace), "{projectRoot}", recipe.Absolute(dir)).Replace
	for _, target := range targets.Pairs() {
		options := target.Value.Get("options")
		if options.Get("main") == nil || options.Get("outputPath") == nil {
			continue
		}
		main := expand(options.Get("main").Text())
		run := bundling{dir: workspace, outDir: expand(options.Get("outputPath").Text())}
		run.named = []doc.Entry{{Key: stem(cmp.Or(options.Get("outputFileName").Text(), path.Base(main))), Value: str(main)}}
		for _, entry := range options.Get("additionalEntryPoints").Each() {
			file := expand(cmp.Or(entry.Get("entryPath"), entry).Text())
			run.named = append(run.named, doc.Entry{Key: cmp.Or(entry.Get("entryName").Text(), stem(path.Base(file))), Value: str(file)})
		}
		s.addBundling(run)
	}
}
