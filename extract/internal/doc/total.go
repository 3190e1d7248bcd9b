package doc

import (
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

const (
	// maxTotal bounds the values of all documents together, since a few lines can expand to many.
	maxTotal      = 4_000_000
	bytesPerValue = 128
)

// Weight counts the values in a node, and a long text as several.
func (n *Node) Weight() (values int) {
	n.Walk(func(node *Node) { values += 1 + len(node.Scalar)/bytesPerValue })
	return values
}

// WithinTotal runs a task for each file side by side, until the weights that they return pass the
// limit. It gives the number of files whose results count, which does not depend on timing.
func WithinTotal(reporter Files, files []string, task func(index int) (weight int)) int {
	weights := make([]int, len(files))
	var finished atomic.Int64
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(files) && finished.Load() <= maxTotal; i++ {
		group.Go(func() error {
			weights[i] = task(i)
			finished.Add(int64(weights[i]))
			return nil
		})
	}
	_ = group.Wait() // No task fails.

	total := 0
	for i, weight := range weights {
		if total > maxTotal {
			message := fmt.Sprintf("the configuration before this file has more than %d values in all, so this file and %d after it are not read; "+
				"analyse less with PATH or --exclude", maxTotal, len(files)-i-1)
			reporter.Report("limit", message, files[i], 1)
			return i
		}
		total += weight
	}
	return len(files)
}
