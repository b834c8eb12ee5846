package survey

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// rawValues returns the values of f that may have bits which are not set: the parts of structs that are passed or returned in registers.
func rawValues(f *ir.Function) map[*ir.Value]bool {
	isScalar := func(t *ir.SourceType) bool { return t != nil && t.Shape <= ir.PointerShape }
	raw := map[*ir.Value]bool{}
	for _, param := range f.Params {
		if param.Object == nil || !isScalar(param.Object.Source) {
			raw[param] = true
		}
	}
	isRaw := func(v *ir.Value) bool {
		switch v.Op {
		case ir.OpLoad:
			return v.Has(ir.Raw)
		case ir.OpCall:
			return v.Type.Kind != ir.Void && (v.Args[0].Op != ir.OpFunc || v.Args[0].Func.Blocks != nil && !isScalar(v.Args[0].Func.Source))
		}
		return v.Op != ir.OpRead && v.Type.Kind != ir.Void && slices.ContainsFunc(v.Args, func(arg *ir.Value) bool { return raw[arg] || arg.Op == ir.OpUnset })
	}
	for grew := true; grew; {
		grew = false
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if !raw[v] && isRaw(v) {
					raw[v], grew = true, true
				}
			}
		}
	}
	return raw
}

// IsRaw reports whether a value of f may have bits that are not set.
func (s *Survey) IsRaw(f *ir.Function, v *ir.Value) bool {
	return s.bodies[f].raw[v] || v.Op == ir.OpUnset
}
