// Package answer prints the answer to a query as a table, JSON or CSV.
package answer

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

// maxColumnWidth keeps one long value from padding all the others.
const maxColumnWidth = 80

func text(value any) string {
	if text, ok := value.(string); ok {
		return text
	}
	return rules.Format(value)
}

func verdict(a *rules.Answer) string {
	if len(a.Rows) > 0 {
		return "yes"
	}
	return "no"
}

// Table writes aligned columns under the variables' names, or yes or no if there are none.
func Table(w io.Writer, a *rules.Answer) error {
	if len(a.Variables) == 0 {
		_, err := fmt.Fprintln(w, verdict(a))
		return err
	}
	lines := [][]string{a.Variables}
	for _, row := range a.Rows {
		cells := make([]string, len(row))
		for i, value := range row {
			if cells[i] = terminal.Safe(text(value)); cells[i] == "" {
				cells[i] = `""`
			}
		}
		lines = append(lines, cells)
	}
	widths := make([]int, len(a.Variables))
	for _, cells := range lines {
		for i, cell := range cells {
			widths[i] = max(widths[i], min(utf8.RuneCountInString(cell), maxColumnWidth))
		}
	}
	widths[len(widths)-1] = 0
	out, style := bufio.NewWriter(w), terminal.Styles(w)
	for n, cells := range lines {
		padded := make([]string, len(cells))
		for i, cell := range cells {
			padded[i] = fmt.Sprintf("%-*s", widths[i], cell)
		}
		line := strings.Join(padded, "  ")
		if n == 0 {
			line = style.Bold(line)
		}
		fmt.Fprintln(out, line)
	}
	return out.Flush()
}

// CSV writes comma-separated values in which text stays text when a spreadsheet opens them.
func CSV(w io.Writer, a *rules.Answer) error {
	if len(a.Variables) == 0 {
		return Table(w, a)
	}
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, strings.Join(a.Variables, ","))
	for _, row := range a.Rows {
		cells := make([]string, len(row))
		for i, value := range row {
			cells[i] = csvCell(value)
		}
		fmt.Fprintln(out, strings.Join(cells, ","))
	}
	return out.Flush()
}

// csvCell does its own quoting: encoding/csv leaves semicolons bare, and many locales split there.
func csvCell(value any) string {
	cell := terminal.SafeLines(text(value))
	if _, isText := value.(string); isText && wouldBeEvaluated(cell) {
		cell = "'" + cell
	}
	if cell == "" || strings.ContainsAny(cell, "\",;\t\n") {
		return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}

// wouldBeEvaluated reports whether a spreadsheet would take a text for a formula, number, date or truth value.
func wouldBeEvaluated(text string) bool {
	text = strings.TrimSpace(text)
	first, _ := utf8.DecodeRuneInString(text)
	if strings.ContainsRune("=+-@＝＋－＠", first) || strings.EqualFold(text, "true") || strings.EqualFold(text, "false") {
		return true
	}
	_, notNumber := strconv.ParseFloat(text, 64)
	return strings.ContainsFunc(text, unicode.IsDigit) && (notNumber == nil || strings.Trim(text, "0123456789.,-/:% ") == "")
}

// Objects returns each row as a JSON object, keyed by variable.
func Objects(a *rules.Answer) []map[string]any {
	objects := make([]map[string]any, len(a.Rows))
	for n, row := range a.Rows {
		objects[n] = map[string]any{}
		for i, value := range row {
			objects[n][a.Variables[i]] = jsonValue(value)
		}
	}
	return objects
}

func jsonValue(value any) any {
	switch value := value.(type) {
	case int:
		return value
	case float64:
		if !math.IsNaN(value) && !math.IsInf(value, 0) {
			return value
		}
	case [2]any:
		return jsonValue(value[:])
	case []any:
		elements := make([]any, len(value))
		for i, element := range value {
			elements[i] = jsonValue(element)
		}
		return elements
	case map[facts.Name]any:
		fields := map[facts.Name]any{}
		for key, field := range value {
			fields[key] = jsonValue(field)
		}
		return fields
	}
	return text(value)
}
