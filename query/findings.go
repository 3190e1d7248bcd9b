package query

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/svcgraph/svcgraph/rules"
)

// Severity says how much a finding matters.
type Severity string

// The severities, from the least.
const (
	SeverityNote    Severity = "note"
	SeverityWarning Severity = "warning"
	SeverityError   Severity = "error"
)

// A Finding is something that a check, built in or a user's, has found.
type Finding struct {
	Check    string   `json:"check"`
	Severity Severity `json:"severity"`
	// Node is the id of the node that the finding is about.
	Node    string `json:"node"`
	Message string `json:"message"`
	Position
	// Advice says what to do about it.
	Advice string `json:"advice"`
	// Witness is a short path that leads to the finding.
	Witness []WitnessStep `json:"witness"`
}

// A WitnessStep is an edge of the graph, or a piece of evidence that a check gives.
type WitnessStep struct {
	Text string `json:"text"`
	Position
}

// Findings runs the checks. It leaves out what has been silenced, and sorts by position.
func Findings(result *rules.Result) ([]Finding, error) {
	tables, err := readRelations(result, "reported", "advice", "evidence", "cycle_witness", "unguarded_step")
	if err != nil {
		return nil, err
	}
	graph, err := ReadGraph(result)
	if err != nil {
		return nil, err
	}
	advice := map[string]string{}
	for _, row := range tables["advice"] {
		advice[row.text(0)] = row.text(1)
	}
	witnesses := newWitnesses(graph, tables)
	findings := []Finding{}
	for _, row := range tables["reported"] {
		f := Finding{Check: row.text(0), Severity: Severity(row.text(1)), Node: row.text(2), Message: row.text(3), Position: row.position(4)}
		if !slices.Contains([]Severity{SeverityNote, SeverityWarning, SeverityError}, f.Severity) {
			return nil, fmt.Errorf("the check %q has the severity /%s; use /error, /warning or /note", f.Check, f.Severity)
		}
		f.Advice, f.Witness = advice[f.Check], witnesses.of(f)
		findings = append(findings, f)
	}
	slices.SortStableFunc(findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	return findings, nil
}
