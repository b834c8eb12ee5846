package llvm

import (
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/spell"
)

// lanewise applies an operation to scalars, or to each lane of vectors. A scalar
// operand serves every lane.
func (f *function) lanewise(t types.Type, lower func(t ir.Type, x []*ir.Value) *ir.Value, args ...*operand) *operand {
	s := f.shapeOf(t)
	var all []*ir.Value
	coarse := s.coarse
	for _, arg := range args {
		all = append(all, arg.parts...)
		coarse = coarse || len(arg.parts) != 1 && len(arg.parts) != len(s.parts)
	}
	if coarse {
		return f.arbitrary(t, all...)
	}
	return f.eachPart(t, func(lane int, t ir.Type) *ir.Value {
		if len(s.parts) == 1 {
			return lower(t, all)
		}
		x := make([]*ir.Value, len(args))
		for i, arg := range args {
			x[i] = arg.parts[lane%len(arg.parts)]
		}
		return lower(t, x)
	})
}

func (f *function) emit(op ir.Op, flags ir.Flags, t ir.Type, args ...*ir.Value) *ir.Value {
	v := f.b.Emit(op, t, args...)
	v.Flags = flags
	return v
}

// arithmetic emits a binary operation, on operands that may be Bool.
func (f *function) arithmetic(op ir.Op, flags ir.Flags, t ir.Type, x, y *ir.Value) *ir.Value {
	switch {
	case t.Kind != ir.Bool:
		return f.emit(op, flags, t, x, y)
	case op == ir.OpXor && y.Op == ir.OpConst && y.Int.Sign() != 0:
		return f.b.Emit(ir.OpNot, t, x)
	case op == ir.OpAnd || op == ir.OpOr || op == ir.OpXor:
		return f.b.Emit(op, t, x, y)
	}
	wide := integer(8)
	return f.convert(f.emit(op, flags&^ir.NoOverflow, wide, f.convert(x, wide, flags&ir.Signed), f.convert(y, wide, flags&ir.Signed)), t, 0)
}

func (f *function) binary(op ir.Op, operator string, flags ir.Flags, left, right value.Value) *operand {
	return f.combine(op, operator, flags, left.Type(), f.operand(left), f.operand(right))
}

// combine lowers a binary operation with a result of type t, and spells it.
func (f *function) combine(op ir.Op, operator string, flags ir.Flags, t types.Type, x, y *operand) *operand {
	var names []string
	if flags&ir.NoOverflow != 0 || op >= ir.OpDiv && op <= ir.OpShr {
		names = []string{nameOf(x), nameOf(y)}
	}
	if f.shapeOf(t).coarse && (op == ir.OpDiv || op == ir.OpRem) {
		return f.opaque(coarseValue, t, x.parts[0], y.parts[0])
	}
	result := f.lanewise(t, func(t ir.Type, lane []*ir.Value) *ir.Value {
		v := f.arithmetic(op, flags, t, lane[0], lane[1])
		if v.Op == op {
			v.Names = names
		}
		return v
	}, x, y)
	switch left, right := x.parts[0], y.parts[0]; {
	case f.extractsBits[f.node]:
		result.expr = x.expr
	case op == ir.OpSub && left.Op == ir.OpConst && left.Type.Kind == ir.Int && left.Int.Sign() == 0:
		result.expr = spell.Negated(y.expr)
	case op == ir.OpAdd && right.Op == ir.OpConst && right.Int.Sign() < 0:
		result.expr = spell.Binary(x.expr, "-", spell.Named(right.Int.Neg().String(), nil))
	default:
		result.expr = spell.Binary(x.expr, operator, y.expr)
	}
	return result
}

// nameOf spells an operand for a message. A literal needs no name.
func nameOf(o *operand) string {
	if len(o.parts) == 1 && o.parts[0].Op == ir.OpConst {
		return ""
	}
	return o.expr.String()
}

// subtract keeps the difference of two pointers as one operation.
func (f *function) subtract(inst *ll.InstSub) *operand {
	left, okLeft := inst.X.(*ll.InstPtrToInt)
	right, okRight := inst.Y.(*ll.InstPtrToInt)
	// Where clang names its values, another name shows that the user subtracts integers.
	byUser := inst.LocalName != "" && !strings.HasPrefix(inst.LocalName, "sub.ptr.")
	if okLeft && okRight && !byUser && isScalar(inst.Type()) {
		x, y, t := f.operand(left.From), f.operand(right.From), f.shapeOf(inst.Type()).parts[0].typ
		if sameRepresentation(t, f.word) && x.parts[0].Type == f.pointer && y.parts[0].Type == f.pointer {
			v := f.emit(ir.OpSub, f.speculation(), t, x.parts[0], y.parts[0])
			v.Names = []string{x.expr.String(), y.expr.String()}
			return scalarOperand(v, spell.Binary(x.expr, "-", y.expr))
		}
	}
	return f.binary(ir.OpSub, "-", f.overflow(inst.OverflowFlags), inst.X, inst.Y)
}

func (f *function) divide(inst *ll.InstSDiv) *operand {
	result := f.binary(ir.OpDiv, "/", ir.Signed, inst.X, inst.Y)
	if _, ofDifference := inst.X.(*ll.InstSub); inst.Exact && ofDifference {
		result.expr = f.operand(inst.X).expr // the source subtracts pointers, and divides nothing
	}
	return result
}

func (f *function) shift(op ir.Op, operator string, flags ir.Flags, x, count value.Value) *operand {
	// Clang cuts a wide count down, which can hide that it is too large.
	if cut, ok := count.(*ll.InstTrunc); ok && f.literal && strings.HasPrefix(cut.LocalName, "sh_prom") &&
		!f.shapeOf(cut.From.Type()).coarse {
		count = cut.From
	}
	return f.binary(op, operator, flags|f.speculation(), x, count)
}

// comparison says how to test a predicate with the four comparisons of the IR.
type comparison struct {
	op    ir.Op
	swap  bool
	flags ir.Flags
}

var integerComparisons = map[enum.IPred]comparison{
	enum.IPredEQ:  {op: ir.OpEq},
	enum.IPredNE:  {op: ir.OpNe},
	enum.IPredULT: {op: ir.OpLt},
	enum.IPredULE: {op: ir.OpLe},
	enum.IPredUGT: {op: ir.OpLt, swap: true},
	enum.IPredUGE: {op: ir.OpLe, swap: true},
	enum.IPredSLT: {op: ir.OpLt, flags: ir.Signed},
	enum.IPredSLE: {op: ir.OpLe, flags: ir.Signed},
	enum.IPredSGT: {op: ir.OpLt, swap: true, flags: ir.Signed},
	enum.IPredSGE: {op: ir.OpLe, swap: true, flags: ir.Signed},
}

var floatComparisons = map[enum.FPred]comparison{
	enum.FPredOEQ: {op: ir.OpEq},
	enum.FPredONE: {op: ir.OpNe},
	enum.FPredOLT: {op: ir.OpLt},
	enum.FPredOLE: {op: ir.OpLe},
	enum.FPredOGT: {op: ir.OpLt, swap: true},
	enum.FPredOGE: {op: ir.OpLe, swap: true},
	enum.FPredUEQ: {op: ir.OpEq, flags: ir.Unordered},
	enum.FPredUNE: {op: ir.OpNe, flags: ir.Unordered},
	enum.FPredULT: {op: ir.OpLt, flags: ir.Unordered},
	enum.FPredULE: {op: ir.OpLe, flags: ir.Unordered},
	enum.FPredUGT: {op: ir.OpLt, swap: true, flags: ir.Unordered},
	enum.FPredUGE: {op: ir.OpLe, swap: true, flags: ir.Unordered},
}

func (f *function) compare(c comparison, x, y *ir.Value) *ir.Value {
	if x.Type.Kind == ir.Bool && c.op != ir.OpEq && c.op != ir.OpNe {
		x, y = f.convert(x, integer(8), c.flags), f.convert(y, integer(8), c.flags)
	}
	if c.swap {
		x, y = y, x
	}
	return f.emit(c.op, c.flags, boolean, x, y)
}

func (f *function) less(flags ir.Flags, x, y *ir.Value) *ir.Value {
	return f.compare(comparison{op: ir.OpLt, flags: flags}, x, y)
}

func (f *function) compareIntegers(inst *ll.InstICmp) *operand {
	if f.shapeOf(inst.X.Type()).coarse {
		return f.arbitrary(inst.Type())
	}
	if test := f.testPresence(inst); test != nil {
		return test
	}
	x, y := f.operand(inst.X), f.operand(inst.Y)
	return f.lanewise(inst.Type(), func(_ ir.Type, lane []*ir.Value) *ir.Value {
		v := f.compare(integerComparisons[inst.Pred], lane[0], lane[1])
		if lane[0].Type.Kind == ir.Ptr && v.Op >= ir.OpLt {
			v.Flags |= f.speculation()
			if v.Names = []string{x.expr.String(), y.expr.String()}; integerComparisons[inst.Pred].swap {
				v.Names[0], v.Names[1] = v.Names[1], v.Names[0]
			}
		}
		return v
	}, x, y)
}

func (f *function) compareFloats(inst *ll.InstFCmp) *operand {
	if f.shapeOf(inst.X.Type()).coarse {
		return f.arbitrary(inst.Type())
	}
	return f.lanewise(inst.Type(), func(t ir.Type, x []*ir.Value) *ir.Value {
		switch inst.Pred {
		case enum.FPredFalse:
			return small(t, 0)
		case enum.FPredTrue:
			return small(t, 1)
		case enum.FPredORD:
			return f.b.Emit(ir.OpAnd, t, f.b.Emit(ir.OpEq, t, x[0], x[0]), f.b.Emit(ir.OpEq, t, x[1], x[1]))
		case enum.FPredUNO:
			return f.b.Emit(ir.OpOr, t, f.emit(ir.OpNe, ir.Unordered, t, x[0], x[0]), f.emit(ir.OpNe, ir.Unordered, t, x[1], x[1]))
		}
		return f.compare(floatComparisons[inst.Pred], x[0], x[1])
	}, f.operand(inst.X), f.operand(inst.Y))
}

func (f *function) selectValue(inst *ll.InstSelect) *operand {
	return f.lanewise(inst.Type(), func(t ir.Type, x []*ir.Value) *ir.Value {
		return f.b.Emit(ir.OpSelect, t, x...)
	}, f.operand(inst.Cond), f.innerOperand(inst.ValueTrue), f.innerOperand(inst.ValueFalse))
}

func (f *function) convert(x *ir.Value, t ir.Type, flags ir.Flags) *ir.Value {
	if sameRepresentation(x.Type, t) {
		return x
	}
	return f.emit(ir.OpConvert, flags, t, x)
}

func (f *function) cast(from value.Value, to types.Type, flags ir.Flags) *operand {
	x := f.operand(from)
	if f.shapeOf(from.Type()).coarse {
		return f.arbitrary(to, x.parts...)
	}
	result := f.lanewise(to, func(t ir.Type, lane []*ir.Value) *ir.Value { return f.convert(lane[0], t, flags) }, x)
	result.expr = x.expr.Converted()
	return result
}

// bitCast keeps a value that does not change representation, and otherwise forgets it.
func (f *function) bitCast(from value.Value, to types.Type) *operand {
	x, source, target := f.operand(from), f.shapeOf(from.Type()), f.shapeOf(to)
	if source.coarse || target.coarse || len(source.parts) != len(target.parts) {
		return f.arbitrary(to, x.parts...)
	}
	if len(source.parts) == 0 || sameRepresentation(source.parts[0].typ, target.parts[0].typ) {
		return x
	}
	return f.lanewise(to, func(t ir.Type, lane []*ir.Value) *ir.Value { return f.anyValue(t, lane[0]) }, x)
}
