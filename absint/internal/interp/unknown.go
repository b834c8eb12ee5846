package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has the calls of code that is not there, and what models may ask of the interpreter.

func (r *run) analyseAsCallback(f *ir.Function) {
	if f.Blocks != nil && r.Config.Survey.IsReached(f) && !slices.Contains(r.callbacks, f) {
		r.callbacks = append(r.callbacks, f)
	}
}

func (r *run) escape(args []machine.Scalar) {
	for _, x := range args {
		r.m.Memory.Escape(r.m.Fresh(x).Content)
	}
}

// An exposure is the globals that code with some effects lets unknown code know.
type exposure struct {
	// once escapes with the blocks in whole, so that they are gone through once per state.
	once     memory.Base
	whole    []memory.Base
	contents []memory.Base
}

func (r *run) exposureOf(e *flow.Effects) *exposure {
	x := r.exposures[e]
	if x != nil {
		return x
	}
	x = &exposure{once: r.m.Table.AddrOf(memory.Site{Object: &ir.Object{ReadOnly: true}})}
	for i, g := range slices.Concat(e.Changed, e.Read) {
		switch {
		case r.m.Table.Arbitrary(g):
		case i < len(e.Changed) || g.ReadOnly:
			x.whole = append(x.whole, r.m.Table.AddrOf(memory.Site{Object: g}))
		case g.Size >= r.m.PointerType().Size():
			x.contents = append(x.contents, r.m.Table.AddrOf(memory.Site{Object: g}))
		}
	}
	r.exposures[e] = x
	return x
}

// expose lets the globals escape that some code names. Except at the start of the program, all that can change have.
func (r *run) expose(f *ir.Function) {
	if r.entry.Kind != Start {
		return
	}
	x := r.exposureOf(r.Facts.Effects(f))
	if len(x.whole) > 0 && r.m.Memory.Status(x.once)&memory.Escaped == 0 {
		r.m.Memory.Escape(r.m.PointerTo(x.once).Content)
		for _, b := range x.whole {
			r.m.Memory.Escape(r.m.PointerTo(b).Content)
		}
	}
	for _, b := range x.contents {
		r.m.EscapeContents(b)
	}
}

// suffer applies the worst that a call of f can do. Its own analysis publishes what it writes.
func (r *run) suffer(f *ir.Function) {
	effects := r.Config.Survey.Effects(f)
	r.expose(f)
	r.applier.Suffer(product.Trace{Havoc: effects.Writes, Lost: effects.Frees})
}

// allowCallbacks accounts for calls of the functions whose address unknown code may have.
func (r *run) allowCallbacks() {
	for _, f := range r.Config.Survey.Callbacks {
		if f.Blocks != nil {
			r.analyseAsCallback(f)
			r.expose(f)
		}
	}
	effects := r.Config.Survey.OfCallbacks()
	r.applier.Suffer(product.Trace{Havoc: effects.Writes, Lost: effects.Frees})
}

// Unknown implements libc.Host.
func (r *run) Unknown(args ...machine.Scalar) {
	if r.m.IsBottom() {
		return
	}
	s := r.Config.Survey
	r.escape(args)
	callsBack := r.m.Check.Instr.Op != ir.OpCall || s.Callees(r.m.Check.Instr).RunsUnknown
	if callsBack {
		r.allowCallbacks()
		r.m.Spoil(s.Exposed)
	}
	reached := s.Reach(r.m.Homes(args...))
	r.m.RelyOnExposure(reached.Union(s.Exposed))
	r.m.Spoil(s.WithAliases(reached))
	if r.applier.DisturbLibrary(); callsBack {
		r.mayLeave(r.Config.leavings.Callbacks)
	}
}

// callAnything stands in for a call through an unknown pointer.
func (r *run) callAnything(args []machine.Scalar) {
	s := r.Config.Survey
	r.Unknown(args...)
	if slices.ContainsFunc(s.Callbacks, func(f *ir.Function) bool {
		model := libc.Lookup(f)
		return f.Blocks == nil && model != nil && model.Frees
	}) {
		r.m.Lose(s.Exposed.Only((*survey.Object).CanBeFreed))
	}
}

// Later implements libc.Host.
func (f *frame) Later(p machine.Scalar) {
	p = f.m.Fresh(p)
	f.m.Memory.Escape(p.Content)
	f.exporter.TouchLibrary()
	s := f.Config.Survey
	for _, b := range p.Content.Targets.Members() {
		if callee := f.m.Table.Site(b).Func; callee != nil && !slices.Contains(s.AtExit, callee) && !slices.Contains(s.Callbacks, callee) {
			f.m.RelyOnSurvey()
		}
	}
	if !s.Callees(f.m.Check.Instr).RunsUnknown {
		// It is among the functions that run at exit.
		if f.dispatcher.IsViewed(p) || p.Content.Has(memory.Unknown) {
			f.allowExitHandlers()
		}
		return
	}
	for _, callee := range s.Callbacks {
		if f.dispatcher.IsViewed(p) || p.Content.Has(memory.Unknown) || p.Content.Targets.Contains(f.m.Table.AddrOf(memory.Site{Func: callee})) {
			f.analyseAsCallback(callee)
		}
	}
}

// Refine implements libc.Host.
func (f *frame) Refine(x machine.Scalar) {
	call := f.m.Check.Instr
	for i, arg := range call.Args {
		if flow.IsTestedArgument(call, i) && f.register(arg) == x.Register {
			f.refine(arg, 0)
		}
	}
}

// Invoke implements libc.Host.
func (f *frame) Invoke(p machine.Scalar, t ir.Type, args ...machine.Scalar) machine.Scalar {
	result := machine.Scalar{Type: t}
	if t.Kind != ir.Void {
		result = f.m.Get(f.m.Temp(memory.SortOf(t)), t)
	}
	if f.m.IsBottom() {
		return result
	}
	state, step := f.m.State, f.m.Step
	f.m.Switch(state.Clone())
	if outcomes := f.callPointer(f.m.Fresh(p), args, []machine.Scalar{result}); len(outcomes) > 0 {
		*state = *joinAll(outcomes)
	} else {
		state.Kill()
	}
	f.m.Switch(state)
	f.m.Step = step
	return f.m.Fresh(result)
}

// Repeat implements libc.Host.
func (f *frame) Repeat(body func()) {
	if f.m.IsBottom() {
		return
	}
	state := f.m.State
	*state = *f.fixpoint(state, false, func(s *product.State) *product.State {
		temps := f.m.Temps()
		f.m.Switch(s)
		body()
		if f.m.DropTemps(temps, f.m.State); f.m.IsBottom() {
			return nil
		}
		return f.m.State
	})
	f.m.Switch(state)
}

// Symbol implements libc.Host.
func (r *run) Symbol(name string) *ir.Function {
	if !slices.Contains(r.reads.Symbols, name) {
		r.reads.Symbols = append(r.reads.Symbols, name)
	}
	return r.Facts.Symbol(name)
}

// Yield implements libc.Host.
func (r *run) Yield() {
	if r.m.IsBottom() {
		return
	}
	// The program's own threads are in the plan.
	r.allowCallbacks()
	r.applier.DisturbLibrary()
	r.mayLeave(r.Config.leavings.Callbacks)
}
