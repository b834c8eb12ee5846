package value_test

import (
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

const cells = 2000

func cell(i int) ident.ID { return ident.New(uint32(1+i%cells), ident.Int) }

func register(i int) ident.ID { return ident.New(uint32(cells+1+i), ident.Int) }

// benchmark runs on a state in which every cell holds a member of contents.
func benchmark(b *testing.B, contents num.Range, run func(b *testing.B, s value.State)) {
	for _, list := range []string{"", "interval"} {
		b.Run("values="+list, func(b *testing.B) {
			s := named(b, list).NewState()
			for i := range cells {
				s.Assign(cell(i), value.Among(contents), true)
			}
			s.Assign(register(9), value.Among(contents), true)
			b.ReportAllocs()
			run(b, s)
		})
	}
}

// update is the eight calls of a statement like a = (b + c) >> 1, with its overflow check.
func update(b *testing.B, s value.State) {
	load := func(i int) *value.Expr { return value.Wrap(value.Var(cell(i)), 32, false) }
	loads := [...]*value.Expr{load(0), load(500), load(1000)}
	sum := value.Binary(value.OpAdd, value.Var(register(0)), value.Var(register(1)))
	half := value.Wrap(value.Binary(value.OpShr, sum, value.Const(num.Of(1))), 32, false)
	result := value.Var(register(2))
	for i := 0; b.Loop(); i++ {
		s.Assign(register(0), loads[i%3], true)
		s.Assign(register(1), loads[(i+1)%3], true)
		s.Eval(sum)
		s.Assign(register(2), half, true)
		s.Assign(cell((i+2)%3*500), result, true)
		for r := range 3 {
			s.Forget(register(r))
		}
	}
}

func BenchmarkStatementOnConstants(b *testing.B) { benchmark(b, num.Exactly(7), update) }

func BenchmarkStatementOnRanges(b *testing.B) { benchmark(b, num.Span(0, 255), update) }

// BenchmarkBranch splits on a guard, changes two cells on one side, and joins.
func BenchmarkBranch(b *testing.B) {
	benchmark(b, num.Span(0, 255), func(b *testing.B, s value.State) {
		guard := value.Binary(value.OpLt, value.Var(cell(0)), value.Var(cell(500)))
		otherwise, zero := value.Not(guard), value.Const(num.Of(0))
		next := value.Binary(value.OpAdd, value.Var(cell(0)), value.Const(num.Of(1)))
		for b.Loop() {
			taken, other := s.Clone(), s.Clone()
			taken.Assume(guard)
			taken.Assign(cell(0), next, true)
			taken.Assign(cell(1000), zero, true)
			other.Assume(otherwise)
			taken.Join(other)
			taken.Leq(s)
		}
	})
}
