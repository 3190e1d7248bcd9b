package extract_test

import (
	"fmt"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/facts"
)

// summary writes facts for people to check: each trigger and destination as one line with its
// ends spelled out, then the diagnostics and the rows of the relations that were asked for.
func summary(set *facts.Set, relations []string) string {
	spelled := map[any]string{}
	for row := range set.Rows("resource") {
		spelled[row[0]] = fmt.Sprint(row[2])
	}
	for row := range set.Rows("entry_point") {
		spelled[row[0]] = fmt.Sprintf("%s(%s)", row[1], row[2])
	}
	for row := range set.Rows("reference") {
		spelled[row[0]] = fmt.Sprintf("%s=%s", row[1], row[2])
	}
	ops, sources, details := map[any][]string{}, map[any][]string{}, map[any][]string{}
	for row := range set.Rows("event") {
		sources[row[0]] = append(sources[row[0]], spelled[row[1]])
		ops[row[0]] = append(ops[row[0]], fmt.Sprint(row[2]))
	}
	for _, relation := range []string{"trigger_call", "event_option", "event_input", "event_filter"} {
		for row := range set.Rows(relation) {
			details[row[0]] = append(details[row[0]], "\n    "+strings.TrimPrefix(relation, "event_")+" "+words(row[1:]))
		}
	}

	var lines []string
	for row := range set.Rows("trigger") {
		event := row[0]
		lines = append(lines, joined(sources[event], " | ")+" "+joined(ops[event], "")+" -> "+spelled[row[1]]+joined(details[event], ""))
	}
	for row := range set.Rows("destination") {
		lines = append(lines, fmt.Sprintf("%s %s -> %s", spelled[row[0]], row[1], spelled[row[2]]))
	}
	slices.Sort(lines)
	for _, relation := range append(relations, "diagnostic") {
		var rows []string
		for row := range set.Rows(relation) {
			rows = append(rows, relation+" "+words(row))
		}
		lines = append(lines, slices.Sorted(slices.Values(rows))...)
	}
	return strings.Join(lines, "\n") + "\n"
}

func words(values []any) string { return strings.TrimSpace(fmt.Sprintln(values...)) }

func joined(texts []string, separator string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(texts))), separator)
}
