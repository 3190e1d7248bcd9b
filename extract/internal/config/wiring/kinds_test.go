package wiring

import (
	"fmt"
	"go/format"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

// Wiring runs before any rule, so it has a copy of the rows that it needs. UPDATE=1 rewrites it.
func TestKindsAreThoseOfTheRules(t *testing.T) {
	program, err := rules.Load()
	if err != nil {
		t.Fatal(err)
	}
	result := program.Evaluate(t.Context(), facts.New())
	rows := func(relation string) [][]any {
		rows, err := result.Rows(relation)
		if err != nil {
			t.Fatal(err)
		}
		return rows
	}
	want, err := format.Source(fmt.Appendf(nil, kindsFile,
		kindEntries(rows("resource_kind")), kindEntries(rows("arn_kind")), fieldEntries(rows("sdk_operation"))))
	if err != nil {
		t.Fatal(err)
	}
	if os.Getenv("UPDATE") != "" {
		if err := os.WriteFile("kinds.go", want, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile("kinds.go"); string(got) != string(want) {
		t.Error("kinds.go differs from the rules; run this test with UPDATE=1")
	}
}

const kindsFile = `// Code generated from the built-in rules by "UPDATE=1 go test". DO NOT EDIT.

package wiring

import "github.com/svcgraph/svcgraph/facts"

// typeKinds is the relation resource_kind.
var typeKinds = map[string]facts.Name{
%s}

// arnKinds is the relation arn_kind.
var arnKinds = map[string]facts.Name{
%s}

type serviceKind struct {
	service string
	kind facts.Name
}

// nameFields has, from sdk_operation, the fields of a service's requests that name their target.
var nameFields = map[serviceKind][]string{
%s}
`

func kindEntries(rows [][]any) string {
	var entries strings.Builder
	for _, row := range rows {
		fmt.Fprintf(&entries, "%q: %q,\n", row[0], row[1])
	}
	return entries.String()
}

// fieldEntries leaves out names that are keys, and what a call only reads in order to write it
// somewhere else, such as the CopySource of CopyObject.
func fieldEntries(operations [][]any) string {
	fields := map[string][]string{}
	for _, row := range operations {
		service, method, op, kind, path := row[0], row[1], row[2], row[3], row[4].(string)
		isCopied := op == facts.Name("/read") && slices.ContainsFunc(operations, func(other []any) bool {
			return other[0] == service && other[1] == method && other[2] != op
		})
		field := path[strings.LastIndex(path, ".")+1:]
		if op != facts.Name("/output") && !isCopied && field != "{}" {
			key := fmt.Sprintf("{%q, %q}", service, kind)
			fields[key] = append(fields[key], fmt.Sprintf("%q", field))
		}
	}
	var entries strings.Builder
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		slices.Sort(fields[key])
		fmt.Fprintf(&entries, "%s: {%s},\n", key, strings.Join(slices.Compact(fields[key]), ", "))
	}
	return entries.String()
}
