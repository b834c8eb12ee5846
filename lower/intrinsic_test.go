package lower_test

import (
	"fmt"
	"math/bits"
	"strings"
	"testing"

	"github.com/sunder/sunder/ir"
)

// execute runs straight-line code on integers of at most 32 bits, each held unsigned.
func execute(t *testing.T, f *ir.Function, args ...uint64) (results []uint64) {
	values := make([]uint64, f.NumValues)
	for i, param := range f.Params {
		values[param.ID] = args[i]
	}
	read := func(v *ir.Value, signed bool) int64 {
		word := v.Int.Uint64()
		if v.Op != ir.OpConst {
			word = values[v.ID]
		}
		unused := 64 - max(v.Type.Bits, 1)
		if signed {
			return int64(word<<unused) >> unused
		}
		return int64(word << unused >> unused)
	}
	for _, v := range f.Blocks[0].Instrs {
		var x [3]int64
		for i, arg := range v.Args {
			x[i] = read(arg, v.Has(ir.Signed))
		}
		if v.Op == ir.OpReturn {
			for _, n := range x[:len(v.Args)] {
				results = append(results, uint64(n))
			}
			break
		}
		values[v.ID] = uint64(operate(t, v.Op, x))
	}
	return results
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

func operate(t *testing.T, op ir.Op, x [3]int64) int64 {
	switch op {
	case ir.OpAdd:
		return x[0] + x[1]
	case ir.OpSub:
		return x[0] - x[1]
	case ir.OpMul:
		return x[0] * x[1]
	case ir.OpOr:
		return x[0] | x[1]
	case ir.OpShl:
		return x[0] << x[1]
	case ir.OpShr:
		return x[0] >> x[1]
	case ir.OpLt:
		return truth(x[0] < x[1])
	case ir.OpLe:
		return truth(x[0] <= x[1])
	case ir.OpConvert:
		return x[0]
	case ir.OpSelect:
		return x[2-x[0]]
	}
	t.Fatalf("cannot execute %s", op)
	return 0
}

func TestNumericIntrinsicsOnEveryPairOfBytes(t *testing.T) {
	type definition func(x, y int64) []int64
	one := func(n int64) []int64 { return []int64{n} }
	definitions := map[string]definition{
		"abs(i8 %x, i1 false)":      func(x, _ int64) []int64 { return one(max(int64(int8(x)), -int64(int8(x)))) },
		"fshl(i8 %x, i8 %x, i8 3)":  func(x, _ int64) []int64 { return one(int64(bits.RotateLeft8(uint8(x), 3))) },
		"fshl(i8 %x, i8 %y, i8 8)":  func(x, _ int64) []int64 { return one(x) },
		"fshr(i8 %x, i8 %y, i8 0)":  func(_, y int64) []int64 { return one(y) },
		"fshr(i8 %x, i8 %y, i8 11)": func(x, y int64) []int64 { return one((x<<8 | y) >> 3) },
	}
	for sign, lowest := range map[string]int64{"s": -128, "u": 0} {
		add := func(name string, d definition) {
			view := func(n int64) int64 { return (n-lowest)&255 + lowest }
			definitions[sign+name+"(i8 %x, i8 %y)"] = func(x, y int64) []int64 { return d(view(x), view(y)) }
		}
		clamp := func(n int64) int64 { return min(max(n, lowest), lowest+255) }
		flagged := func(n int64) []int64 { return []int64{n, truth(clamp(n) != n)} }
		add("add.with.overflow", func(x, y int64) []int64 { return flagged(x + y) })
		add("sub.with.overflow", func(x, y int64) []int64 { return flagged(x - y) })
		add("mul.with.overflow", func(x, y int64) []int64 { return flagged(x * y) })
		add("add.sat", func(x, y int64) []int64 { return one(clamp(x + y)) })
		add("sub.sat", func(x, y int64) []int64 { return one(clamp(x - y)) })
		add("min", func(x, y int64) []int64 { return one(min(x, y)) })
		add("max", func(x, y int64) []int64 { return one(max(x, y)) })
		add("cmp", func(x, y int64) []int64 { return one(truth(x > y) - truth(x < y)) })
	}
	for call, want := range definitions {
		result := "i8"
		if strings.Contains(call, "overflow") {
			result = "{i8, i1}"
		}
		name, args, _ := strings.Cut(call, "(")
		f := linkTexts(t, fmt.Sprintf("define %s @f(i8 %%x, i8 %%y) {\n%%r = call %[1]s @llvm.%s.i8(%s\nret %[1]s %%r\n}\ndeclare %[1]s @llvm.%[2]s.i8(...)",
			result, name, args)).Functions[0]
		for n := range int64(1 << 16) {
			x, y := n>>8, n&255
			got := execute(t, f, uint64(x), uint64(y))
			for i, w := range want(x, y) {
				if got[i] != uint64(w&255) {
					t.Fatalf("%s on %d and %d: result %d is %d, want %d", call, x, y, i, got[i], w&255)
				}
			}
		}
	}
}
