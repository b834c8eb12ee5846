package libc

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A descriptor is an int that also points to a block, so that its ownership is tracked as that of memory is. The block's size is its number.
var descriptors = machine.Family{Noun: "descriptor", Resource: true, ClosedAtExit: true, Numbered: true}

var (
	// descriptor is a new descriptor, or else -1.
	descriptor = orMinusOne(result{succeed: func(c *Call) { c.Return(c.newDescriptor(0)) }})
	// fd is a descriptor that must not have been closed.
	fd = role{isNumber: true, play: func(c *Call, x machine.Scalar, _ bool) { c.useDescriptor(x) }}
	// descriptorPair is an array that gets two new descriptors.
	descriptorPair = role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		c.Reach(p, ints(2)(c, p), true)
		for i := 0; i < 2 && succeeded; i++ {
			c.Write(c.at(p, ints(int64(i))(c, p)), c.newDescriptor(i))
		}
	}}
)

var descriptorsH = table{
	"open open64 __open_2 __open64_2":         fn(descriptor, text, openFlags(2)),
	"openat openat64 __openat_2 __openat64_2": fn(descriptor, fd, text, openFlags(3)),
	"creat creat64 shm_open memfd_create":     fn(descriptor, text),

	"close":       {Run: func(c *Call) { c.closeDescriptor(c.Arg(0)); fn(status).Run(c) }, Frees: true},
	"close_range": {Run: func(c *Call) { c.closeFrom(); fn(status).Run(c) }, Frees: true},
	"closefrom":   {Run: (*Call).closeFrom, Frees: true},
	"dup":         fn(descriptor, fd),
	"dup2 dup3":   {Run: replaceDescriptor},
	"pipe pipe2":  fn(status, descriptorPair),
	"openpty":     fn(status, descriptorOut(0), descriptorOut(1), optional(terminalName), optional(opaque(termios)), optional(opaque(fixed(8)))),

	"eventfd epoll_create epoll_create1 inotify_init inotify_init1 timerfd_create posix_openpt": fn(descriptor),

	"signalfd":      {Run: watchSignals},
	"fcntl fcntl64": {Run: controlDescriptor},
	"ioctl":         {Run: controlDevice},
	"syscall prctl ptrace semctl": {Run: func(c *Call) {
		for i := 1; i < c.NumArgs(); i++ {
			c.handOver(c.Arg(i))
		}
	}},
}

// openFlags are flags that need a mode, in argument i, if they may create a file.
func openFlags(mode int) role {
	const creating = 0o100 | 0o20000000 // O_CREAT, __O_TMPFILE
	return role{isNumber: true, play: func(c *Call, x machine.Scalar, _ bool) {
		if c.NumArgs() > mode || !c.hasCommonFlags() || c.IsBottom() {
			return
		}
		if flags, fixed := c.constant(c.Signed(x)); fixed && flags&creating != 0 {
			c.Fail(check.InvalidCall, verdict.Evident, machine.Say("'"+c.Callee+"' may create a file, and is given no mode for it"))
		}
	}}
}

var terminalName = writing(func(c *Call, p machine.Scalar) { c.WriteString(p, c.Hold(among(1, 19)), nil) })

func descriptorOut(part int) role {
	return role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if c.Reach(p, ints(1)(c, p), true); succeeded {
			c.Write(p, c.newDescriptor(part))
		}
	}}
}

func (c *Call) newDescriptor(part int) machine.Scalar {
	number := c.Hold(among(0, c.intMax()))
	p := c.Allocate(machine.Block{Size: number, Family: descriptors, Part: part})
	if c.IsBottom() {
		return machine.Number(c.intType(), number)
	}
	return machine.Scalar{Type: c.intType(), Content: p.Content, Expr: number}
}

func (c *Call) useDescriptor(x machine.Scalar) {
	if c.IsNumbered(x) {
		c.CheckOpen(x, check.UseAfterFree)
	} else if _, fixed := c.constant(c.Signed(x)); !fixed && (c.Symbol("close") != nil || c.Symbol("_close") != nil) {
		c.relyOnDescriptors()
	}
}

func (c *Call) closeDescriptor(x machine.Scalar) {
	const lastStandard = 2
	tracked, number := c.IsNumbered(x), c.Signed(c.NumberOf(x))
	if tracked {
		c.CheckOpen(x, check.DoubleFree)
		p := machine.Scalar{Type: c.PointerType(), Content: memory.Content{Targets: x.Content.Targets}, Expr: lit(0)}
		if !x.Content.Has(memory.Number) {
			c.Release(p)
			return
		}
		c.MayRelease(p)
	}
	if c.Below(number, lit(0)) {
		return
	}
	if c.relyOnDescriptors(); c.AtMost(number, lit(lastStandard)) {
		return
	}
	c.ReleaseEscapedOf(descriptors)
	// From here on, the variable that held the number stands for a closed descriptor.
	if _, fixed := c.constant(number); x.Content == memory.Plain() && x.Register != 0 && !fixed && x.Type == c.intType() {
		p := c.Allocate(machine.Block{Size: lit(0), Family: descriptors, Managed: true})
		c.Release(p)
		c.Memory.Bind(x.Register, p.Content)
	}
}

func (c *Call) relyOnDescriptors() {
	c.Rely("descriptors", "", "A descriptor that is known only as a number, such as a parameter or a constant, is assumed to be open, "+
		"and to be none of those that the program holds from a call that opened it.")
}

// closeFrom may close each descriptor that is not below argument 0.
func (c *Call) closeFrom() {
	c.relyOnDescriptors()
	c.ReleaseEscapedOf(descriptors)
	lowest := c.Signed(c.NumberOf(c.Arg(0)))
	for _, b := range slices.Collect(c.Memory.Bases()) {
		if family, _ := c.FamilyOf(b); family == descriptors && c.Memory.Status(b)&memory.Live != 0 && !c.Below(c.SizeOf(b), lowest) {
			c.MayRelease(c.PointerTo(b))
		}
	}
}

// replaceDescriptor is dup2, which opens its second argument again if that was closed.
func replaceDescriptor(c *Call) {
	c.useDescriptor(c.Arg(0))
	c.Cases(func() {
		target := c.Arg(1)
		if c.IsNumbered(target) && target.Register != 0 && !c.isOf(target, descriptors) {
			c.Memory.Bind(target.Register, memory.Plain())
		}
		c.Return(c.Arg(1))
	}, func() { c.failWith(-1) })
}

// watchSignals is signalfd, which makes a descriptor only if it is given none.
func watchSignals(c *Call) {
	given := c.Signed(c.NumberOf(c.Arg(0)))
	c.Cases(func() { c.Assume(eq(given, lit(-1))); fn(descriptor, plain, opaque(sigset)).Run(c) },
		func() { c.Assume(ne(given, lit(-1))); fn(orMinusOne(argument(0)), fd, opaque(sigset)).Run(c) })
}

// handOver is for an argument whose meaning depends on a command that has no model: all that it leads to may change.
func (c *Call) handOver(x machine.Scalar) {
	if c.IsNumbered(x) {
		c.useDescriptor(x)
		c.Memory.Escape(x.Content)
		return
	}
	if x.Content.Targets == nil && (x.Type.Kind != ir.Ptr || c.IsNull(x)) {
		return
	}
	c.Rely("system-commands", c.Callee, "A command of '"+c.Callee+"' that has no model may change whatever its arguments reach, and is assumed to stay inside their blocks.")
	if x.Content.Targets != nil {
		c.unlessNull(c.asPointer(x), func(p machine.Scalar) { c.Reach(p, lit(1), false) })
	}
	c.Unknown(x)
}

var fileLock = structure{"struct:flock struct:flock64", "short l_type, short l_whence, long l_start, long l_len, int l_pid"}

const lockedRange = "l_type l_whence l_start l_len"

func controlDescriptor(c *Call) {
	const duplicate, getDescriptorFlags, setStatusFlags, getLock, setLock, awaitLock, duplicateForExec = 0, 1, 4, 5, 6, 7, 1030
	c.useDescriptor(c.Arg(0))
	switch command, fixed := c.constant(c.Int(1)); {
	case fixed && (command == duplicate || command == duplicateForExec && c.system() == linux):
		fn(descriptor).Run(c)
	case fixed && command >= getDescriptorFlags && command <= setStatusFlags:
		fn(orMinusOne(natural)).Run(c)
	case fixed && command == getLock && c.hasCommonFlags():
		fn(status, plain, plain, fileLock.revised(lockedRange)).Run(c)
	case fixed && (command == setLock || command == awaitLock) && c.hasCommonFlags():
		fn(status, plain, plain, fileLock.with(lockedRange)).Run(c)
	case c.NumArgs() > 2:
		c.handOver(c.Arg(2))
	}
}

// deviceRequests has the argument of the common requests of Linux that are older than the encoding of sizes.
var deviceRequests = map[int64]role{
	0x540F: out(fixed(4)),    // TIOCGPGRP
	0x5410: in(fixed(4)),     // TIOCSPGRP
	0x5411: out(fixed(4)),    // TIOCOUTQ
	0x5413: out(fixed(8)),    // TIOCGWINSZ
	0x5414: opaque(fixed(8)), // TIOCSWINSZ
	0x5415: out(fixed(4)),    // TIOCMGET
	0x541B: out(fixed(4)),    // FIONREAD
	0x5421: in(fixed(4)),     // FIONBIO
}

func controlDevice(c *Call) {
	const sizeShift, sizeMask, directionShift = 16, 1<<14 - 1, 30
	c.useDescriptor(c.Arg(0))
	request, fixed := c.constant(value.Wrap(c.Size(1), 32, true))
	if fixed = fixed && c.hasCommonFlags(); fixed && deviceRequests[request].play != nil {
		fn(status, plain, plain, deviceRequests[request]).Run(c)
		return
	}
	if c.NumArgs() <= 2 {
		return
	}
	if x := c.Arg(2); fixed && request>>directionShift != 0 && x.Type.Kind == ir.Ptr && x.Content.Targets != nil {
		// Some drivers state another size than they use, so this is no certain fault.
		c.Probe(func() {
			c.unlessNull(x, func(p machine.Scalar) { c.Reach(p, lit(request>>sizeShift&sizeMask), false) })
		})
	}
	c.handOver(c.Arg(2))
}
