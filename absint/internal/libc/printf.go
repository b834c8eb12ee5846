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
	"dprintf":   printer(1, (*Call).rest, toDescriptor),
	"vdprintf":  printer(1, (*Call).list, toDescriptor),
	"sprintf":   printer(1, (*Call).rest, toBuffer),
	"vsprintf":  printer(1, (*Call).list, toBuffer),
	"snprintf":  printer(2, (*Call).rest, toSizedBuffer),
	"vsnprintf": printer(2, (*Call).list, toSizedBuffer),
	"asprintf":  printer(1, (*Call).rest, toNewBuffer),
	"vasprintf": printer(1, (*Call).list, toNewBuffer),

	"wprintf":   printerOf(printing.widened(), 0, (*Call).rest, toWideStream),
	"vwprintf":  printerOf(printing.widened(), 0, (*Call).list, toWideStream),
	"fwprintf":  printerOf(printing.widened(), 1, (*Call).rest, toGivenWideStream),
	"vfwprintf": printerOf(printing.widened(), 1, (*Call).list, toGivenWideStream),
	"swprintf":  printerOf(printing.widened(), 2, (*Call).rest, toWideBuffer),
	"vswprintf": printerOf(printing.widened(), 2, (*Call).list, toWideBuffer),
}

// printer models a function whose format is the argument at an index.
func printer(format int, args source, send func(c *Call, o output)) Model {
	return printerOf(printing, format, args, send)
}

func printerOf(l dialect, format int, args source, send func(c *Call, o output)) Model {
	return Model{Run: func(c *Call) {
		if o := c.render(c.Pointer(format), l, args(c, format+1)); !c.IsBottom() {
			send(c, o)
		}
	}}
}

func toGivenStream(c *Call, o output) {
	c.writeToStream(c.Pointer(0))
	toStream(c, o)
}

func toDescriptor(c *Call, o output) {
	c.useDescriptor(c.Arg(0))
	o.reveal(c)
	toStream(c, o)
}

// The lengths of an output count bytes, and several of those may make one wide character.
func toWideStream(c *Call, _ output) { c.returnBetween(-1, maxInt) }

func toGivenWideStream(c *Call, o output) {
	c.useStream(c.Pointer(0))
	toWideStream(c, o)
}

func toWideBuffer(c *Call, o output) {
	to, size := c.Pointer(0), c.Size(1)
	o.reveal(c)
	c.offerText(to, c.wide(size))
	c.Cases(func() {
		n := c.Between(lit(0), c.Min(o.length, sub(size, lit(1))))
		c.writeWide(to, n)
		c.ReturnInt(n)
	}, func() { c.disturb(to, c.wide(size)); c.ReturnInt(lit(-1)) })
}

func toStream(c *Call, o output) {
	// What a program prints to a stream can come back only if it reads one with a format.
	if len(o.addresses) > 0 && (c.Symbol("fscanf") != nil || c.Symbol("__isoc99_fscanf") != nil || c.Symbol("__isoc23_fscanf") != nil) {
		o.reveal(c)
	}
	c.ReturnInt(product.Among(c.Range(o.length).Meet(num.Span(0, c.intMax())).Join(num.Exactly(-1))))
}

func toBuffer(c *Call, o output) {
	o.storeInArgument(c, o.length)
	o.finish(c)
}

func toSizedBuffer(c *Call, o output) {
	c.writeTruncated(c.Pointer(0), c.Size(1), o.length, func(_ machine.Scalar, n *value.Expr) { o.storeInArgument(c, n) })
	o.finish(c)
}

func toNewBuffer(c *Call, o output) {
	granted := func() {
		c.Assume(lt(o.length, lit(c.intMax())))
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

// reveal lets the addresses that are printed escape, since the program may read them back.
func (o output) reveal(c *Call) {
	for _, x := range o.addresses {
		c.Memory.Escape(c.Fresh(x).Content)
	}
}

func (o output) storeInArgument(c *Call, n *value.Expr) {
	to, size := c.Pointer(0), add(n, lit(1))
	for _, source := range o.sources {
		c.separate(to, size, source.Start, source.Size)
	}
	c.fitMember(to, size)
	o.store(c, to, n)
}

// store writes the first n bytes of the output, and a zero.
func (o output) store(c *Call, to machine.Scalar, n *value.Expr) {
	const longestKept = 256
	o.reveal(c)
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
func (o output) mayFail(c *Call) bool { return o.wide || !c.AtMost(o.length, lit(c.intMax())) }

func (o output) finish(c *Call) {
	if !o.mayFail(c) {
		c.ReturnInt(o.length)
		return
	}
	c.Cases(func() { c.Assume(le(o.length, lit(c.intMax()))); c.ReturnInt(o.length) }, func() {
		if !o.wide {
			c.Assume(lt(lit(c.intMax()), o.length))
		}
		c.failWith(-1)
	})
}
