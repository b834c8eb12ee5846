package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/law"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// This file assumes the laws of a handle when a client passes it, and checks them when the client gets control back.

// AssumeLaws narrows the state to the handles at p of which some laws hold. It returns a state for each way in which
// their buffers may be null, since no relation holds across those.
func (bd Boundary) AssumeLaws(p Scalar, laws []law.Law) []*product.State {
	const mostBuffers = 2
	m := bd.m
	b, _ := p.Content.Targets.Only()
	v := m.viewOf(b)
	v.lawful = true
	var buffers []int64
	for _, l := range laws {
		switch {
		case l.Kind == law.Natural:
			m.Assume(Le(Int(-l.Extra), bd.spell(b, l.Count)))
		case l.Kind == law.Bounded:
			m.Assume(Le(Add(bd.spell(b, l.Count), Int(l.Extra)), bd.spell(b, l.Other)))
		case !slices.Contains(buffers, l.Other.Offset) && len(buffers) < mostBuffers:
			buffers = append(buffers, l.Other.Offset)
		}
	}
	states := []*product.State{m.State}
	for _, offset := range buffers {
		own := slices.DeleteFunc(slices.Clone(laws), func(l law.Law) bool { return l.Kind < law.Room || l.Other.Offset != offset })
		var next []*product.State
		for _, s := range states {
			for _, null := range []bool{true, false} {
				if m.Switch(s.Clone()); !m.IsBottom() {
					bd.assumeBuffer(v, offset, null, own)
				}
				if !m.IsBottom() {
					next = append(next, m.State)
				}
			}
		}
		states = next
	}
	return states
}

// spell gives a number in a view the cell that its first read would, and returns that.
func (bd Boundary) spell(b memory.Base, member law.Member) *value.Expr {
	m := bd.m
	at := memory.Selector{Offsets: memory.At(member.Offset)}
	if m.isUnseen(memory.Place{Base: b, Offsets: at.Offsets}, member.Type.Size()) {
		m.Memory.Assign(b, at, member.Type, memory.Plain(), true, &m.sub)
		m.apply(product.Arbitrary(member.Type))
	}
	var o memory.Operand
	m.Memory.Access(b, at, member.Type, &o)
	if len(o.Sources) != 1 || o.Sources[0].ID == 0 || o.Sources[0].Summary {
		return m.Hold(product.Arbitrary(member.Type))
	}
	return value.Var(o.Sources[0].ID)
}

func (bd Boundary) assumeBuffer(holder *view, offset int64, null bool, laws []law.Law) {
	m := bd.m
	buffer := m.childOf(holder, offset)
	if buffer == nil {
		return
	}
	p := m.Keep(m.pointerInto(buffer))
	m.Memory.Assign(holder.base, memory.Selector{Offsets: memory.At(offset)}, p.Type, p.Content, true, &m.sub)
	m.apply(Int(0))
	if m.AssumeNull(p, null); m.IsBottom() {
		return
	}
	var filled *value.Expr
	for _, l := range laws {
		bytes := Mul(Add(bd.spell(holder.base, l.Count), Int(l.Extra)), Int(l.Element))
		if null {
			m.Assume(Le(bytes, Int(0)))
		} else if m.Assume(Le(bytes, m.SizeOf(buffer.base))); l.Kind == law.Filled && (filled == nil || m.AtMost(filled, bytes)) {
			filled = bytes
		}
	}
	if filled != nil && !m.IsBottom() {
		m.setStatus(buffer.base, m.Memory.Status(buffer.base)|memory.Prefixed)
		m.setGhost(buffer.base, memory.Prefix, filled)
	}
}

// AssumeDistinct says that the handles at some pointers are different blocks, until it is called again.
func (bd Boundary) AssumeDistinct(handles ...Scalar) {
	for _, v := range bd.m.views.byObject {
		v.distinct = slices.ContainsFunc(handles, func(p Scalar) bool { return p.Content.Targets.Contains(v.base) })
	}
}

// Keeps reports whether a law holds of all blocks that the state may have made or changed, and whether it has made one.
func (bd Boundary) Keeps(l law.Law) (holds, made bool) {
	m := bd.m
	if m.IsBottom() {
		return true, false
	}
	if l.IsIn(m.Trace.Havoc) || l.IsIn(m.views.unseen) || m.views.jumps {
		return false, false
	}
	blocks := l.Handle.Blocks.Region(survey.All)
	for _, b := range slices.Collect(m.Memory.Bases()) {
		if m.Table.Site(b).Object == nil || m.Memory.Status(b)&memory.Live == 0 || !blocks.Touches(m.homeOf(b), survey.All) {
			continue
		}
		v := m.viewOf(b)
		if v != nil && !slices.ContainsFunc(v.written, func(in survey.Interval) bool { return l.IsIn(m.views.Survey.WithAliases(v.home.Region(in))) }) {
			continue
		}
		if m.Memory.IsSummary(b) || !m.homeOf(b).IsAtStart() || !bd.holdsOf(b, l) {
			return false, false
		}
		made = made || v == nil
	}
	return true, made
}

func (bd Boundary) holdsOf(b memory.Base, l law.Law) bool {
	m := bd.m
	before, temps := m.State, m.Temps()
	m.Switch(before.Clone())
	defer func() {
		m.DropTemps(temps)
		m.Switch(before)
	}()
	peek := func(member law.Member) (Scalar, bool) {
		place := memory.Place{Base: b, Offsets: memory.At(member.Offset)}
		x := m.Peek([]memory.Place{place}, member.Type)
		inside := m.viewOf(b) != nil || m.AtMost(Int(member.Offset+member.Type.Size()), m.SizeOf(b))
		return x, inside && x.Content.UnsetBits == 0 && (member.Type.Kind == ir.Ptr || x.Content == memory.Plain())
	}
	// A block whose allocation has failed has no members.
	m.setStatus(b, m.Memory.Status(b)&^memory.Failed)
	count, known := peek(l.Count)
	if !known || l.Kind == law.Natural {
		return known && m.AtMost(Int(-l.Extra), count.Expr)
	}
	n := Add(count.Expr, Int(l.Extra))
	other, known := peek(l.Other)
	if !known || l.Kind == law.Bounded {
		return known && m.AtMost(n, other.Expr)
	}
	return bd.hasBytes(other, Mul(n, Int(l.Element)), l.Kind == law.Filled)
}

// hasBytes reports whether p points to the start of so many bytes, which may have to be set.
func (bd Boundary) hasBytes(p Scalar, bytes *value.Expr, set bool) bool {
	m := bd.m
	if p.Content.Has(untracked|memory.Moved) || m.MayBeNull(p) && !bd.isEmptyIfNull(p, bytes) {
		return false
	}
	if m.AssumeNull(p, false); m.IsBottom() {
		return true
	}
	p = m.Fresh(p)
	return IsZeroRange(m.Range(p.Expr)) && !slices.ContainsFunc(p.Content.Targets.Members(), func(b memory.Base) bool {
		switch v := m.viewOf(b); {
		case m.Table.Site(b).Object == nil || m.forgotten(b) != nil:
			return true
		case m.Memory.Status(b)&memory.Live == 0:
			// Any use of it is a finding.
			return false
		case v != nil:
			m.refresh(v)
		}
		most := clamp(m.Range(bytes).Hi())
		return !m.AtMost(bytes, m.SizeOf(b)) || set && most > 0 && !m.isKnownSet(b, Int(0), bytes) && m.Memory.Unset(b, 0, most).UnsetBits != 0
	})
}

func (bd Boundary) isEmptyIfNull(p Scalar, bytes *value.Expr) bool {
	m := bd.m
	before := m.State
	m.Switch(before.Clone())
	defer m.Switch(before)
	m.AssumeNull(p, true)
	return m.IsBottom() || m.AtMost(bytes, Int(0))
}
