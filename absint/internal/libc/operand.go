package libc

import (
	"math"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// This file has the shorthand that models are written in.

// maxInt is INT_MAX on most targets. As a bound of a result, it stands for that of any.
const maxInt = math.MaxInt32

// nullable is the ways of being null that a model follows up. A client's pointer is null only once the program tests it.
const nullable = memory.Null | memory.Unknown | memory.Number

var (
	lit, add, sub, mul = machine.Int, machine.Add, machine.Sub, machine.Mul
	le, lt, eq, ne     = machine.Le, machine.Lt, machine.Eq, machine.Ne

	byteType = ir.Type{Kind: ir.Int, Bits: 8, Unsigned: true}
)

func among(lo, hi int64) *value.Expr { return product.Among(num.Span(lo, hi)) }

// constant returns the value of e, if it has only one.
func (c *Call) constant(e *value.Expr) (int64, bool) {
	if n, single := c.Range(e).Singleton(); single {
		return n.Int64()
	}
	return 0, false
}

func (c *Call) at(p machine.Scalar, offset *value.Expr) machine.Scalar {
	return c.Offset(c.Fresh(p), offset)
}

// length checks that argument i is a string, and returns its length.
func (c *Call) length(i int) *value.Expr { return c.Length(c.Pointer(i), nil) }

// assumeOf keeps the executions in which cond holds, and tells what argument i was made from.
func (c *Call) assumeOf(i int, cond *value.Expr) {
	if c.Assume(cond); c.Arg(i).Register != 0 && !c.IsBottom() {
		c.Reflect(c.Arg(i).Register)
		c.Refine(c.Arg(i))
	}
}

// scribble sets size bytes at p to arbitrary values.
func (c *Call) scribble(p machine.Scalar, size *value.Expr) {
	c.Fill(p, size, memory.Filler{Any: true})
}

// disturb may change up to most bytes at p. It checks nothing, and goes on even if p is bad.
func (c *Call) disturb(p machine.Scalar, most *value.Expr) {
	c.Unchecked(func() { c.Either(func() {}, func() { c.MayFill(p, c.Between(lit(0), most)) }) })
}

func (c *Call) readInt(p machine.Scalar, offset int64) *value.Expr {
	return c.Signed(c.Read(c.at(p, lit(offset)), c.intType()))
}

func (c *Call) writeInt(p machine.Scalar, offset int64, e *value.Expr) {
	c.Write(c.at(p, lit(offset)), machine.Wrapped(c.intType(), e))
}

// writeText stores a known string at p.
func (c *Call) writeText(p machine.Scalar, text string) {
	c.WriteString(p, lit(int64(len(text))), new(c.Literal(text)))
}

// offer checks a buffer of which the call may fill any part. Too small a one is a warning, since little input may come.
func (c *Call) offer(p machine.Scalar, size *value.Expr) {
	c.Reach(p, c.Min(size, lit(1)), true)
	c.Probe(func() { c.Reach(p, size, true) })
}

// unlessNull runs use in the executions in which p is not null.
func (c *Call) unlessNull(p machine.Scalar, use func(p machine.Scalar)) {
	switch p = c.Fresh(p); {
	case c.IsNull(p):
	case !c.MayBeNull(p):
		use(p)
	default:
		// The test is the library's, so the caller's own pointer learns nothing from it.
		p = c.Keep(p)
		c.Either(func() {}, func() { c.AssumeNull(c.Fresh(p), false); use(c.Fresh(p)) })
	}
}

func (c *Call) returnBetween(lo, hi int64) {
	if c.ResultType().Bits <= c.intType().Bits && hi == maxInt {
		lo, hi = max(lo, -c.intMax()-1), c.intMax()
	}
	c.ReturnInt(among(lo, hi))
}

// ints returns every int, and nonzero all but one.
func (c *Call) ints() num.Range { return num.OfWidth(c.intType().Bits, false) }

func (c *Call) nonzero() num.Range { return c.ints().Without(num.Int{}) }

// send checks bytes that leave the program.
func (c *Call) send(p machine.Scalar, size *value.Expr) {
	c.Inspect(p, size)
	c.Reveal(p, size)
}

// quietNull is a null result that good programs leave untested, as they know better: it is no evidence of a fault.
func (c *Call) quietNull(why string) machine.Scalar {
	null := c.Null(why)
	null.Content = null.Content.Vague()
	return null
}
