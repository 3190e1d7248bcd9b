package sam

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// Generates reports whether SAM may generate a resource with this logical id, which then begins
// with that of a written one. It gives the id to refer to: an alias or version is its owner.
func Generates(logicalID string, typeOf func(logicalID string) string) (referent string, ok bool) {
	if strings.HasPrefix(logicalID, implicitRestAPI) || strings.HasPrefix(logicalID, implicitHTTPAPI) ||
		logicalID == "ServerlessDeploymentApplication" || logicalID == "CodeDeployServiceRole" {
		return logicalID, true
	}
	const maxLogicalID = 255
	for end := min(len(logicalID)-1, maxLogicalID); end > 0; end-- {
		owner, suffix := logicalID[:end], logicalID[end:]
		if !strings.HasPrefix(typeOf(owner), typePrefix) {
			continue
		}
		if strings.HasPrefix(suffix, "Alias") || strings.HasPrefix(suffix, "Version") {
			return owner, true
		}
		return logicalID, true
	}
	return "", false
}

// ImplicitStage is the stage of an API that events make for themselves.
func ImplicitStage(logicalID string) string {
	switch logicalID {
	case implicitRestAPI:
		return "Prod"
	case implicitHTTPAPI:
		return "$default"
	}
	return symbol.Unknown
}

// Attribute gives the logical id of the generated resource that ID.ATTRIBUTE refers to, if it is
// not as good as the resource itself.
func Attribute(resourceType, logicalID, attribute string, properties *doc.Node) string {
	if resourceType != typePrefix+"Function" {
		return ""
	}
	for _, entry := range properties.Get("EventInvokeConfig", "DestinationConfig").Pairs() {
		suffix, _ := generatedDestination(entry.Value)
		if suffix != "" && attribute == "Destination"+suffix {
			return logicalID + "EventInvokeConfig" + entry.Key + suffix
		}
	}
	return ""
}
