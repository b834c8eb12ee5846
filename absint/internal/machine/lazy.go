package machine

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// This file has the accesses to views.

// through words an access for a verdict that is given later, when the machine is gone.
func (m *Machine) through(a access, what string) func() string {
	write, size, callee, name := a.write, m.Range(a.size), m.Callee, a.pointer.Name
	return func() string { return action(write, size, callee) + " through " + quoted(name, "a pointer") + what }
}

// checkViewNull judges the ways in which the pointer of an access is null only as a view's is. It reports whether there is no other.
func (m *Machine) checkViewNull(a access) bool {
	c := a.pointer.Content
	if m.views == nil || c.Has(memory.Null) || slices.ContainsFunc(c.Targets.Members(), func(b memory.Base) bool {
		return m.Memory.Status(b)&memory.Failed != 0 && m.viewOf(b) == nil
	}) {
		return false
	}
	for _, b := range c.Targets.Members() {
		m.failIf(m.doubtNull(b), check.NullDereference, m.through(a, ", which may be null"))
	}
	return true
}

// resolveInView is resolveIn for a view that may lie anywhere in its block.
func (m *Machine) resolveInView(v *view, a access, offsets num.Range, t *target) {
	b, status := v.base, m.Memory.Status(v.base)
	if status&memory.Freed == 0 {
		rule, what := check.UseAfterScope, " may go to a variable after its life has ended"
		if slices.ContainsFunc(v.home.Targets, func(t survey.Target) bool { return t.Object.CanBeFreed() }) {
			rule, what = check.UseAfterFree, " may go to a block that is freed"
		}
		if d := m.doubtLive(b); d != nil {
			if m.failIf(d, rule, m.through(a, what)); mayEndBothWays(v.home) {
				m.failIf(d, check.UseAfterScope, m.through(a, " may go to a variable after its life has ended"))
			}
		}
	}
	if a.write {
		if d := m.doubtWritable(b); d != nil {
			m.failIf(d, check.InvalidPointer, m.through(a, " may go to memory that is read-only"))
		}
	} else if isOneByte(a.size) && a.scalar {
		m.presume(v)
	}
	if d := m.doubtInside(b, m.stretchOf(b, a.pointer.Expr, a.size)); d != nil {
		m.failIf(d, check.OutOfBounds, m.through(a, ", at "+position("offset", offsets)+" of '"+m.Table.Site(b).Object.Name+"', may be out of bounds"))
		t.unproven = true
	}
	if valid, some := spanOf(offsets, -memory.MaxOffset, memory.MaxOffset); some {
		t.places = append(t.places, memory.Place{Base: b, Offsets: valid})
	}
	t.doubted = t.doubted || t.unproven || status&memory.Unconfirmed != 0
}

func mayEndBothWays(home *survey.Pointer) bool {
	return slices.ContainsFunc(home.Targets, func(t survey.Target) bool { return t.Object.CanBeFreed() }) &&
		slices.ContainsFunc(home.Targets, func(t survey.Target) bool { return t.Object.IsOnStack() })
}

func isOneByte(size *value.Expr) bool { return size.Op == value.OpConst && size.Int.Equal(num.Of(1)) }

// keepInView goes on with the executions in which an access to the view b is inside its block.
func (m *Machine) keepInView(b memory.Base, a access) {
	if m.Below(Int(0), a.size) {
		m.Assume(Le(m.ghost(b, start), a.pointer.Expr))
		m.Assume(Le(Add(a.pointer.Expr, a.size), m.SizeOf(b)))
	}
}

// checkViewSet judges a read of bytes that a view has not seen yet.
func (m *Machine) checkViewSet(b memory.Base, offset, size *value.Expr, name string) {
	if d := m.doubtSet(b, m.stretchOf(b, offset, size)); d != nil {
		callee := m.Callee
		m.failIf(d, check.UninitializedRead, func() string {
			if callee != "" {
				return "'" + callee + "' may read bytes of " + quoted(name, "a block") + " that are not set"
			}
			return quoted(name, "what the pointer points to") + " may be read before it is set"
		})
	}
}

// checkCopied judges a read of many bytes against the copies that were not followed. Loads are judged from the survey alone.
func (m *Machine) checkCopied(b memory.Base, offset *value.Expr, name string) {
	if m.views != nil && m.Table.Site(b).Object != nil && !m.Table.Site(b).Object.ReadOnly {
		callee := m.Callee
		m.failIf(m.ask(pending.Copied, m.homeOf(b), survey.Interval{Lo: m.intervalOf(stretch{lo: offset, end: offset}).Lo, Hi: survey.Far}), check.UninitializedRead, func() string {
			return quoted(callee, "the call") + " may read bytes of " + quoted(name, "a block") + " that are a copy of unset ones"
		})
	}
}

// A provenance is where a pointer was read that is not known, which decides what may be wrong with it.
type provenance struct {
	// doubts are the ways in which it may be null or dangle, by what is published of the views that it was read from.
	null, dangling []*pending.Doubt
	slots          []pending.Fact
	// elsewhere is set if it was also read from other memory, of which only the survey can tell.
	elsewhere bool
	// judges is set for a read that is a check, and unseen once that has met bytes for the first time.
	judges, unseen bool
}

// readThrough deals with the bytes of a read that a view has not seen yet.
func (m *Machine) readThrough(v *view, s *Slot, t *target, at memory.Span, o *memory.Operand, found *provenance) {
	needed := lowBits(s.Type.Bits)
	if s.Flags&ir.Masked != 0 {
		needed = s.Mask
	}
	switch unseen := o.Content.UnsetBits != 0; {
	case found == nil:
		return
	case unseen && s.Flags&(ir.Raw|ir.Masked) == ir.Raw:
		// The bits travel on, and where they end up they count as possibly unset.
		unset := o.Content.UnsetBits
		m.readView(v, at, s.Type, false, o, found)
		o.Content.UnsetBits = unset
		return
	case found.judges && o.Content.UnsetBits&needed != 0 && s.Flags&ir.Raw == 0:
		first, size := int64(0), s.Type.Size()
		if s.Flags&ir.Masked != 0 && !m.Table.Program.BigEndian {
			first = int64(bits.TrailingZeros64(needed) / 8)
			size = int64((bits.Len64(needed)+7)/8) - first
		}
		m.checkViewSet(v.base, Add(t.offset, Int(first)), Int(size), s.Name)
		found.unseen = true
	}
	m.readView(v, at, s.Type, len(t.places) == 1 && !t.elsewhere && !t.garbage, o, found)
}

// nameLoaded gives a view to a pointer that a load instruction found unknown, and reports whether it did.
func (m *Machine) nameLoaded(register ident.ID, s *Slot, found *provenance) bool {
	v := m.Check.Instr
	return m.views != nil && v.Op == ir.OpLoad && s.Type.Kind == ir.Ptr && s.Type.Bits != 0 && s.Flags&ir.Volatile == 0 &&
		m.Memory.PointsTo(register).Has(memory.Unknown) && m.name(register, viewName{instr: v, again: register}, m.views.Survey.Of(v), s.Name, found)
}

// shareStore is shareWrite for a scalar.
func (m *Machine) shareStore(place memory.Place, w *written, s *Slot, x *Scalar) {
	if m.views != nil && x.Content.UnsetBits != 0 && m.viewOf(place.Base) != nil {
		if home := m.homeOf(place.Base); isAligned(home, place.Offsets, 1) {
			m.publishUnsetBits(home, place.Offsets.Lo, *x)
		} else {
			m.publish(pending.Always, pending.Copied, home, bytesAt(place.Offsets, x.Type.Size()))
		}
	}
	m.shareWrite(place.Base, w, x)
}

// readView replaces, in what was read from a view, the bytes that it has not seen yet by what they held on entry.
func (m *Machine) readView(v *view, at memory.Span, t ir.Type, alone bool, o *memory.Operand, found *provenance) {
	unseen := o.Content.UnsetBits != 0
	o.Content.UnsetBits, o.Content.Flags, o.Fits = 0, o.Content.Flags&^memory.UnsetSeen, true
	if t.Kind != ir.Ptr {
		if unseen {
			o.Content.Flags |= memory.Number
			o.Sources = append(o.Sources, memory.Source{})
		}
		return
	}
	if unseen && alone && at.IsSingle() && !o.Content.Has(untracked) {
		if child := m.childOf(v, at.Lo); child != nil {
			o.Content = o.Content.Join(m.pointerInto(child).Content)
			o.Sources = append(o.Sources, memory.Source{Literal: &memory.Literal{Ints: num.Exactly(0)}})
			return
		}
	}
	if unseen || o.Content.Has(memory.Unknown) {
		o.Content.Flags |= memory.Unknown
		in := survey.Interval{Lo: max(at.Lo, -survey.Far), Hi: min(at.Hi+t.Size(), survey.Far)}
		found.null = append(found.null, m.ask(pending.Null, v.home, in))
		found.dangling = append(found.dangling, m.ask(pending.Dangling, v.home, in))
		found.slots = append(found.slots, pending.Fact{At: v.home, In: in})
	}
}

// Name gives a view to the pointer in a register, if the survey knows more of it than the state. v is its value in the program.
func (m *Machine) Name(register ident.ID, v *ir.Value, label string) {
	if m.views != nil && v.Type.Kind == ir.Ptr && v.Type.Bits != 0 && m.Memory.PointsTo(register).Has(memory.Unknown) {
		m.name(register, viewName{instr: v, again: register}, m.views.Survey.Of(v), label, &provenance{elsewhere: true})
	}
}

// name makes the pointer in a register point to a view of its own, and reports whether it did.
func (m *Machine) name(register ident.ID, name viewName, home *survey.Pointer, label string, found *provenance) bool {
	c := m.Memory.PointsTo(register)
	if home.IsLost() || isOutside(home) || c.Has(memory.Number|memory.Garbage) || c.UnsetBits != 0 || m.IsBottom() {
		return false
	}
	m.Memory.Escape(c)
	null, ended, status := found.null, found.dangling, memory.Status(0)
	flags := c.Flags & (memory.Null | memory.NullSeen | memory.Moved)
	everEnded := false
	for _, b := range c.Targets.Members() {
		if m.forgotten(b) != nil {
			everEnded = true
			continue
		}
		if c.Has(memory.Unchecked) && m.Memory.Status(b)&memory.Failed != 0 {
			null, status = append(null, m.doubtNull(b)), status|memory.Failed
		}
		if m.Table.Site(b).Object == nil {
			continue
		}
		if d := m.doubtLive(b); d == pending.Always {
			status |= memory.Freed
		} else {
			ended = append(ended, d)
		}
	}
	if c.Has(memory.Unknown) && home.Has(survey.Null|survey.ClientNull) {
		if status |= memory.Failed; found.elsewhere && home.Has(survey.Null) {
			null = append(null, pending.Always)
		}
	}
	if everEnded || c.Has(memory.Unknown) {
		if ended = append(ended, m.ask(pending.Ended, home, survey.All)); m.hasEnded(home) {
			status |= memory.Freed
		}
	}
	m.Memory.Bind(register, memory.Plain())
	v := m.freshView(name, home, label, nil)
	m.adopt(v, status, null, ended)
	for _, slot := range found.slots {
		if !slices.Contains(v.slots, slot) {
			v.slots = append(v.slots, slot)
		}
	}
	p := m.pointerInto(v)
	p.Content.Flags, p.Content.Origin = p.Content.Flags|flags, c.Origin
	m.Set(register, p)
	return true
}

func (m *Machine) hasEnded(home *survey.Pointer) bool {
	return m.Trace.Freed.Touches(home, survey.All) || m.Trace.Lost.Touches(home, survey.All) || m.Trace.Ended.Touches(home, survey.All)
}

// adopt says what may be wrong with the pointer to a fresh view.
func (m *Machine) adopt(v *view, status memory.Status, null, ended []*pending.Doubt) {
	m.setStatus(v.base, m.Memory.Status(v.base)|status)
	for _, d := range null {
		m.link(d, v.null)
	}
	for _, d := range ended {
		m.link(d, v.ended)
	}
}

// Refocus gives a view of its own to a pointer whose view has been forgotten. If it is chosen anew, as
// at the head of a loop that walks a list, any view of the survey's is too loose to keep what is learnt.
func (m *Machine) Refocus(register ident.ID, v *ir.Value, label string, chosen bool) {
	if m.views == nil || !m.views.surveyed {
		return
	}
	name, c := viewName{instr: v, again: register}, m.Memory.PointsTo(register)
	if slices.ContainsFunc(c.Targets.Members(), func(b memory.Base) bool {
		own := m.viewOf(b)
		return m.forgotten(b) != nil ||
			chosen && own != nil && own.input == nil && m.isUnsized(b) && (own != m.views.byName[name] || c.Targets != m.Table.Single(b)) && isZeroRange(m.Range(value.Var(register)))
	}) {
		m.name(register, name, m.views.Survey.Of(v), label, &provenance{elsewhere: true})
	}
}

// noteTest records that the program expects the pointer to the view b to be null at times.
func (m *Machine) noteTest(b memory.Base) {
	v := m.viewOf(b)
	if v == nil {
		return
	}
	if status := m.Memory.Status(b); status&memory.Failed != 0 {
		m.setStatus(b, status|memory.Doubted)
	}
	for _, slot := range m.slotsOf(v) {
		theirs := slot.At.Region(slot.In).Only(func(o *survey.Object) bool { return o.Kind == survey.Client || o.Var != nil && o.Var.Exported })
		m.notes.Known[pending.Null] = m.notes.Known[pending.Null].Union(theirs)
	}
}

// isUnseen reports whether some of the bytes at a place are those of a view that it has not seen yet.
func (m *Machine) isUnseen(place memory.Place, size int64) bool {
	return m.viewOf(place.Base) != nil && m.Memory.Unset(place.Base, place.Offsets.Lo, place.Offsets.Hi+size).UnsetBits != 0
}

// shareCopyFrom publishes what a copy from one place does to blocks that no state follows it into.
func (m *Machine) shareCopyFrom(to *target, from memory.Place, size int64, blind, set bool) {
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
		if tell(m.homeOf(place.Base), place.Offsets, m.viewOf(place.Base) == nil); !blind {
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
		m.noteCopy(m.homeOf(place.Base), place.Offsets, source, memory.At(0), most, true)
	}
	if to.elsewhere {
		m.noteCopy(m.surveyedOperand(0), memory.At(0), source, memory.At(0), most, true)
	}
}

// copyBlindly stands in for a copy of bytes that are not known, not even whether they are set.
func (m *Machine) copyBlindly(to, from memory.Place, size memory.Span, strong bool) {
	m.EscapeContents(from.Base)
	m.noteCopy(m.homeOf(to.Base), to.Offsets, m.homeOf(from.Base), from.Offsets, size.Hi, true)
	m.Memory.Fill(to, size, memory.Filler{Any: true}, strong, &m.sub)
	m.apply(nil)
}

func bytesAt(at memory.Span, size int64) survey.Interval {
	return survey.Interval{Lo: max(at.Lo, -survey.Far), Hi: min(at.Hi+size, survey.Far)}
}

func (m *Machine) noteCopy(to *survey.Pointer, toAt memory.Span, from *survey.Pointer, fromAt memory.Span, size int64, blind bool) {
	c := pending.Copy{To: to, From: from, ToAt: bytesAt(toAt, size), FromAt: bytesAt(fromAt, size), Blind: blind}
	c.Aligned = isAligned(to, toAt, size) && isAligned(from, fromAt, size)
	if blind {
		m.observe(pending.Unset, from.Region(c.FromAt))
	}
	if !m.notes.copies[c] {
		m.notes.copies[c], m.notes.Copies = true, append(m.notes.Copies, c)
	}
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
		if c.At.IsSingle() && c.Type.Kind == ir.Ptr && in.Lo >= reached && in.Hi <= source.Hi && c.Content.UnsetBits == 0 {
			if reached < in.Lo {
				m.publish(pending.Always, pending.Null, home, moved(survey.Interval{Lo: reached, Hi: in.Lo}))
			}
			m.nullDoubts(c.Content, func(d *pending.Doubt) { m.publish(d, pending.Null, home, moved(in)) })
			reached = in.Hi
		}
	}
	if reached < source.Hi {
		m.publish(pending.Always, pending.Null, home, moved(survey.Interval{Lo: reached, Hi: source.Hi}))
	}
}

// shareUnset publishes that a copy puts unset bytes where no state keeps track of them.
func (m *Machine) shareUnset(to *survey.Pointer, toAt memory.Span, from memory.Place, size int64) {
	if !isAligned(to, toAt, size) || !from.Offsets.IsSingle() {
		if len(m.unsetIn(from.Base, bytesAt(from.Offsets, size))) > 0 {
			m.publish(pending.Always, pending.Copied, to, bytesAt(toAt, size))
		}
		return
	}
	for _, in := range m.unsetIn(from.Base, bytesAt(from.Offsets, size)) {
		shift := toAt.Lo - from.Offsets.Lo
		m.publish(pending.Always, pending.Copied, to, survey.Interval{Lo: in.Lo + shift, Hi: in.Hi + shift})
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

// measureView judges the read of a string in a view, of at most limit bytes if that is not nil.
func (m *Machine) measureView(v *view, p Scalar, offset, limit *value.Expr) measure {
	b := v.base
	m.presume(v)
	if s := (stretch{text: offset}); limit == nil {
		m.failIf(m.doubtInside(b, s), check.OutOfBounds, m.unterminated(p))
	} else {
		s = m.stretchOf(b, offset, limit)
		s.text, s.fixed = offset, false
		m.failIf(m.doubtInside(b, s), check.OutOfBounds, m.unterminated(p))
		m.failIf(m.doubtSet(b, s), check.UninitializedRead, m.unterminated(p))
	}
	whole := measure{ends: true, mayEnd: true, length: m.Hold(value.Among(num.Span(0, m.MaxSize()-1)))}
	if m.Memory.Status(b)&memory.Measured != 0 && m.AtMost(Int(0), offset) && m.AtMost(offset, m.ghost(b, memory.Length)) {
		whole.length = m.Hold(Sub(m.ghost(b, memory.Length), offset))
	}
	return whole
}

func (m *Machine) unterminated(p Scalar) func() string {
	callee, name := m.Callee, p.Name
	return func() string {
		return quoted(callee, "the call") + " may read past the end of " + quoted(name, "a block") + ", which is not known to have a terminating zero"
	}
}

// checkViewFree judges the release of the view b, but for its being freed already in this state.
func (m *Machine) checkViewFree(b memory.Base, p Scalar) {
	given := "'" + cmp.Or(m.Callee, "free") + "' is given " + quoted(p.Name, "a pointer")
	if m.Memory.Status(b)&memory.Freed == 0 {
		m.failIf(m.doubtLive(b), check.DoubleFree, func() string { return given + ", which may point to a block that is already freed" })
	}
	if m.Memory.Status(b)&memory.Live != 0 {
		m.failIf(m.doubtFreeable(b, p.Expr), check.InvalidFree, func() string { return given + ", which may not point to the start of a heap block" })
	}
}

// viewCallees judges a call through a pointer to the view v, and adds whom it may reach.
func (m *Machine) viewCallees(v *view, p Scalar, to *survey.Callees) {
	surveyed, valid := m.views.Survey.Callees(m.Check.Instr), isZeroRange(m.Range(p.Expr))
	what := "call through " + quoted(p.Name, "a pointer")
	if p.Content.Has(memory.Unchecked) {
		m.failIf(m.doubtNull(v.base), check.NullDereference, func() string { return what + ", which may be null" })
	}
	if m.Memory.Status(v.base)&(memory.Live|memory.Freed) == 0 {
		return
	}
	for _, t := range v.home.Targets {
		switch o := t.Object; o.Kind {
		case survey.Code:
			if valid = valid && t.At == memory.At(0); slices.Contains(surveyed.Funcs, o.Func) && !slices.Contains(to.Funcs, o.Func) {
				to.Funcs = append(to.Funcs, o.Func)
			}
		case survey.Client:
			to.Client, to.Hook = to.Client || surveyed.Client, to.Hook || surveyed.Hook
		default:
			valid = false
		}
	}
	if to.Unknown = to.Unknown || v.home.Has(survey.Unknown) || isOutside(v.home); to.Hook && len(to.Funcs) == 0 {
		to.Funcs = slices.Clone(surveyed.Funcs)
	}
	if !valid || to.Unknown {
		m.Fail(check.InvalidCall, 0, Say(what+", whose target is not known"))
	}
}

// IsViewed reports whether p may point to a view.
func (m *Machine) IsViewed(p Scalar) bool {
	return slices.ContainsFunc(p.Content.Targets.Members(), func(b memory.Base) bool { return m.viewOf(b) != nil || m.forgotten(b) != nil })
}

// ViewCallees is Callees for the views that p may point to. It returns p without them.
func (m *Machine) ViewCallees(p Scalar) (rest Scalar, to survey.Callees) {
	rest = p
	for _, b := range p.Content.Targets.Members() {
		if v := m.viewOf(b); v != nil && m.isUnsized(b) {
			m.viewCallees(v, p, &to)
		} else if m.forgotten(b) != nil {
			rest.Content.Flags |= memory.Unknown
		} else {
			continue
		}
		rest.Content.Targets = rest.Content.Targets.Without(b)
	}
	return rest, to
}

// isAligned reports whether it is known which members lie in size bytes at some offsets from p.
func isAligned(p *survey.Pointer, at memory.Span, size int64) bool {
	const largest = 1 << 12
	return at.IsSingle() && size <= largest && !slices.ContainsFunc(p.Targets, func(t survey.Target) bool { return !t.At.IsSingle() })
}
