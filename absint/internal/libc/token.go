package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

// A cut says where the next token of a string starts and ends, and where the string does.
// These are offsets in its block, so that each is related to the block's ghosts directly.
type cut struct {
	*Call
	text, saved      machine.Scalar
	start, end, last *value.Expr
}

// cutOf checks the string at p and the delimiters in argument 1. With skip, delimiters before the token are passed over.
func cutOf(c *Call, p, saved machine.Scalar, skip bool) cut {
	length, first := c.Length(p, nil), lit(0)
	if c.length(1); c.Fresh(p).Content.Targets != nil {
		first = p.Expr
	}
	k := cut{Call: c, text: p, saved: saved, start: first, last: c.Hold(add(first, length))}
	s, known := c.Text(p)
	if set, ok := c.Text(c.Pointer(1)); ok && known {
		start := 0
		if skip {
			start = leading(s, set, true)
		}
		k.start, k.end = add(first, lit(int64(start))), add(first, lit(int64(start+leading(s[start:], set, false))))
		return k
	}
	if skip {
		k.start = c.Between(first, k.last)
	}
	k.end = c.Between(k.start, k.last)
	return k
}

func (k cut) pointer(offset *value.Expr) machine.Scalar {
	p := k.at(k.text, lit(0))
	p.Expr = offset
	return p
}

// split ends the token with a zero, and saves where the rest starts: after that zero, unless it ended the string.
func (k cut) split() {
	rest := k.Min(add(k.end, lit(1)), k.last)
	if k.Assume(le(k.end, rest)); !k.AtMost(k.last, k.end) {
		k.Reach(k.text, lit(1), true)
		k.Unchecked(func() { k.Write(k.pointer(k.end), machine.Number(byteType, lit(0))) })
	}
	k.Write(k.saved, k.pointer(rest))
}

func nextToken(c *Call, saved machine.Scalar) {
	from := func(p machine.Scalar) {
		k := cutOf(c, p, saved, true)
		c.Cases(func() { c.Assume(lt(k.start, k.end)); k.split(); c.Return(k.pointer(k.start)) },
			func() { c.Assume(eq(k.start, k.last)); k.split(); c.Return(c.missed()) })
	}
	first := c.Keep(c.Pointer(0))
	if !first.Content.Has(nullable) {
		from(first)
		return
	}
	c.Cases(func() { c.AssumeNull(c.Fresh(first), false); from(first) }, func() { from(c.Read(saved, c.PointerType())) })
}

func nextField(c *Call) {
	saved := c.Pointer(0)
	p := c.Read(saved, c.PointerType())
	c.Cases(func() { c.AssumeNull(c.Fresh(p), true); c.Return(p) }, func() {
		c.AssumeNull(c.Fresh(p), false)
		k := cutOf(c, p, saved, false)
		c.Return(p)
		c.Cases(func() { c.Assume(lt(k.end, k.last)); k.split() }, func() {
			c.Assume(eq(k.end, k.last))
			c.Write(saved, c.quietNull("'strsep' stores null here, after the last field"))
		})
	})
}
