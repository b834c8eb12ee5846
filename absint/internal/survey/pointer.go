package survey

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir/num"
)

// Pointer is what a pointer may be.
type Pointer struct {
	Targets []Target // by the ID of the object
	Flags   Flags
}

// Target is some offsets in an object.
type Target struct {
	Object *Object
	At     memory.Span
	// Member, if not empty, is the member that a pointer was in before it was moved by an amount that is not known.
	Member Interval
}

// Flags are the other things that a pointer may be.
type Flags uint8

// The flags.
const (
	Null       Flags = 1 << iota
	ClientNull       // null because a client passed that
	Unknown          // any exposed address, or a bad one
	Shared           // it may be held in more than one place
	Number           // in memory only: bytes that are no pointer
	tag              // a small number that was cast to a pointer: nothing can be written through it
)

// outward returns the flags as users of the survey see them, to whom a tag is a bad pointer like any other.
func (f Flags) outward() Flags {
	if f&tag != 0 {
		return f&^tag | Unknown
	}
	return f
}

// Has reports whether p has any of the flags.
func (p *Pointer) Has(f Flags) bool { return p.Flags&f != 0 }

// IsLost reports whether the survey cannot say where p points.
func (p *Pointer) IsLost() bool { return p.Has(Unknown) || len(p.Targets) == 0 }

// IsOutside reports whether p may point to memory outside the program.
func (p *Pointer) IsOutside() bool { return len(p.Targets) > 0 && p.Targets[0].Object.Kind == Outside }

// StartOf returns a pointer to the start of any of the objects, which are in order.
func StartOf(objects ...*Object) *Pointer {
	p := &Pointer{}
	for _, o := range objects {
		p.Targets = append(p.Targets, Target{Object: o})
	}
	return p
}

// Spelled returns p with the targets that its being Unknown stands for.
func (s *Survey) Spelled(p *Pointer) *Pointer {
	if !p.IsLost() {
		return p
	}
	return s.spelled.get(p, func() *Pointer { return s.spell(p) })
}

func (s *Survey) spell(p *Pointer) *Pointer {
	// Nothing happens to a constant that the flag does not already allow for.
	var others []Target
	var key []byte
	for _, t := range p.Targets {
		if !t.Object.Exposed && !t.Object.IsReadOnly() {
			others, key = append(others, t), fmt.Append(key, t.Object.ID, t.At, ";")
		}
	}
	return &Pointer{Flags: p.Flags | Unknown, Targets: s.spellings.get(string(key), func() []Target {
		for _, part := range s.Exposed {
			if !part.Object.IsReadOnly() {
				others = append(others, Target{Object: part.Object, At: everywhere})
			}
		}
		slices.SortFunc(others, func(a, b Target) int { return cmp.Compare(a.Object.ID, b.Object.ID) })
		return slices.Clip(others)
	})}
}

func (p *Pointer) find(o *Object) (int, bool) {
	lo, hi := 0, len(p.Targets)
	if hi > 0 && p.Targets[hi-1].Object.ID < o.ID {
		return hi, false
	}
	for lo < hi {
		if mid := (lo + hi) / 2; p.Targets[mid].Object.ID < o.ID {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	return lo, lo < len(p.Targets) && p.Targets[lo].Object == o
}

// Far stands for an offset with no bound.
const Far = 1 << 44

var everywhere = memory.Span{Lo: -Far, Hi: Far, Stride: 1}

func at(offset int64) memory.Span { return memory.At(offset) }

func spanOf(n num.Int) memory.Span {
	if offset, fits := n.Int64(); fits && -Far/4 < offset && offset < Far/4 {
		return at(offset)
	}
	return everywhere
}

// multiples returns the offsets that are lo to hi times a step, where a negative lo or hi stands for no bound.
func multiples(step, lo, hi int64) memory.Span {
	switch {
	case step == 0 || hi == 0:
		return at(0)
	case step < 0 && step > -Far/4:
		return multiples(-step, -1, -1)
	case step < 0 || step > Far/4:
		return everywhere
	}
	most := Far / step
	if hi < 0 || hi > most {
		hi = most
	}
	if lo < 0 {
		lo = -most
	}
	return memory.Span{Lo: lo * step, Hi: hi * step, Stride: step}
}

// unbounded moves an end of s that is far out as far as it goes, so that it stays there.
func unbounded(s memory.Span, below, above bool) memory.Span {
	if s.Stride == 0 && (s.Lo < -Far/2 || s.Hi > Far/2) || s.Stride > Far/4 {
		return everywhere
	}
	if s.Stride == 0 {
		return s
	}
	rest := (s.Lo%s.Stride + s.Stride) % s.Stride
	if below || s.Lo < -Far/2 {
		s.Lo = rest - Far/s.Stride*s.Stride
	}
	if above || s.Hi > Far/2 {
		s.Hi = rest + (Far/s.Stride-1)*s.Stride
	}
	if s.Lo > s.Hi {
		return everywhere
	}
	return s
}

func add(s, t memory.Span) memory.Span {
	return unbounded(memory.Span{Lo: s.Lo + t.Lo, Hi: s.Hi + t.Hi, Stride: memory.GCD(s.Stride, t.Stride)}, false, false)
}

// IsAtStart reports whether p points to the start of its block.
func (p *Pointer) IsAtStart() bool {
	return !p.IsLost() && !slices.ContainsFunc(p.Targets, func(t Target) bool { return t.At != at(0) })
}

// IsBlockStart reports whether p, moved by an offset, points to the start of a block that may be freed.
func (p *Pointer) IsBlockStart(offset int64) bool {
	return !p.IsLost() && !slices.ContainsFunc(p.Targets, func(t Target) bool {
		return t.At != at(-offset) || t.Object.Kind != Heap && t.Object.Kind != Client
	})
}

// MayBeString reports whether p points to a string if its blocks start with one.
func (p *Pointer) MayBeString() bool {
	return !slices.ContainsFunc(p.Targets, func(t Target) bool {
		return t.At != at(0) || t.Object.Kind == Code || t.Object.Kind == Client && t.Object.Size > 1
	})
}

// MayHold reports whether the bytes at some distances from p lie in its blocks, if those of unknown size are large enough.
// What a client passes with no type is assumed to hold the fixed ones: those of one access at a constant offset.
func (p *Pointer) MayHold(in Interval, fixed bool) bool {
	return !slices.ContainsFunc(p.Targets, func(t Target) bool {
		o, end := t.Object, t.At.Hi+in.Hi
		untyped := o.Kind == Client && o.Type == nil && fixed && t.At.IsSingle()
		return t.At.Lo+in.Lo < 0 || end >= Far/2 || end > o.Size && !untyped && (o.Size >= 0 || o.Kind == Client || o.Kind == Code)
	})
}
