package machine

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// UsesVoidResult reports whether caller uses the result of a call whose callee has none.
func UsesVoidResult(caller *ir.Function, call *ir.Value, callee *ir.Function) bool {
	if call.Type.Kind == ir.Void || len(callee.Results) > 0 || callee.NoReturn {
		return false
	}
	for _, block := range caller.Blocks {
		for _, v := range block.Instrs {
			// OpResult only names a further result, whose own uses count.
			if v.Op != ir.OpBind && v.Op != ir.OpResult && slices.ContainsFunc(v.Args, func(arg *ir.Value) bool {
				return arg == call || arg.Op == ir.OpResult && arg.Args[0] == call
			}) {
				return true
			}
		}
	}
	return false
}
