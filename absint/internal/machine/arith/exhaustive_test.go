package arith_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/recency"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// The tests try every interval of this width, with every member, in both readings.
const width = 3

var (
	boolean = ir.Type{Kind: ir.Bool}
	views   = []ir.Type{{Kind: ir.Int, Bits: width}, {Kind: ir.Int, Bits: width, Unsigned: true}}
)

// read returns the number that the low bits of n are in type t, as signed or unsigned.
func read(n int64, t ir.Type, signed bool) int64 {
	unused := 64 - max(t.Bits, 1)
	if signed {
		return n << unused >> unused
	}
	return int64(uint64(n) << unused >> unused)
}

func own(n int64, t ir.Type) int64 { return read(n, t, t.Kind == ir.Int && !t.Unsigned) }

// An operand is a constant, or a register with some values.
type operand struct {
	typ      ir.Type
	members  []int64
	constant bool
}

func (o operand) numbers() num.Range {
	var r num.Range
	for _, n := range o.members {
		r = r.Join(num.Exactly(n))
	}
	return r
}

func operandsOf(types ...ir.Type) []operand {
	var all []operand
	for _, t := range types {
		count := int64(1) << max(t.Bits, 1)
		least := min(0, own(count/2, t))
		for lo := least; lo < least+count; lo++ {
			all = append(all, operand{t, []int64{lo}, true})
			var members, alternate []int64
			for hi := lo; hi < least+count; hi++ {
				members = append(members, hi)
				all = append(all, operand{typ: t, members: slices.Clone(members)})
				if (hi-lo)%2 == 0 {
					alternate = append(alternate, hi)
				}
			}
			if lo < least+2 && len(alternate) > 1 {
				all = append(all, operand{typ: t, members: alternate})
			}
		}
	}
	return all
}

// A bench runs one instruction at a time under one value domain.
type bench struct {
	*machine.Machine
	empty     *product.State
	registers [3][2]ident.ID // x, y and the result, by sort
	check     verdict.Check
}

// forDomains also says which share of the operand pairs to try: the default domain gets all.
func forDomains(t *testing.T, test func(t *testing.T, b *bench, every int)) {
	for _, name := range append([]string{""}, domains.ValueNames()...) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			values, err := domains.Values(strings.Fields(name))
			if err != nil {
				t.Fatal(err)
			}
			table := memory.NewTable(&ir.Program{PointerBits: 64}, 1)
			b := &bench{Machine: machine.New(table, machine.Config{}), empty: &product.State{Values: values.NewState(), Memory: recency.Domain().NewState(table)}}
			for i := range b.registers {
				b.registers[i] = [2]ident.ID{ident.Int: table.NewID(views[0]), ident.Bool: table.NewID(boolean)}
			}
			b.Context = &verdict.Context{}
			if name == "" {
				test(t, b, 1)
			} else {
				test(t, b, 17)
			}
		})
	}
}

func (b *bench) register(i int, t ir.Type) ident.ID { return b.registers[i][memory.SortOf(t)] }

// start loads the operands of v.
func (b *bench) start(v *ir.Value, operands ...operand) []machine.Scalar {
	b.Switch(b.empty.Clone())
	b.Log.Rewind(0)
	b.check = verdict.Check{Instr: v, Function: &ir.Function{}}
	b.Begin(&b.check)
	scalars := make([]machine.Scalar, len(operands))
	v.Args = nil
	for i, o := range operands {
		v.Args = append(v.Args, &ir.Value{Op: ir.OpParam, Type: o.typ})
		if scalars[i] = machine.Number(o.typ, product.Among(o.numbers())); o.constant {
			v.Args[i] = ir.IntConst(o.typ, num.Of(o.members[0]))
		} else {
			b.Set(b.register(i, o.typ), scalars[i])
			scalars[i] = b.Get(b.register(i, o.typ), o.typ)
		}
	}
	return scalars
}

// allows returns a test of whether the state has given values for expressions, going by them and their differences.
func (b *bench) allows(exprs ...*value.Expr) func(...int64) bool {
	if b.IsBottom() {
		return func(...int64) bool { return false }
	}
	var bounds [3][3]num.Range
	for i, x := range exprs {
		bounds[i][i] = b.Range(x)
		for j, y := range exprs[:i] {
			bounds[i][j] = b.Range(machine.Sub(x, y))
		}
	}
	return func(values ...int64) bool {
		for i, x := range values {
			if !bounds[i][i].Contains(num.Of(x)) {
				return false
			}
			for j, y := range values[:i] {
				if !bounds[i][j].Contains(num.Of(x - y)) {
					return false
				}
			}
		}
		return true
	}
}

// verdicts returns the rules with a finding, and whether one is certain.
func (b *bench) verdicts() (rules []check.Rule, certain bool) {
	b.Finish()
	for _, v := range b.Log.Drain(nil) {
		if v.Rule != "" {
			rules, certain = append(rules, v.Rule), certain || v.Strength&verdict.Certain != 0
		}
	}
	return rules, certain
}

func forPairs(every int, test func(x, y operand)) {
	operands := operandsOf(views...)
	for i := 0; i < len(operands)*len(operands); i += every {
		test(operands[i/len(operands)], operands[i%len(operands)])
	}
}

func spell(v *ir.Value, operands ...operand) string {
	return fmt.Sprintf("%s %s with flags %b of %+v", v.Type, v.Op, v.Flags, operands)
}
