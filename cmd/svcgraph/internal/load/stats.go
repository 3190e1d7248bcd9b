package load

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

const costliestRules = 12

// Stats records where a run's time goes. A nil *Stats records nothing.
type Stats struct {
	start   time.Time
	mutex   sync.Mutex
	phases  []phase
	results []*rules.Result
	ready   time.Time // when the rules could start
}

type phase struct {
	name  string
	took  time.Duration
	facts int
}

// NewStats starts the clock.
func NewStats() *Stats { return &Stats{start: time.Now()} }

// Phase starts a phase. Call the result at its end, with the facts that it made, if any.
func (s *Stats) Phase(name string) func(*facts.Set) {
	if s == nil {
		return func(*facts.Set) {}
	}
	start := time.Now()
	return func(set *facts.Set) {
		p := phase{name: name, took: time.Since(start)}
		if set != nil {
			p.facts = set.Len()
		}
		s.mutex.Lock()
		defer s.mutex.Unlock()
		s.phases = append(s.phases, p)
	}
}

func (s *Stats) watch(result *rules.Result) {
	if s == nil {
		return
	}
	result.TimeRules()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.results, s.ready = append(s.results, result), time.Now()
}

// Write prints the phases, which may have overlapped, the peak memory and the costliest rules.
func (s *Stats) Write(w io.Writer) {
	if s == nil {
		return
	}
	phases := s.phases
	var costs []rules.Cost
	if len(s.results) > 0 {
		// Relations are derived as the output asks for them, so the two are one phase.
		last := phase{name: "derive and print", took: time.Since(s.ready)}
		for _, result := range s.results {
			costs = append(costs, result.Costs()...)
		}
		for _, cost := range costs {
			last.facts += cost.Facts
		}
		phases = append(phases, last)
	}
	text := fmt.Sprintf("%10s %10s  phase\n", "time", "facts")
	for _, p := range append(phases, phase{name: "total", took: time.Since(s.start)}) {
		text += p.row()
	}
	text += fmt.Sprintf("peak memory: %d MiB\n", peakMemory()>>20)
	if len(costs) > 0 {
		slices.SortStableFunc(costs, func(a, b rules.Cost) int { return cmp.Compare(b.Time, a.Time) })
		text += fmt.Sprintf("\n%10s %10s  costliest rules, on all cores\n", "time", "facts")
		for _, cost := range costs[:min(len(costs), costliestRules)] {
			text += phase{fmt.Sprintf("%s  %s:%d", cost.Relation, cost.File, cost.Line), cost.Time, cost.Facts}.row()
		}
	}
	_, _ = io.WriteString(w, text)
}

func (p phase) row() string {
	count := ""
	if p.facts > 0 {
		count = fmt.Sprint(p.facts)
	}
	return fmt.Sprintf("%7.1f ms %10s  %s\n", p.took.Seconds()*1000, count, terminal.Safe(p.name))
}
