package cdk

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// Prepare rewrites the stack's template, or that of a stack nested in it.
func (s *Stack) Prepare(file string, template *doc.Node) {
	resources := template.Get("Resources")
	readAcrossRegions(template)
	names := map[string]string{}
	endings := map[string]int{} // how many resources of a type have a name that ends alike
	ending := func(entry doc.Entry) string { return entry.Value.Get("Type").Text() + path.Base(names[entry.Key]) }
	for _, entry := range resources.Pairs() {
		names[entry.Key] = cmp.Or(s.constructName(file, entry), entry.Key)
		endings[ending(entry)]++
	}
	for _, entry := range resources.Pairs() {
		resource, full := entry.Value, names[entry.Key]
		if !resource.Is(doc.Map) {
			continue
		}
		pos := resource.Pos
		hints := pos.Map().Set("name", pos.Text(full))
		if short := path.Base(full); short != full && endings[ending(entry)] == 1 {
			hints.Set("name", pos.Text(short)).Set("aliases", pos.List(pos.Text(full)))
		}
		if isHelper(full) {
			hints.Set("hidden", pos.Text("true"))
		}
		resource.Set("Metadata", cmp.Or(resource.Get("Metadata"), pos.Map()).Set("svcgraph", hints))
		s.useAssets(file, resource, full)
		bypassProvider(resource, resources)
		if resource.Get("Type").Text() == "AWS::IAM::Policy" && path.Base(full) == "DefaultPolicy" {
			markGrants(resource)
		}
	}
}

// constructName is a resource's construct path below its stack, without the steps that CDK adds.
func (s *Stack) constructName(file string, entry doc.Entry) string {
	candidates := s.paths[entry.Key]
	if written := entry.Value.Get("Metadata", "aws:cdk:path"); written != nil {
		candidates = []string{written.Text()}
	}
	name := ""
	for _, candidate := range candidates {
		if below, ok := strings.CutPrefix(candidate, s.scopes[file]+"/"); ok && (name == "" || len(below) < len(name)) {
			name = below
		}
	}
	steps := slices.DeleteFunc(strings.Split(name, "/"), func(step string) bool {
		return step == "Resource" || step == "Default" || strings.HasSuffix(step, ".NestedStackResource")
	})
	return strings.TrimSuffix(strings.Join(steps, "/"), ".NestedStack")
}

// isHelper knows the constructs that CDK adds to carry out a deployment.
func isHelper(name string) bool {
	prefixes := []string{
		"BucketNotificationsHandler050a0587", "LogRetentionaae0aa3c", "AWS679f53fac002430c", "AWSb4cf1abd4e4f4bc6", "Custom::CDK",
		"framework-onEvent", "framework-isComplete", "framework-onTimeout", "waiter-state-machine", "@aws-cdk--", "AwsCliLayer",
	}
	for step := range strings.SplitSeq(name, "/") {
		if strings.HasSuffix(step, "CustomResourceProvider") && (strings.HasPrefix(step, "Custom::") || strings.HasPrefix(step, "AWSCDK")) ||
			slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(step, prefix) }) {
			return true
		}
	}
	return false
}

// useAssets puts the path of an asset in place of where it would be uploaded to.
func (s *Stack) useAssets(file string, resource *doc.Node, name string) {
	properties := resource.Get("Properties")
	for _, key := range []string{"Code", "Content", "TemplateURL", "DefinitionS3Location", "BodyS3Location"} {
		location := properties.Get(key)
		asset := s.assetIn(location)
		if noted := resource.Get("Metadata", "aws:asset:path"); asset == "" && noted != nil && location != nil && location.Get("ZipFile") == nil {
			asset = path.Join(path.Dir(file), noted.Text())
		}
		if asset == "" {
			continue
		}
		if key == "TemplateURL" {
			s.scopes[asset] = s.scopes[file] + "/" + name
		}
		if relative, err := filepath.Rel(path.Dir(file), asset); err == nil {
			asset = filepath.ToSlash(relative)
		}
		if location.Get("ImageUri") != nil {
			resource.Get("Metadata").Set("DockerContext", location.Pos.Text(asset))
		} else {
			properties.Set(key, location.Pos.Text(asset))
		}
	}
}

func (s *Stack) assetIn(location *doc.Node) string {
	for _, scalar := range location.Scalars() {
		text := scalar.Text()
		if asset := s.assets[text[strings.LastIndexAny(text, "/:")+1:]]; asset != "" {
			return asset
		}
	}
	return ""
}

// bypassProvider ties a custom resource to the author's functions, which CDK's helper would call.
func bypassProvider(resource, resources *doc.Node) {
	properties := resource.Get("Properties")
	if resource.Get("Type").Text() == "Custom::Trigger" {
		properties.Set("ServiceToken", properties.Get("HandlerArn"))
	}
	token := properties.Get("ServiceToken", "Fn::GetAtt").Each()
	if len(token) == 0 {
		return
	}
	variables := resources.Get(token[0].Text(), "Properties", "Environment", "Variables")
	if onEvent := variables.Get("USER_ON_EVENT_FUNCTION_ARN"); onEvent != nil {
		handlers := token[0].Pos.List(onEvent)
		handlers.Items = append(handlers.Items, variables.Get("USER_IS_COMPLETE_FUNCTION_ARN").Each()...)
		properties.Set("ServiceToken", handlers)
	}
}

// markGrants tells package iam that a role's default policy comes from calls such as grantRead,
// whose actions the author does not choose one by one.
func markGrants(policy *doc.Node) {
	for _, statement := range policy.Get("Properties", "PolicyDocument", "Statement").Each() {
		if !statement.Is(doc.Map) {
			continue
		}
		mark := "SvcgraphGenerated" // Reading a table comes with a statement for its stream.
		for _, action := range statement.Get("Action").Each() {
			action.Pos = statement.Pos
			if name := action.Text(); name != "dynamodb:GetRecords" && name != "dynamodb:GetShardIterator" {
				mark = "SvcgraphGrant"
			}
		}
		statement.Set("Sid", statement.Pos.Text(mark))
	}
}

// readAcrossRegions replaces each value that a helper fetches from another region's stack with the
// SSM parameter that carries it.
func readAcrossRegions(template *doc.Node) {
	imports := map[string]*doc.Node{}
	for _, entry := range template.Get("Resources").Pairs() {
		if entry.Value.Get("Type").Text() == "Custom::CrossRegionExportReader" {
			imports[entry.Key] = entry.Value.Get("Properties", "ReaderProps", "imports")
		}
	}
	template.Walk(func(node *doc.Node) {
		if attribute := node.Get("Fn::GetAtt").Each(); len(attribute) == 2 {
			if value := imports[attribute[0].Text()].Get(attribute[1].Text()); value.Is(doc.String) {
				*node = *node.Pos.Text(value.Text())
			}
		}
	})
}
