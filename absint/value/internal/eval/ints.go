// Package eval computes with sets of values: it evaluates expressions, given
// what their identifiers hold, and works back from a result to the operands.
package eval

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Env tells what identifiers hold.
type Env interface {
	// IntAt is also for Bool identifiers.
	IntAt(id ident.ID) num.Range
	FloatAt(id ident.ID) num.FloatRange
	StringsAt(id ident.ID) value.Strings
}

// Ints evaluates an Int or Bool expression.
func Ints(env Env, e *value.Expr) num.Range {
	switch e.Op {
	case value.OpVar:
		return env.IntAt(e.ID)
	case value.OpConst:
		if e.Int.IsInf() {
			return num.Top() // the missing bound of a range, which says nothing
		}
		return num.Single(e.Int)
	case value.OpAmong:
		return e.Set.Ints
	case value.OpWrap:
		return Ints(env, e.X).Wrap(e.Bits, e.Unsigned)
	case value.OpNot:
		return Compare(value.OpEq, Ints(env, e.X), num.Exactly(0))
	case value.OpToInt:
		return truncate(Floats(env, e.X))
	}
	switch e.X.Sort {
	case ident.Float:
		return compareFloats(e, Floats(env, e.X), Floats(env, e.Y))
	case ident.String:
		return compareStrings(e.Op, Strings(env, e.X), Strings(env, e.Y))
	}
	return Binary(e.Op, Ints(env, e.X), Ints(env, e.Y))
}

// Binary applies an operation on two integers.
func Binary(op value.Op, x, y num.Range) num.Range {
	switch op {
	case value.OpAdd:
		return x.Add(y)
	case value.OpSub:
		return x.Sub(y)
	case value.OpMul:
		return x.Mul(y)
	case value.OpDiv:
		return x.Quo(y)
	case value.OpRem:
		return x.Rem(y)
	case value.OpShl:
		return x.Shl(y)
	case value.OpShr:
		return x.Shr(y)
	case value.OpAnd:
		return x.And(y)
	case value.OpOr:
		return x.Or(y)
	case value.OpXor:
		return x.Xor(y)
	}
	return Compare(op, x, y)
}

// IsComparison reports whether op compares two operands.
func IsComparison(op value.Op) bool { return op >= value.OpEq && op <= value.OpLe }

// Truths returns the set with 0 if mayFail, and with 1 if mayHold.
func Truths(mayFail, mayHold bool) num.Range {
	lo, hi := int64(1), int64(0)
	if mayFail {
		lo = 0
	}
	if mayHold {
		hi = 1
	}
	return num.Span(lo, hi)
}

// Compare returns the outcomes of a comparison of integers.
func Compare(op value.Op, x, y num.Range) num.Range {
	switch {
	case x.IsEmpty() || y.IsEmpty():
		return num.Range{}
	case op == value.OpLt:
		return Truths(!x.Hi().Less(y.Lo()), x.Lo().Less(y.Hi()))
	case op == value.OpLe:
		return Truths(y.Lo().Less(x.Hi()), !y.Hi().Less(x.Lo()))
	}
	mayDiffer := x.Lo().Less(y.Hi()) || y.Lo().Less(x.Hi())
	return equality(op, !x.Meet(y).IsEmpty(), mayDiffer)
}

func equality(op value.Op, mayEqual, mayDiffer bool) num.Range {
	if op == value.OpNe {
		return Truths(mayEqual, mayDiffer)
	}
	return Truths(mayDiffer, mayEqual)
}

// Gap returns the values of x - y for which the comparison of x with y has that outcome.
func Gap(op value.Op, holds bool) num.Range {
	switch {
	case op == value.OpLt && holds:
		return AtMost(num.Of(-1))
	case op == value.OpLt:
		return AtLeast(num.Of(0))
	case op == value.OpLe && holds:
		return AtMost(num.Of(0))
	case op == value.OpLe:
		return AtLeast(num.Of(1))
	case (op == value.OpEq) == holds:
		return num.Exactly(0)
	}
	return nonZero
}

var nonZero = num.Top().Without(num.Int{})

// AtLeast returns the integers from n up.
func AtLeast(n num.Int) num.Range { return num.Between(n, num.PosInf()) }

// AtMost returns the integers from n down.
func AtMost(n num.Int) num.Range { return num.Between(num.NegInf(), n) }

// Unscale returns the integers whose product with factor, which is not 0, lies in r.
func Unscale(r num.Range, factor num.Int) num.Range {
	switch factor {
	case num.Of(1):
		return r
	case num.Of(-1):
		return r.Neg()
	}
	if r.Stride() == 1 && !r.SkipsZero() && factor.Sign() > 0 {
		return num.Between(r.Lo().CeilQuo(factor), r.Hi().FloorQuo(factor))
	}
	by := num.Single(factor)
	return r.Meet(num.Top().Mul(by)).Quo(by)
}

// Vars calls visit for each identifier in e, once for each time that it occurs.
func Vars(e *value.Expr, visit func(ident.ID)) {
	for ; e != nil; e = e.X {
		if e.Op == value.OpVar {
			visit(e.ID)
		}
		if e.Y != nil {
			Vars(e.Y, visit)
		}
	}
}
