package script

import (
	"fmt"
	"runtime/metrics"
	"time"

	"github.com/dop251/goja"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

const (
	maxTime      = 5 * time.Second // for all the scripts of a service
	maxMemory    = 512 << 20       // by which the process may grow while a script runs
	maxCallDepth = 1000
	maxNesting   = 16
	maxValues    = 1_000_000 // in a script's result
	maxLength    = 1 << 24   // of a string or array that one call of a built-in makes or walks

	checkInterval = 5 * time.Millisecond
	// gracePeriod is how long to wait for an interrupted script. The interpreter cannot leave a
	// built-in, such as a regular expression that backtracks.
	gracePeriod = time.Second
)

// limited runs the script and stops it when it takes too much time or memory.
func (r *run) limited() (*doc.Node, error) {
	tooSlow := fault(r.File, fmt.Sprintf("the service's scripts ran for more than the limit of %v", maxTime))
	if time.Now().After(r.deadline) {
		r.stopped = true
		return nil, tooSlow
	}
	type outcome struct {
		value *doc.Node
		err   error
	}
	r.vm = goja.New()
	// A script that others wait for is given up before they are.
	deadline, grace, baseline := r.deadline, gracePeriod/time.Duration(r.depth), memoryInUse()
	done := make(chan outcome, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				done <- outcome{err: r.locate(cause)}
			}
		}()
		value, err := r.execute()
		done <- outcome{value, err}
	}()

	ticker := time.NewTicker(checkInterval)
	defer ticker.Stop()
	var reason *doc.Error
	for reason == nil {
		select {
		case result := <-done:
			return result.value, result.err
		case <-ticker.C:
			if time.Now().After(deadline) {
				reason = tooSlow
			} else if memoryInUse() > baseline+maxMemory {
				reason = fault(r.File, fmt.Sprintf("the script used more than the limit of %d MB of memory", maxMemory>>20))
			}
		}
	}
	r.stopped = true
	r.vm.Interrupt(reason.Message)
	select {
	case <-done:
		r.deadline = time.Now() // no second try
	case <-time.After(grace):
		r.stuck = reason
	}
	return nil, reason
}

func memoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() + samples[1].Value.Uint64()
}
