package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/types"
)

// FromLLIR wraps a module that was built or parsed with llir. It numbers the
// values and metadata as printing would, and mends the type that llir gives a
// cmpxchg. The module is not checked, it has no lines, and its data layout is
// honoured up to the first malformed part.
//
// Prefer Parse for text: llir's parser swaps the halves of an fp128 constant.
func FromLLIR(path string, m *ir.Module) *Module {
	layout, _ := parseLayout(m.DataLayout)
	for _, f := range m.Funcs {
		_ = f.AssignIDs() // fails on a gap in the numbers, which does no harm
		mendExchanges(f)
	}
	debug := newDebugInfo()
	// Metadata whose numbers clash cannot be followed, so it is left out.
	if m.AssignMetadataIDs() == nil {
		for _, node := range m.MetadataDefs {
			debug.define(node.ID(), node.LLString())
		}
	}
	return &Module{Module: m, Path: path, Layout: layout, Locate: File.Path, debug: debug}
}

// mendExchanges makes the success flag of each cmpxchg an i1. llir's parser
// makes it an i8, and passes that on to whatever extracts it.
func mendExchanges(f *ir.Func) {
	for _, block := range f.Blocks {
		for _, inst := range block.Insts {
			switch inst := inst.(type) {
			case *ir.InstCmpXchg:
				inst.Typ = types.NewStruct(inst.New.Type(), types.I1)
			case *ir.InstExtractValue:
				if _, ok := inst.X.(*ir.InstCmpXchg); ok && len(inst.Indices) == 1 && inst.Indices[0] == 1 {
					inst.Typ = types.I1
				}
			}
		}
	}
}
