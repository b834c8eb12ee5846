package concrete

import (
	"fmt"
	"math/big"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/frontend/mull"
)

// eval returns the value of e, or nil if the run has stopped. An object may be
// part of the state, and must be copied before it is stored.
func (m *machine) eval(e *mull.Expr) Value {
	if m.stop != nil {
		return nil
	}
	switch e.Op {
	case mull.IntLit:
		return Int{e.Int}
	case mull.BoolLit:
		return Bool(e.Int.Sign() != 0)
	case mull.StringLit:
		return String(e.Str)
	case mull.Arbitrary:
		return m.arbitrary(e.Type)
	case mull.Read, mull.Deref, mull.Access:
		return m.load(e, m.locate(e))
	case mull.ObjectLit:
		object := make(Object, len(e.Fields))
		for _, field := range e.Fields {
			object[field.Name] = m.eval(field.Value)
		}
		if m.stop != nil {
			return nil
		}
		return object
	}
	x, y := m.eval(e.X), Value(nil)
	if e.Y != nil {
		y = m.eval(e.Y)
	}
	if m.stop != nil {
		return nil
	}
	return m.apply(e, x, y)
}

// arbitrary favours integers near zero, where programs tell cases apart.
func (m *machine) arbitrary(t mull.Type) Value {
	if t.Kind == mull.Bool {
		return Bool(m.random.IntN(2) == 0)
	}
	reach := [...]int64{2, 10, 100, 1 << 40}[m.random.IntN(4)]
	return Int{big.NewInt(m.random.Int64N(2*reach+1) - reach)}
}

// load reads the place that e names.
func (m *machine) load(e *mull.Expr, at place) Value {
	if m.stop != nil {
		return nil
	}
	value := m.state[at.address]
	if e.Op == mull.Access {
		value = at.object[at.field]
	}
	switch {
	case value == nil && e.Op == mull.Access:
		return m.fault(check.MissingField, e.Pos, fmt.Sprintf("%s has no field '%.60s'", e.X.Describe("the object"), at.field))
	case value == nil:
		return m.fault(check.UninitializedRead, e.Pos, fmt.Sprintf("'%s' has not been assigned", at.address.Name()))
	case e.Op == mull.Access && m.typeOf(value) != e.Type:
		return m.fault(check.TypeMismatch, e.Pos, fmt.Sprintf("field '%.60s' holds %s, and is read as %s", at.field, m.typeOf(value), e.Type))
	}
	m.pass(e.Pos)
	return value
}

// typeOf follows pointers to their end, which exists since a location keeps its first type.
func (m *machine) typeOf(v Value) mull.Type {
	for t := (mull.Type{}); ; t.Pointers++ {
		switch target := v.(type) {
		case Address:
			v = m.state[target]
			continue
		case Bool:
			t.Kind = mull.Bool
		case String:
			t.Kind = mull.String
		case Object:
			t.Kind = mull.Object
		}
		return t
	}
}

func (m *machine) apply(e *mull.Expr, x, y Value) Value {
	switch e.Op {
	case mull.AddrOf:
		return Address{Variable: e.X.Var.Name}
	case mull.Neg:
		return m.arithmetic(e, new(big.Int), x.(Int).Int)
	case mull.Not:
		return !x.(Bool)
	case mull.And:
		return x.(Bool) && y.(Bool)
	case mull.Or:
		return x.(Bool) || y.(Bool)
	case mull.Concat:
		if !m.spend((len(x.(String)) + len(y.(String))) / bytesPerStep) {
			return nil
		}
		return x.(String) + y.(String)
	}
	if left, ok := x.(Int); ok {
		return m.arithmetic(e, left.Int, y.(Int).Int)
	}
	return Bool((x == y) == (e.Op == mull.Eq))
}

func (m *machine) arithmetic(e *mull.Expr, x, y *big.Int) Value {
	a, b := x.BitLen()/8/bytesPerStep, y.BitLen()/8/bytesPerStep
	cost := a + b
	if e.Op == mull.Mul || e.Op == mull.Div {
		cost += a * b
	}
	if !m.spend(cost) {
		return nil
	}
	switch e.Op {
	case mull.Add:
		return Int{new(big.Int).Add(x, y)}
	case mull.Sub, mull.Neg:
		return Int{new(big.Int).Sub(x, y)}
	case mull.Mul:
		return Int{new(big.Int).Mul(x, y)}
	case mull.Div:
		return m.divide(e, x, y)
	case mull.Lt:
		return Bool(x.Cmp(y) < 0)
	case mull.Le:
		return Bool(x.Cmp(y) <= 0)
	case mull.Gt:
		return Bool(x.Cmp(y) > 0)
	case mull.Ge:
		return Bool(x.Cmp(y) >= 0)
	}
	return Bool((x.Cmp(y) == 0) == (e.Op == mull.Eq))
}

func (m *machine) divide(e *mull.Expr, x, y *big.Int) Value {
	if y.Sign() == 0 {
		return m.fault(check.DivisionByZero, e.Pos, "division by zero")
	}
	quotient, remainder := new(big.Int).QuoRem(x, y, new(big.Int))
	if remainder.Sign() != 0 {
		return m.fault(check.InexactDivision, e.Pos, fmt.Sprintf("%s is not a multiple of %s", brief(x), brief(y)))
	}
	m.pass(e.Pos)
	return Int{quotient}
}

func brief(n *big.Int) string {
	if n.BitLen() > 128 {
		return fmt.Sprintf("a number of %d bits", n.BitLen())
	}
	return n.String()
}
