package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// Prewarm writes the plans that have something to warm, and counts the others.
func Prewarm(w io.Writer, plans []query.WarmPlan) error {
	out, style := &strings.Builder{}, terminal.Styles(w)
	id := func(id string) string { return id }
	idle := 0
	for _, plan := range plans {
		if len(plan.Warm) == 0 {
			idle++
			continue
		}
		fmt.Fprintln(out, style.Bold(terminal.Safe(plan.Entry)))
		var lines table
		section(&lines, "starts", plan.First, id)
		section(&lines, "warm", plan.Warm, id)
		if plan.ColdSeconds != nil {
			lines.add("start-up", saving(*plan.ColdSeconds, *plan.PrewarmedSeconds))
		}
		if len(plan.Unmeasured) > 0 {
			section(&lines, "no latency", plan.Unmeasured, id)
		}
		lines.write(out, "  ")
		fmt.Fprintln(out)
	}
	fmt.Fprintf(out, "Entries with something to warm: %d of %d\n", len(plans)-idle, len(plans))
	_, err := io.WriteString(w, out.String())
	return err
}

func saving(cold, prewarmed float64) string {
	text := fmt.Sprintf("%.3f s cold, %.3f s prewarmed", cold, prewarmed)
	if prewarmed < cold {
		text += fmt.Sprintf(" (%.0f%% less)", 100*(cold-prewarmed)/cold)
	}
	return text
}
