package engine

import (
	"slices"

	"github.com/svcgraph/svcgraph/rules/internal/value"
)

const (
	memoBits      = 7
	maxMemoInputs = 4
	always        = -1
)

// memo remembers the latest results of a costly call, one in each slot.
type memo [1 << memoBits]struct {
	in                [maxMemoInputs]value.Value
	out               []value.Value
	solutions, walked int
	attempt           int // The one whose values these are, or always.
}

// apply charges a remembered call as much as it first cost, or budgets would depend on history.
func (m *memo) apply(r *run, s *step) (out []value.Value, solutions int) {
	var in [maxMemoInputs]value.Value
	copy(in[:], s.key)
	before := r.values.Walked
	slot := &m[(((in[0]*31+in[1])*31+in[2])*31+in[3])*0x9E3779B1>>(32-memoBits)]
	if slot.in != in || slot.attempt != r.attempt && slot.attempt != always {
		slot.attempt = 0 // In case the call panics.
		slot.out, slot.solutions = s.op(r.values, s.key, slot.out[:0])
		slot.in, slot.walked, slot.attempt = in, r.values.Walked-before, r.attempt
		if !slices.ContainsFunc(s.key, r.values.Owns) && !slices.ContainsFunc(slot.out, r.values.Owns) {
			slot.attempt = always
		}
	}
	r.values.Walked = before + slot.walked
	return slot.out, slot.solutions
}
