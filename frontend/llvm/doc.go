// Package llvm reads the text form of LLVM IR, versions 14 to 22, into the
// values of github.com/llir/llvm, and adds what those lack: line numbers, a
// data layout and typed debug information.
//
// A module has the shape that llir's own parser gives it, with these
// differences:
//
//   - Every pointer is opaque. Both "ptr" and "T*" are a *types.PointerType
//     whose ElemType means nothing. Use the ElemType of a load, alloca or
//     getelementptr, the ContentType of a global, and [Module.CallType]. Never
//     call Sig on a call: llir panics.
//   - nsw, nuw, exact and inbounds are in llir's fields where it has them.
//     Newer flags are in [Module.Flags]. Fast-math flags are dropped.
//   - Attributes that llir can name are kept, the rest are dropped. An argument
//     with attributes is an *ir.Arg; byval and sret are ir.Byval and ir.SRet,
//     with their types. [HasAttr] looks through attribute groups. memory(...)
//     becomes readnone, readonly and argmemonly where it implies them.
//   - A splat is a *constant.Vector, and ptrtoaddr is ptrtoint. poison and undef
//     are *constant.Poison and *constant.Undef. Integers keep the sign they were
//     written with. Indices of a constant getelementptr are plain constants
//     (llir's parser wraps them in *constant.Index).
//   - A debug record such as #dbg_declare is a call to llvm.dbg.declare, so both
//     forms look the same. [Module.Binding] decodes either.
//   - Metadata is reached only through the methods of [Module].
//   - What the reader does not know is an [UnknownInst], [UnknownTerm] or
//     [UnknownConst]; this includes the funclets of Windows exceptions. An
//     unknown type is an opaque struct. bfloat is a half named "bfloat", whose
//     constants are unknown.
//
// In a module that Parse returns, every name is defined, every use has the
// type of its definition, indices fit their aggregates, and no type contains
// itself. Dominance and the predecessors of a phi are not checked, nor that a
// call agrees with its callee.
package llvm
