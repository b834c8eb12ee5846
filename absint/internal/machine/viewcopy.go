package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// This file publishes what copies do to memory that no state keeps track of.

// shareStore is shareWrite for a scalar.
func (m *Machine) shareStore(place memory.Place, w *written, s *Slot, x *Scalar) {
	if m.views != nil && x.Content.UnsetBits != 0 && m.isViewed(place.Base) {
		m.noteUnset(m.homeOf(place.Base), bytesAt(place.Offsets, x.Type.Size()))
		if home := m.homeOf(place.Base); isAligned(home, place.Offsets, 1) {
			m.publishUnsetBits(home, place.Offsets.Lo, *x)
		} else {
			m.notes.Publish(pending.Always, pending.Copied, home, bytesAt(place.Offsets, x.Type.Size()))
		}
	}
	m.shareWrite(place.Base, w, x)
}

// isViewed reports whether b is a view, or may be the same memory as one. A view cannot hold that bytes are unset.
func (m *Machine) isViewed(b memory.Base) bool {
	if m.viewOf(b) != nil {
		return true
	}
	if !m.isShared(b) {
		return false
	}
	for other := range m.named(m.homeOf(b).Region(survey.All)) {
		if v := m.viewOf(other); v != nil && (v.input == nil || m.isStored(b, ir.Global)) {
			return true
		}
	}
	return false
}

// noteUnset tells the callers that bytes are overwritten, since a summary takes unset ones for untouched.
func (m *Machine) noteUnset(to *survey.Pointer, in survey.Interval) {
	m.Trace.Havoc = m.Trace.Havoc.Union(to.Region(in))
}

// isUnseen reports whether some of the bytes at a place are those of a view that it has not seen yet.
func (m *Machine) isUnseen(place memory.Place, size int64) bool {
	return m.viewOf(place.Base) != nil && m.Memory.Unset(place.Base, place.Offsets.Lo, place.Offsets.Hi+size).UnsetBits != 0
}

// shareCopyFrom publishes what a copy from one place does to blocks that no state follows it into.
func (m *Machine) shareCopyFrom(to *target, from memory.Place, size int64, blind *pending.Doubt, seen, set bool) {
	if m.views == nil {
		return
	}
	tell := func(home *survey.Pointer, at memory.Span, tracked bool) {
		// A copy made earlier, and elsewhere, may have left the source unset with no state knowing.
		m.noteCopy(home, at, m.homeOf(from.Base), from.Offsets, size, blind)
		if !set && !tracked {
			m.shareUnset(home, at, from, size)
		}
	}
	for _, place := range to.places {
		if tell(m.homeOf(place.Base), place.Offsets, set || !m.isViewed(place.Base)); seen {
			m.shareCopy(place, from, size)
		}
	}
	if to.elsewhere {
		tell(m.surveyedOperand(0), memory.At(0), false)
	}
}

func (m *Machine) shareCopyElsewhere(to, from *target, size *value.Expr) {
	if m.views == nil || !from.elsewhere {
		return
	}
	source, most := m.surveyedOperand(1), min(clamp(m.Range(size).Hi()), survey.Far)
	for _, place := range to.places {
		m.noteCopy(m.homeOf(place.Base), place.Offsets, source, memory.At(0), most, pending.Always)
	}
	if to.elsewhere {
		m.noteCopy(m.surveyedOperand(0), memory.At(0), source, memory.At(0), most, pending.Always)
	}
}

// copyBlindly stands in for a copy of bytes that are not known, not even whether they are set.
func (m *Machine) copyBlindly(to, from memory.Place, size memory.Span, strong bool) {
	m.EscapeContents(from.Base)
	m.noteCopy(m.homeOf(to.Base), to.Offsets, m.homeOf(from.Base), from.Offsets, size.Hi, pending.Always)
	m.Memory.Fill(to, size, memory.Filler{Any: true}, strong, &m.sub)
	m.apply(nil)
}

func bytesAt(at memory.Span, size int64) survey.Interval {
	return survey.Interval{Lo: max(at.Lo, -survey.Far), Hi: min(at.Hi+size, survey.Far)}
}

func (m *Machine) noteCopy(to *survey.Pointer, toAt memory.Span, from *survey.Pointer, fromAt memory.Span, size int64, blind *pending.Doubt) {
	c := pending.Copy{To: to, From: from, ToAt: bytesAt(toAt, size), FromAt: bytesAt(fromAt, size), Blind: blind, By: m.Check.Instr}
	c.Aligned = isAligned(to, toAt, size) && isAligned(from, fromAt, size)
	if blind != nil {
		m.observe(pending.Unset, from.Region(c.FromAt))
	}
	m.notes.Copy(c)
}

// shareCopy publishes what a copy from a block that is known in full puts in the view at to.
func (m *Machine) shareCopy(to, from memory.Place, size int64) {
	if m.viewOf(to.Base) == nil {
		return
	}
	home, whole := m.homeOf(to.Base), bytesAt(to.Offsets, size)
	moved := func(in survey.Interval) survey.Interval {
		if shift := to.Offsets.Lo - from.Offsets.Lo; to.Offsets.IsSingle() && from.Offsets.IsSingle() {
			return survey.Interval{Lo: in.Lo + shift, Hi: in.Hi + shift}
		}
		return whole
	}
	// Of the pointers that are copied, only those in cells of their own are known not to be null.
	source, reached := bytesAt(from.Offsets, size), from.Offsets.Lo
	for _, c := range m.Memory.Cells(from.Base) {
		in := bytesAt(c.At, c.Type.Size())
		if isExact(c) && c.Type.Kind == ir.Ptr && in.Lo >= reached && in.Hi <= source.Hi && c.Content.UnsetBits == 0 {
			if reached < in.Lo {
				m.publishWritten(pending.Always, pending.Null, home, moved(survey.Interval{Lo: reached, Hi: in.Lo}))
			}
			m.nullDoubts(c.Content, func(d *pending.Doubt) { m.notes.Publish(d, pending.Null, home, moved(in)) })
			reached = in.Hi
		}
	}
	if reached < source.Hi {
		m.publishWritten(pending.Always, pending.Null, home, moved(survey.Interval{Lo: reached, Hi: source.Hi}))
	}
}

// shareUnset publishes that a copy puts unset bytes where no state keeps track of them.
func (m *Machine) shareUnset(to *survey.Pointer, toAt memory.Span, from memory.Place, size int64) {
	unset := func(in survey.Interval) {
		m.noteUnset(to, in)
		m.publishWritten(pending.Always, pending.Copied, to, in)
	}
	if !isAligned(to, toAt, size) || !from.Offsets.IsSingle() {
		if len(m.unsetIn(from.Base, bytesAt(from.Offsets, size))) > 0 {
			unset(bytesAt(toAt, size))
		}
		return
	}
	for _, in := range m.unsetIn(from.Base, bytesAt(from.Offsets, size)) {
		shift := toAt.Lo - from.Offsets.Lo
		unset(survey.Interval{Lo: in.Lo + shift, Hi: in.Hi + shift})
	}
}

// surveyedOperand returns where the survey says that an operand of the instruction points. For a call, it may be any of them.
func (m *Machine) surveyedOperand(i int) *survey.Pointer {
	s, v := m.views.Survey, m.Check.Instr
	if v.Op != ir.OpCall {
		return s.Spelled(s.Of(v.Args[i]))
	}
	return m.Anywhere(m.elsewhere())
}

// Anywhere returns a pointer to any byte of the objects in r.
func (m *Machine) Anywhere(r survey.Region) *survey.Pointer {
	p := &survey.Pointer{}
	for _, part := range r {
		p.Targets = append(p.Targets, survey.Target{Object: part.Object, At: memory.Span{Lo: -survey.Far, Hi: survey.Far, Stride: 1}})
	}
	return p
}

// isAligned reports whether it is known which members lie in size bytes at some offsets from p.
func isAligned(p *survey.Pointer, at memory.Span, size int64) bool {
	const largest = 1 << 12
	return at.IsSingle() && size <= largest && !slices.ContainsFunc(p.Targets, func(t survey.Target) bool { return !t.At.IsSingle() })
}
