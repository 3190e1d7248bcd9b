package load

import (
	"slices"
	"strings"
	"sync"
)

// SharedCode is the extract.Options.UnusedCode of so many extractions. A function is usually in only
// one of several applications, and may be on one side of a diff, so --code is wrong only if none of
// them can use it.
func SharedCode(extractions int) func(function string, reason error) error {
	var mutex sync.Mutex
	reasons := map[string][]error{}
	return func(function string, reason error) error {
		mutex.Lock()
		defer mutex.Unlock()
		if reasons[function] = append(reasons[function], reason); len(reasons[function]) < extractions {
			return nil
		}
		// This is the same whichever extraction ends first, and puts a missing path before a missing function.
		return slices.MinFunc(reasons[function], func(a, b error) int { return strings.Compare(a.Error(), b.Error()) })
	}
}
