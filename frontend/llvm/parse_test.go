package llvm_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
	"golang.org/x/text/encoding/unicode"

	"github.com/sunder/sunder/frontend/llvm"
)

const newerFlags = `define void @f(i32 %x, ptr %p) {
  %a = trunc nuw nsw i32 %x to i8
  %b = zext nneg i32 %x to i64
  %c = or disjoint i32 %x, 1
  %d = icmp samesign ult i32 %x, 2
  %e = getelementptr nusw i8, ptr %p, i64 %b
  %f = getelementptr inbounds nuw i8, ptr %p, i64 1
  %g = load i32, ptr %p, align 4, !noundef !{}
  %h = add someday nsw i32 %x, 1, !unheard.of !{i32 1}
  ret void
}`

func TestFlags(t *testing.T) {
	m := parse(t, newerFlags)
	all := nodes(m.Funcs...)
	for i, want := range []llvm.Flags{
		llvm.NoSignedWrap | llvm.NoUnsignedWrap, llvm.NonNegative, llvm.Disjoint, llvm.SameSign,
		llvm.NoSignedWrap, llvm.NoUnsignedWrap, llvm.NoUndef, 0, 0,
	} {
		equal(t, fmt.Sprint("flags of instruction ", i), m.Flags(all[i]), want)
		equal(t, "line", m.Line(all[i]), i+2)
	}
	equal(t, "nusw is inbounds", all[4].(*ir.InstGetElementPtr).InBounds, false)
	equal(t, "inbounds", all[5].(*ir.InstGetElementPtr).InBounds, true)
	equal(t, "overflow flags", slices.Equal(all[7].(*ir.InstAdd).OverflowFlags, []enum.OverflowFlag{enum.OverflowFlagNSW}), true)
}

const attributes = `%big = type { [8 x i64] }
define void @f(ptr %p) {
  %n = tail call fastcc noundef range(i32 0, 9) i32 (ptr, ...) %p(ptr noundef novel(3) byval(%big) align 8 %p, i8 signext novel 1) novel #0
  call void @pure(ptr captures(none) getelementptr inbounds nuw inrange(-8, 8) (i8, ptr @f, i64 8))
  ret void
}
declare void @pure(ptr dead_on_unwind writable sret(%big) initializes((0, 64))) memory(argmem: read)
declare void @impure() memory(read, inaccessiblemem: write) "key"="value"
attributes #0 = { novel=4 noreturn uwtable(sync) allockind("free") returns_twice }`

func TestAttributes(t *testing.T) {
	m := parse(t, attributes)
	all := nodes(m.Funcs...)
	call := all[0].(*ir.InstCall)
	equal(t, "first argument", call.Args[0].String(), "i8* noundef byval(%big) align 8 %p")
	equal(t, "second argument", call.Args[1].String(), "i8 signext 1")
	equal(t, "result", fmt.Sprint(call.ReturnAttrs), "[noundef]")
	equal(t, "spelled type", m.CallType(call).String(), "i32 (i8*, ...)")
	equal(t, "implied type", m.CallType(all[1]).String(), "void (i8*)")
	equal(t, "noreturn", llvm.HasAttr(call.FuncAttrs, enum.FuncAttrNoReturn), true)
	equal(t, "returns_twice", llvm.HasAttr(call.FuncAttrs, enum.FuncAttrReturnsTwice), true)
	equal(t, "nounwind", llvm.HasAttr(call.FuncAttrs, enum.FuncAttrNoUnwind), false)
	equal(t, "sret", fmt.Sprint(m.Funcs[1].Params[0].Attrs), "[sret(%big)]")
	equal(t, "pure", fmt.Sprint(m.Funcs[1].FuncAttrs), "[argmemonly readonly]")
	equal(t, "impure", fmt.Sprint(m.Funcs[2].FuncAttrs), `["key"="value"]`)
}

func TestConstants(t *testing.T) {
	for text, want := range map[string]string{
		`i8 -1`:                         "i8 -1",
		`i128 -18446744073709551617`:    "i128 -18446744073709551617",
		`i16 u0xFF`:                     "i16 255",
		`i16 s0x0FF`:                    "i16 -1",
		`[4 x i8] c"\\\22;\00"`:         `[4 x i8] c"\5C\22;\00"`,
		`<2 x i8> splat (i8 7)`:         "<2 x i8> <i8 7, i8 7>",
		`<{ i1, {} }> <{i1 true,{}{}}>`: "<{ i1, {} }> <{ i1 true, {} {} }>",
		`ptr addrspace(3) null`:         "i8 addrspace(3)* null",
		`i32 poison`:                    "i32 poison",
		`i64 ptrtoaddr (ptr @g to i64)`: "i64 ptrtoint (i8* @g to i64)",
		`i64 sub nsw (i64 1, i64 2)`:    "i64 sub nsw (i64 1, i64 2)",
		`ptr no_cfi @g`:                 "i8* no_cfi @g",
	} {
		equal(t, text, parse(t, "@g = global "+text).Globals[0].Init.String(), want)
	}
}

func TestFloats(t *testing.T) {
	for text, want := range map[string]float64{
		"double -2.500000e+01":                      -25,
		"float 0x3FB99999A0000000":                  float64(float32(0.1)),
		"half 0xH3E00":                              1.5,
		"x86_fp80 0xK3FFFC000000000000000":          1.5,
		"fp128 0xL00000000000000003FFF800000000000": 1.5,
	} {
		got, _ := parse(t, "@g = global "+text).Globals[0].Init.(*constant.Float).X.Float64()
		equal(t, text, got, want)
	}
	equal(t, "NaN", parse(t, "@g = global double 0x7FF8000000000000").Globals[0].Init.(*constant.Float).NaN, true)
}

const unknowns = `@g = global ptr ptrauth (ptr @f, i32 0)
@h = global target("spirv.Event", i32, 1) zeroinitializer
%pair = type { i32, i32 }
define i64 @f(ptr %p) {
entry:
  %r = frobnicate wildly %pair, ptr %p, [ptr @g,
      i32 %later], !dbg !0
  %old = atomicrmw uinc_wrap ptr %p, i32 1 monotonic
  call i64 @f(ptr noundef mystery (ptr @h))
  teleport label %next
next:
  %later = add i32 %old, 1
  ret i64 %r
last:
  vanish to caller
}
!0 = !DILocation(line: 9, scope: null)`

func TestUnknownNodes(t *testing.T) {
	m := parse(t, unknowns)
	f := m.Funcs[0]
	all := nodes(f)
	inst := all[0].(*llvm.UnknownInst)
	equal(t, "instruction", inst.LLString(), "frobnicate %p @g %later")
	equal(t, "forward operand", *inst.Operands()[2], all[4].(value.Value))
	equal(t, "type from its use", inst.String(), "i64 %r")
	equal(t, "line", m.Line(inst), 6)
	equal(t, "source line", m.Location(inst).Line, 9)
	equal(t, "unknown atomic operation", all[1].(*llvm.UnknownInst).String(), "i32 %old")
	equal(t, "successor", slices.Equal(all[3].(*llvm.UnknownTerm).Succs(), f.Blocks[1:2]), true)
	equal(t, "terminator with no target", all[6].(*llvm.UnknownTerm).LLString(), "vanish")

	arg := all[2].(*ir.InstCall).Args[0].(*ir.Arg).Value.(*llvm.UnknownConst)
	equal(t, "argument", fmt.Sprint(arg, arg.Args), "i8* mystery [i8* @h]")
	equal(t, "initialiser", fmt.Sprint(m.Globals[0].Init.(*llvm.UnknownConst).Args), "[i8* @f]")
	equal(t, "unknown type", m.Globals[1].ContentType.(*types.StructType).Opaque, true)
}

const handWritten = `/* wrapped
lines */ @"a b" = internal constant [2 x i32]
    [i32 1, ; one }
     i32 2]
%word = type i32
define %word
@f(i32, i32 %"the end")
{
  br label %7
7:
  %i = phi i32 [ %0, %1 ], [ %9000, %7 ]
  %9000 = add i32 %i, 1
  icmp eq i32 %9000, %"the end"
  br i1 %9001, label %"}", label %7
"}":
  ret i32 %i
}
define void @g() { call void @g() ret void }`

func TestHandWrittenForms(t *testing.T) {
	m := parse(t, handWritten)
	equal(t, "global", find(t, m.Globals, "a b").Init.Ident(), "[i32 1, i32 2]")
	equal(t, "line of the global", m.Line(m.Globals[0]), 2)
	equal(t, "line of the function", m.Line(m.Funcs[0]), 6)
	all := nodes(m.Funcs...)
	equal(t, "instructions", len(all), 8)
	phi := all[1].(*ir.InstPhi)
	equal(t, "unnamed parameter", phi.Incs[0].X, value.Value(m.Funcs[0].Params[0]))
	equal(t, "unnamed block", phi.Incs[0].Pred, value.Value(m.Funcs[0].Blocks[0]))
	equal(t, "forward value", phi.Incs[1].X, all[2].(value.Value))
	equal(t, "unnamed result", all[4].(*ir.TermCondBr).Cond, all[3].(value.Value))
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	clean := sample(t, "c-22-O0.ll")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
	if err != nil {
		t.Fatal(err)
	}
	read := func(t *testing.T, text string) string {
		m := parse(t, text)
		described := structure(m)
		for _, n := range nodes(m.Funcs...) {
			described += fmt.Sprintln(m.Line(n))
		}
		return described
	}
	for name, text := range map[string]string{
		"byte-order mark":  "\uFEFF" + clean,
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"UTF-16":           wide,
		"Latin-1 comment":  "; caf\xe9 " + clean,
		"tabs":             strings.ReplaceAll(clean, "\n  ", " \n\t"),
		"no final newline": strings.TrimSpace(clean),
	} {
		t.Run(name, func(t *testing.T) { sameLines(t, read(t, text), read(t, clean)) })
	}
}
