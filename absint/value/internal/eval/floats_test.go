package eval

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var specials = []float64{
	0, 1, 0.1, 1.0 / 3, 3, 255, 2049, 65504, 0x1p-24, 1<<24 + 1, 0x1p63, math.SmallestNonzeroFloat32,
	math.MaxFloat32, math.SmallestNonzeroFloat64, math.MaxFloat64, math.Inf(1), math.NaN(),
}

// someFloats returns a range, and the members that it was made from.
func someFloats(rng *rand.Rand, bits uint16) (num.FloatRange, []float64) {
	r, members := num.NoFloat(), make([]float64, 1+rng.IntN(3))
	for i := range members {
		if members[i] = specials[rng.IntN(len(specials))] * float64(1-2*rng.IntN(2)); bits == 32 {
			members[i] = toSingle(members[i])
		}
		r = r.Join(num.SingleFloat(members[i]))
	}
	return r, members
}

func forEachPair(bits uint16, visit func(x, y num.FloatRange, a, b float64)) {
	rng := rand.New(rand.NewPCG(1, uint64(bits)))
	for range 1500 {
		x, xs := someFloats(rng, bits)
		y, ys := someFloats(rng, bits)
		for _, a := range xs {
			for _, b := range ys {
				visit(x, y, a, b)
			}
		}
	}
}

func native[F float32 | float64](op value.Op, a, b F) float64 {
	return float64([...]F{a + b, a - b, a * b, a / b}[op-value.OpAdd])
}

func operation(op value.Op, x, y num.FloatRange, bits uint16) *value.Expr {
	e := value.Binary(op, value.AmongFloats(x), value.AmongFloats(y))
	e.Bits = bits
	return e
}

func TestFloatArithmeticHasTheMachineResult(t *testing.T) {
	for _, bits := range []uint16{32, 64} {
		forEachPair(bits, func(x, y num.FloatRange, a, b float64) {
			for op := value.OpAdd; op <= value.OpDiv; op++ {
				want := native(op, a, b)
				if bits == 32 {
					want = native(op, float32(a), float32(b))
				}
				if got := Floats(nil, operation(op, x, y, bits)); !got.Contains(want) {
					t.Fatalf("operation %d on %v and %v at %d bits gives %v, which lacks %v", op, x, y, bits, got, want)
				}
			}
		})
	}
}

// TestOtherWidthsEncloseTheResult rounds with math/big to the precisions of bfloat, half, x87 and quad.
func TestOtherWidthsEncloseTheResult(t *testing.T) {
	operations := [...]func(z, x, y *big.Float) *big.Float{(*big.Float).Add, (*big.Float).Sub, (*big.Float).Mul, (*big.Float).Quo}
	forEachPair(64, func(x, y num.FloatRange, a, b float64) {
		if product := a * b; math.IsNaN(product) || math.IsInf(a, 0) || math.IsInf(b, 0) || b == 0 || x.Lo != x.Hi {
			return
		}
		for precision, bits := range map[uint]uint16{8: 16, 11: 16, 64: 80, 113: 128} {
			if bits == 16 && (a != toSingle(a) || b != toSingle(b)) {
				continue // math/big would not underflow
			}
			for i, op := range operations {
				got := Floats(nil, operation(value.OpAdd+value.Op(i), x, y, bits))
				want := op(new(big.Float).SetPrec(precision), big.NewFloat(a), big.NewFloat(b))
				if want.Cmp(big.NewFloat(got.Lo)) < 0 || want.Cmp(big.NewFloat(got.Hi)) > 0 {
					t.Fatalf("operation %d on %v and %v at %d bits gives %v, which lacks %v", i, x, y, bits, got, want)
				}
			}
		}
	})
}

func TestFloatComparisons(t *testing.T) {
	for _, bits := range []uint16{0, 32, 64} {
		forEachPair(bits, func(x, y num.FloatRange, a, b float64) {
			ordered := !math.IsNaN(a) && !math.IsNaN(b)
			for i, outcome := range [...]bool{a == b, a != b, a < b, a <= b} {
				for _, unordered := range [...]bool{false, true} {
					e := operation(value.OpEq+value.Op(i), x, y, bits)
					e.Unordered = unordered
					holds := ordered && outcome || !ordered && unordered
					left, right := ComparedFloats(e, x, y, holds)
					if !Ints(nil, e).Contains(bit(holds)) || !left.Contains(a) || !right.Contains(b) {
						t.Fatalf("comparison %d (unordered: %t) of %v and %v loses %v and %v", i, unordered, x, y, a, b)
					}
				}
			}
		})
	}
}

func TestConversions(t *testing.T) {
	toFloat := func(r num.Range, bits uint16) *value.Expr {
		return &value.Expr{Op: value.OpToFloat, Sort: ident.Float, X: value.Among(r), Bits: bits}
	}
	back := func(e *value.Expr) string { return Ints(nil, &value.Expr{Op: value.OpToInt, X: e}).String() }
	for want, got := range map[string]string{
		"16777216":                  back(toFloat(num.Exactly(1<<24+1), 32)),
		"16777217":                  back(toFloat(num.Exactly(1<<24+1), 64)),
		"1152921642045800448":       back(toFloat(num.Exactly(1<<60+1<<36+1), 32)), // rounding twice would give 2^60
		"[0, 18446744073709551616]": back(toFloat(num.OfWidth(64, true), 64)),
		"[2048, 2064]":              back(toFloat(num.Exactly(2049), 16)),
		"[-inf, +inf]":              back(toFloat(num.Exactly(70000), 16)),
		"[-2, 3]":                   back(value.AmongFloats(num.FloatRange{Lo: -2.9, Hi: 3.9})),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
