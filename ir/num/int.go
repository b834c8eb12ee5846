// Package num has the numbers of the analysis: exact integers, sets of them,
// and ranges of floats. All of its types are immutable values.
package num

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an exact integer, +inf or -inf. The zero value is 0. Numbers of up to
// 68 bits take no allocation and compare with ==; for larger ones use Equal.
type Int struct {
	low  int64
	rest *rest // nil if the number is low itself
}

// rest is what an Int has beyond an int64. Exactly one field is set.
type rest struct {
	words int64    // the number is words * 2^64 + low
	big   *big.Int // the whole number, whose lowest 64 bits are in low
	inf   int      // the sign of an infinity
}

const (
	sharedWords = 16
	maxWords    = 1 << 61 // leaves room to add two without overflow
)

var (
	posInf = &rest{inf: 1}
	negInf = &rest{inf: -1}
	shared = func() (table [2*sharedWords + 1]rest) {
		for i := range table {
			table[i].words = int64(i - sharedWords)
		}
		return table
	}()
	one = Of(1)
)

// Of returns n.
func Of(n int64) Int { return Int{low: n} }

// OfUint returns n.
func OfUint(n uint64) Int { return of128(0, n) }

// OfBig returns the present value of n.
func OfBig(n *big.Int) Int {
	if n.IsInt64() {
		return Of(n.Int64())
	}
	return adopt(new(big.Int).Set(n))
}

// adopt is OfBig for a number that nobody will change.
func adopt(n *big.Int) Int {
	if n.IsInt64() {
		return Of(n.Int64())
	}
	hi, lo := word(n, 1), word(n, 0)
	if n.Sign() < 0 {
		hi, lo = negate128(hi, lo)
	}
	if n.BitLen() < 127 && fitsWords(int64(hi)+int64(lo>>63)) {
		return of128(int64(hi), lo)
	}
	return Int{int64(lo), &rest{big: n}}
}

// word returns the i-th 64 bits of the magnitude of n.
func word(n *big.Int, i int) (w uint64) {
	const perWord = 64 / bits.UintSize
	limbs := n.Bits()
	for j := range perWord {
		if k := i*perWord + j; k < len(limbs) {
			w |= uint64(limbs[k]) << (j * bits.UintSize)
		}
	}
	return w
}

func negate128(hi, lo uint64) (uint64, uint64) {
	lo, borrow := bits.Sub64(0, lo, 0)
	return -hi - borrow, lo
}

func fitsWords(words int64) bool { return -maxWords < words && words < maxWords }

// of128 returns hi * 2^64 + lo, for hi below the largest int64.
func of128(hi int64, lo uint64) Int {
	switch words := hi + int64(lo>>63); {
	case words == 0:
		return Int{low: int64(lo)}
	case -sharedWords <= words && words <= sharedWords:
		return Int{int64(lo), &shared[words+sharedWords]}
	case fitsWords(words):
		return Int{int64(lo), &rest{words: words}}
	}
	return Int{int64(lo), &rest{big: big128(hi, lo)}}
}

func big128(hi int64, lo uint64) *big.Int {
	n := big.NewInt(hi)
	return n.Add(n.Lsh(n, 64), new(big.Int).SetUint64(lo))
}

// wide reports whether a is held in two words, which parts returns.
func (a Int) wide() bool { return a.rest == nil || a.rest.words != 0 }

func (a Int) parts() (hi int64, lo uint64) {
	hi = a.low >> 63
	if a.rest != nil {
		hi += a.rest.words
	}
	return hi, uint64(a.low)
}

// magnitude returns |a|, if that fits in 64 bits.
func (a Int) magnitude() (uint64, bool) {
	if !a.wide() {
		return 0, false
	}
	hi, lo := a.parts()
	if hi < 0 {
		return -lo, hi == -1 && lo != 0
	}
	return lo, hi == 0
}

// Pow2 returns 2^n, for n >= 0.
func Pow2(n int) Int {
	if n < 64 {
		return of128(0, 1<<max(n, 0))
	}
	if n < 126 {
		return of128(1<<(n-64), 0)
	}
	return adopt(new(big.Int).Lsh(big.NewInt(1), uint(n)))
}

// PosInf returns +inf.
func PosInf() Int { return Int{rest: posInf} }

// NegInf returns -inf.
func NegInf() Int { return Int{rest: negInf} }

func infinity(sign int) Int {
	if sign < 0 {
		return NegInf()
	}
	return PosInf()
}

// Min returns the smaller number.
func Min(a, b Int) Int {
	if b.Less(a) {
		return b
	}
	return a
}

// Max returns the larger number.
func Max(a, b Int) Int {
	if a.Less(b) {
		return b
	}
	return a
}

// IsInf reports whether a is +inf or -inf.
func (a Int) IsInf() bool { return a.rest != nil && a.rest.inf != 0 }

// IsZero reports whether a is 0.
func (a Int) IsZero() bool { return a == Int{} }

// Sign returns -1, 0 or 1.
func (a Int) Sign() int {
	if a.rest == nil {
		return int(a.low>>63) | int(uint64(-a.low)>>63)
	}
	return a.rest.sign()
}

func (r *rest) sign() int {
	if r.big != nil {
		return r.big.Sign()
	}
	return r.inf + cmp.Compare(r.words, 0)
}

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Int) Cmp(b Int) int {
	switch {
	case a.rest == b.rest:
		return cmp.Compare(a.low, b.low)
	case a.rest == nil:
		return -b.rest.sign()
	case b.rest == nil:
		return a.rest.sign()
	case a.rest.inf != 0 || b.rest.inf != 0:
		return cmp.Compare(a.rest.inf, b.rest.inf)
	case a.rest.big == nil && b.rest.big == nil:
		return cmp.Or(cmp.Compare(a.rest.words, b.rest.words), cmp.Compare(a.low, b.low))
	case a.rest.big == nil:
		return -b.rest.sign()
	case b.rest.big == nil:
		return a.rest.sign()
	}
	return a.rest.big.Cmp(b.rest.big)
}

// Less reports whether a < b.
func (a Int) Less(b Int) bool {
	if a.rest == b.rest {
		return a.low < b.low
	}
	return a.Cmp(b) < 0
}

// Equal reports whether a and b are the same number.
func (a Int) Equal(b Int) bool {
	return a.low == b.low && (a.rest == b.rest || a.Cmp(b) == 0)
}

// Int64 returns a, and whether it fits.
func (a Int) Int64() (int64, bool) { return a.low, a.rest == nil }

// Uint64 returns the lowest 64 bits of a in two's complement; 0 for an infinity.
func (a Int) Uint64() uint64 { return uint64(a.low) }

// Big returns a new copy of a, or nil for an infinity.
func (a Int) Big() *big.Int {
	switch {
	case a.rest == nil:
		return big.NewInt(a.low)
	case a.rest.inf != 0:
		return nil
	case a.rest.big != nil:
		return new(big.Int).Set(a.rest.big)
	}
	return big128(a.parts())
}

// BitLen returns the number of bits of a in two's complement, without the sign.
func (a Int) BitLen() int {
	switch {
	case a.IsInf():
		return math.MaxInt32
	case a.wide():
		hi, lo := a.parts()
		if hi < 0 {
			hi, lo = ^hi, ^lo
		}
		if hi == 0 {
			return bits.Len64(lo)
		}
		return 64 + bits.Len64(uint64(hi))
	case a.Sign() < 0:
		return new(big.Int).Not(a.rest.big).BitLen()
	}
	return a.rest.big.BitLen()
}

// String returns a in decimal, "+inf" or "-inf".
func (a Int) String() string {
	switch a.rest {
	case nil:
		return strconv.FormatInt(a.low, 10)
	case posInf:
		return "+inf"
	case negInf:
		return "-inf"
	}
	return a.Big().String()
}
