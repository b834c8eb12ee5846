package llvm

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// lifetime lowers a marker. Optimisers move code across markers, so theirs are dropped.
func (f *function) lifetime(op ir.Op, address *ir.Value) {
	if o := address.Object; f.literal && address.Op == ir.OpAddr && o.Storage == ir.Local && address.Int.Sign() == 0 {
		o.Scoped = true
		f.b.Emit(op, ir.Type{}).Object = o
		if op == ir.OpBegin && o.Name == "" {
			o.Pos = f.b.Pos
		}
	}
}

// dropBypassedScopes lets a variable live for the whole call if some use can be
// reached without passing its start, as after a jump into its scope.
func dropBypassedScopes(f *ir.Function, tree *ir.DomTree) {
	started := map[*ir.Object]int{}
	var visit func(block *ir.Block)
	visit = func(block *ir.Block) {
		for _, v := range block.Instrs {
			if v.Op == ir.OpBegin {
				started[v.Object]++
			} else if v.Op != ir.OpPhi {
				unscope(started, v.Args...)
			}
		}
		for _, succ := range block.Succs {
			for _, phi := range succ.Instrs {
				if phi.Op != ir.OpPhi {
					break
				}
				unscope(started, phi.Args[slices.Index(succ.Preds, block)])
			}
		}
		for _, child := range tree.Children(block) {
			visit(child)
		}
		for _, v := range block.Instrs {
			if v.Op == ir.OpBegin {
				started[v.Object]--
			}
		}
	}
	visit(f.Blocks[0])
	for _, block := range f.Blocks {
		block.Instrs = slices.DeleteFunc(block.Instrs, func(v *ir.Value) bool {
			return (v.Op == ir.OpBegin || v.Op == ir.OpEnd) && v.Object.Storage == ir.Local && !v.Object.Scoped
		})
	}
}

func unscope(started map[*ir.Object]int, uses ...*ir.Value) {
	for _, use := range uses {
		if use.Op == ir.OpAddr && use.Object.Scoped && started[use.Object] == 0 {
			use.Object.Scoped = false
		}
	}
}

// restoreStack emits an OpEnd with no Object, for endStackSites to complete.
func (f *function) restoreStack(saved *ir.Value) {
	f.b.Emit(ir.OpEnd, ir.Type{}, saved)
	f.restores = true
}

// endStackSites replaces each llvm.stackrestore by the end of the sites that
// allocate between it and its llvm.stacksave.
func endStackSites(f *ir.Function) {
	for _, block := range f.Blocks {
		for i := len(block.Instrs) - 1; i >= 0; i-- {
			restore := block.Instrs[i]
			if restore.Op != ir.OpEnd || restore.Object != nil {
				continue
			}
			var ends []*ir.Value
			for _, site := range sitesSince(restore.Args[0], block, i) {
				end := f.NewValue(ir.OpEnd, ir.Type{})
				end.Block, end.Pos, end.Object = block, restore.Pos, site
				ends = append(ends, end)
			}
			block.Instrs = slices.Replace(block.Instrs, i, i+1, ends...)
		}
	}
}

// sitesSince walks back from an instruction to where the stack pointer was saved.
// If it cannot find that place, nothing is freed.
func sitesSince(saved *ir.Value, block *ir.Block, index int) (sites []*ir.Object) {
	isSave := func(v *ir.Value) bool {
		if saved.Op == ir.OpLoad { // unoptimised code keeps it in a variable
			slot := saved.Args[0]
			return v.Op == ir.OpStore && slot.Op == ir.OpAddr && v.Args[0].Op == ir.OpAddr && v.Args[0].Object == slot.Object
		}
		return v == saved && v.Op == ir.OpArbitrary
	}
	seen := map[*ir.Block]bool{}
	var scan func(block *ir.Block, instrs []*ir.Value) bool
	scan = func(block *ir.Block, instrs []*ir.Value) bool {
		for _, v := range slices.Backward(instrs) {
			if isSave(v) {
				return true
			}
			if v.Op == ir.OpAlloc && !slices.Contains(sites, v.Object) {
				sites = append(sites, v.Object)
			}
		}
		for _, pred := range block.Preds {
			if !seen[pred] {
				if seen[pred] = true; !scan(pred, pred.Instrs) {
					return false
				}
			}
		}
		return len(block.Preds) > 0
	}
	if !scan(block, block.Instrs[:index]) {
		return nil
	}
	return sites
}
