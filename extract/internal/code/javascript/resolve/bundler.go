package resolve

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/extract/internal/code/recipe"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// maxScriptSize tells a build script from a bundle that happens to have such a name.
const maxScriptSize = 256 << 10

// bundlerOf names the tool that a file such as webpack.prod.js configures.
func bundlerOf(name string) string {
	tool, _, _ := strings.Cut(strings.TrimPrefix(name, "."), ".")
	tools := []string{"webpack", "rspack", "rollup", "rolldown", "vite", "esbuild", "tsup", "tsdown", "build", "babel", "babelrc"}
	if slices.Contains(tools, tool) && (isCode(name) || strings.HasPrefix(tool, "babel")) {
		return tool
	}
	return ""
}

// bundling is one run of a bundler. Its paths count from dir, unless they are absolute.
type bundling struct {
	dir     string
	entries []string
	named   []doc.Entry
	base    string // the folder whose layout the output keeps
	outDir  string
	outFile string // in outDir; may hold [name] and [dir]
}

// readBundler reads a configuration file or a build script that is started in dir.
func (r *Resolver) readBundler(s *settings, dir, name string) {
	file := path.Join(dir, name)
	if !r.tree.IsFile(file) || r.tree.Size(file) > maxScriptSize {
		return
	}
	var script *buildScript
	text, err := r.tree.ReadText(file)
	if err == nil {
		script, err = readBuildScript(r.tree, dir, file, text)
	}
	if err != nil {
		r.tree.Report("unreadable", err.Error(), file, 1)
		return
	}
	tool := bundlerOf(path.Base(name))
	s.addAliases(dir, script.paths(script.first("alias")))
	s.addAliases(dir, script.paths(script.first("entries")))
	switch tool {
	case "babel", "babelrc":
		s.addModuleRoots(dir, script.paths(script.first("root")))
	case "webpack", "rspack":
		s.addModuleRoots(dir, script.paths(script.first("modules")))
	}
	for _, run := range script.bundlings(tool) {
		r.addBundling(s, run)
	}
	for _, command := range script.commands {
		s.addScript(dir, command)
	}
	if script.steps > maxScriptSteps {
		r.tree.Report("limit", "this build script computes too much to be read to its end, so some of its entries and aliases are not known", file, 1)
	}
}

// first gives the first value of a key in any object, or else of a variable.
func (b *buildScript) first(keys ...string) *doc.Node {
	for _, object := range append(slices.Clone(b.objects), b.named) {
		if value := option(object, keys...); value != nil {
			return value
		}
	}
	return nil
}

// option gives the first of the keys that has a known value.
func option(object *doc.Node, keys ...string) *doc.Node {
	for _, key := range keys {
		if value := object.Get(key); len(value.Each()) > 0 {
			return value
		}
	}
	return nil
}

// paths copies a table of paths, and makes them count from the folder in which the script starts.
func (b *buildScript) paths(table *doc.Node) *doc.Node {
	var convert func(value *doc.Node, depth int) *doc.Node
	convert = func(value *doc.Node, depth int) *doc.Node {
		if value.Is(doc.String) && recipe.InTree(value.Text()) {
			relative, _ := filepath.Rel(recipe.Absolute(b.dir), value.Text())
			return str(filepath.ToSlash(relative))
		}
		if value == nil || depth == 0 || depth < 3 && !b.spend(len(value.Items)+len(value.Entries)) {
			return value
		}
		copied := &doc.Node{Kind: value.Kind, Scalar: value.Scalar}
		for _, item := range value.Items {
			copied.Items = append(copied.Items, convert(item, depth-1))
		}
		for _, entry := range value.Entries {
			copied.Entries = append(copied.Entries, doc.Entry{Key: entry.Key, Value: convert(entry.Value, depth-1)})
		}
		return copied
	}
	return convert(table, 3)
}

var (
	entryKeys  = []string{"entry", "input", "entryPoints", "entrypoints"}
	outputKeys = []string{"output", "outfile", "outdir", "outDir"}
)

// bundlings finds a run in each object that has entries and an output. Where none has both, the
// options are taken to be spread over the file.
func (b *buildScript) bundlings(tool string) []bundling {
	var runs []bundling
	for _, object := range b.objects {
		hasOutput := slices.ContainsFunc(outputKeys, func(key string) bool { return object.Get(key) != nil })
		if b.entry(object.Get) != nil && (hasOutput || tool == "tsup" || tool == "tsdown") {
			runs = append(runs, b.bundling(tool, object.Get)...)
		}
	}
	if len(runs) > 0 {
		return runs
	}
	return b.bundling(tool, b.first)
}

func (b *buildScript) entry(get func(...string) *doc.Node) *doc.Node {
	for _, key := range entryKeys {
		if entry := b.apply(get(key)); len(entry.Each()) > 0 {
			return entry
		}
	}
	return nil
}

func (b *buildScript) bundling(tool string, get func(...string) *doc.Node) []bundling {
	entry, output := b.entry(get), at(get("output").Each(), 0)
	run := bundling{
		dir: b.dir, entries: texts(entry), named: entry.Pairs(), base: get("outbase").Text(),
		outDir:  cmp.Or(output.Get("path"), output.Get("dir"), get("outdir"), get("outDir")).Text(),
		outFile: cmp.Or(output.Get("filename"), output.Get("entryFileNames"), get("entryNames")).Text(),
	}
	for _, item := range entry.Each() {
		if isPattern(item.Text()) {
			b.spend(globCost)
		}
		if !b.spend(1 + len(item.Pairs())) {
			return nil
		}
		if item.Get("in") != nil && entry.Is(doc.List) {
			run.named = append(run.named, doc.Entry{Key: item.Get("out").Text(), Value: item.Get("in")})
		}
	}
	if file := cmp.Or(output.Get("file"), get("outfile")); file.Is(doc.String) {
		run.outDir, run.outFile = path.Dir(file.Text()), path.Base(file.Text())
	} else if file != nil || cmp.Or(get("outdir"), get("outDir")).Is(doc.Null) {
		return nil // It is computed, so the default would be wrong.
	}
	switch {
	case (tool == "webpack" || tool == "rspack") && len(run.entries) > 0: // A list is one bundle, which exports what its last module does.
		run.entries, run.named = nil, []doc.Entry{{Key: "main", Value: entry}}
	case tool == "rollup" || tool == "rolldown":
		if output.Get("preserveModulesRoot") == nil {
			run.outFile = cmp.Or(run.outFile, "[name]")
		}
	}
	if context := get("context").Text(); recipe.InTree(context) { // Entries count from there, and the output does not.
		run.outDir, run.dir = recipe.Absolute(recipe.Join(b.dir, cmp.Or(run.outDir, "dist"))), recipe.Join(".", context)
	}
	return []bundling{run}
}

// addScript reads the commands of a package.json script.
func (s *settings) addScript(dir, script string) {
	if slices.ContainsFunc(commandTools, func(tool string) bool { return strings.Contains(script, tool) }) {
		for _, command := range recipe.Script(nil, dir, script) {
			s.addBundling(s.readCommand(command))
		}
	}
}

var commandTools = []string{"esbuild", "tsup", "tsup-node", "tsdown", "ncc", "bun", "babel", "swc", "tsc", "rollup"}

// readCommand gives the bundling that a command asks for. It has no entries if there is none.
func (s *settings) readCommand(command recipe.Command) bundling {
	words := strings.FieldsFunc(strings.Join(command.Words, " "), func(c rune) bool { return c == ' ' || c == '=' })
	start := slices.IndexFunc(words, func(word string) bool {
		tool, _, _ := strings.Cut(path.Base(word), "@")
		return slices.Contains(commandTools, tool)
	})
	if start < 0 {
		return bundling{}
	}
	tool, _, _ := strings.Cut(path.Base(words[start]), "@")
	run, flag := bundling{dir: command.Dir}, ""
	for _, word := range words[start+1:] {
		switch {
		case strings.HasPrefix(word, "-"):
		case flag == "--outfile", flag == "--out-file", flag == "--file", flag == "-o" && tool != "ncc":
			run.outDir, run.outFile = path.Dir(word), path.Base(word)
		case slices.Contains([]string{"--outdir", "--outDir", "--out-dir", "--out", "--dir", "-d", "-o"}, flag):
			run.outDir = word
		case flag == "--entry-names":
			run.outFile = word
		case flag == "--outbase":
			run.base = word
		case flag == "-c", flag == "--config", strings.HasPrefix(flag, "--ignore"), strings.Contains(flag, ":") && flag[0] == '-' && !strings.Contains(word, "/"):
		case isCode(word) && strings.HasPrefix(flag, "--entry."):
			run.named = append(run.named, doc.Entry{Key: strings.TrimPrefix(flag, "--entry."), Value: str(word)})
		case isCode(word) && flag != "" && slices.Contains(command.Words, flag+"="+word) && flag[0] != '-':
			run.named = append(run.named, doc.Entry{Key: flag, Value: str(word)})
		case isCode(word), isPattern(word):
			run.entries = append(run.entries, word)
		case flag == "" && (tool == "babel" || tool == "swc"):
			run.entries = append(run.entries, word+"/*")
		}
		flag = word
	}
	switch {
	case tool == "ncc":
		run.outFile = "index"
	case tool == "tsc" && run.outDir != "":
		s.addMirror(mirror{out: command.Path(run.outDir), roots: []string{command.Dir, path.Join(command.Dir, "src")}})
	}
	if run.outDir == "" && !strings.HasPrefix(tool, "tsup") && tool != "tsdown" && tool != "ncc" {
		return bundling{}
	}
	return run
}

// addBundling first replaces patterns by the files that fit them.
func (r *Resolver) addBundling(s *settings, run bundling) {
	var entries []string
	for _, entry := range run.entries {
		if !isPattern(entry) {
			entries = append(entries, entry)
		} else {
			entries = append(entries, slices.DeleteFunc(recipe.Glob(r.tree, run.dir, entry), func(file string) bool { return !isCode(file) })...)
		}
	}
	if slices.ContainsFunc(run.entries, isPattern) {
		s.addBundling(run)
	}
	run.entries = entries
	s.addBundling(run)
}

func (s *settings) addBundling(run bundling) {
	out := recipe.Join(run.dir, cmp.Or(run.outDir, "dist"))
	add := func(folder, name, entry string) {
		file := strings.NewReplacer("[dir]", folder, "[name]", name).Replace(cmp.Or(run.outFile, "[dir]/[name]"))
		s.addBundle(path.Join(out, file), entry)
		s.addOutDir(out)
	}
	for _, entry := range run.named {
		if files := texts(cmp.Or(entry.Value.Get("import"), entry.Value)); len(files) > 0 {
			add(".", entry.Key, recipe.Join(run.dir, files[len(files)-1]))
		}
	}
	var entries []string
	for _, entry := range run.entries {
		entries = append(entries, recipe.Join(run.dir, entry))
	}
	shared := sharedFolder(entries)
	if run.base != "" {
		shared = recipe.Join(run.dir, run.base)
	}
	for _, entry := range entries {
		if isPattern(entry) {
			s.addMirror(mirror{out: out, roots: []string{shared}})
		} else if rest, ok := under(entry, shared); ok {
			add(path.Dir(rest), stem(path.Base(rest)), entry)
		}
	}
}

// sharedFolder is the deepest folder that holds all the files or patterns.
func sharedFolder(files []string) string {
	shared := ""
	for _, file := range files {
		dir, _ := doublestar.SplitPattern(path.Clean(file))
		shared = cmp.Or(shared, dir)
		for _, ok := under(dir, shared); !ok && shared != path.Dir(shared); _, ok = under(dir, shared) {
			shared = path.Dir(shared)
		}
	}
	return shared
}
