package eval

import (
	"math"
	"math/big"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var inf = math.Inf(1)

// Floats evaluates a Float expression. Operations round to the nearest float.
func Floats(env Env, e *value.Expr) num.FloatRange {
	switch e.Op {
	case value.OpVar:
		return env.FloatAt(e.ID)
	case value.OpAmong:
		return e.Set.Floats.Join(num.NoFloat())
	case value.OpNeg:
		return NegFloats(Floats(env, e.X))
	case value.OpToFloat:
		if e.X.Sort == ident.Float {
			return round(Floats(env, e.X), e.Bits)
		}
		return fromInts(Ints(env, e.X), e.Bits)
	case value.OpAdd, value.OpMul, value.OpDiv:
		return arithmetic(e.Op, Floats(env, e.X), Floats(env, e.Y), e.Bits)
	case value.OpSub:
		return arithmetic(value.OpAdd, Floats(env, e.X), NegFloats(Floats(env, e.Y)), e.Bits)
	}
	return num.AnyFloat()
}

// NegFloats returns the negated members of x.
func NegFloats(x num.FloatRange) num.FloatRange {
	return num.FloatRange{Lo: -x.Hi, Hi: -x.Lo, NaN: x.NaN}
}

func unbounded(x num.FloatRange) bool { return x.Contains(inf) || x.Contains(-inf) }

func arithmetic(op value.Op, x, y num.FloatRange, bits uint16) num.FloatRange {
	all := num.NoFloat()
	if x.IsEmpty() || y.IsEmpty() {
		return all
	}
	all.NaN = x.NaN || y.NaN || invalid(op, x, y)
	switch {
	case !x.HasNumbers() || !y.HasNumbers():
		return all
	case op == value.OpDiv && y.Contains(0):
		return num.FloatRange{Lo: -inf, Hi: inf, NaN: all.NaN}
	}
	for _, a := range [2]float64{x.Lo, x.Hi} {
		for _, b := range [2]float64{y.Lo, y.Hi} {
			all = all.Join(corner(op, a, b, bits))
		}
	}
	return round(all, bits)
}

// invalid reports whether op can make a NaN out of numbers.
func invalid(op value.Op, x, y num.FloatRange) bool {
	switch op {
	case value.OpAdd:
		return x.Contains(inf) && y.Contains(-inf) || x.Contains(-inf) && y.Contains(inf)
	case value.OpMul:
		return x.Contains(0) && unbounded(y) || unbounded(x) && y.Contains(0)
	}
	return x.Contains(0) && y.Contains(0) || unbounded(x) && unbounded(y)
}

// corner computes a op b. Rounding to float64 first does not change a float32
// result; for other widths the exact result is enclosed.
func corner(op value.Op, a, b float64, bits uint16) num.FloatRange {
	result, exactly := a+b, (*big.Rat).Add
	switch op {
	case value.OpMul:
		result, exactly = a*b, (*big.Rat).Mul
	case value.OpDiv:
		result, exactly = a/b, (*big.Rat).Quo
	}
	switch {
	case math.IsNaN(result) && op == value.OpAdd:
		return num.NoFloat()
	case math.IsNaN(result):
		return num.SingleFloat(0) // what the finite numbers beside the corner give
	case bits == 32 || bits == 64 || math.IsInf(a, 0) || math.IsInf(b, 0):
		return num.SingleFloat(result)
	}
	exact := new(big.Rat).SetFloat64(a)
	return enclose(exactly(exact, exact, new(big.Rat).SetFloat64(b)))
}

func enclose(exact *big.Rat) num.FloatRange {
	near, isExact := exact.Float64()
	if isExact && (near != 0 || exact.Sign() == 0) { // math/big can call an underflow exact
		return num.SingleFloat(near)
	}
	return num.FloatRange{Lo: math.Nextafter(near, -inf), Hi: math.Nextafter(near, inf)}
}

func round(x num.FloatRange, bits uint16) num.FloatRange {
	switch {
	case !x.HasNumbers():
	case bits == 32:
		x.Lo, x.Hi = toSingle(x.Lo), toSingle(x.Hi)
	case bits == 16:
		x.Lo, x.Hi = -ceilShort(-x.Lo), ceilShort(x.Hi)
	}
	return x
}

func toSingle(f float64) float64 {
	const overflow = 0x1p128 - 0x1p103 // Go leaves the conversion open from here on
	if math.Abs(f) >= overflow {
		return math.Copysign(inf, f)
	}
	return float64(float32(f))
}

// ceilShort rounds up to a number that both 16-bit formats have, half and
// bfloat, since a width does not say which is meant.
func ceilShort(f float64) float64 {
	const (
		precision     = 8   // of bfloat
		leastExponent = -24 // of half
		largest       = 0x1p16 - 0x1p8
	)
	switch {
	case f > largest:
		return inf
	case f == -inf:
		return f
	}
	_, exponent := math.Frexp(f)
	unit := math.Ldexp(1, max(exponent-precision, leastExponent))
	return max(math.Ceil(f/unit)*unit, -largest)
}

func fromInts(x num.Range, bits uint16) num.FloatRange {
	if x.IsEmpty() {
		return num.NoFloat()
	}
	return round(fromInt(x.Lo(), bits).Join(fromInt(x.Hi(), bits)), bits)
}

func fromInt(n num.Int, bits uint16) num.FloatRange {
	if n.IsInf() {
		return num.SingleFloat(math.Inf(n.Sign()))
	}
	if small, ok := n.Int64(); ok && n.BitLen() <= 53 {
		return num.SingleFloat(float64(small))
	}
	exact := new(big.Rat).SetInt(n.Big())
	switch bits {
	case 32:
		f, _ := exact.Float32()
		return num.SingleFloat(float64(f))
	case 64:
		f, _ := exact.Float64()
		return num.SingleFloat(f)
	}
	return enclose(exact)
}

func truncate(x num.FloatRange) num.Range {
	switch {
	case x.IsEmpty():
		return num.Range{}
	case x.NaN || unbounded(x):
		return num.Top()
	}
	return num.Between(toInt(x.Lo), toInt(x.Hi))
}

func toInt(f float64) num.Int {
	if math.Abs(f) < 0x1p62 {
		return num.Of(int64(f))
	}
	n, _ := big.NewFloat(f).Int(nil)
	return num.OfBig(n)
}
