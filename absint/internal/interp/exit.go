package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has the end of the program: the ways to it, and the functions that run then.

var _ libc.Quitter = (*frame)(nil)

// Exit implements libc.Host.
func (f *frame) Exit() {
	f.mayLeave(libc.Exits)
	f.m.Kill()
}

// Quit implements libc.Quitter.
func (f *frame) Quit() {
	f.mayLeave(libc.Quits)
	f.m.Kill()
}

// mayLeave accounts for the executions that leave here, and keeps the state for those that go on.
func (r *run) mayLeave(how libc.Leaving) {
	switch {
	// A summary tells its callers only that it exits, and not how.
	case how&libc.Exits != 0, how&libc.Quits != 0 && r.entry.Kind != Start:
		r.m.Probe(func() { r.endProgram(machine.Exited) })
	case how&libc.Quits != 0:
		r.m.Probe(func() { r.collector.End(machine.Exited) })
	}
	if how&libc.Jumps != 0 {
		r.m.Probe(r.m.Unwind)
	}
}

// CalledAtAnyTime returns the functions that need an analysis in any state, though no call hands them to unknown code.
func (c *Config) CalledAtAnyTime() []*ir.Function {
	if c.Concurrency == nil {
		return c.Survey.Handlers
	}
	return slices.Concat(c.Survey.Handlers, c.Concurrency.Untimely)
}

// prepareExit takes the handlers for registered whose registration the run from the start would not see.
func (r *run) prepareExit() {
	for _, f := range r.Config.exitPlan().unseen {
		r.registerAtExit(f)
	}
}

// doubtDropped gives up on the blocks that may be lost while a signal handler ends the program.
func (r *run) doubtDropped() {
	if plan := r.Config.Concurrency; plan != nil {
		for _, site := range plan.Dropped {
			r.sharer.Suspect(site.Instr, site.Function, check.MemoryLeak, "the block may never be freed: it may be lost while a handler ends the program")
		}
	}
}

func (r *run) allowExitHandlers() {
	for _, f := range r.Config.Survey.AtExit {
		r.registerAtExit(f)
	}
}

// registerAtExit lets f escape, which is all that a state knows of its being registered.
func (r *run) registerAtExit(f *ir.Function) {
	r.m.Memory.Escape(r.m.PointerTo(r.m.Table.AddrOf(memory.Site{Func: f})).Content)
}

// endProgram runs what is registered to run at the end, and judges the blocks that are left.
func (r *run) endProgram(how machine.Ending) {
	hasBody := func(f *ir.Function) bool { return f.Blocks != nil }
	runsCode := slices.ContainsFunc(r.Config.Survey.AtExit, hasBody) || slices.ContainsFunc(r.Facts.Program.Destructors, hasBody)
	switch {
	case r.m.IsBottom():
	case r.entry.Kind != Start && runsCode:
		r.exporter.NoteExit()
		r.collector.End(machine.ReturnedToUnknown)
	case r.entry.Kind != Start:
		r.exporter.NoteExit()
		r.collector.End(how)
	case !runsCode || r.exiting != nil && r.Config.exitPlan().isSingle():
		r.collector.End(how)
	case r.exiting != nil:
		// The others run after the worst that this handler can do, in a state that lacks its blocks.
		r.exiting.again = true
		r.exporter.NoteExit()
		r.collector.End(machine.ReturnedToUnknown)
	default:
		r.runExitHandlers(how)
	}
}

// An exiting runs the exit handlers and destructors for one end of the program.
type exiting struct {
	*run
	// again is set once the function that is running has exited itself.
	again bool
}

func (r *run) runExitHandlers(how machine.Ending) {
	step, top, context, path := r.m.Step, r.top, r.m.Context, r.m.Path
	e, plan := &exiting{run: r}, r.Config.exitPlan()
	r.exiting = e
	defer func() { r.m.Step, r.top, r.m.Context, r.m.Path, r.exiting = step, top, context, path, nil }()
	end := func(states ...*product.State) {
		for _, s := range states {
			r.m.Switch(s)
			r.m.Step = step
			r.collector.End(how)
		}
	}
	start := r.m.State
	if how == machine.Exited {
		// Some ways to exit run nothing.
		end(start.Clone())
	}
	states := e.runInAnyOrder(start, plan.once, plan.repeated)
	for _, destructor := range r.Facts.Program.Destructors {
		var next []*product.State
		for _, s := range states {
			returned, exited := e.call(destructor, s)
			for _, s := range exited {
				// The other destructors may be left out.
				end(e.repeat(s.Clone(), plan.late))
			}
			for _, s := range append(returned, exited...) {
				next = append(next, e.repeat(s, plan.late))
			}
		}
		if states = next; len(states) > r.budget.States {
			states = []*product.State{joinAll(states)}
		}
	}
	end(states...)
}

// runInAnyOrder returns a state for each set of the handlers in once that may have run. The others run any number of times.
func (e *exiting) runInAnyOrder(start *product.State, once, repeated []*ir.Function) (states []*product.State) {
	// The index has a bit for each handler that has run, so every set comes after its subsets.
	after := make([][]*product.State, 1<<len(once))
	after[0] = []*product.State{start}
	for done := range after {
		if len(after[done]) == 0 {
			continue
		}
		s := e.repeat(joinAll(after[done]), repeated)
		for i, f := range once {
			if next := done | 1<<i; next != done {
				after[next] = append(after[next], e.callIfRegistered(f, s)...)
			}
		}
		states = append(states, s)
	}
	return states
}

// repeat returns a state that covers s, and any number of calls of some handlers.
func (e *exiting) repeat(s *product.State, handlers []*ir.Function) *product.State {
	if len(handlers) == 0 {
		return s
	}
	return e.fixpoint(s, false, func(s *product.State) *product.State {
		var after []*product.State
		for _, f := range handlers {
			after = append(after, e.callIfRegistered(f, s)...)
		}
		return joinAll(after)
	})
}

// callIfRegistered leaves s as it is.
func (e *exiting) callIfRegistered(f *ir.Function, s *product.State) []*product.State {
	if s.Memory.Status(e.m.Table.AddrOf(memory.Site{Func: f}))&memory.Escaped == 0 {
		return nil
	}
	returned, exited := e.call(f, s.Clone())
	return append(returned, exited...)
}

// call returns the states in which f returns, and one that covers those in which it exits.
func (e *exiting) call(f *ir.Function, s *product.State) (returned, exited []*product.State) {
	if f.Blocks == nil {
		return []*product.State{s}, nil
	}
	before := s.Clone()
	e.again = false
	returned, _ = e.callFromOutside(f, []*product.State{s}, e.function(f).depth == 0 && e.budget.Follow > 0)
	if !e.again {
		return returned, nil
	}
	e.m.Switch(before)
	e.enter(f)
	e.suffer(f)
	e.applier.DisturbLibrary()
	e.m.ReleaseEscapedOf(machine.Family{Numbered: true})
	e.m.Trace.Ended = e.m.Trace.Ended.Union(e.Config.Survey.EverEnded())
	e.allowExitHandlers()
	return returned, []*product.State{e.m.State}
}
