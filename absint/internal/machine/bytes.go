package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

var byteType = ir.Type{Kind: ir.Int, Bits: 8, Unsigned: true}

// resolveRun is resolve for a run of bytes. A run of length zero touches nothing, whatever the pointer.
func (m *Machine) resolveRun(p Scalar, size *value.Expr, write bool, t *target) {
	n := m.Range(size)
	if m.IsBottom() || n.IsEmpty() || n.Hi().Sign() <= 0 {
		return
	}
	a := access{pointer: m.focus(m.Fresh(p)), size: size, write: write}
	if n.Lo().Sign() > 0 || !a.pointer.Content.Has(memory.Null) {
		m.resolve(a, t)
		return
	}
	// Null often comes with length zero, so it is no evidence, and those executions go on.
	a.pointer.Content = a.pointer.Content.Vague()
	a.pointer.Content.Flags |= memory.Garbage
	m.resolve(access{pointer: Scalar{Type: p.Type, Content: a.pointer.Content, Expr: p.Expr, Name: p.Name}, size: size, write: write}, t)
}

// lengths returns the lengths that a valid run at place can have.
func (m *Machine) lengths(size *value.Expr, place memory.Place) (memory.Span, bool) {
	most := int64(memory.MaxOffset)
	if !m.outside.IsUnsized(place.Base) {
		most = clamp(m.Range(m.SizeOf(place.Base)).Hi()) - place.Offsets.Lo
	}
	return spanOf(m.Range(size), 0, most)
}

// Reach checks that size bytes at p can be accessed, set or not.
func (m *Machine) Reach(p Scalar, size *value.Expr, write bool) {
	var t target
	m.resolveRun(p, size, write, &t)
}

// Inspect checks a read of size bytes at p, all of which must be set.
func (m *Machine) Inspect(p Scalar, size *value.Expr) {
	var t target
	m.resolveRun(p, size, false, &t)
	for _, place := range t.places {
		n, some := m.lengths(size, place)
		if some && !m.IsBottom() {
			if m.checkCopied(place.Base, t.offset, p.Name); m.viewOf(place.Base) != nil {
				m.checkViewSet(place.Base, t.offset, size, p.Name)
				continue
			}
		}
		if !some || m.IsBottom() || m.isKnownSet(place.Base, t.offset, size) {
			continue
		}
		unset := m.Memory.Unset(place.Base, place.Offsets.Lo, place.Offsets.Hi+n.Hi)
		if unset.UnsetBits == 0 {
			continue
		}
		var s verdict.Strength
		if _, only := m.only(&t); only && place.Offsets.IsSingle() && n.Lo > 0 {
			// Later bytes may be padding, so only the first is evidence.
			first, _ := m.peekByte(place.Base, place.Offsets.Lo)
			s = m.strengthOfUnsetMemory(first)
		}
		m.Fail(check.UninitializedRead, s, m.describeUnsetBytes(p, place.Base, s&verdict.Certain != 0))
	}
}

// Fill sets size bytes at p.
func (m *Machine) Fill(p Scalar, size *value.Expr, with memory.Filler) {
	m.fill(p, size, with, true)
}

// MayFill checks a write of size bytes at p, of which any may be set to an arbitrary value.
func (m *Machine) MayFill(p Scalar, size *value.Expr) {
	m.fill(p, size, memory.Filler{Any: true}, false)
}

func (m *Machine) fill(p Scalar, size *value.Expr, with memory.Filler, surely bool) {
	var t target
	m.resolveRun(p, size, true, &t)
	w := written{offset: t.offset, size: size, set: !with.Unset}
	if !with.Any && !with.Unset {
		b := Number(byteType, Int(int64(with.Byte)))
		w.scalar = &b
	}
	m.writeRuns(&t, &w, surely, func(place memory.Place, n memory.Span, strong bool) {
		m.Memory.Fill(place, n, with, strong, &m.sub)
	})
}

func (m *Machine) writeRuns(t *target, w *written, surely bool, write func(memory.Place, memory.Span, bool)) {
	t.places = slices.DeleteFunc(t.places, func(place memory.Place) bool {
		_, some := m.lengths(w.size, place)
		surely = surely && some
		return !some
	})
	m.writePlaces(t, w, surely, func(place memory.Place, strong bool) {
		n, _ := m.lengths(w.size, place)
		write(place, n, strong)
	})
}

func (m *Machine) writePlaces(t *target, w *written, surely bool, write func(memory.Place, bool)) {
	if m.IsBottom() {
		return
	}
	m.mirrors.clear()
	strong := surely && len(t.places) == 1 && !t.elsewhere && !t.garbage
	for _, place := range t.places {
		write(place, strong)
		m.apply(nil)
		m.afterWrite(place.Base, w, strong)
		m.shareWrite(place.Base, w, nil)
	}
	if t.elsewhere {
		m.writeElsewhere()
	}
}

// FillWith sets size bytes at p to the low byte of x.
func (m *Machine) FillWith(p Scalar, size *value.Expr, x Scalar) {
	with := memory.Filler{Any: true}
	if n, single := m.Range(m.Unsigned(x)).Wrap(8, true).Singleton(); single {
		with = memory.Filler{Byte: byte(n.Uint64())}
	}
	m.Fill(p, size, with)
}

// Copy moves size bytes, set or not, as memmove does.
func (m *Machine) Copy(to, from Scalar, size *value.Expr) {
	var source, t target
	// Focusing renames blocks, so both pointers come first.
	m.focus(m.Fresh(to))
	m.unfocused = true
	m.resolveRun(from, size, false, &source)
	m.resolveRun(to, size, true, &t)
	m.unfocused = false
	if m.IsBottom() {
		return
	}
	if length := m.lengthWithin(&source, size); length != nil {
		defer m.Terminate(to, length)
	}
	w := written{offset: t.offset, size: size, set: true}
	blind := make([]bool, len(source.places))
	w.copied = !source.elsewhere && !source.garbage
	for i, place := range source.places {
		n, some := m.lengths(size, place)
		if !some {
			continue
		}
		blind[i] = m.isUnseen(place, n.Hi)
		set := blind[i] || m.Memory.Unset(place.Base, place.Offsets.Lo, place.Offsets.Hi+n.Hi).UnsetBits == 0 || m.isKnownSet(place.Base, source.offset, size)
		w.set, w.copied = w.set && set, w.copied && !blind[i]
		if t.elsewhere {
			m.EscapeContents(place.Base)
		}
		var unset *pending.Doubt
		if blind[i] {
			unset = m.doubtSet(place.Base, m.stretchOf(place.Base, source.offset, size))
		}
		m.shareCopyFrom(&t, place, n.Hi, unset, !blind[i], set)
	}
	m.shareCopyElsewhere(&t, &source, size)
	m.writeRuns(&t, &w, true, func(place memory.Place, n memory.Span, strong bool) {
		for i, origin := range source.places {
			if fitting, some := m.lengths(size, origin); some {
				if both, some := n.Clip(0, fitting.Hi); some {
					if blind[i] {
						// What a view has not seen is not unset.
						m.EscapeContents(origin.Base)
						m.Memory.Fill(place, both, memory.Filler{Any: true}, strong, &m.sub)
					} else {
						m.Memory.Copy(place, origin, both, strong, &m.sub)
					}
					m.apply(nil)
					strong = false
				}
			}
		}
		if source.elsewhere || source.garbage {
			m.Memory.Fill(place, n, memory.Filler{Any: true}, strong, &m.sub)
		}
	})
}

// CopyRecord replaces the fields of record to by those of record from.
func (m *Machine) CopyRecord(to, from Scalar) {
	const fields = memory.MaxOffset
	m.mirrors.clear()
	_, strong := to.Content.Targets.Only()
	for _, b := range to.Content.Targets.Members() {
		place, strong := memory.Place{Base: b, Offsets: memory.At(1)}, strong && !to.Content.Has(untracked)
		sources := from.Content.Targets
		if sources.Contains(b) {
			// The record may be copied onto itself, or onto another of its summary.
			sources, strong = sources.Without(b), false
		}
		for _, origin := range sources.Members() {
			m.Memory.Copy(place, memory.Place{Base: origin, Offsets: memory.At(1)}, memory.At(fields), strong, &m.sub)
			m.apply(nil)
			strong = false
		}
		if from.Content.Has(untracked) {
			m.Memory.Escape(m.PointerTo(b).Content)
			m.Memory.Fill(place, memory.At(fields), memory.Filler{Unset: true}, strong, &m.sub)
			m.Memory.Fill(place, memory.At(fields), memory.Filler{Any: true}, false, &m.sub)
			m.apply(nil)
		}
	}
	if to.Content.Has(memory.Unknown) {
		m.Memory.Escape(from.Content)
		m.Clobber()
	}
}

// EscapeContents lets all that b points to escape, but not b itself.
func (m *Machine) EscapeContents(b memory.Base) {
	if m.Memory.Status(b)&memory.Live != 0 {
		// Reading addresses byte by byte loses track of them.
		var o memory.Operand
		m.Memory.Access(b, memory.Selector{Offsets: memory.Span{Hi: memory.MaxOffset, Stride: 1}}, byteType, &o)
	}
}

// Clobber accounts for code that may write to any escaped block.
func (m *Machine) Clobber() { m.clobber(nil) }

func (m *Machine) clobber(keep func(memory.Base) bool) {
	m.mirrors.clear()
	m.Memory.Clobber(keep, &m.sub)
	m.apply(nil)
}
