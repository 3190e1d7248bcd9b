package answer

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/rules"
)

func TestTextStaysTextInCSV(t *testing.T) {
	for value, want := range map[any]string{
		"bucket:Originals": "bucket:Originals", "e2e": "e2e", facts.Name("/upload"): "/upload", -3: "-3",
		"=1+1": "'=1+1", " @sum": "' @sum", "\t+1": "\"'\t+1\"", "-x": "'-x", "＝1": "'＝1",
		"007": "'007", "1e5": "'1e5", "2012-10-17": "'2012-10-17", "TRUE": "'TRUE",
		"a;=b": `"a;=b"`, "a\"\nb": "\"a\"\"\nb\"", "": `""`, "\x1b[2J": `\x1b[2J`,
	} {
		if got := csvCell(value); got != want {
			t.Errorf("%q: got %q, want %q", value, got, want)
		}
	}
}

func TestTableKeepsARowOnOneLine(t *testing.T) {
	var out strings.Builder
	err := Table(&out, &rules.Answer{Variables: []string{"A", "B"}, Rows: [][]any{{"é\n", []any{"x", 1}}, {"", 2}}})
	if want := "A    B\né\\n  [\"x\", 1]\n\"\"   2\n"; err != nil || out.String() != want {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestEveryValueHasAJSONForm(t *testing.T) {
	value := map[facts.Name]any{"/a": [2]any{facts.Name("/b"), []any{1, 1.5, math.NaN()}}}
	got, err := json.Marshal(Objects(&rules.Answer{Variables: []string{"X"}, Rows: [][]any{{value}}}))
	if want := `[{"X":{"/a":["/b",[1,1.5,"NaN"]]}}]`; err != nil || string(got) != want {
		t.Errorf("got %s, %v", got, err)
	}
}
