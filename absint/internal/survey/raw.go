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

// A site is a value in its function.
type site struct {
	value *ir.Value
	in    *ir.Function
}

// Sinks returns the stores that the bits of a raw load of f may reach, by way of arguments and results.
func (s *Survey) Sinks(f *ir.Function, load *ir.Value) (stores []*ir.Value) {
	work, seen := []site{{load, f}}, map[*ir.Value]bool{load: true}
	visit := func(v *ir.Value, in *ir.Function) {
		if !seen[v] {
			seen[v], work = true, append(work, site{v, in})
		}
	}
	for ; len(work) > 0; work = work[1:] {
		x := work[0]
		for _, b := range x.in.Blocks {
			for _, v := range b.Instrs {
				switch {
				case !slices.Contains(v.Args, x.value) || v.Op == ir.OpLoad:
				case v.Op == ir.OpStore:
					if v.Args[1] == x.value {
						stores = append(stores, v)
					}
				case v.Op == ir.OpCall:
					s.visitParameters(v, x.value, visit)
				case v.Op == ir.OpReturn:
					s.visitCalls(x.in, visit)
				case v.Type.Kind != ir.Void:
					visit(v, x.in)
				}
			}
		}
	}
	return stores
}

func (s *Survey) visitParameters(call, argument *ir.Value, visit func(*ir.Value, *ir.Function)) {
	for _, callee := range s.Callees(call).Funcs {
		for i, param := range callee.Params {
			if i+1 < len(call.Args) && call.Args[i+1] == argument && callee.Blocks != nil {
				visit(param, callee)
			}
		}
	}
}

func (s *Survey) visitCalls(callee *ir.Function, visit func(*ir.Value, *ir.Function)) {
	for _, f := range s.Functions {
		if !slices.Contains(s.Calls(f), callee) {
			continue
		}
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if v.Op == ir.OpCall && slices.Contains(s.Callees(v).Funcs, callee) {
					visit(v, f)
				}
			}
		}
	}
}
