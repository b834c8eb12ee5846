package interp

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/concurrency"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file carries out the plan of package concurrency.

var _ libc.Scheduler = (*frame)(nil)

// synchronise accounts for the other threads and the handlers, before an instruction.
func (f *frame) synchronise(v *ir.Value) {
	plan := f.Config.Concurrency
	if plan == nil {
		return
	}
	if plan.Publishes[v] {
		f.exposeParties()
		f.sharer.Share(plan.Shared, plan.Copied)
	}
	f.undergo(plan.Before[v]...)
	f.mayLeave(plan.Leaves[v])
	if plan.Strays[v] {
		f.sharer.Suspect(v, f.fn.Function, check.UseAfterScope, "the access may go to a thread-local variable of a thread that has ended")
	}
}

func (r *run) exposeParties() {
	for _, party := range r.Config.Concurrency.Parties {
		r.expose(party)
	}
}

// loseDescriptors covers the globals that are too small for a pointer, which exposeParties leaves alone.
func (r *run) loseDescriptors() {
	for _, party := range r.Config.Concurrency.Parties {
		for _, g := range r.Facts.Effects(party).Read {
			if r.entry.Kind == Start && !g.ReadOnly && !r.m.Table.Arbitrary(g) && g.Size < r.m.PointerType().Size() {
				r.m.EscapeContents(r.m.Table.AddrOf(memory.Site{Object: g}))
			}
		}
	}
	r.sharer.LoseDescriptors()
}

func (r *run) undergo(all ...*concurrency.Interference) {
	if len(all) == 0 || r.m.IsBottom() {
		return
	}
	r.exposeParties()
	for _, i := range all {
		r.m.Havoc(i.Writes)
		r.m.Lose(i.Frees)
		r.sharer.OutliveAgain(i.Ends)
		if i.Closes {
			r.loseDescriptors()
		}
		for _, site := range i.Handed {
			r.sharer.Suspect(site.Instr, site.Function, check.MemoryLeak, "the block may never be freed: it may pass from one thread or handler to another")
		}
	}
}

// Spawn implements libc.Scheduler.
func (f *frame) Spawn(argument machine.Scalar, run func()) (quiet bool) {
	plan := f.Config.Concurrency
	t := plan.Threads[f.m.Check.Instr]
	if t == nil { // it is called by way of the library
		t = &concurrency.Thread{}
	}
	if !t.Awaited {
		f.m.Memory.Escape(argument.Content)
		f.exposeParties()
	}
	state, step := f.m.State, f.m.Step
	f.m.Switch(state.Clone())
	f.m.Memory.Escape(argument.Content)
	f.exposeParties()
	f.sharer.Outlive(t.Doomed)
	if t.LosesDescriptors {
		f.loseDescriptors()
	}
	if t.RunsLaterHandlers {
		f.allowExitHandlers()
	}
	f.applier.DisturbLibrary()
	creator := f.sharer
	end := f.sharer.BeginThread()
	if run(); !f.m.IsBottom() {
		f.sharer.Share(plan.Shared, plan.Copied)
		end(t.Awaited)
	}
	f.m.Switch(state)
	f.m.Step, f.sharer = step, creator
	if !t.Quiet {
		f.m.Trace.Ended = f.m.Trace.Ended.Union(t.Stack)
	}
	return t.Quiet
}

// Join implements libc.Scheduler.
func (f *frame) Join(run func()) {
	plan := f.Config.Concurrency
	if f.applier.DisturbLibrary(); plan == nil {
		if run != nil {
			run()
		}
		return
	}
	if run == nil {
		f.undergo(plan.AtJoin[f.m.Check.Instr]...)
		f.m.Trace.Ended = f.m.Trace.Ended.Union(plan.Stacks)
	} else if run(); plan.AtEnd != nil {
		f.undergo(plan.AtEnd)
	}
}

// ThreadLocals implements libc.Scheduler.
func (f *frame) ThreadLocals() []*ir.Object { return f.Config.Concurrency.Private }
