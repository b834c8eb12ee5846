package libc

import (
	"math"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var (
	pollfd    = structure{"struct:pollfd", "int fd, short events, short revents"}
	iovec     = structure{"struct:iovec", "pointer iov_base, size iov_len"}
	epollItem = sized("struct:epoll_event", 12, 12, 12)
	ready     = orMinusOne(natural)
)

var eventsH = table{
	"poll": {Run: pollDescriptors},
	"ppoll": {Run: func(c *Call) {
		fn(anything, plain, plain, optional(in(timespec.size)), optional(opaque(sigset))).Run(c)
		pollDescriptors(c)
	}},
	"select":  fn(ready, plain, fdSet, fdSet, fdSet, optional(timeval.revised("tv_sec tv_usec"))),
	"pselect": fn(ready, plain, fdSet, fdSet, fdSet, optional(in(timespec.size)), optional(opaque(sigset))),

	"__fdelt_chk": pure(func(c *Call) {
		const setSize = 1024
		if !c.Range(c.Int(0)).Leq(num.Span(0, setSize-1)) {
			c.Fail(check.OutOfBounds, 0, machine.Say("the descriptor may be outside the range of an 'fd_set'"))
		}
		c.assumeOf(0, le(lit(0), c.Int(0)))
		c.assumeOf(0, lt(c.Int(0), lit(setSize)))
		c.ReturnInt(value.Binary(value.OpDiv, c.Int(0), lit(8*c.word())))
	}),

	"epoll_ctl":   fn(status, fd, plain, fd, optional(watchedEvent)),
	"epoll_wait":  {Run: awaitEvents},
	"epoll_pwait": {Run: func(c *Call) { optional(opaque(sigset)).play(c, c.Pointer(4), true); awaitEvents(c) }},

	"readv preadv preadv64":    {Run: func(c *Call) { c.useDescriptor(c.Arg(0)); scatter(c, c.Pointer(1), c.Int(2), true) }},
	"writev pwritev pwritev64": {Run: func(c *Call) { c.useDescriptor(c.Arg(0)); gather(c, c.Pointer(1), c.Int(2)) }},
}

// fdSet is as long as its type, or as the count in argument 0 certainly needs.
var fdSet = optional(updated(func(c *Call, p machine.Scalar) *value.Expr {
	size, _ := c.constant(sized("fd_set", 4, 128, 128)(c, p))
	if counts := c.Range(c.Int(0)); !counts.IsEmpty() && c.system() != windows {
		least, _ := counts.Lo().Int64()
		size = max(size, roundUp(least, 8*c.word())/8)
	}
	return lit(size)
}))

// watchedEvent is ignored by EPOLL_CTL_DEL. Otherwise the kernel keeps its data, and hands that back as bytes.
var watchedEvent = writing(func(c *Call, p machine.Scalar) {
	const remove = 2
	if operation, _ := c.constant(c.Int(1)); operation != remove {
		opaque(epollItem).play(c, p, true)
		c.Reveal(p, epollItem(c, p))
	}
})

// eachElement visits the structs of an array one by one if they are few, and else any one of them. It reports which.
func (c *Call) eachElement(first record, count *value.Expr, visit func(r record)) (oneByOne bool) {
	const few = 16
	if n, fixed := c.constant(count); fixed && n <= few {
		for i := range n {
			visit(first.nth(lit(i)))
		}
		return true
	}
	c.Reach(first.start, mul(count, lit(first.Size)), false)
	c.Either(func() {}, func() { visit(first.nth(c.Between(lit(0), sub(count, lit(1))))) })
	return false
}

func pollDescriptors(c *Call) {
	first, count := c.record(c.Pointer(0), pollfd), c.Size(1)
	c.eachElement(first, count, func(r record) { c.useDescriptor(r.get("fd")); r.get("events") })
	answer := func(r record) { r.set("revents", among(0, math.MaxInt16)) }
	mayAnswer := func() {
		c.Repeat(func() { c.Unchecked(func() { answer(first.nth(c.Between(lit(0), sub(count, lit(1))))) }) })
	}
	c.Cases(func() {
		if !c.eachElement(first, count, answer) {
			mayAnswer()
		}
		c.ReturnInt(c.Between(lit(0), c.Min(count, lit(c.intMax()))))
	}, func() { mayAnswer(); c.failWith(-1) })
}

func awaitEvents(c *Call) {
	c.useDescriptor(c.Arg(0))
	size, _ := c.constant(epollItem(c, c.Pointer(1)))
	fillSome(c, c.Pointer(1), c.Int(2), size)
}

// gather checks the buffers that an array of struct iovec sends, and returns how many bytes were taken, or else -1.
func gather(c *Call, vector machine.Scalar, count *value.Expr) {
	total := lit(0)
	if !c.eachElement(c.record(vector, iovec), count, func(r record) {
		size := r.count("iov_len")
		total = add(total, size)
		c.send(r.pointer("iov_base"), size)
	}) {
		total = lit(c.MaxSize())
	}
	c.Cases(func() { c.ReturnInt(c.Between(lit(0), c.Min(total, lit(c.MaxSize())))) }, func() { c.failWith(-1) })
}

// scatter fills the buffers of an array of struct iovec, in order. If bounded, the result is how many bytes they got.
func scatter(c *Call, vector machine.Scalar, count *value.Expr, bounded bool) {
	first, total := c.record(vector, iovec), lit(0)
	var buffers []machine.Run
	if !c.eachElement(first, count, func(r record) {
		run := machine.Run{Start: r.pointer("iov_base"), Size: r.count("iov_len")}
		c.MayFill(run.Start, run.Size)
		buffers, total = append(buffers, run), add(total, run.Size)
	}) {
		buffers, bounded = nil, false
	}
	most := lit(c.MaxSize())
	if bounded {
		most = c.Hold(c.Min(total, most))
	}
	c.Cases(func() {
		for _, run := range buffers {
			c.scribble(run.Start, run.Size)
		}
		if buffers == nil {
			total = lit(0)
		}
		c.ReturnInt(c.Between(total, most))
	}, func() {
		n := c.Between(lit(0), most)
		if len(buffers) > 0 {
			c.Assume(lt(n, total))
			c.Unchecked(func() { c.scribble(buffers[0].Start, c.Hold(c.Min(n, buffers[0].Size))) })
		}
		c.ReturnInt(n)
	}, func() { c.failWith(-1) })
}
