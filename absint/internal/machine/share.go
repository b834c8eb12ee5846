package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has what threads and handlers need of the machine.

// Share publishes all that may be wrong with the blocks of a region, since another thread may look at them now.
// What is unset in copied may be set for all that the other thread knows.
func (m *Machine) Share(r, copied survey.Region) {
	for topic := range pending.NumObserved {
		m.observe(topic, r)
	}
	// The survey has no object for a descriptor, so it cannot tell which of them change hands.
	for b := range m.Memory.Bases() {
		const wanted = memory.Live | memory.Escaped
		if family, _ := m.FamilyOf(b); family.Numbered && family.Resource && m.Memory.Status(b)&wanted == wanted {
			m.doubtLeak(b, "may pass from one thread or handler to another")
		}
	}
	for b := range m.named(copied) {
		if m.viewOf(b) != nil || m.isKnownSet(b, Int(0), m.SizeOf(b)) {
			continue
		}
		end := min(clamp(m.Range(m.SizeOf(b)).Hi()), survey.Far)
		for _, in := range copied.From(m.homeOf(b)) {
			for _, unset := range m.unsetIn(b, survey.Interval{Lo: max(in.Lo, 0), Hi: min(in.Hi, end)}) {
				m.publish(pending.Always, pending.Copied, m.homeOf(b), unset)
			}
		}
	}
}

// Outlive accounts for the blocks of a region being freed or left by another thread, at any time from now on.
func (m *Machine) Outlive(r survey.Region) {
	m.Lose(r.Only((*survey.Object).CanBeFreed))
	stack := r.Only((*survey.Object).IsOnStack)
	if len(stack) == 0 || m.IsBottom() {
		return
	}
	m.Trace.Ended = m.Trace.Ended.Union(stack)
	for b := range m.named(stack) {
		if o := m.Table.Site(b).Object; o.Storage == ir.Local || o.Storage == ir.Stack || m.isUnsized(b) {
			m.Memory.Release(b, false, m.Origin("its life may end while the thread that is created here runs"), &m.sub)
			m.apply(nil)
		}
	}
}

// Suspect makes a check of any function a finding.
func (m *Machine) Suspect(v *ir.Value, f *ir.Function, rule check.Rule, message string) {
	m.notes.judge(judgementKey{doubt: pending.Always, check: m.checkOf(v, f), rule: rule}, func() string { return message })
}

// BeginThread returns the function that judges, at the end of a thread, the blocks that it has made and not freed.
// If it is awaited, another analysis follows those that it hands on.
func (m *Machine) BeginThread() (end func(awaited bool)) {
	older := map[memory.Base]bool{}
	for b := range m.Memory.Bases() {
		older[b] = m.Memory.Status(b)&memory.Live != 0
	}
	return func(awaited bool) {
		if !m.HasHeap() || m.IsBottom() {
			return
		}
		if m.Collect(); awaited {
			return
		}
		_, allocated := m.mayReach()
		for _, b := range allocated {
			if !older[b] && m.Memory.Status(b)&memory.Live != 0 {
				m.doubtLeak(b, "is left by a thread that is analysed on its own")
			}
		}
	}
}
