package llvm

import (
	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// checkLengths checks each dimension that the count of a variable-length array is the product of.
// A type that is only pointed to, as in a parameter int a[n], takes no room and is not checked.
func (f *function) checkLengths(array *ll.InstAlloca, count value.Value) {
	if signed, ok := f.checks.lengths[count]; ok {
		f.checkLength(array, f.scalar(count), signed)
		return
	}
	switch v := count.(type) {
	case *ll.InstMul:
		if v.LocalName == "" { // the user's own products have names
			f.checkLengths(array, v.X)
			f.checkLengths(array, v.Y)
		}
	case *ll.InstZExt:
		f.checkLengths(array, v.From)
	case *ll.InstTrunc:
		f.checkLengths(array, v.From)
	default:
		// Clang folds some lengths that are no constant expressions, such as that of a const int.
		if n, ok := literal(v); ok && (n < 0 || n == 0 && f.variables[array].Variable != nil) {
			f.checkLength(array, f.scalar(v), true)
		}
	}
}

func (f *function) checkLength(array *ll.InstAlloca, n *ir.Value, signed bool) {
	if n.Type.Kind == ir.Bool {
		n, signed = f.convert(n, integer(8), 0), false
	}
	if n.Type.Kind != ir.Int {
		return
	}
	wide, flags := integer(2*n.Type.Bits), ir.Flags(0)
	if signed {
		flags = ir.Signed
	}
	last := f.b.Emit(ir.OpSub, wide, f.convert(n, wide, flags), small(wide, 1))
	v := f.emit(ir.OpIndex, ir.Length, ir.Type{}, last)
	v.Int, v.Scale = num.OfWidth(n.Type.Bits, true).Hi(), f.Layout.Size(array.ElemType)
	if d, ok := f.variables[array]; ok {
		v.Names = []string{d.Name}
	}
}
