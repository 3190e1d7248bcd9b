package memory

import (
	"math"
	"testing"
)

func TestHeapLimit(t *testing.T) {
	for _, c := range []struct{ live, room, want int64 }{
		{0, math.MaxInt64, target},
		{4 << 30, math.MaxInt64, 6 << 30},
		{4 << 30, 800 << 20, 700 << 20},
	} {
		if got := heapLimit(c.live, c.room); got != c.want {
			t.Errorf("%d live with room for %d: got %d, want %d", c.live, c.room, got, c.want)
		}
	}
}

func TestCeilingIsReportedBeforeItIsReached(t *testing.T) {
	for used, near := range map[int64]bool{1 << 30: false, 2<<30 - reserve/2: true} {
		c := ceiling{"ulimit -v", 2 << 30, func() int64 { return used }}
		if err := c.check(); (err != nil) != near {
			t.Errorf("with %d used: got %v", used, err)
		}
	}
}
