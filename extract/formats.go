package extract

import (
	"github.com/svcgraph/svcgraph/extract/internal/code"
	"github.com/svcgraph/svcgraph/extract/internal/code/javascript"
	"github.com/svcgraph/svcgraph/extract/internal/config"
	"github.com/svcgraph/svcgraph/extract/internal/config/cdk"
	"github.com/svcgraph/svcgraph/extract/internal/config/cloudformation"
	"github.com/svcgraph/svcgraph/extract/internal/config/serverless"
	"github.com/svcgraph/svcgraph/extract/internal/source"
)

// frontEnds are the formats of configuration. Each sees only the files that those before it leave.
var frontEnds = []config.FrontEnd{
	cdk.FrontEnd{},
	serverless.FrontEnd{},
	cloudformation.FrontEnd{}, // and SAM
}

// languages are those in which functions may be written.
func languages(tree *source.Tree, options Options) []code.Language {
	return []code.Language{
		javascript.New(tree, options.ReadPackages),
	}
}
