package machine

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Terminate notes that the bytes just written at p are a string of that length, which it must be true of.
func (m *Machine) Terminate(p Scalar, length *value.Expr) {
	p = m.Fresh(p)
	b, only := p.Content.Targets.Only()
	if m.IsBottom() || !only || p.Content.Has(untracked) || m.Memory.Status(b)&memory.Live == 0 || m.Memory.IsSummary(b) || m.elementOf(b) != 1 {
		return
	}
	switch end := Add(p.Expr, length); {
	case IsZeroRange(m.Range(p.Expr)):
		m.setString(b, length)
	case !m.outside.IsUnsized(b) && m.AtMost(Int(0), p.Expr) && m.isSetBelow(b, p.Expr):
		if m.Memory.Status(b)&memory.Measured == 0 {
			m.setLength(b, m.Between(Int(0), end))
		}
		m.setEnd(b, end)
	}
}

// setString is setLength for a block that the program treats as a string, and so may cut into several.
func (m *Machine) setString(b memory.Base, length *value.Expr) {
	if m.setLength(b, length); !m.IsBottom() {
		m.setEnd(b, m.ghost(b, memory.Length))
	}
}

// setEnd records the offset of a zero byte of b below which all bytes are set, unless a later one is known.
func (m *Machine) setEnd(b memory.Base, end *value.Expr) {
	if m.IsBottom() || m.Memory.Status(b)&memory.Ended != 0 && m.Below(end, m.ghost(b, memory.End)) {
		return
	}
	m.setGhost(b, memory.End, end)
	m.setStatus(b, m.Memory.Status(b)|memory.Ended)
	if !m.outside.IsUnsized(b) {
		m.Assume(Lt(m.ghost(b, memory.End), m.SizeOf(b)))
	}
}

// isBeforeEnd reports whether a zero byte is known at or after an offset of b.
func (m *Machine) isBeforeEnd(b memory.Base, offset *value.Expr) bool {
	return m.Memory.Status(b)&memory.Ended != 0 && m.AtMost(offset, m.ghost(b, memory.End))
}

// sparesEnd reports whether what the End ghost of b says stays true after a write.
func (m *Machine) sparesEnd(b memory.Base, w *written) bool {
	end := m.ghost(b, memory.End)
	return m.Below(end, w.offset) || w.set && m.AtMost(Add(w.offset, w.size), end)
}

// WriteString checks a write of a string of that length with its final zero, and
// stores it. If from is not nil, the bytes are those of the string there.
func (m *Machine) WriteString(to Scalar, length *value.Expr, from *Scalar) {
	m.writeTerminated(to, length, length, from)
}

// WriteChars is WriteString for count arbitrary bytes, some of which may be zero themselves.
func (m *Machine) WriteChars(to Scalar, count *value.Expr) {
	m.writeTerminated(to, count, m.Between(Int(0), count), nil)
}

func (m *Machine) writeTerminated(to Scalar, count, length *value.Expr, from *Scalar) {
	if m.Reach(to, Add(count, Int(1)), true); m.IsBottom() {
		return
	}
	to = m.Fresh(to)
	b, only := to.Content.Targets.Only()
	// Written at or before the end of a string, it makes one longer string.
	continues := only && !m.isPresumed(b) && !to.Content.Has(untracked) && m.Memory.Status(b)&memory.Measured != 0 && m.elementOf(b) == 1 &&
		m.AtMost(to.Expr, m.ghost(b, memory.Length))
	m.Unchecked(func() {
		counts := m.Range(count)
		switch _, exact := counts.Singleton(); {
		case exact && from != nil:
			m.Copy(to, *from, count)
		case !exact && !counts.IsEmpty() && counts.Hi().Less(num.Of(m.Range(to.Expr).Stride())) && m.Room(to, memory.MaxOffset) > clamp(counts.Hi()):
			// In an array of buffers, one length for all keeps the write away from what lies between them.
			m.MayFill(to, value.Const(counts.Hi()))
		default:
			m.Fill(to, count, memory.Filler{Any: true})
		}
		// Written apart, the final zero leaves a zeroed buffer with a zero past its longest string.
		m.Write(m.Offset(m.Fresh(to), count), Number(byteType, Int(0)))
	})
	if continues {
		m.setString(b, Add(to.Expr, length))
	} else {
		m.Terminate(to, length)
	}
}

// lengthWithin returns the length of the string at source, if size bytes from there hold all of it, or else nil.
func (m *Machine) lengthWithin(source *target, size *value.Expr) *value.Expr {
	b, only := m.only(source)
	if !only || m.Memory.Status(b)&memory.Measured == 0 || m.elementOf(b) != 1 {
		return nil
	}
	end := m.ghost(b, memory.Length)
	if !m.AtMost(source.offset, end) || !m.Below(end, Add(source.offset, size)) {
		return nil
	}
	return m.Hold(Sub(end, source.offset))
}
