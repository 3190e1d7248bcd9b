package value

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestContainsOnListsThatShareTails(t *testing.T) {
	table, random := NewTable(), rand.New(rand.NewPCG(1, 2))
	lists := []Value{table.Of(Nil)}
	for range 2000 {
		tail := lists[len(lists)-1-random.IntN(min(len(lists), 6))]
		lists = append(lists, table.Of(Cons, table.OfInt(random.Int64N(500)), tail))
	}
	for range 2000 {
		list, element := lists[random.IntN(len(lists))], table.OfInt(random.Int64N(500))
		elements, _ := table.Elements(nil, list)
		if got, isList := table.Contains(list, element); !isList || got != slices.Contains(elements, element) {
			t.Fatalf("wrong for a list of %d", len(elements))
		}
	}
}

func TestALayerForgetsOnlyItsOwnValues(t *testing.T) {
	parent := NewTable()
	shared := parent.OfGo([]any{"a", -1})
	layer := parent.Layer()
	for round := range 3 {
		for i := range 1000 {
			layer.OfGo([2]any{round, i})
		}
		own := layer.OfGo([2]any{[]any{"a", -1}, "b"})
		if first, _ := layer.Select(own, Selector{Pair, 0}); first != shared || own != layer.OfGo(layer.Decoder().Go(own)) {
			t.Error("equal values differ")
		}
		if layer.Truncate(0); layer.Bytes != 0 || slices.Max(layer.slots) != 0 {
			t.Errorf("%d bytes or some slots are left", layer.Bytes)
		}
	}
}
