package resolve

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// bundlerOf names the tool that a file such as webpack.prod.js configures.
func bundlerOf(name string) string {
	tool, _, _ := strings.Cut(strings.TrimPrefix(name, "."), ".")
	tools := []string{"webpack", "rspack", "rollup", "rolldown", "vite", "esbuild", "tsup", "tsdown", "build", "babel", "babelrc"}
	if slices.Contains(tools, tool) && (isCode(name) || strings.HasPrefix(tool, "babel")) {
		return tool
	}
	return ""
}

// bundling is one run of a bundler. Its paths count from dir.
type bundling struct {
	dir     string
	entries []string
	named   []doc.Entry
	outDir  string
	outFile string // in outDir; may hold [name] and [dir]
}

func (r *Resolver) readBundler(s *settings, dir, name string) {
	if !r.tree.IsFile(path.Join(dir, name)) {
		return
	}
	var config *doc.Node
	text, err := r.tree.ReadText(path.Join(dir, name))
	if err == nil {
		config, err = literals(name, text, "alias", "entries", "modules", "root", "entry", "input", "entryPoints",
			"entryNames", "output", "outfile", "outdir", "outDir")
	}
	if err != nil {
		r.tree.Report("unreadable", err.Error(), path.Join(dir, name), 1)
		return
	}
	s.addAliases(dir, config.Get("alias"))
	s.addAliases(dir, config.Get("entries"))

	entry := cmp.Or(config.Get("entry"), config.Get("input"), config.Get("entryPoints"))
	output := config.Get("output")
	if outputs := output.Each(); len(outputs) > 0 {
		output = outputs[0]
	}
	run := bundling{
		dir: dir, entries: texts(entry), named: entry.Pairs(),
		outDir:  cmp.Or(output.Get("path"), output.Get("dir"), config.Get("outdir"), config.Get("outDir")).Text(),
		outFile: cmp.Or(output.Get("filename"), output.Get("entryFileNames"), config.Get("entryNames")).Text(),
	}
	if file := cmp.Or(output.Get("file"), config.Get("outfile")).Text(); file != "" {
		run.outDir, run.outFile = path.Dir(file), path.Base(file)
	}
	switch bundlerOf(name) {
	case "babel", "babelrc":
		s.addModuleRoots(dir, config.Get("root"))
	case "webpack", "rspack":
		s.addModuleRoots(dir, config.Get("modules"))
		if len(run.entries) > 0 { // A list is one bundle, which exports what its last module does.
			run.entries, run.named = nil, []doc.Entry{{Key: "main", Value: entry}}
		}
	}
	s.addBundling(run)
}

// addScript reads the commands of a package.json script.
func (s *settings) addScript(dir, script string) {
	for command := range strings.FieldsFuncSeq(script, func(c rune) bool { return strings.ContainsRune("&|;", c) }) {
		words := strings.FieldsFunc(command, func(c rune) bool { return strings.ContainsRune(" \t=\"'", c) })
		start := slices.IndexFunc(words, func(word string) bool {
			return slices.Contains([]string{"esbuild", "tsup", "ncc", "bun", "babel", "swc", "tsc"}, path.Base(word))
		})
		if start >= 0 {
			s.addCommand(dir, path.Base(words[start]), words[start+1:])
		}
	}
}

func (s *settings) addCommand(dir, tool string, words []string) {
	run := bundling{dir: dir}
	flag := ""
	for _, word := range words {
		switch {
		case strings.HasPrefix(word, "-"):
		case flag == "--outfile", flag == "--out-file", flag == "-o" && tool != "ncc":
			run.outDir, run.outFile = path.Dir(word), path.Base(word)
		case slices.Contains([]string{"--outdir", "--outDir", "--out-dir", "--out", "-d", "-o"}, flag):
			run.outDir = word
		case flag == "--entry-names":
			run.outFile = word
		case isCode(word), isPattern(word) && !strings.HasPrefix(flag, "--ignore"):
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
		s.addMirror(mirror{out: path.Join(dir, run.outDir), roots: []string{dir, path.Join(dir, "src")}})
	}
	if run.outDir != "" || tool == "tsup" || tool == "ncc" {
		s.addBundling(run)
	}
}

func (s *settings) addBundling(run bundling) {
	out := path.Join(run.dir, cmp.Or(run.outDir, "dist"))
	add := func(folder, name, entry string) {
		file := strings.NewReplacer("[dir]", folder, "[name]", name).Replace(cmp.Or(run.outFile, "[dir]/[name]"))
		s.addBundle(path.Join(out, file), path.Join(run.dir, entry))
		s.addOutDir(out)
	}
	for _, entry := range run.named {
		if files := texts(entry.Value); len(files) > 0 {
			add(".", entry.Key, files[len(files)-1])
		}
	}
	shared := sharedFolder(run.entries)
	for _, entry := range run.entries {
		if isPattern(entry) {
			s.addMirror(mirror{out: out, roots: []string{path.Join(run.dir, shared)}})
		} else if rest, ok := under(path.Clean(entry), shared); ok {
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
