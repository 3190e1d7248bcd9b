package engine

import (
	"math/bits"
	"slices"
)

// queue holds the tables that have rows which their readers have not seen. Telling a reader costs
// about the same for one row as for several, so tables with many readers wait until those with few
// are done. Among tables of one rank it is first come, first served.
type queue struct {
	ranks    [64][]*table
	occupied uint64
}

func (q *queue) add(t *table) {
	if !t.queued {
		rank := bits.Len(uint(len(t.readers)))
		t.queued, q.ranks[rank] = true, append(q.ranks[rank], t)
		q.occupied |= 1 << rank
	}
}

// next returns nil when the queue is empty.
func (q *queue) next() *table {
	if q.occupied == 0 {
		return nil
	}
	rank := bits.TrailingZeros64(q.occupied)
	t := q.ranks[rank][0]
	if t.queued, q.ranks[rank] = false, slices.Delete(q.ranks[rank], 0, 1); len(q.ranks[rank]) == 0 {
		q.occupied &^= 1 << rank
	}
	return t
}

func (q *queue) clear() {
	for q.occupied != 0 {
		q.next()
	}
}
