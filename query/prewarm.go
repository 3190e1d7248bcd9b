package query

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/query/internal/latency"
	"github.com/svcgraph/svcgraph/rules"
)

// A WarmPlan says which functions to warm when a request arrives at an entry.
type WarmPlan struct {
	Entry string `json:"entry"`
	// First lists the functions that the entry starts with no other function before them.
	First []string `json:"first"`
	// Warm lists the functions that can follow, in order of need.
	Warm []string `json:"warm"`
	// ColdSeconds is the start-up time along the longest path when every function is cold, and
	// PrewarmedSeconds when only the first is. Both are nil if no function here has a latency.
	ColdSeconds      *float64 `json:"cold_seconds"`
	PrewarmedSeconds *float64 `json:"prewarmed_seconds"`
	// Unmeasured lists the functions that count as 0 seconds because the latencies lack them.
	Unmeasured []string `json:"unmeasured,omitempty"`
}

// Prewarm plans for each entry that starts a function. Latencies may be nil; otherwise it is CSV
// with the columns function, cold and warm, in seconds.
func Prewarm(result *rules.Result, latencies io.Reader) ([]WarmPlan, error) {
	app, err := readBehaviour(result)
	if err != nil {
		return nil, err
	}
	var times map[string]latency.Row
	if latencies != nil {
		if times, err = readLatencies(latencies, app.functions()); err != nil {
			return nil, fmt.Errorf("latencies: %w", err)
		}
	}
	order := &succession{behaviour: app, after: map[turn][]turn{}}
	plans := []WarmPlan{}
	for _, node := range app.graph.Nodes {
		if !node.Entry {
			continue
		}
		if first := order.first(node.ID); len(first) > 0 {
			plans = append(plans, order.plan(node.ID, first, times))
		}
	}
	return plans, nil
}

func (s *succession) plan(entry string, first []turn, times map[string]latency.Row) WarmPlan {
	plan := WarmPlan{Entry: entry, Warm: []string{}}
	queued, listed := map[turn]bool{}, map[string]bool{}
	for _, t := range first {
		queued[t] = true
	}
	for i, queue := 0, slices.Clone(first); i < len(queue); i++ {
		switch function := queue[i].function; {
		case listed[function]:
		case i < len(first):
			plan.First = append(plan.First, function)
		default:
			plan.Warm = append(plan.Warm, function)
		}
		listed[queue[i].function] = true
		for _, next := range s.next(queue[i]) {
			if !queued[next] {
				queued[next], queue = true, append(queue, next)
			}
		}
	}
	unmeasured := slices.DeleteFunc(slices.Concat(plan.First, plan.Warm), func(function string) bool {
		_, measured := times[function]
		return measured
	})
	if times != nil {
		plan.Unmeasured = unmeasured
	}
	if len(unmeasured) < len(listed) {
		plan.ColdSeconds = s.longest(first, times, func(row latency.Row) float64 { return row.Cold })
		plan.PrewarmedSeconds = s.longest(first, times, func(row latency.Row) float64 { return row.Warm })
	}
	return plan
}

// longest adds start-up times along the longest path, whose first function is always cold.
// A cycle is followed once.
func (s *succession) longest(first []turn, times map[string]latency.Row, later func(latency.Row) float64) *float64 {
	remaining, open := map[turn]float64{}, map[turn]bool{}
	var after func(turn) float64
	after = func(t turn) float64 {
		if seconds, ok := remaining[t]; ok {
			return seconds
		}
		open[t] = true
		seconds := 0.0
		for _, next := range s.next(t) {
			if !open[next] {
				seconds = max(seconds, later(times[next.function])+after(next))
			}
		}
		open[t], remaining[t] = false, seconds
		return seconds
	}
	seconds := 0.0
	for _, t := range first {
		seconds = max(seconds, times[t.function].Cold+after(t))
	}
	seconds = math.Round(seconds*1e6) / 1e6 // hides the noise of binary fractions
	return &seconds
}

func readLatencies(input io.Reader, functions *Graph) (map[string]latency.Row, error) {
	rows, err := latency.Read(input)
	if err != nil {
		return nil, err
	}
	times := map[string]latency.Row{}
	for _, row := range rows {
		function, err := findFunction(functions, row.Function)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", row.Line, err)
		}
		if earlier, ok := times[function]; ok && (earlier.Cold != row.Cold || earlier.Warm != row.Warm) {
			return nil, fmt.Errorf("line %d: %q has other times on line %d", row.Line, function, earlier.Line)
		}
		times[function] = row
	}
	return times, nil
}

// findFunction also accepts another letter case, and the name of a stack that has one function.
func findFunction(functions *Graph, name string) (string, error) {
	found, err := functions.Find(name)
	if err == nil {
		return found.ID, nil
	}
	same := func(spelling string) bool { return strings.EqualFold(spelling, name) }
	for _, matches := range []func(Node) bool{
		func(node Node) bool { return slices.ContainsFunc(node.spellings(), same) },
		func(node Node) bool { return same(node.Stack) },
	} {
		if i := slices.IndexFunc(functions.Nodes, matches); i >= 0 && !slices.ContainsFunc(functions.Nodes[i+1:], matches) {
			return functions.Nodes[i].ID, nil
		}
	}
	return "", err
}
