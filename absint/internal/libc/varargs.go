package libc

import (
	"fmt"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// varargs are the arguments that follow a format: passed one by one, or in a va_list.
// Each reader has its own copy, which remembers how far it has come.
type varargs struct {
	passed []machine.Scalar
	// listed is set for a va_list. If it is traced, area points to its next argument.
	listed, traced bool
	area           machine.Scalar
	// cursor, if it has a Type, points to the pointer to the area, in a va_list that the call changes.
	cursor machine.Scalar
	next   int
	offset int64
}

// A source finds the arguments of a call, after the format at an index.
type source func(c *Call, first int) varargs

func (c *Call) rest(first int) varargs { return varargs{passed: c.args[min(first, len(c.args)):]} }

// list follows the va_list in argument i to the block that machine.PackArguments made.
func (c *Call) list(i int) varargs {
	p := c.Pointer(i)
	if p.Content.UnsetBits != 0 {
		c.reportUsedUp(p.Content)
	}
	if c.isArgumentArea(p) {
		return varargs{listed: true, traced: true, area: p}
	}
	c.Reach(p, lit(1), false)
	p = c.Fresh(p)
	b, only := p.Content.Targets.Only()
	start, fixed := c.constant(p.Expr)
	if c.IsBottom() || !only || !fixed || p.Content.Has(nullable) {
		return varargs{listed: true}
	}
	// Where a va_list is a struct, the target decides which of its first members points to the area.
	for offset := int64(0); offset < c.Room(p, 3*c.word()); offset += c.word() {
		area := c.Peek([]memory.Place{{Base: b, Offsets: memory.At(start + offset)}}, c.PointerType())
		if area.Content.UnsetBits != 0 {
			c.reportUsedUp(area.Content)
			area.Content.UnsetBits = 0
		}
		if c.isArgumentArea(area) {
			return varargs{listed: true, traced: true, area: area, cursor: c.at(p, lit(offset))}
		}
	}
	return varargs{listed: true}
}

func (c *Call) reportUsedUp(cursor memory.Content) {
	strength, verb := verdict.Strength(0), "may be"
	if !cursor.HasValue() {
		strength, verb = verdict.Certain|verdict.Evident, "is"
	}
	if c.Fail(check.UninitializedRead, strength, machine.Say("'"+c.Callee+"' is given a va_list that "+verb+" used up or ended")); strength != 0 {
		c.Kill()
	}
}

// useUp leaves a va_list that was passed by reference indeterminate.
func (a *varargs) useUp(c *Call) {
	if a.cursor.Type.Kind == ir.Ptr {
		c.Unchecked(func() {
			c.Write(a.cursor, machine.Scalar{Type: c.PointerType(), Content: memory.NotSet(), Expr: lit(0)})
		})
	}
}

func (c *Call) isArgumentArea(p machine.Scalar) bool {
	for _, b := range p.Content.Targets.Members() {
		if !c.IsArgumentArea(b) {
			return false
		}
	}
	return p.Content.Targets != nil && !p.Content.Has(nullable) && p.Content.UnsetBits == 0
}

// take returns the argument for a directive, at a position or else the next. It
// reports one that is missing or has another type, and then returns false.
func (a *varargs) take(c *Call, d *directive, position int, t ir.Type) (machine.Scalar, bool) {
	if a.listed {
		return a.takeListed(c, d, position, t)
	}
	if position == 0 {
		a.next++
		position = a.next
	}
	if position > len(a.passed) {
		c.misuse(verdict.Certain|verdict.Evident, "has '"+d.spelling+"', for which no argument is left")
		return machine.Scalar{}, false
	}
	x := c.Fresh(a.passed[position-1])
	got := x.Type
	if t.Kind == ir.Float && d.modifier == "L" {
		t = c.leastLongDouble()
	}
	mismatch := func(s verdict.Strength) {
		c.misuse(s, fmt.Sprintf("has '%s', which takes %s, and is given %s", d.spelling, machine.DescribeType(t), machine.DescribeType(got)))
	}
	switch {
	case (got.Kind == ir.Float) != (t.Kind == ir.Float), got.Bits < t.Bits:
		mismatch(verdict.Evident)
	case got.Bits > t.Bits && (t.Kind != ir.Float || d.modifier != "L"):
		// Most targets pass the low bits all the same.
		mismatch(0)
	case t.Kind == ir.Ptr:
		return c.asPointer(x), true
	default:
		return x, true
	}
	return machine.Scalar{}, false
}

func (a *varargs) takeListed(c *Call, d *directive, position int, t ir.Type) (machine.Scalar, bool) {
	if !a.traced || position != 0 {
		c.misuse(0, "takes its arguments from a va_list whose contents are not known")
		return machine.Scalar{}, false
	}
	if t.Kind == ir.Float && d.modifier == "L" {
		t = a.longDouble(c)
	}
	room := (t.Size() + c.word() - 1) / c.word() * c.word()
	at := a.offset
	if a.offset += room; c.Table.Program.BigEndian {
		at += room - t.Size()
	}
	return c.Read(c.at(a.area, lit(at)), t), !c.IsBottom()
}

// longDouble returns the type to read the next argument with. Flags and systems vary it, so any that may be right is taken.
func (a *varargs) longDouble(c *Call) ir.Type {
	next := c.Fresh(c.at(a.area, lit(a.offset)))
	for _, bits := range []uint16{80, 128} {
		if t := (ir.Type{Kind: ir.Float, Bits: bits}); c.IsPassedAs(next, t) {
			return t
		}
	}
	return c.leastLongDouble()
}

// leastLongDouble returns the narrowest type that long double may be.
func (c *Call) leastLongDouble() ir.Type {
	switch {
	case !c.isGlibc() || c.longDoubleSize() <= c.doubleType().Size():
		return c.doubleType()
	case c.isX86():
		return ir.Type{Kind: ir.Float, Bits: 80}
	}
	return ir.Type{Kind: ir.Float, Bits: 128}
}

// pointers returns those of the arguments that may lead to memory.
func (a *varargs) pointers() []machine.Scalar {
	if a.traced {
		return []machine.Scalar{a.area}
	}
	return a.passed
}
