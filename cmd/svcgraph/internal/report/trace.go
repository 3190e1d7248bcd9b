package report

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// Trace writes a derivation, one rule a line under the number of its request, then its end state.
func Trace(w io.Writer, d *query.Derivation) error {
	out, style := &strings.Builder{}, terminal.Styles(w)
	var steps table
	for _, step := range d.Steps {
		steps.add("#"+strconv.Itoa(step.Request), step.Rule, step.Node, place(step.Position), remarks(step))
	}
	steps.write(out, "", style.Dim, style.Bold, nil, style.Dim)

	fmt.Fprintf(out, "\n%s\n", style.Bold("End state"))
	var end table
	section(&end, "pending", d.Pending, request("for"))
	section(&end, "responses", d.Responses, request("from"))
	section(&end, "writes", d.Writes, count)
	end.write(out, "  ")

	fmt.Fprintf(out, "\n%s\n", style.Bold(fmt.Sprintf("One request: %s, %s",
		terminal.Count(total(d.Invocations), "invocation"), terminal.Count(total(d.Calls), "service call"))))
	var sums table
	section(&sums, "invocations", d.Invocations, count)
	if len(d.Executions) > 0 {
		section(&sums, "executions", d.Executions, count)
	}
	section(&sums, "calls", d.Calls, count)
	sums.write(out, "  ")
	_, err := io.WriteString(w, out.String())
	return err
}

func remarks(step query.TraceStep) string {
	var parts []string
	if step.State != "" && step.Rule != "DIE" {
		parts = append(parts, "in state "+step.State)
	}
	for _, region := range step.Within {
		where := place(region.Position)
		if region.File == step.File {
			where = "line " + strconv.Itoa(region.Line)
		}
		parts = append(parts, fmt.Sprintf("[%s: %s]", region.Kind, cmp.Or(region.Condition, where)))
	}
	if step.Note != "" {
		parts = append(parts, "("+step.Note+")")
	}
	return strings.Join(parts, " ")
}

func section[Item any](t *table, title string, items []Item, describe func(Item) string) {
	if len(items) == 0 {
		t.add(title, "none")
	}
	for _, item := range items {
		t.add(title, describe(item))
		title = ""
	}
}

func request(preposition string) func(query.TraceRequest) string {
	return func(r query.TraceRequest) string {
		text := fmt.Sprintf("#%d %s %s", r.Request, preposition, r.Node)
		if r.Note != "" {
			text += " (" + r.Note + ")"
		}
		return text
	}
}

func count(c query.TraceCount) string {
	text := fmt.Sprintf("%d × %s", c.Count, strings.TrimSpace(c.Op+" "+c.Node))
	if c.Varies {
		text += " (varies with branches and loops)"
	}
	return text
}

func total(counts []query.TraceCount) int {
	sum := 0
	for _, c := range counts {
		sum += c.Count
	}
	return sum
}
