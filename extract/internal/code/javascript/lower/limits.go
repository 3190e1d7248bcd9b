package lower

import "fmt"

// Limits on lowering one file. It can cost more than the text's length: branches times the
// variables that they assign, and loops and closures times their depth.
const (
	maxFacts     = 4_000_000
	maxSteps     = 20_000_000
	bytesPerStep = 64 // of a loop that is searched for assignments
	nodesPerStep = 8  // of a literal that is searched for code
	// maxDataBytes tells configuration from data: a larger literal of constants is an unknown value.
	maxDataBytes = 128 << 10
	// maxGatedOutcomes is for how many of a switch's cases a variable's earlier version is tied
	// to the case. Past it, that version counts whichever case is taken.
	maxGatedOutcomes = 64
)

// Limit is a place where lowering passed a limit and went on with less precision.
type Limit struct {
	Line    int
	Message string
}

func (l *lowerer) noteLimit(at *node, format string, args ...any) {
	l.file.Limits = append(l.file.Limits, Limit{l.line(at), fmt.Sprintf(format, args...)})
}

// tooLarge is what a lowerer panics with, out of its recursion, when it passes a limit.
type tooLarge struct{ error }

func (l *lowerer) spend(cost int) {
	if l.steps += cost; l.steps > maxSteps || l.Len() > maxFacts {
		panic(tooLarge{fmt.Errorf("the code is too large or too tangled: it passes the limit of %d steps or %d facts", maxSteps, maxFacts)})
	}
}

func withinLimits(lower func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case tooLarge:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	lower()
	return nil
}
