package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has the calls that are not followed, and what models may ask of the interpreter.

func (r *run) analyseApart(f *ir.Function) {
	if f.Blocks != nil && !r.isApart[f] {
		r.isApart[f], r.apart = true, append(r.apart, f)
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

func (r *run) expose(e *flow.Effects) {
	x := r.exposureOf(e)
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

// suffer applies the worst that code with these effects can do.
func (r *run) suffer(e *flow.Effects) {
	r.expose(e)
	if e.Writes {
		r.Clobber()
	}
	if e.Frees {
		r.ReleaseEscaped()
	}
}

// allowCallbacks accounts for calls of the functions whose address has escaped.
func (r *run) allowCallbacks() {
	if r.code == nil {
		for _, f := range r.Facts.AddressTaken {
			r.code = append(r.code, r.Table.AddrOf(memory.Site{Func: f}))
		}
	}
	frees, done := false, make([]bool, len(r.code))
	for again := true; again; {
		again = false
		for i, f := range r.Facts.AddressTaken {
			if !done[i] && r.Memory.Status(r.code[i])&memory.Escaped != 0 {
				r.analyseApart(f)
				effects := r.Facts.Effects(f)
				r.expose(effects)
				done[i], again, frees = true, true, frees || effects.Frees
			}
		}
	}
	if frees {
		r.ReleaseEscaped()
	}
}

// Unknown implements libc.Host.
func (r *run) Unknown(args ...machine.Scalar) {
	if !r.IsBottom() {
		r.escape(args)
		r.allowCallbacks()
		r.Clobber()
	}
}

// callApart stands in for a call that is too costly or too recursive to follow.
func (r *run) callApart(callee *ir.Function, args, results []machine.Scalar) []*product.State {
	r.analyseApart(callee)
	r.Log.Depart(r.Check, r.Way())
	if slices.ContainsFunc(args, func(x machine.Scalar) bool { return x.Content.UnsetBits != 0 }) {
		r.CarryUnset()
	}
	if !r.Facts.Returns(callee) {
		r.End(machine.Exited)
		return nil
	}
	effects := r.Facts.Effects(callee)
	keepsAddresses := effects.Writes
	for _, t := range callee.Results {
		keepsAddresses = keepsAddresses || t.Bits >= r.PointerType().Bits
	}
	if keepsAddresses {
		r.escape(args)
		r.suffer(effects)
	}
	return r.yieldAnything(results, "the pointer comes from '"+callee.Name+"', which was analysed apart from this call")
}

// callAnything stands in for a call through an unknown pointer.
func (r *run) callAnything(args []machine.Scalar) {
	r.Log.Depart(r.Check, r.Way())
	for _, f := range r.Facts.AddressTaken {
		if len(f.Params) <= len(args) {
			r.analyseApart(f)
		}
	}
	r.escape(args)
	r.suffer(r.Facts.IndirectEffects())
	r.Clobber()
}

// Later implements libc.Host.
func (f *frame) Later(p machine.Scalar) {
	for _, b := range f.Fresh(p).Content.Targets.Members() {
		if callee := f.Table.Site(b).Func; callee != nil {
			f.analyseApart(callee)
		}
	}
	if p.Content.Has(memory.Unknown) {
		// A function that escapes in another entry is analysed apart when that entry ends.
		for _, callee := range f.Facts.AddressTaken {
			if f.Memory.Status(f.Table.AddrOf(memory.Site{Func: callee}))&memory.Escaped != 0 {
				f.analyseApart(callee)
			}
		}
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
	for _, destructor := range f.Facts.Program.Destructors {
		f.analyseApart(destructor)
	}
	f.End(machine.Exited)
	f.Kill()
}

// Symbol implements libc.Host.
func (r *run) Symbol(name string) *ir.Function { return r.Facts.Symbol(name) }

// Yield implements libc.Host.
func (r *run) Yield() {
	if !r.IsBottom() {
		r.expose(r.Facts.Effects(r.entry.Func))
		r.suffer(r.Facts.IndirectEffects())
		r.Clobber()
	}
}
