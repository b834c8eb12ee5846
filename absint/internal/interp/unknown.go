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
		r.Memory.Escape(r.Fresh(x).Content)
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
	x = &exposure{once: r.Table.AddrOf(memory.Site{Object: &ir.Object{ReadOnly: true}})}
	for i, g := range slices.Concat(e.Changed, e.Read) {
		switch {
		case r.Table.Arbitrary(g):
		case i < len(e.Changed) || g.ReadOnly:
			x.whole = append(x.whole, r.Table.AddrOf(memory.Site{Object: g}))
		case g.Size >= r.PointerType().Size():
			x.contents = append(x.contents, r.Table.AddrOf(memory.Site{Object: g}))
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
	if len(x.whole) > 0 && r.Memory.Status(x.once)&memory.Escaped == 0 {
		r.Memory.Escape(r.PointerTo(x.once).Content)
		for _, b := range x.whole {
			r.Memory.Escape(r.PointerTo(b).Content)
		}
	}
	for _, b := range x.contents {
		r.EscapeContents(b)
	}
}

// suffer applies the worst that a call of f can do. Its own analysis publishes what it writes.
func (r *run) suffer(f *ir.Function) {
	effects := r.Config.Survey.Effects(f)
	r.expose(f)
	r.Suffer(product.Trace{Havoc: effects.Writes, Lost: effects.Frees})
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
	r.Suffer(product.Trace{Havoc: effects.Writes, Lost: effects.Frees})
}

// Unknown implements libc.Host.
func (r *run) Unknown(args ...machine.Scalar) {
	if r.IsBottom() {
		return
	}
	s := r.Config.Survey
	r.escape(args)
	if r.Check.Instr.Op != ir.OpCall || s.Callees(r.Check.Instr).RunsUnknown {
		r.allowCallbacks()
		r.Spoil(s.Exposed)
	}
	r.Spoil(s.WithAliases(s.Reach(r.Homes(args...))))
	r.DisturbLibrary()
}

// callClient stands in for a call of a function that a library's client passed.
func (r *run) callClient(args []machine.Scalar) {
	r.Rely("client-callbacks", "", "A function that a client passes may change whatever its arguments reach. It is assumed to leave that well formed, "+
		"not to replace the library's own pointers, to keep no pointer to a variable, to free nothing, to change nothing by calling the library, and to be free of faults.")
	r.escape(args)
	r.Spoil(r.Config.Survey.WithAliases(r.Config.Survey.Reach(r.Homes(args...))))
	r.DisturbLibrary()
}

// callAnything stands in for a call through an unknown pointer.
func (r *run) callAnything(args []machine.Scalar) {
	s := r.Config.Survey
	r.Unknown(args...)
	if slices.ContainsFunc(s.Callbacks, func(f *ir.Function) bool {
		model := libc.Lookup(f)
		return f.Blocks == nil && model != nil && model.Frees
	}) {
		r.Lose(s.Exposed.Only((*survey.Object).CanBeFreed))
	}
}

// Later implements libc.Host.
func (f *frame) Later(p machine.Scalar) {
	p = f.Fresh(p)
	f.Memory.Escape(p.Content)
	f.TouchLibrary()
	s := f.Config.Survey
	if !s.Callees(f.Check.Instr).RunsUnknown {
		// It is among the functions that run at exit.
		if f.IsViewed(p) || p.Content.Has(memory.Unknown) {
			f.allowExitHandlers()
		}
		return
	}
	for _, callee := range s.Callbacks {
		if f.IsViewed(p) || p.Content.Has(memory.Unknown) || p.Content.Targets.Contains(f.Table.AddrOf(memory.Site{Func: callee})) {
			f.analyseAsCallback(callee)
		}
	}
}

func (r *run) allowExitHandlers() {
	for _, f := range r.Config.Survey.AtExit {
		r.Memory.Escape(r.PointerTo(r.Table.AddrOf(memory.Site{Func: f})).Content)
	}
}

// Refine implements libc.Host.
func (f *frame) Refine(x machine.Scalar) {
	call := f.Check.Instr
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
		result = f.Get(f.Temp(memory.SortOf(t)), t)
	}
	if f.IsBottom() {
		return result
	}
	state, step := f.State, f.Step
	f.Switch(state.Clone())
	if outcomes := f.callPointer(f.Fresh(p), args, []machine.Scalar{result}); len(outcomes) > 0 {
		*state = *joinAll(outcomes)
	} else {
		state.Kill()
	}
	f.Switch(state)
	f.Step = step
	return f.Fresh(result)
}

// Repeat implements libc.Host.
func (f *frame) Repeat(body func()) {
	if f.IsBottom() {
		return
	}
	state := f.State
	*state = *f.fixpoint(state, false, func(s *product.State) *product.State {
		temps := f.Temps()
		f.Switch(s)
		body()
		if f.DropTemps(temps, f.State); f.IsBottom() {
			return nil
		}
		return f.State
	})
	f.Switch(state)
}

// Exit implements libc.Host.
func (f *frame) Exit() {
	state := f.State
	f.Switch(state.Clone())
	f.endProgram(machine.Exited)
	f.Switch(state)
	f.Kill()
}

// Symbol implements libc.Host.
func (r *run) Symbol(name string) *ir.Function { return r.Facts.Symbol(name) }

// Yield implements libc.Host.
func (r *run) Yield() {
	if r.IsBottom() {
		return
	}
	// The program's own threads are in the plan.
	r.allowCallbacks()
	r.DisturbLibrary()
}
