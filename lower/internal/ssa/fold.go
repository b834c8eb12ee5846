package ssa

import (
	"math"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

func boolConst(b bool) *ir.Value {
	if b {
		return ir.IntConst(ir.Type{Kind: ir.Bool}, num.Of(1))
	}
	return ir.IntConst(ir.Type{Kind: ir.Bool}, num.Of(0))
}

func isIntegral(t ir.Type) bool { return t.Kind == ir.Int || t.Kind == ir.Bool }

func isNumber(v *ir.Value) bool { return v.Op == ir.OpConst && isIntegral(v.Type) }

func width(t ir.Type) uint16 {
	if t.Kind == ir.Bool {
		return 1
	}
	return t.Bits
}

// number reads the bits of an integer or Bool constant.
func number(v *ir.Value, signed bool) num.Int { return v.Int.Wrap(width(v.Type), !signed) }

func intConst(t ir.Type, n num.Int) *ir.Value {
	return ir.IntConst(t, n.Wrap(width(t), t.Unsigned || t.Kind == ir.Bool))
}

// fold returns what v yields on the given operands if that is a constant, or nil.
// It leaves arithmetic alone, which is the business of the value domains.
func fold(v *ir.Value, args []*ir.Value) *ir.Value {
	if v.Op == ir.OpConvert {
		return foldConvert(v, args[0])
	}
	for _, arg := range args {
		if !isNumber(arg) {
			return nil
		}
	}
	switch {
	case v.Op == ir.OpSelect:
		return args[2-args[0].Int.Sign()]
	case v.Op == ir.OpNot:
		return boolConst(args[0].Int.Sign() == 0)
	case v.Op.IsComparison():
		order := number(args[0], v.Has(ir.Signed)).Cmp(number(args[1], v.Has(ir.Signed)))
		return boolConst(v.Op == ir.OpEq && order == 0 || v.Op == ir.OpNe && order != 0 ||
			v.Op == ir.OpLt && order < 0 || v.Op == ir.OpLe && order <= 0)
	case v.Type.Kind == ir.Bool && v.Op >= ir.OpAnd && v.Op <= ir.OpXor:
		ones := args[0].Int.Sign() + args[1].Int.Sign()
		return boolConst(v.Op == ir.OpAnd && ones == 2 || v.Op == ir.OpOr && ones > 0 || v.Op == ir.OpXor && ones == 1)
	}
	return nil
}

func foldConvert(v, x *ir.Value) *ir.Value {
	to := v.Type
	switch {
	case x.Op == ir.OpNull && to.Kind == ir.Int:
		return intConst(to, num.Int{})
	case x.Op == ir.OpConst && x.Type.Kind == ir.Float && to.Kind == ir.Float && isNative(x.Type):
		return exactFloat(to, x.Float)
	case !isNumber(x):
		return nil
	}
	n := number(x, v.Has(ir.Signed))
	if isIntegral(to) {
		return intConst(to, n)
	}
	if to.Kind == ir.Ptr && n.Sign() == 0 {
		return &ir.Value{Op: ir.OpNull, Type: to}
	}
	if small, ok := n.Int64(); ok && to.Kind == ir.Float && math.Abs(float64(small)) < 1<<53 {
		return exactFloat(to, float64(small))
	}
	return nil
}

// isNative reports whether a float64 holds every number of a float type.
func isNative(t ir.Type) bool { return t.Bits == 32 || t.Bits == 64 }

// exactFloat returns x as a constant of type t, or nil if that takes rounding.
func exactFloat(t ir.Type, x float64) *ir.Value {
	if !isNative(t) || t.Bits == 32 && float64(float32(x)) != x {
		return nil
	}
	return &ir.Value{Op: ir.OpConst, Type: t, Extra: &ir.Extra{Float: x}}
}

// maxChain bounds how far a condition is followed back to its source.
const maxChain = 10

// soleInput returns the only operand of v that is not a number, if v is
// harmless and of a kind that fold knows. Otherwise it returns nil.
func soleInput(v *ir.Value) *ir.Value {
	logical := v.Type.Kind == ir.Bool && v.Op >= ir.OpAnd && v.Op <= ir.OpNot
	if !logical && !v.Op.IsComparison() && v.Op != ir.OpConvert && v.Op != ir.OpSelect || !harmless(v) {
		return nil
	}
	var input *ir.Value
	for _, arg := range v.Args {
		if !isNumber(arg) {
			if input != nil {
				return nil
			}
			input = arg
		}
	}
	return input
}

// evaluate returns the constant that v yields when source, which soleInput leads
// back to, is the given constant. It returns nil if there is none.
func evaluate(v, source, given *ir.Value) *ir.Value {
	if v == source {
		return given
	}
	var room [3]*ir.Value
	args := room[:len(v.Args)]
	for i, arg := range v.Args {
		if args[i] = arg; !isNumber(arg) {
			if args[i] = evaluate(arg, source, given); args[i] == nil {
				return nil
			}
		}
	}
	return fold(v, args)
}

// Displacement returns the bytes that a constant index covers. Where a pointer of that many
// bits cannot hold them, it returns a distance that leaves every block, lest it wrap into one.
func Displacement(index *ir.Value, scale int64, bits uint16) num.Int {
	bytes := number(index, true).Mul(num.Of(scale))
	if bits == 0 || bytes.Equal(bytes.Wrap(bits, false)) {
		return bytes
	}
	farthest := num.Of(math.MaxInt64 >> (64 - min(bits, 64)))
	if bytes.Sign() < 0 {
		return farthest.Neg()
	}
	return farthest
}
