package variables

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// read gives the value of one choice; its node is never nil.
//
// An option, environment variable or file that was not supplied is absent, as it is for someone
// who deploys this checkout, so a fallback applies. What lives in AWS (ssm, cf, s3) is taken to
// exist: its symbol may join with the stack that provides it, whereas its fallback is a placeholder.
func (r *Resolver) read(c choice, written string, at doc.Pos) result {
	if c.source == "" {
		return r.literal(c, at)
	}
	argument, address := r.expand(c.argument, at).node.Text(), r.expand(c.address, at).node.Text()
	switch c.source {
	case "self":
		return r.self(address, at)
	case "file":
		return r.file(argument, splitAddress(address), at)
	case "opt":
		return r.option(address, at)
	case "param":
		return r.parameter(address, at)
	case "env":
		if value, ok := r.Env[address]; ok {
			return result{node: at.Text(value)}
		}
		return result{node: at.Text(symbol.Of("env", address)), absent: true}
	case "strToBool":
		return r.boolean(argument, at)
	}
	if text, ok := r.deployment(c.source, address); ok {
		return result{node: at.Text(text)}
	}
	if r.Plugin != nil {
		if value := r.Plugin(c.source, address, at); value != nil {
			return result{node: value}
		}
	}
	if c.source == "aws" || c.source == "iot" { // ${aws:username} and the like belong to IAM
		return result{node: at.Text(written)}
	}
	return r.foreign(c, argument, address, at)
}

// foreign stands in for a variable of a plugin's source. Two are the same value if they are spelled alike.
func (r *Resolver) foreign(c choice, argument, address string, at doc.Pos) result {
	name := c.source
	for _, further := range c.further {
		argument += "," + r.expand(further, at).node.Text()
	}
	if argument != "" {
		name += "(" + argument + ")"
	}
	if address != "" || argument == "" {
		name += ":" + address
	}
	problem := fmt.Sprintf("the variable source %q cannot be read offline; --param '%s:VARIABLE=VALUE' gives one of its variables a value", c.source, r.File)
	return r.missing(name, problem, at)
}

func (r *Resolver) literal(c choice, at doc.Pos) result {
	value := r.expand(c.literal, at)
	if c.quoted || len(c.literal) != 1 || c.literal[0].choices != nil {
		return value
	}
	text := value.node.Scalar
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		value.node.Kind = doc.Number
	} else if text == "true" || text == "false" {
		value.node.Kind = doc.Bool
	} else if text == "null" {
		value.node = &doc.Node{Kind: doc.Null, Pos: at}
	}
	return value
}

// deployment reads the sources that describe the deployment or lie in its account.
func (r *Resolver) deployment(source, address string) (string, bool) {
	switch source {
	case "sls":
		if address == "stage" {
			return r.Stage, true
		}
		return symbol.Of("stack", r.File+"#"+address), true // instanceId has one value throughout a deployment.
	case "git": // So has each of these.
		return symbol.Of("stack", r.File+"#git:"+address), true
	case "ssm":
		name, _, _ := strings.Cut(address, "~")
		return symbol.Of("ssm", name), true
	case "cf":
		return symbol.Of("output", address), true
	case "s3":
		return r.supplied("s3:" + address), true
	case "output": // the Dashboard's [app:stage:region:]service.key
		fields := strings.Split(address, ":")
		stage := r.Stage
		if len(fields) == 4 && fields[1] != "" {
			stage = fields[1]
		}
		service, key, _ := strings.Cut(fields[len(fields)-1], ".")
		return symbol.Of("output", service+"-"+stage+"."+key), true
	}
	// Version 4 lets a resolver of any name stand for an AWS account.
	switch resolver, key, _ := strings.Cut(address, ":"); {
	case address == "region":
		return r.Region, true
	case address == "accountId":
		return symbol.Account, true
	case address == "partition":
		return "aws", true
	case key != "" && (resolver == "ssm" || resolver == "cf" || resolver == "s3"):
		return r.deployment(resolver, key)
	}
	return "", false
}

func (r *Resolver) self(address string, at doc.Pos) result {
	keys := splitAddress(address)
	if address == "service" || address == "service.name" { // before version 3, either spelling fits either form
		if keys = []string{"service"}; r.find([]string{"service", "name"}) != nil {
			keys = append(keys, "name")
		}
	}
	if value := r.follow(r.Root, keys); value.node != nil {
		return value
	}
	switch address {
	case "provider.stage":
		return result{node: at.Text(r.Stage), absent: true}
	case "provider.region":
		return result{node: at.Text(r.Region), absent: true}
	}
	if name, ok := strings.CutSuffix(strings.TrimPrefix(address, "functions."), ".name"); ok && len(keys) == 3 && keys[0] == "functions" {
		return result{node: at.Text(r.self("service", at).node.Text() + "-" + r.Stage + "-" + name), absent: true}
	}
	return r.missing(address, "the configuration has no "+r.absence(r.Root, keys), at)
}

// absence names the first of the keys that is not there, so that the variables below it share one
// diagnostic. If that key is the stage, it lists the keys that are there instead.
func (r *Resolver) absence(root *doc.Node, keys []string) string {
	const maxListed = 8
	for i, key := range keys {
		if r.follow(root, keys[:i+1]).node != nil {
			continue
		}
		missing := Plain(strings.Join(keys[:i+1], "."))
		present := r.follow(root, keys[:i]).node.Pairs()
		if key != r.Stage || len(present) == 0 {
			return missing
		}
		var stages []string
		for _, entry := range present[:min(len(present), maxListed)] {
			stages = append(stages, entry.Key)
		}
		return fmt.Sprintf("%s, since the stage is %s; --stage chooses another, such as %s", missing, key, strings.Join(stages, " or "))
	}
	return Plain(strings.Join(keys, "."))
}

func (r *Resolver) option(name string, at doc.Pos) result {
	if value, ok := r.Options[name]; ok {
		return result{node: at.Text(value)}
	}
	switch name {
	case "stage":
		return result{node: at.Text(r.Stage), absent: true}
	case "region":
		return result{node: at.Text(r.Region), absent: true}
	}
	return r.missing(name, "", at)
}

func (r *Resolver) parameter(name string, at doc.Pos) result {
	if value, ok := r.Params[name]; ok {
		return result{node: at.Text(value)}
	}
	for _, stage := range []string{r.Stage, "default"} {
		for _, keys := range [][]string{{"stages", stage, "params", name}, {"params", stage, name}} {
			if value := r.follow(r.Root, keys); value.node != nil && value.node.Kind != doc.Null {
				return value
			}
		}
	}
	return r.missing(name, "", at)
}

// missing stands a parameter in for a value, so that its uses join and --param can supply it.
func (r *Resolver) missing(name, problem string, at doc.Pos) result {
	text := r.supplied(name)
	if !symbol.In(text) {
		return result{node: at.Text(text)}
	}
	return result{node: at.Text(text), absent: true, code: "unresolved-variable", problem: problem}
}

func (r *Resolver) supplied(name string) string {
	name = Plain(name)
	if value, ok := r.Params[name]; ok {
		return value
	}
	return symbol.Param(r.File, name)
}

func (r *Resolver) boolean(text string, at doc.Pos) result {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "1":
		return result{node: &doc.Node{Kind: doc.Bool, Scalar: "true", Pos: at}}
	case "false", "0":
		return result{node: &doc.Node{Kind: doc.Bool, Scalar: "false", Pos: at}}
	}
	if !symbol.In(text) {
		r.Report("invalid-variable", "strToBool takes true, false, 1 or 0, not "+excerpt(text), at)
	}
	return result{node: at.Text(symbol.Unknown)}
}

func (r *Resolver) file(name string, address []string, at doc.Pos) result {
	file := Locate(r.File, name)
	standIn := result{node: at.Text(symbol.Of("file", file+"#"+strings.Join(address, "."))), absent: true}
	content, rest, err := r.Include(r, file, address)
	var located *doc.Error
	switch {
	case errors.Is(err, fs.ErrNotExist):
		standIn.code, standIn.problem = "missing-include", Plain(file)+" does not exist, so what comes from it is not known; create it, or run the build that does"
	case errors.As(err, &located):
		r.Report("unreadable-include", located.Message, located.Pos)
	case err != nil:
		r.Report("unreadable-include", err.Error(), at)
	default:
		if value := r.follow(content, rest); value.node != nil {
			return value
		}
		missing := r.absence(content, rest)
		if len(rest) < len(address) { // A script has followed the first keys itself.
			missing = Plain(strings.Join(address, "."))
		}
		standIn.code, standIn.problem = "unresolved-variable", file+" has no "+missing
	}
	return standIn
}

// jsonReference follows {$ref: file#/pointer}, which early versions expanded on loading.
// Any other $ref is part of a schema and stays.
func (r *Resolver) jsonReference(node *doc.Node, reference string) result {
	name, pointer, _ := strings.Cut(reference, "#")
	if extension := path.Ext(name); extension == ".yml" || extension == ".yaml" || extension == ".json" {
		keys := strings.FieldsFunc(pointer, func(r rune) bool { return r == '/' })
		if content, rest, err := r.Include(r, Locate(node.Pos.File, name), keys); err == nil {
			if value := r.follow(content, rest); value.node != nil {
				return value
			}
		}
	}
	return result{node: node}
}

// Locate gives the path of a file that another one names.
func Locate(from, name string) string {
	name = strings.ReplaceAll(name, `\`, "/")
	if path.IsAbs(name) {
		return name
	}
	return path.Join(path.Dir(from), name)
}

// splitAddress splits at dots, except those inside a symbol.
func splitAddress(address string) []string {
	inSymbol := false
	return strings.FieldsFunc(address, func(r rune) bool {
		inSymbol = r == '«' || (inSymbol && r != '»')
		return r == '.' && !inSymbol
	})
}
