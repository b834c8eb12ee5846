package eval

import (
	"math"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// orders is a set of the ways in which two floats can compare.
type orders uint8

const (
	less orders = 1 << iota
	equal
	greater
	unordered
)

// ordersFor returns the orders under which the comparison e has that outcome.
func ordersFor(e *value.Expr, holds bool) orders {
	o := [...]orders{equal, less | greater, less, less | equal}[e.Op-value.OpEq]
	if e.Unordered {
		o |= unordered
	}
	if !holds {
		return ^o
	}
	return o
}

func (o orders) swapped() orders { return o&(equal|unordered) | o&less<<2 | o&greater>>2 }

func (o orders) when(possible bool) orders {
	if possible {
		return o
	}
	return 0
}

func compareFloats(e *value.Expr, x, y num.FloatRange) num.Range {
	if x.IsEmpty() || y.IsEmpty() {
		return num.Range{}
	}
	possible := unordered.when(x.NaN || y.NaN)
	if x.HasNumbers() && y.HasNumbers() {
		possible |= less.when(x.Lo < y.Hi) | greater.when(x.Hi > y.Lo) | equal.when(x.Meet(y).HasNumbers())
	}
	return Truths(possible&ordersFor(e, false) != 0, possible&ordersFor(e, true) != 0)
}

// ComparedFloats narrows the operands of the comparison e to those that give
// that outcome. A strict order excludes a bound only if e has the operands' Bits.
func ComparedFloats(e *value.Expr, x, y num.FloatRange, holds bool) (num.FloatRange, num.FloatRange) {
	o := ordersFor(e, holds)
	return x.Meet(o.around(y, e.Bits, x)), y.Meet(o.swapped().around(x, e.Bits, y))
}

// around returns the members of x that stand in one of the orders to a member of y.
func (o orders) around(y num.FloatRange, bits uint16, x num.FloatRange) num.FloatRange {
	if o&unordered != 0 && y.NaN {
		return x
	}
	kept := num.NoFloat()
	kept.NaN = o&unordered != 0
	if !y.HasNumbers() {
		return kept
	}
	if o&less != 0 && x.Lo < y.Hi {
		kept = kept.Join(x.Meet(num.FloatRange{Lo: -inf, Hi: before(y.Hi, bits)}))
	}
	if o&equal != 0 {
		kept = kept.Join(x.Meet(num.FloatRange{Lo: y.Lo, Hi: y.Hi}))
	}
	if o&greater != 0 && x.Hi > y.Lo {
		kept = kept.Join(x.Meet(num.FloatRange{Lo: -before(-y.Lo, bits), Hi: inf}))
	}
	return kept
}

// before bounds the floats of that width which are less than f.
func before(f float64, bits uint16) float64 {
	switch {
	case bits == 32 && toSingle(f) == f:
		return float64(math.Nextafter32(float32(f), float32(-inf)))
	case bits == 16 || bits == 32 || bits == 64:
		return math.Nextafter(f, -inf)
	}
	return f
}
