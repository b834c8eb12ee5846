package machine

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// written describes a write, for the ghosts of its block: the set prefix and the string length.
type written struct {
	offset, size *value.Expr
	// set says that no byte written is unset.
	set bool
	// scalar is the value stored, or the byte repeated, if there is one.
	scalar *Scalar
	// copied is set if the bytes come from a block whose null pointers have been published.
	copied bool
}

// trackPrefix gives a fresh block a set prefix, if a loop is likely to fill it.
func (m *Machine) trackPrefix(b memory.Base) {
	o := m.Table.Site(b).Object
	if o.Record || o.Storage == ir.Local && o.Source != nil && o.Source.Shape != ir.ArrayShape {
		return
	}
	m.setStatus(b, m.Memory.Status(b)|memory.Prefixed)
	m.setGhost(b, memory.Prefix, Int(0))
}

// isKnownSet reports whether the ghosts of b show that size bytes at offset are set.
func (m *Machine) isKnownSet(b memory.Base, offset, size *value.Expr) bool {
	status := m.Memory.Status(b)
	if status&memory.Certain == 0 {
		return false
	}
	end := Add(offset, size)
	return m.isInPrefix(b, end) ||
		status&memory.Measured != 0 && m.AtMost(end, Add(m.ghost(b, memory.Length), Int(1))) ||
		m.isBeforeEnd(b, Sub(end, Int(1))) ||
		status&memory.Terminated != 0 && m.AtMost(end, Int(1))
}

func (m *Machine) isInPrefix(b memory.Base, end *value.Expr) bool {
	return m.Memory.Status(b)&memory.Prefixed != 0 && m.AtMost(end, m.ghost(b, memory.Prefix))
}

func (m *Machine) afterWrite(b memory.Base, w *written, strong bool) {
	status := m.Memory.Status(b)
	strong = strong && !m.Memory.IsSummary(b)
	if status&memory.Prefixed != 0 {
		m.advancePrefix(b, w, strong)
	}
	zero, nonzero := m.classify(w)
	switch {
	case status&memory.Measured != 0:
		if m.elementOf(b) != 1 || !m.moveLength(b, w, zero && strong, nonzero) {
			m.setStatus(b, m.Memory.Status(b)&^memory.Measured)
		}
	case zero && strong:
		m.noteZero(b, w.offset)
	}
	if status&memory.Ended != 0 && !zero && !m.sparesEnd(b, w) {
		m.setStatus(b, m.Memory.Status(b)&^memory.Ended)
	}
	if status&memory.Terminated != 0 && !zero {
		m.setStatus(b, m.Memory.Status(b)&^memory.Terminated)
	}
}

// noteZero takes a zero byte at an offset of b, which is no summary, for the end of a string.
func (m *Machine) noteZero(b memory.Base, offset *value.Expr) {
	if !m.outside.IsUnsized(b) && m.elementOf(b) == 1 && m.isSetBelow(b, offset) {
		m.setLength(b, m.Between(Int(0), offset))
	}
}

// classify reports whether a write has at least one byte and all are zero, or none is.
func (m *Machine) classify(w *written) (zero, nonzero bool) {
	if w.scalar == nil || w.scalar.Type.Kind != ir.Int || w.scalar.Type.Bits != 8 || w.scalar.Content != memory.Plain() || !w.set {
		return false, false
	}
	r := m.Range(w.scalar.Expr)
	n, single := r.Singleton()
	return single && n.IsZero() && m.Below(Int(0), w.size), !r.Contains(num.Int{})
}

func (m *Machine) isSetBelow(b memory.Base, offset *value.Expr) bool {
	end := m.Range(offset)
	return !end.IsEmpty() && (m.isKnownSet(b, Int(0), offset) || m.Memory.Unset(b, 0, clamp(end.Hi())).UnsetBits == 0)
}

// advancePrefix may choose any number up to the true prefix.
func (m *Machine) advancePrefix(b memory.Base, w *written, strong bool) {
	prefix := m.ghost(b, memory.Prefix)
	gap := m.Range(Sub(w.offset, prefix))
	switch {
	case gap.IsEmpty():
	case !w.set:
		if gap.Lo().Sign() < 0 {
			m.setGhost(b, memory.Prefix, Int(0))
		}
	case strong && gap.Hi().Sign() <= 0:
		switch end := Add(w.offset, w.size); {
		case m.AtMost(prefix, end) || IsZeroRange(m.Range(prefix)):
			m.setGhost(b, memory.Prefix, end)
		case m.AtMost(end, prefix):
		case w.scalar == nil:
			m.setGhost(b, memory.Prefix, end)
		default:
			// A stack that has been popped is written below its prefix, or at it.
			m.setGhost(b, memory.Prefix, m.Max(prefix, end))
		}
	}
}

// IsZeroRange reports whether r has only zero.
func IsZeroRange(r num.Range) bool {
	n, single := r.Singleton()
	return single && n.IsZero()
}

// moveLength updates the length after a write, and reports whether the block still has a string.
func (m *Machine) moveLength(b memory.Base, w *written, zero, nonzero bool) bool {
	length := m.ghost(b, memory.Length)
	switch {
	case m.Below(length, w.offset):
	case zero:
		m.setGhost(b, memory.Length, m.Min(length, w.offset))
	case !w.set || !m.AtMost(Add(w.offset, w.size), length):
		return false
	case !nonzero:
		shortest := num.Max(num.Min(m.Range(w.offset).Lo(), m.Range(length).Lo()), num.Int{})
		m.setGhost(b, memory.Length, m.Between(value.Const(shortest), length))
	}
	return true
}

// setLength records the offset of the first zero byte of b, which is no summary.
func (m *Machine) setLength(b memory.Base, length *value.Expr) {
	if m.IsBottom() {
		return
	}
	m.setGhost(b, memory.Length, length)
	m.setStatus(b, m.Memory.Status(b)&^memory.Presumed|memory.Measured)
	if !m.outside.IsUnsized(b) {
		m.Assume(Lt(m.ghost(b, memory.Length), m.SizeOf(b)))
	}
}

// readElement refines x, which was read at offset of a Measured block. It returns
// offset if that is at most the length, and a guard on x can still tell which.
func (m *Machine) readElement(b memory.Base, offset *value.Expr, x Scalar) *value.Expr {
	room := m.Range(Sub(m.ghost(b, memory.Length), offset))
	if room.IsEmpty() || room.Lo().Sign() < 0 || x.Type.Kind == ir.Float {
		return nil
	}
	zero := room.Hi().IsZero()
	switch {
	case !zero && room.Lo().IsZero():
		return offset
	case x.Content != memory.Plain():
		m.AssumeNull(x, zero)
	case zero:
		m.Assume(Eq(x.Expr, Int(0)))
	default:
		m.Assume(Ne(x.Expr, Int(0)))
	}
	return nil
}

// settle turns what the ghosts of b say into flags, which survive when b joins a summary.
func (m *Machine) settle(b memory.Base) {
	status := m.Memory.Status(b)
	if status&memory.Prefixed != 0 && m.AtMost(m.SizeOf(b), m.ghost(b, memory.Prefix)) {
		m.Memory.MarkSet(b)
	}
	if status&memory.Measured != 0 {
		m.setStatus(b, status|memory.Terminated)
	}
}
