package serverless

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

const (
	defaultStage  = "dev"
	defaultRegion = "us-east-1"
)

// A service is a configuration file with its stage, region and environment settled.
type service struct {
	*files
	*variables.Resolver
	name     string
	provider *doc.Node
	plugins  []string
	// injected are the variables that the dotenv plugin gives to every function.
	injected *doc.Node
	// presumed are those that it may give from files that are absent. The configuration's own come first.
	presumed *doc.Node
}

// load reads a service, with the parameters that Compose would pass to it.
func load(f *files, file string, opts Options) (*service, error) {
	params := composeParams(f, file, opts)
	maps.Copy(params, opts.Params)
	s, err := settle(f, file, opts, params)
	if err != nil {
		return nil, err
	}
	if s.provider = s.Get("provider"); s.provider.Is(doc.String) && !isUnknown(s.provider) { // `provider: aws`
		s.provider = s.provider.Pos.Map().Set("name", s.provider)
	}
	s.provider = s.block(s.provider, "provider")
	return s, nil
}

// settle finds the stage, then the .env files that it selects, then the region. Until these are
// known a variable's value may be wrong, so the first two resolvers report nothing and are discarded.
func settle(f *files, file string, opts Options, params map[string]string) (*service, error) {
	opts.Env = f.taskEnvironment(file, opts.Env)
	scope := variables.Scope{
		File: file, Stage: cmp.Or(opts.Stage, defaultStage), Region: cmp.Or(opts.Region, defaultRegion),
		Options: commandLine(opts), Params: params, Env: opts.Env, Assumed: map[string]string{},
		Include: f.include, Plugin: pluginVariable, Report: func(string, string, doc.Pos) {},
	}
	var err error
	if scope.Root, err = f.configuration(file, opts.Env, scope.Options); err != nil {
		return nil, err
	}
	if scope.Root.Get("service") == nil {
		at := doc.Pos{File: file, Line: max(scope.Root.Pos.Line, 1)}
		return nil, &doc.Error{Pos: at, Message: `there is no "service", so this is not a Serverless Framework service`}
	}

	s := &service{files: f, Resolver: variables.New(scope)}
	s.plugins = pluginNames(s.Get("plugins"))
	stage := s.Get("provider", "stage")
	if opts.Stage == "" && stage.Text() != "" && !symbol.In(stage.Text()) {
		scope.Stage = stage.Text()
	}
	scope.Env = s.environment(scope.Stage)

	s.Resolver = variables.New(scope)
	scope.Stage = choose(opts.Stage, s.Get("provider", "stage"), scope.Stage, scope.Assumed)
	region := s.Get("provider", "region")
	if symbol.In(region.Text()) && opts.Region == "" {
		scope.Region = region.Text()
	} else {
		scope.Region = choose(opts.Region, region, scope.Region, scope.Assumed)
	}

	scope.Report = f.report
	s.Resolver = variables.New(scope)
	s.name = cmp.Or(s.Variable("self:service").Text(), symbol.Unknown)
	return s, nil
}

// choose picks a setting: the flag, else the configured value, else the default. If the configured
// value is a symbol, such as that of ${env:STAGE}, the symbol's other uses get the same answer.
func choose(flag string, configured *doc.Node, otherwise string, assumed map[string]string) string {
	if !symbol.In(configured.Text()) {
		return cmp.Or(flag, configured.Text(), otherwise)
	}
	chosen := cmp.Or(flag, otherwise)
	if isUnknown(configured) && configured.Text() != symbol.Unknown {
		assumed[configured.Text()] = chosen
	}
	return chosen
}

// commandLine gives the values of ${opt:...}.
func commandLine(opts Options) map[string]string {
	options := map[string]string{}
	maps.Copy(options, opts.Params)
	for name, value := range map[string]string{"stage": opts.Stage, "region": opts.Region} {
		if value != "" {
			options[name] = value
		}
	}
	return options
}

func pluginNames(plugins *doc.Node) []string {
	var names []string
	for _, plugin := range cmp.Or(plugins.Get("modules"), plugins).Each() {
		names = append(names, plugin.Text())
	}
	return names
}

func (s *service) uses(plugin string) bool {
	return slices.ContainsFunc(s.plugins, func(name string) bool { return path.Base(name) == plugin })
}

// beforeVersion4 reports whether frameworkVersion rules out the present major version.
func (s *service) beforeVersion4() bool {
	pinned := strings.TrimSpace(s.Get("frameworkVersion").Text())
	if strings.HasPrefix(pinned, ">") {
		_, pinned, _ = strings.Cut(pinned, "<")
		pinned = strings.Replace(pinned, "4", "3", 1)
	}
	if last := strings.LastIndex(pinned, "||"); last >= 0 {
		pinned = pinned[last+2:]
	}
	major, _, _ := strings.Cut(strings.TrimLeft(pinned, "^~=<v "), ".")
	return len(major) == 1 && major >= "0" && major < "4"
}

func (s *service) stackName() string {
	return cmp.Or(s.Get("provider", "stackName").Text(), s.name+"-"+s.Stage)
}

// block gives a node that is meant to be a map, or a list of maps to be merged, as one map.
// A part that is anything else is reported.
func (s *service) block(node *doc.Node, what string) *doc.Node {
	isBlock := func(node *doc.Node) bool { return node.Is(doc.Map) && !variables.IsIntrinsic(node) }
	if node == nil || isBlock(node) {
		return node
	}
	var parts []*doc.Node
	for _, part := range flatten(node) {
		switch {
		case isBlock(part):
			parts = append(parts, part)
		case isUnknown(part):
			// A missing include or a limit has been reported already.
			if kind, _, _ := symbol.Parse(part.Text()); kind != "file" && kind != "unknown" {
				s.Report("unresolved-variable", what+" is left out, since "+variables.Plain(part.Text())+" is not known", part.Pos)
			}
		default:
			s.Report("invalid-configuration", what+" must be a map", part.Pos)
		}
	}
	return merge(node.Pos.Map(), parts...)
}
