package layout

import "container/heap"

// A queue gives items back by least key.
type queue []keyed

type keyed struct{ key, item int }

func (q *queue) push(key, item int) { heap.Push(q, keyed{key, item}) }

// peek returns the first item that is not spent.
func (q *queue) peek(spent func(item int) bool) (keyed, bool) {
	for len(*q) > 0 {
		if first := (*q)[0]; !spent(first.item) {
			return first, true
		}
		heap.Pop(q)
	}
	return keyed{}, false
}

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, j int) bool { return (*q)[i].key < (*q)[j].key }
func (q *queue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(item any)      { *q = append(*q, item.(keyed)) }

func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}
