package eval

import (
	"math/rand/v2"
	"testing"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// around returns a random range that has n.
func around(rng *rand.Rand, n num.Int) num.Range {
	r := num.Single(n)
	for range rng.IntN(3) {
		r = r.Join(num.Single(n.Add(num.Of(rng.Int64N(41) - 20))))
	}
	if rng.IntN(4) == 0 {
		r = r.Join([]num.Range{AtLeast(n), AtMost(n), num.Top()}[rng.IntN(3)])
	}
	if rng.IntN(3) == 0 && !n.IsZero() {
		r = r.Without(num.Int{})
	}
	return r
}

func TestWorkingBackKeepsEverySolution(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range int64(32 * 32 * 6) {
		a, b := num.Of(i%32-16), num.Of(i/32%32-16)
		x, y := around(rng, a), around(rng, b)
		for op := value.OpAdd; op <= value.OpLe; op++ {
			n, defined := Fold(op, a, b)
			if !defined || (op == value.OpShl || op == value.OpShr) && y.Hi().IsInf() && i%16 != 0 {
				continue
			}
			result := Binary(op, x, y).Meet(around(rng, n))
			if left, right := Operands(op, x, y, result); !result.Contains(n) || !left.Contains(a) || !right.Contains(b) {
				t.Fatalf("operation %d on %v and %v with result %v gives %v and %v: %v and %v are lost", op, x, y, result, left, right, a, b)
			}
		}
		bits, unsigned := uint16(1+rng.IntN(5)), rng.IntN(2) == 0
		result := x.Wrap(bits, unsigned).Meet(around(rng, a.Wrap(bits, unsigned)))
		if got := Unwrap(x, result, bits, unsigned); !got.Contains(a) {
			t.Fatalf("%v wrapping into %v at %d bits gives %v, which lacks %v", x, result, bits, got, a)
		}
	}
}
