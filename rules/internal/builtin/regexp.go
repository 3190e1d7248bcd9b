package builtin

import (
	"regexp"
	"sync"
	"sync/atomic"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

// maxPatterns bounds the cache, since rules can compute patterns.
const maxPatterns = 4096

var (
	patterns     sync.Map // Compiled regular expressions, by their text.
	patternCount atomic.Int64
)

// compile returns nil for a malformed pattern.
func compile(source string) *regexp.Regexp {
	known, _ := patterns.Load(source)
	if pattern, ok := known.(*regexp.Regexp); ok {
		return pattern
	}
	if patternCount.Add(1)%maxPatterns == 0 {
		patterns.Clear()
	}
	pattern, _ := regexp.Compile(source)
	patterns.Store(source, pattern)
	return pattern
}

func matches(t *value.Table, in, out []value.Value) ([]value.Value, int) {
	source, ok := t.Text(in[1], value.String)
	pattern := compile(source)
	if !ok || pattern == nil {
		return out, Undefined
	}
	text, ok := t.Text(in[0], value.String)
	if !ok {
		return out, 0
	}
	t.Walked += textSteps + len(text)/2
	return holds(out, pattern.MatchString(text))
}
