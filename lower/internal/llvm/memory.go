package llvm

import (
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower/internal/spell"
)

// loadScalar reads a value of type t, offset bytes past pointer.
func (f *function) loadScalar(pointer *operand, offset int64, t ir.Type, flags ir.Flags) *ir.Value {
	stored := t
	if t.Kind == ir.Bool {
		stored = integer(8)
	}
	v := f.emit(ir.OpLoad, flags, stored, f.offsetBy(pointer.parts[0], num.Of(offset)))
	v.Names = []string{pointer.expr.Through(), ""}
	return f.convert(v, t, 0)
}

// storeScalar writes x, offset bytes past pointer.
func (f *function) storeScalar(pointer *operand, offset int64, x *ir.Value, flags ir.Flags) *ir.Value {
	if x.Type.Kind == ir.Bool {
		x = f.convert(x, integer(8), 0)
	}
	v := f.emit(ir.OpStore, flags, ir.Type{}, f.offsetBy(pointer.parts[0], num.Of(offset)), x)
	v.Names = []string{pointer.expr.Through()}
	return v
}

func volatileIf(volatile bool) ir.Flags {
	if volatile {
		return ir.Volatile
	}
	return 0
}

func atomicIf(atomic bool) ir.Flags {
	if atomic {
		return ir.Atomic
	}
	return 0
}

func (f *function) load(inst *ll.InstLoad, rest []ll.Instruction) *operand {
	pointer, flags := f.operand(inst.Src), volatileIf(inst.Volatile)|atomicIf(inst.Atomic)
	f.checkBounds(pointer, f.Layout.StoreSize(inst.ElemType), 0)
	s := f.shapeOf(inst.ElemType)
	if !isScalar(inst.ElemType) || s.coarse {
		return f.loadParts(pointer, inst.ElemType, flags|ir.Raw)
	}
	t := s.parts[0].typ
	if f.literal && t.Kind == ir.Int {
		if result := f.loadBitField(inst, pointer, t, rest); result != nil {
			return result
		}
	}
	if f.rawLoads[inst] || !f.literal && f.Flags(inst)&llvm.NoUndef == 0 {
		flags |= ir.Raw
	}
	expr := pointer.expr.Load(t)
	v := f.loadScalar(pointer, 0, hinted(t, expr.Type()), flags)
	if v.Op == ir.OpLoad {
		v.Names[1] = expr.String()
	}
	return scalarOperand(v, expr)
}

func (f *function) loadParts(pointer *operand, t types.Type, flags ir.Flags) *operand {
	s := f.shapeOf(t)
	if s.coarse || s.packed {
		// Copying checks the access, and keeps hold of the addresses that the value may have.
		size := f.Layout.StoreSize(t)
		temporary := f.objectAddress(f.newLocal(size))
		f.b.Emit(ir.OpCopy, ir.Type{}, temporary, pointer.parts[0], small(f.word, size)).Names = []string{"", pointer.expr.Through()}
		if s.coarse {
			return f.opaque(coarseValue, t, temporary)
		}
		return f.arbitrary(t, temporary)
	}
	return f.eachPart(t, func(i int, part ir.Type) *ir.Value { return f.loadScalar(pointer, s.parts[i].offset, part, flags) })
}

func (f *function) store(inst *ll.InstStore) {
	x, pointer, flags := f.operand(inst.Src), f.operand(inst.Dst), volatileIf(inst.Volatile)|atomicIf(inst.Atomic)
	t := inst.Src.Type()
	size, s := f.Layout.StoreSize(t), f.shapeOf(t)
	f.checkBounds(pointer, size, ir.Writes)
	if !isScalar(t) || x.parts[0].Has(ir.Raw) || storesCoerced(inst) {
		flags |= ir.Raw
	}
	switch _, cleared := inst.Src.(*constant.ZeroInitializer); {
	case cleared && (s.coarse || s.packed):
		f.fill(pointer, small(integer(8), 0), small(f.word, size))
	case s.coarse:
		f.fill(pointer, f.anyValue(integer(8)), small(f.word, size))
		f.opaque(coarseValue, types.Void, pointer.parts[0], x.parts[0])
	case s.packed:
		for offset := range size {
			f.storeScalar(pointer, offset, f.anyValue(integer(8), x.parts...), flags)
		}
	case isScalar(t):
		f.nameParameter(inst)
		v := x.parts[0]
		if v.Op == ir.OpConst && v.Type.Kind == ir.Int {
			v = number(hinted(v.Type, pointer.expr.Load(v.Type).Type()), v.Int)
		}
		stored := f.storeScalar(pointer, 0, v, flags)
		if mask, ok := f.masks[inst]; ok {
			stored.Flags, stored.Extra = flags|ir.Masked, &ir.Extra{Mask: mask}
		}
	default:
		for i, p := range s.parts {
			f.storeScalar(pointer, p.offset, x.parts[i], flags)
		}
	}
}

// blockName spells the block that a copy or a fill works on.
func blockName(pointer *operand) string {
	if name := pointer.expr.String(); name != "" && !strings.HasPrefix(name, "&") {
		return name
	}
	return pointer.expr.Through()
}

func (f *function) copyBytes(to, from, size *operand) *ir.Value {
	f.checkElement(from, size.parts[0], 0)
	f.checkElement(to, size.parts[0], ir.Writes)
	v := f.b.Emit(ir.OpCopy, ir.Type{}, to.parts[0], from.parts[0], size.parts[0])
	v.Names = []string{blockName(to), blockName(from), nameOf(size)}
	return v
}

func (f *function) fill(to *operand, filler, size *ir.Value) *ir.Value {
	f.checkElement(to, size, ir.Writes)
	v := f.b.Emit(ir.OpFill, ir.Type{}, to.parts[0], filler, size)
	v.Names = []string{blockName(to), "", ""}
	return v
}

func (f *function) compareExchange(inst *ll.InstCmpXchg) *operand {
	pointer, expected, desired := f.operand(inst.Ptr), f.scalar(inst.Cmp), f.scalar(inst.New)
	f.checkBounds(pointer, expected.Type.Size(), ir.Writes)
	old := f.loadScalar(pointer, 0, expected.Type, volatileIf(inst.Volatile)|ir.Atomic)
	success := f.b.Emit(ir.OpEq, boolean, old, expected)
	if inst.Weak {
		success = f.b.Emit(ir.OpAnd, boolean, success, f.anyValue(boolean))
	}
	f.storeScalar(pointer, 0, f.b.Emit(ir.OpSelect, old.Type, success, desired, old), ir.Atomic)
	return &operand{parts: []*ir.Value{old, success}}
}

var atomicOperations = map[enum.AtomicOp]ir.Op{
	enum.AtomicOpAdd: ir.OpAdd, enum.AtomicOpSub: ir.OpSub, enum.AtomicOpFAdd: ir.OpAdd, enum.AtomicOpFSub: ir.OpSub,
	enum.AtomicOpAnd: ir.OpAnd, enum.AtomicOpOr: ir.OpOr, enum.AtomicOpXor: ir.OpXor,
}

func (f *function) atomicUpdate(inst *ll.InstAtomicRMW) *operand {
	pointer, t := f.operand(inst.Dst), inst.X.Type()
	if !isScalar(t) || f.shapeOf(t).coarse {
		return f.opaque(coarseValue, t, f.allParts(inst.Dst, inst.X)...)
	}
	x, flags := f.scalar(inst.X), volatileIf(inst.Volatile)|ir.Atomic
	f.checkBounds(pointer, x.Type.Size(), ir.Writes)
	old := f.loadScalar(pointer, 0, x.Type, flags)
	if op, ok := atomicOperations[inst.Op]; ok && x.Type.Kind != ir.Ptr {
		x = f.arithmetic(op, 0, x.Type, old, x)
	} else if inst.Op != enum.AtomicOpXChg {
		x = f.anyValue(x.Type, old, x)
	}
	f.storeScalar(pointer, 0, x, flags)
	return scalarOperand(old, spell.Expr{})
}
