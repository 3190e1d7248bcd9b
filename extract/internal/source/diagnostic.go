package source

import (
	"cmp"
	"maps"
	"slices"
)

// Diagnostic is something that could not be read or resolved.
type Diagnostic struct {
	Code    string
	Message string
	File    string
	Line    int
}

// Report records a diagnostic. Repeats count once.
func (t *Tree) Report(code, message, file string, line int) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.diagnostics[Diagnostic{code, message, file, line}] = struct{}{}
}

// Diagnostics lists what has been reported, sorted by position.
func (t *Tree) Diagnostics() []Diagnostic {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return slices.SortedFunc(maps.Keys(t.diagnostics), func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line),
			cmp.Compare(a.Code, b.Code), cmp.Compare(a.Message, b.Message))
	})
}
