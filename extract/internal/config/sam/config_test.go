package sam

import (
	"maps"
	"testing"
)

func TestOverrides(t *testing.T) {
	want := map[string]string{"A": "1", "B": "two words"}
	for _, written := range []any{
		`A=1 B="two words"`,
		`ParameterKey=A,ParameterValue=1 ParameterKey=B,ParameterValue=two\ words`,
		[]any{"A=1", "B='two words'"},
		[]any{map[string]any{"A": 1, "B": "two words"}},
	} {
		if got := overrides(written); !maps.Equal(got, want) {
			t.Errorf("%v: got %v", written, got)
		}
	}
}
