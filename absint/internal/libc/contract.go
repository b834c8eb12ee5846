package libc

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file models a function from its ir.Contract. For the rest it is a function with no model.

func contractModel(f *ir.Function) *Model {
	k := f.Contract
	if k == nil || strings.HasPrefix(f.Symbol, "llvm.") {
		return nil
	}
	return &Model{Run: func(c *Call) { followContract(c, f) }, Pure: k.Pure && !k.Allocates && k.Releases == nil, Frees: k.Releases != nil}
}

func familyOf(k *ir.Contract) machine.Family {
	if k.Family == "" || k.Family == "malloc" || k.Family == "free" {
		return machine.Family{}
	}
	return machine.Family{Noun: "block of '" + k.Family + "'"}
}

// returnsBlock reports whether the result is taken for a new block. One that is only sized may be an argument, as that of realloc is.
func returnsBlock(k *ir.Contract) bool { return k.Allocates || k.Size != nil }

func followContract(c *Call, f *ir.Function) {
	k := f.Contract
	c.relyOnContract(f)
	for _, i := range k.NonNull {
		c.requireNonNull(i)
	}
	var others []machine.Scalar
	for i := range c.NumArgs() {
		switch x := c.Arg(i); {
		case slices.Contains(k.Releases, i):
			c.release(c.Pointer(i), familyOf(k))
		case slices.Contains(k.Keeps, i):
			c.checkFamily(x, check.InvalidFree, false, familyOf(k))
			others = append(others, x)
		case !k.Pure:
			others = append(others, x)
		case c.ResultType().Bits >= c.PointerType().Bits:
			c.Memory.Escape(x.Content)
		}
	}
	// An allocator that is given no pointer is taken to leave the program's memory alone.
	if isAllocator := returnsBlock(k) || k.Releases != nil; !k.Pure && (!isAllocator || slices.ContainsFunc(others, func(x machine.Scalar) bool { return x.Content != memory.Plain() })) {
		c.Unknown(others...)
	}
	switch {
	case f.NoReturn:
		c.Kill()
	case returnsBlock(k) && c.ResultType().Kind == ir.Ptr:
		allocateByContract(c, k)
	}
}

func (c *Call) relyOnContract(f *ir.Function) {
	k := f.Contract
	var facts []string
	note := func(holds bool, fact string) {
		if holds {
			facts = append(facts, fact)
		}
	}
	note(returnsBlock(k), "to return a new block whose bytes are set")
	note(returnsBlock(k) && k.Family == "", "not to need that block released")
	note(k.Releases != nil, "to free the block that it is given")
	note(k.Keeps != nil, "to take over the block that it is given")
	note(k.Pure, "to write no memory")
	note(!k.Pure, "to change nothing but what its other arguments reach")
	note(k.Releases == nil, "to free nothing")
	kind := "unknown-function"
	if returnsBlock(k) || k.Releases != nil || k.Keeps != nil {
		kind = "declared-allocator"
	}
	c.Rely(kind, f.Name, "'"+f.Name+"' has no body or model. From how it is declared, it is assumed "+strings.Join(facts, ", ")+", and to be free of faults.")
}

// requireNonNull reports an argument that may be null.
func (c *Call) requireNonNull(i int) {
	p := c.Pointer(i)
	if c.IsBottom() || !c.MayBeNull(p) {
		return
	}
	if p.Content.Has(memory.Unknown | memory.Number) {
		c.Fail(check.NullDereference, 0, machine.Say(fmt.Sprintf("argument %d of '%s' must not be null, and is not known", i+1, c.Callee)))
		return
	}
	c.CheckNotNull(p, fmt.Sprintf("argument %d of '%s' must not be null", i+1, c.Callee))
}

func allocateByContract(c *Call, k *ir.Contract) {
	size := lit(1)
	for _, i := range k.Size {
		size = mul(size, c.Size(i))
	}
	if k.Size == nil {
		size = among(0, c.MaxSize())
	}
	size = c.Hold(size)
	block := machine.Block{Size: size, Family: familyOf(k), Managed: k.Family == "", Init: func(p machine.Scalar) {
		// The library may keep a pointer to a block that nothing is known to release.
		if c.FillNew(p, memory.Filler{Any: true}); k.Family == "" {
			c.Memory.Escape(p.Content)
		}
	}}
	if k.NeverNull {
		c.Assume(le(size, lit(c.MaxSize())))
		c.Return(c.Allocate(block))
		return
	}
	bySize(c, size, func() { block.MayFail = mayFail(c); c.Return(c.Allocate(block)) })
}
