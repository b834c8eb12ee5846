package libc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// The library's types are as the program's debug information declares them. A
// program that has no variable of one, or no debug information, gets glibc's.

// declared returns the largest type that the program has under one of some names, or nil. A colon in a name stands for a space.
func (c *Call) declared(names string) (largest *ir.SourceType) {
	for name := range strings.FieldsSeq(names) {
		for _, t := range c.Table.Program.Types[strings.Replace(name, ":", " ", 1)] {
			if largest == nil || t.Size > largest.Size {
				largest = t
			}
		}
	}
	return largest
}

// sized is a type of which only the size matters. It has the least size on any system, and glibc's on 32-bit and 64-bit x86.
func sized(names string, least, x86, amd64 int64) extent {
	return func(c *Call, p machine.Scalar) *value.Expr {
		usual := amd64
		if c.word() < 8 {
			usual = x86
		}
		switch t := c.declared(names); {
		case t != nil:
			return lit(t.Size)
		case c.isGlibc() && c.isX86():
			return lit(usual)
		}
		c.Rely("library-types", "", "The program does not declare a type that the C library of this target is given. Its block is assumed to have room for it.")
		return lit(max(least, c.Room(p, usual)))
	}
}

// A structure is a struct whose members a model reads or sets.
type structure struct {
	tags string
	// members are glibc's, as "KIND name" or "KIND name COUNT" between commas. See memberType for the kinds.
	members string
}

// layout returns the program's declaration of s, unless that is of a struct of its own with the same tag.
func (c *Call) layout(s structure) *ir.SourceType {
	for tag := range strings.FieldsSeq(s.tags) {
		for _, t := range c.Table.Program.Types[strings.Replace(tag, ":", " ", 1)] {
			if hasMembers(t, s) {
				return t
			}
		}
	}
	t, widest := &ir.SourceType{}, int64(1)
	for member := range strings.SplitSeq(s.members, ",") {
		words := strings.Fields(member)
		kind := c.memberType(words[0])
		alignment := kind.Size
		if c.word() < 4 || c.word() == 4 && c.isX86() {
			alignment = min(alignment, c.word())
		}
		if len(words) > 2 {
			count, _ := strconv.ParseInt(words[2], 10, 64)
			kind = &ir.SourceType{Shape: ir.ArrayShape, Size: count * kind.Size, Elem: kind}
		}
		offset := roundUp(t.Size, alignment)
		t.Fields, t.Size, widest = append(t.Fields, ir.Field{Name: words[1], Offset: offset, Type: kind}), offset+kind.Size, max(widest, alignment)
	}
	t.Size = roundUp(t.Size, widest)
	return t
}

// hasMembers reports whether t has at least half of glibc's members.
func hasMembers(t *ir.SourceType, s structure) bool {
	balance := 0
	for member := range strings.SplitSeq(s.members, ",") {
		name := strings.Fields(member)[1]
		if balance--; slices.ContainsFunc(t.Fields, func(f ir.Field) bool { return f.Name == name }) {
			balance += 2
		}
	}
	return balance >= 0
}

func roundUp(n, unit int64) int64 { return (n + unit - 1) / unit * unit }

func (c *Call) memberType(kind string) *ir.SourceType {
	t := &ir.SourceType{}
	switch kind {
	case "char":
		t.Size = 1
	case "short":
		t.Size = 2
	case "int":
		t.Size = c.intType().Size()
	case "long":
		t.Size = c.longType().Size()
	case "int64":
		t.Size = 8
	case "time":
		t.Size = c.timeSize()
	case "size":
		t.Size, t.Shape = c.word(), ir.UnsignedShape
	default:
		t.Size, t.Shape = c.word(), ir.PointerShape
	}
	return t
}

// size is the extent of s.
func (s structure) size(c *Call, _ machine.Scalar) *value.Expr { return lit(c.layout(s).Size) }

// A record is one struct in memory. To set a member that the target's struct lacks does nothing.
type record struct {
	c     *Call
	start machine.Scalar
	*ir.SourceType
}

func (c *Call) record(p machine.Scalar, s structure) record { return record{c, p, c.layout(s)} }

// nth returns another element of the array that starts with r.
func (r record) nth(index *value.Expr) record {
	r.start = r.c.at(r.start, mul(index, lit(r.Size)))
	return r
}

// member returns a pointer to a member and its type, which is nil if there is none.
func (r record) member(name string) (machine.Scalar, *ir.SourceType) {
	for _, f := range r.Fields {
		if f.Name == name && f.Type != nil && !f.BitField {
			return r.c.at(r.start, lit(f.Offset)), f.Type
		}
	}
	return r.start, nil
}

func (r record) scalarType(t *ir.SourceType) ir.Type {
	if t.Shape == ir.PointerShape {
		return r.c.PointerType()
	}
	return ir.Type{Kind: ir.Int, Bits: uint16(8 * min(t.Size, 8)), Unsigned: t.Shape == ir.UnsignedShape}
}

func (r record) get(name string) machine.Scalar {
	p, t := r.member(name)
	if t == nil {
		return r.c.Arbitrary(r.c.SizeType(), "")
	}
	return r.c.Read(p, r.scalarType(t))
}

func (r record) pointer(name string) machine.Scalar { return r.c.asPointer(r.get(name)) }

func (r record) count(name string) *value.Expr { return r.c.Hold(r.c.Unsigned(r.get(name))) }

func (r record) set(name string, e *value.Expr) {
	if p, t := r.member(name); t != nil {
		r.c.Write(p, machine.Wrapped(r.scalarType(t), e))
	}
}

func (r record) point(name string, to machine.Scalar) {
	if p, t := r.member(name); t != nil {
		r.c.Write(p, to)
	}
}

// terminate makes a member array that is set a string, by a zero in its last byte.
func (r record) terminate(name string) {
	if p, t := r.member(name); t != nil && t.Size > 0 {
		r.c.Write(r.c.at(p, lit(t.Size-1)), machine.Number(byteType, lit(0)))
	}
}

// scribble gives every member an arbitrary value.
func (r record) scribble() { r.c.scribble(r.start, lit(r.Size)) }

// inspect checks that some members are set.
func (r record) inspect(names string) {
	for name := range strings.FieldsSeq(names) {
		r.get(name)
	}
}

// with is a struct of which some members are read.
func (s structure) with(names string) role {
	return reading(func(c *Call, p machine.Scalar) { c.Reach(p, s.size(c, p), false); c.record(p, s).inspect(names) })
}

// revised is with, for a struct that the call may also write to.
func (s structure) revised(names string) role {
	return writing(func(c *Call, p machine.Scalar) { s.with(names).play(c, p, true); c.MayFill(p, s.size(c, p)) })
}

// filled is a struct that a call sets if it succeeds. refine says what is known of its members.
func filled(s structure, refine func(r record)) role {
	return role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if out(s.size).play(c, p, succeeded); succeeded {
			refine(c.record(p, s))
		}
	}}
}
