package arith_test

import (
	"slices"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/arith"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var arithmetic = map[ir.Op][]ir.Flags{
	ir.OpAdd: {0, ir.NoOverflow, ir.NoOverflow | ir.Speculative}, ir.OpSub: {0, ir.NoOverflow}, ir.OpMul: {0, ir.NoOverflow},
	ir.OpDiv: {0, ir.Signed}, ir.OpRem: {0, ir.Signed}, ir.OpShl: {0, ir.NoOverflow}, ir.OpShr: {0, ir.Signed, ir.Speculative},
	ir.OpAnd: {0}, ir.OpOr: {0}, ir.OpXor: {0},
}

// compute is the concrete meaning of v.
func compute(v *ir.Value, x, y int64) (result int64, fault check.Rule) {
	signed, count := v.Has(ir.Signed|ir.NoOverflow), read(y, v.Type, false)
	x, y = read(x, v.Type, signed), read(y, v.Type, signed)
	switch {
	case (v.Op == ir.OpDiv || v.Op == ir.OpRem) && y == 0:
		return 0, check.DivisionByZero
	case (v.Op == ir.OpShl || v.Op == ir.OpShr) && count >= width:
		return 0, check.InvalidShift
	}
	result = [...]int64{
		ir.OpAdd: x + y, ir.OpSub: x - y, ir.OpMul: x * y, ir.OpShl: x << count, ir.OpShr: x >> count,
		ir.OpAnd: x & y, ir.OpOr: x | y, ir.OpXor: x ^ y,
	}[v.Op]
	exact := result
	switch v.Op {
	case ir.OpDiv:
		result, exact = x/y, x/y
	case ir.OpRem:
		result, exact = x%y, x/y
	}
	if signed && exact != read(exact, v.Type, true) {
		fault = check.SignedOverflow
	}
	return own(result, v.Type), fault
}

func TestArithmeticCoversEveryResultAndFault(t *testing.T) {
	forDomains(t, func(t *testing.T, b *bench, every int) {
		for op, variants := range arithmetic {
			for i := range len(variants) * len(views) {
				v := &ir.Value{Op: op, Flags: variants[i/len(views)], Type: views[i%len(views)]}
				forPairs(every, func(x, y operand) { b.tryArithmetic(t, v, x, y) })
			}
		}
	})
}

func (b *bench) tryArithmetic(t *testing.T, v *ir.Value, x, y operand) {
	args, result := b.start(v, x, y), b.register(2, v.Type)
	arith.Binary(b.Machine, result, v, args[0], args[1])
	allows := b.allows(args[0].Expr, args[1].Expr, value.Var(result))
	rules, certain := b.verdicts()
	recomputed := num.Top()
	if y.constant {
		recomputed = arith.Recompute(v, x.numbers())
	}
	for _, m := range x.members {
		for _, n := range y.members {
			switch want, fault := compute(v, m, n); {
			case fault != "" && !slices.Contains(rules, fault):
				t.Fatalf("%s: %d and %d give %s, and the findings are %v", spell(v, x, y), m, n, fault, rules)
			case fault != "" && !v.Has(ir.Speculative):
			case certain:
				t.Fatalf("%s: %d and %d pass, yet there is an error", spell(v, x, y), m, n)
			case !allows(m, n, want) || !recomputed.Contains(num.Of(want)):
				t.Fatalf("%s: %d and %d give %d, which is lost", spell(v, x, y), m, n, want)
			}
		}
	}
}

func TestComparisonsAndTheirGuardsKeepEveryExecution(t *testing.T) {
	forDomains(t, func(t *testing.T, b *bench, every int) {
		for _, v := range []*ir.Value{{Op: ir.OpEq}, {Op: ir.OpNe}, {Op: ir.OpLt}, {Op: ir.OpLe}, {Op: ir.OpLt, Flags: ir.Signed}, {Op: ir.OpLe, Flags: ir.Signed}} {
			forPairs(every, func(x, y operand) { b.tryComparison(t, v, x, y) })
			for _, x := range operandsOf(boolean) {
				for _, y := range operandsOf(boolean) {
					b.tryComparison(t, v, x, y)
				}
			}
		}
	})
}

func (b *bench) tryComparison(t *testing.T, v *ir.Value, x, y operand) {
	for truth, holds := range []bool{false, true} {
		args := b.start(v, x, y)
		outcomes := b.Range(arith.Compare(b.Machine, arith.ComparisonOf(v, args[0], args[1], true)))
		arith.Assume(b.Machine, arith.ComparisonOf(v, args[0], args[1], holds))
		allows := b.allows(args[0].Expr, args[1].Expr)
		for _, m := range x.members {
			for _, n := range y.members {
				p, q := read(m, x.typ, v.Has(ir.Signed)), read(n, y.typ, v.Has(ir.Signed))
				is := [...]bool{ir.OpEq: p == q, ir.OpNe: p != q, ir.OpLt: p < q, ir.OpLe: p <= q}[v.Op]
				if is == holds && (!allows(m, n) || !outcomes.Contains(num.Of(int64(truth)))) {
					t.Fatalf("%s: %d and %d give %t, which is lost", spell(v, x, y), m, n, holds)
				}
			}
		}
	}
}

func TestConversionsCoverEveryResult(t *testing.T) {
	types := []ir.Type{boolean}
	for bits := uint16(2); bits <= width+2; bits++ {
		types = append(types, ir.Type{Kind: ir.Int, Bits: bits}, ir.Type{Kind: ir.Int, Bits: bits, Unsigned: true})
	}
	forDomains(t, func(t *testing.T, b *bench, _ int) {
		for _, x := range operandsOf(types[:len(types)-2]...) {
			for i := range 2 * len(types) {
				v := &ir.Value{Op: ir.OpConvert, Type: types[i/2], Flags: []ir.Flags{0, ir.Signed}[i%2]}
				arg, result := b.start(v, x)[0], b.register(2, v.Type)
				b.Set(result, b.Convert(arg, v.Type, v.Has(ir.Signed)))
				allows := b.allows(arg.Expr, value.Var(result))
				for _, n := range x.members {
					want := own(read(n, x.typ, v.Has(ir.Signed)), v.Type)
					if !allows(n, want) || x.typ != boolean && v.Type != boolean && !arith.Recompute(v, x.numbers()).Contains(num.Of(want)) {
						t.Fatalf("%s: %d gives %d, which is lost", spell(v, x), n, want)
					}
				}
			}
		}
	})
}

func TestIndexCheckFindsEveryBadSubscript(t *testing.T) {
	forDomains(t, func(t *testing.T, b *bench, _ int) {
		for _, x := range operandsOf(views...) {
			for length := range int64(1 << width) {
				v := &ir.Value{Op: ir.OpIndex, Int: num.Of(length), Scale: 1}
				arg := b.start(v, x)[0]
				arith.Index(b.Machine, v, arg)
				allows := b.allows(arg.Expr)
				rules, certain := b.verdicts()
				for _, n := range x.members {
					if i := read(n, x.typ, true); 0 <= i && i < length && (certain || !allows(n)) || (i < 0 || i >= length) && rules == nil {
						t.Fatalf("%s: wrong for index %d of %d", spell(v, x), i, length)
					}
				}
			}
		}
	})
}
