package llvm

import "github.com/llir/llvm/ir"

// FromLLIR wraps a module that was built or parsed with llir, and numbers its
// metadata as printing it would. The module is not checked. It has no lines,
// and its data layout is honoured up to the first malformed part.
func FromLLIR(path string, m *ir.Module) *Module {
	layout, _ := parseLayout(m.DataLayout)
	debug := newDebugInfo()
	// Metadata whose numbers clash cannot be followed, so it is left out.
	if m.AssignMetadataIDs() == nil {
		for _, node := range m.MetadataDefs {
			debug.define(node.ID(), node.LLString())
		}
	}
	return &Module{Module: m, Path: path, Layout: layout, debug: debug}
}
