//go:build unix

package load

import (
	"runtime"
	"syscall"
)

// peakMemory is the process's largest resident size, which includes the parser's C heap.
func peakMemory() uint64 {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return 0
	}
	size := uint64(max(usage.Maxrss, 0))
	if runtime.GOOS == "darwin" {
		return size
	}
	return size << 10
}
