package store

import "math"

// fanOut is the geometric mean, over rows, of the number that share the row's key. Unlike rows per
// key it sees crowded keys, and unlike the arithmetic mean it is not ruled by one of them.
func (x *Index) fanOut() float64 {
	if x.keys == x.rows {
		return 1
	}
	if x.measuredRows != x.rows {
		sum := 0 // In whole numbers, so that the order of the slots does not show in the result.
		for _, slot := range x.slots {
			sum += x.weigh(int(uint32(slot)) - 1)
		}
		for _, newest := range x.newest {
			sum += x.weigh(int(newest) - 1)
		}
		x.measured, x.measuredRows = math.Exp2(float64(sum)/float64(16*x.rows)), x.rows
	}
	return x.measured
}

// weigh returns n log n, in sixteenths, for the n rows that have the key of this newest one.
func (x *Index) weigh(row int) int {
	count := 0
	for ; row >= 0; row = x.Next(row) {
		count++
	}
	if count < 2 {
		return 0
	}
	return count * int(16*math.Log2(float64(count)))
}
