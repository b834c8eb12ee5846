package flow

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// UnusedAfter returns the values of f that nothing uses once an instruction has run: no
// instruction that can follow it, no guard that looks through one, and no source variable.
func UnusedAfter(f *ir.Function, instr *ir.Value) []*ir.Value {
	used := make([]bool, f.NumValues)
	var use func(v *ir.Value)
	use = func(v *ir.Value) {
		if v.Op.IsConstant() || used[v.ID] {
			return
		}
		if used[v.ID] = true; v.Op == ir.OpOffset || IsTransparent(v) {
			for _, arg := range v.Args {
				use(arg)
			}
		}
	}
	useAll := func(instrs []*ir.Value, counts func(*ir.Value) bool) {
		for _, v := range instrs {
			for _, arg := range v.Args {
				if counts(v) {
					use(arg)
				}
			}
		}
	}
	isOrdinary := func(v *ir.Value) bool { return v.Op != ir.OpPhi }
	useAll(instr.Block.Instrs[slices.Index(instr.Block.Instrs, instr)+1:], isOrdinary)
	met := map[*ir.Block]bool{}
	for work := []*ir.Block{instr.Block}; len(work) > 0; work = work[1:] {
		for _, succ := range work[0].Succs {
			for _, v := range succ.Instrs {
				for i, pred := range succ.Preds {
					if v.Op == ir.OpPhi && pred == work[0] {
						use(v.Args[i])
					}
				}
			}
			if !met[succ] {
				met[succ], work = true, append(work, succ)
				useAll(succ.Instrs, isOrdinary)
			}
		}
	}
	values := slices.Clone(f.Params)
	for _, b := range f.Blocks {
		values = append(values, b.Instrs...)
		useAll(b.Instrs, func(v *ir.Value) bool { return v.Op == ir.OpBind })
	}
	return slices.DeleteFunc(values, func(v *ir.Value) bool { return used[v.ID] })
}
