package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// candidate is a local, and what is known of its uses.
type candidate struct {
	variable
	// exposed lists the blocks that load the variable before they define it.
	exposed                 []*ir.Block
	pinned, strict, retyped bool
}

// promote turns into SSA values the locals that are only loaded and stored whole.
func (f *function) promote() {
	candidates := f.promotable()
	if len(candidates) == 0 {
		return
	}
	r := f.newRenamer()
	f.dropStrays(r, candidates)
	var staying []*ir.Object
	for _, local := range f.Locals {
		c := candidates[local]
		if c == nil {
			staying = append(staying, local)
			continue
		}
		c.current = unset(c.typ)
		c.place(r)
		if f.binds(local) {
			f.bound = append(f.bound, &variable{object: local, typ: c.typ})
		}
	}
	f.Locals, f.storedIn, f.reads = staying, map[*ir.Value]*ir.Object{}, map[*ir.Value]bool{}
	r.run(func(b *ir.Block) {
		for _, v := range b.Instrs {
			if c := candidates[accessed(v)]; c != nil {
				f.rewriteAccess(r, &c.variable, v)
			}
		}
	})
	f.sweep()
	f.dropSetReads()
}

// dropSetReads removes those of promote's reads whose operand cannot be unset.
func (f *function) dropSetReads() (changed bool) {
	if len(f.reads) == 0 {
		return false
	}
	mayBeUnset := f.spread(yieldsUnset, passesUnset)
	for v := range f.instrs() {
		if v.Op != ir.OpRead || !f.reads[v] {
			continue
		}
		if x := v.Args[0]; x.Op != ir.OpUnset && (x.Op.IsConstant() || !mayBeUnset[x.ID]) {
			replace(v, x)
			delete(f.reads, v)
			changed = true
		}
	}
	f.sweep()
	return changed
}

func (f *function) binds(o *ir.Object) bool { return f.keepVariables && o.Name != "" }

// accessed returns the object that v directly loads, stores, begins or ends, or nil.
func accessed(v *ir.Value) *ir.Object {
	switch v.Op {
	case ir.OpBegin, ir.OpEnd:
		return v.Object
	case ir.OpLoad, ir.OpStore:
		if v.Args[0].Op == ir.OpAddr {
			return v.Args[0].Object
		}
	}
	return nil
}

func (f *function) promotable() map[*ir.Object]*candidate {
	candidates := make(map[*ir.Object]*candidate, len(f.Locals))
	for _, local := range f.Locals {
		candidates[local] = &candidate{variable: variable{object: local}, pinned: isAggregate(local.Source)}
	}
	for v := range f.instrs() {
		// A second return from setjmp brings the values of a later time, along no
		// edge. The havoc before a landing pad, which has no Extra, lies on one.
		if v.Op == ir.OpHavoc && v.Extra != nil {
			return nil
		}
		c := candidates[accessed(v)]
		if c != nil {
			c.note(v)
		}
		for i, arg := range v.Args {
			if arg.Op == ir.OpAddr && (c == nil || i > 0) && candidates[arg.Object] != nil {
				candidates[arg.Object].pinned = true
			}
		}
	}
	for _, local := range f.Locals {
		if c := candidates[local]; c.pinned || c.strict && c.retyped {
			delete(candidates, local)
		}
	}
	return candidates
}

// isAggregate picks variables that reports show by their parts, and that may be
// passed around with some of them unset.
func isAggregate(t *ir.SourceType) bool {
	return t != nil && (t.Shape == ir.ArrayShape || t.Shape == ir.StructShape || t.Shape == ir.UnionShape)
}

func (c *candidate) note(v *ir.Value) {
	switch v.Op {
	case ir.OpLoad:
		c.noteAccess(v, v.Type, len(v.Args) > 1)
		c.strict = c.strict || v.Has(ir.Strict)
		c.usedIn(v.Block)
		return
	case ir.OpStore:
		c.noteAccess(v, v.Args[1].Type, len(v.Args) > 2)
		// Only memory follows the unset bits of a parameter or a call's result.
		c.pinned = c.pinned || v.Has(ir.Raw)
	}
	c.definedIn(v.Block)
}

func (c *candidate) usedIn(b *ir.Block) {
	if !endsWith(c.defs, b) && !endsWith(c.exposed, b) {
		c.exposed = append(c.exposed, b)
	}
}

func (c *candidate) noteAccess(v *ir.Value, t ir.Type, field bool) {
	if c.typ.Kind == ir.Void {
		c.typ = t
	}
	o := c.object
	whole := o.Record || o.Size == t.Size() || t.Kind == ir.Float && o.Size > t.Size() // long double is padded
	if field || !whole || !sameWidth(t, c.typ) || v.Args[0].Int.Sign() != 0 || v.Has(ir.Volatile|ir.Masked) {
		c.pinned = true
	}
	c.retyped = c.retyped || t.Tag != c.typ.Tag
}

// place adds phis, but only below the last defining block that comes before every exposed load.
func (c *candidate) place(r *renamer) {
	if len(c.exposed) == 0 {
		return
	}
	chain := []*ir.Block{r.f.Blocks[0]}
	for _, def := range c.defs {
		if r.strictlyDominates(def, c.exposed[0]) {
			chain = append(chain, def)
		}
	}
	slices.SortFunc(chain, func(a, b *ir.Block) int {
		switch {
		case a == b:
			return 0
		case r.tree.Dominates(a, b):
			return -1
		}
		return 1
	})
	for _, use := range c.exposed {
		for len(chain) > 1 && !r.strictlyDominates(chain[len(chain)-1], use) {
			chain = chain[:len(chain)-1]
		}
	}
	r.place(&c.variable, chain[len(chain)-1])
}

func (f *function) rewriteAccess(r *renamer, x *variable, v *ir.Value) {
	var operands []*ir.Value
	switch v.Op {
	case ir.OpLoad:
		if now := x.current; v.Has(ir.Raw) || now.Op != ir.OpUnset && !passesUnset(now) && !yieldsUnset(now) {
			replace(v, x.current)
			return
		}
		// Whether the read is needed is known only when all phis are complete.
		v.Op, v.Flags, v.Args, v.Object, v.Names = ir.OpRead, 0, []*ir.Value{x.current}, x.object, nil
		r.set(x, v)
		f.reads[v] = true
		return
	case ir.OpStore:
		stored := resolve(v.Args[1])
		if stored.Type.Kind == ir.Int && x.object.Source != nil && f.storedIn[stored] == nil {
			f.storedIn[stored] = x.object
		}
		r.set(x, stored)
		operands = []*ir.Value{stored}
	case ir.OpBegin:
		r.set(x, unset(x.typ))
		operands = []*ir.Value{x.current}
	case ir.OpEnd:
		r.set(x, unset(x.typ))
	}
	if f.binds(x.object) {
		v.Op, v.Flags, v.Args, v.Object, v.Names = ir.OpBind, 0, operands, x.object, nil
	} else {
		remove(v)
	}
}

// yieldsUnset reports whether an instruction may be unset whatever other instructions yield.
func yieldsUnset(v *ir.Value) bool {
	return v.Op == ir.OpLoad && v.Has(ir.Raw) ||
		passesUnset(v) && slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return arg.Op == ir.OpUnset })
}

func passesUnset(v *ir.Value) bool {
	return v.Op == ir.OpPhi || v.Op == ir.OpSelect || v.Op == ir.OpConvert
}
