package serverless

import (
	"cmp"
	"errors"
	"path"
	"regexp"
	"sync"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// extensions are those that the Framework tries for a configuration file, in its order.
var extensions = []string{".yml", ".yaml", ".json", ".js", ".ts", ".cjs", ".mjs", ".cts", ".mts"}

var serviceOutput = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\$\{([\w-]+)\.(\w+)\}`) })

// composeParams gives the parameters from the nearest Compose file that lists the service.
// ${other.Output} becomes the symbol of that output of the other service's stack.
func composeParams(f *files, file string, opts Options) map[string]string {
	params := map[string]string{}
	for _, dir := range f.tree.Parents(path.Dir(file)) {
		compose := openCompose(f, dir, opts)
		if compose == nil {
			continue
		}
		names, _ := compose.Keys("services")
		for _, name := range names {
			if f.tree.Real(composedService(f, compose, name)) != f.tree.Real(file) {
				continue
			}
			given := assign(compose.Get("stages", "default", "params"), compose.Get("stages", compose.Stage, "params"))
			for _, entry := range assign(given, compose.Get("services", name, "params")).Pairs() {
				params[entry.Key] = serviceOutput().ReplaceAllStringFunc(entry.Value.Text(), func(written string) string {
					match := serviceOutput().FindStringSubmatch(written)
					return symbol.Of("output", composedStack(f, compose, match[1], opts)+"."+match[2])
				})
			}
			return params
		}
	}
	return params
}

func openCompose(f *files, dir string, opts Options) *variables.Resolver {
	file := firstFile(f, path.Join(dir, "serverless-compose"))
	if file == "" {
		return nil
	}
	root, err := f.configuration(file, opts.Env, commandLine(opts))
	if err != nil {
		fault := &doc.Error{Pos: doc.Pos{File: file, Line: 1}, Message: err.Error()}
		errors.As(err, &fault)
		f.report("unreadable-include", fault.Message, fault.Pos)
		return nil
	}
	return variables.New(variables.Scope{
		File: file, Root: root, Stage: cmp.Or(opts.Stage, defaultStage), Region: cmp.Or(opts.Region, defaultRegion),
		Options: commandLine(opts), Params: opts.Params, Env: opts.Env, Include: f.include, Report: f.report,
	})
}

// composedService gives the configuration file of one of Compose's services.
func composedService(f *files, compose *variables.Resolver, name string) string {
	dir := variables.Locate(compose.File, compose.Get("services", name, "path").Text())
	if config := compose.Get("services", name, "config").Text(); config != "" {
		return path.Join(dir, config)
	}
	return firstFile(f, path.Join(dir, "serverless"))
}

func composedStack(f *files, compose *variables.Resolver, name string, opts Options) string {
	if other, err := settle(f, composedService(f, compose, name), opts, opts.Params); err == nil {
		return other.stackName()
	}
	return name + "-" + compose.Stage // a service that cannot be read is reported when its own turn comes
}

func firstFile(f *files, stem string) string {
	for _, extension := range extensions {
		if f.tree.IsFile(stem + extension) {
			return stem + extension
		}
	}
	return ""
}
