package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var stdlibH = table{
	"abort __stack_chk_fail": fn(never),
	"exit quick_exit":        {Run: func(c *Call) { c.Exit() }},
	"_exit _Exit":            {Run: quit},
	"atexit at_quick_exit":   fn(anything, callback),
	"on_exit":                fn(anything, callback, kept),

	"system":                 fn(anyErring, optional(text)),
	"realpath":               {Run: func(c *Call) { c.length(0); pathInto(c, c.Pointer(1), lit(c.pathMax()), lit(0)) }},
	"canonicalize_file_name": {Run: func(c *Call) { c.length(0); pathInto(c, c.Null(""), lit(0), lit(0)) }},

	"mkstemp mkstemp64 mkostemp mkostemp64 mkstemps mkostemps": fn(descriptor, template),
	"mkdtemp": fn(orNull(argument(0)), template),

	"rand random lrand48":    fn(natural),
	"rand_r":                 fn(natural, inOut(ints(1))),
	"mrand48":                fn(between(-maxInt-1, maxInt)),
	"drand48":                pure(func(c *Call) { c.returnFloats(num.FloatRange{Hi: 1 - 0x1p-53}) }),
	"srand srandom srand48":  fn(anything),
	"arc4random":             fn(anything),
	"arc4random_uniform":     pure(randomBelow),
	"arc4random_buf":         fn(anything, out(sizedBy(1))),
	"abs labs llabs imaxabs": pure(absolute),
	"div ldiv lldiv imaxdiv": {Run: divide},
	"qsort":                  {Run: func(c *Call) { sortElements(c) }, Calls: true},
	"qsort_r":                {Run: func(c *Call) { sortElements(c, c.Arg(4)) }, Calls: true},
	"bsearch":                {Run: searchElements, Calls: true},
}

// Quitter is a Host whose Exit may run handlers, and that can end the program without them.
type Quitter interface{ Quit() }

func quit(c *Call) {
	if host, ok := c.Host.(Quitter); ok {
		host.Quit()
	} else {
		c.Exit()
	}
}

// template is a string in which some characters are replaced by others.
var template = writing(func(c *Call, p machine.Scalar) { c.WriteString(p, c.Length(p, nil), nil) })

// pathInto returns a path in a buffer of a size. If the buffer is null it makes a block, of size asked unless that is 0.
func pathInto(c *Call, buffer machine.Scalar, size, asked *value.Expr) {
	c.Cases(func() {
		p := c.Keep(buffer)
		c.AssumeNull(p, false)
		c.offerText(p, size)
		c.WriteString(p, c.Between(lit(1), sub(size, lit(1))), nil)
		c.Return(p)
	}, func() {
		c.AssumeNull(c.Keep(c.Fresh(buffer)), true)
		k := c.stringBlock(c.Hold(among(1, min(c.intMax(), c.MaxSize())-1)), nil)
		c.Cases(func() { c.Assume(eq(asked, lit(0))); c.Return(c.Allocate(k)) }, func() {
			c.Assume(le(k.Size, asked))
			c.Assume(le(asked, lit(c.MaxSize())))
			k.Size = asked
			c.Return(c.Allocate(k))
		})
	}, func() {
		c.Unchecked(func() { c.unlessNull(buffer, func(p machine.Scalar) { c.MayFill(p, c.Between(lit(0), size)) }) })
		c.failWithNull()
	})
}

// randomBelow is arc4random_uniform, which gives 0 for a bound of 0.
func randomBelow(c *Call) {
	bound := c.Size(0)
	c.Either(func() { c.Assume(eq(bound, lit(0))); c.ReturnInt(lit(0)) }, func() { c.ReturnInt(c.Between(lit(0), sub(bound, lit(1)))) })
}

// excludeValue reports a fault where x is bad, and goes on with the other executions.
func (c *Call) excludeValue(x *value.Expr, bad num.Int, rule check.Rule, what string) {
	r := c.Range(x)
	if !r.Contains(bad) {
		return
	}
	strength, verb := verdict.Strength(0), " may be "
	if _, certain := r.Singleton(); certain {
		strength, verb = verdict.Certain|verdict.Evident, " is "
	}
	c.Fail(rule, strength, machine.Say("'"+c.Callee+"'"+verb+"given "+what))
	c.Assume(ne(x, value.Const(bad)))
}

func leastOf(x machine.Scalar) num.Int { return num.OfWidth(x.Type.Bits, false).Lo() }

func absolute(c *Call) {
	x, least := c.Int(0), leastOf(c.Arg(0))
	exclude := func() {
		c.excludeValue(x, least, check.SignedOverflow, "the most negative number, whose absolute value does not fit")
	}
	if c.AtMost(x, value.Const(least)) {
		// A certain overflow goes on with any value.
		resume := c.Fork()
		exclude()
		resume()
		return
	}
	switch exclude(); {
	case c.AtMost(lit(0), x):
		c.ReturnInt(x)
	case c.AtMost(x, lit(0)):
		c.ReturnInt(sub(lit(0), x))
	default:
		n := c.Hold(product.Among(magnitudes(c.Range(x))))
		c.Assume(le(x, n))
		c.ReturnInt(n)
	}
}

// divide returns its struct as the target does: through a pointer, packed in one integer, or in two.
func divide(c *Call) {
	first := max(c.NumArgs()-2, 0)
	x, y, t := c.Int(first), c.Int(first+1), c.Arg(first).Type
	if t.Unsigned = false; t.Kind != ir.Int {
		t = c.intType()
	}
	c.excludeValue(y, num.Int{}, check.DivisionByZero, "a divisor of zero")
	if c.Range(y).Contains(num.Of(-1)) && c.Range(x).Contains(leastOf(c.Arg(first))) {
		c.Fail(check.SignedOverflow, 0, machine.Say("'"+c.Callee+"' may divide the most negative number by -1"))
	}
	quotient, remainder := machine.Wrapped(t, value.Binary(value.OpDiv, x, y)), machine.Wrapped(t, value.Binary(value.OpRem, x, y))
	switch bits := c.ResultType().Bits; {
	case first == 1:
		c.Write(c.Pointer(0), quotient)
		c.Write(c.at(c.Pointer(0), lit(t.Size())), remainder)
	case bits == t.Bits:
		c.Return(quotient)
	case bits == 2*t.Bits && !c.Table.Program.BigEndian:
		c.ReturnInt(add(value.Wrap(quotient.Expr, t.Bits, true), mul(remainder.Expr, value.Const(num.Pow2(int(t.Bits))))))
	}
}

// An array is the arguments that qsort and bsearch share.
type array struct {
	base        machine.Scalar
	count, size *value.Expr
	total       *value.Expr
}

func arrayAt(c *Call, i int, write bool) array {
	a := array{base: c.Pointer(i), count: c.Size(i + 1), size: c.Size(i + 2)}
	a.total = c.Hold(mul(a.count, a.size))
	c.Reach(a.base, a.total, write)
	return a
}

// element returns a pointer to any one element.
func (a array) element(c *Call) machine.Scalar {
	offset := c.Hold(mul(c.Between(lit(0), sub(a.count, lit(1))), a.size))
	c.Assume(le(add(offset, a.size), a.total))
	base := c.Keep(c.Fresh(a.base))
	c.AssumeNull(base, false)
	return c.Keep(c.at(base, offset))
}

func sortElements(c *Call, extra ...machine.Scalar) {
	a := arrayAt(c, 0, true)
	c.Repeat(func() {
		c.Assume(le(lit(2), a.count))
		c.Invoke(c.Pointer(3), c.intType(), append([]machine.Scalar{a.element(c), a.element(c)}, extra...)...)
		c.Unchecked(func() { c.Copy(a.element(c), a.element(c), a.size) })
	})
}

func searchElements(c *Call) {
	a := arrayAt(c, 1, false)
	c.Repeat(func() { c.Invoke(c.Pointer(4), c.intType(), c.Arg(0), a.element(c)) })
	c.Cases(func() { c.Return(a.element(c)) }, func() { c.Return(c.missed()) })
}

// exitHandlerFlow is for a handler that takes arguments, which the survey can only give it as unknown code does.
func exitHandlerFlow(c *flowCall) {
	c.IsUnknown()
	c.RunsAtExit(0)
}
