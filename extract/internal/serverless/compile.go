package serverless

import (
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// IsService reports whether a document is a Serverless Framework configuration.
func IsService(root *doc.Node) bool {
	return root.Get("service") != nil && root.Get("provider") != nil
}
