package num

import "math/bits"

const maxStride = 1 << 61

// A grid is the set of the numbers base + k * step. A step of 0 leaves base alone.
type grid struct{ step, base Int }

var everyInteger = grid{step: one}

// gcd returns the greatest common divisor of two finite numbers.
func gcd(a, b Int) Int {
	if a == one || b == one {
		return one
	}
	for !b.IsZero() {
		a, b = b, a.Rem(b)
	}
	return a.Abs()
}

// fitStride returns step if a Range can hold it, and otherwise a divisor of it.
func fitStride(step Int) int64 {
	if step.rest == nil && step.low <= maxStride {
		return step.low
	}
	return 1 << bits.TrailingZeros64(step.Uint64()|maxStride)
}

func (g grid) join(h grid) grid {
	if g.step == one || h.step == one {
		return everyInteger
	}
	return grid{gcd(gcd(g.step, h.step), g.base.Sub(h.base)), g.base}
}

// meet intersects two grids with positive steps, by the Chinese remainder theorem.
func (g grid) meet(h grid) (grid, bool) {
	if g.step == one {
		return h, true
	}
	if h.step == one {
		return g, true
	}
	d, next, inverse, nextInverse := g.step, h.step, one, Int{}
	for !next.IsZero() {
		q := d.Quo(next)
		d, next = next, d.Sub(q.Mul(next))
		inverse, nextInverse = nextInverse, inverse.Sub(q.Mul(nextInverse))
	}
	gap := h.base.Sub(g.base)
	if !gap.Rem(d).IsZero() {
		return grid{}, false
	}
	both := grid{g.step.Quo(d).Mul(h.step), g.base.Add(gap.Quo(d).Mul(inverse).Mul(g.step))}
	if Of(maxStride).Less(both.step) {
		return g, true
	}
	return both, true
}

func (g grid) mul(h grid) grid {
	step := gcd(g.step.Mul(h.step), gcd(g.step.Mul(h.base), h.step.Mul(g.base)))
	return grid{step, g.base.Mul(h.base)}
}

// between returns the members of g from lo to hi.
func (g grid) between(lo, hi Int) Range {
	if g.step == one {
		return Between(lo, hi)
	}
	if g.step.IsZero() {
		return Between(Max(lo, g.base), Min(hi, g.base))
	}
	stride := fitStride(g.step)
	residue := g.base.mod(stride)
	if !lo.IsInf() {
		lo = lo.Add(Of(Of(residue - lo.mod(stride)).mod(stride)))
	}
	if !hi.IsInf() {
		hi = hi.Sub(Of(Of(hi.mod(stride) - residue).mod(stride)))
	}
	if !lo.Less(hi) {
		return Between(lo, hi)
	}
	return Range{lo, hi, stride, residue}
}
