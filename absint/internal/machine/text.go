package machine

import (
	"bytes"
	"iter"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

const (
	// maxKnown is how many bytes of a string are followed while none of them can be its end.
	maxKnown = 4096
	// maxScan is how far the search for a certain end goes past the first possible one.
	maxScan = 256
)

func (m *Machine) peekByte(b memory.Base, offset int64) (memory.Content, num.Range) {
	o := &m.operand
	*o = memory.Operand{Sources: o.Sources[:0]}
	m.Memory.Access(b, memory.Selector{Offsets: memory.At(offset)}, byteType, o)
	return o.Content, product.Bound(m.Values, o.Sources, byteType)
}

// Bytes yields the values of the bytes at p, as far as they are set and inside the
// block. It checks nothing, and yields nothing unless p is one known address.
func (m *Machine) Bytes(p Scalar) iter.Seq[num.Range] {
	return func(yield func(num.Range) bool) {
		b, start, known := m.addressOf(p)
		if !known {
			return
		}
		for offset, end := start, min(clamp(m.Range(m.SizeOf(b)).Lo()), start+maxKnown); offset < end; offset++ {
			if c, r := m.peekByte(b, offset); c.UnsetBits != 0 || r.IsEmpty() || !yield(r) {
				return
			}
		}
	}
}

func (m *Machine) addressOf(p Scalar) (b memory.Base, offset int64, known bool) {
	p = m.Fresh(p)
	b, only := p.Content.Targets.Only()
	if m.IsBottom() || !only || p.Content.Has(untracked) || m.Memory.Status(b)&memory.Live == 0 || m.Table.Site(b).Object == nil || m.outside.IsUnsized(b) {
		return 0, 0, false
	}
	at, some := spanOf(m.Range(p.Expr), 0, memory.MaxOffset)
	return b, at.Lo, some && at.IsSingle()
}

// Text returns the string at p, if it is the same in every execution. It checks nothing.
func (m *Machine) Text(p Scalar) (string, bool) {
	if b, offset, known := m.addressOf(p); known {
		if text, constant := m.constantText(b, offset); constant {
			return string(text), true
		}
	}
	var text []byte
	for r := range m.Bytes(p) {
		n, single := r.Singleton()
		if !single || n.IsZero() {
			return string(text), single
		}
		text = append(text, byte(n.Uint64()))
	}
	return "", false
}

// constantText returns the string at an offset of a literal.
func (m *Machine) constantText(b memory.Base, offset int64) ([]byte, bool) {
	o := m.Table.Site(b).Object
	if !o.ReadOnly || o.External || len(o.Init) != 1 || o.Init[0].Offset != 0 || offset >= int64(len(o.Init[0].Bytes)) {
		return nil, false
	}
	text, _, found := bytes.Cut(o.Init[0].Bytes[offset:], []byte{0})
	return text, found || int64(len(o.Init[0].Bytes)) < o.Size
}

// A measure is what is known of a string in one block.
type measure struct {
	length *value.Expr
	// ends is set if a zero byte certainly comes before the block's end, and mayEnd if one may.
	ends, mayEnd bool
	unset        verdict.Strength
	mayBeUnset   bool
}

// Length checks that p points to a string, and returns its length. With a limit,
// no more than that many bytes are read, and the result is at most the limit.
func (m *Machine) Length(p Scalar, limit *value.Expr) *value.Expr {
	first := Int(1)
	if limit != nil {
		first = m.Min(first, limit)
	}
	var t target
	m.resolveRun(p, first, false, &t)
	if m.IsBottom() || len(t.places) == 0 && !t.elsewhere && !t.garbage {
		return Int(0)
	}
	_, only := m.only(&t)
	var length *value.Expr
	var lengths num.Range
	for _, place := range t.places {
		var s measure
		if m.checkCopied(place.Base, t.offset, p.Name); m.viewOf(place.Base) != nil {
			s = m.measureView(m.viewOf(place.Base), p, t.offset, limit)
		} else {
			s = m.measure(place, t.offset, limit, only)
		}
		m.reportMeasure(p, place.Base, s, only)
		length, lengths = s.length, lengths.Join(m.Range(s.length))
	}
	if only && limit == nil && !m.IsBottom() {
		m.confirmString(t.places[0].Base, t.offset, length)
	}
	if t.elsewhere || t.garbage {
		lengths = num.Span(0, m.MaxSize()-1)
	}
	if !only {
		length = m.Hold(product.Among(lengths))
	}
	if limit != nil && !m.IsBottom() {
		return m.Min(length, limit)
	}
	return length
}

func (m *Machine) reportMeasure(p Scalar, b memory.Base, s measure, only bool) {
	if s.mayBeUnset {
		if !only {
			s.unset = 0
		}
		m.Fail(check.UninitializedRead, s.unset, m.describeUnsetBytes(p, b, s.unset&verdict.Certain != 0))
	}
	switch {
	case s.ends || s.mayBeUnset && s.unset != 0:
	case !s.mayEnd && only:
		m.Fail(check.OutOfBounds, verdict.Certain|verdict.Evident, m.describeUnterminated(p, b, true))
		m.Kill()
	default:
		m.Fail(check.OutOfBounds, 0, m.describeUnterminated(p, b, false))
	}
}

func (m *Machine) measure(place memory.Place, offset, limit *value.Expr, only bool) measure {
	b, at := place.Base, place.Offsets
	status := m.Memory.Status(b)
	whole := measure{ends: true, mayEnd: true}
	if at.IsSingle() && at.Lo >= 0 {
		if text, constant := m.constantText(b, at.Lo); constant {
			whole.length = Int(int64(len(text)))
			return whole
		}
	}
	measured := status&memory.Measured != 0 && m.elementOf(b) == 1 && m.AtMost(offset, m.ghost(b, memory.Length))
	if measured {
		whole.length = m.Hold(Sub(m.ghost(b, memory.Length), offset))
		if only && at.IsSingle() && !m.outside.IsUnsized(b) {
			m.sharpen(b, at.Lo, whole.length)
		}
		return whole
	}
	s := whole
	lengths := num.Span(0, m.MaxSize()-1)
	if !m.outside.IsUnsized(b) {
		s, lengths = m.scan(place, offset, limit)
	}
	ended := m.isBeforeEnd(b, offset)
	if ended || m.outside.IsText(b) || status&memory.Terminated != 0 && at.Hi == 0 {
		s = whole
	}
	if lengths.IsEmpty() {
		s.length = Int(0)
		return s
	}
	s.length = m.Hold(product.Among(lengths))
	if ended && only {
		// A name for where the string ends turns a relation of three numbers into two simple ones.
		m.Assume(Eq(Add(offset, s.length), m.Between(offset, m.ghost(b, memory.End))))
	}
	if !only || limit != nil || !s.mayEnd {
		return s
	}
	if !m.outside.IsUnsized(b) {
		m.Assume(Lt(Add(offset, s.length), m.SizeOf(b)))
	}
	if at.Lo == 0 && at.Hi == 0 && m.elementOf(b) == 1 {
		m.setString(b, s.length)
	}
	return s
}

// sharpen narrows the length of the string at start by the bytes that are known.
func (m *Machine) sharpen(b memory.Base, start int64, length *value.Expr) {
	lengths := m.Range(length)
	if _, exact := lengths.Singleton(); exact || lengths.IsEmpty() {
		return
	}
	for n, most := clamp(lengths.Lo()), min(clamp(lengths.Hi()), maxKnown); n <= most; n++ {
		if c, r := m.peekByte(b, start+n); c.UnsetBits != 0 || r.Contains(num.Int{}) || n == most {
			if m.Assume(Le(Int(n), length)); IsZeroRange(r) {
				m.Assume(Le(length, Int(n)))
			}
			return
		}
	}
}

// scan looks for the end of a string byte by byte, and bounds its length.
func (m *Machine) scan(place memory.Place, offset, limit *value.Expr) (s measure, lengths num.Range) {
	b, at := place.Base, place.Offsets
	size := m.Range(m.SizeOf(b))
	surely, most := clamp(size.Lo()), clamp(size.Hi())
	stop := most
	if limit != nil {
		stop = min(most, at.Hi+clamp(m.Range(limit).Hi()))
	}
	shortest, zeroAt := int64(-1), int64(-1)
	position := at.Hi
	for ; position < stop && position < at.Hi+maxKnown && (shortest < 0 || position < at.Hi+shortest+maxScan) && zeroAt < 0; position++ {
		c, r := m.peekByte(b, position)
		if c.UnsetBits != 0 && shortest < 0 && at.IsSingle() && (limit == nil || m.Below(Int(position-at.Hi), limit)) {
			s.unset = m.strengthOfUnsetMemory(c)
		}
		if shortest < 0 && (c.UnsetBits != 0 || r.Contains(num.Int{})) {
			shortest = position - at.Hi
		}
		if c.UnsetBits == 0 && IsZeroRange(r) {
			zeroAt = position
		}
	}
	if zeroAt < 0 && position < min(stop, surely) {
		zeroAt = m.farZero(b, at.Hi, min(stop, surely))
	}
	last, read := stop-1, m.SizeOf(b)
	if zeroAt >= 0 {
		last, read = zeroAt, Int(zeroAt+1)
	}
	bounded := limit != nil && m.AtMost(Add(offset, limit), m.SizeOf(b))
	if bounded && zeroAt < 0 {
		read = Add(offset, limit)
	}
	s.ends = zeroAt >= 0 && zeroAt < surely || bounded
	s.mayEnd = s.ends || shortest >= 0 || position < stop || !at.IsSingle() || limit != nil && !m.Below(m.SizeOf(b), Add(offset, limit))
	s.mayBeUnset = m.Memory.Unset(b, at.Lo, last+1).UnsetBits != 0 && !m.isKnownSet(b, Int(0), read)
	if shortest < 0 {
		shortest = position - at.Hi
	}
	if !at.IsSingle() {
		shortest = 0
	}
	if zeroAt < 0 && limit != nil {
		last = max(stop, at.Lo+shortest)
	}
	return s, num.Span(shortest, last-at.Lo)
}

// farZero tries the places where a long buffer at start is likely to end, and returns one that is zero, or -1.
func (m *Machine) farZero(b memory.Base, start, end int64) int64 {
	for size := int64(2 * maxScan); ; size *= 2 {
		last := min(start+size, end) - 1
		if c, r := m.peekByte(b, last); c.UnsetBits == 0 && IsZeroRange(r) {
			return last
		}
		if last == end-1 {
			return -1
		}
	}
}
