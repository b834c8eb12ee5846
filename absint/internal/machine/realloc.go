package machine

import (
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// Reallocate releases the block at old, which is in a register, and returns a new one with its contents.
func (m *Machine) Reallocate(old Scalar, size *value.Expr) Scalar {
	if m.IsBottom() {
		return old
	}
	// The contents wait aside, so that a loop's old block is gone before its site makes the next.
	if m.transit == nil {
		m.transit = &ir.Object{Storage: ir.Heap, Size: ir.UnknownSize}
	}
	sources := m.Fresh(old).Content.Targets.Members()
	transit := m.fresh(memory.Site{Object: m.transit})
	m.setGhost(transit, memory.Size, size)
	m.trackPrefix(transit)
	m.inherit(m.PointerTo(transit), old)
	m.Release(old)
	p := m.Allocate(Block{Size: size, Init: func(p Scalar) { m.inherit(p, m.PointerTo(transit)) }})
	m.Retire(transit)
	if b, only := p.Content.Targets.Only(); only && m.views != nil {
		for _, from := range sources {
			// What is copied blindly from a view is also marked as unset, which the new block publishes for itself.
			m.noteCopy(m.homeOf(b), memory.At(0), m.homeOf(from), memory.At(0), survey.Far, nil)
		}
	}
	return p
}

// NoteEmptied records that the instruction may free a block by reallocating it to no bytes.
func (m *Machine) NoteEmptied() {
	if m.views != nil {
		m.notes.Empty(m.Pos())
	}
}

// inherit gives the new block that p points to the contents of the block at old, as realloc does.
func (m *Machine) inherit(p, old Scalar) {
	b, _ := p.Content.Targets.Only()
	old = m.Fresh(old)
	valid, _ := m.freeable(old)
	room, strong := clamp(m.Range(m.SizeOf(b)).Hi()), true
	for _, from := range valid.Members() {
		size := room
		if !m.outside.IsUnsized(from) {
			size = min(room, clamp(m.Range(m.SizeOf(from)).Hi()))
		}
		if m.viewOf(from) != nil {
			m.copyBlindly(memory.Place{Base: b}, memory.Place{Base: from}, memory.At(size), strong)
		} else if strong {
			m.Memory.Copy(memory.Place{Base: b}, memory.Place{Base: from}, memory.At(size), true, &m.sub)
		} else {
			// A block that was copied before may have been longer.
			m.Memory.Copy(memory.Place{Base: b}, memory.Place{Base: from}, memory.At(size), false, &m.sub)
			size = room
		}
		m.apply(nil)
		strong = false
		if m.outside.IsUnsized(from) || !m.AtMost(m.SizeOf(b), m.SizeOf(from)) {
			m.mayBeUnsetFrom(b, from, size)
		}
	}
	if old.Content.Has(untracked) {
		m.Memory.Fill(memory.Place{Base: b}, memory.At(room), memory.Filler{Any: true}, false, &m.sub)
		m.Memory.Fill(memory.Place{Base: b}, memory.At(room), memory.Filler{Unset: true}, false, &m.sub)
		m.apply(nil)
	} else if from, only := valid.Only(); only && !m.outside.IsUnsized(from) && !m.Memory.IsSummary(from) {
		m.inheritGhosts(b, from)
	} else if only && m.viewOf(from) != nil && m.Memory.Status(from)&memory.Prefixed != 0 && IsZeroRange(m.Range(old.Expr)) {
		m.setGhost(b, memory.Prefix, m.Min(m.ghost(from, memory.Prefix), m.SizeOf(b)))
	}
}

// mayBeUnsetFrom marks the bytes of b, up to end, that may lie past the end of from.
func (m *Machine) mayBeUnsetFrom(b, from memory.Base, end int64) {
	start := int64(0)
	if !m.outside.IsUnsized(from) {
		start = max(0, clamp(m.Range(m.SizeOf(from)).Lo()))
	}
	if start < end {
		m.Memory.Fill(memory.Place{Base: b, Offsets: memory.At(start)}, memory.At(end-start), memory.Filler{Unset: true}, false, &m.sub)
		m.apply(nil)
	}
}

func (m *Machine) inheritGhosts(b, from memory.Base) {
	status, size := m.Memory.Status(from), m.SizeOf(from)
	switch {
	case m.Memory.Unset(from, 0, clamp(m.Range(size).Hi())).UnsetBits == 0:
		m.setGhost(b, memory.Prefix, m.Min(size, m.SizeOf(b)))
	case status&memory.Prefixed != 0:
		m.setGhost(b, memory.Prefix, m.Min(m.ghost(from, memory.Prefix), m.SizeOf(b)))
	}
	if status&memory.Measured != 0 && m.Below(m.ghost(from, memory.Length), m.SizeOf(b)) {
		m.setLength(b, m.ghost(from, memory.Length))
	}
}
