package script

import (
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	maxTime      = 5 * time.Second // for all the scripts of a service
	maxMemory    = 384 << 20       // of an interpreter
	maxStack     = 64 << 20        // for the recursion of parsers and built-ins
	maxCallDepth = 1000
	maxNesting   = 16
	maxValues    = 1_000_000 // in a script's result
	// bytesPerValue makes many references to one long string count as many values.
	bytesPerValue = 64
	// maxInterpreters bounds the memory of those that run at once.
	maxInterpreters = 2

	checkInterval = 2 * time.Millisecond
	// exitOutOfMemory is the status with which an interpreter ends itself at maxMemory.
	exitOutOfMemory = 3
)

// limitMemory makes this process end when it has grown too large.
func limitMemory() {
	debug.SetMaxStack(maxStack)
	debug.SetMemoryLimit(maxMemory * 3 / 4) // so that garbage does not count
	go func() {
		samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
		for range time.Tick(checkInterval) {
			metrics.Read(samples)
			if samples[0].Value.Uint64()+samples[1].Value.Uint64() > maxMemory {
				os.Exit(exitOutOfMemory)
			}
		}
	}()
}
