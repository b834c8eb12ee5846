package llvm

import (
	"slices"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// coarseValue is the assumption listed where a value that is not split meets memory or a check.
const coarseValue = "an operation on a very large or scalable vector or aggregate"

func (f *function) extractValue(inst *ll.InstExtractValue) *operand {
	x := f.operand(inst.X)
	if f.shapeOf(inst.X.Type()).coarse {
		return f.arbitrary(inst.Type(), x.parts...)
	}
	from, to := f.partsAt(inst.X.Type(), inst.Indices)
	result := &operand{parts: x.parts[from:to:to]}
	if call, ok := inst.X.(*ll.InstCall); ok && f.checks.guarded[call] {
		result.expr = x.expr
	}
	return result
}

func (f *function) insertValue(inst *ll.InstInsertValue) *operand {
	x, element := f.operand(inst.X), f.innerOperand(inst.Elem)
	if f.shapeOf(inst.X.Type()).coarse {
		return f.arbitrary(inst.X.Type(), slices.Concat(x.parts, element.parts)...)
	}
	from, to := f.partsAt(inst.X.Type(), inst.Indices)
	return &operand{parts: slices.Concat(x.parts[:from], element.parts, x.parts[to:])}
}

// checkLane bounds the subscript of a vector. An optimiser may move a bad one off its guard, since it only yields poison.
func (f *function) checkLane(vector, index value.Value, flags ir.Flags) {
	t, ok := vector.Type().(*types.VectorType)
	if n, known := literal(index); !ok || !f.literal || t.Scalable || known && uint64(n) < t.Len {
		return
	}
	x := f.scalar(index)
	if x.Type.Kind != ir.Int {
		return
	}
	v := f.emit(ir.OpIndex, flags, ir.Type{}, x)
	v.Int, v.Scale = num.OfUint(t.Len), f.Layout.StoreSize(t.ElemType)
	if load, ok := vector.(*ll.InstLoad); ok && f.values[load.Src] != nil {
		v.Names = []string{f.values[load.Src].expr.Lvalue()}
	}
}

func (f *function) extractElement(inst *ll.InstExtractElement) *operand {
	lanes := f.operand(inst.X).parts
	f.checkLane(inst.X, inst.Index, 0)
	if i, ok := literal(inst.Index); ok && !f.shapeOf(inst.X.Type()).coarse && uint64(i) < uint64(len(lanes)) {
		return &operand{parts: lanes[i : i+1 : i+1]}
	}
	return f.arbitrary(inst.Type(), lanes...)
}

func (f *function) insertElement(inst *ll.InstInsertElement) *operand {
	lanes, element := f.operand(inst.X).parts, f.innerOperand(inst.Elem).parts[0]
	index := f.scalar(inst.Index)
	f.checkLane(inst.X, inst.Index, ir.Writes)
	if f.shapeOf(inst.X.Type()).coarse || index.Type.Kind != ir.Int {
		return f.arbitrary(inst.X.Type(), append(slices.Clone(lanes), element)...)
	}
	known, isLiteral := literal(inst.Index)
	return f.eachPart(inst.X.Type(), func(i int, t ir.Type) *ir.Value {
		switch {
		case !isLiteral:
			return f.b.Emit(ir.OpSelect, t, f.b.Emit(ir.OpEq, boolean, index, small(index.Type, int64(i))), element, lanes[i])
		case known == int64(i):
			return element
		}
		return lanes[i]
	})
}

func (f *function) shuffle(inst *ll.InstShuffleVector) *operand {
	lanes := f.allParts(inst.X, inst.Y)
	if f.shapeOf(inst.X.Type()).coarse || f.shapeOf(inst.Type()).coarse {
		return f.arbitrary(inst.Type(), lanes...)
	}
	return f.eachPart(inst.Type(), func(i int, t ir.Type) *ir.Value {
		switch mask := inst.Mask.(type) {
		case *constant.ZeroInitializer:
			return lanes[0]
		case *constant.Vector:
			if n, ok := literal(mask.Elems[i]); ok && uint64(n) < uint64(len(lanes)) {
				return lanes[n]
			}
		}
		return f.anyValue(t)
	})
}
