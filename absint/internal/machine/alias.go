package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A view may be the same memory as another view, or as a block that has escaped. This file keeps them in step.

// shareWrite passes a write to b on to the blocks that may be the same memory, and to the whole program.
// x is the scalar that is written, or nil.
func (m *Machine) shareWrite(b memory.Base, w *written, x *Scalar) {
	if m.views == nil || m.replaying || !m.isShared(b) {
		return
	}
	in := m.intervalOf(stretch{lo: w.offset, end: Add(w.offset, w.size)})
	if m.viewOf(b) != nil {
		m.publishWrite(m.homeOf(b), in, w, x)
	}
	m.share(b, survey.Extent{}.With(in), x)
}

// isShared reports whether a write to b may show elsewhere.
func (m *Machine) isShared(b memory.Base) bool {
	v, o := m.viewOf(b), m.Table.Site(b).Object
	if v == nil && m.IsOutside(o) && o.Storage == ir.Global {
		m.views.touchesLibrary = true
	}
	return v != nil || m.views.surveyed && m.Memory.Status(b)&memory.Escaped != 0 ||
		o.Storage == ir.Global && (m.views.surveyed || len(m.views.Needs.Inputs) > 0 || o.External && m.views.Globals != nil)
}

func (m *Machine) share(b memory.Base, bytes survey.Extent, x *Scalar) {
	var r survey.Region
	for _, in := range bytes {
		r = r.Union(m.homeOf(b).Region(in))
	}
	direct := r
	r = m.views.Survey.WithAliases(r)
	if ends := m.views.Survey.Copy(m.Check.Instr); ends != nil {
		r = r.Within(ends.To)
	}
	v := m.viewOf(b)
	if v != nil {
		if v.written = v.written.Union(bytes); v.input != nil {
			m.Trace.Written = m.Trace.Written.Union(r)
		} else {
			m.Trace.Havoc = m.Trace.Havoc.Union(r)
		}
	}
	o := m.Table.Site(b).Object
	if v == nil && o.External && !m.IsOutside(o) {
		m.Trace.Havoc = m.Trace.Havoc.Union(r)
	}
	for other := range m.named(r) {
		theirs := m.viewOf(other)
		if theirs != nil && theirs.lawful && !direct.Touches(theirs.home, survey.All) {
			continue
		}
		withGlobal := v != nil && m.isStored(other, ir.Global) || theirs != nil && o.Storage == ir.Global
		if other != b && !v.isDistinctFrom(theirs) && (withGlobal || mayOverlap(v, theirs)) {
			m.overwrite(other, r.From(m.homeOf(other)), x)
		}
	}
}

// mayOverlap is for two different blocks, each of which is a view or nil. An input is older than all that the analysis saw being made.
func mayOverlap(a, b *view) bool {
	if a == nil {
		a, b = b, a
	}
	return a != nil && !a.isDistinctFrom(b) && (b != nil || a.input == nil)
}

func (v *view) isDistinctFrom(other *view) bool {
	return v != nil && other != nil && v.distinct && other.distinct
}

func (m *Machine) publishWrite(home *survey.Pointer, in survey.Interval, w *written, x *Scalar) {
	m.publishWritten(pending.Always, pending.Written, home, in)
	if zero, _ := m.classify(w); !zero {
		m.publishWritten(pending.Always, pending.Unterminated, home, survey.All)
	}
	switch {
	case w.copied:
	case x != nil && x.Type.Kind == ir.Ptr:
		m.nullDoubts(x.Content, func(d *pending.Doubt) { m.publishWritten(d, pending.Null, home, in) })
	case x == nil || x.Type.Bits == m.PointerType().Bits || m.views.Survey.CopiesByHand(m.Check.Instr):
		m.publishWritten(pending.Always, pending.Null, home, in)
	}
}

// publishWritten publishes a topic for bytes that the instruction writes.
func (m *Machine) publishWritten(d *pending.Doubt, topic pending.Topic, at *survey.Pointer, in survey.Interval) {
	f := pending.Fact{If: d, Topic: topic, At: at, In: in}
	if m.views.Survey.Copy(m.Check.Instr) != nil {
		f.By = m.Check.Instr
	}
	m.notes.PublishFact(f)
}

// overwrite lets some bytes of b also hold x, or anything if that is nil or does not fit them.
func (m *Machine) overwrite(b memory.Base, bytes survey.Extent, x *Scalar) {
	if x == nil || len(bytes) != 1 || bytes[0].Hi-bytes[0].Lo != x.Type.Size() || !m.isWorthJoining(b, bytes[0].Lo, x) {
		m.havocIn(b, bytes)
		return
	}
	m.mirrors.dropBlock(b)
	m.Memory.Assign(b, memory.Selector{Offsets: memory.At(bytes[0].Lo)}, x.Type, x.Content, false, &m.sub)
	m.apply(x.Expr)
	m.afterWrite(b, &written{offset: Int(bytes[0].Lo), size: Int(x.Type.Size()), set: true, scalar: x}, false)
}

// isWorthJoining reports whether the cell at an offset of b would say more with x beside its value than with anything.
func (m *Machine) isWorthJoining(b memory.Base, offset int64, x *Scalar) bool {
	const few = 3
	if x.Content.UnsetBits != 0 || m.Table.Site(b).Object.ReadOnly {
		return false
	}
	var o memory.Operand
	m.Memory.Access(b, memory.Selector{Offsets: memory.At(offset)}, x.Type, &o)
	if x.Type.Kind != ir.Ptr {
		return len(o.Sources) == 1 && o.Sources[0].ID != 0
	}
	return !o.Content.Has(memory.Unknown) && len(o.Content.Targets.Members())+len(x.Content.Targets.Members()) <= few
}

// havocIn lets some bytes of b also hold anything.
func (m *Machine) havocIn(b memory.Base, bytes survey.Extent) {
	o := m.Table.Site(b).Object
	if len(bytes) == 0 || o.ReadOnly || m.Memory.Status(b)&memory.Live == 0 {
		return
	}
	m.mirrors.dropBlock(b)
	for _, in := range bytes {
		m.Work++
		if in.Hi == survey.Far {
			in.Hi = memory.MaxOffset
		}
		if !m.outside.IsUnsized(b) {
			in.Lo = max(in.Lo, 0)
		}
		if o.Size != ir.UnknownSize {
			in.Hi = min(in.Hi, o.Size)
		}
		if in.Lo < in.Hi {
			m.Memory.Fill(memory.Place{Base: b, Offsets: memory.At(in.Lo)}, memory.At(in.Hi-in.Lo), memory.Filler{Any: true}, false, &m.sub)
			m.apply(nil)
			m.afterWrite(b, &written{offset: Int(in.Lo), size: Int(in.Hi - in.Lo), set: true}, false)
		}
	}
}

// Havoc accounts for writes to a region through pointers that the state does not have.
func (m *Machine) Havoc(r survey.Region) {
	if len(r) == 0 || m.IsBottom() {
		return
	}
	m.Trace.Havoc = m.Trace.Havoc.Union(r)
	for b := range m.named(r) {
		m.havocIn(b, r.From(m.homeOf(b)))
	}
}

// Spoil is Havoc for code that no analysis follows, and which so publishes nothing itself. It stores no null of its own making.
func (m *Machine) Spoil(r survey.Region) {
	m.Havoc(r)
	m.notes.Know(pending.Written, r.Only(func(o *survey.Object) bool { return o.Exposed }))
	m.notes.Know(pending.Unterminated, r.Only(func(o *survey.Object) bool { return !o.IsReadOnly() && o.Kind != survey.Client }))
}

// Homes returns the objects that some scalars may point into.
func (m *Machine) Homes(args ...Scalar) (r survey.Region) {
	for _, x := range args {
		c := m.Fresh(x).Content
		for _, b := range c.Targets.Members() {
			r = r.Union(m.homeOf(b).Region(survey.All))
		}
		if c.Has(memory.Unknown) {
			r = r.Union(m.views.Survey.Exposed)
		}
	}
	return r
}

// Lose accounts for releases in a region through pointers that the state does not have.
func (m *Machine) Lose(r survey.Region) {
	if len(r) > 0 && !m.IsBottom() {
		m.Trace.Lost = m.Trace.Lost.Union(r)
		m.mayRelease(r, func(memory.Base) bool { return true })
	}
}

func (m *Machine) mayRelease(r survey.Region, wanted func(memory.Base) bool) {
	for b := range m.named(r) {
		if o := m.Table.Site(b).Object; (o.Storage == ir.Heap || m.outside.IsUnsized(b)) && m.Memory.Status(b)&memory.Freed == 0 && wanted(b) {
			m.Memory.Release(b, false, m.Origin("the block may be freed here, through another pointer"), &m.sub)
			m.apply(nil)
		}
	}
}

// shareEnd passes the end of b on to the blocks that may be the same memory.
func (m *Machine) shareEnd(b memory.Base) {
	if m.views == nil {
		return
	}
	v, home := m.viewOf(b), m.homeOf(b)
	// A pointer to it that is in memory may be found again, by way of the survey.
	if v == nil && !slices.ContainsFunc(home.Targets, func(t survey.Target) bool { return t.Object.Held }) && (m.Memory.Status(b)&memory.Escaped == 0 || !m.views.surveyed) {
		return
	}
	r := m.views.Survey.WithMembers(home.Region(survey.All))
	switch {
	case v == nil:
		m.Trace.Ended = m.Trace.Ended.Union(r)
	case v.input != nil:
		r = r.Only((*survey.Object).CanBeFreed)
		m.Trace.Freed, v.freed = m.Trace.Freed.Union(r), true
	default:
		r = r.Only((*survey.Object).CanBeFreed)
		m.Trace.Lost, v.freed = m.Trace.Lost.Union(r), true
	}
	if v != nil {
		m.danglesBeside(v)
		m.notes.Know(pending.Written, r)
	}
	if v != nil || m.views.surveyed {
		m.mayRelease(r, func(other memory.Base) bool { return other != b && mayOverlap(v, m.viewOf(other)) })
	}
}

// elsewhere returns where an access through an unknown pointer may go, if the survey can tell.
func (m *Machine) elsewhere() survey.Region {
	s, v := m.views.Survey, m.Check.Instr
	operands := v.Args
	if v.Op == ir.OpStore || v.Op == ir.OpFill || v.Op == ir.OpCopy {
		operands = operands[:1]
	}
	r := s.Exposed
	for _, arg := range operands {
		if arg.Type.Kind == ir.Ptr && arg.Op != ir.OpFunc && arg.Op != ir.OpNull {
			r = r.Union(s.Of(arg).Region(survey.All))
		}
	}
	if v.Op == ir.OpCall {
		// A model may also follow the pointers that it finds.
		return s.Reach(r)
	}
	return r
}

// writeElsewhere accounts for a write through an unknown pointer.
func (m *Machine) writeElsewhere() {
	if m.views == nil || m.Table.Program.PointerBits == 0 {
		m.Clobber()
		return
	}
	r := m.elsewhere()
	m.RelyOnExposure(r)
	m.Spoil(m.views.Survey.WithAliases(r))
	m.notes.Know(pending.Null, r)
	m.notes.Know(pending.Written, r)
}

// viewsMayMeet reports whether one of two different blocks is a view that may be, or lie next to, the other.
func (m *Machine) viewsMayMeet(a, b memory.Base) bool {
	if m.views == nil || m.viewOf(a).isDistinctFrom(m.viewOf(b)) {
		return false
	}
	isInput := func(b memory.Base) bool {
		return m.outside.IsUnsized(b) && m.viewOf(b) != nil && m.viewOf(b).input != nil
	}
	isYoung := func(b memory.Base) bool {
		o := m.Table.Site(b).Object
		return o != nil && o.Storage != ir.Global
	}
	isLoose := func(b memory.Base) bool { return m.outside.IsUnsized(b) || m.forgotten(b) != nil }
	// An input that is live was there before any block that the analysis saw being made.
	return (isLoose(a) || isLoose(b)) && (!isInput(a) || !isYoung(b)) && (!isInput(b) || !isYoung(a))
}
