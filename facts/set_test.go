package facts

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestRowsAreDistinctAndTyped(t *testing.T) {
	set := New()
	want := [][]any{
		{"/next", Name("/next"), 0, "b"},
		{"a", Name("/next"), -1, "b"},
		{"a", Name("/next"), 1 << 40, "b"},
	}
	for _, row := range slices.Concat(want, want) {
		set.Add("transition", row...)
	}
	if diff := cmp.Diff(want, slices.Collect(set.Rows("transition"))); diff != "" {
		t.Error(diff)
	}
	if set.Len() != len(want) {
		t.Errorf("Len = %d, want %d", set.Len(), len(want))
	}
}

func TestAddRefusesWhatTheSchemaLacks(t *testing.T) {
	for name, add := range map[string]func(*Set){
		"relation": func(s *Set) { s.Add("nothing", "a") },
		"arity":    func(s *Set) { s.Add("trigger", "a") },
		"name":     func(s *Set) { s.Add("event", "a", "b", Name("/two words")) },
		"type":     func(s *Set) { s.Add("event", "a", "b", "/upload") },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			add(New())
		})
	}
}

func BenchmarkAdd(b *testing.B) {
	set := New()
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		set.Add("declared_at", "item", "file", i)
	}
}
