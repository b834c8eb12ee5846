package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// outOfScope is what a variable holds outside its scope, while bindings are being completed.
var outOfScope = unset(ir.Type{})

// completeBindings adds an OpBind wherever a variable's value changes without a
// store: at joins, and after an OpRead.
func (f *function) completeBindings() {
	if len(f.bound) == 0 {
		return
	}
	variables := make(map[*ir.Object]*variable, len(f.bound))
	for _, x := range f.bound {
		variables[x.object] = x
	}
	for _, b := range f.Blocks {
		instrs := make([]*ir.Value, 0, len(b.Instrs))
		for _, v := range b.Instrs {
			instrs = append(instrs, v)
			if x := variables[v.Object]; x != nil && v.Op != ir.OpPhi {
				x.definedIn(b)
				if v.Op == ir.OpRead {
					instrs = append(instrs, f.newBind(b, v.Pos, x, v))
				}
			}
		}
		b.Instrs = instrs
	}

	r, firstNew := f.newRenamer(), f.NumValues
	for _, x := range f.bound {
		x.current = unset(x.typ)
		if x.object.Scoped {
			x.current = outOfScope
		}
		r.place(x, scope(r, x))
	}
	inserted := r.run(func(b *ir.Block) {
		for _, v := range b.Instrs {
			if x := variables[v.Object]; x != nil && v.Op == ir.OpBind {
				r.set(x, outOfScope)
				if len(v.Args) > 0 {
					x.current = v.Args[0]
				}
			}
		}
	})
	f.bindPhis(inserted)
	f.simplifyPhis(f.LoopOrder().Blocks)
	f.reusePhis(firstNew)
}

func (f *function) newBind(b *ir.Block, pos ir.Pos, x *variable, args ...*ir.Value) *ir.Value {
	bind := f.newInstr(b, pos, ir.OpBind, ir.Type{}, args...)
	bind.Object = x.object
	return bind
}

// scope returns a block that dominates everywhere that x is in scope.
func scope(r *renamer, x *variable) *ir.Block {
	entry := r.f.Blocks[0]
	if !x.object.Scoped || len(x.defs) == 0 {
		return entry
	}
	first := x.defs[0]
	for _, def := range x.defs {
		if r.tree.Dominates(def, first) {
			first = def
		}
	}
	if slices.ContainsFunc(x.defs, func(def *ir.Block) bool { return !r.tree.Dominates(first, def) }) {
		return entry
	}
	return first
}

// bindPhis binds each variable to its new phis, or ends it where it is out of scope on some path.
func (f *function) bindPhis(inserted [][]assignment) {
	isPhi := func(v *ir.Value) bool { return v.Op == ir.OpPhi }
	ended := f.spread(func(v *ir.Value) bool { return slices.Contains(v.Args, outOfScope) }, isPhi)
	for _, b := range f.Blocks {
		var binds []*ir.Value
		count := len(phis(b))
		for _, phi := range inserted[b.Index] {
			switch x := phi.variable; {
			case ended[phi.value.ID]:
				binds = append(binds, f.newBind(b, ir.Pos{}, x))
				replace(phi.value, outOfScope)
			case x.typ.Kind == ir.Void: // never loaded or stored
				binds = append(binds, f.newBind(b, ir.Pos{}, x, unset(x.typ)))
				replace(phi.value, outOfScope)
			default:
				binds = append(binds, f.newBind(b, ir.Pos{}, x, phi.value))
			}
		}
		b.Instrs = slices.Insert(b.Instrs, count, binds...)
	}
	f.sweep()
}

// reusePhis replaces each phi from ID firstNew on by the older phi of its variable,
// which the guards refine, if the two are equal. Loops make equality circular, so
// it assumes all pairs equal and then drops those that differ.
func (f *function) reusePhis(firstNew int32) {
	twin := make([]*ir.Value, f.NumValues)
	for _, b := range f.Blocks {
		older := map[*ir.Object]*ir.Value{}
		for _, phi := range phis(b) {
			if phi.ID < firstNew {
				older[phi.Object] = phi
			} else {
				twin[phi.ID] = older[phi.Object]
			}
		}
	}
	isNew := func(v *ir.Value) bool { return v.Op == ir.OpPhi && v.ID >= firstNew }
	matches := func(arg, olderArg *ir.Value) bool {
		return same(arg, olderArg) || isNew(arg) && twin[arg.ID] == olderArg
	}
	differs := f.spread(func(v *ir.Value) bool {
		return isNew(v) && (twin[v.ID] == nil || !slices.EqualFunc(v.Args, twin[v.ID].Args, matches))
	}, isNew)
	for v := range f.instrs() {
		if isNew(v) && !differs[v.ID] {
			replace(v, twin[v.ID])
		}
	}
	f.sweep()
}
