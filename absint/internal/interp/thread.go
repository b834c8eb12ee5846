package interp

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/concurrency"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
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
		f.Share(plan.Shared, plan.Copied)
	}
	f.undergo(plan.Before[v]...)
	if plan.Strays[v] {
		f.Suspect(v, f.fn.Function, check.UseAfterScope, "the access may go to a thread-local variable of a thread that has ended")
	}
}

func (r *run) exposeParties() {
	for _, party := range r.Config.Concurrency.Parties {
		r.expose(party)
	}
}

func (r *run) undergo(all ...*concurrency.Interference) {
	if len(all) == 0 || r.IsBottom() {
		return
	}
	r.exposeParties()
	for _, i := range all {
		r.Havoc(i.Writes)
		r.Lose(i.Frees)
		for _, site := range i.Handed {
			r.Suspect(site.Instr, site.Function, check.MemoryLeak, "the block may never be freed: it may pass from one thread or handler to another")
		}
	}
}

// Spawn implements libc.Scheduler.
func (f *frame) Spawn(argument machine.Scalar, run func()) (quiet bool) {
	plan := f.Config.Concurrency
	t := plan.Threads[f.Check.Instr]
	if t == nil { // it is called by way of the library
		t = &concurrency.Thread{}
	}
	if !t.Awaited {
		f.Memory.Escape(argument.Content)
		f.exposeParties()
	}
	state, step := f.State, f.Step
	f.Switch(state.Clone())
	f.Memory.Escape(argument.Content)
	f.exposeParties()
	f.Outlive(t.Doomed)
	f.DisturbLibrary()
	end := f.BeginThread()
	if run(); !f.IsBottom() {
		f.Share(plan.Shared, plan.Copied)
		end(t.Awaited)
	}
	f.Switch(state)
	f.Step = step
	if !t.Quiet {
		f.Trace.Ended = f.Trace.Ended.Union(t.Stack)
	}
	return t.Quiet
}

// Join implements libc.Scheduler.
func (f *frame) Join(run func()) {
	plan := f.Config.Concurrency
	if f.DisturbLibrary(); plan == nil {
		if run != nil {
			run()
		}
		return
	}
	if run == nil {
		f.undergo(plan.AtJoin[f.Check.Instr]...)
		f.Trace.Ended = f.Trace.Ended.Union(plan.Stacks)
	} else if run(); plan.AtEnd != nil {
		f.undergo(plan.AtEnd)
	}
}

// ThreadLocals implements libc.Scheduler.
func (f *frame) ThreadLocals() []*ir.Object { return f.Config.Concurrency.Private }
