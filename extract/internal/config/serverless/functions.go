package serverless

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// defaultRuntime is the Framework's; only its language matters here.
const defaultRuntime = "nodejs20.x"

// A function is an entry under `functions`, or one that a plugin adds.
type function struct {
	*doc.Node
	key, id, name string
	grants        []*doc.Node // the statements that the Framework adds for its events
	counter
}

// A counter numbers events of each kind from 1, for their logical ids.
type counter map[string]int

func (counts counter) next(kind string) string {
	counts[kind]++
	return strconv.Itoa(counts[kind])
}

// functionSettings are the usual keys of a function. Indented too little, they look like functions themselves.
var functionSettings = []string{
	"handler", "events", "environment", "name", "description", "runtime", "timeout", "memorySize",
	"role", "iamRoleStatements", "package", "layers", "vpc", "tags", "url", "destinations",
}

func (c *compiler) readFunctions() {
	if misplaced := c.provider.Get("functions"); misplaced != nil && c.Root.Get("functions") == nil {
		c.Report("invalid-configuration", "functions is under provider, so it has no effect; indent it less", misplaced.Pos)
	}
	previous := ""
	for _, entry := range c.block(c.Get("functions"), "functions").Pairs() {
		definition := entry.Value
		isFunction := definition.Get("handler") != nil || definition.Get("image") != nil
		if previous != "" && !isFunction && slices.Contains(functionSettings, entry.Key) {
			c.Report("invalid-configuration", entry.Key+" stands beside the function "+previous+", so it has no effect; indent it under that function", definition.Pos)
			continue
		}
		if !definition.Is(doc.Map) {
			if definition = c.block(definition, "function "+entry.Key); len(definition.Pairs()) == 0 && !isUnknown(entry.Value) {
				continue
			}
		}
		c.addFunction(entry.Key, definition)
		previous = entry.Key
	}
}

func (c *compiler) addFunction(key string, definition *doc.Node) *function {
	if !definition.Is(doc.Map) {
		definition = c.block(definition, "function "+key)
	}
	fn := &function{
		Node: definition, key: key, id: functionID(key), counter: counter{},
		name: text(definition.Get("name"), c.name+"-"+c.Stage+"-"+key),
	}
	c.functions = append(c.functions, fn)
	c.byKey[key] = fn
	return fn
}

// inherited gives a function's setting, else the provider's.
func (c *compiler) inherited(fn *function, key string) *doc.Node {
	if own := fn.Get(key); present(own) {
		return own
	}
	return c.provider.Get(key)
}

func (c *compiler) function(fn *function) {
	if c.generated[fn.id] != nil {
		c.Report("invalid-configuration", "function "+fn.key+" has the same logical id as another, "+fn.id, fn.Pos)
		return
	}
	properties := object{
		"FunctionName":     fn.name,
		"Environment":      optional("Variables", c.variablesOf(fn)),
		"Layers":           c.inherited(fn, "layers"),
		"Timeout":          c.inherited(fn, "timeout"),
		"Role":             c.roleOf(fn),
		"DeadLetterConfig": optional("TargetArn", cmp.Or(fn.Get("onError"), c.deadLetter(fn))),
	}
	if loop := fn.Get("recursiveLoop"); loop != nil {
		properties["RecursiveLoop"] = upperFirst(loop.Text())
	}
	if image := fn.Get("image"); present(image) {
		properties["PackageType"] = "Image"
		properties["Code"] = object{"ImageUri": cmp.Or(image.Get("uri"), setting(image, "name"))}
		properties["ImageConfig"] = optional("Command", image.Get("command"))
	} else {
		properties["Handler"] = fn.Get("handler")
		properties["Runtime"] = cmp.Or(c.inherited(fn, "runtime"), fn.Pos.Text(defaultRuntime))
		properties["Code"] = c.code(fn)
	}
	resource := c.declare(fn.Pos, fn.id, "AWS::Lambda::Function", properties).Set("Condition", fn.Get("condition"))
	label(resource, fn.key)
	if built := c.provider.Get("ecr", "images", setting(fn.Get("image"), "name").Text()); built != nil {
		resource.Get("Metadata").Set("DockerContext", setting(built, "path")).Set("Dockerfile", built.Get("file"))
	}

	if onError := fn.Get("onError"); onError.Is(doc.String) {
		fn.grant(onError, "sns:Publish")
	}
	if key := cmp.Or(c.inherited(fn, "kmsKeyArn"), fn.Get("awsKmsKeyArn")); key.Is(doc.String) {
		fn.grant(key, "kms:Decrypt")
	}
	if tracing := cmp.Or(fn.Get("tracing"), c.provider.Get("tracing", "lambda")); present(tracing) && !isFalse(tracing) {
		fn.grant(tracing.Pos.Text("*"), "xray:PutTraceSegments", "xray:PutTelemetryRecords")
	}
	c.versions(fn)
	c.functionURL(fn)
	c.destinations(fn)
}

// code gives the folder or prebuilt archive that holds a function's handler. An archive is
// usually made from the service's folder, which is then the better place to look.
func (c *compiler) code(fn *function) string {
	artifact := cmp.Or(fn.Get("package", "artifact"), c.packaging.Get("artifact")).Text()
	if artifact == "" || symbol.In(artifact) || strings.Contains(artifact, "://") {
		return "."
	}
	folder, handler := path.Split(variables.Locate(c.File, fn.Get("handler").Text()))
	module := strings.TrimSuffix(handler, path.Ext(handler))
	if slices.ContainsFunc(c.tree.List(path.Clean(folder)), func(name string) bool { return isScript(name) && name == module+path.Ext(name) }) {
		return "."
	}
	return artifact
}

// versions stands the function in for its published version, whose id holds a hash of the code.
func (c *compiler) versions(fn *function) {
	alias := func(setting *doc.Node, suffix, name string) {
		if present(setting) && !isFalse(setting) {
			c.declare(setting.Pos, normalised(fn.key)+suffix, "AWS::Lambda::Alias", object{"FunctionName": ref(fn.id), "Name": name})
		}
	}
	alias(fn.Get("provisionedConcurrency"), "ProvConcLambdaAlias", "provisioned")
	alias(fn.Get("snapStart"), "SnapStartLambdaAlias", "snapstart")
	if !isFalse(cmp.Or(fn.Get("versionFunction"), c.provider.Get("versionFunctions"))) {
		c.output(fn.Pos, fn.id+"QualifiedArn", arn(fn.id))
	}
}

func (c *compiler) functionURL(fn *function) {
	url := fn.Get("url")
	if !present(url) || isFalse(url) {
		return
	}
	id := c.add(url.Pos, fn.id+"Url", "AWS::Lambda::Url", object{"TargetFunctionArn": arn(fn.id)})
	c.output(url.Pos, id, attribute(id, "FunctionUrl"))
}

func (c *compiler) destinations(fn *function) {
	destinations, retries := fn.Get("destinations"), fn.Get("maximumRetryAttempts")
	if destinations == nil && retries == nil {
		return
	}
	c.declare(cmp.Or(destinations, retries).Pos, normalised(fn.key)+"LambdaEvConf", "AWS::Lambda::EventInvokeConfig", object{
		"FunctionName": ref(fn.id), "Qualifier": "$LATEST", "MaximumRetryAttempts": retries,
		"DestinationConfig": object{
			"OnSuccess": optional("Destination", c.destination(fn, destinations.Get("onSuccess"))),
			"OnFailure": optional("Destination", c.destination(fn, destinations.Get("onFailure"))),
		},
	})
}

// destination reads a function's key, an ARN or {type, arn}, and lets the function deliver to it.
func (c *compiler) destination(fn *function, written *doc.Node) *doc.Node {
	target := setting(written, "arn")
	if !present(target) {
		return nil
	}
	kind := text(written.Get("type"), serviceOf(target))
	if !isReference(target) {
		kind, target = "lambda", build(target.Pos, arn(functionID(target.Text())))
	}
	switch kind {
	case "lambda", "function":
		fn.grant(target, "lambda:InvokeFunction")
	case "sqs":
		fn.grant(target, "sqs:SendMessage")
	case "sns":
		fn.grant(target, "sns:Publish")
	case "events", "eventBus":
		fn.grant(target, "events:PutEvents")
	}
	return target
}

// serviceOf gives the service that a literal ARN names.
func serviceOf(target *doc.Node) string {
	if fields := strings.Split(strings.ReplaceAll(variables.Plain(target.Text()), "AWS::", ""), ":"); len(fields) > 2 && fields[0] == "arn" {
		return fields[2]
	}
	return ""
}

func (c *compiler) layers() {
	for _, entry := range c.block(c.Get("layers"), "layers").Pairs() {
		layer, id := entry.Value, normalised(entry.Key)+"LambdaLayer"
		c.declare(layer.Pos, id, "AWS::Lambda::LayerVersion", object{
			"LayerName": text(layer.Get("name"), entry.Key),
			"Content":   cmp.Or(layer.Get("path"), layer.Get("package", "artifact")),
		})
		c.output(layer.Pos, id+"QualifiedArn", ref(id))
	}
}
