package rules

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// Package query reads the columns of internal relations by position, and looks for them in proofs by
// name. It writes each as a signature, so that renaming a relation or a column fails here.
func TestQueryKnowsRelationsAsTheyAreDeclared(t *testing.T) {
	checked, found := must(Load()).checked, 0
	signature := regexp.MustCompile(`"(([a-z_]+)\([A-Z]\w*(?:, [A-Z]\w*)*\))"`)
	for _, file := range must(filepath.Glob("../query/*.go")) {
		if strings.HasSuffix(file, "_test.go") {
			continue
		}
		for _, match := range signature.FindAllStringSubmatch(string(must(os.ReadFile(file))), -1) {
			found++
			id, ok := checked.Lookup(match[2])
			switch {
			case !ok:
				t.Errorf("%s reads %s, but there is no such relation", file, match[1])
			case checked.Relations[id].Inline() != nil:
				t.Errorf("%s reads %s, which is inline and so has no facts", file, match[1])
			case checked.Relations[id].Signature() != match[1]:
				t.Errorf("%s reads %s, but the rules have %s", file, match[1], checked.Relations[id].Signature())
			}
		}
	}
	if found == 0 {
		t.Error("no signature was found in package query")
	}
}
