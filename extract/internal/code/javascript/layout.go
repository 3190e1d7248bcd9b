package javascript

import "github.com/svcgraph/svcgraph/extract/internal/code"

func (l *language) Layout() code.Layout { return l.resolver }
