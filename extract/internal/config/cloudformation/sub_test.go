package cloudformation

import (
	"slices"
	"strings"
	"testing"
)

func TestParseSub(t *testing.T) {
	want := []subPart{{"a", false}, {"B.Arn", true}, {"-${", false}, {"c}$d${e", false}}
	if got := parseSub("a${ B.Arn }-${!c}$d${e"); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// FuzzSub holds that any text, once escaped, comes back as it was, around a variable.
func FuzzSub(f *testing.F) {
	for _, seed := range []string{"", "${A}", "${!A}", "$${A${B}}", "${", "}«ref:x»$"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		parseSub(text)
		escaped := strings.ReplaceAll(text, "${", "${!")
		var filled strings.Builder
		for _, part := range parseSub(escaped + "${Name}" + escaped) {
			if part.variable {
				part.text = "<" + part.text + ">"
			}
			filled.WriteString(part.text)
		}
		if want := text + "<Name>" + text; filled.String() != want {
			t.Errorf("got %q, want %q", filled.String(), want)
		}
	})
}
