package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Slot is the scalar that a load or store goes to.
type Slot struct {
	Pointer Scalar
	Type    ir.Type
	// Key, if not nil, is the string that names a field of a record.
	Key   *value.Expr
	Flags ir.Flags
	Mask  uint64
	// Name spells the whole lvalue.
	Name string
}

// selector is how the value half tells the memory half which part of a block is meant.
func (m *Machine) selector(s *Slot, place memory.Place) memory.Selector {
	if s.Key == nil {
		return memory.Selector{Offsets: place.Offsets}
	}
	if names := m.Values.EvalString(s.Key); !names.Any && len(names.Known) > 0 {
		return memory.Selector{Fields: names.Known}
	}
	return memory.AnyField()
}

func isOnePlace(at memory.Selector) bool {
	return len(at.Fields) == 1 || len(at.Fields) == 0 && at.Offsets.IsSingle()
}

// rewrite is the paper's R for a read: it replaces the access by the identifiers and constants that it may yield.
// found takes where an unknown pointer was read. If it is nil, what a view has not seen yet stays unset.
func (m *Machine) rewrite(s *Slot, t *target, found *provenance) *memory.Operand {
	o := &m.operand
	if len(t.places) > 0 && m.views != nil && m.viewOf(t.places[0].Base) != nil || len(t.places) > 1 {
		o = new(memory.Operand) // a view may need the shared one meanwhile
	}
	*o = memory.Operand{Sources: o.Sources[:0]}
	// United one by one, the targets of many places would cost the square of their number.
	const many = 16
	var targets []memory.Base
	for _, place := range t.places {
		at, before := m.selector(s, place), o.Content
		o.Content = memory.Content{}
		m.Memory.Access(place.Base, at, s.Type, o)
		v := m.viewOf(place.Base)
		if found != nil && v == nil && o.Content.Has(untracked) {
			found.elsewhere = true
		}
		if v != nil {
			m.readThrough(v, s, t, place.Offsets, o, found)
		} else if o.Content.UnsetBits != 0 && m.isKnownSet(place.Base, t.offset, Int(s.Type.Size())) {
			o.Content.UnsetBits, o.Content.Flags = 0, o.Content.Flags&^memory.UnsetSeen
		}
		if len(t.places) > 1 || !isOnePlace(at) || m.Memory.IsSummary(place.Base) {
			// What one of several cells holds is no evidence that this read meets it.
			o.Content = o.Content.Vague()
		}
		if o.Content = before.Join(o.Content); len(t.places) > many {
			targets, o.Content.Targets = append(targets, o.Content.Targets.Members()...), nil
		}
	}
	if targets != nil {
		o.Content.Targets = m.Table.SetOf(targets)
	}
	volatile := s.Flags&ir.Volatile != 0
	if volatile {
		m.Memory.Escape(o.Content)
	}
	if t.elsewhere || t.garbage || volatile {
		if o.Fits = true; found != nil {
			found.elsewhere = true
		}
		switch {
		case s.Type.Kind != ir.Ptr:
			o.Content.Flags |= memory.Number
			o.Sources = append(o.Sources, memory.Source{})
		case t.elsewhere || volatile:
			o.Content = o.Content.Join(memory.Content{Flags: memory.Unknown, Origin: s.Pointer.Content.Origin})
		default:
			o.Content.Flags |= memory.Garbage
		}
	}
	return o
}

// Load reads a slot into a register.
func (m *Machine) Load(register ident.ID, s Slot) {
	s.Pointer = m.focus(s.Pointer)
	var t target
	if m.resolve(access{pointer: s.Pointer, size: Int(s.Type.Size()), scalar: true}, &t); m.IsBottom() {
		return
	}
	m.checkUnnamed(&s, &t)
	found := provenance{judges: true}
	o := m.rewrite(&s, &t, &found)
	if s.Flags&ir.Strict != 0 {
		m.checkType(&s, &t, o)
	}
	c, repaired := m.checkSet(&s, &t, o)
	if !c.HasValue() && c.UnsetBits == 0 || m.IsBottom() {
		m.Kill()
		return
	}
	c.Flags &^= memory.Mistyped
	repaired = m.define(register, s.Type, c, o.Sources) || repaired
	// The survey does not know where a pointer leads that was written as a number.
	repaired = !c.Has(memory.Number) && m.nameLoaded(register, &s, &found) || found.unseen || repaired
	b, only := m.only(&t)
	if !only || s.Flags&(ir.Volatile|ir.Masked) != 0 || c.UnsetBits != 0 {
		return
	}
	r := mirror{register: register, typ: s.Type, base: b, at: m.selector(&s, t.places[0])}
	r.exact = isOnePlace(r.at)
	if m.Memory.Status(b)&memory.Measured != 0 && s.Type.Size() == m.elementOf(b) {
		r.offset = m.readElement(b, t.offset, m.Get(register, s.Type))
	}
	if r.offset == nil && s.Type.Size() == 1 && m.isBeforeEnd(b, t.offset) {
		r.offset, r.place = t.offset, beforeEnd
	}
	if r.exact && repaired && !m.IsBottom() {
		m.writeBack(r, m.Memory.PointsTo(register))
	}
	if m.mirrors.add(r); r.offset != nil {
		// No guard will tell, if the element is known already.
		m.locateEnd(r, m.Get(register, s.Type))
	}
}

// Read returns the scalar of type t that p points to.
func (m *Machine) Read(p Scalar, t ir.Type) Scalar {
	register := m.Temp(memory.SortOf(t))
	m.Load(register, Slot{Pointer: m.Fresh(p), Type: t})
	return m.Get(register, t)
}

// Peek returns what the scalars at some places in live blocks hold, with no check.
func (m *Machine) Peek(places []memory.Place, t ir.Type) Scalar {
	var o memory.Operand
	for _, at := range places {
		before := o.Content
		o.Content = memory.Content{}
		m.Memory.Access(at.Base, memory.Selector{Offsets: at.Offsets}, t, &o)
		if m.viewOf(at.Base) != nil && o.Content.UnsetBits != 0 {
			o.Content.UnsetBits, o.Content.Flags = 0, o.Content.Flags&^memory.UnsetSeen|m.Arbitrary(t, "").Content.Flags
			o.Sources = append(o.Sources, memory.Source{})
		}
		if o.Content.UnsetBits != 0 && (m.isKnownSet(at.Base, Int(at.Offsets.Hi), Int(t.Size())) || m.isKnownSet(at.Base, Int(0), m.SizeOf(at.Base))) {
			o.Content.UnsetBits = 0
		}
		o.Content = before.Join(o.Content)
	}
	register := m.Temp(memory.SortOf(t))
	m.define(register, t, o.Content, o.Sources)
	return m.Get(register, t)
}

// define sets a register from what was read. It reports whether the number was
// spelled with the other sign, so that memory should take the register's spelling.
func (m *Machine) define(register ident.ID, t ir.Type, c memory.Content, sources []memory.Source) (respelled bool) {
	if t.Kind != ir.Ptr && c.Targets == nil && c.Has(memory.Null|untracked&^memory.Number) {
		source := memory.Source{Literal: &memory.Literal{Ints: num.Exactly(0)}}
		if c.Has(memory.Moved | untracked&^memory.Number) {
			source.Literal = nil
		}
		sources = append(sources, source)
		c.Flags, c.Origin = c.Flags&memory.UnsetSeen|memory.Number, 0
	}
	if len(sources) == 0 {
		m.Values.Forget(register)
	}
	product.Derive(m.Values, register, t, sources, true)
	switch x := (Scalar{Type: t, Content: c}); {
	case t.Kind == ir.Ptr && c.Has(memory.Number):
		x.Expr = value.Var(register)
		if c = m.ToPointer(x, t).Content; c.Targets == nil {
			m.Values.Forget(register)
		}
	case t.Kind == ir.Ptr && c.Origin == 0 && c.Has(memory.Unknown):
		c.Origin = m.Origin("the pointer is read here, from memory whose contents are not known")
	case t.Kind == ir.Int && t.Bits != 0 && c.Targets == nil && c.Has(memory.Number):
		x.Expr = value.Var(register)
		if r := m.Range(x.Expr); !r.Leq(num.OfWidth(t.Bits, t.Unsigned)) {
			m.Values.Assign(register, value.Wrap(x.Expr, t.Bits, t.Unsigned), true)
			respelled = !r.Lo().IsInf() && !r.Hi().IsInf()
		}
	}
	m.Memory.Bind(register, c)
	return respelled
}

// checkSet reports a read of unset bits, and returns the content to go on with.
func (m *Machine) checkSet(s *Slot, t *target, o *memory.Operand) (c memory.Content, repaired bool) {
	c = o.Content
	if t.elsewhere && s.Key != nil {
		c.UnsetBits = ^uint64(0)
	}
	needed := lowBits(s.Type.Bits)
	switch {
	case c.UnsetBits == 0:
		return c, false
	case s.Flags&ir.Raw != 0 && s.Flags&ir.Masked == 0:
		return c, false
	case s.Flags&ir.Raw != 0:
		needed = 0
	case s.Flags&ir.Masked != 0:
		needed = s.Mask
	}
	faulty, certain := c.UnsetBits&needed != 0, !c.HasValue()
	if faulty {
		rule := check.UninitializedRead
		if s.Key != nil {
			rule = check.MissingField
		}
		m.Fail(rule, m.strengthOfUnsetMemory(c), m.describeUnset(s, t, certain))
	}
	switch {
	case s.Key != nil:
		// Only the executions that have the field go on.
	case faulty && (certain || c.Has(memory.UnsetSeen)) && s.Type.Kind == ir.Ptr:
		if certain {
			c.Flags |= memory.Garbage
		}
	case faulty && (certain || c.Has(memory.UnsetSeen)):
		c.Flags |= memory.Number
		o.Sources = append(o.Sources, memory.Source{})
	case certain:
		// No bit that is needed is unset, so the others may as well be zero.
		c.Flags |= memory.Number
		o.Sources = append(o.Sources, memory.Source{Literal: &memory.Literal{Ints: num.Exactly(0)}})
	}
	c.UnsetBits, c.Flags = 0, c.Flags&^memory.UnsetSeen
	return c, faulty
}

func strengthOfUnset(c memory.Content) verdict.Strength {
	var s verdict.Strength
	if !c.HasValue() {
		s = verdict.Certain | verdict.Evident
	}
	if c.Has(memory.UnsetSeen) {
		s |= verdict.Evident
	}
	return s
}

// strengthOfUnsetMemory takes an element that may be unset for no evidence: how many are set mostly
// depends on a count, which a join does not tie to them.
func (m *Machine) strengthOfUnsetMemory(c memory.Content) verdict.Strength {
	if c.HasValue() && slices.ContainsFunc(m.Check.Instr.Args, isIndexed) {
		return 0
	}
	return strengthOfUnset(c)
}

// isIndexed reports whether an address has a subscript that is no constant, or is advanced by a loop.
func isIndexed(v *ir.Value) bool {
	for v.Op == ir.OpOffset && len(v.Args) == 1 {
		v = v.Args[0]
	}
	return v.Op == ir.OpOffset || v.Op == ir.OpPhi && v.Type.Kind == ir.Ptr
}

// Use checks a read of a variable that was promoted to a register, and returns the value to go on with.
func (m *Machine) Use(x Scalar, variable *ir.Object) Scalar {
	c := x.Content
	if c.UnsetBits&lowBits(x.Type.Bits) == 0 {
		return x
	}
	m.Fail(check.UninitializedRead, strengthOfUnset(c), describeUnsetVariable(variable, !c.HasValue()))
	switch {
	case x.Type.Kind == ir.Ptr && !c.HasValue():
		c.Flags |= memory.Garbage
	case x.Type.Kind != ir.Ptr && (!c.HasValue() || c.Has(memory.UnsetSeen)):
		m.Memory.Escape(c)
		return Number(x.Type, product.Arbitrary(x.Type))
	}
	c.UnsetBits, c.Flags = 0, c.Flags&^memory.UnsetSeen
	x.Content = c
	return x
}

func (m *Machine) checkType(s *Slot, t *target, o *memory.Operand) {
	if !o.Content.Has(memory.Mistyped) && !t.elsewhere {
		return
	}
	var strength verdict.Strength
	if _, only := m.only(t); only && isOnePlace(m.selector(s, t.places[0])) {
		strength = verdict.Evident
	}
	if !o.Fits && o.Content.UnsetBits == 0 {
		strength = verdict.Evident | verdict.Certain
	}
	m.Fail(check.TypeMismatch, strength, describeMistyped(s, strength&verdict.Certain != 0))
	if strength&verdict.Certain != 0 {
		m.Kill()
	}
}

// Store writes x to a slot.
func (m *Machine) Store(s Slot, x Scalar) {
	s.Pointer = m.focus(s.Pointer)
	size := Int(s.Type.Size())
	var t target
	if m.resolve(access{pointer: s.Pointer, size: size, write: true, scalar: true}, &t); m.IsBottom() {
		return
	}
	m.put(&s, &t, x, true)
}

// put is the effect of Store.
func (m *Machine) put(s *Slot, t *target, x Scalar, surely bool) {
	x = m.Fresh(x)
	c, size := x.Content, Int(s.Type.Size())
	if s.Flags&ir.Masked != 0 {
		old := m.rewrite(s, t, nil).Content
		if c.UnsetBits = old.UnsetBits &^ s.Mask & lowBits(s.Type.Bits); c.UnsetBits != 0 {
			c.Flags |= old.Flags & memory.UnsetSeen
		}
	}
	if c.Origin == 0 && c.Has(memory.NullSeen) {
		c.Origin = m.Origin("null is stored here")
	}
	m.mirrors = slices.DeleteFunc(m.mirrors, func(r mirror) bool {
		return slices.ContainsFunc(t.places, func(place memory.Place) bool { return place.Base == r.base })
	})
	strong := surely && len(t.places) == 1 && !t.elsewhere && !t.garbage
	written := written{offset: t.offset, size: size, set: c.UnsetBits == 0, scalar: &x}
	var at memory.Selector
	for _, place := range t.places {
		at = m.selector(s, place)
		m.shareStore(place, &written, s, &x)
		m.Memory.Assign(place.Base, at, s.Type, c, strong, &m.sub)
		m.apply(x.Expr)
		m.afterWrite(place.Base, &written, strong)
	}
	if t.elsewhere {
		m.Memory.Escape(c)
		m.writeElsewhere()
	}
	if b, only := m.only(t); only && surely && x.Register != 0 && c == x.Content && s.Flags&ir.Volatile == 0 {
		r := mirror{register: x.Register, typ: x.Type, base: b, at: at, exact: isOnePlace(at)}
		if s.Type.Bits == 8 && c == memory.Plain() {
			r.offset, r.place = t.offset, anywhere
		}
		m.mirrors.add(r)
	}
}

// Write stores x where p points.
func (m *Machine) Write(p, x Scalar) {
	if x.Register == 0 && x.Content.HasNumber(x.Type) {
		x.Expr = m.Hold(x.Expr)
	}
	m.Store(Slot{Pointer: m.Fresh(p), Type: x.Type}, x)
}
