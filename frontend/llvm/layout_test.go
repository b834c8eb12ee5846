package llvm_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/testdata/testtool"
)

func TestLayout(t *testing.T) {
	const (
		amd64 = "e-m:e-p270:32:32-i64:64-i128:128-f80:128-n8:16:32:64-S128"
		i386  = "e-m:e-p:32:32-f64:32:64-f80:32-n8:16:32-S128"
		mips  = "E-m:m-p:32:32-i8:8:32-i16:16:32-i64:64-n32-S64"
	)
	for _, c := range []struct {
		layout, typ        string
		store, size, align int64
	}{
		{amd64, "i1", 1, 1, 1},
		{amd64, "i24", 3, 4, 4},
		{amd64, "i200", 25, 32, 16},
		{amd64, "x86_fp80", 10, 16, 16},
		{amd64, "ptr addrspace(270)", 4, 4, 4},
		{amd64, "<3 x i32>", 12, 16, 16},
		{amd64, "<9 x i1>", 2, 2, 2},
		{amd64, "{i8, double, i8}", 24, 24, 8},
		{amd64, "<{i8, double}>", 9, 9, 1},
		{amd64, "[18446744073709551615 x i64]", llvm.MaxSize, llvm.MaxSize, 8},
		{i386, "x86_fp80", 10, 12, 4},
		{i386, "{i8, double, ptr}", 16, 16, 4},
		{mips, "[2 x {ptr, i64}]", 32, 32, 8},
		{"", "{i32, i64}", 12, 12, 4},
	} {
		m := parse(t, fmt.Sprintf("target datalayout = %q\n@g = external global %s", c.layout, c.typ))
		l, typ := m.Layout, m.Globals[0].ContentType
		equal(t, c.typ, [3]int64{l.StoreSize(typ), l.Size(typ), l.Align(typ)}, [3]int64{c.store, c.size, c.align})
		equal(t, "big-endian", l.BigEndian, c.layout == mips)
		equal(t, "32-bit", l.PointerBits == 32, c.layout == mips || c.layout == i386)
	}
}

func randomType(r *rand.Rand, depth int) string {
	scalars := []string{"i1", "i8", "i16", "i24", "i32", "i64", "i72", "i128", "half", "float", "double", "fp128", "ptr"}
	scalar := scalars[r.IntN(len(scalars))]
	switch kind := r.IntN(6); {
	case depth == 0 || kind < 2:
		return scalar
	case kind == 2:
		return fmt.Sprintf("<%d x %s>", 1+r.IntN(5), scalar)
	case kind == 3:
		return fmt.Sprintf("[%d x %s]", r.IntN(4), randomType(r, depth-1))
	case kind == 4:
		return fmt.Sprintf("<{%s, %s}>", randomType(r, depth-1), scalar)
	}
	return fmt.Sprintf("{%s, %s}", randomType(r, depth-1), scalar)
}

// LLVM folds the address of the last field of the second element of an array,
// which depends on both a size and an offset.
func TestLayoutAgreesWithLLVM(t *testing.T) {
	clang := testtool.Need(t, "clang-22", "clang-19")
	r := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	for i := range 200 {
		typ := fmt.Sprintf("{%s, %s}", randomType(r, 3), randomType(r, 3))
		fmt.Fprintf(&text, "@g%d = global %s zeroinitializer\ndefine i64 @f%[1]d() {\n"+
			"%%p = getelementptr %[2]s, ptr null, i32 1, i32 1\n%%n = ptrtoint ptr %%p to i64\nret i64 %%n\n}\n", i, typ)
	}
	for _, target := range []string{"x86_64-linux-gnu", "i386-linux-gnu", "i686-windows-msvc", "armv7-linux-gnueabihf", "mips-linux-gnu", "s390x-linux-gnu", "avr"} {
		m := parse(t, output(t, text.String(), clang, "--target="+target, "-w", "-O1", "-S", "-emit-llvm", "-o", "-", "-x", "ir", "-"))
		equal(t, "functions", len(m.Funcs), 200)
		for i, f := range m.Funcs {
			typ := m.Globals[i].ContentType.(*types.StructType)
			want := f.Blocks[0].Term.(*ir.TermRet).X.(*constant.Int).X.Int64()
			equal(t, target+" "+typ.String(), m.Layout.Size(typ)+m.Layout.Offset(typ, 1), want)
		}
	}
}
