package libc

import (
	"math/bits"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

var socketH = table{
	"socket":                  fn(descriptor),
	"socketpair":              fn(status, plain, plain, plain, out(fixed(8))),
	"bind connect":            fn(status, plain, opaque(sizedBy(2))),
	"listen shutdown":         fn(status),
	"accept accept4":          fn(descriptor, plain, optional(measuredBy(2))),
	"getsockname getpeername": fn(status, plain, measuredBy(2)),
	"setsockopt":              fn(status, plain, plain, plain, optional(opaque(sizedBy(4)))),
	"getsockopt":              fn(descriptor, plain, plain, plain, measuredBy(4)),
	"send":                    fn(bytesSent, plain, in(sizedBy(2))),
	"sendto":                  fn(bytesSent, plain, in(sizedBy(2)), plain, plain, optional(opaque(sizedBy(5)))),
	"recv":                    {Run: receiveMessage},
	"recvfrom":                {Run: func(c *Call) { optional(measuredBy(5)).play(c, c.Pointer(4), false); receiveMessage(c) }},

	"htons ntohs": pure(func(c *Call) { toNetworkOrder(c, 16) }),
	"htonl ntohl": pure(func(c *Call) { toNetworkOrder(c, 32) }),
	"inet_addr":   fn(anything, text),
	"inet_aton":   fn(between(0, 1), text, optional(changed(fixed(4)))),
	"inet_pton":   fn(erring(between(-1, 1)), plain, text, changed(addressSize)),
	"inet_ntop":   fn(orQuietNull(argument(2)), plain, in(addressSize), textOut(3)),
	"inet_ntoa":   fn(sharedText("the address", 7, 15)),
}

// measuredBy is a buffer whose size is in the socklen_t that argument i points to. The call
// stores the true size there, which may be larger, and may leave any part of the buffer alone.
func measuredBy(i int) role {
	return writing(func(c *Call, p machine.Scalar) {
		c.MayFill(p, c.Hold(value.Wrap(c.readInt(c.Pointer(i), 0), 32, true)))
		c.writeInt(c.Pointer(i), 0, among(0, maxInt))
	})
}

// receiveMessage is read, unless MSG_TRUNC asks for the size of the whole datagram.
func receiveMessage(c *Call) {
	const truncated = 0x20
	if flags, fixed := c.constant(c.Int(3)); fixed && flags&truncated == 0 {
		readBytes(c, 1)
		return
	}
	c.offer(c.Pointer(1), c.Size(2))
	c.MayFill(c.Pointer(1), c.Between(lit(0), c.Size(2)))
	c.returnBetween(-1, maxInt)
}

func toNetworkOrder(c *Call, width int) {
	switch n, fixed := c.constant(c.Size(0)); {
	case c.Table.Program.BigEndian:
		c.Return(c.Arg(0))
	case fixed:
		c.ReturnInt(lit(int64(bits.ReverseBytes32(uint32(n)) >> (32 - width))))
	}
}

// addressSize is the size of an address of the family in argument 0.
func addressSize(c *Call, _ machine.Scalar) *value.Expr {
	const inet, v4, v6 = 2, 4, 16
	switch family, fixed := c.constant(c.Int(0)); {
	case !fixed:
		return c.Hold(among(v4, v6))
	case family == inet:
		return lit(v4)
	}
	return lit(v6)
}
