package cloudformation

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// isPackagedCopy reports whether a template was packaged from another of the templates.
func isPackagedCopy(t written, templates []written) bool {
	resources := t.root.Get("Resources").Pairs()
	if !slices.ContainsFunc(resources, func(entry doc.Entry) bool { return isUploaded(entry.Value) }) {
		return false
	}
	return slices.ContainsFunc(templates, func(other written) bool {
		return config.IsNear(t.file, other.file) && isPackagedFrom(resources, other.root.Get("Resources"))
	})
}

// renamedSource finds the template from which this one was packaged before its functions got other
// logical ids. That is less certain, so the template must bear the mark of a packaging tool.
func renamedSource(t written, templates []written) (file string, found bool) {
	var packaged []*doc.Node
	for _, entry := range t.root.Get("Resources").Pairs() {
		if isMarkedAsPackaged(entry.Value) {
			packaged = append(packaged, entry.Value)
		}
	}
	for _, other := range templates {
		lacks := func(copied *doc.Node) bool {
			return !slices.ContainsFunc(other.root.Get("Resources").Pairs(), func(entry doc.Entry) bool {
				return !isUploaded(entry.Value) && purposeOf(entry.Value) == purposeOf(copied)
			})
		}
		if len(packaged) > 0 && path.Dir(t.file) == path.Dir(other.file) && !slices.ContainsFunc(packaged, lacks) {
			return other.file, true
		}
	}
	return "", false
}

// isMarkedAsPackaged knows the SamResourceId of `sam package`, and the hash by which it and the AWS CLI name an upload.
func isMarkedAsPackaged(resource *doc.Node) bool {
	const hashLength = 32
	name := path.Base(cmp.Or(resource.Get("Properties", "CodeUri"), resource.Get("Properties", "Code", "S3Key")).Text())
	isHash := len(name) == hashLength && strings.Trim(name, "0123456789abcdef") == ""
	return isUploaded(resource) && (isHash || resource.Get("Metadata", "SamResourceId") != nil)
}

// purposeOf is what packaging and renaming leave alone: a resource's type, handler and kinds of event.
func purposeOf(resource *doc.Node) string {
	var events []string
	for _, entry := range resource.Get("Properties", "Events").Pairs() {
		events = append(events, entry.Value.Get("Type").Text()+" "+entry.Value.Get("Properties", "Path").Text())
	}
	slices.Sort(events)
	return strings.Join(append(events, resource.Get("Type").Text(), resource.Get("Properties", "Handler").Text()), "\n")
}

// isPackagedFrom asks for only half the resources, because a packaged copy is often stale.
func isPackagedFrom(packaged []doc.Entry, source *doc.Node) bool {
	shared, uploaded := 0, false
	for _, entry := range packaged {
		if original := source.Get(entry.Key); original != nil && original.Get("Type").Text() == entry.Value.Get("Type").Text() {
			shared++
			uploaded = uploaded || isUploaded(entry.Value) && !isUploaded(original)
		}
	}
	return uploaded && 2*shared >= len(packaged)
}

// isUploaded reports whether a resource's artifact is at a fixed place in S3 or a registry, or in
// the output of `sam build`.
func isUploaded(resource *doc.Node) bool {
	properties := resource.Get("Properties")
	for _, key := range []string{"CodeUri", "Code", "ContentUri", "Content", "DefinitionUri", "DefinitionS3Location", "BodyS3Location", "TemplateURL", "Location"} {
		location := properties.Get(key)
		if strings.Contains(location.Text(), "://") || strings.Contains(location.Text(), ".aws-sam") || cmp.Or(location.Get("S3Key"), location.Get("Key")).Is(doc.String) {
			return true
		}
	}
	return strings.Contains(cmp.Or(properties.Get("ImageUri"), properties.Get("Code", "ImageUri")).Text(), ".dkr.ecr.")
}
