package cloudformation

import (
	"cmp"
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
