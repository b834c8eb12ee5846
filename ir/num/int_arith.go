package num

import (
	"math"
	"math/big"
	"math/bits"
)

// Add returns a + b. The sum of opposite infinities is a.
func (a Int) Add(b Int) Int {
	if sum := a.low + b.low; a.rest == nil && b.rest == nil && (sum^a.low)&(sum^b.low) >= 0 {
		return Int{low: sum}
	}
	switch {
	case a.wide() && b.wide():
		ah, al := a.parts()
		bh, bl := b.parts()
		lo, carry := bits.Add64(al, bl, 0)
		return of128(ah+bh+int64(carry), lo)
	case a.IsInf():
		return a
	case b.IsInf():
		return b
	}
	return viaBig((*big.Int).Add, a, b)
}

func viaBig(op func(z, x, y *big.Int) *big.Int, a, b Int) Int {
	x := a.Big()
	return adopt(op(x, x, b.Big()))
}

// Sub returns a - b. The difference of equal infinities is a.
func (a Int) Sub(b Int) Int {
	if diff := a.low - b.low; a.rest == nil && b.rest == nil && (a.low^b.low)&(diff^a.low) >= 0 {
		return Int{low: diff}
	}
	return a.Add(b.Neg())
}

// Neg returns -a.
func (a Int) Neg() Int {
	switch {
	case a.rest == nil && a.low != math.MinInt64:
		return Int{low: -a.low}
	case a.wide():
		hi, lo := a.parts()
		negHi, negLo := negate128(uint64(hi), lo)
		return of128(int64(negHi), negLo)
	case a.IsInf():
		return infinity(-a.rest.inf)
	}
	return adopt(new(big.Int).Neg(a.rest.big))
}

// Abs returns |a|.
func (a Int) Abs() Int {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Mul returns a * b. Zero times an infinity is zero.
func (a Int) Mul(b Int) Int {
	if a.rest == nil && b.rest == nil && a.low == int64(int32(a.low)) && b.low == int64(int32(b.low)) {
		return Int{low: a.low * b.low}
	}
	sign := a.Sign() * b.Sign()
	if sign == 0 {
		return Int{}
	}
	if a.IsInf() || b.IsInf() {
		return infinity(sign)
	}
	x, xFits := a.magnitude()
	y, yFits := b.magnitude()
	hi, lo := bits.Mul64(x, y)
	if !xFits || !yFits || hi >= math.MaxInt64 {
		return viaBig((*big.Int).Mul, a, b)
	}
	if sign < 0 {
		hi, lo = negate128(hi, lo)
	}
	return of128(int64(hi), lo)
}

func withSign(magnitude uint64, sign int) Int {
	if sign < 0 {
		return OfUint(magnitude).Neg()
	}
	return OfUint(magnitude)
}

// Quo returns a / b rounded towards zero. It is 0 if b is 0, or if only b is infinite.
func (a Int) Quo(b Int) Int {
	switch {
	case a.rest == nil && b.rest == nil && b.low > 0:
		return Int{low: a.low / b.low}
	case b.IsZero():
		return b
	case a.IsInf():
		return infinity(a.Sign() * b.Sign())
	case b.IsInf():
		return Int{}
	}
	x, xFits := a.magnitude()
	if y, yFits := b.magnitude(); xFits && yFits {
		return withSign(x/y, a.Sign()*b.Sign())
	}
	return viaBig((*big.Int).Quo, a, b)
}

// Rem returns the remainder of Quo, which has the sign of a. It is a itself if
// b is 0 or if either is infinite.
func (a Int) Rem(b Int) Int {
	switch {
	case a.rest == nil && b.rest == nil && b.low > 0:
		return Int{low: a.low % b.low}
	case b.IsZero() || a.IsInf() || b.IsInf():
		return a
	}
	x, xFits := a.magnitude()
	if y, yFits := b.magnitude(); xFits && yFits {
		return withSign(x%y, a.Sign())
	}
	return viaBig((*big.Int).Rem, a, b)
}

// FloorQuo returns a / b rounded down, for a finite b other than 0.
func (a Int) FloorQuo(b Int) Int {
	q := a.Quo(b)
	if a.Sign()*b.Sign() < 0 && !a.Rem(b).IsZero() {
		return q.Sub(one)
	}
	return q
}

// CeilQuo returns a / b rounded up, for a finite b other than 0.
func (a Int) CeilQuo(b Int) Int { return a.Neg().FloorQuo(b).Neg() }

// mod returns the member of [0, m) that is congruent to the finite a.
func (a Int) mod(m int64) int64 {
	if m&(m-1) == 0 {
		return a.low & (m - 1)
	}
	r := a.Rem(Of(m)).low
	return r + m&(r>>63)
}

// Shl returns a * 2^n, for n >= 0.
func (a Int) Shl(n int) Int { return a.Mul(Pow2(n)) }

// Shr returns a / 2^n rounded down, for n >= 0.
func (a Int) Shr(n int) Int {
	n = max(n, 0)
	switch {
	case a.rest == nil:
		return Int{low: a.low >> n}
	case a.IsInf():
		return a
	case !a.wide():
		return adopt(new(big.Int).Rsh(a.rest.big, uint(n)))
	}
	hi, lo := a.parts()
	if n >= 64 {
		return Of(hi >> (n - 64))
	}
	return of128(hi>>n, lo>>n|uint64(hi)<<(64-n))
}

// Not returns -a - 1: a with every bit flipped.
func (a Int) Not() Int { return a.Neg().Sub(one) }

// And returns the bitwise and in two's complement. With an infinity it is 0.
func (a Int) And(b Int) Int {
	switch {
	case a.rest == nil && b.rest == nil:
		return Int{low: a.low & b.low}
	case a.wide() && b.wide():
		ah, al := a.parts()
		bh, bl := b.parts()
		return of128(ah&bh, al&bl)
	case a.IsInf() || b.IsInf():
		return Int{}
	}
	return viaBig((*big.Int).And, a, b)
}

// Or returns the bitwise or of finite numbers, in two's complement.
func (a Int) Or(b Int) Int {
	if a.rest == nil && b.rest == nil {
		return Int{low: a.low | b.low}
	}
	return a.Add(b).Sub(a.And(b))
}

// Xor returns the bitwise exclusive or of finite numbers, in two's complement.
func (a Int) Xor(b Int) Int {
	if a.rest == nil && b.rest == nil {
		return Int{low: a.low ^ b.low}
	}
	return a.Or(b).Sub(a.And(b))
}

// Wrap returns the signed or unsigned number of that width which equals a
// modulo 2^bits. An infinity, and any number at width 0, stays as it is.
func (a Int) Wrap(bits uint16, unsigned bool) Int {
	if bits == 0 || a.IsInf() {
		return a
	}
	if bits <= 64 {
		spare := 64 - bits
		if unsigned {
			return OfUint(uint64(a.low) << spare >> spare)
		}
		return Int{low: a.low << spare >> spare}
	}
	lo, hi := limits(bits, unsigned)
	if !a.Less(lo) && !hi.Less(a) {
		return a
	}
	return a.Sub(lo).And(hi.Sub(lo)).Add(lo)
}

// limits returns the least and the greatest number of a positive width.
func limits(bits uint16, unsigned bool) (lo, hi Int) {
	switch {
	case bits <= 64 && unsigned:
		return Int{}, OfUint(math.MaxUint64 >> (64 - bits))
	case bits <= 64:
		return Of(math.MinInt64 >> (64 - bits)), Of(math.MaxInt64 >> (64 - bits))
	case unsigned:
		return Int{}, Pow2(int(bits)).Sub(one)
	}
	half := Pow2(int(bits) - 1)
	return half.Neg(), half.Sub(one)
}
