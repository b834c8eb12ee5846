package num

import (
	"math/rand/v2"
	"slices"
	"testing"
)

type sample struct {
	Range
	members []Int // some, if it is large
}

// allSmall returns every Range within [-4, 5], which has both views of three bits nearly whole.
func allSmall() (all []sample) {
	seen := map[Range]bool{}
	for set := range 1 << 10 {
		var r Range
		for i := range int64(10) {
			if set>>i&1 == 1 {
				r = r.Join(Exactly(i - 4))
			}
		}
		if !seen[r] {
			seen[r] = true
			members, _ := r.Members(10)
			all = append(all, sample{r, members})
		}
	}
	return all
}

// someLarge returns ranges around the limits of words, some of them unbounded.
func someLarge(count int) (all []sample) {
	rng := rand.New(rand.NewPCG(1, 2))
	number := func() Int {
		n := Pow2([]int{0, 2, 3, 5, 8, 31, 32, 60, 63, 64, 65, 130}[rng.IntN(12)]).Add(Of(rng.Int64N(5) - 2))
		return []Int{n, n, n.Neg()}[rng.IntN(3)]
	}
	for range count {
		start, step := number(), number().Abs()
		var s sample
		for _, k := range []int64{0, 1, 2, rng.Int64N(9), rng.Int64N(300)}[:1+rng.IntN(5)] {
			n := start.Add(step.Mul(Of(k)))
			s.Range, s.members = s.Join(Single(n)), append(s.members, n)
		}
		if far := Of(s.Stride()).Mul(number().Abs()); s.Stride() > 0 && rng.IntN(3) == 0 {
			s.members = append(s.members, s.lo.Sub(far), s.hi.Add(far))
			s.Range = s.WithBounds([]Int{s.lo, NegInf()}[rng.IntN(2)], []Int{s.hi, PosInf()}[rng.IntN(2)])
			s.members = slices.DeleteFunc(s.members, func(n Int) bool { return !s.Contains(n) })
		}
		all = append(all, s)
	}
	return all
}

func total(op func(a, b Int) Int) func(a, b Int) (Int, bool) {
	return func(a, b Int) (Int, bool) { return op(a, b), true }
}

func dividing(op func(a, b Int) Int) func(a, b Int) (Int, bool) {
	return func(a, b Int) (Int, bool) { return op(a, b), !b.IsZero() }
}

func shifting(op func(Int, int) Int) func(a, b Int) (Int, bool) {
	return func(a, b Int) (Int, bool) {
		if !Span(0, 5000).Contains(b) {
			return a, false
		}
		return op(a, int(b.low)), true
	}
}

var binaryOperations = []struct {
	name     string
	abstract func(r, s Range) Range
	concrete func(a, b Int) (Int, bool)
	tight    bool // on plain intervals, the bounds are the best possible
}{
	{"Add", Range.Add, total(Int.Add), true},
	{"Sub", Range.Sub, total(Int.Sub), true},
	{"Mul", Range.Mul, total(Int.Mul), true},
	{"Quo", Range.Quo, dividing(Int.Quo), true},
	{"Rem", Range.Rem, dividing(Int.Rem), false},
	{"Shl", Range.Shl, shifting(Int.Shl), true},
	{"Shr", Range.Shr, shifting(Int.Shr), true},
	{"And", Range.And, total(Int.And), true},
	{"Or", Range.Or, total(Int.Or), true},
	{"Xor", Range.Xor, total(Int.Xor), false},
}

func checkOperations(t *testing.T, all []sample, exhaustive bool) {
	for _, op := range binaryOperations {
		for _, r := range all {
			for _, s := range all {
				got := op.abstract(r.Range, s.Range)
				var best Range
				for _, a := range r.members {
					for _, b := range s.members {
						if n, ok := op.concrete(a, b); ok {
							if best = best.Join(Single(n)); !got.Contains(n) {
								t.Fatalf("%s(%v, %v) = %v, which lacks %v, from %v and %v", op.name, r.Range, s.Range, got, n, a, b)
							}
						}
					}
				}
				if exhaustive && op.tight && r.Range == r.Hull() && s.Range == s.Hull() && got.Hull() != best.Hull() {
					t.Fatalf("%s(%v, %v) = %v, want the bounds of %v", op.name, r.Range, s.Range, got, best)
				}
			}
		}
	}
}

func TestOperationsOnAllSmallRanges(t *testing.T) { checkOperations(t, allSmall(), true) }

func TestOperationsOnLargeRanges(t *testing.T) { checkOperations(t, someLarge(60), false) }

func TestSetOperations(t *testing.T) {
	for i, all := range [][]sample{allSmall(), someLarge(150)} {
		exhaustive := i == 0
		for _, r := range all {
			for _, s := range all {
				join, meet, subset := r.Join(s.Range), r.Meet(s.Range), true
				for _, n := range r.members {
					subset = subset && s.Contains(n)
					if !join.Contains(n) || s.Contains(n) && !meet.Contains(n) || exhaustive && meet.Contains(n) != s.Contains(n) {
						t.Fatalf("%v and %v: join %v or meet %v is wrong about %v", r.Range, s.Range, join, meet, n)
					}
				}
				if leq := r.Leq(s.Range); leq && !subset || exhaustive && leq != subset || !s.Leq(join) || !meet.Leq(r.Range) {
					t.Fatalf("%v and %v are wrongly ordered", r.Range, s.Range)
				}
				if exhaustive && r.Leq(s.Range) && (join != s.Range || meet != r.Range) {
					t.Fatalf("%v and %v: equal sets have different fields", r.Range, s.Range)
				}
			}
		}
	}
}

func TestUnaryOperations(t *testing.T) {
	for _, r := range slices.Concat(allSmall(), someLarge(500)) {
		for _, n := range r.members {
			for _, bits := range []uint16{0, 1, 2, 3, 8, 32, 64, 128} {
				for _, unsigned := range []bool{false, true} {
					if got := r.Wrap(bits, unsigned); !got.Contains(n.Wrap(bits, unsigned)) || !got.Leq(OfWidth(bits, unsigned)) {
						t.Fatalf("%v wraps to %v at %d bits, unsigned %t: wrong for %v", r.Range, got, bits, unsigned, n)
					}
				}
			}
			for _, other := range r.members {
				if !other.Equal(n) && !r.Without(other).Contains(n) {
					t.Fatalf("%v without %v lacks %v", r.Range, other, n)
				}
			}
		}
		if r.Without(Int{}).Contains(Int{}) || r.Without(r.lo).Contains(r.lo) || r.Without(r.hi).Contains(r.hi) {
			t.Fatalf("%v keeps zero or a bound", r.Range)
		}
	}
}

func TestPrecision(t *testing.T) {
	odd := Top().Mul(Exactly(2)).Add(Exactly(1))
	for want, got := range map[string]Range{
		"[-inf, +inf] 2Z+1":        odd,
		"[-inf, +inf] 16Z+8":       odd.Shl(Exactly(3)),
		"[-inf, +inf] 6Z+3":        odd.Meet(Top().Mul(Exactly(3))),
		"[1, 255] 2Z+1":            odd.Wrap(8, true),
		"1":                        odd.And(Exactly(1)),
		"[-1, 1] 2Z+1":             odd.Rem(Exactly(2)),
		"[0, 96] 8Z":               Span(0, 99).And(Exactly(-8)),
		"[0, 60] 4Z":               OfWidth(64, true).And(Exactly(0x3c)),
		"[128, 255]":               Span(0, 127).Or(Exactly(128)),
		"[0, 255]":                 Span(0, 255).Xor(Span(0, 200)),
		"[1, 255]":                 Span(-5, 5).Without(Int{}).Wrap(8, true),
		"[-20, 20] 4Z !=0":         Span(-5, 5).Without(Int{}).Mul(Exactly(4)),
		"[0, 25]":                  Strided(Of(0), Of(103), 4).Quo(Exactly(4)),
		"[3, 6]":                   Span(13, 16).Rem(Exactly(10)),
		"[250, 253]":               Span(-6, -3).Wrap(8, true),
		"18446744073709551615":     Exactly(-1).Wrap(64, true),
		"bottom":                   Span(1, 9).Quo(Exactly(0)),
		"[-inf, 10] 4Z+2":          Strided(NegInf(), Of(10), 4),
		"[0, 9223372036854775807]": OfWidth(64, true).Shr(Exactly(1)),
	} {
		if got.String() != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestRepeatedSquaringStaysSmall(t *testing.T) {
	r := Exactly(-3)
	for range 64 {
		r = r.Mul(r)
	}
	if r.Lo().Sign() <= 0 || r.Lo().BitLen() > maxBits || !r.Hi().IsInf() {
		t.Errorf("got bounds of %d and %d bits", r.Lo().BitLen(), r.Hi().BitLen())
	}
}
