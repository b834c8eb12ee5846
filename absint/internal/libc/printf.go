package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var printfs = table{
	"printf":    printer(0, (*Call).rest, toStream),
	"vprintf":   printer(0, (*Call).list, toStream),
	"fprintf":   printer(1, (*Call).rest, toGivenStream),
	"vfprintf":  printer(1, (*Call).list, toGivenStream),
	"dprintf":   printer(1, (*Call).rest, toStream),
	"vdprintf":  printer(1, (*Call).list, toStream),
	"sprintf":   printer(1, (*Call).rest, toBuffer),
	"vsprintf":  printer(1, (*Call).list, toBuffer),
	"snprintf":  printer(2, (*Call).rest, toSizedBuffer),
	"vsnprintf": printer(2, (*Call).list, toSizedBuffer),
	"asprintf":  printer(1, (*Call).rest, toNewBuffer),
	"vasprintf": printer(1, (*Call).list, toNewBuffer),
}

// printer models a function whose format is the argument at an index.
func printer(format int, args source, send func(c *Call, o output)) Model {
	return Model{Run: func(c *Call) {
		if o := c.render(c.Pointer(format), args(c, format+1)); !c.IsBottom() {
			send(c, o)
		}
	}}
}

func toGivenStream(c *Call, o output) {
	c.useStream(c.Pointer(0))
	toStream(c, o)
}

func toStream(c *Call, o output) {
	c.ReturnInt(product.Among(c.Range(o.length).Meet(num.Span(0, maxInt)).Join(num.Exactly(-1))))
}

func toBuffer(c *Call, o output) {
	o.store(c, c.Pointer(0), o.length)
	o.finish(c)
}

func toSizedBuffer(c *Call, o output) {
	c.writeTruncated(c.Pointer(0), c.Size(1), o.length, func(to machine.Scalar, n *value.Expr) { o.store(c, to, n) })
	o.finish(c)
}

func toNewBuffer(c *Call, o output) {
	granted := func() {
		c.Assume(lt(o.length, lit(maxInt)))
		p := c.Keep(c.Allocate(machine.Block{Size: add(o.length, lit(1)), Init: func(p machine.Scalar) {
			c.Unchecked(func() { o.store(c, p, o.length) })
		}}))
		c.Write(c.Pointer(0), p)
		c.ReturnInt(o.length)
	}
	if !mayFail(c) && !o.mayFail(c) {
		granted()
		return
	}
	c.Cases(granted, func() { c.MayFill(c.Pointer(0), lit(c.word())); c.failWith(-1) })
}

// store writes the first n bytes of the output, and a zero.
func (o output) store(c *Call, to machine.Scalar, n *value.Expr) {
	const longestKept = 256
	switch count, exact := c.constant(n); {
	case o.holes:
		c.WriteChars(to, n)
	case o.known && exact && count <= min(int64(len(o.text)), longestKept):
		c.writeText(to, o.text[:count])
	default:
		c.WriteString(to, n, nil)
	}
}

// mayFail reports whether the output may be too long to count, or impossible to encode.
func (o output) mayFail(c *Call) bool { return o.wide || !c.AtMost(o.length, lit(maxInt)) }

func (o output) finish(c *Call) {
	if !o.mayFail(c) {
		c.ReturnInt(o.length)
		return
	}
	c.Cases(func() { c.Assume(le(o.length, lit(maxInt))); c.ReturnInt(o.length) }, func() {
		if !o.wide {
			c.Assume(lt(lit(maxInt), o.length))
		}
		c.failWith(-1)
	})
}
