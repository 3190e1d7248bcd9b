package discover

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/serverless"
)

// withoutCopies keeps one service of each folder, and no template that was packaged from another.
func withoutCopies(configs []Config) []Config {
	services := map[string]string{}
	for _, config := range configs {
		folder := path.Dir(config.File)
		if best, taken := services[folder]; config.Template == nil && (!taken || rank(config.File) < rank(best)) {
			services[folder] = config.File
		}
	}
	var kept []Config
	for _, config := range configs {
		if config.Template == nil && !isChosen(config.File, services[path.Dir(config.File)]) || isPackagedCopy(config, configs) {
			continue
		}
		kept = append(kept, config)
	}
	return kept
}

// isChosen keeps every service of a folder in which none has the name that the Framework looks for.
func isChosen(file, best string) bool { return file == best || !serverless.Recognises(best) }

// rank is the order in which the Framework looks for its file.
func rank(file string) int {
	order := []string{".yml", ".yaml", ".json", ".js", ".cjs", ".mjs", ".ts", ".cts", ".mts"}
	if !serverless.Recognises(file) {
		return len(order)
	}
	return slices.Index(order, path.Ext(file))
}

func isPackagedCopy(config Config, configs []Config) bool {
	resources := config.Template.Get("Resources").Pairs()
	if slices.ContainsFunc(resources, isFromService) {
		return slices.ContainsFunc(configs, func(other Config) bool { return other.Template == nil && isNear(config.File, other.File) })
	}
	if config.CDK != nil || !slices.ContainsFunc(resources, func(entry doc.Entry) bool { return isUploaded(entry.Value) }) {
		return false
	}
	return slices.ContainsFunc(configs, func(other Config) bool {
		return other.Template != nil && isNear(config.File, other.File) && isPackagedFrom(resources, other.Template.Get("Resources"))
	})
}

// isFromService is true of a resource that the Serverless Framework, or a plugin of it, wrote out.
func isFromService(entry doc.Entry) bool {
	properties := entry.Value.Get("Properties")
	return strings.Contains(properties.Get("CodeUri").Text(), ".serverless") ||
		strings.HasPrefix(properties.Get("Code", "S3Key").Text(), "serverless/")
}

// isNear allows for a build folder beside the source template's, but not for the next project.
func isNear(packaged, source string) bool {
	folder, sourceFolder := path.Dir(packaged), path.Dir(source)
	if slices.Contains([]string{"build", "dist", "out", "output", "packaged", "target"}, strings.TrimPrefix(path.Base(folder), ".")) {
		folder = path.Dir(folder)
	}
	return holds(folder, sourceFolder) || holds(sourceFolder, folder)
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
