package llvm

import (
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
)

// findRawLoads marks the loads that only move bits, which may be unset.
func (f *function) findRawLoads() {
	marksNoUndef := f.marksNoUndef || hasAttr(f.source, enum.FuncAttrOptNone)
	for _, block := range f.source.Blocks {
		for _, inst := range block.Insts {
			switch inst := inst.(type) {
			case *ll.InstCall:
				if marksNoUndef {
					f.markCoerced(inst.Callee, inst.Args)
				}
			case *ll.InstLoad:
				if slot, ok := inst.Src.(*ll.InstAlloca); ok && isCleanupSlot(slot.LocalName) {
					f.rawLoads[inst] = true
				}
			}
		}
		switch term := block.Term.(type) {
		case *ll.TermInvoke:
			if marksNoUndef {
				f.markCoerced(term.Invokee, term.Args)
			}
		case *ll.TermRet:
			if load := loadBehind(term.X); load != nil && f.returnsStruct(load, block) {
				f.rawLoads[load] = true
			}
		}
	}
}

// excuseDiscardedLoads lets `(void)x` load an unset x: it is how C says that x is not used.
func (f *function) excuseDiscardedLoads() {
	used := make([]bool, f.b.Func.NumValues)
	// Lowering drops the operands on which it lets no result depend.
	note := func(operands []*value.Value) {
		for _, x := range operands {
			if load, ok := unwrap(*x).(*ll.InstLoad); ok && f.values[load] != nil {
				for _, part := range f.values[load].parts {
					used[part.ID] = used[part.ID] || !part.Op.IsConstant()
				}
			}
		}
	}
	for _, block := range f.source.Blocks {
		for _, inst := range block.Insts {
			if name, _ := intrinsicName(inst); !strings.HasPrefix(name, "is.constant.") && !strings.HasPrefix(name, "objectsize.") {
				note(inst.Operands())
			}
		}
		note(block.Term.Operands())
	}
	for _, b := range f.b.Func.Blocks {
		for _, v := range b.Instrs {
			for _, arg := range v.Args {
				used[arg.ID] = used[arg.ID] || !arg.Op.IsConstant()
			}
		}
	}
	for _, b := range f.b.Func.Blocks {
		for _, v := range b.Instrs {
			if v.Op == ir.OpLoad && !used[v.ID] && !v.Has(ir.Masked) {
				v.Flags |= ir.Raw
			}
		}
	}
}

// isCleanupSlot recognises clang's bookkeeping for leaving scopes, which it may save before setting.
func isCleanupSlot(name string) bool {
	return strings.HasPrefix(name, "cleanup.") || strings.HasPrefix(name, "cond-cleanup.")
}

// markCoerced finds the pieces of structs passed by value: clang marks every scalar argument noundef.
func (f *function) markCoerced(callee value.Value, args []value.Value) {
	name := calleeName(callee)
	if _, asm := callee.(*ll.InlineAsm); asm || strings.HasPrefix(name, "llvm.") || strings.HasPrefix(name, "__ubsan_") {
		return
	}
	for _, arg := range args {
		load, attrs := loadBehind(unwrap(arg)), attributesOf(arg)
		if load == nil || isNoUndef(attrs) {
			continue
		}
		// Pointers to results and to objects of the C++ runtime lack the mark too.
		if !types.IsPointer(load.ElemType) || len(attrs) == 0 && !isScalarVariable(load.Src) {
			f.rawLoads[load] = true
		}
	}
}

// loadBehind looks through the cast that fits a piece of a struct to its register.
func loadBehind(v value.Value) *ll.InstLoad {
	switch cast := v.(type) {
	case *ll.InstZExt:
		v = cast.From
	case *ll.InstPtrToInt:
		v = cast.From
	}
	load, _ := v.(*ll.InstLoad)
	return load
}

// returnsStruct reports whether a returned load is a struct in a register.
func (f *function) returnsStruct(load *ll.InstLoad, block *ll.Block) bool {
	if result := f.sourceResult(f.source); result != nil {
		return result.Shape == ir.StructShape || result.Shape == ir.UnionShape || result.Shape == ir.OtherShape
	}
	slot := rootOf(load.Src)
	return slot != nil && (isCopyTarget(slot, block) || types.IsStruct(slot.ElemType) &&
		slot == firstInstruction(f.source.Blocks[0]) && f.Layout.Size(load.ElemType) >= f.Layout.Size(slot.ElemType))
}

// resultSlot returns the variable in which clang collects the result of the return statements, or nil.
func (f *function) resultSlot() *ir.Object {
	slot, ok := firstInstruction(f.source.Blocks[0]).(*ll.InstAlloca)
	if _, declared := f.variables[slot]; !ok || !f.literal || declared || slot.LocalName != "" && slot.LocalName != "retval" {
		return nil
	}
	for _, block := range f.source.Blocks {
		if ret, ok := block.Term.(*ll.TermRet); ok {
			if load := loadBehind(ret.X); load != nil && load.Src == value.Value(slot) {
				return f.values[slot].parts[0].Object
			}
		}
	}
	return nil
}

// storesCoerced reports whether a store may put back together a struct that came in registers.
func storesCoerced(store *ll.InstStore) bool {
	switch store.Src.(type) {
	case *ll.Param, *ll.InstCall, *ll.TermInvoke, *ll.InstExtractValue:
		slot := rootOf(store.Dst)
		return slot != nil && types.IsStruct(slot.ElemType)
	}
	return false
}

func rootOf(address value.Value) *ll.InstAlloca {
	for range 8 {
		element, ok := uncast(address).(*ll.InstGetElementPtr)
		if !ok {
			break
		}
		address = element.Src
	}
	slot, _ := uncast(address).(*ll.InstAlloca)
	return slot
}

// isCopyTarget recognises the integer into which clang copies a struct of an odd size.
func isCopyTarget(slot *ll.InstAlloca, block *ll.Block) bool {
	if n := len(block.Insts); n >= 2 {
		if name, ok := intrinsicName(block.Insts[n-2]); ok && strings.HasPrefix(name, "memcpy.") {
			args := block.Insts[n-2].(*ll.InstCall).Args
			return len(args) > 0 && uncast(args[0]) == value.Value(slot)
		}
	}
	return false
}
