package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// simplify rewrites single instructions, each after its operands.
func (f *function) simplify() {
	blocks := f.LoopOrder().Blocks
	for _, b := range blocks {
		for _, v := range b.Instrs {
			resolveArgs(v)
			if simpler := simplified(v); simpler != nil {
				replace(v, simpler)
			}
		}
		if end := b.Terminator(); end.Op == ir.OpBranch && end.Args[0].Op == ir.OpNot && b.Succs[0] != b.Succs[1] {
			end.Args[0], end.Names = resolve(end.Args[0].Args[0]), nil
			b.Succs[0], b.Succs[1] = b.Succs[1], b.Succs[0]
		}
	}
	f.simplifyPhis(blocks)
}

// simplifyPhis removes phis with one distinct operand. Going backwards catches
// those of loop heads from the inside out, and going forwards their users.
func (f *function) simplifyPhis(inLoopOrder []*ir.Block) {
	visit := func(b *ir.Block) {
		for _, v := range b.Instrs {
			if v.Op == ir.OpPhi {
				resolveArgs(v)
				if only := onlyOperand(v); only != nil {
					replace(v, only)
				}
			} else if v.Op != opGone {
				return
			}
		}
	}
	for _, b := range slices.Backward(inLoopOrder) {
		visit(b)
	}
	for _, b := range inLoopOrder {
		visit(b)
	}
	f.sweep()
}

func onlyOperand(phi *ir.Value) *ir.Value {
	var only *ir.Value
	for _, arg := range phi.Args {
		switch {
		case arg == phi:
		case only == nil:
			only = arg
		case !same(arg, only):
			return nil
		}
	}
	return only
}

// simplified returns a value to use in place of v, or nil. It may also change v.
func simplified(v *ir.Value) *ir.Value {
	switch {
	case v.Op == ir.OpPhi:
		return onlyOperand(v)
	case v.Op == ir.OpOffset:
		return simplifiedOffset(v)
	case !harmless(v):
		return nil
	case v.Op == ir.OpSelect && isNumber(v.Args[0]):
		return v.Args[2-v.Args[0].Int.Sign()]
	}
	if constant := fold(v, v.Args); constant != nil {
		return constant
	}
	if v.Op == ir.OpConvert {
		if x := v.Args[0]; sameWidth(x.Type, v.Type) && x.Type.Tag == v.Type.Tag {
			return x
		} else if isExtension(x) && sameWidth(x.Args[0].Type, v.Type) {
			return x.Args[0]
		}
	}
	if v.Type.Kind == ir.Bool {
		return simplifiedCondition(v)
	}
	return nil
}

func isExtension(v *ir.Value) bool {
	if v.Op != ir.OpConvert || v.Type.Kind != ir.Int || !isIntegral(v.Args[0].Type) {
		return false
	}
	from := width(v.Args[0].Type)
	return from != 0 && from < v.Type.Bits
}

// simplifiedCondition finds a Bool that v only copies or negates, as C's
// !!(a < b) != 0 does, by trying both of its values.
func simplifiedCondition(v *ir.Value) *ir.Value {
	var source *ir.Value
	for depth, input := 0, soleInput(v); depth < maxChain && input != nil; depth, input = depth+1, soleInput(input) {
		if input.Type.Kind == ir.Bool {
			source = input
		}
	}
	if source == nil || source.Op == ir.OpUnset {
		return nil
	}
	ifFalse, ifTrue := evaluate(v, source, boolConst(false)), evaluate(v, source, boolConst(true))
	switch {
	case ifFalse == nil || ifTrue == nil:
		return nil
	case same(ifFalse, ifTrue):
		return ifTrue
	case ifTrue.Int.Sign() != 0:
		return source
	}
	v.Op, v.Flags, v.Args, v.Names = ir.OpNot, 0, []*ir.Value{source}, nil
	return nil
}

func simplifiedOffset(v *ir.Value) *ir.Value {
	if len(v.Args) > 1 {
		if !isNumber(v.Args[1]) {
			return nil
		}
		v.Int = v.Int.Add(Displacement(v.Args[1], v.Scale, v.Type.Bits))
		v.Args, v.Scale, v.Names = v.Args[:1], 0, v.Names[:min(1, len(v.Names))]
	}
	switch base := v.Args[0]; {
	case v.Int.Sign() == 0:
		return base
	case base.Op == ir.OpAddr:
		return &ir.Value{Op: ir.OpAddr, Type: v.Type, Object: base.Object, Int: base.Int.Add(v.Int)}
	}
	return nil
}

// foldOffsets joins two offsets into one where the first serves only the second.
// Were it also compared, the joined offset would miss what the guard learns.
func (f *function) foldOffsets() {
	uses := make([]int32, f.NumValues)
	for v := range f.instrs() {
		for _, arg := range v.Args {
			if arg.Op == ir.OpOffset && v.Op != ir.OpBind {
				uses[arg.ID]++
			}
		}
	}
	for v := range f.instrs() {
		if v.Op != ir.OpOffset {
			continue
		}
		inner := v.Args[0]
		if inner.Op != ir.OpOffset || inner.Block != v.Block || uses[inner.ID] > 1 || len(v.Args)+len(inner.Args) > 3 {
			continue
		}
		if len(inner.Args) > 1 {
			v.Args, v.Scale, v.Names = slices.Clone(inner.Args), inner.Scale, inner.Names
		} else if v.Args[0] = inner.Args[0]; len(v.Names) > 0 {
			v.Names = append([]string{inner.Name(0)}, v.Names[1:]...)
		}
		v.Int = v.Int.Add(inner.Int)
	}
}
