package num

// MaxShift is the greatest count that Range.Shl and Range.Shr take.
const MaxShift = 1<<16 - 1

// maxBits keeps products from growing without end: a bound with more bits is
// given up. It leaves room to multiply the widest integers that C has in practice.
const maxBits = 1 << 12

// singletons returns the members of r and s, if each has just one.
func singletons(r, s Range) (a, b Int, ok bool) {
	return r.lo, s.lo, r.stride == 1 && s.stride == 1 && r.lo.Equal(r.hi) && s.lo.Equal(s.hi)
}

// Add returns the sums of a member of r and a member of s.
func (r Range) Add(s Range) Range {
	if r.IsEmpty() || s.IsEmpty() {
		return Range{}
	}
	lo, hi := r.lo.Add(s.lo), r.hi.Add(s.hi)
	sum := Range{lo: lo, hi: hi, stride: 1}
	if r.stride > 1 || s.stride > 1 {
		g, h := r.grid(), s.grid()
		sum = grid{gcd(g.step, h.step), g.base.Add(h.base)}.between(lo, hi)
	}
	if r.SkipsZero() && s == Exactly(0) || s.SkipsZero() && r == Exactly(0) {
		return sum.keepZero(false)
	}
	return sum
}

// Sub returns the differences of a member of r and a member of s.
func (r Range) Sub(s Range) Range { return r.Add(s.Neg()) }

// Neg returns the negated members.
func (r Range) Neg() Range {
	r.lo, r.hi = r.hi.Neg(), r.lo.Neg()
	if r.Residue() != 0 {
		r.residue = r.stride - r.residue
	}
	return r
}

// corners bounds an operation that is monotone in each operand.
func corners(r, s Range, op func(a, b Int) Int) (lo, hi Int) {
	a, b, c, d := op(r.lo, s.lo), op(r.lo, s.hi), op(r.hi, s.lo), op(r.hi, s.hi)
	return Min(Min(a, b), Min(c, d)), Max(Max(a, b), Max(c, d))
}

// Mul returns a Range with the products of a member of r and a member of s.
func (r Range) Mul(s Range) Range {
	if r.IsEmpty() || s.IsEmpty() {
		return Range{}
	}
	if a, b, ok := singletons(r, s); ok {
		return Single(a.Mul(b)).capped()
	}
	if k, ok := s.Singleton(); ok && r.stride == 1 && !r.SkipsZero() && k.rest == nil && 0 < k.low && k.low <= maxStride {
		return Range{lo: r.lo.Mul(k), hi: r.hi.Mul(k), stride: k.low}.capped()
	}
	return r.grid().mul(s.grid()).between(corners(r, s, Int.Mul)).keepZero(r.hasZero() || s.hasZero()).capped()
}

// capped moves outwards the bounds that have more than maxBits.
func (r Range) capped() Range {
	huge := func(n Int) bool { return n.rest != nil && n.rest.big != nil && n.rest.big.BitLen() > maxBits }
	if !huge(r.lo) && !huge(r.hi) {
		return r
	}
	lo, hi := r.lo, r.hi
	if huge(lo) {
		if lo = NegInf(); r.lo.Sign() > 0 {
			lo = Pow2(maxBits - 1)
		}
	}
	if huge(hi) {
		if hi = PosInf(); r.hi.Sign() < 0 {
			hi = Pow2(maxBits - 1).Neg()
		}
	}
	g := r.grid()
	if g.step.IsZero() {
		g.step = Of(maxStride)
	}
	return g.between(lo, hi).keepZero(r.hasZero())
}

func (r Range) from(lo Int) Range { return r.WithBounds(Max(r.lo, lo), r.hi) }

func (r Range) upTo(hi Int) Range { return r.WithBounds(r.lo, Min(r.hi, hi)) }

// Quo returns a Range with the quotients, rounded towards zero. A zero divisor gives none.
func (r Range) Quo(s Range) Range {
	if a, b, ok := singletons(r, s); ok && !b.IsZero() {
		return Single(a.Quo(b))
	}
	return r.quoPositive(s.from(one)).Join(r.quoPositive(s.Neg().from(one)).Neg())
}

func (r Range) quoPositive(s Range) Range {
	if r.IsEmpty() || s.IsEmpty() {
		return Range{}
	}
	lo, hi := corners(r, s, Int.Quo)
	if d, ok := s.Singleton(); ok {
		// Members that are a multiple of d apart round alike, unless their signs differ.
		g := r.grid()
		exact := g.base.Rem(d).IsZero()
		if g.step.Rem(d).IsZero() && (exact || r.lo.Sign() >= 0 || r.hi.Sign() <= 0) {
			base := g.base.FloorQuo(d)
			if r.hi.Sign() <= 0 {
				base = g.base.CeilQuo(d)
			}
			return grid{g.step.Quo(d), base}.between(lo, hi).keepZero(!exact || r.hasZero())
		}
	}
	return Between(lo, hi)
}

// Rem returns a Range with the remainders of Quo, which have the sign of r's member.
func (r Range) Rem(s Range) Range {
	if a, b, ok := singletons(r, s); ok && !b.IsZero() {
		return Single(a.Rem(b))
	}
	divisors := s.from(one).Join(s.Neg().from(one))
	return r.from(Int{}).remPositive(divisors).Join(r.Neg().from(one).remPositive(divisors).Neg())
}

// remPositive is Rem for r >= 0 and s > 0.
func (r Range) remPositive(s Range) Range {
	if r.IsEmpty() || s.IsEmpty() {
		return Range{}
	}
	if q := r.lo.Quo(s.hi); q.Equal(r.hi.Quo(s.lo)) {
		return r.Sub(s.Mul(Single(q))).Meet(Between(Int{}, s.hi.Sub(one)))
	}
	g, h := r.grid(), s.grid()
	return grid{gcd(g.step, gcd(h.step, h.base)), g.base}.between(Int{}, Min(r.hi, s.hi.Sub(one)))
}

// Shl returns a Range with x * 2^n, for x in r and n in s. Counts outside [0, MaxShift] give none.
func (r Range) Shl(s Range) Range {
	if s = s.Meet(Span(0, MaxShift)); s.IsEmpty() {
		return s
	}
	least, greatest := Pow2(int(min(s.lo.low, maxBits))), PosInf()
	if s.hi.low <= maxBits {
		greatest = Pow2(int(s.hi.low))
	}
	return r.Mul(grid{step: least}.between(least, greatest))
}

// Shr returns a Range with x / 2^n rounded down, for x in r and n in s. Counts
// outside [0, MaxShift] give none.
func (r Range) Shr(s Range) Range {
	if s = s.Meet(Span(0, MaxShift)); s.IsEmpty() || r.IsEmpty() {
		return Range{}
	}
	lo, hi := corners(r, s, func(a, n Int) Int { return a.Shr(int(n.low)) })
	if n := s.lo.low; s.Stride() == 0 && n < 62 && r.stride%(1<<n) == 0 && r.Stride() != 0 {
		exact := r.residue%(1<<n) == 0
		return grid{Of(r.stride >> n), Of(r.Residue() >> n)}.between(lo, hi).keepZero(!exact || r.hasZero())
	}
	return Between(lo, hi)
}

// Wrap returns a Range with the members of r as machine integers (see Int.Wrap).
func (r Range) Wrap(bits uint16, unsigned bool) Range {
	if bits == 0 || r.IsEmpty() {
		return r
	}
	lo, hi := limits(bits, unsigned)
	if !r.lo.Less(lo) && !hi.Less(r.hi) {
		return r
	}
	if n, ok := r.Singleton(); ok {
		return Single(n.Wrap(bits, unsigned))
	}
	size := Pow2(int(bits))
	if !r.lo.IsInf() {
		shift := r.lo.Wrap(bits, unsigned).Sub(r.lo)
		if end := hi.Sub(shift); !end.Add(size).Less(r.hi) {
			first := r.upTo(end).Add(Single(shift))
			return first.Join(r.from(end.Add(one)).Add(Single(shift.Sub(size))))
		}
	}
	mayBeZero := r.hasZero() || !r.hi.Less(size) || !size.Neg().Less(r.lo)
	return grid{gcd(Of(r.stride), size), Of(r.residue)}.between(lo, hi).keepZero(mayBeZero)
}
