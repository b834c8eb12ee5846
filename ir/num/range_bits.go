package num

import "math/bits"

// And returns a Range with the bitwise and of a member of r and a member of s.
func (r Range) And(s Range) Range {
	if a, b, ok := singletons(r, s); ok {
		return Single(a.And(b))
	}
	if r.IsEmpty() || s.IsEmpty() {
		return Range{}
	}
	if masked, ok := r.mask(s); ok {
		return masked
	}
	if masked, ok := s.mask(r); ok {
		return masked
	}
	x, y := r.lowBits(), s.lowBits()
	low := knownBits{ones: x.ones & y.ones, zeros: x.zeros | y.zeros}
	return bySign(r, s, andBounds).Meet(low.members())
}

// mask is And for the masks that keep the lowest bits or clear them.
func (r Range) mask(s Range) (Range, bool) {
	m, ok := s.Singleton()
	switch width := m.BitLen(); {
	case !ok || width > maxBits:
	case m.IsZero():
		return s, true
	case m.Equal(Pow2(width).Sub(one)):
		return r.Wrap(uint16(width), true), true
	case m.Equal(Pow2(width).Neg()):
		return r.Shr(Exactly(int64(width))).Mul(Single(m.Neg())), true
	}
	return Range{}, false
}

// Or returns a Range with the bitwise or of a member of r and a member of s.
func (r Range) Or(s Range) Range {
	if a, b, ok := singletons(r, s); ok {
		return Single(a.Or(b))
	}
	if r == Exactly(0) || s == Exactly(0) {
		return r.Add(s)
	}
	return r.not().And(s.not()).not().keepZero(r.hasZero() && s.hasZero())
}

// Xor returns a Range with the bitwise exclusive or of a member of r and a member of s.
func (r Range) Xor(s Range) Range {
	if a, b, ok := singletons(r, s); ok {
		return Single(a.Xor(b))
	}
	if r == Exactly(0) || s == Exactly(0) || r.IsEmpty() || s.IsEmpty() {
		return r.Add(s)
	}
	x, y := r.lowBits(), s.lowBits()
	low := knownBits{ones: x.ones&y.zeros | x.zeros&y.ones, zeros: x.ones&y.ones | x.zeros&y.zeros}
	return bySign(r, s, xorBounds).Meet(low.members()).keepZero(!r.Meet(s).IsEmpty())
}

func (r Range) not() Range { return Exactly(-1).Sub(r) }

// knownBits has the bits of the lowest word that are the same in all members of a set.
type knownBits struct{ ones, zeros uint64 }

func (r Range) lowBits() knownBits {
	g := r.grid()
	known := uint64(1)<<bits.TrailingZeros64(g.step.Uint64()) - 1
	return knownBits{ones: g.base.Uint64() & known, zeros: ^g.base.Uint64() & known}
}

func (k knownBits) members() Range {
	step := Pow2(bits.TrailingZeros64(^(k.ones | k.zeros)))
	return grid{step, OfUint(k.ones)}.between(NegInf(), PosInf())
}

// bySign joins op over the parts of r and s that have one sign each.
func bySign(r, s Range, op func(r, s Range) Range) (all Range) {
	for _, x := range [2]Range{r.upTo(Of(-1)), r.from(Int{})} {
		for _, y := range [2]Range{s.upTo(Of(-1)), s.from(Int{})} {
			if !x.IsEmpty() && !y.IsEmpty() {
				all = all.Join(op(x, y))
			}
		}
	}
	return all
}

// A wordSpan is a range of one sign, as the bit patterns of its bounds.
type wordSpan struct{ lo, hi uint64 }

// wordSpan reports false if the members of r differ above their lowest 64 bits.
func (r Range) wordSpan() (wordSpan, bool) {
	return wordSpan{r.lo.Uint64(), r.hi.Uint64()}, r.lo.BitLen() <= 64 && r.hi.BitLen() <= 64
}

func (w wordSpan) not() wordSpan { return wordSpan{^w.hi, ^w.lo} }

func (w wordSpan) toRange(negative bool) Range {
	var hi int64
	if negative {
		hi = -1
	}
	return Between(of128(hi, w.lo), of128(hi, w.hi))
}

// free has the bits below the prefix that all members share.
func (w wordSpan) free() uint64 { return 1<<bits.Len64(w.lo^w.hi) - 1 }

// maxAnd returns the greatest x & y. It looks for the highest bit that only one
// upper bound has and can do without, and trades it for all the bits below.
func maxAnd(x, y wordSpan) uint64 {
	spareX, spareY := x.hi&^y.hi&x.free(), y.hi&^x.hi&y.free()
	if spareX < spareY {
		x, y, spareX = y, x, spareY
	}
	return (x.hi | (1<<bits.Len64(spareX)-1)>>1) & y.hi
}

// maxOr returns the greatest x | y, by trading a bit that both upper bounds have.
func maxOr(x, y wordSpan) uint64 {
	spare := x.hi & y.hi & (x.free() | y.free())
	return x.hi | y.hi | (1<<bits.Len64(spare) - 1)
}

func (w wordSpan) and(v wordSpan) wordSpan { return wordSpan{^maxOr(w.not(), v.not()), maxAnd(w, v)} }

func (w wordSpan) or(v wordSpan) wordSpan { return w.not().and(v.not()).not() }

// allOnes returns the least 2^k - 1 that is at least n, for n >= 0.
func allOnes(n Int) Int {
	if n.IsInf() {
		return n
	}
	return Pow2(n.BitLen()).Sub(one)
}

func andBounds(r, s Range) Range {
	rNegative, sNegative := r.hi.Sign() < 0, s.hi.Sign() < 0
	x, xFits := r.wordSpan()
	y, yFits := s.wordSpan()
	switch {
	case xFits && yFits:
		return x.and(y).toRange(rNegative && sNegative)
	case rNegative && sNegative:
		return Between(allOnes(Min(r.lo, s.lo).Not()).Not(), Min(r.hi, s.hi))
	case rNegative:
		return Between(Int{}, s.hi)
	case sNegative:
		return Between(Int{}, r.hi)
	}
	return Between(Int{}, Min(r.hi, s.hi))
}

func xorBounds(r, s Range) Range {
	if r.hi.Sign() < 0 {
		return xorBounds(r.not(), s).not()
	}
	if s.hi.Sign() < 0 {
		return xorBounds(r, s.not()).not()
	}
	x, xFits := r.wordSpan()
	y, yFits := s.wordSpan()
	if xFits && yFits {
		return x.and(y.not()).or(x.not().and(y)).toRange(false)
	}
	return Between(Int{}, allOnes(Max(r.hi, s.hi)))
}
