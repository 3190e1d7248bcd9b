//go:build !unix

package load

import "runtime"

// peakMemory is what Go has taken from the system. It leaves out the parser's C heap.
func peakMemory() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.Sys
}
