package libc

import (
	"fmt"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// fitMember checks that a string of size bytes at the argument p stays in the member array, or the row, that p points into.
func (c *Call) fitMember(p machine.Scalar, size *value.Expr) {
	room := c.roomInMember(p)
	if room == nil {
		c.fitCallersMember(p, size)
	}
	if room == nil || c.IsBottom() || c.AtMost(size, room) {
		return
	}
	what := "the member array that it starts in"
	if p.Name != "" {
		what = "the array at '" + p.Name + "'"
	}
	if n, fixed := c.constant(room); fixed {
		what += fmt.Sprintf(", which has room for %d bytes", n)
	}
	if c.Below(room, size) {
		c.Fail(check.OutOfBounds, verdict.Certain|verdict.Evident, machine.Say("'"+c.Callee+"' writes past the end of "+what))
		c.Kill()
		return
	}
	c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may write past the end of "+what))
	c.Assume(le(size, room))
}

// fitCallersMember is fitMember for a pointer that is known only from the survey of the whole program.
func (c *Call) fitCallersMember(p machine.Scalar, size *value.Expr) {
	p = c.Fresh(p)
	for _, b := range p.Content.Targets.Members() {
		for _, place := range c.Placements(b) {
			o, at := place.Variable, place.At
			if c.IsBottom() || o.Source == nil || o.Source.Size != o.Size || at.Lo < 0 || at.Lo >= o.Size {
				continue
			}
			if end, found := endOfArray(o.Source, at.Lo); found && end < o.Size && !c.AtMost(add(p.Expr, size), lit(end-at.Lo)) {
				c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may write past the end of a member array of '"+o.Name+"'"))
				return
			}
		}
	}
}

// roomInMember asks the expression of the argument, and else the type of the variable. It returns nil if p is in no such array.
func (c *Call) roomInMember(p machine.Scalar) *value.Expr {
	if call := c.Check.Instr; call.Extra != nil && len(call.Args) == len(c.passed)+1 && p.Register != 0 {
		for i, room := range call.Rooms {
			if room > 0 && c.passed[i].Register == p.Register {
				return lit(room)
			}
		}
	}
	p = c.Fresh(p)
	b, only := p.Content.Targets.Only()
	if !only || p.Content.Has(memory.Unknown|memory.Number) || c.IsBottom() {
		return nil
	}
	o, offsets := c.Table.Site(b).Object, c.Range(p.Expr)
	if o == nil || o.Source == nil || o.Source.Size != o.Size || offsets.IsEmpty() || !offsets.Leq(num.Span(0, o.Size-1)) {
		return nil
	}
	first, _ := offsets.Lo().Int64()
	end, found := endOfArray(o.Source, first)
	if !found || end == o.Size || !offsets.Hi().Less(num.Of(end)) {
		return nil
	}
	return sub(lit(end), p.Expr)
}

// endOfArray returns where the array of scalars ends that has the byte at an offset of t.
func endOfArray(t *ir.SourceType, offset int64) (int64, bool) {
	switch {
	case t == nil:
	case t.Shape == ir.ArrayShape && t.Elem != nil && t.Elem.Size > 0:
		if t.Elem.Shape == ir.SignedShape || t.Elem.Shape == ir.UnsignedShape {
			return t.Size, true
		}
		end, found := endOfArray(t.Elem, offset%t.Elem.Size)
		return offset - offset%t.Elem.Size + end, found
	case t.Shape == ir.StructShape:
		for _, f := range t.Fields {
			if f.Type != nil && !f.BitField && f.Offset <= offset && offset < f.Offset+f.Type.Size {
				end, found := endOfArray(f.Type, offset-f.Offset)
				return f.Offset + end, found
			}
		}
	}
	return 0, false
}

// offerText is offer for a string.
func (c *Call) offerText(p machine.Scalar, size *value.Expr) {
	c.offer(p, size)
	c.Probe(func() { c.fitMember(p, size) })
}

// separate checks that a call writes none of the bytes that it reads.
func (c *Call) separate(to machine.Scalar, written *value.Expr, from machine.Scalar, read *value.Expr) {
	c.CheckDisjoint(machine.Run{Start: to, Size: written}, machine.Run{Start: from, Size: read})
}
