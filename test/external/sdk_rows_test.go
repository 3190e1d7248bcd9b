//go:build external

package external

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"codeberg.org/TauCeti/mangle-go/ast"
	"codeberg.org/TauCeti/mangle-go/parse"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// requestPlace is a path in the request of an operation.
type requestPlace struct{ Service, Method, Path string }

type sdkDefinitions struct {
	Absent     []requestPlace
	Operations map[string][]string
	Clients    [][]string
}

func TestSDKRows(t *testing.T) {
	rows := readSDKRows(t)
	unreal := []requestPlace{
		{"s3", "PutThing", ""}, {"sqs", "SendMessage", "QueueUrl[]"}, {"sns", "Publish", "Topic"},
		{"polly", "StartSpeechSynthesisTask", "Bucket"}, {"dynamodb", "PutItem", "TableName.{}"},
	}
	definitions := askSDK(t, append(placesIn(rows), unreal...))

	t.Run("every method and path exists", func(t *testing.T) {
		if diff := cmp.Diff(unreal, definitions.Absent); diff != "" {
			t.Errorf("places that the SDK does not have (-want +got):\n%s", diff)
		}
	})

	t.Run("every operation has a row or is management", func(t *testing.T) {
		modelled := map[string][]string{}
		for _, row := range slices.Concat(rows["sdk_operation"], rows["sdk_statement"], rows["sdk_service_use"]) {
			modelled[row[0]] = append(modelled[row[0]], row[1])
		}
		for service, management := range readManagement(t) {
			known := slices.Concat(slices.Compact(slices.Sorted(slices.Values(modelled[service]))), management)
			if diff := cmp.Diff(definitions.Operations[service], known, cmpopts.SortSlices(strings.Compare)); diff != "" {
				t.Errorf("%s (-SDK +ours):\n%s", service, diff)
			}
		}
	})

	t.Run("every permission belongs to a row", func(t *testing.T) {
		for _, permission := range rows["sdk_permission"] {
			sameOp := func(row []string) bool { return slices.Equal(row[:3], permission[:3]) }
			sameMethod := func(row []string) bool { return slices.Equal(row[:2], permission[:2]) }
			if !slices.ContainsFunc(rows["sdk_operation"], sameOp) && !slices.ContainsFunc(rows["sdk_statement"], sameMethod) {
				t.Errorf("%v has no operation", permission)
			}
		}
	})

	t.Run("the clients of v2 are all there", func(t *testing.T) {
		if diff := cmp.Diff(definitions.Clients, rows["sdk_v2_client"], cmpopts.SortSlices(slices.Compare[[]string])); diff != "" {
			t.Errorf("(-SDK +ours):\n%s", diff)
		}
	})
}

func placesIn(rows map[string][][]string) []requestPlace {
	var places []requestPlace
	for relation, column := range map[string]int{"sdk_operation": 4, "sdk_payload": 2, "sdk_statement": 2, "sdk_service_use": 2} {
		for _, row := range rows[relation] {
			places = append(places, requestPlace{row[0], row[1], row[column]})
		}
	}
	for _, row := range slices.Concat(rows["sdk_default"], rows["sdk_optional"]) {
		places = append(places, requestPlace{row[0], row[1], ""})
	}
	for _, row := range rows["sdk_spelling"] {
		places = append(places, requestPlace{row[0], row[2], ""})
	}
	for _, needs := range rows["sdk_needs_key"] {
		for _, row := range rows["sdk_operation"] {
			if slices.Equal(row[:3], needs[:3]) {
				places = append(places, requestPlace{row[0], row[1], row[4] + needs[3]})
			}
		}
	}
	return places
}

func readSDKRows(t *testing.T) map[string][][]string {
	t.Helper()
	files, err := filepath.Glob("../../rules/aws/operations*.mg")
	if err != nil {
		t.Fatal(err)
	}
	rows := map[string][][]string{}
	for _, file := range append(files, "../../rules/aws/services.mg") {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		unit, err := parse.Unit(bytes.NewReader(text))
		if err != nil {
			t.Fatalf("%s: %v", file, err)
		}
		for _, clause := range unit.Clauses {
			if len(clause.Premises) > 0 {
				continue
			}
			var row []string
			for _, argument := range clause.Head.Args {
				row = append(row, argument.(ast.Constant).Symbol)
			}
			rows[clause.Head.Predicate.Symbol] = append(rows[clause.Head.Predicate.Symbol], row)
		}
	}
	return rows
}

func readManagement(t *testing.T) map[string][]string {
	t.Helper()
	text, err := os.ReadFile("sdk/management.txt")
	if err != nil {
		t.Fatal(err)
	}
	management := map[string][]string{}
	for _, paragraph := range strings.Split(string(text), "\n\n")[1:] {
		service, operations, _ := strings.Cut(paragraph, ":")
		management[service] = strings.Fields(operations)
	}
	return management
}

func askSDK(t *testing.T, places []requestPlace) sdkDefinitions {
	t.Helper()
	question, err := json.Marshal(places)
	if err != nil {
		t.Fatal(err)
	}
	node := exec.CommandContext(t.Context(), "node", "sdk/definitions.cjs")
	node.Stdin = bytes.NewReader(question)
	var definitions sdkDefinitions
	if err := json.Unmarshal(outputOf(t, node), &definitions); err != nil {
		t.Fatal(err)
	}
	return definitions
}
