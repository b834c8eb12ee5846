package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// The functions here say what a property of a block depends on: nil if it holds, pending.Always if it
// may not, or else the doubt of an obligation on the callers, or of a question to the whole program.

// A stretch is the bytes of a block from lo up to end.
type stretch struct {
	lo, end *value.Expr
	// text, if not nil, is an offset at which a string would have all of the bytes.
	text *value.Expr
	// fixed is set for one access at a constant offset.
	fixed bool
}

func (m *Machine) stretchOf(b memory.Base, offset, size *value.Expr) stretch {
	s := stretch{lo: offset, end: Add(offset, size)}
	_, fixedSize := m.Range(size).Singleton()
	_, fixedOffset := m.Range(offset).Singleton()
	s.fixed = fixedSize && fixedOffset
	if m.isPresumed(b) && m.AtMost(Int(0), offset) && m.AtMost(s.end, Add(m.ghost(b, memory.Length), Int(1))) {
		s.text = Int(0)
	}
	return s
}

func (m *Machine) isPresumed(b memory.Base) bool {
	const both = memory.Measured | memory.Presumed
	return m.Memory.Status(b)&both == both
}

// presume gives a view a Length: that of its string if it has one, and else any. Whatever relies on it must demand the string.
func (m *Machine) presume(v *view) {
	status := m.Memory.Status(v.base)
	if status&memory.Measured != 0 || status&memory.Live == 0 ||
		v.input != nil && (m.Trace.Written.Touches(v.home, survey.All) || m.Trace.Havoc.Touches(v.home, survey.All)) {
		return
	}
	m.setGhost(v.base, memory.Length, value.Among(num.Span(0, m.MaxSize()-1)))
	m.setStatus(v.base, status|memory.Measured|memory.Presumed)
}

func (m *Machine) doubtNull(b memory.Base) *pending.Doubt { return m.doubtTestedNull(b, false) }

// doubtTestedNull is doubtNull for a pointer that a callee may test.
func (m *Machine) doubtTestedNull(b memory.Base, tested bool) *pending.Doubt {
	status, v := m.Memory.Status(b), m.viewOf(b)
	switch tested = tested || status&memory.Doubted != 0; {
	case status&memory.Failed == 0:
		return nil
	case v == nil:
		return pending.Always
	case v.input != nil:
		return m.notes.Require(v.input, summary.Demand{Kind: summary.NotNull, Tested: tested})
	case tested && v.home.Has(survey.ClientNull):
		return pending.Always
	}
	return v.null
}

// nullDoubts passes to found what the being null of c depends on.
func (m *Machine) nullDoubts(c memory.Content, found func(*pending.Doubt)) {
	if c.Has(memory.Null | untracked) {
		found(pending.Always)
	} else if c.Has(memory.Unchecked) {
		for _, b := range c.Targets.Members() {
			found(m.doubtNull(b))
		}
	}
}

func (m *Machine) doubtLive(b memory.Base) *pending.Doubt {
	status, v := m.Memory.Status(b), m.viewOf(b)
	switch o := m.Table.Site(b).Object; {
	case status&memory.Freed != 0, status == 0 && o.Storage == ir.Local:
		return pending.Always
	case status&memory.Unconfirmed == 0 || v == nil || !v.home.Has(survey.Unknown) && !slices.ContainsFunc(v.home.Targets, mayEnd):
		return nil
	case v.input != nil:
		return m.notes.Require(v.input, summary.Demand{Kind: summary.Live})
	}
	return v.ended
}

func mayEnd(t survey.Target) bool { return t.Object.CanBeFreed() || t.Object.IsOnStack() }

func (m *Machine) doubtWritable(b memory.Base) *pending.Doubt {
	v, o := m.viewOf(b), m.Table.Site(b).Object
	switch {
	case o == nil || o.ReadOnly:
		return pending.Always
	case v == nil || !slices.ContainsFunc(v.home.Targets, mayBeReadOnly):
		return nil
	case v.input != nil:
		return m.notes.Require(v.input, summary.Demand{Kind: summary.Writable})
	}
	return pending.Always
}

func mayBeReadOnly(t survey.Target) bool {
	return t.Object.IsReadOnly() || t.Object.Kind == survey.Outside
}

func (m *Machine) doubtFreeable(b memory.Base, offset *value.Expr) *pending.Doubt {
	v, o := m.viewOf(b), m.Table.Site(b).Object
	at, single := m.Range(offset).Singleton()
	n, fits := at.Int64()
	switch {
	case !single || !fits || o == nil:
	case v == nil || !m.outside.IsUnsized(b):
		if n == 0 && m.isFreeable(b) {
			return nil
		}
	case v.home.IsBlockStart(n):
		return nil
	case v.input != nil:
		return m.notes.Require(v.input, summary.Demand{Kind: summary.Freeable, Lo: n})
	}
	return pending.Always
}

func (m *Machine) isFreeable(b memory.Base) bool { return m.Table.Site(b).Object.Storage == ir.Heap }

// largestDemand is the most bytes that an obligation with no parameter in it asks for.
const largestDemand = 1 << 24

// demandOf spells a stretch of an input in the terms of the call.
func (m *Machine) demandOf(kind summary.Kind, s stretch) (d summary.Demand, some bool) {
	d = summary.Demand{Kind: kind, OrString: s.text != nil && IsZeroRange(m.Range(s.text)), Fixed: s.fixed}
	if s.end == nil {
		return d, d.OrString
	}
	lo, end := m.Range(s.lo), m.Range(s.end)
	if lo.IsEmpty() || end.IsEmpty() || clamp(lo.Lo()) < -largestDemand {
		return d, d.OrString
	}
	d.Lo, d.Hi = clamp(lo.Lo()), clamp(end.Hi())
	d.Bounded = d.Hi <= largestDemand
	if _, single := end.Singleton(); single {
		return d, d.Bounded || d.OrString
	}
	const slack = 1 << 12
	for i, param := range m.views.entry {
		for _, scale := range slices.Compact([]int64{1, max(end.Stride(), 1)}) {
			if param == nil || scale > slack {
				continue
			}
			rest, own := m.Range(Sub(s.end, Mul(param, Int(scale)))), m.Range(param)
			// A bound that only echoes the two ranges ties nothing.
			if !rest.IsEmpty() && clamp(rest.Hi()) <= slack && clamp(rest.Hi()) >= -slack && rest.Hi().Less(end.Hi().Sub(own.Lo().Mul(num.Of(scale)))) {
				d.Bounded, d.Param, d.Scale, d.Hi = true, i, scale, clamp(rest.Hi())
				return d, true
			}
		}
	}
	if !d.Bounded {
		d.Lo, d.Hi = 0, 0
	}
	return d, d.Bounded || d.OrString
}

func (m *Machine) intervalOf(s stretch) survey.Interval {
	lo, end := m.Range(s.lo), m.Range(s.end)
	if lo.IsEmpty() || end.IsEmpty() {
		return survey.Interval{}
	}
	return survey.Interval{Lo: max(clamp(lo.Lo()), -survey.Far), Hi: min(clamp(end.Hi()), survey.Far)}
}

// isString reports whether a string is known to start at an offset of b, with nothing presumed.
func (m *Machine) isString(b memory.Base, offset *value.Expr) bool {
	at, some := spanOf(m.Range(offset), 0, memory.MaxOffset)
	switch {
	case !some || !m.AtMost(Int(0), offset) || m.Table.Site(b).Object == nil || m.isPresumed(b):
		return false
	case m.viewOf(b) != nil:
		return m.Memory.Status(b)&memory.Measured != 0 && m.AtMost(offset, m.ghost(b, memory.Length))
	case !m.Below(offset, m.SizeOf(b)) && !IsZeroRange(m.Range(offset)):
		return false
	}
	defer m.DropTemps(m.Temps(), m.State)
	s := m.measure(memory.Place{Base: b, Offsets: at}, offset, nil, false)
	return s.ends && !s.mayBeUnset
}

// doubtString is for a string at an offset of a view.
func (m *Machine) doubtString(v *view, offset *value.Expr) *pending.Doubt {
	if m.isString(v.base, offset) {
		return nil
	}
	if m.presume(v); !m.isPresumed(v.base) || !m.AtMost(Int(0), offset) || !m.AtMost(offset, m.ghost(v.base, memory.Length)) {
		return pending.Always
	}
	if v.input != nil {
		return m.notes.Require(v.input, summary.Demand{Kind: summary.Inside, OrString: true})
	}
	return m.askString(v.home)
}

func (m *Machine) askString(home *survey.Pointer) *pending.Doubt {
	if !home.MayBeString() {
		return pending.Always
	}
	return m.ask(pending.Unterminated, home, survey.All)
}

func (m *Machine) doubtInside(b memory.Base, s stretch) *pending.Doubt {
	v := m.viewOf(b)
	unsized := v != nil && m.outside.IsUnsized(b)
	first := Int(0)
	if unsized {
		first = v.start
	}
	switch {
	case m.Table.Site(b).Object == nil:
		return pending.Always
	case s.end != nil && (m.AtMost(s.end, m.SizeOf(b)) && m.AtMost(first, s.lo) || m.AtMost(s.end, s.lo)):
		return nil
	case v == nil && s.text != nil && m.isString(b, s.text):
		return nil
	case v == nil:
		return pending.Always
	case s.end != nil && !m.isPresumed(b) && m.AtMost(Int(0), s.lo) && m.isKnownSet(b, s.lo, Sub(s.end, s.lo)):
		return nil
	case s.end == nil || !unsized && s.text != nil:
		return m.doubtString(v, s.text)
	case !unsized:
		return pending.Always
	}
	s = m.withText(v, s)
	if v.input != nil {
		if d, some := m.demandOf(summary.Inside, s); some {
			return m.notes.Require(v.input, d)
		}
		return pending.Always
	}
	if in := m.intervalOf(s); s.text == nil || s.fixed && in.Hi <= 1 {
		return m.askInside(v.home, in, s.fixed)
	}
	return m.askString(v.home)
}

// withText makes the string of a stretch that at the start of the view, or else drops it.
func (m *Machine) withText(v *view, s stretch) stretch {
	if text := s.text; text != nil {
		if m.presume(v); m.isPresumed(v.base) && m.AtMost(Int(0), text) && m.AtMost(text, m.ghost(v.base, memory.Length)) {
			s.text = Int(0)
		} else {
			s.text = nil
		}
	}
	return s
}

func (m *Machine) askInside(home *survey.Pointer, in survey.Interval, fixed bool) *pending.Doubt {
	if !home.MayHold(in, fixed) {
		return pending.Always
	}
	return m.ask(pending.Missing, home, in)
}

func (m *Machine) doubtSet(b memory.Base, s stretch) *pending.Doubt {
	v := m.viewOf(b)
	if m.Table.Site(b).Object == nil || s.end == nil {
		return m.doubtInside(b, s)
	}
	in := m.intervalOf(s)
	if v == nil && in.Hi > 0 {
		in.Lo, in.Hi = max(in.Lo, 0), min(in.Hi, clamp(m.Range(m.SizeOf(b)).Hi()))
	}
	switch {
	case in.Lo >= in.Hi || m.Memory.Unset(b, in.Lo, in.Hi).UnsetBits == 0:
		return nil
	case (m.isInPrefix(b, s.end) || !m.isPresumed(b) && m.isKnownSet(b, s.lo, Sub(s.end, s.lo))) && (v == nil || m.AtMost(Int(0), s.lo)):
		return nil
	case v == nil && s.text != nil && m.isString(b, s.text):
		return nil
	case v == nil:
		return pending.Always
	}
	s = m.withText(v, s)
	if v.input == nil && s.text != nil {
		return m.askString(v.home)
	}
	if v.input != nil {
		s.fixed = false
		if d, some := m.demandOf(summary.Set, s); some {
			return m.notes.Require(v.input, d)
		}
	}
	if v.input == nil && v.null == nil {
		return pending.Always
	}
	return m.ask(pending.Unset, v.home, in)
}

// doubtNumber returns the doubt that some execution is in the state, and meets some conditions. It is an
// obligation if that takes certain values of a parameter.
func (m *Machine) doubtNumber(bad ...*value.Expr) *pending.Doubt {
	if m.views == nil || len(m.views.entry) == 0 {
		return pending.Always
	}
	values := m.Values
	if bad != nil {
		values = values.Clone()
		for _, cond := range bad {
			values.Assume(cond)
		}
		if values.IsBottom() {
			return nil
		}
	}
	for i, param := range slices.Backward(m.views.entry) {
		if param == nil {
			continue
		}
		t := m.Table.TypeOf(param.ID)
		before := num.OfWidth(t.Bits, t.Unsigned)
		if bad != nil {
			before = m.Range(param)
		}
		if r := values.Eval(param); !before.Leq(r) && !r.IsEmpty() {
			return m.notes.Require(nil, summary.Demand{Kind: summary.Avoids, Param: i, Values: r})
		}
	}
	return pending.Always
}

// FailWhere reports a fault that happens under any of some conditions, unless the callers can rule each out.
func (m *Machine) FailWhere(rule check.Rule, s verdict.Strength, detail verdict.Detail, ways ...*value.Expr) {
	doubts := make([]*pending.Doubt, len(ways))
	for i, bad := range ways {
		if doubts[i] = m.doubtNumber(bad); doubts[i] == pending.Always || s&verdict.Certain != 0 {
			m.Fail(rule, s, detail)
			return
		}
	}
	for _, d := range doubts {
		m.failIf(d, rule, wording.MessageOf(detail))
	}
}

// CheckTrusted judges a subscript that the survey takes to lie within its array. That matters only if something relies on the survey.
func (m *Machine) CheckTrusted(v *ir.Value, index *value.Expr) {
	if !m.Range(index).Leq(num.Span(0, v.Length-1)) {
		m.failIf(pending.Surveyed, check.OutOfBounds, func() string {
			return "the subscript " + wording.Quoted(v.Name(1), "here") + " is not known to lie within its array, and where else it may lead is not followed"
		})
	}
}
