package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// harmless reports whether v has no effect and is no check.
func harmless(v *ir.Value) bool {
	switch v.Op {
	case ir.OpPhi, ir.OpArbitrary, ir.OpAnd, ir.OpOr, ir.OpXor, ir.OpNot, ir.OpNeg,
		ir.OpConvert, ir.OpSelect, ir.OpConcat, ir.OpOffset:
		return true
	case ir.OpAdd, ir.OpMul:
		return !v.Has(ir.NoOverflow)
	case ir.OpSub:
		return !v.Has(ir.NoOverflow) && !slices.ContainsFunc(v.Args, isAddress)
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe:
		return !slices.ContainsFunc(v.Args, isAddress)
	}
	return false
}

// isAddress reports whether v is a pointer, or was one a conversion ago.
func isAddress(v *ir.Value) bool {
	return v.Type.Kind == ir.Ptr || v.Op == ir.OpConvert && v.Args[0].Type.Kind == ir.Ptr
}

// removeDead removes the harmless instructions on which nothing else depends.
func (f *function) removeDead() {
	live := make([]bool, f.NumValues)
	var work []*ir.Value
	need := func(v *ir.Value) {
		if !v.Op.IsConstant() && !live[v.ID] {
			live[v.ID] = true
			work = append(work, v)
		}
	}
	for v := range f.instrs() {
		if !harmless(v) {
			need(v)
		}
		for len(work) > 0 {
			user := work[len(work)-1]
			work = work[:len(work)-1]
			for _, arg := range user.Args {
				need(arg)
			}
		}
	}
	for _, b := range f.Blocks {
		b.Instrs = slices.DeleteFunc(b.Instrs, func(v *ir.Value) bool { return !live[v.ID] })
	}
}
