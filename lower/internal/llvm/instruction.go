package llvm

import (
	"slices"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
)

// instruction lowers inst, which rest follows in block. It returns nil if there is no result.
func (f *function) instruction(inst ll.Instruction, block *ll.Block, rest []ll.Instruction) *operand {
	switch v := inst.(type) {
	case *ll.InstAlloca:
		return f.alloca(v, block == f.source.Blocks[0])
	case *ll.InstLoad:
		return f.load(v, rest)
	case *ll.InstStore:
		f.store(v)
		return nil
	case *ll.InstGetElementPtr:
		f.noteRow(v)
		return f.elementPointer(v.Type(), v.ElemType, v.Src, v.Indices)
	case *ll.InstCmpXchg:
		return f.compareExchange(v)
	case *ll.InstAtomicRMW:
		return f.atomicUpdate(v)
	case *ll.InstFence:
		return nil
	case *ll.InstCall:
		return f.call(callSite{v, v.Callee, v.Args, v.Type(), v.FuncAttrs})
	case *ll.InstVAArg:
		return f.vaArg(v)
	case *ll.InstLandingPad:
		return f.arbitrary(v.ResultType)

	case *ll.InstAdd:
		return f.binary(ir.OpAdd, "+", f.overflow(v.OverflowFlags), v.X, v.Y)
	case *ll.InstSub:
		return f.subtract(v)
	case *ll.InstMul:
		return f.binary(ir.OpMul, "*", f.overflow(v.OverflowFlags), v.X, v.Y)
	case *ll.InstUDiv:
		return f.binary(ir.OpDiv, "/", 0, v.X, v.Y)
	case *ll.InstSDiv:
		return f.divide(v)
	case *ll.InstURem:
		return f.binary(ir.OpRem, "%", 0, v.X, v.Y)
	case *ll.InstSRem:
		return f.binary(ir.OpRem, "%", ir.Signed, v.X, v.Y)
	case *ll.InstShl:
		if f.checks.guarded[v] {
			return f.shift(ir.OpShl, "<<", ir.NoOverflow|ir.Signed, v.X, v.Y)
		}
		return f.shift(ir.OpShl, "<<", f.overflow(v.OverflowFlags), v.X, v.Y)
	case *ll.InstLShr:
		return f.shift(ir.OpShr, ">>", 0, v.X, v.Y)
	case *ll.InstAShr:
		return f.shift(ir.OpShr, ">>", ir.Signed, v.X, v.Y)
	case *ll.InstAnd:
		return f.binary(ir.OpAnd, "&", 0, v.X, v.Y)
	case *ll.InstOr:
		if f.Flags(v)&llvm.Disjoint != 0 {
			return f.binary(ir.OpAdd, "+", 0, v.X, v.Y)
		}
		return f.binary(ir.OpOr, "|", 0, v.X, v.Y)
	case *ll.InstXor:
		return f.binary(ir.OpXor, "^", 0, v.X, v.Y)
	case *ll.InstFAdd:
		return f.binary(ir.OpAdd, "+", 0, v.X, v.Y)
	case *ll.InstFSub:
		return f.binary(ir.OpSub, "-", 0, v.X, v.Y)
	case *ll.InstFMul:
		return f.binary(ir.OpMul, "*", 0, v.X, v.Y)
	case *ll.InstFDiv:
		return f.binary(ir.OpDiv, "/", 0, v.X, v.Y)
	case *ll.InstFRem:
		return f.arbitrary(v.Type())
	case *ll.InstFNeg:
		return f.lanewise(v.Type(), func(t ir.Type, x []*ir.Value) *ir.Value { return f.b.Emit(ir.OpNeg, t, x[0]) }, f.operand(v.X))
	case *ll.InstICmp:
		return f.compareIntegers(v)
	case *ll.InstFCmp:
		return f.compareFloats(v)
	case *ll.InstSelect:
		return f.selectValue(v)
	case *ll.InstFreeze:
		return f.innerOperand(v.X)

	case *ll.InstTrunc:
		return f.cast(v.From, v.To, 0)
	case *ll.InstZExt:
		return f.cast(v.From, v.To, 0)
	case *ll.InstSExt:
		return f.cast(v.From, v.To, ir.Signed)
	case *ll.InstFPTrunc:
		return f.cast(v.From, v.To, 0)
	case *ll.InstFPExt:
		return f.cast(v.From, v.To, 0)
	case *ll.InstFPToUI:
		return f.cast(v.From, v.To, 0)
	case *ll.InstFPToSI:
		return f.cast(v.From, v.To, ir.Signed)
	case *ll.InstUIToFP:
		return f.cast(v.From, v.To, 0)
	case *ll.InstSIToFP:
		return f.cast(v.From, v.To, ir.Signed)
	case *ll.InstPtrToInt:
		return f.cast(v.From, v.To, 0)
	case *ll.InstIntToPtr:
		return f.cast(v.From, v.To, 0)
	case *ll.InstAddrSpaceCast:
		return f.cast(v.From, v.To, 0)
	case *ll.InstBitCast:
		return f.bitCast(v.From, v.To)

	case *ll.InstExtractValue:
		return f.extractValue(v)
	case *ll.InstInsertValue:
		return f.insertValue(v)
	case *ll.InstExtractElement:
		return f.extractElement(v)
	case *ll.InstInsertElement:
		return f.insertElement(v)
	case *ll.InstShuffleVector:
		return f.shuffle(v)

	case *ll.InstCatchPad:
		return f.opaque("Windows exception handling", types.Void, f.allParts(v.Args...)...)
	case *ll.InstCleanupPad:
		return &operand{}
	case *llvm.UnknownInst:
		return f.unknown(&v.UnknownOp)
	}
	f.fail("%T is not an instruction of LLVM", inst)
	return nil
}

func (f *function) unknown(op *llvm.UnknownOp) *operand {
	return f.opaque("the LLVM instruction '"+op.Opcode+"'", op.Typ, f.allParts(op.Args...)...)
}

func (f *function) overflow(flags []enum.OverflowFlag) ir.Flags {
	if !slices.Contains(flags, enum.OverflowFlagNSW) {
		return 0
	}
	return ir.NoOverflow | f.speculation()
}

func (f *function) speculation() ir.Flags {
	if f.literal {
		return 0
	}
	return ir.Speculative
}
