package llvm

import (
	"math/big"
	"slices"

	ll "github.com/llir/llvm/ir"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// This file expands the numeric intrinsics into plain operations.

// lanes makes a rule of an operation on scalars of one kind.
func lanes(params string, kind ir.Kind, lower func(f *function, t ir.Type, x []*ir.Value) *ir.Value) intrinsicRule {
	return intrinsicRule{params, func(f *function, c callSite, args []*operand) *operand {
		return f.lanewise(c.result, func(t ir.Type, x []*ir.Value) *ir.Value {
			if t.Kind != kind {
				return f.anyValue(t, x...)
			}
			return lower(f, t, x)
		}, args[:len(params)]...)
	}}
}

// exactly computes op in a type wide enough for the true result, and says where that lies.
func (f *function) exactly(op ir.Op, signed ir.Flags, x, y *ir.Value) (exact, below, above *ir.Value) {
	limits := num.OfWidth(x.Type.Bits, signed == 0)
	wide, order := integer(2*x.Type.Bits), ir.Signed
	if op == ir.OpMul && signed == 0 {
		wide.Unsigned, order = true, 0
	}
	exact = f.b.Emit(op, wide, f.convert(x, wide, signed), f.convert(y, wide, signed))
	below, above = small(boolean, 0), small(boolean, 0)
	if signed != 0 || op == ir.OpSub {
		below = f.less(order, exact, number(wide, limits.Lo()))
	}
	if signed != 0 || op != ir.OpSub {
		above = f.less(order, number(wide, limits.Hi()), exact)
	}
	return exact, below, above
}

func withOverflow(op ir.Op, operator string, signed ir.Flags) intrinsicRule {
	return intrinsicRule{"", func(f *function, c callSite, args []*operand) *operand {
		parts := f.shapeOf(c.result).parts
		if len(args) != 2 || len(parts) != 2 || parts[0].typ.Kind != ir.Int || parts[1].typ.Kind != ir.Bool ||
			slices.ContainsFunc(args, func(o *operand) bool { return len(o.parts) != 1 || !sameRepresentation(o.parts[0].Type, parts[0].typ) }) {
			return nil
		}
		if call, ok := c.node.(*ll.InstCall); ok && f.checks.guarded[call] {
			result := f.combine(op, operator, ir.NoOverflow, c.args[0].Type(), args[0], args[1])
			result.parts = append(result.parts, small(boolean, 0))
			return result
		}
		exact, overflow, above := f.exactly(op, signed, args[0].parts[0], args[1].parts[0])
		if overflow.Op == ir.OpConst {
			overflow = above
		} else if above.Op != ir.OpConst {
			overflow = f.b.Emit(ir.OpOr, boolean, overflow, above)
		}
		return &operand{parts: []*ir.Value{f.convert(exact, parts[0].typ, 0), overflow}}
	}}
}

func saturating(op ir.Op, signed ir.Flags) intrinsicRule {
	return lanes("rr", ir.Int, func(f *function, t ir.Type, x []*ir.Value) *ir.Value {
		limits := num.OfWidth(t.Bits, signed == 0)
		exact, below, above := f.exactly(op, signed, x[0], x[1])
		capped := f.b.Emit(ir.OpSelect, exact.Type, above, number(exact.Type, limits.Hi()), exact)
		return f.convert(f.b.Emit(ir.OpSelect, exact.Type, below, number(exact.Type, limits.Lo()), capped), t, 0)
	})
}

func extremum(signed ir.Flags, largest bool) intrinsicRule {
	return lanes("rr", ir.Int, func(f *function, t ir.Type, x []*ir.Value) *ir.Value {
		first := f.compare(comparison{op: ir.OpLt, swap: largest, flags: signed}, x[0], x[1])
		return f.b.Emit(ir.OpSelect, t, first, x[0], x[1])
	})
}

func threeWay(signed ir.Flags) intrinsicRule {
	return lanes("ii", ir.Int, func(f *function, t ir.Type, x []*ir.Value) *ir.Value {
		if !sameRepresentation(x[0].Type, x[1].Type) {
			return f.anyValue(t)
		}
		notLess := f.convert(f.less(signed, x[1], x[0]), t, 0)
		return f.b.Emit(ir.OpSelect, t, f.less(signed, x[0], x[1]), small(t, -1), notLess)
	})
}

// absolute takes a flag that makes the most negative number an overflow.
func absolute(f *function, t ir.Type, x []*ir.Value) *ir.Value {
	negated := f.b.Emit(ir.OpSub, t, zero(t), x[0])
	if x[1].Int.Sign() != 0 {
		negated.Flags = ir.NoOverflow | f.speculation()
	}
	return f.b.Emit(ir.OpSelect, t, f.less(ir.Signed, x[0], zero(t)), negated, x[0])
}

// magnitude subtracts from zero, which also clears the sign of -0.
func magnitude(f *function, t ir.Type, x []*ir.Value) *ir.Value {
	return f.b.Emit(ir.OpSelect, t, f.b.Emit(ir.OpLe, boolean, x[0], zero(t)), f.b.Emit(ir.OpSub, t, zero(t), x[0]), x[0])
}

func multiplyAdd(f *function, t ir.Type, x []*ir.Value) *ir.Value {
	return f.b.Emit(ir.OpAdd, t, f.b.Emit(ir.OpMul, t, x[0], x[1]), x[2])
}

// countBits yields at most the width. Counts of zeros reach it only for 0.
func countBits(f *function, t ir.Type, x []*ir.Value) *ir.Value {
	count, width := f.anyValue(t), small(t, int64(t.Bits))
	if len(x) == 1 {
		f.b.Emit(ir.OpAssume, ir.Type{}, f.b.Emit(ir.OpLe, boolean, count, width))
		return count
	}
	f.b.Emit(ir.OpAssume, ir.Type{}, f.less(0, count, width))
	if x[1].Int.Sign() != 0 { // the result for 0 is undefined
		width = f.anyValue(t)
	}
	return f.b.Emit(ir.OpSelect, t, f.b.Emit(ir.OpEq, boolean, x[0], zero(t)), width, count)
}

func swapBytes(f *function, t ir.Type, x []*ir.Value) *ir.Value {
	if x[0].Op != ir.OpConst || t.Bits%8 != 0 {
		return f.anyValue(t, x[0])
	}
	n := x[0].Int.Wrap(t.Bits, true).Big()
	bytes := n.FillBytes(make([]byte, t.Size()))
	slices.Reverse(bytes)
	return number(t, num.OfBig(new(big.Int).SetBytes(bytes)))
}

// funnelShift shifts the concatenation of two words, and keeps the upper or the lower one.
func funnelShift(left bool) intrinsicRule {
	return lanes("rrr", ir.Int, func(f *function, t ir.Type, x []*ir.Value) *ir.Value {
		if x[2].Op != ir.OpConst {
			return f.anyValue(t, x...)
		}
		width := int64(t.Bits)
		count, _ := x[2].Int.Wrap(t.Bits, true).Rem(num.Of(width)).Int64()
		if !left {
			count = width - count
		}
		switch count {
		case 0:
			return x[0]
		case width:
			return x[1]
		}
		return f.b.Emit(ir.OpOr, t, f.b.Emit(ir.OpShl, t, x[0], small(t, count)), f.b.Emit(ir.OpShr, t, x[1], small(t, width-count)))
	})
}
