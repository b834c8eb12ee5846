package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var (
	mappings       = machine.Family{Noun: "mapping", ClosedAtExit: true}
	sharedMappings = machine.Family{Noun: "shared mapping", ClosedAtExit: true, Shared: true}
)

var mmanH = table{
	"mmap mmap64": {Run: mapMemory},
	"munmap":      {Run: unmapMemory, Frees: true},
	"mremap":      {Run: func(c *Call) { c.mayUnmap(c.Pointer(0)); c.Unknown(c.Pointer(0)); c.returnUntracked() }, Frees: true},
	"mprotect":    {Run: func(c *Call) { c.relyOnProtection(); fn(status).Run(c) }},
	"madvise":     fn(status, advised),
	"mincore":     fn(status, plain, plain, changed(pageCount)),

	"msync mlock munlock mlockall munlockall": fn(status),
	"posix_madvise": fn(errorCode),
	"shm_unlink":    fn(status, text),
	"shmat sbrk":    {Run: (*Call).returnUntracked},
	"shmdt":         fn(status),
}

// advised is pages that the system may clear. That they are not mapped is an error, and no fault.
var advised = writing(func(c *Call, p machine.Scalar) {
	const lastHarmless, largestPage = 3, 1 << 20 // MADV_WILLNEED
	if !c.Range(c.Int(2)).Leq(num.Span(0, lastHarmless)) {
		c.disturb(p, add(c.Size(1), lit(largestPage-1)))
	}
})

// pageCount is how many of the smallest pages cover the size in argument 1.
func pageCount(c *Call, _ machine.Scalar) *value.Expr {
	const smallest = 4096
	return c.Hold(value.Binary(value.OpDiv, add(c.Size(1), lit(smallest-1)), lit(smallest)))
}

func (c *Call) returnUntracked() {
	c.Return(c.Arbitrary(c.PointerType(), "the pointer comes from '"+c.Callee+"', and its memory is not tracked"))
}

func (c *Call) relyOnProtection() {
	c.Rely("page-protection", "", "The protection of pages is not followed through 'mprotect': each access to them is assumed to be allowed.")
}

func mapMemory(c *Call) {
	const writable, shared, fixedAddress, linuxAnonymous, bsdAnonymous = 2, 1, 0x10, 0x20, 0x1000
	anonymous := int64(bsdAnonymous)
	if c.system() == linux {
		anonymous = linuxAnonymous
	}
	protection, knownProtection := c.constant(c.Int(2))
	flags, known := c.constant(c.Int(3))
	if !known || !knownProtection || flags&fixedAddress != 0 || protection == 0 && c.Symbol("mprotect") == nil || c.system() == linux && c.isOn("mips") {
		c.disturb(c.Pointer(0), c.Size(1))
		c.returnUntracked()
		return
	}
	if flags&anonymous == 0 {
		c.useDescriptor(c.Arg(4))
	}
	size := c.Hold(c.Size(1))
	c.Cases(func() {
		c.Assume(lt(lit(0), size))
		c.Assume(le(size, lit(c.MaxSize())))
		private := flags&anonymous != 0 && flags&shared == 0
		if !private {
			c.Rely("mappings", "", "A mapped file is assumed to be as long as its mapping. The bytes of such a mapping, or of a shared one, "+
				"are assumed to change only by writes to it, and while the program forks or waits.")
		}
		readOnly := protection&writable == 0 && c.Symbol("mprotect") == nil
		k := machine.Block{Size: size, Family: mappings, ReadOnly: readOnly, Init: func(p machine.Scalar) { c.FillNew(p, memory.Filler{Any: !private}) }}
		if flags&shared != 0 {
			k.Family = sharedMappings
		}
		c.Return(c.Allocate(k))
	}, func() { c.setErrno(); c.Return(c.MinusOne()) })
}

// mappingsOf returns the part of p that points to mappings, and whether that is all of it.
func (c *Call) mappingsOf(p machine.Scalar) (machine.Scalar, bool) {
	part := machine.Scalar{Type: p.Type, Content: memory.Content{Targets: p.Content.Targets}, Expr: lit(0), Name: p.Name}
	for _, b := range p.Content.Targets.Members() {
		if family, _ := c.FamilyOf(b); family != mappings && family != sharedMappings {
			part.Content.Targets = part.Content.Targets.Without(b)
		}
	}
	return part, part.Content == p.Content
}

func (c *Call) mayUnmap(p machine.Scalar) {
	// A block that a caller has passed may be a mapping too.
	if p.Content.Targets != nil {
		c.MayRelease(machine.Scalar{Type: p.Type, Content: memory.Content{Targets: p.Content.Targets}, Expr: lit(0), Name: p.Name})
	}
	if p.Content.Has(memory.Unknown) {
		c.ReleaseEscapedOf(mappings)
		c.ReleaseEscapedOf(sharedMappings)
	}
}

// unmapMemory frees a whole mapping. After a part is unmapped, any part may be gone.
func unmapMemory(c *Call) {
	p := c.Pointer(0)
	part, all := c.mappingsOf(p)
	b, only := part.Content.Targets.Only()
	switch offset, fixed := c.constant(p.Expr); {
	case all && only && fixed && offset == 0 && (c.Memory.Status(b)&memory.Live == 0 || c.AtMost(c.SizeOf(b), c.Size(1))):
		c.Free(p)
	default:
		if !c.IsNull(p) && p.Content.Targets != c.MinusOne().Content.Targets {
			c.unlessNull(p, func(p machine.Scalar) {
				c.Probe(func() { c.checkFamily(p, check.InvalidFree, true, mappings, sharedMappings) })
			})
		}
		c.mayUnmap(p)
	}
	c.returnBetween(-1, 0)
}
