package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A Sharer accounts for the memory that threads and handlers share.
type Sharer struct {
	m         *Machine
	collector Collector
	// older are the blocks that were live when the running thread was created.
	older map[memory.Base]bool
}

// NewSharer returns the Sharer of m.
func NewSharer(m *Machine) Sharer { return Sharer{m: m, collector: NewCollector(m)} }

// Share publishes all that may be wrong with the blocks of a region, since another thread may look at them now.
// What is unset in copied may be set for all that the other thread knows.
func (sh Sharer) Share(r, copied survey.Region) {
	for topic := range pending.NumObserved {
		sh.m.observe(topic, r)
	}
	// The survey has no object for a descriptor, so it cannot tell which of them change hands.
	for b := range sh.m.Memory.Bases() {
		const wanted = memory.Live | memory.Escaped
		if family, _ := sh.m.FamilyOf(b); family.Numbered && family.Resource && sh.m.Memory.Status(b)&wanted == wanted {
			sh.m.doubtLeak(b, "may pass from one thread or handler to another")
		}
	}
	for b := range sh.m.named(copied) {
		if sh.m.viewOf(b) != nil || sh.m.isKnownSet(b, Int(0), sh.m.SizeOf(b)) {
			continue
		}
		end := min(clamp(sh.m.Range(sh.m.SizeOf(b)).Hi()), survey.Far)
		for _, in := range copied.From(sh.m.homeOf(b)) {
			for _, unset := range sh.m.unsetIn(b, survey.Interval{Lo: max(in.Lo, 0), Hi: min(in.Hi, end)}) {
				sh.m.notes.Publish(pending.Always, pending.Copied, sh.m.homeOf(b), unset)
			}
		}
	}
}

// Outlive accounts for the blocks of a region being freed or left by another thread, at any time from now on.
func (sh Sharer) Outlive(r survey.Region) {
	sh.m.Lose(r.Only((*survey.Object).CanBeFreed))
	sh.endVariables(r.Only((*survey.Object).IsOnStack), "its life may end while the thread that is created here runs", func(memory.Base) bool { return true })
}

// OutliveAgain renews the doubt about other threads' variables, which an access that got through has settled.
// The running thread's own variables of the same name are not affected.
func (sh Sharer) OutliveAgain(stack survey.Region) {
	sh.endVariables(stack, "another thread may have ended its life by now", func(b memory.Base) bool {
		return (sh.older[b] || sh.m.outside.IsUnsized(b)) && sh.m.Memory.Status(b)&memory.Freed == 0
	})
}

// LoseDescriptors accounts for another thread's closing any descriptor that it can know of.
func (sh Sharer) LoseDescriptors() {
	if !sh.m.IsBottom() {
		sh.m.ReleaseEscapedOf(Family{Numbered: true})
	}
}

func (sh Sharer) endVariables(stack survey.Region, why string, wanted func(memory.Base) bool) {
	if len(stack) == 0 || sh.m.IsBottom() {
		return
	}
	sh.m.Trace.Ended = sh.m.Trace.Ended.Union(stack)
	for b := range sh.m.named(stack) {
		if o := sh.m.Table.Site(b).Object; (o.Storage == ir.Local || o.Storage == ir.Stack || sh.m.outside.IsUnsized(b)) && wanted(b) {
			sh.m.Memory.Release(b, false, sh.m.Origin(why), &sh.m.sub)
			sh.m.apply(nil)
		}
	}
}

// Suspect makes a check of any function a finding.
func (sh Sharer) Suspect(v *ir.Value, f *ir.Function, rule check.Rule, message string) {
	sh.m.notes.FailIf(pending.Always, sh.m.checkOf(v, f), rule, func() string { return message })
}

// BeginThread returns the function that judges, at the end of a thread, the blocks that it has made and not freed.
// If it is awaited, another analysis follows those that it hands on.
func (sh *Sharer) BeginThread() (end func(awaited bool)) {
	older := map[memory.Base]bool{}
	for b := range sh.m.Memory.Bases() {
		older[b] = sh.m.Memory.Status(b)&memory.Live != 0
	}
	sh.older = older
	return func(awaited bool) {
		if !sh.m.HasHeap() || sh.m.IsBottom() {
			return
		}
		if sh.collector.Collect(); awaited {
			return
		}
		_, allocated := sh.collector.mayReach()
		for _, b := range allocated {
			if !older[b] && sh.m.Memory.Status(b)&memory.Live != 0 {
				sh.m.doubtLeak(b, "is left by a thread that is analysed on its own")
			}
		}
	}
}
