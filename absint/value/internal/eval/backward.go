package eval

import (
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Operands narrows x and y to the members for which x op y can lie in result.
func Operands(op value.Op, x, y, result num.Range) (num.Range, num.Range) {
	if IsComparison(op) {
		if outcome, ok := result.Singleton(); ok {
			return compared(op, x, y, !outcome.IsZero())
		}
		return x, y
	}
	switch op {
	case value.OpAdd:
		return shifted(x, result, y.Neg()), shifted(y, result, x.Neg())
	case value.OpSub:
		return shifted(x, result, y), shifted(y, result.Neg(), x)
	case value.OpMul:
		return factor(x, y, result), factor(y, x, result)
	case value.OpDiv:
		return dividend(x, y, result), y.Without(num.Int{})
	case value.OpRem:
		return reduced(x, y, result), y.Without(num.Int{})
	case value.OpShl:
		return factor(x, num.Exactly(1).Shl(y), result), y
	case value.OpShr:
		scale := num.Exactly(1).Shl(y)
		return x.Meet(result.Mul(scale).Add(num.Between(num.Int{}, scale.Hi().Sub(num.Of(1))))), y
	case value.OpAnd:
		return masked(x, y, result), masked(y, x, result)
	case value.OpOr:
		if result.Lo().Sign() >= 0 {
			below := num.Between(num.Int{}, result.Hi())
			x, y = x.Meet(below), y.Meet(below)
		}
		return merged(x, y, result), merged(y, x, result)
	case value.OpXor:
		return xored(x, y, result), xored(y, x, result)
	}
	return x, y
}

func compared(op value.Op, x, y num.Range, holds bool) (num.Range, num.Range) {
	switch {
	case x.IsEmpty() || y.IsEmpty():
		return num.Range{}, num.Range{}
	case op == value.OpEq || op == value.OpNe:
		gap := Gap(op, holds)
		return shifted(x, gap, y), shifted(y, gap, x)
	case holds:
		return ordered(x, y, op == value.OpLt)
	}
	y, x = ordered(y, x, op == value.OpLe)
	return x, y
}

// ordered narrows x and y to x <= y, or to x < y.
func ordered(x, y num.Range, strictly bool) (num.Range, num.Range) {
	hi, lo := y.Hi().Sub(bit(strictly)), x.Lo().Add(bit(strictly))
	if hi.Less(x.Hi()) {
		x = x.WithBounds(x.Lo(), hi)
	}
	if y.Lo().Less(lo) {
		y = y.WithBounds(lo, y.Hi())
	}
	return x, y
}

// shifted narrows x to r + by. The sum alone would lose the hole that r may have at zero.
func shifted(x, r, by num.Range) num.Range {
	x = x.Meet(r.Add(by))
	if n, ok := by.Singleton(); ok && r.SkipsZero() {
		return x.Without(n)
	}
	return x
}

// nonZeroLike removes zero from x if result lacks it, for operations that map zero to zero.
func nonZeroLike(x, result num.Range) num.Range {
	if result.Contains(num.Int{}) {
		return x
	}
	return x.Without(num.Int{})
}

func factor(x, y, product num.Range) num.Range {
	if n, ok := y.Singleton(); ok && !n.IsZero() {
		return x.Meet(Unscale(product, n))
	}
	if !y.Contains(num.Int{}) || !product.Contains(num.Int{}) {
		x = x.Meet(product.Quo(y))
	}
	return nonZeroLike(x, product)
}

func dividend(x, y, quotient num.Range) num.Range {
	return nonZeroLike(x.Meet(quotient.Mul(y).Add(x.Rem(y))), quotient)
}

func reduced(x, y, remainder num.Range) num.Range {
	x = x.Meet(remainder.Add(num.Top().Mul(y)))
	switch {
	case remainder.Lo().Sign() > 0:
		return x.Meet(AtLeast(remainder.Lo()))
	case remainder.Hi().Sign() < 0:
		return x.Meet(AtMost(remainder.Hi()))
	}
	return nonZeroLike(x, remainder)
}

// masked uses that x is the sum of x & y and x &^ y.
func masked(x, y, result num.Range) num.Range {
	return nonZeroLike(x.Meet(result.Add(x.And(num.Exactly(-1).Sub(y)))), result)
}

func merged(x, y, result num.Range) num.Range {
	if y == num.Exactly(0) {
		return x.Meet(result)
	}
	return x
}

func xored(x, y, result num.Range) num.Range {
	if n, ok := y.Singleton(); ok && !result.Contains(num.Int{}) {
		x = x.Without(n)
	}
	return x.Meet(result.Xor(y))
}

// Unwrap narrows x to the members that wrap into result. It takes x a window
// of 2^bits numbers at a time.
func Unwrap(x, result num.Range, bits uint16, unsigned bool) num.Range {
	const maxWindows = 4
	if bits == 0 {
		return x.Meet(result)
	}
	size := num.Pow2(int(bits))
	if !x.Hi().Sub(x.Lo()).Less(size.Mul(num.Of(maxWindows))) {
		return nonZeroLike(x.Meet(result.Add(num.Top().Mul(num.Single(size)))), result)
	}
	var kept num.Range
	last := x.Hi().Sub(x.Hi().Wrap(bits, unsigned))
	for shift := x.Lo().Sub(x.Lo().Wrap(bits, unsigned)); !last.Less(shift); shift = shift.Add(size) {
		kept = kept.Join(shifted(x, result, num.Single(shift)))
	}
	return kept
}
