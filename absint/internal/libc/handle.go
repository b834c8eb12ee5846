package libc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A handle is a block that the program gets from the library and gives back to it: a stream, a directory, a list of addresses.

// newHandle returns a block of a family, with arbitrary contents.
func (c *Call) newHandle(family machine.Family, size int64) machine.Scalar {
	return c.Keep(c.Allocate(machine.Block{Size: lit(size), Family: family, Init: func(p machine.Scalar) { c.scribble(p, lit(size)) }}))
}

// checkFamily reports, as a fault of rule, a pointer to a block that is of none of the families. Variables are of none, if they count.
func (c *Call) checkFamily(p machine.Scalar, rule check.Rule, variables bool, families ...machine.Family) {
	p = c.Fresh(p)
	wrong, given := 0, ""
	for _, b := range p.Content.Targets.Members() {
		family, allocated := c.FamilyOf(b)
		allocators, variable := c.Allocators(b)
		switch o := c.Table.Site(b).Object; {
		case c.IsBottom() || c.Memory.Status(b)&memory.Live == 0:
		case variables && variable || slices.ContainsFunc(allocators, func(f *ir.Function) bool { return !slices.Contains(families, familyFrom(f)) }):
			c.Fail(rule, 0, machine.Say("'"+c.Callee+"' takes "+describeFamily(families[0])+", and may be given something else"))
		case allocated && !slices.Contains(families, family):
			wrong, given = wrong+1, describeFamily(family)
		case variables && o != nil && o.Storage != ir.Heap && o.Size != ir.UnknownSize && !o.External && !c.IsOutside(o):
			wrong, given = wrong+1, "a variable or a literal"
		}
	}
	if wrong == 0 {
		return
	}
	strength, verb := verdict.Strength(0), "may be"
	if wrong == len(p.Content.Targets.Members()) && !p.Content.Has(memory.Unknown|memory.Number) {
		if strength, verb = verdict.Evident, "is"; !c.MayBeNull(p) {
			strength |= verdict.Certain
		}
	}
	c.Fail(rule, strength, machine.Say("'"+c.Callee+"' takes "+describeFamily(families[0])+", and "+verb+" given "+given))
	if strength&verdict.Certain != 0 {
		c.Kill()
	}
}

// allocatorsOf has the functions whose handles the survey takes for new blocks.
var allocatorsOf = map[machine.Family]string{
	streams:        "fopen fopen64 fdopen tmpfile tmpfile64 setmntent",
	pipes:          "popen",
	fixedStreams:   "fmemopen",
	growingStreams: "open_memstream",
	directories:    "opendir fdopendir",
	locales:        "newlocale duplocale",
	cpuSets:        "__sched_cpualloc",
}

// familyFrom returns the family of a block that the survey sees a function allocate.
func familyFrom(f *ir.Function) machine.Family {
	if f == nil {
		return machine.Family{}
	}
	for family, symbols := range allocatorsOf {
		if slices.Contains(strings.Fields(symbols), f.Symbol) {
			return family
		}
	}
	if f.Contract != nil && flowsBySymbol()[f.Symbol] == nil {
		return familyOf(f.Contract)
	}
	return machine.Family{}
}

func describeFamily(f machine.Family) string { return "a " + cmp.Or(f.Noun, "block from 'malloc'") }

// isOf reports whether p may point to a live block of a family.
func (c *Call) isOf(p machine.Scalar, family machine.Family) bool {
	return !c.IsBottom() && slices.ContainsFunc(c.Fresh(p).Content.Targets.Members(), func(b memory.Base) bool {
		own, _ := c.FamilyOf(b)
		return own == family && c.Memory.Status(b)&memory.Live != 0
	})
}

// release frees a block of a family, or nothing for null.
func (c *Call) release(p machine.Scalar, family machine.Family) {
	c.checkFamily(p, check.InvalidFree, false, family)
	c.Free(p)
}

// using is a live block of a family.
func using(family machine.Family) role {
	return reading(func(c *Call, p machine.Scalar) {
		c.Reach(p, lit(1), false)
		c.checkFamily(p, check.InvalidPointer, true, family)
	})
}

// releaser models a function that frees its first argument, and then has a result.
func releaser(family machine.Family, r result) Model {
	return Model{Frees: true, Run: func(c *Call) { c.release(c.Pointer(0), family); r.succeed(c) }}
}

// handle is a new block of a family.
func handle(family machine.Family) result {
	return result{erring: true, succeed: func(c *Call) { c.Return(c.newHandle(family, 1)) }}
}

// A holder is a struct of the program's in which the library keeps memory, such as a regex_t. Its last word stands for that memory.
type holder struct {
	size   extent
	family machine.Family
}

func (h holder) slot(c *Call, p machine.Scalar) machine.Scalar {
	return c.at(p, sub(h.size(c, p), lit(c.word())))
}

// fill sets the struct. If the memory is owed, losing it is a leak.
func (h holder) fill(c *Call, p machine.Scalar, owed bool) {
	c.scribble(p, h.size(c, p))
	c.Write(h.slot(c, p), c.Keep(c.Allocate(machine.Block{Size: lit(1), Family: h.family, Managed: !owed, Init: func(p machine.Scalar) { c.scribble(p, lit(1)) }})))
}

func (h holder) held(c *Call, p machine.Scalar) machine.Scalar {
	held := c.Read(h.slot(c, p), c.PointerType())
	held.Name = p.Name
	return held
}

func (h holder) use(c *Call, p machine.Scalar) { c.Reach(h.held(c, p), lit(1), false) }

// empty releases the memory. Doing so again is harmless, as it is in glibc.
func (h holder) empty(c *Call, p machine.Scalar) {
	c.release(h.held(c, p), h.family)
	c.Write(h.slot(c, p), c.Null("'"+c.Callee+"' releases it here"))
}
