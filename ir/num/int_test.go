package num

import (
	"math/big"
	"testing"
)

// edges has the numbers around each change of representation.
func edges() (all []*big.Int) {
	for _, power := range []uint{0, 2, 31, 32, 62, 63, 64, 65, 68, 69, 124, 125, 126, 127, 128, 200} {
		for delta := int64(-1); delta <= 1; delta++ {
			n := new(big.Int).Lsh(big.NewInt(1), power)
			n.Add(n, big.NewInt(delta))
			all = append(all, n, new(big.Int).Neg(n))
		}
	}
	return all
}

func agree(t *testing.T, what string, a, b any, got Int, want *big.Int) {
	t.Helper()
	if got.Big().Cmp(want) != 0 || !got.Equal(OfBig(want)) || want.BitLen() <= 68 && got != OfBig(want) {
		t.Fatalf("%s(%v, %v) = %v, want %v", what, a, b, got, want)
	}
}

func TestIntAgreesWithBig(t *testing.T) {
	operations := map[string]struct {
		ours    func(a, b Int) Int
		theirs  func(z, a, b *big.Int) *big.Int
		divides bool
	}{
		"Add": {Int.Add, (*big.Int).Add, false}, "Sub": {Int.Sub, (*big.Int).Sub, false},
		"Mul": {Int.Mul, (*big.Int).Mul, false}, "And": {Int.And, (*big.Int).And, false},
		"Or": {Int.Or, (*big.Int).Or, false}, "Xor": {Int.Xor, (*big.Int).Xor, false},
		"Quo": {Int.Quo, (*big.Int).Quo, true}, "Rem": {Int.Rem, (*big.Int).Rem, true},
	}
	for _, x := range edges() {
		for _, y := range edges() {
			a, b := OfBig(x), OfBig(y)
			for name, op := range operations {
				if !op.divides || y.Sign() != 0 {
					agree(t, name, x, y, op.ours(a, b), op.theirs(new(big.Int), x, y))
				}
			}
			if y.Sign() > 0 {
				agree(t, "FloorQuo", x, y, a.FloorQuo(b), new(big.Int).Div(x, y))
			}
			if want := x.Cmp(y); a.Cmp(b) != want || a.Less(b) != (want < 0) || a.Equal(b) != (want == 0) {
				t.Fatalf("%v and %v compare as %d", x, y, a.Cmp(b))
			}
		}
	}
}

func TestIntShiftsAndWraps(t *testing.T) {
	for _, x := range edges() {
		a := OfBig(x)
		if a.String() != x.String() || a.Sign() != x.Sign() || !a.Less(PosInf()) || !NegInf().Less(a) {
			t.Fatalf("%v is held as %v", x, a)
		}
		for _, n := range []uint16{1, 8, 32, 63, 64, 65, 125, 126, 128, 256} {
			agree(t, "Shl", x, n, a.Shl(int(n)), new(big.Int).Lsh(x, uint(n)))
			agree(t, "Shr", x, n, a.Shr(int(n)), new(big.Int).Rsh(x, uint(n)))
			size := new(big.Int).Lsh(big.NewInt(1), uint(n))
			want := new(big.Int).Mod(x, size)
			agree(t, "unsigned Wrap", x, n, a.Wrap(n, true), want)
			if want.Bit(int(n)-1) == 1 {
				want.Sub(want, size)
			}
			agree(t, "signed Wrap", x, n, a.Wrap(n, false), want)
		}
	}
}

func TestInfinities(t *testing.T) {
	got := []Int{PosInf().Add(Of(-5)), Of(3).Sub(PosInf()), NegInf().Mul(Of(-2)), PosInf().Mul(Of(0)), Of(7).Quo(NegInf()), NegInf().Shr(3)}
	for i, want := range []string{"+inf", "-inf", "+inf", "0", "0", "-inf"} {
		if got[i].String() != want {
			t.Errorf("case %d is %v, want %s", i, got[i], want)
		}
	}
}

func TestMachineWordsDoNotAllocate(t *testing.T) {
	var sink Range
	allocations := testing.AllocsPerRun(10, func() {
		all := OfWidth(64, true)
		sink = all.Add(Exactly(1)).Wrap(64, false).Join(all.Neg()).And(Span(0, 99)).Mul(Exactly(4))
	})
	if allocations != 0 || sink.String() != "[0, 396] 4Z" {
		t.Errorf("%v allocations for %v", allocations, sink)
	}
}
