package machine

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// This file has the checks of an access to a view.

// through words an access for a verdict that is given later, when the machine is gone.
func (m *Machine) through(a access, what string) func() string {
	write, size, callee, name := a.write, m.Range(a.size), m.Callee, a.pointer.Name
	return func() string {
		return wording.Action(write, size, callee) + " through " + wording.Quoted(name, "a pointer") + what
	}
}

// checkViewNull judges the ways in which the pointer of an access is null only as a view's is. It reports whether there is no other.
func (m *Machine) checkViewNull(a access) bool {
	c := a.pointer.Content
	if m.views == nil || c.Has(memory.Null) || slices.ContainsFunc(c.Targets.Members(), func(b memory.Base) bool {
		return m.Memory.Status(b)&memory.Failed != 0 && m.viewOf(b) == nil
	}) {
		return false
	}
	for _, b := range c.Targets.Members() {
		m.failIf(m.doubtNull(b), check.NullDereference, m.through(a, ", which may be null"))
	}
	return true
}

// CheckViewNull judges whether a library function that needs a block is given null for a view.
func (m *Machine) CheckViewNull(p Scalar) {
	for _, b := range p.Content.Targets.Members() {
		if callee := m.Callee; p.Content.Has(memory.Unchecked) && m.viewOf(b) != nil {
			m.failIf(m.doubtNull(b), check.NullDereference, func() string {
				return "'" + callee + "' is given " + wording.Quoted(p.Name, "a pointer") + ", which may be null"
			})
		}
	}
}

// resolveInView is resolveIn for a view that may lie anywhere in its block.
func (m *Machine) resolveInView(v *view, a access, offsets num.Range, t *target) {
	b, status := v.base, m.Memory.Status(v.base)
	if status&memory.Freed == 0 {
		rule, what := check.UseAfterScope, " may go to a variable after its life has ended"
		if slices.ContainsFunc(v.home.Targets, func(t survey.Target) bool { return t.Object.CanBeFreed() }) {
			rule, what = check.UseAfterFree, " may go to a block that is freed"
		}
		if d := m.doubtLive(b); d != nil {
			if m.failIf(d, rule, m.through(a, what)); mayEndBothWays(v.home) {
				m.failIf(d, check.UseAfterScope, m.through(a, " may go to a variable after its life has ended"))
			}
		}
	}
	if a.write {
		if d := m.doubtWritable(b); d != nil {
			m.failIf(d, check.InvalidPointer, m.through(a, " may go to memory that is read-only"))
		}
	} else if isOneByte(a.size) && a.scalar {
		m.presume(v)
	}
	if d := m.doubtInside(b, m.stretchOf(b, a.pointer.Expr, a.size)); d != nil {
		m.failIf(d, check.OutOfBounds, m.through(a, ", at "+wording.Position("offset", offsets)+" of '"+m.Table.Site(b).Object.Name+"', may be out of bounds"))
		t.unproven = true
	}
	if valid, some := spanOf(offsets, -memory.MaxOffset, memory.MaxOffset); some {
		t.places = append(t.places, memory.Place{Base: b, Offsets: valid})
	}
	t.doubted = t.doubted || t.unproven || status&memory.Unconfirmed != 0
}

func mayEndBothWays(home *survey.Pointer) bool {
	return slices.ContainsFunc(home.Targets, func(t survey.Target) bool { return t.Object.CanBeFreed() }) &&
		slices.ContainsFunc(home.Targets, func(t survey.Target) bool { return t.Object.IsOnStack() })
}

func isOneByte(size *value.Expr) bool { return size.Op == value.OpConst && size.Int.Equal(num.Of(1)) }

// keepInView goes on with the executions in which an access to the view b is inside its block.
func (m *Machine) keepInView(b memory.Base, a access) {
	if m.Below(Int(0), a.size) {
		m.Assume(Le(m.viewOf(b).start, a.pointer.Expr))
		m.Assume(Le(Add(a.pointer.Expr, a.size), m.SizeOf(b)))
	}
}

// checkViewSet judges a read of bytes that a view has not seen yet.
func (m *Machine) checkViewSet(b memory.Base, offset, size *value.Expr, name string) {
	if d := m.doubtSet(b, m.stretchOf(b, offset, size)); d != nil {
		callee := m.Callee
		m.failIf(d, check.UninitializedRead, func() string {
			if callee != "" {
				return "'" + callee + "' may read bytes of " + wording.Quoted(name, "a block") + " that are not set"
			}
			return wording.Quoted(name, "what the pointer points to") + " may be read before it is set"
		})
	}
}

// checkCopied judges a read of many bytes against the copies that were not followed. Loads are judged from the survey alone.
func (m *Machine) checkCopied(b memory.Base, offset *value.Expr, name string) {
	if m.views != nil && m.Table.Site(b).Object != nil && !m.Table.Site(b).Object.ReadOnly {
		callee := m.Callee
		m.failIf(m.ask(pending.Copied, m.homeOf(b), survey.Interval{Lo: m.intervalOf(stretch{lo: offset, end: offset}).Lo, Hi: survey.Far}), check.UninitializedRead, func() string {
			return wording.Quoted(callee, "the call") + " may read bytes of " + wording.Quoted(name, "a block") + " that are a copy of unset ones"
		})
	}
}

// measureView judges the read of a string in a view, of at most limit bytes if that is not nil.
func (m *Machine) measureView(v *view, p Scalar, offset, limit *value.Expr) measure {
	b := v.base
	m.presume(v)
	if s := (stretch{text: offset}); limit == nil {
		m.failIf(m.doubtInside(b, s), check.OutOfBounds, m.unterminated(p))
	} else {
		s = m.stretchOf(b, offset, limit)
		s.text, s.fixed = offset, false
		m.failIf(m.doubtInside(b, s), check.OutOfBounds, m.unterminated(p))
		m.failIf(m.doubtSet(b, s), check.UninitializedRead, m.unterminated(p))
	}
	whole := measure{ends: true, mayEnd: true, length: m.Hold(value.Among(num.Span(0, m.MaxSize()-1)))}
	if m.Memory.Status(b)&memory.Measured != 0 && m.AtMost(Int(0), offset) && m.AtMost(offset, m.ghost(b, memory.Length)) {
		whole.length = m.Hold(Sub(m.ghost(b, memory.Length), offset))
	}
	return whole
}

// confirmString goes on with the executions in which the string that was just read at an offset of b has its end.
func (m *Machine) confirmString(b memory.Base, offset, length *value.Expr) {
	if m.viewOf(b) != nil && m.outside.IsUnsized(b) && IsZeroRange(m.Range(offset)) {
		m.setLength(b, length)
	}
}

func (m *Machine) unterminated(p Scalar) func() string {
	callee, name := m.Callee, p.Name
	return func() string {
		return wording.Quoted(callee, "the call") + " may read past the end of " + wording.Quoted(name, "a block") + ", which is not known to have a terminating zero"
	}
}

// checkViewFree judges the release of the view b, but for its being freed already in this state.
func (m *Machine) checkViewFree(b memory.Base, p Scalar) {
	given := "'" + cmp.Or(m.Callee, "free") + "' is given " + wording.Quoted(p.Name, "a pointer")
	if m.Memory.Status(b)&memory.Freed == 0 {
		m.failIf(m.doubtLive(b), check.DoubleFree, func() string { return given + ", which may point to a block that is already freed" })
	}
	if m.Memory.Status(b)&memory.Live != 0 {
		m.failIf(m.doubtFreeable(b, p.Expr), check.InvalidFree, func() string { return given + ", which may not point to the start of a heap block" })
	}
}
