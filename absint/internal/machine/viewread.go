package machine

import (
	"math/bits"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// This file gives a name, and so a view, to each pointer that is read and is not known.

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
	if unseen && alone && m.views.Survey.Mixups[m.Check.Instr] != survey.OtherMember && at.IsSingle() && !o.Content.Has(untracked) {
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
	if home.IsLost() || home.IsOutside() || c.Has(memory.Number|memory.Garbage) || c.UnsetBits != 0 || m.IsBottom() {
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
		m.notes.Link(d, v.null)
	}
	for _, d := range ended {
		m.notes.Link(d, v.ended)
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
			chosen && own != nil && own.input == nil && m.outside.IsUnsized(b) && (own != m.views.byName[name] || c.Targets != m.Table.Single(b)) && IsZeroRange(m.Range(value.Var(register)))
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
		m.notes.Know(pending.Null, theirs)
	}
}
