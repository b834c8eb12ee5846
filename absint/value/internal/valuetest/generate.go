package valuetest

import (
	"math/rand/v2"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var (
	ints = []ident.ID{ident.New(1, ident.Int), ident.New(2, ident.Int), ident.New(3, ident.Int), ident.New(4, ident.Int), ident.New(40, ident.Int)}
	flag = ident.New(5, ident.Bool)
)

// A generator favours linear expressions over small numbers, which relations can follow.
type generator struct{ *rand.Rand }

func pick[T any](g generator, from ...T) T { return from[g.IntN(len(from))] }

func (g generator) id() ident.ID { return pick(g, ints...) }

func (g generator) small() int64 { return pick[int64](g, 0, 0, 1, 1, 2, 3, 4, -1, -2, 7, -4, 14) }

func (g generator) constant() *value.Expr { return value.Const(num.Of(g.small())) }

func (g generator) among() *value.Expr {
	lo := g.small()
	return value.Among(pick(g,
		num.Span(lo, lo+1), num.Span(lo, lo+g.Int64N(12)), num.Strided(num.Of(lo), num.Of(20), 2+g.Int64N(3)),
		num.Between(num.Of(lo), num.PosInf()), num.Span(-8, 7), num.Span(0, 15), num.Span(0, 15), num.Top()))
}

func (g generator) integer(depth int) *value.Expr {
	switch n := g.IntN(24); {
	case n < 1:
		return g.among()
	case n < 3:
		return g.constant()
	case n < 8 || depth == 0:
		return value.Var(g.id())
	case n < 13:
		return value.Binary(pick(g, value.OpAdd, value.OpSub), g.integer(depth-1), g.integer(depth-1))
	case n < 17:
		return value.Binary(pick(g, value.OpAdd, value.OpMul), g.integer(depth-1), g.constant())
	case n < 20:
		return value.Wrap(g.integer(depth-1), pick[uint16](g, 3, 4, 4, 8), g.IntN(2) == 0)
	case n < 23:
		return value.Binary(value.OpMul+value.Op(g.IntN(8)), g.integer(depth-1), pick(g, g.constant(), g.integer(0)))
	}
	return value.Binary(value.OpAdd, g.condition(depth-1), g.integer(0))
}

func (g generator) condition(depth int) *value.Expr {
	switch n := g.IntN(12); {
	case n < 1:
		return value.Var(flag)
	case n < 8 || depth == 0:
		op := pick(g, value.OpEq, value.OpNe, value.OpLt, value.OpLe, value.OpLe)
		return value.Binary(op, g.integer(depth), pick(g, g.integer(0), g.integer(depth), g.constant()))
	case n < 10:
		return value.Not(g.condition(depth))
	}
	return value.Binary(pick(g, value.OpAnd, value.OpOr, value.OpXor), g.condition(depth-1), g.condition(depth-1))
}

// difference returns a query that relations bear on.
func (g generator) difference() *value.Expr {
	x := value.Binary(value.OpMul, value.Var(g.id()), value.Const(num.Of(pick[int64](g, 1, 1, 1, -1, 2))))
	return value.Binary(value.OpSub, x, value.Var(g.id()))
}

// tens are widening thresholds at -10, 0 and 10.
type tens struct{}

func (tens) Above(_ ident.ID, n num.Int) num.Int {
	for _, limit := range []int64{-10, 0, 10} {
		if !num.Of(limit).Less(n) {
			return num.Of(limit)
		}
	}
	return num.PosInf()
}

func (t tens) Below(id ident.ID, n num.Int) num.Int { return t.Above(id, n.Neg()).Neg() }
