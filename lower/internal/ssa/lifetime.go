package ssa

import "github.com/sunder/sunder/ir"

// dropStrays takes out of candidates the scoped locals that may be accessed
// outside their lives: only in memory is that seen as a fault. It treats being
// alive as a variable of its own, whose phis are left for removeDead.
func (f *function) dropStrays(r *renamer, candidates map[*ir.Object]*candidate) {
	alive, dead := boolConst(true), unset(ir.Type{Kind: ir.Bool})
	lives := map[*ir.Object]*candidate{}
	for _, local := range f.Locals {
		if local.Scoped && candidates[local] != nil {
			lives[local] = &candidate{variable: variable{typ: dead.Type, current: dead}}
		}
	}
	if len(lives) == 0 {
		return
	}
	for v := range f.instrs() {
		switch life := lives[accessed(v)]; {
		case life == nil:
		case v.Op == ir.OpBegin || v.Op == ir.OpEnd:
			life.definedIn(v.Block)
		default:
			life.usedIn(v.Block)
		}
	}
	for _, local := range f.Locals {
		if life := lives[local]; life != nil {
			life.place(r)
		}
	}
	var accesses []assignment // of a candidate, with whether it is alive there
	r.run(func(b *ir.Block) {
		for _, v := range b.Instrs {
			switch life := lives[accessed(v)]; {
			case life == nil:
			case v.Op == ir.OpBegin:
				r.set(&life.variable, alive)
			case v.Op == ir.OpEnd:
				r.set(&life.variable, dead)
			case life.current != alive:
				accesses = append(accesses, assignment{&candidates[accessed(v)].variable, life.current})
			}
		}
	})
	if len(accesses) == 0 {
		return
	}
	mayBeDead := f.spread(yieldsUnset, passesUnset)
	for _, access := range accesses {
		if access.value == dead || mayBeDead[access.value.ID] {
			delete(candidates, access.variable.object)
		}
	}
}
