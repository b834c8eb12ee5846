// Package valuetest has the tests that every value domain must pass.
package valuetest

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Map is one concrete state.
type Map map[ident.ID]int64

// maxMagnitude keeps the int64 arithmetic of these tests from overflowing.
const maxMagnitude = 1 << 30

type outcome int

const (
	defined outcome = iota
	missing         // an identifier does not exist
	stuck           // undefined, or too large for this test to follow
)

// run evaluates e once, with random choices, and without the code under test.
func (m Map) run(rng *rand.Rand, e *value.Expr) (int64, outcome) {
	switch e.Op {
	case value.OpVar:
		if n, ok := m[e.ID]; ok {
			return n, defined
		}
		return 0, missing
	case value.OpConst:
		n, _ := e.Int.Int64()
		return n, defined
	case value.OpAmong:
		members, _ := e.Set.Ints.Meet(num.Span(-40, 40)).Members(81)
		if rng.IntN(4) > 0 { // values that lie close together meet the edges of relations
			slices.SortFunc(members, func(a, b num.Int) int { return a.Abs().Cmp(b.Abs()) })
			members = members[:min(len(members), 7)]
		}
		n, _ := members[rng.IntN(len(members))].Int64()
		return n, defined
	}
	x, how := m.run(rng, e.X)
	var y int64
	if e.Y != nil {
		var second outcome
		y, second = m.run(rng, e.Y)
		how = max(how, second)
	}
	if how != defined {
		return 0, how
	}
	if n, ok := apply(e, x, y); ok && max(n, -n) < maxMagnitude {
		return n, defined
	}
	return 0, stuck
}

func apply(e *value.Expr, x, y int64) (int64, bool) {
	switch e.Op {
	case value.OpDiv, value.OpRem:
		if y == 0 {
			return 0, false
		}
	case value.OpShl, value.OpShr:
		if y < 0 || y > 30 {
			return 0, false
		}
	case value.OpWrap:
		if spare := 64 - e.Bits; !e.Unsigned {
			return x << spare >> spare, true
		}
		return x & (1<<e.Bits - 1), true
	}
	return operations[e.Op].apply(x, y), true
}

func bit(set bool) int64 {
	if set {
		return 1
	}
	return 0
}

var operations = map[value.Op]struct {
	name  string
	apply func(x, y int64) int64
}{
	value.OpAdd: {"+", func(x, y int64) int64 { return x + y }},
	value.OpSub: {"-", func(x, y int64) int64 { return x - y }},
	value.OpMul: {"*", func(x, y int64) int64 { return x * y }},
	value.OpDiv: {"/", func(x, y int64) int64 { return x / y }},
	value.OpRem: {"%", func(x, y int64) int64 { return x % y }},
	value.OpShl: {"<<", func(x, y int64) int64 { return x << y }},
	value.OpShr: {">>", func(x, y int64) int64 { return x >> y }},
	value.OpAnd: {"&", func(x, y int64) int64 { return x & y }},
	value.OpOr:  {"|", func(x, y int64) int64 { return x | y }},
	value.OpXor: {"^", func(x, y int64) int64 { return x ^ y }},
	value.OpNot: {"!", func(x, _ int64) int64 { return bit(x == 0) }},
	value.OpEq:  {"==", func(x, y int64) int64 { return bit(x == y) }},
	value.OpNe:  {"!=", func(x, y int64) int64 { return bit(x != y) }},
	value.OpLt:  {"<", func(x, y int64) int64 { return bit(x < y) }},
	value.OpLe:  {"<=", func(x, y int64) int64 { return bit(x <= y) }},
}

func name(id ident.ID) string { return fmt.Sprintf("v%d", id.Index()) }

func spell(e *value.Expr) string {
	switch e.Op {
	case value.OpVar:
		return name(e.ID)
	case value.OpConst:
		return e.Int.String()
	case value.OpAmong:
		return e.Set.Ints.String()
	case value.OpNot:
		return "!" + spell(e.X)
	case value.OpWrap:
		return fmt.Sprintf("wrap(%s, %d, unsigned=%t)", spell(e.X), e.Bits, e.Unsigned)
	}
	return fmt.Sprintf("(%s %s %s)", spell(e.X), operations[e.Op].name, spell(e.Y))
}
