package nonrel

import (
	"math"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/ir/num"
)

// truths is a set of booleans.
type truths uint8

const (
	mayFail truths = 1 << iota
	mayHold
)

func truthsOf(r num.Range) (t truths) {
	if r.Contains(num.Int{}) {
		t = mayFail
	}
	if !r.IsEmpty() && r != num.Exactly(0) {
		t |= mayHold
	}
	return t
}

func (t truths) ints() num.Range      { return eval.Truths(t&mayFail != 0, t&mayHold != 0) }
func (t truths) join(u truths) truths { return t | u }
func (t truths) leq(u truths) bool    { return t&^u == 0 }
func (t truths) String() string       { return [...]string{"bottom", "false", "true", "top"}[t] }

func widenFloats(_ uint32, old, next num.FloatRange) num.FloatRange {
	wide := old.Join(next)
	if old.HasNumbers() && wide.Lo < old.Lo {
		wide.Lo = -floatThreshold(-wide.Lo)
	}
	if old.HasNumbers() && wide.Hi > old.Hi {
		wide.Hi = floatThreshold(wide.Hi)
	}
	return wide
}

func floatThreshold(f float64) float64 {
	for _, threshold := range [...]float64{-1, 0, 1} {
		if f <= threshold {
			return threshold
		}
	}
	return math.Inf(1)
}

func leqStrings(a, b *value.Strings) bool { return eval.LeqStrings(*a, *b) }

func joinStrings(a, b *value.Strings) *value.Strings {
	if leqStrings(b, a) {
		return a
	}
	both := eval.JoinStrings(*a, *b)
	return &both
}
