package serverless

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"path"
	"slices"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/dotenv"
	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// otherVariables is the key that stands for variables whose very names are unknown.
const otherVariables = "*"

// environment gives the values of ${env:...}: those supplied, then those of .env files.
func (s *service) environment(stage string) map[string]string {
	env := map[string]string{}
	maps.Copy(env, s.Env)
	switch {
	case !s.beforeVersion4():
		s.readDotenv(s.File, env, ".env."+stage, ".env")
	case isTrue(s.Get("useDotenv")):
		if s.readDotenv(s.File, env, ".env."+stage) == nil {
			s.readDotenv(s.File, env, ".env")
		}
	}
	if s.uses("serverless-dotenv-plugin") {
		s.injected, s.presumed = s.dotenvPlugin(env)
	}
	return env
}

// taskEnvironment adds to the supplied variables those that Nx loads before it starts any task.
func (f *files) taskEnvironment(file string, supplied map[string]string) map[string]string {
	env, up := map[string]string{}, ""
	maps.Copy(env, supplied)
	for _, dir := range f.tree.Parents(path.Dir(file)) {
		if f.tree.IsFile(path.Join(dir, "nx.json")) {
			f.readDotenv(file, env, ".env", up+".env")
			break
		}
		up += "../"
	}
	return env
}

// dotenvPlugin loads the plugin's files and gives the variables that it hands to functions,
// and those that it presumably would if all its files were checked in, as they seldom are.
func (s *service) dotenvPlugin(env map[string]string) (injected, presumed *doc.Node) {
	settings := s.Get("custom", "dotenv")
	names := texts(settings.Get("path"))
	if names == nil {
		base, mode := settings.Get("basePath").Text(), cmp.Or(env["NODE_ENV"], s.Options["env"], s.Options["stage"], "development")
		names = []string{base + ".env." + mode + ".local", base + ".env." + mode, base + ".env.local", base + ".env"}
	}
	loaded := s.readDotenv(s.File, env, names...)
	include, exclude := settings.Get("include"), texts(settings.Get("exclude"))
	injected, presumed = s.Root.Pos.Map(), s.Root.Pos.Map()
	if include.Is(doc.List) {
		for _, name := range include.Items {
			if value := loaded.Get(name.Text()); value != nil {
				injected.Set(name.Text(), value)
			} else {
				presumed.Set(name.Text(), name.Pos.Text(symbol.Of("env", name.Text())))
			}
		}
		return injected, presumed
	}
	for _, entry := range loaded.Pairs() {
		if !slices.Contains(exclude, entry.Key) {
			injected.Entries = append(injected.Entries, entry)
		}
	}
	if loaded == nil {
		presumed.Set(otherVariables, s.Root.Pos.Text(symbol.Unknown))
	}
	return injected, presumed
}

// readDotenv adds to env what it lacks, earlier files first. It gives all that the files define,
// or nil if none exists.
func (f *files) readDotenv(from string, env map[string]string, names ...string) *doc.Node {
	var loaded *doc.Node
	for _, name := range names {
		file := variables.Locate(from, name)
		text, err := f.tree.ReadText(file)
		if err != nil {
			if !errors.Is(err, fs.ErrNotExist) && !f.tree.IsDir(file) { // .env is also a name for Python's virtualenv
				f.tree.Report("unreadable-include", err.Error(), from, 1)
			}
			continue
		}
		defined := dotenv.Parse(file, text, env)
		for _, entry := range defined.Entries {
			if _, ok := env[entry.Key]; !ok {
				env[entry.Key] = entry.Value.Scalar
			}
			entry.Value.Scalar = env[entry.Key]
		}
		loaded = assign(defined, loaded)
	}
	return loaded
}

// variablesOf merges a function's environment over the provider's.
func (c *compiler) variablesOf(fn *function) *doc.Node {
	merged := fn.Pos.Map()
	for _, layer := range []*doc.Node{c.presumed, c.provider.Get("environment"), c.injected, fn.Get("environment")} {
		for _, part := range layer.Each() {
			if isUnknown(part) {
				part = part.Pos.Map().Set(otherVariables, part)
			}
			merged = assign(merged, part)
		}
	}
	merged.Entries = slices.DeleteFunc(merged.Entries, func(entry doc.Entry) bool { return entry.Value.Is(doc.Null) })
	if len(merged.Entries) == 0 {
		return nil
	}
	return merged
}
