package libc

import (
	"math"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var inf = math.Inf(1)

var mathH = withSuffixes(table{
	"floor":          pure(exact(math.Floor)),
	"ceil":           pure(exact(math.Ceil)),
	"trunc":          pure(exact(math.Trunc)),
	"round":          pure(exact(math.Round)),
	"rint nearbyint": pure(func(c *Call) { c.returnFloats(integral(c.floats(0))) }),
	"fabs":           pure(func(c *Call) { c.returnFloats(magnitude(c.floats(0))) }),
	"copysign":       pure(func(c *Call) { r := magnitude(c.floats(0)); c.returnFloats(r.Join(negated(r))) }),
	"fmin":           pure(func(c *Call) { extreme(c, math.Min) }),
	"fmax":           pure(func(c *Call) { extreme(c, math.Max) }),

	"lround llround lrint llrint": {Run: roundToInteger},

	"sqrt":  {Run: squareRoot},
	"cbrt":  {Run: monotone(math.Cbrt, -inf, inf)},
	"exp":   {Run: positive(math.Exp)},
	"exp2":  {Run: positive(math.Exp2)},
	"expm1": {Run: monotone(math.Expm1, -inf, inf)},
	"log":   {Run: monotone(naturalLog, 0, inf)},
	"log2":  {Run: monotone(func(x float64) float64 { return naturalLog(x) / math.Ln2 }, 0, inf)},
	"log10": {Run: monotone(func(x float64) float64 { return naturalLog(x) / math.Ln10 }, 0, inf)},
	"log1p": {Run: monotone(math.Log1p, -1, inf)},
	"atan":  {Run: monotone(math.Atan, -inf, inf)},
	"sinh":  {Run: monotone(math.Sinh, -inf, inf)},
	"tanh":  {Run: within(-1, 1, -inf, inf)},
	"erf":   {Run: within(-1, 1, -inf, inf)},
	"erfc":  {Run: within(0, 2, -inf, inf)},
	"cosh":  {Run: within(1, inf, -inf, inf)},
	"asin":  {Run: within(-1.5708, 1.5708, -1, 1)},
	"acos":  {Run: within(0, 3.1416, -1, 1)},

	"sin cos": {Run: within(-1, 1, -math.MaxFloat64, math.MaxFloat64)},
	"atan2": {Run: func(c *Call) {
		c.returnFloats(num.FloatRange{Lo: -3.1416, Hi: 3.1416, NaN: c.floats(0).NaN || c.floats(1).NaN})
	}},
	"hypot":  {Run: hypotenuse},
	"pow":    {Run: power},
	"fmod":   {Run: modulo},
	"frexp":  {Run: splitExponent},
	"modf":   {Run: splitFraction},
	"sincos": {Run: func(c *Call) { c.Write(c.Pointer(1), c.likeArgument()); c.Write(c.Pointer(2), c.likeArgument()) }},
	"nan":    fn(anything, text),

	"lgamma": setting("signgam", fn(anyErring)),

	"tan asinh acosh atanh exp10 tgamma logb ilogb ldexp scalbn scalbln remainder fdim fma nextafter": fn(anyErring),
	"__fpclassify __isnan __isinf __finite __signbit":                                                 fn(anything),
})

// withSuffixes adds the variants for float and long double.
func withSuffixes(t table) table {
	all := table{}
	for symbols, model := range t {
		for symbol := range strings.FieldsSeq(symbols) {
			all[symbol+" "+symbol+"f "+symbol+"l"] = model
		}
	}
	return all
}

func (c *Call) floats(i int) num.FloatRange {
	if x := c.Arg(i); x.Type.Kind == ir.Float {
		return c.Values.EvalFloat(c.Float(x))
	}
	return num.AnyFloat()
}

// likeArgument returns any value of the type of argument 0.
func (c *Call) likeArgument() machine.Scalar { return c.Arbitrary(c.Arg(0).Type, "") }

func (c *Call) returnFloats(r num.FloatRange) {
	if c.ResultType().Kind == ir.Float && !r.IsEmpty() {
		c.Return(machine.Number(ir.Type{Kind: ir.Float, Bits: 64}, value.AmongFloats(r)))
	}
}

// image applies a rising function to the numbers of r.
func image(r num.FloatRange, f func(float64) float64) num.FloatRange {
	if r.HasNumbers() {
		r.Lo, r.Hi = f(r.Lo), f(r.Hi)
	}
	return r
}

func negated(r num.FloatRange) num.FloatRange {
	return num.FloatRange{Lo: -r.Hi, Hi: -r.Lo, NaN: r.NaN}
}

func magnitude(r num.FloatRange) num.FloatRange {
	return r.Join(negated(r)).Meet(num.FloatRange{Hi: inf, NaN: true}).Meet(num.FloatRange{Lo: max(r.Lo, -r.Hi), Hi: inf, NaN: true})
}

// integral covers rounding in any direction.
func integral(r num.FloatRange) num.FloatRange { return image(r, math.Floor).Join(image(r, math.Ceil)) }

// loosened allows for the error of a library's function and of Go's, in the precision of the result.
func (c *Call) loosened(r num.FloatRange) num.FloatRange {
	relative, absolute, largest := 0x1p-40, 0x1p-1000, math.MaxFloat64/4
	if c.ResultType().Bits < 64 {
		relative, absolute, largest = 0x1p-20, 0x1p-140, math.MaxFloat32/4
	}
	above := func(x float64) float64 {
		if x > largest {
			return inf
		}
		x = max(x, -largest)
		return x + math.Abs(x)*relative + absolute
	}
	if r.HasNumbers() {
		r.Lo, r.Hi = -above(-r.Lo), above(r.Hi)
	}
	return r
}

// restricted returns the part of argument 0 that is in a domain, with NaN for the rest.
func (c *Call) restricted(lo, hi float64) num.FloatRange {
	r := c.floats(0)
	inside := r.Meet(num.FloatRange{Lo: lo, Hi: hi})
	inside.NaN = r.NaN || r.Lo < lo || r.Hi > hi
	return inside
}

func exact(f func(float64) float64) func(*Call) {
	return func(c *Call) { c.returnFloats(image(c.floats(0), f)) }
}

// monotone models a function that rises on its domain.
func monotone(f func(float64) float64, lo, hi float64) func(*Call) {
	return func(c *Call) { c.returnFloats(c.loosened(image(c.restricted(lo, hi), f))) }
}

var notNegative = num.FloatRange{Hi: inf, NaN: true}

func positive(f func(float64) float64) func(*Call) {
	return func(c *Call) { c.returnFloats(c.loosened(image(c.floats(0), f)).Meet(notNegative)) }
}

// within models a function by its range, and by the domain on which it is a number.
func within(lo, hi, from, to float64) func(*Call) {
	return func(c *Call) { c.returnFloats(num.FloatRange{Lo: lo, Hi: hi, NaN: c.restricted(from, to).NaN}) }
}

// naturalLog is math.Log, which on some processors is wrong for subnormal numbers.
func naturalLog(x float64) float64 {
	if x < 0x1p-1000 {
		return math.Log(x*0x1p100) - 100*math.Ln2
	}
	return math.Log(x)
}

func squareRoot(c *Call) {
	r := image(c.restricted(0, inf), math.Sqrt)
	if c.ResultType().Bits > 64 {
		r = c.loosened(r).Meet(notNegative)
	}
	c.returnFloats(r)
}

// extreme is fmin or fmax, which return the other argument for NaN.
func extreme(c *Call, pick func(x, y float64) float64) {
	x, y := c.floats(0), c.floats(1)
	r := num.NoFloat()
	if x.HasNumbers() && y.HasNumbers() {
		r = num.FloatRange{Lo: pick(x.Lo, y.Lo), Hi: pick(x.Hi, y.Hi)}
	}
	if x.NaN {
		r = r.Join(y)
	}
	if y.NaN {
		r = r.Join(x)
	}
	r.NaN = x.NaN && y.NaN
	c.returnFloats(r)
}

func roundToInteger(c *Call) {
	if r := integral(c.floats(0)); !r.NaN && r.HasNumbers() && max(-r.Lo, r.Hi) <= maxInt {
		c.returnBetween(int64(r.Lo), int64(r.Hi))
	}
}

func hypotenuse(c *Call) {
	x, y := magnitude(c.floats(0)), magnitude(c.floats(1))
	if x.HasNumbers() && y.HasNumbers() {
		c.returnFloats(c.loosened(num.FloatRange{Lo: max(x.Lo, y.Lo), Hi: x.Hi + y.Hi, NaN: x.NaN || y.NaN}).Meet(notNegative))
	}
}

func power(c *Call) {
	x, y := c.floats(0), c.floats(1)
	exponent, fixed := y.Singleton()
	if fixed && math.Mod(exponent, 2) == 0 {
		x = magnitude(x)
	}
	// Zero is left out with a negative exponent, since a range does not know its sign.
	if x.NaN || y.NaN || !x.HasNumbers() || !y.HasNumbers() || x.Lo < 0 || x.Lo < 0x1p-1000 && (y.Lo < 0 || x.Lo > 0) {
		return
	}
	r := num.NoFloat()
	for _, base := range []float64{x.Lo, x.Hi} {
		r = r.Join(num.SingleFloat(math.Pow(base, y.Lo))).Join(num.SingleFloat(math.Pow(base, y.Hi)))
	}
	// A small whole power of a whole number has no rounding to be wrong in.
	if base, single := x.Singleton(); !single || !fixed || base != math.Trunc(base) || exponent != math.Trunc(exponent) || exponent < 0 || r.Hi > 1<<24 {
		r = c.loosened(r).Meet(notNegative)
	}
	c.returnFloats(r)
}

func modulo(c *Call) {
	x, y := c.floats(0), magnitude(c.floats(1))
	if x.HasNumbers() && y.HasNumbers() {
		undefined := x.NaN || y.NaN || y.Lo == 0 || math.IsInf(max(-x.Lo, x.Hi), 0)
		c.returnFloats(num.FloatRange{Lo: max(min(x.Lo, 0), -y.Hi), Hi: min(max(x.Hi, 0), y.Hi), NaN: undefined})
	}
}

func splitExponent(c *Call) {
	const widest = 16500 // of long double
	c.writeInt(c.Pointer(1), 0, among(-widest, widest))
	if x := c.floats(0); !x.NaN && !math.IsInf(max(-x.Lo, x.Hi), 0) {
		c.returnFloats(fractionOf(x))
	}
}

func splitFraction(c *Call) {
	whole := c.likeArgument()
	if whole.Type.Kind == ir.Float {
		whole.Expr = value.AmongFloats(image(c.floats(0), math.Trunc))
	}
	c.Write(c.Pointer(1), whole)
	c.returnFloats(fractionOf(c.floats(0)))
}

// fractionOf returns the numbers up to 1 in size that have the sign of a member of x.
func fractionOf(x num.FloatRange) num.FloatRange {
	r := num.FloatRange{NaN: x.NaN}
	if x.Lo < 0 {
		r.Lo = -1
	}
	if x.Hi > 0 {
		r.Hi = 1
	}
	return r
}
