package llvm

import (
	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"

	"github.com/sunder/sunder/ir"
)

// A declaration's parameter gets a source type if it is seen to take something other than a string.
// Debug information has no types for declarations, and these tell a program's own function from the C library's.

// noteDeclaredPointers reads what package clang found in the program's own prototype of f.
func (m *module) noteDeclaredPointers(source *ll.Func, f *ir.Function) {
	if len(source.Blocks) > 0 || len(source.Params) != len(f.Params) {
		return
	}
	for _, attr := range source.FuncAttrs {
		if pair, ok := attr.(ll.AttrPair); ok && pair.Key == "sunder-non-strings" {
			for _, i := range parametersOf(f, ir.Ptr, indicesIn(pair)...) {
				f.Params[i].Object = &ir.Object{Source: &ir.SourceType{Name: "void *", Shape: ir.PointerShape, Size: m.pointer.Size()}}
				m.settled[f.Params[i]] = true
			}
		}
	}
	// IR has no prototypes to read. A cast leaves no trace in it either, but glibc marks most of its functions nounwind.
	m.judgedByNumbers[f] = m.precompiled && !hasAttr(source, enum.FuncAttrNoUnwind)
}

// noteRecords gives a parameter a source type while every call passes it the address of a struct,
// or of wide numbers if there is nothing else to go by.
func (m *module) noteRecords(callee *ir.Value, args []*operand) {
	if callee.Op != ir.OpFunc || len(args) != len(callee.Func.Params) {
		return
	}
	for i, param := range callee.Func.Params {
		switch t := args[i].expr.Pointee(); {
		case len(args[i].parts) != 1 || param.Type.Kind != ir.Ptr || args[i].parts[0].Op == ir.OpNull || m.settled[param]:
		case t != nil && (t.Shape == ir.StructShape || m.judgedByNumbers[callee.Func] && t.Size > 1) && !startsWithCharacters(t):
			param.Object = &ir.Object{Source: m.pointerTo(t)}
		default:
			param.Object, m.settled[param] = nil, true
		}
	}
}

func (m *module) pointerTo(t *ir.SourceType) *ir.SourceType {
	return &ir.SourceType{Name: t.Name + " *", Shape: ir.PointerShape, Size: m.pointer.Size(), Elem: t}
}

// startsWithCharacters reports whether the address of a t may be meant as that of a string.
func startsWithCharacters(t *ir.SourceType) bool {
	switch {
	case t == nil:
		return false
	case t.Shape == ir.ArrayShape:
		return startsWithCharacters(t.Elem)
	case len(t.Fields) > 0:
		return t.Shape == ir.UnionShape || startsWithCharacters(t.Fields[0].Type)
	}
	return t.Size == 1
}
