// Package arith has the checked arithmetic of machine integers and floats, and their comparisons.
package arith

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var operators = [...]value.Op{
	ir.OpAdd: value.OpAdd, ir.OpSub: value.OpSub, ir.OpMul: value.OpMul, ir.OpDiv: value.OpDiv, ir.OpRem: value.OpRem,
	ir.OpShl: value.OpShl, ir.OpShr: value.OpShr, ir.OpAnd: value.OpAnd, ir.OpOr: value.OpOr, ir.OpXor: value.OpXor,
	ir.OpEq: value.OpEq, ir.OpNe: value.OpNe, ir.OpLt: value.OpLt, ir.OpLe: value.OpLe, ir.OpConcat: value.OpConcat,
}

// Binary executes the binary instruction v on x and y, into a register.
func Binary(m *machine.Machine, register ident.ID, v *ir.Value, x, y machine.Scalar) {
	op, t := operators[v.Op], v.Type
	x, y = m.ComputeWith(x), m.ComputeWith(y)
	switch {
	case t.Kind == ir.Float:
		m.Set(register, floating(m, v, x, y))
	case t.Kind == ir.String || t.Kind == ir.Bool && v.Op >= ir.OpAnd:
		m.Set(register, machine.Number(t, value.Binary(op, m.Unsigned(x), m.Unsigned(y))))
	case (x.Content.Targets != nil || y.Content.Targets != nil) && addressArithmetic(m, register, v, x, y):
	case v.Op == ir.OpDiv || v.Op == ir.OpRem:
		divide(m, register, v, x, y)
	case v.Op == ir.OpShl || v.Op == ir.OpShr:
		shift(m, register, v, x, y)
	case v.Has(ir.NoOverflow) && t.Bits != 0:
		fit(m, register, v, value.Binary(op, m.Signed(x), m.Signed(y)))
	default:
		// The low bits of the result are the same under either reading of an operand.
		m.Set(register, machine.Wrapped(t, value.Binary(op, lowBitsOf(m, v, x), lowBitsOf(m, v, y))))
	}
}

// Recompute bounds a conversion of an integer in r, or its combination with a constant, with no check.
func Recompute(v *ir.Value, r num.Range) num.Range {
	t := v.Type
	view := func(r num.Range, of ir.Type) num.Range {
		if of.Bits == 0 {
			return r
		}
		return r.Wrap(of.Bits, !v.Has(ir.Signed|ir.NoOverflow))
	}
	r = view(r, v.Args[0].Type)
	if v.Op != ir.OpConvert {
		c := view(num.Single(v.Args[1].Int), v.Args[1].Type)
		if (v.Op == ir.OpShl || v.Op == ir.OpShr) && !c.Leq(num.Span(0, int64(t.Bits)-1)) {
			return num.OfWidth(t.Bits, t.Unsigned)
		}
		r = rangeOperators[v.Op](r, c)
	}
	switch {
	case t.Bits == 0:
		return r
	case v.Has(ir.NoOverflow|ir.Signed) && v.Op != ir.OpConvert && !r.Leq(num.OfWidth(t.Bits, false)):
		// After an overflow the result is arbitrary.
		return num.OfWidth(t.Bits, t.Unsigned)
	}
	return r.Wrap(t.Bits, t.Unsigned)
}

var rangeOperators = [...]func(x, y num.Range) num.Range{
	ir.OpAdd: num.Range.Add, ir.OpSub: num.Range.Sub, ir.OpMul: num.Range.Mul, ir.OpDiv: num.Range.Quo, ir.OpRem: num.Range.Rem,
	ir.OpShl: num.Range.Shl, ir.OpShr: num.Range.Shr, ir.OpAnd: num.Range.And, ir.OpOr: num.Range.Or, ir.OpXor: num.Range.Xor,
}

// lowBitsOf returns x in the reading that keeps most of what is known: a constant that is added or masks is small.
func lowBitsOf(m *machine.Machine, v *ir.Value, x machine.Scalar) *value.Expr {
	if x.Content == memory.Plain() && x.Expr.Op == value.OpConst {
		return m.Integer(x, v.Op <= ir.OpMul || !v.Type.Unsigned)
	}
	return m.Integer(x, !x.Type.Unsigned && x.Type.Kind != ir.Bool)
}

func floating(m *machine.Machine, v *ir.Value, x, y machine.Scalar) machine.Scalar {
	if v.Op > ir.OpDiv {
		return machine.Number(v.Type, product.Arbitrary(v.Type))
	}
	e := value.Binary(operators[v.Op], m.Float(x), m.Float(y))
	e.Bits = v.Type.Bits
	if v.Op == ir.OpDiv && !v.Args[1].Op.IsConstant() {
		// IEEE 754 defines the result, so this is no fault. A divisor that can only be zero is worth a word all the same.
		if divisor, single := m.Values.EvalFloat(e.Y).Singleton(); single && divisor == 0 {
			m.Fail(check.DivisionByZero, verdict.Evident, machine.Say("floating-point division by zero gives an infinity or NaN"))
		}
	}
	return machine.Number(v.Type, e)
}

// strength ranks a fault of arithmetic, which an optimiser may have moved off its guard.
func strength(v *ir.Value, certain, evident bool) verdict.Strength {
	switch {
	case v.Has(ir.Speculative):
		return 0
	case certain:
		return verdict.Certain | verdict.Evident
	case evident:
		return verdict.Evident
	}
	return 0
}

// isFew reports whether r is a handful of values, which guards and small constants give and widening does not.
func isFew(r num.Range) bool {
	const few = 16
	return r.Hi().Sub(r.Lo()).Less(num.Of(few))
}

// outsideOf returns the conditions under which e, which is in r, is below or above some limits.
func outsideOf(e *value.Expr, r, limits num.Range) (ways []*value.Expr) {
	if limits.IsEmpty() {
		return []*value.Expr{machine.Eq(machine.Int(0), machine.Int(0))}
	}
	if r.Lo().Less(limits.Lo()) {
		ways = append(ways, machine.Lt(e, value.Const(limits.Lo())))
	}
	if limits.Hi().Less(r.Hi()) {
		ways = append(ways, machine.Lt(value.Const(limits.Hi()), e))
	}
	return ways
}

// fit puts a signed result in a register, if it does not overflow.
func fit(m *machine.Machine, register ident.ID, v *ir.Value, e *value.Expr) {
	r, limits := m.Range(e), num.OfWidth(v.Type.Bits, false)
	if r.Leq(limits) {
		m.Values.Assign(register, e, true)
	} else {
		certain := r.Meet(limits).IsEmpty()
		m.FailWhere(check.SignedOverflow, strength(v, certain, false), describeOverflow(v, r, certain), outsideOf(e, r, limits)...)
		if certain || v.Has(ir.Speculative) {
			m.Values.Assign(register, value.Among(limits), true)
		} else {
			m.Assume(machine.Le(value.Const(limits.Lo()), e))
			m.Assume(machine.Le(e, value.Const(limits.Hi())))
			m.Values.Assign(register, e, true)
			m.Assume(machine.Le(value.Const(limits.Lo()), value.Var(register)))
			m.Assume(machine.Le(value.Var(register), value.Const(limits.Hi())))
		}
	}
	if v.Type.Unsigned {
		m.Values.Assign(register, value.Wrap(value.Var(register), v.Type.Bits, true), true)
	}
	m.Memory.Bind(register, memory.Plain())
}

func divide(m *machine.Machine, register ident.ID, v *ir.Value, x, y machine.Scalar) {
	signed := v.Has(ir.Signed) || v.Type.Bits == 0
	dividend, divisor := m.Integer(x, signed), m.Integer(y, signed)
	if r := m.Range(divisor); r.Contains(num.Int{}) && !excludes(m, y) {
		certain := machine.IsZeroRange(r)
		m.FailWhere(check.DivisionByZero, strength(v, certain, isFew(r)), describeDivision(v, r, certain), machine.Eq(divisor, machine.Int(0)))
		if certain {
			m.Kill()
		} else {
			m.Assume(machine.Ne(divisor, machine.Int(0)))
			m.Reflect(y.Register)
		}
	}
	if m.IsBottom() {
		return
	}
	if v.Has(ir.Exact) {
		divideExactly(m, v, dividend, divisor)
	}
	if least := num.OfWidth(v.Type.Bits, false).Lo(); signed && v.Type.Bits != 0 {
		if a, b := m.Range(dividend), m.Range(divisor); a.Contains(least) && b.Contains(num.Of(-1)) {
			_, oneDividend := a.Singleton()
			_, oneDivisor := b.Singleton()
			certain := oneDividend && oneDivisor
			m.Fail(check.SignedOverflow, strength(v, certain, false), describeOverflow(v, a.Quo(b), certain))
			if certain {
				m.Set(register, machine.Number(v.Type, product.Arbitrary(v.Type)))
				return
			}
		}
	}
	m.Set(register, machine.Wrapped(v.Type, value.Binary(operators[v.Op], dividend, divisor)))
}

// excludes reports whether x is not zero in its own reading, which then holds of the other too.
func excludes(m *machine.Machine, x machine.Scalar) bool {
	return x.Content == memory.Plain() && !m.Range(x.Expr).Contains(num.Int{})
}

func divideExactly(m *machine.Machine, v *ir.Value, dividend, divisor *value.Expr) {
	remainder := value.Binary(value.OpRem, dividend, divisor)
	r, a := m.Range(remainder), m.Range(dividend)
	certain := !r.Contains(num.Int{})
	if d, single := m.Range(divisor).Singleton(); single {
		// The remainder's sign hides a congruence, so ask of the multiples directly.
		multiples := num.Top().Mul(num.Single(d))
		if a.Leq(multiples) {
			return
		}
		certain = certain || a.Meet(multiples).IsEmpty()
	}
	if machine.IsZeroRange(r) || m.AtMost(dividend, divisor) && m.AtMost(divisor, dividend) {
		return
	}
	m.Fail(check.InexactDivision, strength(v, certain, isFew(a) && isFew(m.Range(divisor))), describeInexact(v, certain))
	if certain {
		m.Kill()
	} else {
		m.Assume(machine.Eq(remainder, machine.Int(0)))
	}
}

func shift(m *machine.Machine, register ident.ID, v *ir.Value, x, y machine.Scalar) {
	count, valid := m.Integer(y, !y.Type.Unsigned), num.Span(0, int64(v.Type.Bits)-1)
	if r := m.Range(count); !r.Leq(valid) {
		certain := r.Meet(valid).IsEmpty()
		m.FailWhere(check.InvalidShift, strength(v, certain, false), describeShift(v, r, certain), outsideOf(count, r, valid)...)
		if v.Has(ir.Speculative) || certain {
			m.Set(register, machine.Number(v.Type, product.Arbitrary(v.Type)))
			return
		}
		m.Assume(machine.Le(machine.Int(0), count))
		m.Assume(machine.Le(count, value.Const(valid.Hi())))
		if m.Reflect(y.Register); m.IsBottom() {
			return
		}
	}
	if !m.Range(count).Leq(valid) {
		count = product.Among(m.Range(count).Meet(valid))
	}
	switch {
	case v.Op == ir.OpShr:
		m.Set(register, machine.Wrapped(v.Type, value.Binary(value.OpShr, m.Integer(x, v.Has(ir.Signed)), count)))
	case v.Has(ir.NoOverflow):
		if r := m.Range(m.Signed(x)); v.Has(ir.Signed) && !r.IsEmpty() && r.Lo().Sign() < 0 {
			certain := r.Hi().Sign() < 0
			m.Fail(check.SignedOverflow, strength(v, certain, false), describeNegativeShift(v, certain))
		}
		fit(m, register, v, shifted(m.Signed(x), count))
	default:
		m.Set(register, machine.Wrapped(v.Type, shifted(lowBitsOf(m, v, x), count)))
	}
}

// shifted spells a shift by a constant as a product, which a relational domain can follow.
func shifted(x, count *value.Expr) *value.Expr {
	if count.Op == value.OpConst {
		return machine.Mul(x, value.Const(num.Pow2(int(count.Int.Uint64()))))
	}
	return value.Binary(value.OpShl, x, count)
}

// Index checks that a subscript lies within an array of that length.
func Index(m *machine.Machine, v *ir.Value, x machine.Scalar) {
	index, valid := m.Signed(x), num.Between(num.Int{}, v.Int.Sub(num.Of(1)))
	r := m.Range(index)
	if r.Leq(valid) {
		return
	}
	certain := r.Meet(valid).IsEmpty()
	m.FailWhere(check.OutOfBounds, strength(v, certain, false), describeIndex(v, r, certain), outsideOf(index, r, valid)...)
	if certain {
		m.Kill()
		return
	}
	m.Assume(machine.Le(machine.Int(0), index))
	m.Assume(machine.Le(index, value.Const(valid.Hi())))
}
