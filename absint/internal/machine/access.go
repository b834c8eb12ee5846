package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// An access is a read or write of size bytes through a pointer.
type access struct {
	pointer Scalar
	size    *value.Expr
	write   bool
	// scalar is set for a load or store, whose messages can speak of elements.
	scalar bool
}

// A target is where an access may go in the executions that do not fault.
type target struct {
	places []memory.Place
	// elsewhere is set if it may also go through an unknown pointer, and garbage if through an unset one.
	elsewhere, garbage bool
	// unproven is set if the access may be outside a view, and doubted if a view may be wrong in any way.
	unproven, doubted bool
	offset            *value.Expr
	room              [1]memory.Place
}

// only returns the block that the access certainly goes to, if it is no summary.
func (m *Machine) only(t *target) (memory.Base, bool) {
	if len(t.places) != 1 || t.elsewhere || t.garbage {
		return 0, false
	}
	return t.places[0].Base, !m.Memory.IsSummary(t.places[0].Base)
}

// A flaw is one way in which an access goes wrong.
type flaw struct {
	rule    check.Rule
	evident bool
	base    memory.Base
	// The rest is for out-of-bounds.
	offsets, size, limit num.Range
}

// resolve checks an access, and narrows the state to the executions in which it is valid.
func (m *Machine) resolve(a access, t *target) {
	t.places, t.offset = t.room[:0], a.pointer.Expr
	if m.IsBottom() {
		return
	}
	c := a.pointer.Content
	t.elsewhere, t.garbage = c.Has(memory.Unknown|memory.Number), c.Has(memory.Garbage) || !c.HasValue()
	for _, b := range c.Targets.Members() {
		t.elsewhere = t.elsewhere || m.forgotten(b) != nil
	}
	var flaws []flaw
	if failed := m.mayHaveFailed(c); (failed || c.Has(memory.Null)) && !m.checkViewNull(a) {
		evident := c.Has(memory.NullSeen) || failed && (m.hasUnchecked(c, memory.Untested) || m.existing(c) == nil)
		flaws = append(flaws, flaw{rule: check.NullDereference, evident: evident})
	}
	if t.elsewhere {
		flaws = append(flaws, flaw{rule: check.InvalidPointer})
	}
	offsets, size := num.Exactly(0), m.Range(a.size)
	if c.Targets != nil && a.pointer.Type.Bits != 0 {
		offsets = m.Range(a.pointer.Expr)
	}
	for _, b := range c.Targets.Members() {
		flaws = m.resolveIn(b, a, offsets, size, t, flaws)
	}
	if len(flaws) == 0 && !c.Has(memory.Nullish) && !t.doubted && (len(t.places) > 0 || t.garbage) {
		return
	}
	hopeless := len(t.places) == 0 && !t.elsewhere && !t.garbage
	if m.mayGetThroughEmpty(a, flaws, hopeless) {
		if m.reportFlaws(a, flaws, false); hopeless {
			m.Assume(Le(a.size, Int(0)))
		}
		t.garbage = true
		return
	}
	m.reportFlaws(a, flaws, hopeless)
	if hopeless {
		m.Kill()
		return
	}
	m.keepValid(a, t, flaws)
}

// mayGetThroughEmpty reports whether an access may have no bytes, and so get past flaws that would otherwise rule out a block.
func (m *Machine) mayGetThroughEmpty(a access, flaws []flaw, hopeless bool) bool {
	return slices.ContainsFunc(flaws, func(f flaw) bool { return f.base != 0 && (hopeless || f.rule != check.OutOfBounds) }) && !m.Below(Int(0), a.size)
}

func (m *Machine) resolveIn(b memory.Base, a access, offsets, size num.Range, t *target, flaws []flaw) []flaw {
	status, object := m.Memory.Status(b), m.Table.Site(b).Object
	if m.forgotten(b) != nil {
		return flaws
	}
	if object == nil || a.write && object.ReadOnly {
		return append(flaws, flaw{rule: check.InvalidPointer, evident: a.pointer.Content.Targets == m.Table.Single(b) && !t.elsewhere, base: b})
	}
	if status&memory.Freed != 0 || status == 0 && object.Storage == ir.Local {
		f := flaw{rule: check.UseAfterFree, evident: m.isSeenFreed(b, a.pointer.Content), base: b}
		if object.Storage == ir.Local || object.Storage == ir.Stack && !m.outside.IsNewText(object) {
			f.rule = check.UseAfterScope
		}
		flaws = append(flaws, f)
	}
	if status&memory.Live == 0 || offsets.IsEmpty() || size.IsEmpty() {
		return flaws
	}
	if v := m.viewOf(b); v != nil && m.outside.IsUnsized(b) {
		m.resolveInView(v, a, offsets, t)
		return flaws
	} else if v != nil {
		m.refresh(v)
	}
	if object.Record {
		t.places = append(t.places, memory.Place{Base: b})
		return flaws
	}
	if m.outside.IsUnsized(b) {
		return m.resolveInGiven(b, a, offsets, size, t, flaws)
	}
	limit := num.Exactly(object.Size)
	if object.Size == ir.UnknownSize {
		limit = m.Range(m.SizeOf(b))
	}
	room := limit.Sub(offsets).Sub(size)
	if !room.IsEmpty() && room.Lo().Sign() < 0 {
		room = room.Meet(m.Range(Sub(Sub(m.SizeOf(b), a.pointer.Expr), a.size)))
	}
	if room.IsEmpty() {
		return flaws
	}
	proved := offsets.Lo().Sign() >= 0 && room.Lo().Sign() >= 0
	valid, some := spanOf(offsets, 0, clamp(limit.Hi())-clamp(size.Lo()))
	if some = some && room.Hi().Sign() >= 0; some {
		t.places = append(t.places, memory.Place{Base: b, Offsets: valid})
	}
	if !proved {
		// With several targets, the offsets of one are no evidence against another.
		alone := a.pointer.Content.Targets == m.Table.Single(b) && !t.elsewhere && !m.outside.IsUnsized(b) && !m.Memory.IsSummary(b)
		flaws = append(flaws, flaw{check.OutOfBounds, alone && !some, b, offsets, size, limit})
	}
	return flaws
}

// isSeenFreed reports whether there is evidence that c points to b after its end.
func (m *Machine) isSeenFreed(b memory.Base, c memory.Content) bool {
	status := m.Memory.Status(b)
	if c.Targets == m.Table.Single(b) && status&memory.Live == 0 {
		return status&memory.FreedSeen != 0
	}
	loose := c.Targets != m.Table.Single(b) && m.Table.Site(b).Age == memory.Focused
	return status&memory.FreedSeen != 0 && !loose
}

func (m *Machine) reportFlaws(a access, flaws []flaw, hopeless bool) {
	for i, f := range flaws {
		repeated := false
		for j, g := range flaws {
			repeated = repeated || g.rule == f.rule && (g.evident && !f.evident || g.evident == f.evident && j < i)
		}
		if repeated {
			continue
		}
		var s verdict.Strength
		if f.evident {
			s = verdict.Evident
		}
		// Where a failed allocation is not the only way to fault, the other is the one to fix.
		if hopeless && (f.rule != check.NullDereference || len(flaws) == 1) {
			s |= verdict.Certain
		}
		m.Fail(f.rule, s, m.describeFlaw(a, f, s&verdict.Certain != 0))
	}
}

// keepValid narrows the pointer and its block to the executions that got past the access.
func (m *Machine) keepValid(a access, t *target, flaws []flaw) {
	bases := make([]memory.Base, len(t.places))
	for i, place := range t.places {
		bases[i] = place.Base
	}
	targets := m.Table.SetOf(bases)
	m.narrow(a.pointer, func(c memory.Content) memory.Content {
		c.Flags &^= memory.Nullish
		if c.Targets = targets; t.elsewhere && !c.Has(memory.Number) {
			c.Flags |= memory.Unknown
		}
		return c
	})
	b, only := m.only(t)
	if settled := memory.Failed | memory.Untested | memory.Freed | memory.FreedSeen | memory.Partial | memory.Unconfirmed; only {
		if !m.Below(Int(0), a.size) {
			// An access of no bytes gets through a block that has ended.
			settled &^= memory.Freed | memory.FreedSeen | memory.Unconfirmed
		}
		m.setStatus(b, m.Memory.Status(b)&^settled)
	}
	if only && t.unproven {
		m.keepInView(b, a)
	}
	outOfBounds := false
	for _, f := range flaws {
		outOfBounds = outOfBounds || f.rule == check.OutOfBounds
	}
	if !outOfBounds || t.elsewhere || t.garbage {
		return
	}
	lowest, end := int64(0), num.Of(0)
	for _, place := range t.places {
		if m.outside.IsUnsized(place.Base) {
			return
		}
		end = num.Max(end, m.Range(m.SizeOf(place.Base)).Hi())
	}
	m.Assume(Le(Int(lowest), a.pointer.Expr))
	if only {
		m.Assume(Le(Add(a.pointer.Expr, a.size), m.SizeOf(b)))
	} else if !end.IsInf() {
		m.Assume(Le(Add(a.pointer.Expr, a.size), value.Const(end)))
	}
}
