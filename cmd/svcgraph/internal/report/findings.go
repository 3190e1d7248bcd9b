// Package report prints findings, traces and prewarming plans.
package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

// Findings writes each finding in the file:line: form that editors follow, then a count.
func Findings(w io.Writer, findings []query.Finding) error {
	out, style := &strings.Builder{}, terminal.Styles(w)
	paint := map[query.Severity]func(string) string{
		query.SeverityError: style.Red, query.SeverityWarning: style.Yellow, query.SeverityNote: style.Dim,
	}
	counts := map[query.Severity]int{}
	for _, f := range findings {
		counts[f.Severity]++
		fmt.Fprintf(out, "%s: %s: %s [%s]\n", style.Bold(place(f.Position)), paint[f.Severity](string(f.Severity)),
			terminal.Safe(f.Message), terminal.Safe(f.Check))
		var witness table
		for _, step := range f.Witness {
			witness.add(step.Text, place(step.Position))
		}
		witness.write(out, "    ", nil, style.Dim)
		if f.Advice != "" {
			fmt.Fprintf(out, "  %s\n", terminal.Safe(f.Advice))
		}
		fmt.Fprintln(out)
	}
	if len(findings) == 0 {
		fmt.Fprintln(out, "No findings.")
	} else {
		fmt.Fprintf(out, "%s, %s, %s\n", terminal.Count(counts[query.SeverityError], "error"),
			terminal.Count(counts[query.SeverityWarning], "warning"), terminal.Count(counts[query.SeverityNote], "note"))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func place(at query.Position) string {
	if at.Line == 0 {
		return terminal.Safe(at.File)
	}
	return terminal.Safe(at.File) + ":" + strconv.Itoa(at.Line)
}

// table aligns columns before it styles them, which text/tabwriter cannot.
type table struct {
	rows   [][]string
	widths []int
}

func (t *table) add(cells ...string) {
	for i, cell := range cells {
		if i == len(t.widths) {
			t.widths = append(t.widths, 0)
		}
		cells[i] = terminal.Safe(cell)
		t.widths[i] = max(t.widths[i], len([]rune(cells[i])))
	}
	t.rows = append(t.rows, cells)
}

// write takes a buffer, and a style or nil for each of the first columns.
func (t *table) write(w io.Writer, indent string, styles ...func(string) string) {
	for _, row := range t.rows {
		line := indent
		for i, cell := range row {
			padding := strings.Repeat(" ", t.widths[i]-len([]rune(cell))+2)
			if i < len(styles) && styles[i] != nil {
				cell = styles[i](cell)
			}
			if t.widths[i] > 0 {
				line += cell + padding
			}
		}
		_, _ = fmt.Fprintln(w, strings.TrimRight(line, " "))
	}
}
