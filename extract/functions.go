package extract

import (
	"cmp"
	"path"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

const layerType = "AWS::Lambda::LayerVersion"

// functions tells where configuration says the code of each function is.
func functions(tree *source.Tree, stacks []*model.Stack, given map[*model.Resource]string) []code.Function {
	all := model.Visible(stacks, model.FunctionType)
	layers, names := findLayers(stacks), flagNames(all)
	var found []code.Function
	for _, resource := range all {
		function := code.Function{
			ID: resource.ID, Name: names[resource], Given: given[resource], Pos: resource.Pos,
			StackDir: resource.Stack.Folder, CodeDir: artifact(resource, "Code"), Archive: archiveKey(resource.Get("Code")),
		}
		if runtime := resource.Get("Runtime").Text(); !symbol.In(runtime) {
			function.Runtime = runtime
		}
		if inline := resource.Get("Code", "ZipFile").Alternatives(); len(inline) > 0 {
			function.Inline = inline[0]
		}
		for _, entryPoint := range resource.Metadata.Get("BuildProperties", "EntryPoints").Each() {
			function.EntryPoints = append(function.EntryPoints, entryPoint.Text())
		}
		for _, layer := range resource.Get("Layers").Each() {
			function.LayerDirs = append(function.LayerDirs, layers.folders(layer.Text())...)
		}
		if resource.Get("Handler") == nil {
			found = append(found, fromImage(tree, resource, function))
		}
		for _, handler := range handlerOf(resource).Alternatives() {
			function.Handler, function.Pos = handler.Text(), handler.Pos
			found = append(found, function)
		}
	}
	return found
}

// handlerOf looks behind a monitoring service's wrapper, which finds the real handler in the environment.
func handlerOf(function *model.Resource) *doc.Node {
	handler := function.Get("Handler")
	for _, wrapper := range []struct{ name, variable string }{
		{"datadog", "DD_LAMBDA_HANDLER"}, {"newrelic", "NEW_RELIC_LAMBDA_HANDLER"}, {"lumigo", "LUMIGO_ORIGINAL_HANDLER"},
	} {
		if strings.Contains(handler.Text(), wrapper.name) {
			return cmp.Or(function.Get("Environment", "Variables", wrapper.variable), handler)
		}
	}
	return handler
}

// artifact is the local path of a function's code or a layer's content. It is empty if there is none.
func artifact(resource *model.Resource, key string) string {
	location := resource.Get(key)
	if location == nil {
		return resource.Stack.Folder
	}
	for _, alternative := range append(location.Alternatives(), resource.Metadata.Get("aws:asset:path")) {
		if text := alternative.Text(); alternative.IsScalar() && !strings.Contains(text, "://") && !symbol.In(text) {
			return localPath(resource, text)
		}
	}
	return ""
}

// archiveKey is the key of a code's object in S3.
func archiveKey(location *doc.Node) string {
	for _, key := range cmp.Or(location.Get("S3Key"), location.Get("Key"), location).Alternatives() {
		if text := key.Text(); text != "" {
			if _, address, isURL := strings.Cut(text, "://"); isURL {
				return strings.Join(symbol.Split(address, "/")[1:], "/")
			}
			return text
		}
	}
	return ""
}

func localPath(resource *model.Resource, written string) string {
	if written = strings.ReplaceAll(written, `\`, "/"); path.IsAbs(written) {
		return written
	}
	return path.Join(resource.Stack.Folder, written)
}

// fromImage finds the handler of a container image in its command.
func fromImage(tree *source.Tree, resource *model.Resource, function code.Function) code.Function {
	context := resource.Metadata.Get("DockerContext")
	if context == nil {
		return function
	}
	function.CodeDir = localPath(resource, context.Text())
	dockerfile, _ := tree.ReadText(path.Join(function.CodeDir, cmp.Or(resource.Metadata.Get("Dockerfile").Text(), "Dockerfile")))
	var command *doc.Node
	for line := range strings.Lines(dockerfile) {
		switch instruction, argument, _ := strings.Cut(strings.TrimSpace(line), " "); strings.ToUpper(instruction) {
		case "FROM":
			function.Image = argument
		case "CMD":
			command, _ = doc.Parse("", argument)
		}
	}
	if words := cmp.Or(resource.Get("ImageConfig", "Command"), command).Each(); function.Image != "" && len(words) == 1 {
		function.Handler = words[0].Text()
	}
	return function
}

// layers holds the folders of layers by the texts that name them. Code must be found before any
// rule runs, so layers are joined across stacks here, and not by rules.
type layers map[string][]string

func findLayers(stacks []*model.Stack) layers {
	found := layers{}
	for _, layer := range model.Visible(stacks, layerType) {
		if folder := artifact(layer, "Content"); folder != "" {
			name := layer.Get("LayerName").Text()
			found[symbol.Ref(layer.ID)], found[name] = []string{folder}, append(found[name], folder)
		}
	}
	for _, stack := range stacks {
		for _, provided := range stack.Provides {
			if text := provided.Value.Text(); model.ReferentID(text) != "" {
				found[provided.Key] = append(found[provided.Key], found[text]...)
			}
		}
	}
	delete(found, "")
	return found
}

func (l layers) folders(arn string) []string {
	if _, versioned, isARN := strings.Cut(arn, ":layer:"); isARN {
		return l[symbol.Split(versioned, ":")[0]]
	}
	return l[arn]
}
