package machine

import (
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

const untracked = memory.Unknown | memory.Garbage | memory.Number

func (w *workspace) mayHaveFailed(c memory.Content) bool { return w.hasUnchecked(c, memory.Failed) }

// hasUnchecked reports whether c is null if a target's allocation failed, and some target has the status.
func (w *workspace) hasUnchecked(c memory.Content, status memory.Status) bool {
	if c.Has(memory.Unchecked) {
		for _, b := range c.Targets.Members() {
			if w.Memory.Status(b)&status != 0 {
				return true
			}
		}
	}
	return false
}

// existing returns the targets of c whose allocation may have succeeded.
func (w *workspace) existing(c memory.Content) *memory.Set {
	targets := c.Targets
	if c.Has(memory.Unchecked) {
		for _, b := range c.Targets.Members() {
			if status := w.Memory.Status(b); status&memory.Failed != 0 && status&(memory.Live|memory.Freed) == 0 {
				targets = targets.Without(b)
			}
		}
	}
	return targets
}

// MayBeNull reports whether some execution may have a null p.
func (w *workspace) MayBeNull(p Scalar) bool {
	return p.Content.Has(memory.Null|memory.Tacit|untracked) || p.Content.UnsetBits != 0 || w.mayHaveFailed(p.Content)
}

// IsNull reports whether p is null in every execution.
func (w *workspace) IsNull(p Scalar) bool {
	c := p.Content
	return !c.Has(untracked|memory.Moved) && c.UnsetBits == 0 && w.existing(c) == nil && w.MayBeNull(p)
}

// AssumeNull keeps the executions in which p is null, or those in which it is not.
func (m *Machine) AssumeNull(p Scalar, null bool) {
	c := p.Content
	switch {
	case null && !m.MayBeNull(p), !null && m.IsNull(p):
		m.Kill()
	case c.Has(memory.Moved|memory.Number) || c.UnsetBits != 0:
	case !null:
		m.excludeNull(p)
	case m.IsNull(p):
	default:
		if b, only := c.Targets.Only(); only && !c.Has(memory.Null|memory.Tacit|untracked) && !m.Memory.IsSummary(b) {
			// Every other pointer to the block is null too.
			m.setStatus(b, memory.Failed)
			m.noteTest(b)
			return
		}
		for _, b := range c.Targets.Members() {
			m.noteTest(b)
		}
		narrowed := memory.Content{Flags: memory.Null | c.Flags&memory.NullSeen, Origin: c.Origin}
		if c.Has(memory.Tacit) || m.mayHaveFailed(c) {
			narrowed.Flags |= memory.NullSeen
		}
		if !c.Has(memory.NullSeen) {
			narrowed.Origin = m.Origin("the pointer is null on one branch of this test")
		}
		m.narrow(p, func(memory.Content) memory.Content { return narrowed })
	}
}

func (w *workspace) excludeNull(p Scalar) {
	if !p.Content.Has(memory.Nullish) {
		return
	}
	targets := w.existing(p.Content)
	w.narrow(p, func(c memory.Content) memory.Content {
		c.Flags &^= memory.Nullish
		c.Targets = targets
		return c
	})
	if b, only := targets.Only(); only && !p.Content.Has(untracked) && !w.Memory.IsSummary(b) {
		if status := w.Memory.Status(b); status != 0 {
			w.setStatus(b, status&^(memory.Failed|memory.Untested|memory.Partial))
		}
	}
}

// sameBlock reports whether p and q point into one and the same block, unless both are null.
func (w *workspace) sameBlock(p, q Scalar) bool {
	b, only := p.Content.Targets.Only()
	const doubt = untracked | memory.Null
	return only && p.Content.Targets == q.Content.Targets && !w.Memory.IsSummary(b) && w.Table.Site(b).Age != memory.Gone &&
		!p.Content.Has(doubt) && !q.Content.Has(doubt) && p.Content.UnsetBits|q.Content.UnsetBits == 0
}

// Distance returns p - q in bytes, or nil if they may point into different blocks.
func (w *workspace) Distance(p, q Scalar) *value.Expr {
	if w.sameBlock(p, q) {
		return Sub(p.Expr, q.Expr)
	}
	return nil
}

// ComparePointers returns the Bool that a comparison of two addresses yields.
func (m *Machine) ComparePointers(op value.Op, p, q Scalar) *value.Expr {
	if m.sameBlock(p, q) {
		if p.Type.Bits == 0 {
			return value.Binary(op, Int(0), Int(0))
		}
		return value.Binary(op, p.Expr, q.Expr)
	}
	switch equality := op == value.OpEq || op == value.OpNe; {
	case m.IsNull(p) && m.IsNull(q):
		return value.Binary(op, Int(0), Int(0))
	case equality && m.differ(p, q):
		return value.Binary(op, Int(0), Int(1))
	}
	return product.Arbitrary(ir.Type{Kind: ir.Bool})
}

// differ reports whether p and q are different addresses in every execution.
func (m *Machine) differ(p, q Scalar) bool {
	if m.IsNull(p) || m.IsNull(q) {
		return !m.MayBeNull(p) || !m.MayBeNull(q)
	}
	if p.Content.Has(untracked) || q.Content.Has(untracked) || m.MayBeNull(p) && m.MayBeNull(q) ||
		p.Content.UnsetBits|q.Content.UnsetBits != 0 || p.Content.Has(memory.Moved) || q.Content.Has(memory.Moved) {
		return false
	}
	for _, a := range p.Content.Targets.Members() {
		for _, b := range q.Content.Targets.Members() {
			if a == b && (p.Type.Bits == 0 || m.Range(Sub(p.Expr, q.Expr)).Contains(Int(0).Int)) || a != b && m.mayShareAddress(p, a, q, b) {
				return false
			}
		}
	}
	return true
}

// mayShareAddress reports whether pointers into two different blocks can be equal.
func (m *Machine) mayShareAddress(p Scalar, a memory.Base, q Scalar, b memory.Base) bool {
	x, y := m.Table.Site(a).Object, m.Table.Site(b).Object
	switch {
	case m.viewsMayMeet(a, b):
		return true
	case x == nil || y == nil || x.Record:
		return false
	case (m.Memory.Status(a)|m.Memory.Status(b))&memory.Freed != 0:
		return true // the allocator may hand the address out again
	case x.Device && y.Device, x.External && y.External && (x.Size == ir.UnknownSize || y.Size == ir.UnknownSize) && !m.IsOutside(x) && !m.IsOutside(y):
		return true // a linker script may put two symbols at one address
	case x.ReadOnly && y.ReadOnly && (x.Name == "" || y.Name == ""), m.outside.IsNewText(x), m.outside.IsNewText(y):
		return true
	}
	return !m.isInside(p, a) && !m.isPastStart(q) || !m.isInside(q, b) && !m.isPastStart(p)
}

func (m *Machine) isInside(p Scalar, b memory.Base) bool {
	if n, single := m.Range(p.Expr).Singleton(); single && n.IsZero() {
		return true
	}
	return m.outside.KindOf(b) == registry.Client || m.AtMost(Int(0), p.Expr) && m.Below(p.Expr, m.SizeOf(b))
}

func (w *workspace) isPastStart(p Scalar) bool { return w.Below(Int(0), p.Expr) }

// AssumePointers keeps the executions in which a comparison of two addresses holds.
func (m *Machine) AssumePointers(op value.Op, p, q Scalar) {
	equality := op == value.OpEq || op == value.OpNe
	switch {
	case equality && m.IsNull(q):
		m.AssumeNull(p, op == value.OpEq)
	case equality && m.IsNull(p):
		m.AssumeNull(q, op == value.OpEq)
	default:
		m.Assume(m.ComparePointers(op, p, q))
		if equality && !m.IsBottom() && !m.sameBlock(p, q) {
			m.learnFrom(p, q, op == value.OpEq)
			m.learnFrom(q, p, op == value.OpEq)
		}
	}
}

// learnFrom narrows p by its being equal or not to q, if q is one known address, such as a list's sentinel.
func (m *Machine) learnFrom(p, q Scalar, equal bool) {
	b, only := q.Content.Targets.Only()
	if !only || !m.sameBlock(q, q) || m.MayBeNull(q) || !p.Content.Targets.Contains(b) || p.Content.Has(untracked|memory.Moved) {
		return
	}
	rest := p
	rest.Content.Targets = p.Content.Targets.Without(b)
	switch {
	case equal && m.differ(rest, q):
		m.narrow(p, func(memory.Content) memory.Content { return q.Content })
	case !equal && (p.Type.Bits == 0 || m.AtMost(p.Expr, q.Expr) && m.AtMost(q.Expr, p.Expr)):
		m.narrow(p, func(memory.Content) memory.Content { return rest.Content })
	}
}
