package machine

import (
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A function that reaches a block by way of the survey does not see the state that has it. So the owner
// publishes what may be wrong with the block: when someone asks, and when it loses sight of the block.
// What is written through a view is published at once.

// observe publishes a topic for the blocks of the state that lie in a region, and has the callers do the same.
func (m *Machine) observe(topic pending.Topic, r survey.Region) {
	if len(r) == 0 {
		return
	}
	r = r.Only((*survey.Object).MayVary)
	m.notes.Observed[topic] = m.notes.Observed[topic].Union(r)
	for b := range m.named(r) {
		if m.viewOf(b) == nil {
			m.publishIn(b, topic, r.From(m.homeOf(b)))
		}
	}
}

// Lend publishes all that may be wrong with a region, which a client may pass to an entry before the call goes on.
func (bd Boundary) Lend(r survey.Region) {
	for topic := range pending.NumObserved {
		bd.m.observe(topic, r)
	}
}

// named yields the live blocks of the state that other pointers may lead to, among them all that lie in r but the constants.
func (m *Machine) named(r survey.Region) func(yield func(memory.Base) bool) {
	return func(yield func(memory.Base) bool) {
		for b := range m.Memory.Bases() {
			o, status := m.Table.Site(b).Object, m.Memory.Status(b)
			if o == nil || status&memory.Live == 0 || status&memory.Escaped == 0 && o.Storage != ir.Global {
				continue
			}
			if (o.Storage != ir.Global || m.IsOutside(o) || m.viewOf(b) != nil) && r.Touches(m.homeOf(b), survey.All) && !yield(b) {
				return
			}
		}
		// A global that was never touched is in no state.
		for _, part := range r {
			if o := part.Object; o.IsGlobal() && o.MayVary() && (m.views.Globals == nil || !m.isInputGlobal(o.Var)) &&
				!yield(m.Table.AddrOf(memory.Site{Object: o.Var})) {
				return
			}
		}
	}
}

// publishWhole publishes every topic for a block that goes out of sight.
func (m *Machine) publishWhole(b memory.Base) {
	for topic := range pending.NumObserved {
		m.publishIn(b, topic, survey.Extent{survey.All})
	}
}

func (m *Machine) publishIn(b memory.Base, topic pending.Topic, asked survey.Extent) {
	home := m.homeOf(b)
	if len(asked) == 0 || home.IsOutside() {
		return
	}
	sizes := m.Range(m.SizeOf(b))
	if sizes.IsEmpty() {
		return
	}
	end := min(clamp(sizes.Hi()), survey.Far)
	switch topic {
	case pending.Missing:
		m.notes.Publish(pending.Always, topic, home, survey.Interval{Lo: clamp(sizes.Lo()), Hi: survey.Far})
	case pending.Unterminated:
		if !m.notes.HasPublished(pending.Fact{If: pending.Always, Topic: topic, At: home, In: survey.All}) && !m.isString(b, Int(0)) {
			m.notes.Publish(pending.Always, topic, home, survey.All)
		}
	case pending.Unset:
		if m.isKnownSet(b, Int(0), m.SizeOf(b)) {
			return
		}
		for _, in := range asked {
			for _, unset := range m.unsetIn(b, survey.Interval{Lo: max(in.Lo, 0), Hi: min(in.Hi, end)}) {
				m.notes.Publish(pending.Always, topic, home, unset)
			}
		}
	default:
		m.publishNulls(b, home, asked, end)
	}
}

func (m *Machine) publishNulls(b memory.Base, home *survey.Pointer, asked survey.Extent, end int64) {
	word := m.PointerType().Size()
	for _, t := range home.Targets {
		for _, slot := range t.Object.Slots() {
			at, some := slot.At.Clip(0, end-word)
			in := survey.Interval{Lo: at.Lo, Hi: at.Hi + word}
			if !some || !asked.Meets(in) || !slot.Holds.Has(survey.Null|survey.ClientNull) && !t.Object.Resized {
				continue
			}
			var o memory.Operand
			m.Memory.Access(b, memory.Selector{Offsets: at}, m.PointerType(), &o)
			if o.Content.Has(untracked) && !slot.Holds.Has(survey.Null) {
				o.Content.Flags &^= untracked
			}
			m.nullDoubts(o.Content, func(d *pending.Doubt) { m.notes.Publish(d, pending.Null, home, in) })
		}
	}
}

// unsetIn returns the bytes of an interval of b that may be unset. A domain that cannot list them gives all or none.
func (m *Machine) unsetIn(b memory.Base, in survey.Interval) (unset survey.Extent) {
	lister, lists := m.Memory.(interface {
		UnsetParts(b memory.Base, lo, hi int64, found func(lo, hi int64))
	})
	switch {
	case in.Lo >= in.Hi:
	case lists:
		lister.UnsetParts(b, in.Lo, in.Hi, func(lo, hi int64) { unset = unset.With(survey.Interval{Lo: lo, Hi: hi}) })
	case m.Memory.Unset(b, in.Lo, in.Hi).UnsetBits != 0:
		unset = survey.Extent{in}
	}
	return unset
}

// ask returns the doubt that a topic is true of some bytes, by what the whole program publishes.
func (m *Machine) ask(topic pending.Topic, at *survey.Pointer, in survey.Interval) *pending.Doubt {
	if topic < pending.NumObserved && (at.Has(survey.Unknown) || at.IsOutside()) {
		return pending.Always
	}
	d := m.notes.Ask(topic, at, in)
	if topic < pending.NumObserved {
		m.observe(topic, at.Region(in))
	}
	return d
}

// PublishAll tells the whole program that anything may be true of a region.
func (m *Machine) PublishAll(r survey.Region) {
	for topic := range pending.Ended {
		// What is read of it is asked about as being unset.
		if topic != pending.Copied {
			m.notes.Know(topic, r)
		}
	}
}

// RelyOnSurvey notes that the survey is followed where the state says otherwise. One of its mixups may be the cause.
func (m *Machine) RelyOnSurvey() { m.views.relies = true }

// RelyOnExposure is RelyOnSurvey if a block has escaped that the survey does not have in r.
func (m *Machine) RelyOnExposure(r survey.Region) {
	if m.views.relies || m.views.surveyed || len(m.views.Survey.Mixups) == 0 {
		return
	}
	for b := range m.Memory.Bases() {
		if home := m.homeOf(b); m.Memory.Status(b)&memory.Escaped != 0 && len(home.Targets) > 0 && !r.Touches(home, survey.All) {
			m.RelyOnSurvey()
		}
	}
}

// Notes ends the analysis. reached is the checks that it got to.
func (m *Machine) Notes(reached []*verdict.Check) *pending.Notes {
	n := m.notes.Close()
	n.Surveyed = m.views.surveyed || m.views.relies || len(n.Calls) > 0 || len(m.views.Needs.Inputs) > 0
	for _, c := range reached {
		if m.views.Survey.Mixups[c.Instr] != 0 {
			n.Mixups = append(n.Mixups, pending.Read{Instr: c.Instr, Function: c.Function})
		}
		if c.Instr.Op == ir.OpLoad && len(c.Instr.Args) == 1 && c.Instr.Flags&(ir.Raw|ir.Masked) != ir.Raw|ir.Masked && m.Table.Program.PointerBits != 0 {
			n.Reads = append(n.Reads, pending.Read{Instr: c.Instr, Function: c.Function})
		}
	}
	return n
}
