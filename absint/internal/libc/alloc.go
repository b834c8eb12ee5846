package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
)

var allocation = table{
	"posix_memalign":         {Run: allocateAligned},
	"malloc_usable_size":     fn(anySize, optional(heapBlock)),
	"malloc valloc":          {Run: func(c *Call) { allocate(c, c.Size(0), nil) }},
	"aligned_alloc memalign": {Run: func(c *Call) { allocate(c, c.Size(1), nil) }},
	"calloc":                 {Run: func(c *Call) { allocateZeroed(c, machine.Mul(c.Size(0), c.Size(1))) }},
	"realloc":                {Run: func(c *Call) { reallocate(c, c.Size(1)) }, Frees: true},
	"reallocarray":           {Run: func(c *Call) { reallocate(c, machine.Mul(c.Size(1), c.Size(2))) }, Frees: true},
	"free":                   {Run: func(c *Call) { c.release(c.Pointer(0), machine.Family{}) }, Frees: true},
	"malloc_trim mallopt":    fn(between(0, 1)),
}

// heapBlock is a live block from malloc, which may be empty.
var heapBlock = reading(func(c *Call, p machine.Scalar) {
	c.checkFamily(p, check.InvalidPointer, true, machine.Family{})
	c.Reach(p, lit(c.Room(p, 1)), false)
})

// mayFail reports whether an allocation can fail for lack of memory.
func mayFail(c *Call) bool {
	if c.MallocNeverFails {
		c.Rely("malloc-never-fails", "", "Allocation is assumed to succeed.")
	}
	return !c.MallocNeverFails
}

// bySize runs granted where a block of that size can exist, and returns null elsewhere.
func bySize(c *Call, size *value.Expr, granted func()) {
	most := machine.Int(c.MaxSize())
	refused := func() {
		c.Assume(machine.Lt(most, size))
		c.runOutOfMemory()
	}
	switch {
	case c.AtMost(size, most):
		granted()
	case c.Below(most, size):
		refused()
	case !mayFail(c):
		c.Assume(machine.Le(size, most))
		granted()
	default:
		c.Cases(func() { c.Assume(machine.Le(size, most)); granted() }, refused)
	}
}

func allocate(c *Call, size *value.Expr, init func(p machine.Scalar)) {
	size = c.Hold(size)
	bySize(c, size, func() { c.returnNew(machine.Block{Size: size, Init: init}) })
}

// returnNew returns a new block, or null. One state covers both, unless errno is about to tell them apart.
func (c *Call) returnNew(k machine.Block) {
	if k.MayFail = mayFail(c); !k.MayFail || !c.asksErrnoSoon() {
		c.Return(c.Allocate(k))
		return
	}
	k.MayFail = false
	c.Cases(func() { c.Return(c.Allocate(k)) }, c.runOutOfMemory)
}

// runOutOfMemory sets errno, except in avr-libc.
func (c *Call) runOutOfMemory() {
	if c.system() != avr {
		c.setErrno()
	}
	c.Return(c.Null("the allocation may fail here"))
}

func allocateZeroed(c *Call, size *value.Expr) {
	allocate(c, size, func(p machine.Scalar) { c.Zero(p) })
}

func reallocate(c *Call, size *value.Expr) {
	size = c.Hold(size)
	c.checkFamily(c.Pointer(0), check.InvalidFree, false, machine.Family{})
	c.CheckFree(c.Pointer(0))
	fresh := func() {
		c.AssumeNull(c.Pointer(0), true)
		c.returnNew(machine.Block{Size: size})
	}
	moved := func() {
		old := c.Keep(c.Pointer(0))
		c.AssumeNull(old, false)
		c.Return(c.Reallocate(old, size))
	}
	failed := func() {
		c.AssumeNull(c.Pointer(0), false)
		if !mayFail(c) {
			c.Kill()
		}
		c.runOutOfMemory()
	}
	// With size 0, glibc frees the block and returns null.
	emptied := func() {
		c.AssumeNull(c.Pointer(0), false)
		release := c.Release
		if !c.AtMost(size, machine.Int(0)) {
			release = c.MayRelease // a size that merely may be zero is no evidence
		}
		c.Assume(machine.Eq(size, machine.Int(0)))
		null := c.Null("a size of zero frees the block and gives null")
		if !c.AtMost(size, machine.Int(0)) || c.IsBottom() {
			return
		}
		null.Content.Flags &^= memory.NullSeen
		c.NoteEmptied()
		release(c.Pointer(0))
		c.Return(null)
	}
	bySize(c, size, func() { c.Cases(fresh, moved, failed, emptied) })
}

func allocateAligned(c *Call) {
	size := c.Hold(c.Size(2))
	granted := func() {
		c.Assume(le(size, lit(c.MaxSize())))
		p := c.Keep(c.Allocate(machine.Block{Size: size}))
		c.Write(c.Pointer(0), p)
		c.ReturnInt(lit(0))
	}
	refused := func() {
		alignment, _ := c.constant(c.Size(1))
		valid := alignment >= c.word() && alignment&(alignment-1) == 0
		if c.Reach(c.Pointer(0), lit(c.word()), true); valid && c.AtMost(size, lit(c.MaxSize())) && !mayFail(c) {
			c.Kill()
		}
		c.returnBetween(1, maxErrno)
	}
	c.Cases(granted, refused)
}

// stringBlock describes a heap block with a string of that length. If from is not nil, it is a copy of the one there.
func (c *Call) stringBlock(length *value.Expr, from *machine.Scalar) machine.Block {
	return machine.Block{Size: add(length, lit(1)), Init: func(p machine.Scalar) {
		c.Unchecked(func() { c.WriteString(p, length, from) })
	}}
}

// onPath names the blocks of allocate as if another path had led to this call.
func (c *Call) onPath(path uint64, allocate func()) {
	path, c.Path = c.Path, path
	allocate()
	c.Path = path
}
