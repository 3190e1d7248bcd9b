package reference

import (
	"os"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/rules"
)

func TestTheReferencePageIsCurrent(t *testing.T) {
	program, err := rules.Load()
	if err != nil {
		t.Fatal(err)
	}
	var want strings.Builder
	if err := Markdown(&want, program.Relations()); err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../../../../docs/relations.md"); err != nil || string(got) != want.String() {
		t.Error("docs/relations.md is out of date; run: go run ./cmd/svcgraph schema --format markdown -o docs/relations.md")
	}
}
