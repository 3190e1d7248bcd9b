package symbol

import (
	"slices"
	"testing"
)

func TestSplitLeavesSymbolsWhole(t *testing.T) {
	want := []string{"arn", "«aws:region»x", "", "«ref:a:b»"}
	if got := Split("arn:«aws:region»x::«ref:a:b»", ":"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestProseIsNoSymbol(t *testing.T) {
	for text, want := range map[string]bool{"«bonjour»": false, "« note: x »": false, "«ref:open": false, "«a: «ref:x»": true} {
		if In(text) != want {
			t.Errorf("In(%q) is not %v", text, want)
		}
	}
}

func TestSymbolsDoNotNest(t *testing.T) {
	kind, name, ok := Parse(Of("export", Param("t.yml", "Stage")+"-Jobs"))
	if !ok || kind != "export" || name != "{Stage}-Jobs" {
		t.Errorf("got %q, %q, %v", kind, name, ok)
	}
}

func TestReplace(t *testing.T) {
	for text, want := range map[string]string{"plain «prose»": "plain «prose»", "«a:»b«c:d:e»«": "bd:e«", "«a:»": ""} {
		if got := Replace(text, func(_, name string) string { return name }); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
