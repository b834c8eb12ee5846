package symbolic

import (
	"math/rand/v2"
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

func variable(i int) *value.Expr { return value.Var(ident.New(uint32(i+1), ident.Int)) }

func number(n int64) *value.Expr { return value.Const(num.Of(n)) }

// withBytes returns a state in which the first n variables are signed bytes.
func withBytes(n int, source Source) *State {
	pool := NewPool()
	pool.Source = source
	s := pool.NewState().(*State)
	for i := range n {
		s.Assign(variable(i).ID, value.Among(num.OfWidth(8, false)), true)
	}
	return s
}

// A fault that the state takes for certain must be one of each execution on the path, so no execution may fall out of it.
func TestAnExecutionStaysWithinItsPath(t *testing.T) {
	operations := []struct {
		op    value.Op
		apply func(x, y int64) int64
	}{
		{value.OpAdd, func(x, y int64) int64 { return x + y }},
		{value.OpSub, func(x, y int64) int64 { return x - y }},
		{value.OpMul, func(x, y int64) int64 { return x * y }},
		{value.OpAnd, func(x, y int64) int64 { return x & y }},
		{value.OpOr, func(x, y int64) int64 { return x | y }},
		{value.OpXor, func(x, y int64) int64 { return x ^ y }},
		{value.OpDiv, func(x, y int64) int64 { return x / y }},
		{value.OpRem, func(x, y int64) int64 { return x % y }},
		{value.OpShr, func(x, y int64) int64 { return x >> y }},
	}
	for seed := range uint64(3000) {
		rng := rand.New(rand.NewPCG(seed, 0))
		s, values := withBytes(3, Input), []int64{rng.Int64N(256) - 128, rng.Int64N(9) - 4, rng.Int64N(9)}
		operand := func(constant bool) (*value.Expr, int64) {
			if i := rng.IntN(len(values)); !constant {
				return variable(i), values[i]
			}
			n := 1 + rng.Int64N(8)
			return number(n), n
		}
		for range 16 {
			o := operations[rng.IntN(len(operations))]
			x, a := operand(false)
			y, b := operand(o.op >= value.OpDiv && o.op <= value.OpShr || rng.IntN(2) == 0)
			e, n := value.Binary(o.op, x, y), o.apply(a, b)
			switch rng.IntN(5) {
			case 0:
				s.Assume(value.Binary(map[bool]value.Op{true: value.OpEq, false: value.OpNe}[a == b], x, y))
			case 1:
				if a < b {
					s.Assume(value.Binary(value.OpLt, x, y))
				} else {
					s.Assume(value.Binary(value.OpLe, y, x))
				}
			case 2:
				e, n = value.Wrap(e, 8, true), int64(uint8(n))
			case 3:
				e, n = value.Wrap(e, 8, false), int64(int8(n))
			}
			if n > -1<<20 && n < 1<<20 {
				s.Assign(variable(len(values)).ID, e, true)
				values = append(values, n)
			}
			for i, n := range values {
				if r := s.Eval(variable(i)); !r.Contains(num.Of(n)) {
					t.Fatalf("seed %d: variable %d is %d, which is not in %s", seed, i, n, r)
				}
			}
		}
	}
}

func TestContradictionsAreSeen(t *testing.T) {
	x, y, z := variable(0), variable(1), variable(2)
	less := func(a, b *value.Expr) *value.Expr { return value.Binary(value.OpLt, a, b) }
	equal := func(a, b *value.Expr) *value.Expr { return value.Binary(value.OpEq, a, b) }
	bit := func(a *value.Expr) *value.Expr { return value.Binary(value.OpAnd, a, number(4)) }
	for name, conditions := range map[string][]*value.Expr{
		"a cycle":          {less(x, y), less(y, z), less(z, x)},
		"a hole":           {value.Not(equal(x, number(7))), equal(x, number(7))},
		"one bit twice":    {equal(bit(x), number(0)), value.Not(equal(bit(value.Binary(value.OpOr, x, number(1))), number(0)))},
		"a bit of a value": {equal(bit(x), number(0)), equal(x, number(5))},
		"the other sign":   {less(value.Wrap(x, 8, true), number(10)), less(x, number(0))},
	} {
		s := withBytes(3, Unknown)
		for _, condition := range conditions {
			if s.IsBottom() {
				t.Errorf("%s: refuted too early", name)
			}
			s.Assume(condition)
		}
		if !s.IsBottom() {
			t.Errorf("%s: not refuted", name)
		}
	}
}

func TestOnlyFreeInputBreachesABound(t *testing.T) {
	bound := value.Binary(value.OpLt, variable(0), number(10))
	breach := func(source Source, condition *value.Expr) Breach {
		s := withBytes(2, source)
		s.Assume(condition)
		return s.BreachOf(s.Term(bound))
	}
	positive := value.Binary(value.OpLt, number(0), variable(0))
	product := value.Binary(value.OpLt, value.Binary(value.OpMul, variable(0), variable(1)), number(5))
	for name, c := range map[string]struct{ got, want Breach }{
		"input":             {breach(Input, positive), ByInput},
		"a caller's value":  {breach(Unknown, positive), NoBreach},
		"entangled input":   {breach(Input, product), NoBreach},
		"a test off by one": {breach(Unknown, value.Binary(value.OpLe, variable(0), number(10))), ByGuard},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %d, want %d", name, c.got, c.want)
		}
	}
}
