// Package memory keeps the process within the memory that it is allowed, so that a cap leads to a
// message and not to a crash.
package memory

import (
	"fmt"
	"math"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	// target is the size of Go's heap past which garbage is collected early. With the parser's
	// own heap it comes to less than 2 GB.
	target = 1500 << 20
	// reserve is how far below a cap the process gives up, since it grows between two checks.
	reserve       = 96 << 20
	checkInterval = 10 * time.Millisecond
)

// A ceiling is a cap that the system sets on one measure of the process, in bytes.
type ceiling struct {
	setBy string
	limit int64
	used  func() int64
}

func (c ceiling) check() error {
	if c.used() < c.limit-min(reserve, c.limit/8) {
		return nil
	}
	return fmt.Errorf("this needs more memory than the %d MiB that %s allows; raise that, or analyse less with PATH or --exclude", c.limit>>20, c.setBy)
}

// Guard watches the process from now on, and calls exceeded if it is about to pass a cap.
func Guard(exceeded func(error)) {
	caps := ceilings()
	room := int64(math.MaxInt64)
	for _, c := range caps {
		room = min(room, max(c.limit-c.used()-reserve, reserve))
	}
	pace := debug.SetMemoryLimit(-1) == math.MaxInt64 // GOMEMLIMIT is not set
	limit := heapLimit(0, room)
	if pace {
		debug.SetMemoryLimit(limit)
	}
	go func() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		for range time.Tick(checkInterval) {
			metrics.Read(live)
			if next := heapLimit(int64(live[0].Value.Uint64()), room); pace && next != limit { //nolint:gosec // No heap is that large.
				limit = next
				debug.SetMemoryLimit(limit)
			}
			for _, c := range caps {
				if err := c.check(); err != nil {
					exceeded(err)
				}
			}
		}
	}()
}

// heapLimit is the target, or more if what is live would otherwise be collected over and over.
func heapLimit(live, room int64) int64 {
	return min(max(target, live+live/2), room-room/8)
}
