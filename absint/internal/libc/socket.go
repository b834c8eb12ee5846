package libc

import (
	"math/bits"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
)

var (
	msghdr = structure{"struct:msghdr", "pointer msg_name, int msg_namelen, pointer msg_iov, size msg_iovlen, pointer msg_control, size msg_controllen, int msg_flags"}
	// parsed is 1, or else 0 for bad text.
	parsed = result{succeed: between(1, 1).succeed, fail: zero.succeed}
)

var socketH = table{
	"socket":                  fn(descriptor),
	"socketpair":              fn(status, plain, plain, plain, descriptorPair),
	"bind connect":            fn(status, fd, opaque(sizedBy(2))),
	"listen shutdown":         fn(status, fd),
	"accept accept4":          fn(descriptor, fd, optional(measuredBy(2))),
	"getsockname getpeername": fn(status, fd, measuredBy(2)),
	"setsockopt":              fn(orMinusOne(natural), fd, plain, plain, optional(opaque(sizedBy(4)))),
	"getsockopt":              fn(orMinusOne(natural), fd, plain, plain, measuredBy(4)),
	"send":                    fn(bytesSent, fd, sent(sizedBy(2))),
	"sendto":                  fn(bytesSent, fd, sent(sizedBy(2)), plain, plain, optional(opaque(sizedBy(5)))),
	"recv":                    {Run: receiveMessage},
	"recvfrom":                {Run: func(c *Call) { optional(measuredBy(5)).play(c, c.Pointer(4), true); receiveMessage(c) }},
	"sendmsg":                 {Run: sendParts},
	"recvmsg":                 {Run: receiveParts},
	"__cmsg_nxthdr":           pure(nextControl),

	"htons ntohs": pure(func(c *Call) { toNetworkOrder(c, 16) }),
	"htonl ntohl": pure(func(c *Call) { toNetworkOrder(c, 32) }),
	"inet_addr":   fn(anything, text),
	"inet_aton":   fn(parsed, text, optional(out(fixed(4)))),
	"inet_pton":   fn(result{succeed: parsed.succeed, fail: between(-1, 0).succeed}, plain, text, out(addressSize)),
	"inet_ntop":   fn(orQuietNull(argument(2)), plain, in(addressSize), textOut(3)),
	"inet_ntoa":   fn(sharedText("the address", 7, 15)),
}

// measuredBy is a buffer whose size is in the socklen_t that argument i points to. The call stores the true size there, which may be larger.
func measuredBy(i int) role {
	return role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		size := c.Hold(value.Wrap(c.readInt(c.Pointer(i), 0), c.intType().Bits, true))
		if !succeeded {
			c.MayFill(p, size)
			c.MayFill(c.Pointer(i), ints(1)(c, p))
			return
		}
		c.fillAddress(p, size)
		c.writeInt(c.Pointer(i), 0, among(0, c.intMax()))
	}}
}

func (c *Call) fillAddress(p machine.Scalar, size *value.Expr) {
	c.Rely("socket-buffers", "", "The buffer of a socket's address or option is assumed to be read no further than the call has filled it.")
	c.scribble(p, size)
}

func sendParts(c *Call) {
	c.useDescriptor(c.Arg(0))
	message := c.record(c.Pointer(1), msghdr)
	c.unlessNull(message.pointer("msg_name"), func(p machine.Scalar) { c.Reach(p, message.count("msg_namelen"), false) })
	// Control messages have padding, and may carry descriptors.
	control, size := message.pointer("msg_control"), message.count("msg_controllen")
	c.Reach(control, size, false)
	c.Reveal(control, size)
	gather(c, message.pointer("msg_iov"), message.count("msg_iovlen"))
}

func receiveParts(c *Call) {
	c.useDescriptor(c.Arg(0))
	message := c.record(c.Pointer(1), msghdr)
	c.unlessNull(message.pointer("msg_name"), func(p machine.Scalar) {
		c.fillAddress(p, message.count("msg_namelen"))
		message.set("msg_namelen", among(0, c.intMax()))
	})
	room := message.count("msg_controllen")
	used := c.Between(lit(0), room)
	c.MayFill(message.pointer("msg_control"), room)
	c.scribble(message.pointer("msg_control"), used)
	message.set("msg_controllen", used)
	message.set("msg_flags", product.Among(c.ints()))
	scatter(c, message.pointer("msg_iov"), message.count("msg_iovlen"), c.keepsToBuffer(2))
}

// nextControl is CMSG_NXTHDR, which returns a header that lies wholly in the control buffer.
func nextControl(c *Call) {
	message, header := c.record(c.Pointer(0), msghdr), lit(c.word()+8)
	c.Inspect(c.Pointer(1), lit(c.word()))
	control, size := message.pointer("msg_control"), message.count("msg_controllen")
	c.Cases(func() { c.Return(c.at(control, c.Between(header, sub(size, header)))) }, func() { c.Return(c.missed()) })
}

// keepsToBuffer reports whether the flags in argument i lack MSG_TRUNC, which asks for the size of the whole datagram.
func (c *Call) keepsToBuffer(i int) bool {
	truncated := int64(0x10)
	if c.system() == linux {
		truncated = 0x20
	}
	flags, fixed := c.constant(c.Int(i))
	return fixed && flags&truncated == 0
}

func receiveMessage(c *Call) {
	if c.useDescriptor(c.Arg(0)); c.keepsToBuffer(3) {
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
