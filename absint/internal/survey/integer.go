package survey

import "github.com/sunder/sunder/ir"

// addressIn returns the pointer that an integer is a plain cast of, or nil.
func addressIn(v *ir.Value) *ir.Value {
	for (v.Op == ir.OpConvert || v.Op == ir.OpRead) && v.Type.Kind == ir.Int && v.Args[0].Type.Bits == v.Type.Bits {
		if v = v.Args[0]; v.Type.Kind == ir.Ptr {
			return v
		}
	}
	return nil
}

// revealed returns the casts of pointers to numbers in f from which an address may be made in a way that the survey does not follow.
// A cast straight back is followed, and a comparison or a test of alignment keeps too little.
func revealed(f *ir.Function) map[*ir.Value]bool {
	casts := map[*ir.Value]bool{}
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			switch {
			case v.Op == ir.OpConvert && v.Type.Kind != ir.Ptr && addressIn(v) == nil:
				casts[v] = true
			case v.Op == ir.OpBind, addressIn(v) != nil, v.Op.IsComparison(), v.Op == ir.OpConvert && addressIn(v.Args[0]) != nil,
				(v.Op == ir.OpAnd || v.Op == ir.OpRem) && isSmall(v.Args[1]):
				continue
			}
			for _, arg := range v.Args {
				for ; addressIn(arg) != nil; arg = arg.Args[0] {
					casts[arg] = true
				}
			}
		}
	}
	return casts
}

// isTooSmall reports whether a number that is cast to a pointer is a tag or a count, and no address.
func isTooSmall(v *ir.Value, pointer ir.Type) bool {
	if v.Op == ir.OpConvert {
		v = v.Args[0]
	}
	return isSmall(v) || v.Type.Kind == ir.Int && v.Type.Bits < pointer.Bits && !v.Op.IsConstant()
}

// isSmall reports whether v is a constant within the first page.
func isSmall(v *ir.Value) bool {
	n, fits := v.Int.Int64()
	return v.Op == ir.OpConst && fits && 0 <= n && n <= 1<<12
}
