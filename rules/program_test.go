package rules

import "testing"

func TestBuiltInRulesLoad(t *testing.T) {
	if _, err := Load(); err != nil {
		t.Fatal(err)
	}
}
